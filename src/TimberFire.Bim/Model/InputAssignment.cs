using TimberFire.Bim.Inputs;

namespace TimberFire.Bim.Buildings;

/// <summary>The project's rules, applied to a building.</summary>
/// <param name="Elements">In the building's order.</param>
/// <param name="UnusedRules">Those that select nothing.</param>
internal sealed record InputAssignment(IReadOnlyList<AssignedInputs> Elements, IReadOnlyList<ProjectRule> UnusedRules)
{
    public static InputAssignment Of(Building building, IReadOnlyList<ProjectRule> rules, Workers workers)
    {
        bool[] isUsed = new bool[rules.Count];
        AssignedInputs[] elements = workers.Map(building.Elements, (element, _) =>
            AssignedInputs.Of(element, RuledFor(element))
        );
        return new(elements, [.. rules.Where((_, index) => !isUsed[index])]);

        // Later rules win over earlier ones.
        ElementInputs RuledFor(BuildingElement element)
        {
            ElementInputs ruled = ElementInputs.None;
            for (int index = 0; index < rules.Count; index++)
            {
                if (rules[index].Selects(element.Ifc, element.Materials))
                {
                    isUsed[index] = true;
                    ruled = rules[index].Values.Over(ruled);
                }
            }

            return ruled;
        }
    }
}
