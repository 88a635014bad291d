using TimberFire.Ifc.Geometry;

namespace TimberFire.Bim.Loading.Analysis;

/// <summary>
/// All that acts on a bar before a section, as a force and a moment at that section, in the model's axes.
/// </summary>
internal readonly record struct Resultant(Vec3 Force, Vec3 Moment)
{
    public static Resultant operator +(Resultant a, Resultant b) => new(a.Force + b.Force, a.Moment + b.Moment);

    public static Resultant operator -(Resultant a, Resultant b) => a + (b * -1);

    public static Resultant operator *(Resultant a, double factor) => new(a.Force * factor, a.Moment * factor);
}
