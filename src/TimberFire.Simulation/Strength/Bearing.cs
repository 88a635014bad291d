using System.Runtime.CompilerServices;

namespace TimberFire.Simulation.Strength;

/// <summary>
/// One side of a shear plane at one moment: a fastener on timber whose embedment varies from slice to slice. It holds
/// the plastic work of each way in which the fastener can turn by one radian about a point, for unit strengths at room
/// temperature.
/// </summary>
internal sealed class Bearing
{
    /// <param name="slice">The thickness of each slice, in mm.</param>
    /// <param name="embedment">The share that is left in each slice, from the shear plane on.</param>
    /// <param name="moment">The share of the yield moment that is left at each edge of a slice.</param>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public Bearing(double slice, ReadOnlySpan<float> embedment, ReadOnlySpan<float> moment)
    {
        (Slice, Moment) = (slice, moment.ToArray());
        (Bent, Straight) = (new float[moment.Length], new float[moment.Length]);
        double force = 0,
            work = 0;
        for (int i = 0; i < embedment.Length; i++)
        {
            work += slice * (force + (embedment[i] * slice / 2));
            force += embedment[i] * slice;
            Bent[i + 1] = Straight[i + 1] = (float)work;
        }

        Length = force;
        (force, work) = (0, 0);
        for (int i = embedment.Length - 1; i >= 0; i--)
        {
            work += slice * (force + (embedment[i] * slice / 2));
            force += embedment[i] * slice;
            Straight[i] += (float)work;
        }
    }

    public double Slice { get; }

    /// <summary>mm of cold timber that would bear as much.</summary>
    public double Length { get; }

    /// <summary>For a hinge at each edge of a slice: only the timber before it is crushed.</summary>
    public float[] Bent { get; }

    /// <summary>
    /// For a straight fastener that turns about each edge: the timber is crushed on both sides of it.
    /// </summary>
    public float[] Straight { get; }

    public float[] Moment { get; }
}
