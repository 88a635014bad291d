using static System.FormattableString;

namespace TimberFire.Reports.Html;

/// <summary>Named shares of a whole, as bars that lie one above the other.</summary>
internal static class ShareBars
{
    private const double Width = Figure.SheetWidth,
        Left = 150,
        Right = 395,
        Bar = 12,
        Gap = 8;

    /// <summary>In characters: what fits left of the bars.</summary>
    private const int LongestName = 26;

    /// <param name="kinds">What the shares of a row stand for; one kind needs no legend.</param>
    public static Figure Draw(
        string title,
        string caption,
        IReadOnlyList<(string Name, double[] Shares)> rows,
        params string[] kinds
    )
    {
        double pitch = (Bar * Math.Max(1, kinds.Length)) + Gap,
            bottom = Gap + (rows.Count * pitch);
        Figure figure = new(title, caption, Width, bottom + (kinds.Length > 1 ? 22 : 2));
        foreach ((int row, (string name, double[] shares)) in rows.Index())
        {
            double top = Gap + (row * pitch);
            figure.Label(Display.Clipped(name, LongestName), Left - 8, top + ((pitch - Gap) / 2) + 4, "end");
            foreach ((int kind, double share) in shares.Index())
            {
                (double end, double y) = (double.Lerp(Left, Right, share), top + (kind * Bar));
                figure.Box(Left, y, end, y + Bar - 1, Chart.ColourAt(2 * kind));
                figure.Label(Invariant($"{100 * share:0.0} %"), end + 5, y + Bar - 2, "start", Figure.Soft);
            }
        }

        figure.Line([(Left, Gap / 2), (Left, bottom - (Gap / 2))], Figure.Soft);
        foreach ((int kind, string name) in kinds.Index().Where(_ => kinds.Length > 1))
        {
            double x = Left + (kind * 100);
            figure.Box(x, bottom + 4, x + Bar, bottom + 3 + Bar, Chart.ColourAt(2 * kind));
            figure.Label(name, x + Bar + 5, bottom + Bar + 2, "start");
        }

        return figure;
    }
}
