namespace TimberFire.Simulation.Heat;

/// <summary>
/// The temperature of every cell of a body at fixed times, called frames. A frame is computed when it is first asked
/// for, so the fire runs no longer than anyone looks. Safe for several threads.
/// </summary>
/// <param name="expose">Gives the body. A history that comes whole from the cache never needs it.</param>
internal sealed class TemperatureHistory(
    Grid grid,
    Func<Body> expose,
    double stepSeconds,
    int threads,
    CancellationToken cancellation
)
{
    /// <summary>Frames hold sixteenths of a degree.</summary>
    public const float Unit = 1f / 16;

    /// <summary>
    /// Kelvins by which a cell may overshoot, and the seconds below which a step is not worth trying.
    /// </summary>
    private const double Slack = 10,
        ShortestStep = 0.01;

    /// <summary>The fire's range is sampled as often as the finest resolution steps.</summary>
    private const double ScanSeconds = 5;

    /// <summary>The surface heats fastest in these minutes, so their steps are halved.</summary>
    private const double FirstMinutes = 2;

    /// <summary>A step that overshoots is cut by this much, so that few tries reach one that holds.</summary>
    private const double StepCut = 4;

    private readonly ushort[]?[] frames = new ushort[Times.Count][];
    private readonly Lazy<Body> body = new(expose);
    private readonly Lock gate = new();
    private HeatSolver? solver;
    private volatile bool isUnstable;

    /// <summary>The solver's, at the last frame.</summary>
    private float[]? state;
    private double scanned,
        coolest = double.MaxValue,
        hottest = double.MinValue;

    /// <summary>Minutes of each frame, closer together where the fire is young.</summary>
    public static IReadOnlyList<double> Times { get; } =
    [
        .. Every(0.5, 0, 10),
        .. Every(1, 10, 60),
        .. Every(2, 60, 120),
        .. Every(5, 120, 240),
        .. Every(10, 240, 360),
        360,
    ];

    public Grid Grid => grid;

    public Body Body => body.Value;

    /// <summary>How many frames exist so far.</summary>
    public int Count { get; private set; }

    /// <summary>The time steps that this object has computed.</summary>
    public int Steps { get; private set; }

    /// <summary>The frame at or before a time, and the share of the way to the next.</summary>
    public static (int Frame, double Share) Locate(double minutes)
    {
        int frame = 0;
        while (frame < Times.Count - 1 && Times[frame + 1] <= minutes + 1e-9)
        {
            frame++;
        }

        return (
            frame,
            frame == Times.Count - 1 || minutes <= Times[frame] + 1e-9
                ? 0
                : (minutes - Times[frame]) / (Times[frame + 1] - Times[frame])
        );
    }

    /// <summary>A value of the frames at any time. The next frame is touched only if it counts.</summary>
    public static double Interpolated(double minutes, Func<int, double> ofFrame)
    {
        (int frame, double share) = Locate(minutes);
        return share == 0 ? ofFrame(frame) : double.Lerp(ofFrame(frame), ofFrame(frame + 1), share);
    }

    /// <summary>
    /// Runs a calculation on the frames. They are computed on demand, deep inside loops that must stay fast, so a
    /// solver that breaks down unwinds those loops. Here that becomes a result.
    /// </summary>
    public Attempt<T> Try<T>(Func<Attempt<T>> calculate)
        where T : class
    {
        try
        {
            return calculate();
        }
        catch (NotSupportedException) when (isUnstable)
        {
            return HeatMessages.NoStableStep;
        }
    }

    /// <exception cref="NotSupportedException">The solver breaks down before that frame.</exception>
    public ushort[] Frame(int index) => Volatile.Read(ref frames[index]) ?? Compute(index);

    /// <summary>The frames so far, and the solver's state at the last.</summary>
    public (ushort[][] Frames, float[] State) Save()
    {
        lock (gate)
        {
            return ([.. frames.Take(Count).Select(frame => frame!)], [.. state ?? []]);
        }
    }

    /// <summary>Takes over what <see cref="Save"/> gave for the same body, before any frame is asked for.</summary>
    public void Restore(ushort[][] stored, float[] storedState)
    {
        stored.CopyTo(frames, 0);
        (Count, state) = (stored.Length, storedState);
    }

    private static IEnumerable<double> Every(double step, double from, double to) =>
        Enumerable.Range(0, (int)((to - from) / step)).Select(i => from + (i * step));

    private ushort[] Compute(int index)
    {
        lock (gate)
        {
            for (; Count <= index; Count++)
            {
                cancellation.ThrowIfCancellationRequested();
                Volatile.Write(ref frames[Count], Next());
            }

            return frames[index]!;
        }
    }

    // Heat flows only from hot to cold, so no cell can leave the range that the fire has had. If one does, the steps
    // were too long.
    private ushort[] Next()
    {
        (double from, double to) = (60 * Times[Math.Max(0, Count - 1)], 60 * Times[Count]);
        for (; scanned <= to; scanned += ScanSeconds)
        {
            foreach (
                double temperature in Body
                    .Exposures.Select(exposure => exposure(scanned).Temperature)
                    .Append(Body.InitialTemperature)
            )
            {
                (coolest, hottest) = (Math.Min(coolest, temperature), Math.Max(hottest, temperature));
            }
        }

        for (
            double step = Times[Count] <= FirstMinutes ? stepSeconds / 2 : stepSeconds;
            step >= ShortestStep;
            step /= StepCut
        )
        {
            solver ??= new(Body, threads);
            state ??= solver.State;
            solver.Restore(state, from);
            Steps += solver.AdvanceTo(to, step);
            if (solver.Snapshot(Unit, (float)(coolest - Slack), (float)(hottest + Slack)) is ushort[] frame)
            {
                solver.CopyState(state);
                return frame;
            }

            // Its scratch arrays may hold NaN.
            solver = null;
        }

        isUnstable = true;
        throw new NotSupportedException($"{HeatMessages.NoStableStep}");
    }
}
