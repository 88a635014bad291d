using System.Text;
using TimberFire.Design.Checks;

namespace TimberFire.Reports.Text;

/// <summary>Lines, wrapped paragraphs and aligned tables.</summary>
internal sealed class Page
{
    public const int Width = 110;

    private readonly StringBuilder text = new();

    public void Line(string line = "") => text.Append(Terminal.Safe(line).TrimEnd()).Append('\n');

    public void Heading(string heading)
    {
        Line();
        Line(heading);
    }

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

    /// <summary>What was assumed, and why the element does not pass.</summary>
    public void Remarks(Assessment outcome)
    {
        List("Assumptions", outcome.Assumptions);
        List(outcome.Status == Status.Fail ? "Why it fails" : "What is missing", [.. Display.Reasons(outcome)]);
    }

    /// <summary>Nothing where there are no items.</summary>
    public void List(string heading, IReadOnlyList<string> items)
    {
        if (items.Count > 0)
        {
            Heading(heading);
            foreach (string item in items)
            {
                Paragraph("  - ", item);
            }
        }
    }

    /// <param name="alignment">A letter for each column: l or r.</param>
    public void Table(string alignment, IReadOnlyList<string[]> rows)
    {
        int[] widths = [.. Enumerable.Range(0, alignment.Length).Select(column => rows.Max(row => row[column].Length))];
        foreach (string[] row in rows)
        {
            Line(
                "  "
                    + string.Join(
                        "  ",
                        row.Select(
                            (cell, column) =>
                                alignment[column] == 'r' ? cell.PadLeft(widths[column]) : cell.PadRight(widths[column])
                        )
                    )
            );
        }
    }

    public override string ToString() => text.ToString();
}
