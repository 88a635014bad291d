using TimberFire.Bim.Results;
using TimberFire.Design.Actions;
using TimberFire.Design.Connections;
using TimberFire.Design.Fire;
using TimberFire.Design.Members;
using static TimberFire.Reports.Display;

namespace TimberFire.Reports.Html;

/// <summary>The inputs of a calculation, each as its label, its value and where it came from.</summary>
internal sealed class SheetInputs(ElementResult element)
{
    private const string File = "the input file";
    private const string Default = "default";

    private readonly bool isFromModel =
        element is MemberResult { GlobalId: not null } or ConnectionResult { Placement: not null };

    private string Measured =>
        element switch
        {
            _ when !isFromModel => File,
            ConnectionResult { Fasteners.Count: 0 } => "the project file",
            _ => "measured in the model",
        };

    public static string Origin(ForceSource source) =>
        source switch
        {
            ForceSource.Model => "the model's results",
            ForceSource.Analysis => "an analysis of the model's loads",
            ForceSource.Estimate => "an estimate, gravity only",
            _ => "the forces table",
        };

    public IEnumerable<(string Label, string Value, string Source)> All() =>
        [
            .. element is MemberResult member ? OfMember(member) : OfConnection(((ConnectionResult)element).Connection),
            (
                "Forces",
                element.ForceSource == ForceSource.None ? "none" : "as under each check",
                element.ForceSource == ForceSource.None ? ""
                : isFromModel ? Origin(element.ForceSource)
                : File
            ),
        ];

    private static string Counted(int count, string thing) => $"{count} {thing}{(count == 1 ? "" : "s")}";

    private string SourceOf(string key, bool isSet) =>
        element.InputSources.GetValueOrDefault(key)
        ?? (
            !isSet ? Default
            : !isFromModel ? File
            : key.Contains("uckling", StringComparison.Ordinal) ? "what holds it"
            : Default
        );

    private IEnumerable<(string, string, string)> OfMember(MemberResult result)
    {
        yield return (
            "Strength class",
            result.StrengthClass is { } timber
                ? $"{timber.Name} ({timber.Standard})"
                : $"unknown; material {result.Material ?? "none"}",
            result.ClassSource ?? ""
        );
        yield return ("Section", result.Section is null ? "unknown" : $"{Section(result)} mm", Measured);
        yield return ("Length", result.Length is double length ? $"{Number(length)} mm" : "unknown", Measured);
        if (result.Member is not Member member)
        {
            yield break;
        }

        yield return (
            "Buckling length about y",
            $"{Number(member.BucklingLengthY ?? member.Length)} mm",
            SourceOf("bucklingLengthY", member.BucklingLengthY is not null)
        );
        yield return (
            "Buckling length about z",
            $"{Number(member.BucklingLengthZ ?? member.Length)} mm",
            SourceOf("bucklingLengthZ", member.BucklingLengthZ is not null)
        );
        yield return (
            "Lateral restraint",
            member.LateralBucklingLength switch
            {
                null => "at the ends",
                0 => "all along",
                double lateral => $"l_ef = {Number(lateral)} mm",
            },
            SourceOf("lateralBucklingLength", member.LateralBucklingLength is not null)
        );
        if (member.WeakSections.MinBy(weak => weak.NetWidth * weak.NetDepth) is WeakSection least)
        {
            yield return ("Least net section", $"{Number(least.NetWidth)} × {Number(least.NetDepth)} mm", Measured);
        }

        foreach ((string, string, string) input in Shared(member.ServiceClass, member.Factors, member.Fire))
        {
            yield return input;
        }
    }

    private IEnumerable<(string, string, string)> OfConnection(Connection connection) =>
        [
            .. connection.Step is StepJoint step
                ? OfStep(connection, step)
                : OfFasteners(connection).Concat(OfLayers(connection)),
            .. Shared(connection.ServiceClass, connection.Factors, connection.Fire),
        ];

    private IEnumerable<(string, string, string)> OfStep(Connection connection, StepJoint step)
    {
        yield return (
            "Strut",
            $"{connection.Layers[0].MaterialName}, {Number(step.StrutDepth)} mm deep, at {Number(step.Angle)}°",
            Measured
        );
        yield return ("Beam", $"{connection.Layers[1].MaterialName}, {Number(step.BeamDepth)} mm deep", Measured);
        yield return ("Width of the contact", $"{Number(step.Width)} mm", Measured);
        yield return ("Front tooth", Sizes(step.Front), Measured);
        if (step.Rear is Tooth rear)
        {
            yield return ("Rear tooth", Sizes(rear), Measured);
        }

        static string Sizes(Tooth tooth) => $"{Number(tooth.Depth)} mm deep, heel {Number(tooth.Heel)} mm";
    }

    private IEnumerable<(string, string, string)> OfFasteners(Connection connection)
    {
        Fastener fastener = connection.Fastener;
        string planes =
            fastener.Type == FastenerType.GluedRod ? "" : $", {Counted(connection.ShearPlanes, "shear plane")}";
        string slope = connection.Lean is null ? "" : $", at {Number(90 - connection.Inclination)}° to it";
        yield return (
            "Fasteners",
            $"{connection.Count} × Ø{Number(fastener.Diameter)} {TypeOf(fastener).Replace('-', ' ')}{planes}{slope}",
            Measured
        );

        string strength =
            fastener.Steel is { } steel && !steel.Name.EndsWith("MPa", StringComparison.Ordinal)
                ? $", tensile strength {Number(steel.Ultimate)} MPa"
                : "";
        yield return (
            "Their material",
            (fastener.MaterialName ?? "-") + strength,
            element.InputSources.GetValueOrDefault("grade") ?? $"{(isFromModel ? "the model" : File)}, or as assumed"
        );
        if (fastener.Washer is Washer washer)
        {
            yield return ("Washers", $"Ø{Number(washer.Diameter)} mm", Measured);
        }

        if (fastener.PlugDepth > 0)
        {
            yield return ("Plugs", $"{Number(fastener.PlugDepth)} mm deep", SourceOf("plugDepth", isSet: true));
        }

        if (fastener.Reinforcement is Reinforcement sheet)
        {
            yield return (
                "DVW on each face",
                $"{Number(sheet.Length)} × {Number(sheet.Width)} × {Number(sheet.Thickness)} mm",
                Measured
            );
        }
    }

    private IEnumerable<(string, string, string)> OfLayers(Connection connection)
    {
        foreach (
            (int index, (Layer layer, Pattern? pattern)) in connection
                .Layers.Zip(((ConnectionResult)element).Assessment.Patterns)
                .Index()
        )
        {
            string thickness = layer switch
            {
                TimberLayer when connection.Fastener.Type == FastenerType.GluedRod =>
                    $"bonded over {Number(layer.Thickness)} mm",
                TimberLayer { Beyond: > 0 } timber =>
                    $"{Number(timber.WholeThickness)} mm, penetrated by {Number(layer.Thickness)}",
                _ => $"{Number(layer.Thickness)} mm",
            };
            string rows = pattern is null ? "" : $"; {Counted(pattern.Rows, "row")} of {pattern.PerRow}";
            yield return ($"Layer {index + 1}", $"{layer.MaterialName ?? "unknown"}, {thickness}{rows}", Measured);
        }
    }

    private IEnumerable<(string, string, string)> Shared(int serviceClass, DesignFactors factors, FireExposure fire)
    {
        yield return ("Service class", Number(serviceClass), SourceOf("serviceClass", serviceClass != 1));
        yield return factors == DesignFactors.Recommended
            ? ("Factors", "as the code recommends", Default)
            : ("Factors", "as under each check", isFromModel ? "the project file" : File);
        yield return (
            "Required in fire",
            fire.Required is double minutes ? Required(minutes) : "nothing",
            SourceOf("fire", fire.Required is not null)
        );
        yield return (
            "Exposed sides",
            (fire.ExposedFaces ?? Faces.All).ToString().ToLowerInvariant(),
            SourceOf("exposedSides", fire.ExposedFaces is not null)
        );
        foreach (Protection board in fire.Protection)
        {
            string layers =
                board.InnerThickness > 0
                    ? $"{Number(board.Thickness)} + {Number(board.InnerThickness)}"
                    : Number(board.Thickness);
            yield return (
                "Protection",
                $"{Word(board.Type)}, {layers} mm, on {board.Faces.ToString().ToLowerInvariant()}",
                SourceOf("protection", isSet: true)
            );
        }
    }
}
