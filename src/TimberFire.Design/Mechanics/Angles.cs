namespace TimberFire.Design.Mechanics;

/// <summary>Angles between a force and the grain, in degrees.</summary>
public static class Angles
{
    /// <summary>Any angle folded into 0 to 90 degrees.</summary>
    public static double Acute(double angle) => Math.Abs(Math.IEEERemainder(angle, 180));
}
