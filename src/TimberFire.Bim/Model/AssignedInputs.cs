using System.Collections.ObjectModel;
using TimberFire.Bim.Inputs;
using TimberFire.Messages;

namespace TimberFire.Bim.Buildings;

/// <summary>The inputs of one element: its own TimberFire_Input, over what the project's rules set.</summary>
/// <param name="RequiredFire">Minutes; zero where it is stated that nothing is required.</param>
/// <param name="Sources">Where each input that is set came from, by its key.</param>
internal sealed record AssignedInputs(
    ElementInputs Values,
    double? RequiredFire,
    IReadOnlyDictionary<string, Message> Sources
)
{
    private static readonly AssignedInputs None = new(
        ElementInputs.None,
        null,
        ReadOnlyDictionary<string, Message>.Empty
    );

    /// <param name="ruled">What the rules that select the element set.</param>
    public static AssignedInputs Of(BuildingElement element, ElementInputs ruled)
    {
        ElementInputs own = element.Own.Inputs;
        ElementInputs values = own.Over(ruled);
        double? stated = element.Rating.Minutes;
        if (values.Given.Count == 0 && stated is null)
        {
            return None;
        }

        // The project file may raise the model's own requirement, but not lower it.
        double? required = own.Fire ?? (stated is null ? ruled.Fire : Math.Max(stated.Value, ruled.Fire ?? 0));
        Dictionary<string, Message> sources = values.Given.ToDictionary(
            key => key,
            key => own.Given.Contains(key) ? SourceMessages.InputProperties : SourceMessages.ProjectFile
        );
        if (stated is not null && stated == required)
        {
            sources["fire"] = SourceMessages.FireRatingProperty;
        }

        return new(values, required, sources);
    }
}
