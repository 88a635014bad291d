using TimberFire.Ifc.Geometry;
using TimberFire.Ifc.Step;

namespace TimberFire.Ifc.Analysis;

/// <summary>Reads load cases, combinations and result groups.</summary>
internal sealed class LoadGroupReader(AnalysisReader reader)
{
    /// <summary>
    /// Real load factors are near 1. This leaves room for a unit load that is scaled up, and still catches a damaged
    /// number.
    /// </summary>
    private const double LargestFactor = 1e6;

    /// <summary>Real groups nest four deep at most.</summary>
    private const int Nesting = 8;

    private readonly AnalysisModel model = reader.Model;
    private readonly StructuralActivityReader activities = new(reader);
    private readonly Dictionary<Entity, ActionGroup> groups = [];
    private readonly HashSet<Entity> grouped = [];

    public void Read(Entity entity, bool isOnly)
    {
        List<Entity> listed = isOnly ? reader.File.All(IsGroup) : entity["LoadedBy"].Entities();
        HashSet<Entity> inner = [.. listed.SelectMany(reader.MembersOf).Select(entry => entry.Member)];
        reader.Each(listed.Where(group => !inner.Contains(group) || IsOfType(group, "LOAD_COMBINATION")), group =>
            GroupOf(group)
        );
        reader.Each(isOnly ? reader.File.All("IfcStructuralResultGroup") : entity["HasResults"].Entities(), AddResults);
        reader.Each(entity["LoadedBy"].Entities().Where(group => !IsGroup(group.Type)), group =>
            throw group.Unsupported()
        );
        Entity[] loose = isOnly
            ? [.. reader.File.All(StructuralActivityReader.IsAction).Where(action => !grouped.Contains(action))]
            : [];
        if (loose.Length > 0 && model.Combinations.Count > 0)
        {
            model.FaultList.Add(loose[0].WithFault(AnalysisMessages.OutsideLoadCases));
        }
        else if (loose.Length > 0)
        {
            ActionCase rest = new(AnalysisMessages.NameOfLooseLoads, null, null);
            reader.Each(loose, action => rest.ActionList.AddRange(activities.Actions(action, 1)));
            model.CaseList.Add(rest);
        }

        AddUnstatedWeight();
    }

    private static bool IsGroup(EntityType type) => type.Name is "IfcStructuralLoadGroup" or "IfcStructuralLoadCase";

    private static bool IsOfType(Entity group, string type) => group["PredefinedType"].Enumeration == type;

    private static bool Combines(Entity group) =>
        IsOfType(group, "LOAD_COMBINATION") || IsOfType(group, "LOAD_COMBINATION_GROUP");

    private double Coefficient(Entity group)
    {
        double factor = group["Coefficient"].OptionalNumber ?? 1;
        if (factor == 0)
        {
            model.AssumptionSet.Add(AnalysisAssumptionMessages.StatedZeroIsOne(AnalysisReader.NameOf(group)));
        }

        return factor == 0 ? 1 : factor;
    }

    private ActionGroup GroupOf(Entity group) =>
        groups.GetValueOrDefault(group) ?? (groups[group] = Combines(group) ? Combination(group) : Case(group));

    private ActionCombination Combination(Entity group)
    {
        ActionCombination combination = new(
            AnalysisReader.NameOf(group),
            $"{group["Purpose"].Text} {group["ObjectType"].Text} {group["Description"].Text}"
        );
        AddTerms(group, 1, 0);
        model.CombinationList.Add(combination);
        return combination;

        void AddTerms(Entity whole, double outer, int depth)
        {
            foreach (
                (Entity member, double own) in depth < Nesting
                    ? reader.MembersOf(whole)
                    : throw whole.Broken(AnalysisMessages.GroupCycle)
            )
            {
                double factor = outer * own * Coefficient(whole);
                if (Combines(member))
                {
                    AddTerms(member, factor, depth + 1);
                }
                else
                {
                    combination.TermList.Add(
                        (
                            (ActionCase)GroupOf(member),
                            Math.Abs(factor) < LargestFactor
                                ? factor
                                : throw whole.Broken(AnalysisMessages.ImpossibleFactor)
                        )
                    );
                }
            }
        }
    }

    private ActionCase Case(Entity group)
    {
        ActionCase loadCase = new(
            AnalysisReader.NameOf(group),
            group["ActionType"].Enumeration,
            group["ActionSource"].Enumeration
        );
        List<double> weight = [];
        foreach (Value ratio in group.Optional("SelfWeightCoefficients"))
        {
            weight.Add(ratio.Number);
        }

        // The case's coefficient applies to its actions, but not to its self-weight.
        loadCase.SelfWeight = weight switch
        {
            [] => default,
            [double x, double y, double z] when new Vec3(x, y, z).Length < LargestFactor => model.Axes.Direction(
                new(x, y, z)
            ),
            _ => throw group.Broken(AnalysisMessages.ImpossibleSelfWeight),
        };
        AddActions(group, 1, 0);
        model.CaseList.Add(loadCase);
        return loadCase;

        void AddActions(Entity whole, double outer, int depth)
        {
            foreach (
                (Entity member, double own) in depth < Nesting
                    ? reader.MembersOf(whole)
                    : throw whole.Broken(AnalysisMessages.GroupCycle)
            )
            {
                double factor =
                    outer * own * Coefficient(whole) is double product && Math.Abs(product) < LargestFactor
                        ? product
                        : throw whole.Broken(AnalysisMessages.ImpossibleFactor);
                grouped.Add(member);
                if (
                    member.TypeName == "IfcStructuralLoadCase"
                    || (IsGroup(member.Type) && IsOfType(member, "LOAD_CASE"))
                )
                {
                    throw whole.Broken(AnalysisMessages.CaseOfCases);
                }

                if (IsGroup(member.Type))
                {
                    AddActions(member, factor, depth + 1);
                }
                else
                {
                    reader.Each([member], action => loadCase.ActionList.AddRange(activities.Actions(action, factor)));
                }
            }
        }
    }

    private void AddResults(Entity results)
    {
        if (
            results["ResultForLoadGroup"].OptionalEntity is not Entity loads
            || !groups.TryGetValue(loads, out ActionGroup? group)
        )
        {
            model.AssumptionSet.Add(AnalysisAssumptionMessages.UnusedResults(AnalysisReader.NameOf(results)));
            return;
        }

        group.IsLinear &= !results["IsLinear"].IsFalse;
        reader.Each(reader.MembersOf(results).Select(entry => entry.Member), reaction =>
            activities.AddResults(reaction, group)
        );
    }

    // IFC2X3 cannot say that a case holds self-weight. Down is −z, unless the dead loads show that z points down.
    private void AddUnstatedWeight()
    {
        if (
            reader.File.IsIfc2X3
            && model.CaseList.Exists(one => !one.IsEmpty)
            && model.CaseList.Find(one => one.Source == "DEAD_LOAD_G") is ActionCase dead
        )
        {
            double lift = model
                .Cases.Where(one => one.Source is "DEAD_LOAD_G" or "COMPLETION_G1" or "LIVE_LOAD_Q" or "SNOW_S")
                .SelectMany(one => one.Actions)
                .Sum(action =>
                    action switch
                    {
                        PointAction point => point.Force.Z,
                        LineAction line => (line.AtFrom.Z + line.AtTo.Z) * (line.To - line.From) / 2,
                        _ => 0,
                    }
                );
            dead.SelfWeight = lift > 0 ? Vec3.UnitZ : -Vec3.UnitZ;
            model.AssumptionSet.Add(AnalysisAssumptionMessages.SelfWeightInDeadCase(dead.Name));
        }
        else if (model.CaseList.TrueForAll(one => one.SelfWeight == default))
        {
            model.AssumptionSet.Add(AnalysisAssumptionMessages.SelfWeightInLoads);
        }
    }
}
