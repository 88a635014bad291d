namespace TimberFire.Bim.Stages;

/// <summary>
/// One step of a check, with its last value. It runs again only for an input that differs from the last.
/// </summary>
/// <param name="compute">Must read nothing but its input.</param>
internal sealed class Stage<TInput, TValue>(Func<TInput, Workers, TValue> compute)
{
    private (TInput Input, TValue Value)? last;

    public TValue For(TInput input, Workers workers)
    {
        if (last is not { } kept || !EqualityComparer<TInput>.Default.Equals(kept.Input, input))
        {
            kept = (input, compute(input, workers));
            last = kept;
        }

        return kept.Value;
    }
}
