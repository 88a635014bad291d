using TimberFire.Simulation.Heat;

namespace TimberFire.Simulation.Strength;

/// <summary>
/// A value for each frame of a history, made in order and only when asked for. Safe for several threads.
/// </summary>
internal sealed class TimeSeries<T>(TemperatureHistory history, Func<ushort[], T> next)
{
    private readonly T[] values = new T[TemperatureHistory.Times.Count];
    private readonly Lock gate = new();
    private volatile int count;

    public T this[int frame] => frame < count ? values[frame] : Extend(frame);

    private T Extend(int frame)
    {
        lock (gate)
        {
            for (; count <= frame; count++)
            {
                values[count] = next(history.Frame(count));
            }

            return values[frame];
        }
    }
}
