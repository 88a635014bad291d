using TimberFire.Ifc.Geometry;

namespace TimberFire.Bim.Recognition;

/// <summary>The shank of one fastener, or a prism that may be one.</summary>
/// <param name="Widest">The diameter of its head, nut or washer, or its own if it has none.</param>
/// <param name="IsRound">False for a bar of square section, which only stands for a fastener.</param>
internal readonly record struct Shank(
    Vec3 Start,
    Vec3 Axis,
    double Length,
    double Diameter,
    double Widest,
    bool IsRound
)
{
    /// <summary>In diameters. A bolt's head is at least 1.5 across; the hole drawn around a shank is less.</summary>
    public const double NarrowestHead = 1.35;

    /// <summary>Axes within 8° are one: a short nut's is rough, and one group may be placed carelessly.</summary>
    public const double SameAxisCosine = 0.99;

    public Vec3 End => Start + (Axis * Length);

    public Box Bounds => Box.Around([Start, End]).Grown(Diameter / 2);

    public static Shank Cylinder(Vec3 start, Vec3 end, double diameter) =>
        new(start, (end - start).Unit, (end - start).Length, diameter, diameter, IsRound: true);

    public double DistanceFromAxis(Vec3 point) => (point - Start).Across(Axis).Length;
}
