using TimberFire.Bim.Results;
using TimberFire.Design.Checks;
using TimberFire.Messages;

namespace TimberFire.Reports;

/// <summary>A count of elements, and the words that follow it.</summary>
internal sealed record CountedNote(int Count, Message Words)
{
    public Message Sentence => OmissionMessages.Counted(Count, Words);
}

/// <summary>What a model's results lack, summed up.</summary>
internal static class Omissions
{
    /// <summary>So many names of materials fill about two lines of a terminal.</summary>
    private const int MostMaterials = 6;

    /// <summary>In characters. Exporters write whole descriptions as a material's name.</summary>
    private const int LongestMaterial = 40;

    /// <summary>In characters: three lines of a terminal. The results hold each reason in full.</summary>
    private const int LongestReason = 260;

    public static List<CountedNote> Missing(ModelResult result)
    {
        IEnumerable<CountedNote> gaps = result
            .Elements.SelectMany(element => element.Outcome.Gaps.Select(gap => (Gap: gap, Element: element)))
            .GroupBy(entry => entry.Gap.Missing)
            .Select(alike => new CountedNote(
                alike.Select(entry => entry.Element).Distinct(ReferenceEqualityComparer.Instance).Count(),
                Advice(alike.Key, alike.Select(entry => entry.Gap.Message))
            ));
        int shortInFire = result.Elements.Count(element =>
            element.Outcome.Fire is { LoadAssumed: true } fire && fire.Resistance < fire.Required
        );
        return
        [
            .. gaps.OrderByDescending(note => note.Count),
            .. Note(result.LooseFasteners.Count, OmissionMessages.LooseFasteners),
            .. Note(shortInFire, OmissionMessages.ShortAtAssumedLoad),
        ];
    }

    public static List<CountedNote> LeftOut(ModelResult result) =>
        [
            .. UnknownMaterials(result.LeftOut),
            .. OutOfScope(result.LeftOut),
            .. Note(result.Connections.Count == 0 ? result.Members.Count : 0, OmissionMessages.NoJointChecked),
        ];

    /// <summary>Where forces came from, other than a table, and the balance of an estimate.</summary>
    public static IEnumerable<Message> Sources(ModelResult result)
    {
        Dictionary<ForceSource, int> counts = result.Elements.CountBy(element => element.ForceSource).ToDictionary();
        if (counts.TryGetValue(ForceSource.Model, out int count))
        {
            yield return OmissionMessages.ForcesFromModel(count);
        }

        if (counts.TryGetValue(ForceSource.Analysis, out count))
        {
            yield return OmissionMessages.ForcesFromAnalysis(count);
        }

        if (counts.TryGetValue(ForceSource.Estimate, out count))
        {
            yield return OmissionMessages.ForcesEstimated(count);
        }

        if (result.Balance is (GravityLoad applied, GravityLoad arrived, GravityLoad stranded))
        {
            yield return stranded.Total > 0
                ? OmissionMessages.LoadStranded(applied.Total / 1e3, arrived.Total / 1e3, stranded.Total / 1e3)
                : OmissionMessages.LoadBalance(applied.Total / 1e3, arrived.Total / 1e3);
        }
    }

    private static CountedNote[] Note(int count, Message words) => count > 0 ? [new(count, words)] : [];

    private static CountedNote[] UnknownMaterials(LeftOut leftOut)
    {
        IEnumerable<Message> commonest = leftOut
            .UnknownMaterials.OrderByDescending(entry => entry.Value)
            .Take(MostMaterials)
            .Select(entry =>
                entry.Key.Length == 0
                    ? OmissionMessages.WithoutMaterial(entry.Value)
                    : OmissionMessages.OfMaterial(Display.Clipped(entry.Key, LongestMaterial), entry.Value)
            );
        Message materials = Message.Join(", ", commonest);
        materials =
            leftOut.UnknownMaterials.Count > MostMaterials ? OmissionMessages.MoreMaterials(materials) : materials;
        return Note(leftOut.UnknownMaterials.Values.Sum(), OmissionMessages.UnknownMaterials(materials));
    }

    private static CountedNote[] OutOfScope(LeftOut leftOut)
    {
        Message elements = Message.Join(
            ", ",
            leftOut.TimberSlabs > 0 ? OmissionMessages.Slabs(leftOut.TimberSlabs) : null,
            leftOut.TimberWalls > 0 ? OmissionMessages.Walls(leftOut.TimberWalls) : null,
            leftOut.OtherTimber > 0 ? OmissionMessages.OtherTimber(leftOut.OtherTimber) : null
        );
        int count = leftOut.TimberSlabs + leftOut.TimberWalls + leftOut.OtherTimber;
        return Note(count, OmissionMessages.OutOfScope(elements));
    }

    private static Message Advice(Missing missing, IEnumerable<Message> reasons) =>
        missing switch
        {
            Design.Checks.Missing.Forces => OmissionMessages.LackForces,
            Design.Checks.Missing.Material => OmissionMessages.LackClass,
            Design.Checks.Missing.Support => OmissionMessages.LackLoadPath(Commonest(reasons)),
            _ => OmissionMessages.NotInFull(Commonest(reasons)),
        };

    private static Message Commonest(IEnumerable<Message> reasons)
    {
        KeyValuePair<Message, int>[] counts = [.. reasons.CountBy(reason => reason)];
        Message commonest = OmissionMessages.Clipped(new(counts.MaxBy(entry => entry.Value).Key, LongestReason));
        return counts.Length > 1 ? OmissionMessages.MoreReasons(commonest, counts.Length - 1) : commonest;
    }
}

/// <summary>A message within another, which is clipped to a width once its words are known.</summary>
internal readonly record struct ClippedMessage(Message Whole, int Width)
{
    public override string ToString() => Display.Clipped(Whole.English, Width);
}
