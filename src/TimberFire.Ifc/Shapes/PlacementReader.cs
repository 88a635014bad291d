using System.Collections.Concurrent;
using TimberFire.Ifc.Geometry;
using TimberFire.Ifc.Step;

namespace TimberFire.Ifc.Shapes;

/// <summary>Reads lengths, points, directions and coordinate systems. Lengths become millimetres here, once.</summary>
internal sealed class PlacementReader(double millimetres)
{
    /// <summary>
    /// A list that grew past 2 MB is let go, so that one huge mesh does not hold memory on its thread.
    /// </summary>
    private const int MostNumbersKept = 1 << 18;

    /// <summary>Shorter direction ratios are zero but for rounding.</summary>
    private const double LeastDirection = 1e-12;

    /// <summary>A million kilometres, in mm: only a damaged number is larger.</summary>
    private const double LargestSize = 1e12;

    /// <summary>The square of 1e13 of the file's units, far beyond any map coordinate.</summary>
    private const double FarthestSquared = 1e26;

    /// <summary>A millionth along each axis. Changes of unit scale far less, so a smaller map is flat.</summary>
    private const double LeastVolumeScale = 1e-18;

    /// <summary>An axis this near to x is x but for rounding, and the default first axis is then y.</summary>
    private const double AlongXCosine = 1 - 1e-12;

    /// <summary>Two axes at a smaller angle are parallel but for rounding, and give no frame.</summary>
    private const double LeastAxisSine = 1e-9;

    private readonly ConcurrentDictionary<int, Transform> parents = new();

    [ThreadStatic]
    private static List<double>? triples;

    /// <summary>
    /// The numbers of a plainly written list of triples, else null. They last until this thread asks again.
    /// </summary>
    public static List<double>? PlainTriples(Value list)
    {
        triples = triples is { Capacity: < MostNumbersKept } ? triples : [];
        return list.TryTriples(triples) ? triples : null;
    }

    public static Vec3? Direction(Value reference)
    {
        if (reference.OptionalEntity is not Entity direction)
        {
            return null;
        }

        Vec3 ratios = Triple(direction["DirectionRatios"], direction);
        return ratios.Length > LeastDirection ? ratios.Unit : throw direction.Broken(ShapeMessages.NoLength);
    }

    public double Length(Value value) => value.Number * millimetres;

    /// <summary>A length that must be above zero.</summary>
    public double Size(Entity entity, string attribute) =>
        Length(entity[attribute]) is double size and > 0 and < LargestSize
            ? size
            : throw entity.Broken(ShapeMessages.ImpossibleSize(attribute));

    public Vec3 Point(Entity point) => Triple(point["Coordinates"], point) * millimetres;

    public List<Vec3> PointList(Entity list, List<Vec3> points)
    {
        if (PlainTriples(list["CoordList"]) is List<double> numbers)
        {
            points.EnsureCapacity(points.Count + (numbers.Count / 3));
            for (int i = 0; i < numbers.Count; i += 3)
            {
                points.Add(new Vec3(numbers[i], numbers[i + 1], numbers[i + 2]) * millimetres);
            }

            return points;
        }

        foreach (Value coordinates in list["CoordList"])
        {
            points.Add(Triple(coordinates, list) * millimetres);
        }

        return points;
    }

    /// <summary>An IfcAxis2Placement, 2D or 3D; none is the identity.</summary>
    public Transform Axes(Value reference)
    {
        if (reference.OptionalEntity is not Entity placement)
        {
            return Transform.Identity;
        }

        Vec3 z = Direction(placement.Optional("Axis")) ?? Vec3.UnitZ;
        Vec3 x = FirstAxis(z, Direction(placement["RefDirection"]), placement);
        return new(x, z.Cross(x), z, Point(placement["Location"].Entity));
    }

    /// <summary>An IfcCartesianTransformationOperator, which may scale and mirror.</summary>
    public Transform Operator(Entity map)
    {
        Vec3 z = Direction(map.Optional("Axis3")) ?? Vec3.UnitZ;
        Vec3? second = Direction(map["Axis2"]);
        bool isFlat = map.Type.IndexOf("Axis3") < 0;
        Vec3 x = FirstAxis(z, Direction(map["Axis1"]) ?? (isFlat ? second?.Cross(z) : null), map);
        Vec3 y = z.Cross(x);
        y = second?.Dot(y) < 0 ? -y : y;
        double scale = map["Scale"].OptionalNumber ?? 1;
        Transform result = new(
            x * scale,
            y * (map.Optional("Scale2").OptionalNumber ?? scale),
            z * (isFlat ? 1 : map.Optional("Scale3").OptionalNumber ?? scale),
            Point(map["LocalOrigin"].Entity)
        );
        return Math.Abs(result.Determinant) > LeastVolumeScale ? result : throw map.Broken(ShapeMessages.ZeroScale);
    }

    /// <summary>An object's placement in the model, through all those that it is relative to.</summary>
    public Transform OfObject(Value reference, int depth = 0)
    {
        if (reference.OptionalEntity is not Entity placement)
        {
            return Transform.Identity;
        }

        if (depth > 0 && parents.TryGetValue(placement.Index, out Transform known))
        {
            return known;
        }

        placement.LimitDepth(depth);
        Transform own = Axes(placement["RelativePlacement"]);
        Transform result = OfObject(placement["PlacementRelTo"], depth + 1) * own;
        return depth > 0 ? parents[placement.Index] = result : result;
    }

    // IfcFirstProjAxis.
    private static Vec3 FirstAxis(Vec3 z, Vec3? given, Entity owner)
    {
        Vec3 x = (given ?? (Math.Abs(z.X) > AlongXCosine ? Vec3.UnitY : Vec3.UnitX)).Across(z);
        return x.Length > LeastAxisSine ? x.Unit : throw owner.Broken(ShapeMessages.ParallelAxes);
    }

    private static Vec3 Triple(Value list, Entity owner)
    {
        Span<double> numbers = [0, 0, 0];
        int count = 0;
        foreach (Value number in list)
        {
            numbers[count < 3 ? count++ : throw owner.Broken(ShapeMessages.TooManyCoordinates)] = number.Number;
        }

        Vec3 triple = new(numbers[0], numbers[1], numbers[2]);
        return count >= 2 && triple.Dot(triple) < FarthestSquared
            ? triple
            : throw owner.Broken(ShapeMessages.ImpossibleCoordinates);
    }
}
