using TimberFire.Ifc.Geometry;
using static TimberFire.Samples.StepWriter;

namespace TimberFire.Samples;

public sealed record ModelOptions
{
    public string Name { get; init; } = "model";

    public string Schema { get; init; } = "IFC4";

    public Style Style { get; init; }

    /// <summary>The length unit in mm.</summary>
    public double Unit { get; init; } = 1;

    /// <summary>Where the whole model stands.</summary>
    public Transform Site { get; init; } = Transform.Identity;
}

/// <summary>
/// Builds an IFC model of bars, plates and fasteners, given in mm. Each method returns the reference to what it added.
/// </summary>
public sealed class ModelBuilder
{
    private readonly ModelOptions options;
    private readonly ShapeWriter shapes;
    private readonly string history;
    private readonly string context;
    private readonly string origin;
    private readonly string site;
    private readonly string building;
    private readonly Dictionary<string, string> maps = [];
    private readonly Dictionary<string, List<string>> byMaterial = [];
    private readonly Dictionary<string, List<string>> byStorey = [];
    private string? finished;

    public ModelBuilder(ModelOptions? given = null)
    {
        options = given ?? new();
        Step = new(options.Unit);
        shapes = new(Step);
        string maker = Step.Add("IFCORGANIZATION($,'TimberFire.Bim',$,$,$)");
        string user = Step.Add(
            $"IFCPERSONANDORGANIZATION({Step.Add("IFCPERSON($,'Generator',$,$,$,$,$,$)")},{maker},$)"
        );
        history = Step.Add(
            $"IFCOWNERHISTORY({user},{Step.Add($"IFCAPPLICATION({maker},'1','TimberFire samples','TFS')")},$,"
                + ".NOCHANGE.,$,$,$,0)"
        );
        origin = Step.Axes(Transform.Identity);
        string model = Step.Add($"IFCGEOMETRICREPRESENTATIONCONTEXT($,'Model',3,1.E-05,{origin},$)");
        context = Step.Add($"IFCGEOMETRICREPRESENTATIONSUBCONTEXT('Body','Model',*,*,*,*,{model},$,.MODEL_VIEW.,$)");
        string units = Step.Add(
            $"IFCUNITASSIGNMENT(({LengthUnit()},{Step.Add("IFCSIUNIT(*,.PLANEANGLEUNIT.,$,.RADIAN.)")}))"
        );
        string project = Step.Add($"IFCPROJECT({Root(options.Name)},$,$,$,({model}),{units})");
        site = Step.Add($"IFCLOCALPLACEMENT($,{Step.Axes(options.Site)})");
        building = Step.Add($"IFCBUILDING({Root(options.Name)},$,{site},$,$,.ELEMENT.,$,$,$)");
        Step.Add($"IFCRELAGGREGATES({Root()},{project},({building}))");
    }

    public StepWriter Step { get; }

    /// <summary>The storey of the elements added from now on.</summary>
    public string Storey { get; set; } = "Ground floor";

    private bool IsOld => options.Schema == "IFC2X3";

    /// <summary>
    /// A frame whose z runs along a direction, and whose y is as near to <paramref name="up"/> as can be.
    /// </summary>
    public static Transform Along(Vec3 start, Vec3 direction, Vec3? up = null)
    {
        Vec3 z = direction.Unit,
            y = (up ?? (Math.Abs(z.Z) > 0.99 ? Vec3.UnitY : Vec3.UnitZ)).Across(z).Unit;
        return new(y.Cross(z), y, z, start);
    }

    /// <summary>GlobalId, owner history, name and description.</summary>
    public string Root(string? name = null) => $"{Step.NewId()},{history},{(name is null ? "$" : Text(name))},$";

    public string Bar(
        string ifcClass,
        string name,
        string? material,
        Vec3 start,
        Vec3 end,
        double width,
        double depth,
        Vec3? up = null
    ) =>
        Element(
            ifcClass,
            name,
            material,
            Along(start, end - start, up),
            [Prism.Box(width, depth, 0, (end - start).Length)]
        );

    /// <summary>
    /// A side view, along and up from the start, extruded across the width. It gets an axis line, as such members do.
    /// </summary>
    public string Shaped(
        string ifcClass,
        string name,
        string? material,
        Vec3 start,
        Vec3 direction,
        double width,
        (double X, double Y)[] outline,
        Vec3? up = null
    )
    {
        Transform bar = Along(start, direction, up);
        return Element(
            ifcClass,
            name,
            material,
            new(bar.Z, bar.Y, -bar.X, start),
            [new(outline, -width / 2, width / 2)],
            hasAxis: true
        );
    }

    public string Dowel(Vec3 centre, Vec3 axis, double diameter, double length, string? material = "S235") =>
        Fastener(
            "Dowel",
            material,
            Along(centre, axis),
            diameter,
            length,
            [Prism.Cylinder(diameter, -length / 2, length / 2)]
        );

    /// <summary>With a head and a nut, and washers if asked.</summary>
    public string Bolt(
        Vec3 centre,
        Vec3 axis,
        double diameter,
        double grip,
        bool washers = false,
        string? material = "8.8"
    )
    {
        double face = grip / 2,
            seat = face + (washers ? 0.3 * diameter : 0);
        return Fastener(
            "Bolt",
            material,
            Along(centre, axis),
            diameter,
            (2 * seat) + diameter,
            [
                Prism.Cylinder(diameter, -seat, seat + diameter),
                Prism.Polygon(6, 0.87 * diameter, -seat - (0.65 * diameter), -seat),
                Prism.Polygon(6, 0.87 * diameter, seat, seat + (0.8 * diameter)),
                .. washers
                    ? [Prism.Cylinder(3 * diameter, -seat, -face), Prism.Cylinder(3 * diameter, face, seat)]
                    : Array.Empty<Prism>(),
            ]
        );
    }

    public string Element(
        string ifcClass,
        string name,
        string? material,
        Transform frame,
        Prism[] prisms,
        string? ownAttributes = null,
        bool hasAxis = false
    )
    {
        bool isMesh = options.Style >= Style.Brep;
        string body =
            options.Style == Style.Mapped ? Mapped(prisms)
            : isMesh
                ? Representation(
                    options.Style == Style.Brep ? "Brep" : "Tessellation",
                    prisms.Select(prism => shapes.Mesh(prism, frame, options.Style))
                )
            : Representation("SweptSolid", prisms.Select(shapes.Extrusion));
        string? axis =
            hasAxis && !isMesh
                ? Step.Add(
                    $"IFCSHAPEREPRESENTATION({context},'Axis','Curve2D',"
                        + $"({Step.Add($"IFCPOLYLINE(({Step.Point(0, 0)},{Step.Point(prisms[0].Outline.Max(corner => corner.X), 0)}))")}))"
                )
                : null;
        return Product(
            ifcClass,
            name,
            material,
            isMesh ? Transform.Identity : frame,
            axis is null ? body : $"{axis},{body}",
            ownAttributes
        );
    }

    /// <summary>An element whose body is the representation items given.</summary>
    public string WithItems(string ifcClass, string name, string? material, Transform frame, params string[] items) =>
        Product(ifcClass, name, material, frame, Representation("SolidModel", items), null);

    public string Extrusion(Prism prism) => shapes.Extrusion(prism);

    public void Opening(string element, Transform frame, Prism prism) =>
        Step.Add(
            $"IFCRELVOIDSELEMENT({Root()},{element},{Element("IfcOpeningElement", "Opening", null, frame, [prism])})"
        );

    /// <param name="value">Typed, as in IFCLABEL('R30').</param>
    public void Property(string element, string set, string name, string value, string unit = "$")
    {
        string property = Step.Add($"IFCPROPERTYSINGLEVALUE({Text(name)},$,{value},{unit})");
        Step.Add(
            $"IFCRELDEFINESBYPROPERTIES({Root()},({element}),{Step.Add($"IFCPROPERTYSET({Root(set)},({property}))")})"
        );
    }

    public override string ToString() => finished ??= Finish();

    private string Finish()
    {
        foreach ((string material, List<string> elements) in byMaterial)
        {
            Step.Add(
                $"IFCRELASSOCIATESMATERIAL({Root()},{List(elements)},"
                    + $"{Step.Add($"IFCMATERIAL({Text(material)}{(IsOld ? "" : ",$,$")})")})"
            );
        }

        foreach ((string name, List<string> elements) in byStorey)
        {
            string storey = Step.Add(
                $"IFCBUILDINGSTOREY({Root(name)},$,{Step.Add($"IFCLOCALPLACEMENT({site},{origin})")},$,$,.ELEMENT.,$)"
            );
            Step.Add($"IFCRELAGGREGATES({Root()},{building},({storey}))");
            Step.Add($"IFCRELCONTAINEDINSPATIALSTRUCTURE({Root()},{List(elements)},{storey})");
        }

        return "ISO-10303-21;\nHEADER;\nFILE_DESCRIPTION(('ViewDefinition [CoordinationView]'),'2;1');\n"
            + $"FILE_NAME({Text(options.Name + ".ifc")},'2026-01-01T00:00:00',(''),(''),'TimberFire samples',"
            + "'TimberFire samples','');\n"
            + $"FILE_SCHEMA(('{options.Schema}'));\nENDSEC;\nDATA;\n{Step}ENDSEC;\nEND-ISO-10303-21;\n";
    }

    private string LengthUnit() =>
        options.Unit switch
        {
            1 => Step.Add("IFCSIUNIT(*,.LENGTHUNIT.,.MILLI.,.METRE.)"),
            10 => Step.Add("IFCSIUNIT(*,.LENGTHUNIT.,.CENTI.,.METRE.)"),
            1000 => Step.Add("IFCSIUNIT(*,.LENGTHUNIT.,$,.METRE.)"),
            _ => Step.Add(
                $"IFCCONVERSIONBASEDUNIT({Step.Add("IFCDIMENSIONALEXPONENTS(1,0,0,0,0,0,0)")},.LENGTHUNIT.,"
                    + $"'{(options.Unit < 100 ? "INCH" : "FOOT")}',"
                    + $"{Step.Add($"IFCMEASUREWITHUNIT(IFCLENGTHMEASURE({Real(options.Unit / 1000)}),{Step.Add("IFCSIUNIT(*,.LENGTHUNIT.,$,.METRE.)")})")})"
            ),
        };

    private string Fastener(
        string kind,
        string? material,
        Transform frame,
        double diameter,
        double length,
        Prism[] prisms
    ) =>
        Element(
            "IfcMechanicalFastener",
            kind,
            material,
            frame,
            prisms,
            $",{Step.Length(diameter)},{Step.Length(length)}{(IsOld ? "" : $",.{kind.ToUpperInvariant()}.")}"
        );

    private string Representation(string type, IEnumerable<string> items) =>
        Step.Add($"IFCSHAPEREPRESENTATION({context},'Body','{type}',{List(items)})");

    private string Mapped(Prism[] prisms)
    {
        string key = string.Join(
            ';',
            prisms.Select(prism => $"{string.Join(' ', prism.Outline)} {prism.From} {prism.To}")
        );
        string map = maps.GetValueOrDefault(key)
            ?? (
                maps[key] = Step.Add(
                    $"IFCREPRESENTATIONMAP({origin},{Representation("SweptSolid", prisms.Select(shapes.Extrusion))})"
                )
            );
        return Representation(
            "MappedRepresentation",
            [
                Step.Add(
                    $"IFCMAPPEDITEM({map},"
                        + $"{Step.Add($"IFCCARTESIANTRANSFORMATIONOPERATOR3D($,$,{Step.Point(default)},$,$)")})"
                ),
            ]
        );
    }

    private string Product(
        string ifcClass,
        string name,
        string? material,
        Transform frame,
        string representations,
        string? ownAttributes
    )
    {
        string placement = Step.Add(
            $"IFCLOCALPLACEMENT({site},{(frame == Transform.Identity ? origin : Step.Axes(frame))})"
        );
        string shape = Step.Add($"IFCPRODUCTDEFINITIONSHAPE($,$,({representations}))");
        string element = Step.Add(
            $"{ifcClass.ToUpperInvariant()}({Root(name)},$,{placement},{shape},"
                + $"${ownAttributes ?? (IsOld && ifcClass != "IfcSlab" ? "" : ",$")})"
        );
        if (material is not null)
        {
            (byMaterial.GetValueOrDefault(material) ?? (byMaterial[material] = [])).Add(element);
        }

        if (ifcClass != "IfcOpeningElement")
        {
            (byStorey.GetValueOrDefault(Storey) ?? (byStorey[Storey] = [])).Add(element);
        }

        return element;
    }
}
