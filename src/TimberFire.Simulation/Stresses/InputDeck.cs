using TimberFire.Design.Connections;
using TimberFire.Messages;
using static System.FormattableString;

namespace TimberFire.Simulation.Stresses;

/// <summary>
/// Writes a mesh as input for CalculiX, in N, mm and °C. Nodes and elements count from 1;
/// the matrix of a timber element has the number of its fibres plus the number of bricks.
/// </summary>
/// <param name="isCautious">Takes much shorter increments.</param>
internal sealed class InputDeck(SolidModel model, bool isCautious, TextWriter deck)
{
    /// <summary>In every contact, on timber and on steel.</summary>
    public const double Friction = 0.3;

    /// <summary>
    /// Every stiffness is so many times too high, and every displacement and gap as many times too small; forces and
    /// stresses are true. CalculiX seeks contact on the deformed shape even in a small-strain run, and stalls once the
    /// timber at a hole is crushed flat. Scaled, the shape hardly changes, and the whole analysis is of first order,
    /// like the yield model.
    /// </summary>
    public const double Scale = 100;

    /// <summary>The nodes that are moved; their reactions are the load.</summary>
    public const string Pulled = "PULLED";

    /// <summary>The share of the slip in the first step.</summary>
    private const double Seating = 0.01;

    /// <summary>mm that a fastener sinks into the rough wall of its hole before the timber yields.</summary>
    private const double Bedding = 0.2;

    /// <summary>MPa for each mm of overlap between steel and steel.</summary>
    private const double SteelContact = 5000;

    /// <summary>
    /// °C at which timber has 2.5 % of its strength left. Contact with weaker timber carries nothing, and keeps the
    /// iterations from settling.
    /// </summary>
    private const int TooWeakToTouch = 280;

    /// <summary>
    /// N/mm at each node of a fastener's ends. Across it they add to the load, so they are softer there.
    /// </summary>
    private const double AxialSpring = 0.1,
        LateralSpring = 0.002;

    /// <summary>
    /// Shares of the slip. Ten increments or more draw the curve; a second try takes some four times as many.
    /// </summary>
    private static readonly (double First, double Longest) UsualIncrements = (0.02, 0.1),
        CautiousIncrements = (0.004, 0.03);

    private readonly SolidMesh mesh = model.Mesh;
    private readonly SolidJoint joint = model.Mesh.Geometry;

    private int Sense => joint.Boxes[joint.Connection.LoadedLayer].Bearing;

    private IEnumerable<Body> Layers => mesh.Bodies.Where(body => body.LayerBox is not null);

    public void Write()
    {
        WriteHeading();
        Card(
            "*NODE, NSET=NALL",
            mesh.Nodes.Select(
                (node, i) => Invariant($"{i + 1}, {node.X:0.########}, {node.Y:0.########}, {node.Z:0.########}")
            )
        );
        WriteBodies();
        WriteContacts();
        WriteSupports();
        string[] heat = [.. model.Temperatures.Select((temperature, i) => Invariant($"{i + 1}, {temperature:0.#}"))];
        Card("*INITIAL CONDITIONS, TYPE=TEMPERATURE", heat);

        // In the first step CalculiX takes any overlap for a flaw of the mesh and eases it in, so that step only seats
        // the fasteners.
        WriteStep(0, Seating);
        Card("*TEMPERATURE", heat);
        Card("*END STEP");
        WriteStep(Seating, 1);
        Card("*NODE PRINT, NSET=NALL", "U");
        Card("*EL PRINT, ELSET=SOLIDS", "S");
        Card("*NODE FILE", "U, NT");
        Card("*END STEP");
    }

    private static string NameOf(Body body) =>
        Invariant($"{(body.LayerBox is null ? "FASTENER" : "LAYER")}{body.Index + 1}");

    // CalculiX tells orthotropic plastic materials apart by their first ten letters alone, and silently takes the first
    // that fits.
    private static string TimberName(Body body, char kind, int temperature) =>
        Invariant($"L{body.Index + 1}{kind}{temperature}");

    private static bool IsAt(double place, double line) => Math.Abs(place - line) < SolidJoint.Tolerance;

    private static bool IsGripped(Node node) =>
        node.Body.LayerBox is LayerBox box && box.Grips.Any(grip => IsAt(box.IsCrosswise ? node.Y : node.X, grip));

    private void Card(string keyword, params IEnumerable<string> lines)
    {
        foreach (string line in lines.Prepend(keyword))
        {
            deck.Write(line);
            deck.Write('\n');
        }
    }

    /// <summary>The title, and comments for whoever runs the deck elsewhere. They are not translated.</summary>
    private void WriteHeading()
    {
        Message[] comments =
        [
            DeckMessages.Units(mesh.Copies, Pulled),
            DeckMessages.Scaled(Scale),
            DeckMessages.Slip(model.Slip),
            DeckMessages.MaterialNames,
            DeckMessages.MaterialKinds,
        ];
        Card("*HEADING", $"{DeckMessages.Title(model.Minutes)}");
        Array.ForEach(comments, comment => Card($"** {comment}"));
    }

    private void WriteBodies()
    {
        List<string> sets = [];
        foreach (Body body in Layers)
        {
            LayerBox box = body.LayerBox!;
            IEnumerable<int> bricks = Bricks(other => other == body);
            if (box.Layer is SteelLayer plate)
            {
                Solid(NameOf(body), "C3D8", 0, bricks, SolidMaterials.Steel(plate.Material));
                continue;
            }

            foreach (
                IGrouping<int, int> alike in bricks
                    .GroupBy(brick => model.TimberTemperatures[brick]!.Value)
                    .OrderBy(group => group.Key)
            )
            {
                foreach (IGrouping<bool, int> fibres in alike.GroupBy(brick => mesh.Bricks[brick].Quad.Rim >= 0))
                {
                    Solid(
                        TimberName(body, fibres.Key ? 'B' : 'F', alike.Key),
                        "C3D8",
                        0,
                        fibres,
                        SolidMaterials.Fibres(box, joint.Diameter, alike.Key, isBed: fibres.Key)
                    );
                }

                Solid(
                    TimberName(body, 'M', alike.Key),
                    "C3D8",
                    mesh.Bricks.Count,
                    alike,
                    SolidMaterials.Matrix(box, joint.Diameter, alike.Key)
                );
            }
        }

        // Plain bricks lock in a plastic hinge; those with incompatible modes do not.
        Solid(
            "FASTENERS",
            "C3D8I",
            0,
            Bricks(body => body.LayerBox is null),
            SolidMaterials.Steel(joint.Connection.Fastener.Steel!)
        );
        Card("*ELSET, ELSET=SOLIDS", sets);

        IEnumerable<int> Bricks(Func<Body, bool> belongs) =>
            Enumerable.Range(0, mesh.Bricks.Count).Where(brick => belongs(mesh.Bricks[brick].Body));

        void Solid(string name, string type, int offset, IEnumerable<int> bricks, IEnumerable<string> material)
        {
            sets.Add(name);
            Card(
                $"*ELEMENT, TYPE={type}, ELSET={name}",
                bricks.Select(brick =>
                    Invariant(
                        $"{offset + brick + 1}, {string.Join(", ", mesh.Bricks[brick].Nodes.Select(node => node + 1))}"
                    )
                )
            );
            Card($"*MATERIAL, NAME={name}", material);
            Card($"*SOLID SECTION, ELSET={name}, MATERIAL={name}");
        }
    }

    // Faces 1 and 2 of a brick are its ends, and 3 to 6 the sides of its quad.
    private void WriteContacts()
    {
        string[] shanks = Faces(brick => brick is { Body.LayerBox: null, Quad.Rim: >= 0 }, brick => brick.Quad.Rim + 3);
        Card("*SURFACE, NAME=SHANKS", shanks);
        foreach (Body body in Layers)
        {
            double stiffness = body.LayerBox!.Layer is TimberLayer timber
                ? SolidMaterials.FibreStrength(timber.Material!, joint.Diameter) / Bedding
                : SteelContact;
            Card($"*SURFACE INTERACTION, NAME=ON{NameOf(body)}");
            Card("*SURFACE BEHAVIOR, PRESSURE-OVERCLOSURE=LINEAR", Invariant($"{Scale * stiffness:G5}"));
            Card("*FRICTION", Invariant($"{Friction}, {Scale * stiffness / 2:G5}"));
            string[] holes = Faces(
                brick => brick.Body == body && brick.Quad.Rim >= 0 && joint.Shank.Holds(brick.Z.Middle),
                brick => brick.Quad.Rim + 3
            );
            if (holes.Length > 0)
            {
                Card($"*SURFACE, NAME={NameOf(body)}HOLES", holes);
                Pair(body, $"{NameOf(body)}HOLES, SHANKS");
            }
        }

        // The layers are guided at their edges, so they can meet only round the fasteners.
        foreach ((Body lower, Body upper) in Layers.Zip(Layers.Skip(1)))
        {
            string[] top = Faces(
                brick => brick.Body == lower && brick.Quad.Fastener >= 0 && IsAt(brick.Z.High, lower.LayerBox!.Z.High),
                _ => 2
            );
            string[] bottom = Faces(brick => brick.Body == upper && IsAt(brick.Z.Low, upper.LayerBox!.Z.Low), _ => 1);
            if (top.Length > 0 && bottom.Length > 0)
            {
                Card($"*SURFACE, NAME={NameOf(lower)}TOP", top);
                Card($"*SURFACE, NAME={NameOf(upper)}BOTTOM", bottom);
                Pair(lower.IsTimber ? lower : upper, $"{NameOf(lower)}TOP, {NameOf(upper)}BOTTOM");
            }
        }

        void Pair(Body softer, string surfaces) =>
            Card($"*CONTACT PAIR, INTERACTION=ON{NameOf(softer)}, TYPE=SURFACE TO SURFACE", surfaces);
    }

    private string[] Faces(Func<Brick, bool> belongs, Func<Brick, int> face) =>
        [
            .. mesh
                .Bricks.Index()
                .Where(brick =>
                    belongs(brick.Item) && model.TimberTemperatures[brick.Index] is null or < TooWeakToTouch
                )
                .Select(brick => Invariant($"{brick.Index + 1}, S{face(brick.Item)}")),
        ];

    private void WriteSupports()
    {
        Hold(Pulled, node => IsGripped(node) && node.Body.LayerBox!.Bearing == Sense, "2, 3");
        Hold("HELD", node => IsGripped(node) && node.Body.LayerBox!.Bearing != Sense, "1, 3");
        Hold("GUIDED", IsGuided, "3, 3");
        Hold("MIRRORY", node => mesh.MirrorsAcross && IsAt(node.Y, 0), "2, 2");
        Hold("MIRRORZ", node => mesh.MirrorsThrough && IsAt(node.Z, 0), "3, 3");

        // Until it bears, nothing else holds a fastener. These springs at its ends take a few newtons.
        int[] ends =
        [
            .. Numbers(node =>
                node.Body.LayerBox is null && (IsAt(node.Z, joint.Shank.Low) || IsAt(node.Z, joint.Shank.High))
            ),
        ];
        for (int direction = 1; direction <= 3; direction++)
        {
            int first = (2 * mesh.Bricks.Count) + ((direction - 1) * ends.Length) + 1;
            Card(
                Invariant($"*ELEMENT, TYPE=SPRING1, ELSET=STEADY{direction}"),
                ends.Select((node, i) => Invariant($"{first + i}, {node}"))
            );
            Card(
                Invariant($"*SPRING, ELSET=STEADY{direction}"),
                Invariant($"{direction}"),
                Invariant($"{Scale * (direction == 3 ? AxialSpring : LateralSpring):0.0##}")
            );
        }

        void Hold(string name, Func<Node, bool> belongs, string directions)
        {
            if (mesh.Nodes.Any(belongs))
            {
                Card($"*NSET, NSET={name}", Numbers(belongs).Chunk(12).Select(line => string.Join(", ", line)));
                Card("*BOUNDARY", $"{name}, {directions}");
            }
        }
    }

    // As in the yield model, the layers stay parallel: each is held flat at the long edges of a face in a shear plane.
    private bool IsGuided(Node node)
    {
        if (node.Body.LayerBox is not LayerBox box || (mesh.MirrorsThrough && box.Z.IsCentred))
        {
            return false;
        }

        (double place, Extent width) = box.IsCrosswise ? (node.X, box.X) : (node.Y, box.Y);
        return IsAt(node.Z, node.Body.Index == 0 ? box.Z.High : box.Z.Low)
            && (IsAt(place, width.Low) || IsAt(place, width.High));
    }

    private IEnumerable<int> Numbers(Func<Node, bool> belongs) =>
        mesh.Nodes.Index().Where(node => belongs(node.Item)).Select(node => node.Index + 1);

    private void WriteStep(double from, double reached)
    {
        (double first, double longest) = isCautious ? CautiousIncrements : UsualIncrements;
        Card("*STEP, INC=400");

        // No softening of the contact after a cutback, from which a yielded joint does not recover; and more cutbacks
        // than usual.
        Card("*CONTROLS, PARAMETERS=CONTACT", "0.001, 0.1, 1, 20");
        Card(
            "*CONTROLS, PARAMETERS=TIME INCREMENTATION",
            "4, 8, 9, 16, 10, 4, 0, 10",
            "0.25, 0.5, 0.75, 0.85, 0, 0, 1.5, 0"
        );
        Card(
            "*STATIC",
            Invariant($"{Math.Min(reached - from, first):0.####}, {reached - from:0.####}, 1E-6, {longest}")
        );
        Card("*BOUNDARY", Invariant($"{Pulled}, 1, 1, {-Sense * model.Slip * reached / Scale:G8}"));
        Card($"*NODE PRINT, NSET={Pulled}, TOTALS=ONLY", "RF");
    }
}
