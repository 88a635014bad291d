using TimberFire.Bim.Results;
using TimberFire.Design.Connections;
using TimberFire.Design.Materials;
using TimberFire.Messages;
using TimberFire.Reports.Presenters;
using static TimberFire.Reports.Connections.ConnectionWords;
using static TimberFire.Reports.Display;

namespace TimberFire.Reports.Connections;

/// <summary>The table of inputs on a connection's sheet.</summary>
internal sealed class ConnectionInputs(ConnectionResult result, InputSources sources)
{
    private readonly Connection connection = result.Connection;

    /// <summary>A joint without fasteners in the model is one that a file describes.</summary>
    private Message Measured => result.Fasteners.Count == 0 ? sources.Stated : sources.Measured;

    public IEnumerable<SheetInput> All() =>
        [
            .. connection.Step is StepJoint step
                ? OfStep(step)
                : OfFasteners().Concat(connection.Layers.Select(OfLayer)),
            .. sources.Conditions(connection.ServiceClass, connection.Factors, connection.Fire),
        ];

    // As "wire of 600 MPa" does. A grade has no flag for it.
    private static bool IsNamedByStrength(SteelGrade steel) => steel.Name.EndsWith("MPa", StringComparison.Ordinal);

    private IEnumerable<SheetInput> OfStep(StepJoint step)
    {
        string? strut = connection.Layers[0].MaterialName;
        string? beam = connection.Layers[1].MaterialName;
        yield return new("Strut", $"{strut}, {Number(step.StrutDepth)} mm deep, at {Number(step.Angle)}°", Measured);
        yield return new("Beam", $"{beam}, {Number(step.BeamDepth)} mm deep", Measured);
        yield return new("Width of the contact", $"{Number(step.Width)} mm", Measured);
        yield return new("Front tooth", Sizes(step.Front), Measured);
        if (step.Rear is Tooth rear)
        {
            yield return new("Rear tooth", Sizes(rear), Measured);
        }

        static string Sizes(Tooth tooth) => $"{Number(tooth.Depth)} mm deep, heel {Number(tooth.Heel)} mm";
    }

    private IEnumerable<SheetInput> OfFasteners()
    {
        Fastener fastener = connection.Fastener;
        string planes =
            fastener.Type == FastenerType.GluedRod ? "" : $", {Counted(connection.ShearPlanes, "shear plane")}";
        string slope = connection.Lean is null ? "" : $", at {Number(90 - connection.Inclination)}° to it";
        yield return new(
            "Fasteners",
            $"{connection.Count} × Ø{Number(fastener.Diameter)} {Noun(fastener)}{planes}{slope}",
            Measured
        );

        string strength =
            fastener.Steel is { } steel && !IsNamedByStrength(steel)
                ? $", tensile strength {Number(steel.Ultimate)} MPa"
                : "";
        Message source = result.InputSourceMessages.GetValueOrDefault("grade")
            ?? (sources.IsFromModel ? SourceMessages.ModelOrAssumed : SourceMessages.InputFileOrAssumed);
        yield return new("Their material", (fastener.MaterialName ?? "-") + strength, source);
        if (fastener.Washer is Washer washer)
        {
            yield return new("Washers", $"Ø{Number(washer.Diameter)} mm", Measured);
        }

        if (fastener.PlugDepth > 0)
        {
            yield return new("Plugs", $"{Number(fastener.PlugDepth)} mm deep", sources.Of("plugDepth", isSet: true));
        }

        if (fastener.Reinforcement is Reinforcement sheet)
        {
            string size = $"{Number(sheet.Length)} × {Number(sheet.Width)} × {Number(sheet.Thickness)} mm";
            yield return new("DVW on each face", size, Measured);
        }
    }

    private SheetInput OfLayer(Layer layer, int index)
    {
        string thickness = layer switch
        {
            TimberLayer when connection.Fastener.Type == FastenerType.GluedRod =>
                $"bonded over {Number(layer.Thickness)} mm",
            TimberLayer { Beyond: > 0 } timber =>
                $"{Number(timber.WholeThickness)} mm, penetrated by {Number(layer.Thickness)}",
            _ => $"{Number(layer.Thickness)} mm",
        };
        string rows = result.Assessment.Patterns[index] is Pattern pattern
            ? $"; {Counted(pattern.Rows, "row")} of {pattern.PerRow}"
            : "";
        return new($"Layer {index + 1}", $"{Material(layer)}, {thickness}{rows}", Measured);
    }
}
