using System.Globalization;

namespace TimberFire.Reports.Text;

/// <summary>Plain text for a terminal.</summary>
public static class Terminal
{
    /// <summary>A name from a model must not move the cursor, recolour the screen or turn the line round.</summary>
    public static string Safe(string text) =>
        string.Concat(
            text.Select(c =>
                char.GetUnicodeCategory(c)
                    is UnicodeCategory.Control
                        or UnicodeCategory.Format
                        or UnicodeCategory.LineSeparator
                        or UnicodeCategory.ParagraphSeparator
                    ? ' '
                    : c
            )
        );
}
