using System.Text;
using TimberFire.Design.Checks;
using TimberFire.Messages;
using TimberFire.Reports.Text;

namespace TimberFire.Reports.Writers;

/// <summary>Lines, wrapped paragraphs and aligned tables, for a terminal.</summary>
internal sealed class TextPage
{
    /// <summary>In characters. It leaves a margin in a terminal of 120 columns.</summary>
    public const int Width = 110;

    private const string Indent = "  ";

    private readonly StringBuilder text = new();

    public void Line(string line = "") => text.Append(Terminal.Safe(line).TrimEnd()).Append('\n');

    public void Line(Message line) => Line(line.English);

    public void Indented(Message line) => Line(Indent + line.English);

    public void Heading(string heading)
    {
        Line();
        Line(heading);
    }

    public void Heading(Message heading) => Heading(heading.English);

    /// <summary>Fills lines with items, none of which is broken.</summary>
    public void Flow(string lead, IEnumerable<string> items, string separator = " ")
    {
        string line = lead;
        bool isFirst = true;
        foreach (string item in items)
        {
            if (!isFirst && line.Length + separator.Length + item.Length > Width)
            {
                Line(line + separator);
                (line, isFirst) = (new(' ', lead.Length), true);
            }

            (line, isFirst) = (line + (isFirst ? "" : separator) + item, false);
        }

        Line(line);
    }

    public void Paragraph(string lead, string paragraph) => Flow(lead, paragraph.Split(' '));

    public void Paragraph(string lead, Message paragraph) => Paragraph(lead, paragraph.English);

    public void Equations(string lead, IEnumerable<Quantity> values) =>
        Flow(lead, values.Select(Display.Equation), ", ");

    public void Bullets(IEnumerable<string> items)
    {
        foreach (string item in items)
        {
            Paragraph($"{Indent}- ", item);
        }
    }

    /// <summary>Nothing where there are no items.</summary>
    public void List(string heading, IReadOnlyList<string> items)
    {
        if (items.Count > 0)
        {
            Heading(heading);
            Bullets(items);
        }
    }

    public void List(string heading, IEnumerable<Message> items) => List(heading, items.InEnglish());

    /// <summary>What was assumed, and why it does not pass.</summary>
    /// <param name="reasons">In place of the usual ones.</param>
    public void Remarks(Assessment outcome, IEnumerable<Message>? reasons = null)
    {
        List("Assumptions", outcome.AssumptionMessages);
        List(outcome.Status == Status.Fail ? "Why it fails" : "What is missing", reasons ?? Display.Reasons(outcome));
    }

    public void Result(Assessment outcome) => Heading(OutcomeMessages.Result(Display.Word(outcome.Status)));

    /// <param name="alignment">A letter for each column: l or r.</param>
    public void Table(string alignment, IReadOnlyList<string[]> rows)
    {
        int[] widths = [.. Enumerable.Range(0, alignment.Length).Select(column => rows.Max(row => row[column].Length))];
        foreach (string[] row in rows)
        {
            Line(Indent + string.Join("  ", row.Select(Padded)));
        }

        string Padded(string cell, int column) =>
            alignment[column] == 'r' ? cell.PadLeft(widths[column]) : cell.PadRight(widths[column]);
    }

    public override string ToString() => text.ToString();
}
