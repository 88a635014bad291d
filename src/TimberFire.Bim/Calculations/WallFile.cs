using Newtonsoft.Json.Linq;
using TimberFire.Design.Actions;
using TimberFire.Design.Annexes;
using TimberFire.Simulation.Frames;
using TimberFire.Simulation.Walls;
using static TimberFire.Bim.Inputs.JsonShape;

namespace TimberFire.Bim.Inputs;

/// <summary>A tabique wall, described in a JSON file.</summary>
public static class WallFile
{
    /// <summary>More than a real wall has, and few enough that a mistyped spacing cannot stall the run.</summary>
    private const int MostBoards = 200,
        MostLaths = 200;

    private static readonly JsonShape Side = Number(5, 1000).Means("mm");
    private static readonly JsonShape Board = Whole(1, MostBoards).Means("Counted from 1. Default: the middle one.");
    private static readonly JsonShape Strength = Number(0, 100).Means("A design value, MPa.");

    internal static JsonShape Shape { get; } =
        Object([
            .. SharedKeys.Header,
            ("material", Text.Means("The strength class of all its timber, as in C18.").Required),
            ("length", Number(20, 60_000).Means("mm").Required),
            ("height", Number(300, 12_000).Means("mm between the plates.").Required),
            (
                "boards",
                Object(
                    ("count", Whole(1, MostBoards).Means("Default: as many as fit at their spacing.")),
                    ("width", Number(20, 1000).Means("mm along the wall.").Required),
                    ("thickness", Number(10, 500).Means("mm").Required),
                    ("spacing", Number(20, 60_000).Means("mm between their axes. Default: the length over the count."))
                ).Required
            ),
            (
                "plates",
                Object(
                    ("width", Number(20, 1000).Means("mm across the wall.").Required),
                    ("depth", Number(20, 1000).Means("mm").Required),
                    ("rigid", Flag.Means("Floors keep them from bending across the wall. Default true."))
                )
            ),
            (
                "laths",
                Object(
                    ("count", Whole(0, MostLaths).Means("On each face. Default: as many as fit at their spacing.")),
                    ("width", Side.Required),
                    ("thickness", Number(3, 100).Means("mm").Required),
                    ("spacing", Number(10, 12_000).Means("mm between their axes. Default: evenly over the height.")),
                    ("joint", Choice("nailed", "rigid").Means("Default nailed.")),
                    ("nail", Number(1, 10).Means("mm, the side of a square nail. Default 3."))
                )
            ),
            (
                "infill",
                Object(
                        (
                            "model",
                            Choice("membranes", "struts").Means("Struts take compression only. Default membranes.")
                        ),
                        ("modulus", Number(1, 50_000).Means("E, MPa.").Required),
                        ("poisson", Number(0, 0.45).Means("Default 0.2.")),
                        ("thickness", Side.Means("mm. Default: the boards'.")),
                        ("strutWidth", Side.Means("mm. Default 60.")),
                        ("compressiveStrength", Strength),
                        ("tensileStrength", Strength)
                    )
                    .Means("The earth between the boards. It resists racking only.")
            ),
            (
                "anchorage",
                Number(0, 1e4).Means("kN: the design resistance of a board's ends to being pulled from the plates.")
            ),
            ("duration", SharedKeys.Duration),
            ("systemFactor", Number(1, 1.2).Means("k_sys of the boards. Default 1.")),
            ("modes", Whole(1, 60).Means("How many buckling modes to find.")),
            (
                "loads",
                Object(
                        ("vertical", Number(0, 1e5).Means("kN/m, down on the top plate.")),
                        (
                            "point",
                            Object(("force", Number(0, 1e5).Means("kN").Required), ("board", Board))
                                .Means("Down on the top plate, over a board.")
                        ),
                        (
                            "racking",
                            Number(-1e5, 1e5).Means("kN along the top plate, from the first board toward the last.")
                        ),
                        ("pressure", Number(-1e3, 1e3).Means("kN/m² across the wall.")),
                        (
                            "across",
                            Object(
                                    ("force", Number(-1e5, 1e5).Means("kN").Required),
                                    ("board", Board),
                                    ("height", Number(0, 12_000).Means("mm. Default: half the wall's."))
                                )
                                .Means("A force across the wall, on one board.")
                        )
                    )
                    .Means("Design values that act together.")
            ),
            (
                "fire",
                Object(
                        ("required", SharedKeys.Rating),
                        ("exposedSides", SharedKeys.Sides),
                        ("protection", SharedKeys.Protection),
                        ("charringRate", SharedKeys.CharringRate)
                    )
                    .Means(
                        "Of the boards: top and bottom are the wall's two faces, "
                            + "left and right the edges against the infill."
                    )
            ),
        ]);

    /// <exception cref="InputException">The file cannot be used.</exception>
    public static WallResult Check(string path) =>
        JsonInput.Read(path, Shape, root => Check(root, Path.GetFileNameWithoutExtension(path)));

    /// <summary>
    /// From the content of a wall file, which may have been changed since it was read. Safe from several threads at
    /// once.
    /// </summary>
    /// <exception cref="JsonFault">It describes no wall.</exception>
    internal static WallResult Check(JToken root, string name)
    {
        Shape.Validate(root);
        Wall wall = Read(root, name);
        if (WallFault.Of(wall) is WallFault fault)
        {
            throw new JsonFault(root[fault.Part]!, fault.Cause);
        }

        try
        {
            return WallDesign.Check(wall);
        }
        catch (MechanismException mechanism)
        {
            throw new JsonFault(root, WallFileMessages.Unsolvable(mechanism.Cause));
        }
    }

    private static Wall Read(JToken root, string name)
    {
        (double length, double height) = ((double)root["length"]!, (double)root["height"]!);
        WallBoards boards = ReadBoards(root["boards"]!, length);
        return new(SharedKeys.ReadClass(root["material"]!), length, height, boards)
        {
            Name = root.Text("name") ?? name,
            Plates = root.Get("plates") is JToken plates
                ? new((double)plates["width"]!, (double)plates["depth"]!, (bool?)plates.Get("rigid") ?? true)
                : null,
            Laths = root.Get("laths") is JToken laths && laths.Whole("count") != 0 ? ReadLaths(laths, height) : null,
            Infill = root.Get("infill") is JToken infill ? ReadInfill(infill, boards) : null,
            Loads = ReadLoads(root.Get("loads"), boards),
            Edition = SharedKeys.ReadEdition(root),
            ServiceClass = root.Whole("serviceClass") ?? 1,
            Duration = SharedKeys.ReadDuration(root) ?? LoadDuration.MediumTerm,
            National = NationalValues.Resolve(SharedKeys.ReadFactors(root), new()),
            SystemFactor = root.Number("systemFactor") ?? 1,
            Anchorage = root.Number("anchorage") * 1e3,
            Fire = SharedKeys.ReadExposure(root.Get("fire")),
            Modes = root.Whole("modes"),
        };
    }

    private static WallBoards ReadBoards(JToken boards, double length)
    {
        double width = (double)boards["width"]!;
        int count = Count(boards, spacing => ((length - width) / spacing) + 1, MostBoards);
        return new(count, width, (double)boards["thickness"]!, boards.Number("spacing") ?? length / count);
    }

    private static WallLaths ReadLaths(JToken laths, double height)
    {
        int count = Count(laths, spacing => (height / spacing) - 1, MostLaths);
        LathJoint joint = laths.Word("joint") == "rigid" ? LathJoint.Rigid : LathJoint.Nailed;
        WallLaths usual = new(
            count,
            (double)laths["width"]!,
            (double)laths["thickness"]!,
            laths.Number("spacing") ?? height / (count + 1),
            joint
        );
        return usual with { Nail = laths.Number("nail") ?? usual.Nail };
    }

    private static int Count(JToken parts, Func<double, double> fitting, int most)
    {
        int count = parts.Whole("count") ?? AsManyAsFit();
        return count <= most ? count : throw new JsonFault(parts, WallFileMessages.TooManyFit(count, most));

        int AsManyAsFit()
        {
            double spacing = parts.Number("spacing") ?? throw new JsonFault(parts, WallFileMessages.NoCountOrSpacing);
            return Math.Max(1, (int)(fitting(spacing) + 1e-9));
        }
    }

    private static WallInfill ReadInfill(JToken infill, WallBoards boards)
    {
        WallInfill usual = new(
            infill.Word("model") == "struts" ? InfillModel.Struts : InfillModel.Membranes,
            (double)infill["modulus"]!,
            infill.Number("thickness") ?? boards.Thickness
        );
        return usual with
        {
            Poisson = infill.Number("poisson") ?? usual.Poisson,
            StrutWidth = infill.Number("strutWidth") ?? usual.StrutWidth,
            CompressiveStrength = infill.Number("compressiveStrength"),
            TensileStrength = infill.Number("tensileStrength"),
        };
    }

    private static WallLoads ReadLoads(JToken? loads, WallBoards boards)
    {
        return new()
        {
            Vertical = loads.Number("vertical") ?? 0,
            Point = OnBoard(loads.Get("point")),
            Racking = loads.Number("racking") * 1e3 ?? 0,
            Pressure = loads.Number("pressure") / 1e3 ?? 0,
            Across = OnBoard(loads.Get("across")),
            AcrossHeight = loads.Get("across").Number("height"),
        };

        BoardLoad? OnBoard(JToken? load) =>
            load is null ? null : new((double)load["force"]! * 1e3, load.Whole("board") ?? (boards.Count + 1) / 2);
    }
}
