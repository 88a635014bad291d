using TimberFire.Bim.Checking;
using TimberFire.Bim.Recognition;
using TimberFire.Bim.Results;
using TimberFire.Design;
using TimberFire.Design.Checks;
using TimberFire.Design.Fire;
using TimberFire.Ifc.Elements;
using TimberFire.Ifc.Writing;

namespace TimberFire.Bim.WriteBack;

/// <summary>
/// The property sets that carry results into the model. Their texts are a stored format, never translated.
/// </summary>
internal static class ResultProperties
{
    private const string Check = "TimberFire_Check";
    private const string Fire = "TimberFire_Fire";

    public static IReadOnlyCollection<string> SetNames { get; } = [Check, Fire];

    /// <param name="loose">Fastener elements of which some or all fits no connection.</param>
    public static IEnumerable<NewPropertySet> Of(
        IReadOnlyList<CheckedElement> elements,
        IReadOnlyList<LoosePart> loose,
        Edition edition
    )
    {
        HashSet<Part> isLoose = [.. loose.Select(entry => entry.Part)];
        Dictionary<Part, List<CheckedElement>> carried = ByCarrier(elements);

        // Parts that carry the same results share their sets, which keeps the file small.
        IEnumerable<IGrouping<Cargo, IfcElement>> groups = carried.GroupBy(
            part => new Cargo(part.Value, isLoose.Contains(part.Key)),
            part => part.Key.Element
        );
        foreach (IGrouping<Cargo, IfcElement> alike in groups)
        {
            IfcElement[] owners = [.. alike];
            foreach (IfcPropertySet set in Of(alike.Key.Elements, alike.Key.HasLoose ? Status.Incomplete : Status.Pass))
            {
                yield return new(set.Name, owners, set.Properties);
            }
        }

        IfcProperty[] notChecked =
        [
            Word("Status", Status.Incomplete),
            Text("DesignCode", edition.Title),
            Word("ForceSource", ForceSource.None),
        ];
        foreach (LoosePart entry in loose.Where(entry => !carried.ContainsKey(entry.Part)))
        {
            yield return new(Check, [entry.Part.Element], notChecked);
        }
    }

    /// <summary>One part may hold the fasteners of several connections, and then shows the worst of them.</summary>
    public static IfcPropertySet[] Of(IReadOnlyList<CheckedElement> sharing, Status atBest = Status.Pass)
    {
        ElementResult[] results = [.. sharing.Select(element => element.Result)];
        IfcProperty[] ofCheck = [.. OfCheck(results, atBest), .. sharing[0].CheckProperties(results)];
        IfcProperty[] ofFire = [.. OfFire(results), .. sharing[0].FireProperties(results)];
        return [new(Check, ofCheck), new(Fire, ofFire)];
    }

    // Nearly every part carries one result, so all the parts of an element share one list until a second is added.
    private static Dictionary<Part, List<CheckedElement>> ByCarrier(IReadOnlyList<CheckedElement> elements)
    {
        Dictionary<Part, List<CheckedElement>> carried = new(
            elements.Sum(element => element.Timber.Count + element.Fasteners.Count)
        );
        foreach (CheckedElement element in elements)
        {
            List<CheckedElement> alone = [element];
            foreach (Part part in element.Timber.Concat(element.Fasteners))
            {
                if (!carried.TryAdd(part, alone))
                {
                    List<CheckedElement> earlier = carried[part];
                    carried[part] = earlier.Count == 1 ? [earlier[0]] : earlier;
                    carried[part].Add(element);
                }
            }
        }

        return carried;
    }

    private static IfcProperty[] OfCheck(ElementResult[] results, Status atBest)
    {
        ElementResult worst = results.MaxBy(result => (result.Outcome.Status, result.Outcome.Utilization ?? 0))!;
        return
        [
            Word("Status", worst.Outcome.Status > atBest ? worst.Outcome.Status : atBest),
            Number("Utilization", Ratios.AsProperty(results.Max(result => result.Outcome.Utilization))),
            Text("GoverningCheck", worst.Outcome.Governing?.Rule.Id),
            Text("DesignCode", worst.Outcome.Edition.Title),
            Word("ForceSource", worst.ForceSource),
        ];
    }

    private static IfcProperty[] OfFire(ElementResult[] results)
    {
        FireOutcome first = results.Select(result => result.Outcome.Fire).MinBy(outcome => outcome.Resistance ?? -1)!;
        double? required = results.Max(result => result.Outcome.Fire.Required);
        return
        [
            Number("FireResistance", first.Resistance),
            Text("FireRating", first.Rating),
            Text("RequiredRating", required is null ? null : FormattableString.Invariant($"R{required:0.#}")),
            Number("FireUtilization", Ratios.AsProperty(results.Max(result => result.Outcome.Fire.Utilization))),
            Text("Method", MethodOf(first)),
        ];
    }

    private static string MethodOf(FireOutcome fire) =>
        fire switch
        {
            { Method: null } => "none",
            { LoadAssumed: true } => $"{fire.Method}, assumed load",
            _ => fire.Method,
        };

    private static IfcProperty Text(string name, string? text) => new(name, text, null);

    private static IfcProperty Word<T>(string name, T value)
        where T : struct, Enum => Text(name, value.ToString().ToLowerInvariant());

    private static IfcProperty Number(string name, double? number) => new(name, null, number);

    /// <summary>The results that one part carries.</summary>
    private sealed record Cargo(List<CheckedElement> Elements, bool HasLoose)
    {
        public bool Equals(Cargo? other) => HasLoose == other?.HasLoose && Elements.SequenceEqual(other.Elements);

        public override int GetHashCode() => Elements.HashOfItems();
    }
}
