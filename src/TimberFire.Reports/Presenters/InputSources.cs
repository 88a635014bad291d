using TimberFire.Bim.Results;
using TimberFire.Design.Actions;
using TimberFire.Design.Fire;
using TimberFire.Messages;
using static TimberFire.Reports.Display;

namespace TimberFire.Reports.Presenters;

/// <summary>Says where an element's inputs came from, and lists those that every kind has.</summary>
/// <param name="isFromModel">Otherwise an input file describes it.</param>
internal sealed class InputSources(ElementResult element, bool isFromModel)
{
    public bool IsFromModel => isFromModel;

    /// <summary>Of a size.</summary>
    public Message Measured => isFromModel ? SourceMessages.Measured : InputOrigins.InputFile;

    /// <summary>Of what a model cannot tell.</summary>
    public Message Stated => isFromModel ? InputOrigins.ProjectFile : InputOrigins.InputFile;

    public SheetInput Forces =>
        element.ForceSource == ForceSource.None
            ? new("Forces", "none", null)
            : new("Forces", "as under each check", isFromModel ? Origin(element.ForceSource) : InputOrigins.InputFile);

    public static Message Origin(ForceSource source) =>
        source switch
        {
            ForceSource.Model => SourceMessages.ModelResults,
            ForceSource.Analysis => SourceMessages.Analysis,
            ForceSource.Estimate => SourceMessages.Estimate,
            _ => SourceMessages.ForcesTable,
        };

    /// <param name="key">The input's key in the project file.</param>
    /// <param name="isSet">It differs from its default.</param>
    /// <param name="found">The source of a value that is set in a model, though no file or property gave it.</param>
    public Message Of(string key, bool isSet, Message? found = null) =>
        element.InputSourceMessages.GetValueOrDefault(key)
        ?? (
            !isSet ? SourceMessages.Default
            : !isFromModel ? InputOrigins.InputFile
            : found ?? SourceMessages.Default
        );

    /// <summary>The service class, the factors and the exposure to fire.</summary>
    public IEnumerable<SheetInput> Conditions(int serviceClass, DesignFactors factors, FireExposure fire)
    {
        yield return new("Service class", Number(serviceClass), Of("serviceClass", serviceClass != 1));
        yield return factors == DesignFactors.Recommended
            ? new("Factors", "as the code recommends", SourceMessages.Default)
            : new("Factors", "as under each check", Stated);
        yield return new(
            "Required in fire",
            fire.Required is double minutes ? Required(minutes) : "nothing",
            Of("fire", fire.Required is not null)
        );
        yield return new(
            "Exposed sides",
            Keys(fire.ExposedFaces ?? Faces.All),
            Of("exposedSides", fire.ExposedFaces is not null)
        );
        foreach (Protection board in fire.Protection)
        {
            string inner = board.InnerThickness > 0 ? $" + {Number(board.InnerThickness)}" : "";
            yield return new(
                "Protection",
                $"{Word(board.Type)}, {Number(board.Thickness)}{inner} mm, on {Keys(board.Faces)}",
                Of("protection", isSet: true)
            );
        }
    }

    private static string Keys(Faces faces) => faces.ToString().ToLowerInvariant();
}
