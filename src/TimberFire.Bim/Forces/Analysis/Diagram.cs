using TimberFire.Ifc.Analysis;
using TimberFire.Ifc.Geometry;

namespace TimberFire.Bim.Loading.Analysis;

/// <summary>All that acts on a bar before a section, as a force and a moment at that section, in the model's axes.</summary>
internal readonly record struct Resultant(Vec3 Force, Vec3 Moment)
{
    public static Resultant operator +(Resultant a, Resultant b) => new(a.Force + b.Force, a.Moment + b.Moment);

    public static Resultant operator -(Resultant a, Resultant b) => a + (b * -1);

    public static Resultant operator *(Resultant a, double factor) => new(a.Force * factor, a.Moment * factor);
}

/// <summary>The section forces along a bar, by statics from its loads and the forces of its joints.</summary>
internal sealed class Diagram(AnalysisBar bar)
{
    private readonly List<(double At, Resultant Size, bool IsJoint)> points = [];
    private readonly List<LineAction> lines = [];

    /// <summary>Where it is known; null for everywhere.</summary>
    public IReadOnlyList<double>? KnownOnlyAt { get; set; }

    /// <summary>Where the forces jump.</summary>
    public IEnumerable<double> Jumps => points.Select(point => point.At);

    /// <summary>Where a line load starts or ends.</summary>
    public IEnumerable<double> Kinks => lines.SelectMany(line => new[] { line.From, line.To });

    public void Add(IEnumerable<ItemAction> actions)
    {
        foreach (ItemAction action in actions)
        {
            points.AddRange(action is PointAction point ? [(point.At, new(point.Force, point.Moment), false)] : []);
            lines.AddRange(action is LineAction line ? [line] : []);
        }
    }

    public void AddUniform(Vec3 load) =>
        lines.AddRange(load == default ? [] : [new LineAction(bar, 0, bar.Length, load, load)]);

    public void AddJoint(double at, Resultant size) => points.Add((at, size, true));

    public void Add(Diagram other, double factor)
    {
        points.AddRange(other.points.Select(point => point with { Size = point.Size * factor }));
        lines.AddRange(
            other.lines.Select(line => line with { AtFrom = line.AtFrom * factor, AtTo = line.AtTo * factor })
        );
        KnownOnlyAt = other.KnownOnlyAt is null
            ? KnownOnlyAt
            : [.. (KnownOnlyAt ?? other.KnownOnlyAt).Intersect(other.KnownOnlyAt)];
    }

    /// <param name="past">Whether a point load right there counts. The joint at the start always does.</param>
    public Resultant At(double x, bool past)
    {
        Vec3 force = default,
            moment = default,
            lever = default;
        foreach ((double at, Resultant size, bool isJoint) in points)
        {
            if (at < x || (at == x && (past || (isJoint && at == 0))))
            {
                (force, moment, lever) = (force + size.Force, moment + size.Moment, lever + (size.Force * (at - x)));
            }
        }

        foreach (LineAction line in lines)
        {
            double loaded = Math.Min(x, line.To) - line.From;
            if (loaded > 0)
            {
                Vec3 rise = (line.AtTo - line.AtFrom) * (loaded / (line.To - line.From)),
                    sum = (line.AtFrom + (rise / 2)) * loaded;
                force += sum;
                lever += (((line.AtFrom / 2) + (rise / 3)) * loaded * loaded) + (sum * (line.From - x));
            }
        }

        return new(force, moment + bar.Axes.X.Cross(lever));
    }
}
