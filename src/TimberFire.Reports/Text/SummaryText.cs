using TimberFire.Bim.Results;
using TimberFire.Design.Checks;
using TimberFire.Design.Fire;
using TimberFire.Messages;
using TimberFire.Reports.Kinds;
using TimberFire.Reports.Presenters;
using TimberFire.Reports.Writers;
using static System.FormattableString;

namespace TimberFire.Reports.Text;

/// <summary>A whole model's results on one screen.</summary>
public static class SummaryText
{
    /// <summary>Of the worst elements, and of their remedies: both then fit on a screen with the notes.</summary>
    private const int WorstRows = 7;

    /// <summary>Of elements without forces, where they have the screen to themselves.</summary>
    private const int UnloadedRows = 14;

    /// <summary>Of elements without forces, under a table of the worst.</summary>
    private const int FewUnloadedRows = 4;

    /// <summary>Only so many of the worst are grouped, which keeps the summary of a large model quick.</summary>
    private const int MostGrouped = 5000;

    // In characters, so that each table stays within the page's width.
    private const int NameWidth = 32,
        WorstDescriptionWidth = 26,
        UnloadedDescriptionWidth = 36;

    public static string Of(ModelResult result) => Of(result, ElementKinds.Known);

    internal static string Of(ModelResult result, ElementKinds kinds)
    {
        TextPage page = new();
        page.Line(
            SummaryMessages.ModelFacts(result.Model, result.Schema, Design.Edition.Find(result.Code)!.TitleMessage)
        );
        page.Line();
        page.Table(
            "lrrrr",
            [
                ["", "found", "pass", "fail", "incomplete"],
                .. kinds.Lists(result).Select(Counts),
            ]
        );
        if (result.Members.Count == 0)
        {
            page.Heading(SummaryMessages.NoMembers);
        }

        if (Omissions.Sources(result).ToList() is [_, ..] sources)
        {
            page.Line();
            sources.ForEach(line => page.Paragraph("  ", line));
        }

        Presenter[] elements = [.. result.Elements.Select(kinds.Present)];
        bool hasWorst = WriteWorst(page, elements);
        WriteRemedies(page, elements);
        WriteUnloaded(page, elements, hasWorst ? FewUnloadedRows : UnloadedRows);
        WriteNotes(page, "What is missing", Omissions.Missing(result));
        WriteNotes(page, "Left out", Omissions.LeftOut(result));
        return page.ToString();
    }

    private static string[] Counts(KindList list) =>
        [
            list.Kind.Heading,
            Display.Number(list.Elements.Count),
            .. Display.CountByStatus(list.Elements).Select(count => Display.Number(count)),
        ];

    private static string NameOf(IReadOnlyList<Presenter> alike) =>
        Display.Clipped(alike[0].Element.Name, NameWidth)
        + (alike.Count > 1 ? Invariant($" +{alike.Count - 1} alike") : "");

    private static bool WriteWorst(TextPage page, Presenter[] elements)
    {
        // Elements that are alike in all that is shown share a line.
        string[][] rows =
        [
            .. elements
                .Select(shown => (Shown: shown, Check: shown.Element.Outcome.Governing!))
                .Where(entry => entry.Check is not null)
                .OrderByDescending(entry => entry.Check.Utilization)
                .Take(MostGrouped)
                .GroupBy(
                    entry =>
                        (
                            entry.Shown.Description,
                            entry.Check.Rule.Id,
                            Display.Ratio(entry.Check.Utilization),
                            entry.Shown.Element.Outcome.Status
                        ),
                    entry => entry.Shown
                )
                .Take(WorstRows)
                .Select(alike => WorstRow([.. alike])),
        ];
        if (rows.Length > 0)
        {
            page.Line();
            page.Table(
                "lllrl",
                [
                    ["Worst elements", "", "governing check", "ratio", "fire"],
                    .. rows,
                ]
            );
        }

        return rows.Length > 0;
    }

    private static string[] WorstRow(Presenter[] alike)
    {
        Assessment outcome = alike[0].Element.Outcome;
        Check check = outcome.Governing!;
        string fire =
            (outcome.Fire.Resistance is double time ? Invariant($"{Math.Floor(time)} min") : "-")
            + (outcome.Fire.Required is double required ? $" / {Display.Required(required)}" : "");
        return
        [
            NameOf(alike),
            Display.Clipped(alike[0].Description, WorstDescriptionWidth),
            check.Rule.Id,
            Display.Ratio(check.Utilization),
            $"{fire, -13} {(check.Holds ? "" : "FAILS")}",
        ];
    }

    private static void WriteRemedies(TextPage page, Presenter[] elements)
    {
        List<IGrouping<(string Description, Message Change), Presenter>> remedies =
        [
            .. elements
                .Where(shown => shown.Element.Outcome.Suggestions.Count > 0)
                .OrderByDescending(shown => shown.Element.Outcome.Governing!.Utilization)
                .GroupBy(shown => (shown.Description, shown.Element.Outcome.Suggestions[0].Message)),
        ];
        if (remedies.Count == 0)
        {
            return;
        }

        int more = remedies.Count - WorstRows;
        page.Heading(more > 0 ? SummaryMessages.SomeRemedies(more) : SummaryMessages.Remedies);
        foreach (IGrouping<(string Description, Message Change), Presenter> alike in remedies.Take(WorstRows))
        {
            page.Paragraph($"  {NameOf([.. alike])}: ", alike.Key.Change);
        }
    }

    private static void WriteUnloaded(TextPage page, Presenter[] elements, int rows)
    {
        List<Presenter[]> groups =
        [
            .. elements
                .Where(shown => shown.Element.ForceSource == ForceSource.None)
                .GroupBy(shown => (shown.GetType(), shown.Description), (_, alike) => alike.ToArray())
                .OrderBy(alike => alike.All(shown => shown.Element.Outcome.Fire.Resistance is null))
                .ThenByDescending(alike => alike.Length),
        ];
        if (groups.Count == 0)
        {
            return;
        }

        page.Line();
        page.Table(
            "lrll",
            [
                ["Without forces", "count", "resistance", "fire, at an assumed load"],
                .. groups.Take(rows).Select(UnloadedRow),
            ]
        );
        if (groups.Count > rows)
        {
            page.Indented(
                SummaryMessages.OtherKinds(groups.Skip(rows).Sum(alike => alike.Length), groups.Count - rows)
            );
        }
    }

    private static string[] UnloadedRow(Presenter[] alike)
    {
        ElementResult[] elements = Array.ConvertAll(alike, shown => shown.Element);
        return
        [
            Display.Clipped(alike[0].Description, UnloadedDescriptionWidth),
            Display.Number(alike.Length),
            alike[0].LeastResistance(elements) is Quantity least ? $"{least.Symbol} ≥ {Display.Amount(least)}" : "-",
            FireRange(elements),
        ];
    }

    private static string FireRange(IEnumerable<ElementResult> alike)
    {
        FireOutcome[] rated =
        [
            .. alike
                .Select(element => element.Outcome.Fire)
                .Where(fire => fire.Resistance is not null)
                .OrderBy(fire => fire.Resistance),
        ];
        if (rated.Length == 0)
        {
            return "-";
        }

        string ratings = Range(fire => fire.Rating!);
        string minutes = Range(fire => Display.Number(Math.Floor(fire.Resistance!.Value)));
        return $"{ratings} ({minutes} min)";

        string Range(Func<FireOutcome, string> show) =>
            string.Join(" to ", new[] { show(rated[0]), show(rated[^1]) }.Distinct());
    }

    private static void WriteNotes(TextPage page, string heading, List<CountedNote> notes)
    {
        if (notes.Count > 0)
        {
            page.Heading(heading);
            notes.ForEach(note => page.Paragraph(Invariant($"  {note.Count, 5}  "), note.Words));
        }
    }
}
