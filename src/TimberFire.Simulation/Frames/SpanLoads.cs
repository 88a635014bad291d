namespace TimberFire.Simulation.Frames;

/// <summary>The loads along one beam, in its own axes, as Macaulay terms that integrate in closed form.</summary>
internal sealed class SpanLoads
{
    private static readonly double[] Factorials = [1, 1, 2, 6, 24, 120];

    private readonly List<(double At, int Order, Xyz Size)> terms = [];
    private readonly List<(double At, double Size)> torques = [];

    public static SpanLoads None { get; } = new();

    /// <summary>A moment as the step that it gives to EI v″ and EI w″.</summary>
    public static Xyz Couple(Xyz moment) => new(0, -moment.Z, moment.Y);

    public void AddPoint(double at, Xyz force, Xyz moment)
    {
        terms.Add((at, 0, force));
        if (moment != default)
        {
            terms.Add((at, -1, Couple(moment)));
            torques.Add((at, moment.X));
        }
    }

    public void AddLine(double from, double to, Xyz atFrom, Xyz atTo)
    {
        if (to <= from)
        {
            return;
        }

        terms.AddRange((from, 1, atFrom), (to, 1, atTo * -1));
        if (atFrom != atTo)
        {
            Xyz slope = (atTo - atFrom) * (1 / (to - from));
            terms.AddRange((from, 2, slope), (to, 2, slope * -1));
        }
    }

    /// <summary>Of the loads up to and at x: once gives their sum, twice their moment, four times EI w.</summary>
    public Xyz Integral(int times, double x)
    {
        Xyz sum = default;
        foreach ((double at, int order, Xyz size) in terms)
        {
            int power = times + order - 1;
            if (at <= x && power >= 0)
            {
                sum += size * (Power(x - at, power) / Factorials[power]);
            }
        }

        return sum;
    }

    public double Torque(int times, double x) =>
        torques.Count == 0
            ? 0
            : torques.Where(torque => torque.At <= x).Sum(torque => torque.Size * Power(x - torque.At, times - 1));

    private static double Power(double value, int power) => power == 0 ? 1 : value * Power(value, power - 1);
}
