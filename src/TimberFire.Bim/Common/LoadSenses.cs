using TimberFire.Design.Actions;
using TimberFire.Design.Connections;

namespace TimberFire.Bim;

/// <summary>
/// Programs differ in the sign of shear and moment, so a connection is checked with each in both senses.
/// </summary>
internal static class LoadSenses
{
    public static double[] Of(double value) => value == 0 ? [0] : [value, -value];

    /// <summary>A force along a unit vector, with shear and moment in each of their senses.</summary>
    public static IEnumerable<ConnectionLoad> Both(
        Forces source,
        Point along,
        double axial,
        double shear,
        double moment,
        double? shearBeside
    )
    {
        foreach (double across in Of(shear))
        {
            double x = (axial * along.X) - (across * along.Y);
            double y = (axial * along.Y) + (across * along.X);
            foreach (double turn in Of(moment))
            {
                yield return new(source, x, y, turn) { ShearBeside = shearBeside };
            }
        }
    }
}
