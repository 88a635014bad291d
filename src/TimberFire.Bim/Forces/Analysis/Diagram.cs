using TimberFire.Ifc.Analysis;
using TimberFire.Ifc.Geometry;

namespace TimberFire.Bim.Loading.Analysis;

/// <summary>The section forces along a bar, by statics from its loads and the forces of its joints.</summary>
internal sealed class Diagram(AnalysisBar bar, IReadOnlyList<double>? knownOnlyAt = null)
{
    private readonly List<PointForce> points = [];
    private readonly List<LineForce> lines = [];

    /// <summary>Where it is known; null for everywhere.</summary>
    public IReadOnlyList<double>? KnownOnlyAt { get; private set; } = knownOnlyAt;

    /// <summary>Where the forces jump.</summary>
    public IEnumerable<double> Jumps => points.Select(point => point.At);

    /// <summary>Where a line load starts or ends.</summary>
    public IEnumerable<double> Kinks => lines.SelectMany(line => new[] { line.From, line.To });

    public void Add(IEnumerable<ItemAction> actions)
    {
        foreach (ItemAction action in actions)
        {
            if (action is PointAction point)
            {
                points.Add(new(point.At, new(point.Force, point.Moment), IsJoint: false));
            }
            else if (action is LineAction line)
            {
                lines.Add(new(line.From, line.To, line.AtFrom, line.AtTo));
            }
        }
    }

    public void AddUniform(Vec3 load)
    {
        if (load != default)
        {
            lines.Add(new(0, bar.Length, load, load));
        }
    }

    public void AddJoint(double at, Resultant size) => points.Add(new(at, size, IsJoint: true));

    public void Add(Diagram other, double factor)
    {
        points.AddRange(other.points.Select(point => point with { Size = point.Size * factor }));
        lines.AddRange(
            other.lines.Select(line => line with { AtFrom = line.AtFrom * factor, AtTo = line.AtTo * factor })
        );
        if (other.KnownOnlyAt is not null)
        {
            KnownOnlyAt = [.. (KnownOnlyAt ?? other.KnownOnlyAt).Intersect(other.KnownOnlyAt)];
        }
    }

    /// <param name="past">Whether a point load right there counts. The joint at the start always does.</param>
    public Resultant At(double x, bool past)
    {
        Vec3 force = default;
        Vec3 moment = default;
        Vec3 forceTimesArm = default;
        foreach ((double at, Resultant size, bool isJoint) in points)
        {
            if (at < x || (at == x && (past || (isJoint && at == 0))))
            {
                force += size.Force;
                moment += size.Moment;
                forceTimesArm += size.Force * (at - x);
            }
        }

        foreach (LineForce line in lines)
        {
            double loaded = Math.Min(x, line.To) - line.From;
            if (loaded > 0)
            {
                Vec3 rise = (line.AtTo - line.AtFrom) * (loaded / (line.To - line.From));
                Vec3 sum = (line.AtFrom + (rise / 2)) * loaded;
                Vec3 aboutItsStart = ((line.AtFrom / 2) + (rise / 3)) * loaded * loaded;
                force += sum;
                forceTimesArm += aboutItsStart + (sum * (line.From - x));
            }
        }

        return new(force, moment + bar.Axes.X.Cross(forceTimesArm));
    }

    private readonly record struct PointForce(double At, Resultant Size, bool IsJoint);

    private readonly record struct LineForce(double From, double To, Vec3 AtFrom, Vec3 AtTo);
}
