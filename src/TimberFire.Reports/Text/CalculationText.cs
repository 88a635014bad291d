using TimberFire.Bim.Results;
using TimberFire.Design.Actions;
using TimberFire.Design.Checks;
using TimberFire.Messages;
using TimberFire.Reports.Kinds;
using TimberFire.Reports.Presenters;
using TimberFire.Reports.Sheets;
using TimberFire.Reports.Writers;

namespace TimberFire.Reports.Text;

/// <summary>The calculation of one element, for an engineer to follow by hand.</summary>
public static class CalculationText
{
    /// <summary>In characters: room for a check's ratio and verdict at the end of its line.</summary>
    private const int VerdictWidth = 12;

    public static string Of(ElementResult element) => Of(ElementKinds.Known.Present(element));

    internal static string Of(Presenter shown)
    {
        Assessment outcome = shown.Element.Outcome;
        TextPage page = new();
        page.Line(shown.Title);
        page.Line(OutcomeMessages.ToEdition(outcome.Edition.TitleMessage));
        shown.WriteText(page);
        WriteChecks(page, CheckParts.Ambient(outcome));
        WriteSpacings(page, outcome);
        WriteChecks(page, CheckParts.InFire(outcome));
        WriteChecks(page, CheckParts.FireLimit(outcome));
        page.Remarks(outcome);
        page.List(
            OutcomeMessages.HoldsWithAny.English,
            outcome.Suggestions.Select(suggestion => Display.Advice(suggestion, outcome.Fire))
        );
        WriteResult(
            page,
            outcome,
            outcome.Governing is Check check ? OutcomeMessages.GoverningAt(check.Rule.Title, check.Utilization) : null
        );
        return page.ToString();
    }

    internal static void WriteResult(TextPage page, Assessment outcome, Message? governing)
    {
        page.Result(outcome);
        page.Indented(Message.Join("; ", OutcomeMessages.Utilization(outcome.Utilization), governing));
        page.Indented(Display.FireLine(outcome.Fire));
    }

    internal static void WriteChecks(TextPage page, SheetPart part)
    {
        if (part.Checks.Count > 0)
        {
            page.Heading(part.Title);
        }

        Forces? shown = null;
        foreach (Check check in part.Checks)
        {
            page.Line();
            if (check.Forces is Forces forces && forces != shown)
            {
                page.Flow("  Forces: ", Display.Describe(forces), ", ");
                shown = forces;
            }

            WriteCheck(page, check);
        }
    }

    private static string Verdict(Check check) => check.Holds ? "ok" : "FAILS";

    private static void WriteCheck(TextPage page, Check check)
    {
        string layer = check.Layer is int index ? $", layer {index + 1}" : "";
        string title = $"  {check.Rule.Title}{layer} ({check.Rule.Clause})".PadRight(TextPage.Width - VerdictWidth);
        page.Line($"{title} {Display.Ratio(check.Utilization), 5} {Verdict(check)}");
        page.Paragraph("    ", check.Rule.Formula);
        page.Equations("    ", check.Values);
        if (check is { Demand: Quantity demand, Resistance: Quantity resistance })
        {
            page.Line($"    {Display.Equation(demand)} {(check.Holds ? "≤" : ">")} {Display.Equation(resistance)}");
        }
    }

    private static void WriteSpacings(TextPage page, Assessment outcome)
    {
        Check[] spacings = [.. outcome.Checks.Where(check => check.Rule.Kind == CheckKind.Detailing)];
        if (spacings.Length > 0)
        {
            string clauses = string.Join("; ", spacings.Select(check => check.Rule.Clause).Distinct());
            page.Line();
            page.Paragraph("", $"Spacings in mm ({clauses})");
            page.Table(
                "lrrll",
                [
                    ["", "has", "needs", "", ""],
                    .. spacings.Select(Row),
                ]
            );
        }

        static string[] Row(Check check) =>
            [
                check.Rule.Title,
                Display.Number(check.Resistance!.Value.Value),
                Display.Number(check.Demand!.Value.Value),
                Verdict(check),
                check.Rule.Formula,
            ];
    }
}
