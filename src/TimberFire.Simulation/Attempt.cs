using System.Diagnostics.CodeAnalysis;
using TimberFire.Messages;

namespace TimberFire.Simulation;

/// <summary>What was asked for or, where no model covers the case, the reason why there is none.</summary>
public sealed class Attempt<T>
    where T : class
{
    private Attempt(T? value, Message? obstacle) => (Value, Obstacle) = (value, obstacle);

    public T? Value { get; }

    public Message? Obstacle { get; }

    [MemberNotNullWhen(true, nameof(Value))]
    [MemberNotNullWhen(false, nameof(Obstacle))]
    public bool Succeeded => Obstacle is null;

    public static implicit operator Attempt<T>(T value) => new(value, null);

    public static implicit operator Attempt<T>(Message obstacle) => new(null, obstacle);

    /// <summary>Takes the next step, unless this one met an obstacle.</summary>
    internal Attempt<TNext> Then<TNext>(Func<T, Attempt<TNext>> next)
        where TNext : class => Succeeded ? next(Value) : Obstacle;

    /// <summary>For the released methods, which throw where there is an obstacle.</summary>
    internal T OrThrow() => Succeeded ? Value : throw new NotSupportedException($"{Obstacle}");
}

internal static class Attempt
{
    /// <summary>The result for each item, or the first obstacle.</summary>
    public static Attempt<T[]> Each<TItem, T>(IEnumerable<TItem> items, Func<TItem, Attempt<T>> step)
        where T : class
    {
        List<T> results = [];
        foreach (Attempt<T> attempt in items.Select(step))
        {
            if (!attempt.Succeeded)
            {
                return attempt.Obstacle;
            }

            results.Add(attempt.Value);
        }

        return results.ToArray();
    }
}
