using Newtonsoft.Json.Linq;
using TimberFire.Design.Connections;
using TimberFire.Messages;
using static TimberFire.Bim.Inputs.JsonShape;

namespace TimberFire.Bim.Inputs;

/// <summary>The key "pattern" of a described connection, as positions along and across the grain.</summary>
internal static class DescribedPositions
{
    /// <summary>
    /// The sine of 30°, less a rounding error. Timbers that cross at a flatter angle keep a rectangular pattern, since
    /// their rows would be offset by about twice their spacing or more.
    /// </summary>
    private const double FlattestOffsetCrossing = 0.5 - 1e-9;

    /// <summary>mm. A smaller offset is the rounding error of a right angle, and is not reported.</summary>
    private const double LeastReportedOffset = 0.01;

    public static JsonShape Shape { get; } =
        Object(
            ("rows", Whole(1, 100).Means("Rows along the grain.")),
            ("perRow", Whole(1, 100)),
            ("a1", SharedKeys.Distance.Means("Spacing along the grain, mm.")),
            ("a2", SharedKeys.Distance.Means("Spacing across the grain, mm.")),
            ("a3", SharedKeys.Distance.Means("End distance, mm.")),
            ("a4", SharedKeys.Distance.Means("Edge distance, mm.")),
            (
                "positions",
                List(List(Number(-1e5, 1e5)))
                    .Means(
                        "[along, across] the grain for each fastener, in place of rows and spacings; "
                            + "the end lies toward +along."
                    )
            ),
            (
                "loadedEdge",
                Choice("near", "far")
                    .Means("Which edge a force across the grain points to. Default: the nearer, which is worse.")
            )
        );

    /// <param name="crossing">Degrees at which another timber crosses; zero if none does.</param>
    public static Point[] Read(JToken? pattern, double crossing, double diameter, List<Message> assumptions) =>
        pattern.Get("positions") is JToken list
            ? Listed(pattern, list)
            : InRows(pattern, crossing, diameter, assumptions);

    private static Point[] Listed(JToken? pattern, JToken list)
    {
        Point[] points = [.. list.Select(ReadPoint)];
        if (pattern.HasAny("rows", "perRow", "a1", "a2"))
        {
            throw new JsonFault(list, DescribedPatternMessages.PositionsAndRows);
        }

        return points.Length > 0 && points.Distinct().Count() == points.Length
            ? points
            : throw new JsonFault(list, DescribedPatternMessages.PositionsNotDistinct);
    }

    private static Point ReadPoint(JToken pair) =>
        pair.Count() == 2
            ? new((double)pair[0]!, (double)pair[1]!)
            : throw new JsonFault(pair, DescribedPatternMessages.NoPosition);

    private static Point[] InRows(JToken? pattern, double crossing, double diameter, List<Message> assumptions)
    {
        int rows = pattern.Whole("rows") ?? 1;
        int perRow = pattern.Whole("perRow") ?? 1;
        double a1 = perRow == 1 ? 0 : ReadSpacing(pattern!, "a1", diameter);
        double a2 = rows == 1 ? 0 : ReadSpacing(pattern!, "a2", diameter);

        // Where timbers cross, each has rows along its own grain, so the pattern is a parallelogram.
        (double sine, double cosine) = double.SinCosPi(crossing / 180);
        double offset = Math.Abs(sine) >= FlattestOffsetCrossing ? a2 * cosine / sine : 0;
        if (rows > 1 && Math.Abs(offset) > LeastReportedOffset)
        {
            assumptions.Add(DescribedPatternMessages.RowsOffset);
        }

        return [.. Enumerable.Range(0, rows).SelectMany(Row)];

        IEnumerable<Point> Row(int row) =>
            Enumerable.Range(0, perRow).Select(place => new Point((place * a1) + (row * offset), row * a2));
    }

    private static double ReadSpacing(JToken pattern, string key, double diameter)
    {
        double spacing = pattern.Number(key) ?? throw new JsonFault(pattern, JsonMessages.Missing(key));
        return spacing >= diameter ? spacing : throw new JsonFault(pattern[key]!, DescribedPatternMessages.Overlap);
    }
}
