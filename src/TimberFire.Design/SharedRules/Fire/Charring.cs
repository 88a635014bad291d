using TimberFire.Design.Fire;
using TimberFire.Design.Materials;
using TimberFire.Design.Members;

namespace TimberFire.Design.SharedRules.Fire;

/// <summary>Charring of bare and protected faces (EN 1995-1-2 3.4) and the reduced cross-section (4.2.2).</summary>
internal static class Charring
{
    /// <summary>d_0 in mm (eq. 4.1).</summary>
    private const double ZeroStrengthLayer = 7;

    /// <summary>The depth in mm from which char protects again (3.4.3.2).</summary>
    private const double ProtectiveChar = 25;

    /// <summary>
    /// β_n, table 3.1. Beech chars like softwood, and so does LVL under 480 kg/m³, which the table leaves out.
    /// </summary>
    public static double NotionalRate(StrengthClass timber) =>
        timber.Product switch
        {
            TimberProduct.Lvl => timber.Density >= 480 ? 0.7 : 0.8,
            _ when timber.IsHardwood => 0.7 - (0.15 * Math.Clamp((timber.Density - 290) / 160, 0, 1)),
            TimberProduct.Glulam => 0.7,
            _ => 0.8,
        };

    /// <summary>t_ch, eq. 3.10 to 3.13.</summary>
    public static double StartTime(Protection board) =>
        Math.Max(
            0,
            board.Type switch
            {
                BoardType.Wood or BoardType.Plywood => PanelTime(board, board.Thickness)
                    + PanelTime(board, board.InnerThickness),
                BoardType.RockFibre => 0.07
                    * (board.Thickness + board.InnerThickness - 20)
                    * Math.Sqrt(board.Density ?? 26),
                _ => (2.8 * (board.Thickness + (board.InnerThickness * (board.Type == BoardType.GypsumF ? 0.8 : 0.5))))
                    - (board.OpenJoints ? 23 : 14),
            }
        );

    /// <summary>d_ef of one face, eq. 4.1.</summary>
    public static double EffectiveDepth(double rate, Protection? board, double time)
    {
        if (board is null)
        {
            return (rate * time) + (Math.Min(time / 20, 1) * ZeroStrengthLayer);
        }

        double start = Math.Min(StartTime(board), board.FailureTime ?? double.MaxValue);
        bool outlastsStart = board.Type is BoardType.GypsumF or BoardType.RockFibre;
        double falls = outlastsStart ? board.FailureTime ?? start : start;
        double slowRate = InsulationFactor(board) * rate;

        // Eq. 3.8 and 3.9: twice the rate from the board's fall until a char layer protects again.
        double recovers = falls + Math.Max(0, (ProtectiveChar - ((falls - start) * slowRate)) / (2 * rate));
        if (falls == start)
        {
            recovers = Math.Min(recovers, 2 * falls);
        }

        double charred =
            (slowRate * Span(start, falls))
            + (2 * rate * Span(falls, recovers))
            + (rate * Span(recovers, double.MaxValue));
        return charred + (Math.Min(time / Math.Max(20, start), 1) * ZeroStrengthLayer);

        double Span(double from, double to) => Math.Max(0, Math.Min(time, to) - from);
    }

    /// <summary>What is left after a time; null once nothing is.</summary>
    public static Section? Residual(Section section, double rate, FireExposure fire, double time)
    {
        (double top, double bottom, double left, double right) = Losses(section, rate, fire, time);
        double width = section.Width - left - right;
        double depth = section.Depth - top - bottom;
        return !(width > 0 && depth > 0) ? null
            : section.IsRound ? Section.Round(width)
            : Section.Rectangle(width, depth);
    }

    /// <summary>
    /// d_ef of each face, or its char alone under the reduced properties method. A round section chars all round like
    /// its worst face.
    /// </summary>
    public static (double Top, double Bottom, double Left, double Right) Losses(
        Section section,
        double rate,
        FireExposure fire,
        double time
    )
    {
        double top = Loss(Faces.Top);
        double bottom = Loss(Faces.Bottom);
        double left = Loss(Faces.Left);
        double right = Loss(Faces.Right);
        double worst = Math.Max(Math.Max(top, bottom), Math.Max(left, right));
        return section.IsRound ? (worst, worst, worst, worst) : (top, bottom, left, right);

        double Loss(Faces face) =>
            ((fire.ExposedFaces ?? Faces.All) & face) == 0 ? 0
            : fire.ReducedProperties ? rate * time
            : EffectiveDepth(rate, fire.BoardOn(face), time);
    }

    // Table 3.1 with eq. 3.4 to 3.6.
    private static double PanelTime(Protection board, double thickness) =>
        thickness == 0
            ? 0
            : thickness
                / (
                    (board.Type == BoardType.Plywood ? 1.0 : 0.9)
                    * Math.Sqrt(450 / (board.Density ?? 450))
                    * Math.Sqrt(20 / Math.Min(thickness, 20))
                );

    // k_2: eq. 3.7 with the inner layer, and table 3.2.
    private static double InsulationFactor(Protection board) =>
        board.Type == BoardType.RockFibre
            ? 1 - (0.4 * Math.Clamp((board.Thickness + board.InnerThickness - 20) / 25, 0, 1))
            : 1 - (0.018 * Math.Min(board.InnerThickness > 0 ? board.InnerThickness : board.Thickness, 25));
}
