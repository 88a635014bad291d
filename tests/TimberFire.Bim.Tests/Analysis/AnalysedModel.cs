using System.Globalization;
using System.Text;
using TimberFire.Bim.Loading;
using TimberFire.Bim.Loading.Analysis;
using TimberFire.Design.Annexes;
using TimberFire.Ifc;
using TimberFire.Ifc.Geometry;
using TimberFire.Messages;
using TimberFire.Samples;

namespace TimberFire.Bim.Tests.Analysis;

/// <summary>
/// Writes an analysis model beside a physical one. It takes N and mm, and conditions as six letters: T is fixed and F
/// is free.
/// </summary>
internal sealed class AnalysedModel
{
    public const string Pin = "TTTTFF",
        Roller = "FTTFFF",
        Clamp = "TTTTTT";

    private readonly ModelOptions options;
    private readonly double newtons;
    private readonly string placement;
    private readonly Dictionary<Vec3, string> nodes = [];
    private readonly List<string> items = [],
        groups = [],
        results = [];

    /// <param name="newtons">The unit of force: 1 or 1000.</param>
    public AnalysedModel(ModelOptions? given = null, double newtons = 1)
    {
        (options, this.newtons) = (given ?? new(), newtons);
        Physical = new(options);
        placement = Add($"IFCLOCALPLACEMENT($,{Step.Axes(options.Site)})");
    }

    public ModelBuilder Physical { get; }

    private StepWriter Step => Physical.Step;

    private bool IsOld => options.Schema == "IFC2X3";

    public static Vec3 X(double x) => new(x, 0, 0);

    public static Vec3 Down(double size) => new(0, 0, -size);

    public static Dictionary<string, FoundForces> Find(string text, List<Message>? warnings = null)
    {
        var model = IfcModel.Read(new MemoryStream(Encoding.UTF8.GetBytes(text)));
        var survey = Surveys.Of(new("model.ifc", model));
        var forces = new AnalysisForces(model, survey, NationalValues.Recommended);
        warnings?.AddRange(forces.Warnings);
        return survey.Members.DistinctBy(member => member.Name).ToDictionary(member => member.Name, forces.Of);
    }

    public FoundForces Of(string name = "Beam") => Find(ToString())[name];

    public string Add(string entity) => Step.Add(entity);

    public string Timber(Vec3 start, Vec3 end, string name = "Beam", double width = 100, double depth = 200) =>
        Physical.Bar("IfcBeam", name, "C24", start, end, width, depth);

    /// <param name="spring">In N/mm along z, in place of the third letter.</param>
    public string Node(Vec3 place, string? support = null, double? spring = null)
    {
        if (!nodes.TryGetValue(place, out var node))
        {
            node = nodes[place] = Add(
                $"IFCSTRUCTURALPOINTCONNECTION({Physical.Root("Node")},$,{placement},{Shape(Vertex(place))},"
                    + $"{Condition(support, spring)}{(IsOld ? "" : ",$")})"
            );
            items.Add(node);
        }

        return node;
    }

    public string Bar(
        Vec3 start,
        Vec3 end,
        string? element = null,
        Vec3? up = null,
        string? endRelease = null,
        string kind = "RIGID_JOINED_MEMBER",
        Vec3? endNode = null
    )
    {
        var axis = IsOld
            ? ""
            : "," + Step.Direction(up ?? (start.X == end.X && start.Y == end.Y ? Vec3.UnitX : Vec3.UnitZ));
        var bar = Add(
            $"IFCSTRUCTURALCURVEMEMBER({Physical.Root($"Bar {items.Count}")},$,{placement},"
                + $"{Shape(Add($"IFCEDGE({Vertex(start)},{Vertex(end)})"))},.{kind}.{axis})"
        );
        items.Add(bar);
        Add($"IFCRELCONNECTSSTRUCTURALMEMBER({Physical.Root()},{bar},{Node(start)},$,$,$,$)");
        Add(
            $"IFCRELCONNECTSSTRUCTURALMEMBER({Physical.Root()},{bar},{Node(endNode ?? end)},"
                + $"{Condition(endRelease, null)},$,$,$)"
        );
        if (element is not null)
        {
            Add(
                IsOld
                    ? $"IFCRELCONNECTSSTRUCTURALELEMENT({Physical.Root()},{element},{bar})"
                    : $"IFCRELASSIGNSTOPRODUCT({Physical.Root()},({bar}),$,{element})"
            );
        }

        return bar;
    }

    /// <summary>A timber beam on a pin and a roller, and its bar.</summary>
    public string SimpleBeam(double span = 4000, bool related = true)
    {
        var beam = Timber(default, X(span));
        Node(default, Pin);
        Node(X(span), Roller);
        return Bar(default, X(span), related ? beam : null);
    }

    public void Profile(string bar, double width, double depth, string material = "C24", double? shearModulus = null)
    {
        var stuff = Add($"IFCMATERIAL('{material}',$,$)");
        if (shearModulus is double shear)
        {
            Add(
                "IFCMATERIALPROPERTIES($,$,"
                    + $"({Add($"IFCPROPERTYSINGLEVALUE('ShearModulus',$,IFCMODULUSOFELASTICITYMEASURE({Number(shear * options.Unit * options.Unit / newtons)}),$)")}),"
                    + $"{stuff})"
            );
        }

        var profile = Add($"IFCRECTANGLEPROFILEDEF(.AREA.,$,$,{Step.Length(width)},{Step.Length(depth)})");
        var set = Add($"IFCMATERIALPROFILESET($,$,({Add($"IFCMATERIALPROFILE($,$,{stuff},{profile},$,$)")}),$)");
        Add($"IFCRELASSOCIATESMATERIAL({Physical.Root()},({bar}),{Add($"IFCMATERIALPROFILESETUSAGE({set},$,$)")})");
    }

    public string Case(
        string name,
        string type = "PERMANENT_G",
        string source = "COMPLETION_G1",
        Vec3 weight = default
    ) =>
        Group(
            IsOld
                ? $"IFCSTRUCTURALLOADGROUP({Physical.Root(name)},$,.LOAD_CASE.,.{type}.,.{source}.,$,$)"
                : $"IFCSTRUCTURALLOADCASE({Physical.Root(name)},$,.LOAD_CASE.,.{type}.,.{source}.,$,$,"
                    + $"({Numbers(weight)}))"
        );

    public string Combination(string name, string purpose, params (string Case, double Factor)[] terms)
    {
        var group = Group(
            $"IFCSTRUCTURALLOADGROUP({Physical.Root(name)},$,.LOAD_COMBINATION.,.NOTDEFINED.,.NOTDEFINED.,1.,"
                + $"'{purpose}')"
        );
        Array.ForEach(terms, term =>
            Add($"IFCRELASSIGNSTOGROUPBYFACTOR({Physical.Root()},({term.Case}),$,{group},{Number(term.Factor)})")
        );
        return group;
    }

    public void Line(string group, string bar, Vec3 load, string axes = "GLOBAL", string length = "TRUE") =>
        Act(
            group,
            bar,
            $"IFCSTRUCTURALLINEARACTION({Physical.Root()},$,$,$,{LineForce(load)},.{axes}_COORDS.,.F.,"
                + $"{(IsOld ? $"$,.{length}_LENGTH." : $".{length}_LENGTH.,.CONST.")})"
        );

    public void Varying(string group, string bar, params (double At, Vec3 Load)[] values)
    {
        var loads = values.Select(value => (value.At, Load: LineForce(value.Load))).ToArray();
        if (!IsOld)
        {
            Act(
                group,
                bar,
                $"IFCSTRUCTURALCURVEACTION({Physical.Root()},$,$,$,{Configuration(loads)},.GLOBAL_COORDS.,.F.,"
                    + "$,.POLYGONAL.)"
            );
            return;
        }

        var points = Add(
            "IFCSHAPEREPRESENTATION($,$,'GeometricSet',"
                + $"{StepWriter.List([.. values.Select(value => Step.Point(X(value.At)))])})"
        );
        var rest =
            $"{Add($"IFCSHAPEASPECT(({points}),$,$,.F.,$)")},"
            + $"{StepWriter.List(loads.Skip(1).Select(load => load.Load))}";
        Act(
            group,
            bar,
            $"IFCSTRUCTURALLINEARACTIONVARYING({Physical.Root()},$,$,$,{loads[0].Load},.GLOBAL_COORDS.,.F.,$,"
                + $".TRUE_LENGTH.,{rest})"
        );
    }

    public void Point(string group, string item, Vec3 force, Vec3? place = null) =>
        Other(group, item, SingleForce(force, default), place);

    public void Other(string group, string item, string load, Vec3? place = null) =>
        Act(
            group,
            item,
            $"IFCSTRUCTURALPOINTACTION({Physical.Root()},$,"
                + $"{(place is Vec3 at ? $"{placement},{Shape(Vertex(at))}" : "$,$")},{load},.GLOBAL_COORDS.,"
                + $".F.{(IsOld ? ",$" : "")})"
        );

    public void Result(string loads, string bar, string axes, params (double At, Vec3 Force, Vec3 Moment)[] samples)
    {
        results.Add(Add($"IFCSTRUCTURALRESULTGROUP({Physical.Root()},$,.FIRST_ORDER_THEORY.,{loads},.T.)"));
        var values = Configuration(samples.Select(sample => (sample.At, SingleForce(sample.Force, sample.Moment))));
        Act(
            results[^1],
            bar,
            $"IFCSTRUCTURALCURVEREACTION({Physical.Root()},$,$,$,{values},.{axes}_COORDS.,.DISCRETE.)"
        );
    }

    public override string ToString()
    {
        var listed = $"{StepWriter.List(groups)},{(results.Count == 0 ? "$" : StepWriter.List(results))}";
        var model = Add(
            $"IFCSTRUCTURALANALYSISMODEL({Physical.Root("Frame")},$,.LOADING_3D.,$,"
                + $"{listed}{(IsOld ? "" : "," + placement)})"
        );
        Add($"IFCRELASSIGNSTOGROUP({Physical.Root()},{StepWriter.List(items)},$,{model})");
        var unit = Add($"IFCSIUNIT(*,.FORCEUNIT.,{(newtons == 1 ? "$" : ".KILO.")},.NEWTON.)");
        return Physical
            .ToString()
            .Replace("IFCUNITASSIGNMENT((", $"IFCUNITASSIGNMENT(({unit},", StringComparison.Ordinal);
    }

    private static string Number(double value) => value.ToString("0.0##############E+0", CultureInfo.InvariantCulture);

    private static string Numbers(Vec3 vector) => $"{Number(vector.X)},{Number(vector.Y)},{Number(vector.Z)}";

    private string Group(string entity)
    {
        groups.Add(Add(entity));
        return groups[^1];
    }

    private void Act(string group, string item, string entity)
    {
        var activity = Add(entity);
        Add($"IFCRELCONNECTSSTRUCTURALACTIVITY({Physical.Root()},{item},{activity})");
        Add($"IFCRELASSIGNSTOGROUP({Physical.Root()},({activity}),$,{group})");
    }

    private string LineForce(Vec3 load) =>
        Add($"IFCSTRUCTURALLOADLINEARFORCE($,{Numbers(load * options.Unit / newtons)},$,$,$)");

    private string SingleForce(Vec3 force, Vec3 moment) =>
        Add($"IFCSTRUCTURALLOADSINGLEFORCE($,{Numbers(force / newtons)},{Numbers(moment / newtons / options.Unit)})");

    private string Configuration(IEnumerable<(double At, string Load)> values) =>
        Add(
            $"IFCSTRUCTURALLOADCONFIGURATION($,{StepWriter.List(values.Select(value => value.Load))},"
                + $"{StepWriter.List(values.Select(value => $"({Step.Length(value.At)})"))})"
        );

    private string Vertex(Vec3 place) => Add($"IFCVERTEXPOINT({Step.Point(place)})");

    private string Shape(string item) =>
        Add($"IFCPRODUCTDEFINITIONSHAPE($,$,({Add($"IFCTOPOLOGYREPRESENTATION($,'Reference',$,({item}))")}))");

    private string Condition(string? letters, double? spring)
    {
        var values = letters
            ?.Select(letter => IsOld ? (letter == 'T' ? "-1." : "0.") : $"IFCBOOLEAN(.{letter}.)")
            .ToArray();
        values?[2] = spring is double size
            ? $"IFCLINEARSTIFFNESSMEASURE({Number(size * options.Unit / newtons)})"
            : values[2];
        return values is null ? "$" : Add($"IFCBOUNDARYNODECONDITION($,{string.Join(',', values)})");
    }
}
