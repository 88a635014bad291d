using TimberFire.Design.Actions;
using TimberFire.Messages;
using TimberFire.Simulation.Frames;

namespace TimberFire.Simulation.Walls;

/// <summary>
/// The range of a member's axial force and the largest size of each other force, which are checked as if they met in
/// one section.
/// </summary>
internal sealed record Envelope(double LeastN, double GreatestN, double Vy, double Vz, double My, double Mz)
{
    /// <summary>
    /// N and N·mm. Less is the solver's rounding, which must not call up a check for tension or bending.
    /// </summary>
    private const double ForceNoise = 1e-3,
        MomentNoise = 1;

    public static Envelope None { get; } = new(0, 0, 0, 0, 0, 0);

    public double Compression => Math.Max(0, -LeastN);

    public static Envelope Of(IEnumerable<SectionForces> sections)
    {
        SectionForces[] all = [.. sections.DefaultIfEmpty()];
        return new(
            Clean(all.Min(at => at.N), ForceNoise),
            Clean(all.Max(at => at.N), ForceNoise),
            Clean(all.Max(at => Math.Abs(at.Vy)), ForceNoise),
            Clean(all.Max(at => Math.Abs(at.Vz)), ForceNoise),
            Clean(all.Max(at => Math.Abs(at.My)), MomentNoise),
            Clean(all.Max(at => Math.Abs(at.Mz)), MomentNoise)
        );

        static double Clean(double value, double noise) => Math.Abs(value) < noise ? 0 : value;
    }

    public Envelope Plus(Envelope other) =>
        new(
            LeastN + other.LeastN,
            GreatestN + other.GreatestN,
            Vy + other.Vy,
            Vz + other.Vz,
            My + other.My,
            Mz + other.Mz
        );

    public Envelope Times(double factor) =>
        new(LeastN * factor, GreatestN * factor, Vy * factor, Vz * factor, My * factor, Mz * factor);

    /// <summary>
    /// A wall has one combination, so the name of each row is that of its part. Such a name is plain text.
    /// </summary>
    public Forces[] Rows(Message part, LoadDuration duration)
    {
        Forces row = new()
        {
            Combination = $"{part}",
            Duration = duration,
            N = LeastN < 0 ? LeastN : GreatestN,
            Vy = Vy,
            Vz = Vz,
            My = My,
            Mz = Mz,
        };
        return LeastN < 0 && GreatestN > 0 ? [row, row with { N = GreatestN }] : [row];
    }
}
