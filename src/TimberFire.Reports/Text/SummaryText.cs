using TimberFire.Bim.Results;
using TimberFire.Design.Checks;
using TimberFire.Design.Fire;
using static System.FormattableString;

namespace TimberFire.Reports.Text;

/// <summary>A whole model's results on one screen.</summary>
public static class SummaryText
{
    private const int WorstRows = 7;
    private const int KindRows = 14;

    public static string Of(ModelResult result)
    {
        Page page = new();
        page.Line($"{result.Model} ({result.Schema}), checked to {Design.Edition.Find(result.Code)!.Title}");
        page.Line();
        page.Table(
            "lrrrr",
            [
                ["", "found", "pass", "fail", "incomplete"],
                Counts("Members", result.Members),
                Counts("Connections", result.Connections),
            ]
        );
        if (result.Members.Count == 0)
        {
            page.Heading("No timber beams, columns or members were found.");
        }

        if (Omissions.Sources(result).ToList() is [_, ..] sources)
        {
            page.Line();
            sources.ForEach(line => page.Paragraph("  ", line));
        }

        bool hasWorst = WriteWorst(page, result);
        WriteSuggestions(page, result);
        WriteUnloaded(page, result, hasWorst ? 4 : KindRows);
        WriteNotes(page, "What is missing", Omissions.Missing(result));
        WriteNotes(page, "Left out", Omissions.LeftOut(result));
        return page.ToString();
    }

    private static string[] Counts(string label, IReadOnlyList<ElementResult> elements) =>
        [
            label,
            Display.Number(elements.Count),
            .. new[] { Status.Pass, Status.Fail, Status.Incomplete }.Select(status =>
                Display.Number(elements.Count(element => element.Outcome.Status == status))
            ),
        ];

    private static string Fire(FireOutcome fire) =>
        (fire.Resistance is double time ? Invariant($"{Math.Floor(time)} min") : "-")
        + (fire.Required is double required ? $" / {Display.Required(required)}" : "");

    private static bool WriteWorst(Page page, ModelResult result)
    {
        // Elements that are alike in all that is shown share a line.
        List<(ElementResult Element, Check Check, int Count)> worst =
        [
            .. result
                .Elements.Select(element => (Element: element, Check: element.Outcome.Governing!))
                .Where(entry => entry.Check is not null)
                .OrderByDescending(entry => entry.Check.Utilization)
                .Take(5000)
                .GroupBy(entry =>
                    (
                        Display.Kind(entry.Element),
                        entry.Check.Rule.Id,
                        Display.Ratio(entry.Check.Utilization),
                        entry.Element.Outcome.Status
                    )
                )
                .Take(WorstRows)
                .Select(alike => (alike.First().Element, alike.First().Check, alike.Count())),
        ];
        if (worst.Count > 0)
        {
            page.Line();
            page.Table(
                "lllrl",
                [
                    ["Worst elements", "", "governing check", "ratio", "fire"],
                    .. worst.Select(entry =>
                        new[]
                        {
                            Display.Clipped(entry.Element.Name, 32)
                                + (entry.Count > 1 ? Invariant($" +{entry.Count - 1} alike") : ""),
                            Display.Clipped(Display.Kind(entry.Element), 26),
                            entry.Check.Rule.Id,
                            Display.Ratio(entry.Check.Utilization),
                            $"{Fire(entry.Element.Outcome.Fire), -13} {(entry.Check.Holds ? "" : "FAILS")}",
                        }
                    ),
                ]
            );
        }

        return worst.Count > 0;
    }

    private static void WriteSuggestions(Page page, ModelResult result)
    {
        List<IGrouping<(string Kind, string Change), ElementResult>> changes =
        [
            .. result
                .Elements.Where(element => element.Outcome.Suggestions.Count > 0)
                .OrderByDescending(element => element.Outcome.Governing!.Utilization)
                .GroupBy(element => (Display.Kind(element), element.Outcome.Suggestions[0].Text)),
        ];
        if (changes.Count > 0)
        {
            page.Heading(
                changes.Count > WorstRows
                    ? Invariant($"What makes them hold ({changes.Count - WorstRows} more in the results)")
                    : "What makes them hold"
            );
            foreach (IGrouping<(string Kind, string Change), ElementResult> alike in changes.Take(WorstRows))
            {
                page.Paragraph(
                    $"  {Display.Clipped(alike.First().Name, 32)}{(alike.Count() > 1 ? Invariant($" +{alike.Count() - 1} alike") : "")}: ",
                    alike.Key.Change
                );
            }
        }
    }

    private static void WriteUnloaded(Page page, ModelResult result, int rows)
    {
        List<IGrouping<string, ElementResult>> kinds =
        [
            .. result
                .Elements.Where(element => element.ForceSource == ForceSource.None)
                .GroupBy(Display.Kind)
                .OrderBy(kind => kind.All(element => element.Outcome.Fire.Resistance is null))
                .ThenByDescending(kind => kind.Count()),
        ];
        if (kinds.Count == 0)
        {
            return;
        }

        page.Line();
        page.Table(
            "lrll",
            [
                ["Without forces", "count", "resistance", "fire, at an assumed load"],
                .. kinds
                    .Take(rows)
                    .Select(kind =>
                        new[]
                        {
                            Display.Clipped(kind.Key, 36),
                            Display.Number(kind.Count()),
                            Resistance(kind),
                            FireRange(kind),
                        }
                    ),
            ]
        );
        if (kinds.Count > rows)
        {
            page.Line(
                Invariant(
                    $"  and {kinds.Skip(rows).Sum(kind => kind.Count())} more of {kinds.Count - rows} other kinds"
                )
            );
        }
    }

    // The least of the kind, in the action that its fire rating presumes.
    private static string Resistance(IEnumerable<ElementResult> kind) =>
        kind.First() switch
        {
            MemberResult { Member.Role: Design.Members.MemberRole.Column } => AtLeast(
                "N_c,Rd",
                Measure.Force,
                kind.Min(element => ((MemberResult)element).Assessment.Resistances?.Compression)
            ),
            MemberResult => AtLeast(
                "M_y,Rd",
                Measure.Moment,
                kind.Min(element => ((MemberResult)element).Assessment.Resistances?.BendingY)
            ),
            _ => AtLeast(
                "F_Rd",
                Measure.Force,
                kind.Min(element => ((ConnectionResult)element).Assessment.Capacity?.GroupDesign)
            ),
        };

    private static string AtLeast(string symbol, Measure measure, double? value) =>
        value is double least ? $"{symbol} ≥ {Display.Amount(new(symbol, least, measure))}" : "-";

    private static string FireRange(IEnumerable<ElementResult> kind)
    {
        FireOutcome[] rated =
        [
            .. kind.Select(element => element.Outcome.Fire)
                .Where(fire => fire.Resistance is not null)
                .OrderBy(fire => fire.Resistance),
        ];
        return rated.Length == 0
            ? "-"
            : $"{Range(rated[0].Rating!, rated[^1].Rating!)} ({Range(Display.Number(Math.Floor(rated[0].Resistance!.Value)), Display.Number(Math.Floor(rated[^1].Resistance!.Value)))} min)";

        static string Range(string least, string most) => least == most ? least : $"{least} to {most}";
    }

    private static void WriteNotes(Page page, string heading, List<(int Count, string Text)> notes)
    {
        if (notes.Count > 0)
        {
            page.Heading(heading);
            notes.ForEach(note => page.Paragraph(Invariant($"  {note.Count, 5}  "), note.Text));
        }
    }
}
