using TimberFire.Bim.Results;
using TimberFire.Design.Actions;
using TimberFire.Design.Fire;
using static TimberFire.Reports.Display;

namespace TimberFire.Reports.Presenters;

/// <summary>Says where an element's inputs came from, and lists those that every kind has.</summary>
/// <param name="isFromModel">Otherwise an input file describes it.</param>
internal sealed class InputSources(ElementResult element, bool isFromModel)
{
    private static string InputFile => SourceMessages.InputFile.English;

    private static string Default => SourceMessages.Default.English;

    public bool IsFromModel => isFromModel;

    /// <summary>Of a size.</summary>
    public string Measured => isFromModel ? SourceMessages.Measured.English : InputFile;

    /// <summary>Of what a model cannot tell.</summary>
    public string Stated => isFromModel ? SourceMessages.ProjectFile.English : InputFile;

    public SheetInput Forces =>
        element.ForceSource == ForceSource.None
            ? new("Forces", "none", "")
            : new("Forces", "as under each check", isFromModel ? Origin(element.ForceSource) : InputFile);

    public static string Origin(ForceSource source) =>
        source switch
        {
            ForceSource.Model => SourceMessages.ModelResults.English,
            ForceSource.Analysis => SourceMessages.Analysis.English,
            ForceSource.Estimate => SourceMessages.Estimate.English,
            _ => SourceMessages.ForcesTable.English,
        };

    /// <param name="key">The input's key in the project file.</param>
    /// <param name="isSet">It differs from its default.</param>
    /// <param name="found">The source of a value that is set in a model, though no file or property gave it.</param>
    public string Of(string key, bool isSet, string? found = null) =>
        element.InputSources.GetValueOrDefault(key)
        ?? (
            !isSet ? Default
            : !isFromModel ? InputFile
            : found ?? Default
        );

    /// <summary>The service class, the factors and the exposure to fire.</summary>
    public IEnumerable<SheetInput> Conditions(int serviceClass, DesignFactors factors, FireExposure fire)
    {
        yield return new("Service class", Number(serviceClass), Of("serviceClass", serviceClass != 1));
        yield return factors == DesignFactors.Recommended
            ? new("Factors", "as the code recommends", Default)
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
