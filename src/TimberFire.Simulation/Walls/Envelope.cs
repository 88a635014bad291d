using TimberFire.Design.Actions;
using TimberFire.Simulation.Frames;

namespace TimberFire.Simulation.Walls;

/// <summary>The range of a member's axial force and the largest size of each other force, which are checked as if they met in one section.</summary>
internal sealed record Envelope(double LeastN, double GreatestN, double Vy, double Vz, double My, double Mz)
{
    public static Envelope None { get; } = new(0, 0, 0, 0, 0, 0);

    public double Compression => Math.Max(0, -LeastN);

    public static Envelope Of(IEnumerable<SectionForces> sections)
    {
        SectionForces[] all = [.. sections.DefaultIfEmpty()];
        return new(
            Clean(all.Min(at => at.N), 1e-3),
            Clean(all.Max(at => at.N), 1e-3),
            Clean(all.Max(at => Math.Abs(at.Vy)), 1e-3),
            Clean(all.Max(at => Math.Abs(at.Vz)), 1e-3),
            Clean(all.Max(at => Math.Abs(at.My)), 1),
            Clean(all.Max(at => Math.Abs(at.Mz)), 1)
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

    public Forces[] Rows(string label, LoadDuration duration)
    {
        Forces row = new()
        {
            Combination = label,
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
