using TimberFire.Bim.Results;
using TimberFire.Design.Checks;
using static System.FormattableString;

namespace TimberFire.Reports;

/// <summary>What a model's results lack, summed up: each note is a count and the words that follow it.</summary>
internal static class Omissions
{
    public static List<(int Count, string Text)> Missing(ModelResult result) =>
        [
            .. result
                .Elements.SelectMany(element => element.Outcome.Gaps.Select(gap => (gap, element)))
                .GroupBy(entry => entry.gap.Missing)
                .Select(kind =>
                    (
                        Count: kind.Select(entry => entry.element).Distinct(ReferenceEqualityComparer.Instance).Count(),
                        Advice(kind.Key, kind.Select(entry => entry.gap.Text))
                    )
                )
                .OrderByDescending(note => note.Count),
            .. Note(
                result.LooseFasteners.Count,
                "fastener elements fit no connection; they are listed under looseFasteners in the results."
            ),
            .. Note(
                result.Elements.Count(element =>
                    element.Outcome.Fire is { LoadAssumed: true } fire && fire.Resistance < fire.Required
                ),
                "fall short of their required fire rating at the assumed load. Only their real forces can decide."
            ),
        ];

    public static List<(int Count, string Text)> LeftOut(ModelResult result)
    {
        LeftOut leftOut = result.LeftOut;
        IEnumerable<string> names = leftOut
            .UnknownMaterials.OrderByDescending(entry => entry.Value)
            .Take(6)
            .Select(entry =>
                Invariant(
                    $"{(entry.Key.Length == 0 ? "no material" : $"'{Display.Clipped(entry.Key, 40)}'")} ({entry.Value})"
                )
            );
        (int Count, string Kind)[] outside =
        [
            (leftOut.TimberSlabs, "slabs"),
            (leftOut.TimberWalls, "walls"),
            (leftOut.OtherTimber, "plates, parts and proxies"),
        ];
        return
        [
            .. Note(
                leftOut.UnknownMaterials.Values.Sum(),
                $"beams, columns and members of unknown material: {string.Join(", ", names)}{(leftOut.UnknownMaterials.Count > 6 ? " and more" : "")}. If they are timber, map them in the project file ('timberfire init MODEL')."
            ),
            .. Note(
                outside.Sum(entry => entry.Count),
                $"timber elements lie outside the scope: {string.Join(", ", outside.Where(entry => entry.Count > 0).Select(entry => Invariant($"{entry.Count} {entry.Kind}")))}."
            ),
            .. Note(
                result.Connections.Count == 0 ? result.Members.Count : 0,
                "members have no joint checked: joints are found only where their fasteners are modelled."
            ),
        ];
    }

    /// <summary>Where forces came from, other than a table, and the balance of an estimate.</summary>
    public static IEnumerable<string> Sources(ModelResult result)
    {
        Dictionary<ForceSource, int> counts = result.Elements.CountBy(element => element.ForceSource).ToDictionary();
        (ForceSource Source, string Text)[] origins =
        [
            (ForceSource.Model, "take their forces from the model's own results."),
            (ForceSource.Analysis, "take their forces from an analysis of the model's own loads."),
            (ForceSource.Estimate, "have an estimate from area loads. It covers gravity only, not wind or stability."),
        ];
        foreach ((ForceSource source, string text) in origins.Where(origin => counts.ContainsKey(origin.Source)))
        {
            yield return Invariant($"{counts[source]} elements {text}");
        }

        if (result.Balance is (GravityLoad applied, GravityLoad arrived, GravityLoad stranded))
        {
            yield return Invariant(
                $"Load balance: {applied.Total / 1e3:0.0} kN applied, {arrived.Total / 1e3:0.0} kN arrived at walls and foundations"
            )
                + (
                    stranded.Total > 0
                        ? Invariant($", {stranded.Total / 1e3:0.0} kN stranded on members that lack a support.")
                        : "."
                );
        }
    }

    private static (int, string)[] Note(int count, string text) => count > 0 ? [(count, text)] : [];

    private static string Advice(Missing missing, IEnumerable<string> texts)
    {
        KeyValuePair<string, int>[] counts = [.. texts.CountBy(text => text).OrderByDescending(entry => entry.Value)];
        return missing switch
        {
            Design.Checks.Missing.Forces =>
                "lack forces. Give an areaLoad in the project file for an estimate, or fill in the table that 'timberfire init MODEL' writes and pass it with --forces.",
            Design.Checks.Missing.Support =>
                $"have no sure load path: {Display.Clipped(counts[0].Key, 260)}{More(counts)}",
            Design.Checks.Missing.Material =>
                "lack a strength class. Map their materials in the project file that 'timberfire init MODEL' writes, and pass it with --project.",
            _ => $"cannot be checked in full: {Display.Clipped(counts[0].Key, 260)}{More(counts)}",
        };

        static string More(KeyValuePair<string, int>[] counts) =>
            counts.Length > 1 ? Invariant($" (And {counts.Length - 1} more reasons of this kind.)") : "";
    }
}
