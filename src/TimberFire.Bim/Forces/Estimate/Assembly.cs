namespace TimberFire.Bim.Loading.Estimate;

/// <summary>Planes that must be solved together because they carry each other. Nearly always it is one.</summary>
internal sealed class Assembly(List<PlaneFrame> planes)
{
    private readonly HashSet<Bar> members = [.. planes.SelectMany(plane => plane.Bars)];

    public List<PlaneFrame> Planes => planes;

    public Bar[] Bars { get; } = [.. planes.SelectMany(plane => plane.Bars)];

    public bool Has(Bar? bar) => bar is not null && members.Contains(bar);

    /// <summary>What lies on it from outside.</summary>
    public IEnumerable<Contact> Carried => Bars.SelectMany(bar => bar.Carried).Where(contact => !Has(contact.Bar));

    /// <summary>From the top down: all that an assembly carries lies in an earlier round.</summary>
    public static IEnumerable<Assembly[]> InRounds(List<PlaneFrame> planes)
    {
        List<Assembly> open = planes.ConvertAll(plane => new Assembly([plane]));
        HashSet<Bar> done = [];
        while (open.Count > 0)
        {
            ILookup<bool, Assembly> isReady = open.ToLookup(assembly =>
                assembly.Carried.All(contact => done.Contains(contact.Bar))
            );
            open = isReady[true].Any() ? [.. isReady[false]] : WithCyclesMerged(open);
            done.UnionWith(isReady[true].SelectMany(assembly => assembly.Bars));
            yield return [.. isReady[true]];
        }
    }

    // Each waits for another, so a walk from any of them ends in a cycle.
    private static List<Assembly> WithCyclesMerged(List<Assembly> open)
    {
        Dictionary<Bar, Assembly> owners = open.SelectMany(assembly => assembly.Bars.Select(bar => (bar, assembly)))
            .ToDictionary();
        DisjointSets<Assembly> merged = new();
        HashSet<Assembly> seen = [];
        foreach (Assembly start in open)
        {
            List<Assembly> walk = [];
            Assembly here = start;
            while (seen.Add(here))
            {
                walk.Add(here);
                here = owners[here.Carried.First(contact => owners.ContainsKey(contact.Bar)).Bar];
            }

            foreach (Assembly inCycle in walk.SkipWhile(step => step != here))
            {
                merged.Join(here, inCycle);
            }
        }

        return
        [
            .. open.GroupBy(assembly => merged[assembly])
                .Select(cycle => new Assembly([.. cycle.SelectMany(assembly => assembly.Planes)])),
        ];
    }
}
