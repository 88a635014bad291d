using TimberFire.Ifc.Geometry;
using TimberFire.Ifc.Step;

namespace TimberFire.Ifc.Shapes;

/// <summary>Reads curves as chains of points.</summary>
internal sealed class CurveReader(PlacementReader placements, double radians)
{
    /// <summary>Keeps an arc of a whole number of steps from getting one more through rounding.</summary>
    private const double StepRounding = 1e-6;

    /// <summary>A smaller angle, in radians, is rounding: three points lie in line, or two trims coincide.</summary>
    private const double LeastAngle = 1e-9;

    /// <summary>No real angle or distance along a line is this large.</summary>
    private const double LargestParameter = 1e9;

    /// <summary>Points nearer than this, in mm, are one: the ends of two segments, rounded differently.</summary>
    private const double SamePoint = 1e-4;

    /// <summary>A closed curve, without its last point again.</summary>
    public Vec3[] Loop(Entity curve)
    {
        List<Vec3> points = Chain(curve);
        if (points.Count > 1 && (points[0] - points[^1]).Length < SamePoint)
        {
            points.RemoveAt(points.Count - 1);
        }

        return points.Count >= 3 ? [.. points] : throw curve.Broken(ShapeMessages.NoArea);
    }

    public List<Vec3> Chain(Entity curve)
    {
        List<Vec3> points = [];
        int budget = Limits.PartsPerElement;
        foreach (Vec3 point in Read(curve, 0, ref budget))
        {
            if (points.Count == 0 || (point - points[^1]).Length >= SamePoint)
            {
                points.Add(point);
            }
        }

        return points;
    }

    public static List<Vec3> Arc(Transform frame, double start, double sweep)
    {
        int steps = Math.Max(1, (int)Math.Ceiling((Math.Abs(sweep) / Math.Tau * Profile.CircleSides) - StepRounding));
        return
        [
            .. Enumerable
                .Range(0, steps + 1)
                .Select(i => start + (sweep * i / steps))
                .Select(angle => frame.Point(new(Math.Cos(angle), Math.Sin(angle), 0))),
        ];
    }

    private static double WithinOneTurn(double angle) => angle - (Math.Tau * Math.Floor(angle / Math.Tau));

    private static double AngleIn(Transform frame, Vec3 point) =>
        frame.LocalPoint(point) is Vec3 local ? Math.Atan2(local.Y, local.X) : 0;

    private static List<Vec3> ArcThrough(Vec3 first, Vec3 middle, Vec3 last)
    {
        Vec3 a = middle - first,
            b = last - first,
            normal = a.Cross(b);
        if (normal.Length < LeastAngle * a.Length * b.Length || normal.Length == 0)
        {
            return [first, last];
        }

        Vec3 centre =
            first + (((normal.Cross(a) * b.Dot(b)) + (b.Cross(normal) * a.Dot(a))) / (2 * normal.Dot(normal)));
        Transform frame = new(first - centre, normal.Unit.Cross(first - centre), normal.Unit, centre);
        return Arc(frame, 0, WithinOneTurn(AngleIn(frame, last)));
    }

    private List<Vec3> Read(Entity curve, int depth, ref int budget)
    {
        curve.LimitDepth(depth);
        if (--budget < 0)
        {
            throw curve.Refusal(ShapeMessages.TooManySegments);
        }

        switch (curve.TypeName)
        {
            case "IfcPolyline":
                return curve["Points"].Entities().ConvertAll(placements.Point);
            case "IfcIndexedPolyCurve":
                return Indexed(curve);
            case "IfcCircle" or "IfcEllipse":
                return Arc(Conic(curve), 0, Math.Tau);
            case "IfcTrimmedCurve":
                return Trimmed(curve);
            case "IfcCompositeCurve":
                List<Vec3> points = [];
                foreach (Entity segment in curve["Segments"].Entities())
                {
                    List<Vec3> part = Read(segment["ParentCurve"].Entity, depth + 1, ref budget);
                    points.AddRange(segment["SameSense"].IsFalse ? Enumerable.Reverse(part) : part);
                    budget -= part.Count / Profile.CircleSides;
                }

                return points;
            default:
                throw curve.Unsupported();
        }
    }

    // The frame in which the conic is the unit circle.
    private Transform Conic(Entity conic)
    {
        Transform axes = placements.Axes(conic["Position"]);
        bool isCircle = conic.TypeName == "IfcCircle";
        return axes with
        {
            X = axes.X * placements.Size(conic, isCircle ? "Radius" : "SemiAxis1"),
            Y = axes.Y * placements.Size(conic, isCircle ? "Radius" : "SemiAxis2"),
        };
    }

    private List<Vec3> Trimmed(Entity curve)
    {
        Entity basis = curve["BasisCurve"].Entity;
        (Vec3? Point, double Parameter) first = Trim(curve, "Trim1"),
            second = Trim(curve, "Trim2");
        if (basis.TypeName == "IfcLine")
        {
            Entity vector = basis["Dir"].Entity;
            Vec3 origin = placements.Point(basis["Pnt"].Entity),
                step =
                    (PlacementReader.Direction(vector["Orientation"]) ?? default)
                    * placements.Length(vector["Magnitude"]);
            return
            [
                first.Point ?? origin + (step * first.Parameter),
                second.Point ?? origin + (step * second.Parameter),
            ];
        }

        Transform frame = Conic(basis);
        double start = first.Point is Vec3 from ? AngleIn(frame, from) : first.Parameter * radians;
        double end = second.Point is Vec3 to ? AngleIn(frame, to) : second.Parameter * radians;
        int sense = curve["SenseAgreement"].IsFalse ? -1 : 1;
        double sweep = WithinOneTurn(sense * (end - start));
        return Arc(frame, start, sense * (sweep < LeastAngle ? Math.Tau : sweep));
    }

    // A point is preferred: exporters disagree on the unit of a parameter.
    private (Vec3? Point, double Parameter) Trim(Entity curve, string attribute)
    {
        double? parameter = null;
        foreach (Value trim in curve[attribute])
        {
            if (trim.IsReference)
            {
                return (placements.Point(trim.Entity), 0);
            }

            parameter = trim.Inner.Number;
        }

        return (
            null,
            parameter is > -LargestParameter and < LargestParameter
                ? parameter.Value
                : throw curve.Broken(ShapeMessages.NotTrimmed)
        );
    }

    private List<Vec3> Indexed(Entity curve)
    {
        List<Vec3> all = placements.PointList(curve["Points"].Entity, []),
            points = [];
        foreach (Value segment in curve["Segments"])
        {
            List<Vec3> corners = [];
            foreach (Value index in segment.Inner)
            {
                corners.Add(
                    index.Number >= 1 && index.Number <= all.Count
                        ? all[(int)index.Number - 1]
                        : throw curve.Broken(ShapeMessages.IndexPastPoints)
                );
            }

            points.AddRange(
                segment.TypeName == "IFCARCINDEX" && corners.Count == 3
                    ? ArcThrough(corners[0], corners[1], corners[2])
                    : corners
            );
        }

        return points.Count > 0 ? points : all;
    }
}
