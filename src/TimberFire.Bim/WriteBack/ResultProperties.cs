using TimberFire.Bim.Recognition;
using TimberFire.Bim.Results;
using TimberFire.Design.Checks;
using TimberFire.Ifc.Elements;
using TimberFire.Ifc.Writing;

namespace TimberFire.Bim.WriteBack;

/// <summary>The property sets that carry results into the model.</summary>
internal static class ResultProperties
{
    private const string Check = "TimberFire_Check";
    private const string Fire = "TimberFire_Fire";

    public static IReadOnlyCollection<string> SetNames { get; } = [Check, Fire];

    public static IEnumerable<NewPropertySet> Of(Survey survey, ModelResult result)
    {
        foreach ((Part part, MemberResult member) in survey.Members.Zip(result.Members))
        {
            foreach (IfcPropertySet set in Of(member))
            {
                yield return new(set.Name, [part.Element], set.Properties);
            }
        }

        // One element may hold the fasteners of several connections, and then shows the worst of them.
        HashSet<Part> loose = [.. survey.Loose.Select(entry => entry.Part)];
        ILookup<Part, ConnectionResult> byFastener = survey
            .Connections.Zip(result.Connections)
            .SelectMany(pair => pair.First.FastenerParts.Select(part => (part, pair.Second)))
            .ToLookup(entry => entry.part, entry => entry.Second);
        foreach (
            IGrouping<(string Ids, bool HasLoose), IGrouping<Part, ConnectionResult>> alike in byFastener.GroupBy(
                entry => (string.Join(", ", entry.Select(connection => connection.Id)), loose.Contains(entry.Key))
            )
        )
        {
            foreach (
                IfcPropertySet set in Sets(
                    [.. alike.First()],
                    Text("ConnectionId", alike.Key.Ids),
                    alike.Key.HasLoose ? Status.Incomplete : Status.Pass
                )
            )
            {
                yield return new(set.Name, [.. alike.Select(entry => entry.Key.Element)], set.Properties);
            }
        }

        foreach (Part part in survey.Loose.Select(entry => entry.Part).Where(part => !byFastener.Contains(part)))
        {
            yield return new(
                Check,
                [part.Element],
                [
                    Text("Status", "incomplete"),
                    Text("DesignCode", Design.Edition.Find(result.Code)!.Title),
                    Text("ForceSource", "none"),
                ]
            );
        }
    }

    public static IfcPropertySet[] Of(ElementResult element) =>
        Sets(
            [element],
            element is MemberResult member
                ? Number("ConnectionUtilization", Up(member.ConnectionUtilization))
                : Text("ConnectionId", element.Key)
        );

    private static IfcPropertySet[] Sets(ElementResult[] results, IfcProperty extra, Status atBest = Status.Pass)
    {
        ElementResult worst = results.MaxBy(result => (result.Outcome.Status, result.Outcome.Utilization ?? 0))!;
        Design.Fire.FireOutcome fire = results
            .Select(result => result.Outcome.Fire)
            .MinBy(outcome => outcome.Resistance ?? -1)!;
        double? required = results.Max(result => result.Outcome.Fire.Required);
        return
        [
            new(
                Check,
                [
                    Text(
                        "Status",
                        (worst.Outcome.Status > atBest ? worst.Outcome.Status : atBest).ToString().ToLowerInvariant()
                    ),
                    Number("Utilization", Up(results.Max(result => result.Outcome.Utilization))),
                    Text("GoverningCheck", worst.Outcome.Governing?.Rule.Id),
                    Text("DesignCode", worst.Outcome.Edition.Title),
                    Text("ForceSource", worst.ForceSource.ToString().ToLowerInvariant()),
                    extra,
                ]
            ),
            new(
                Fire,
                [
                    Number("FireResistance", fire.Resistance),
                    Text("FireRating", fire.Rating),
                    Text("RequiredRating", required is null ? null : FormattableString.Invariant($"R{required:0.#}")),
                    Number("FireUtilization", Up(results.Max(result => result.Outcome.Fire.Utilization))),
                    Text(
                        "Method",
                        fire.Method is null ? "none"
                            : fire.LoadAssumed ? $"{fire.Method}, assumed load"
                            : fire.Method
                    ),
                    .. Reliability.SampledConnections.Properties(results),
                ]
            ),
        ];
    }

    private static IfcProperty Text(string name, string? text) => new(name, text, null);

    private static IfcProperty Number(string name, double? number) => new(name, null, number);

    private static double? Up(double? ratio) => ratio is double value ? Ratios.Rounded(value, 4) : null;
}
