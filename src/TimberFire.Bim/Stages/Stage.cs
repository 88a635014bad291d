namespace TimberFire.Bim.Stages;

/// <summary>The last value of one step of a check. It is computed again only for an input that is not equal to the last.</summary>
internal sealed class Stage<TInput, TValue>
{
    private (TInput Input, TValue Value)? last;

    /// <param name="compute">Must be static, so that it can read nothing but the input.</param>
    public TValue For(TInput input, Workers workers, Func<TInput, Workers, TValue> compute)
    {
        if (last is not { } kept || !EqualityComparer<TInput>.Default.Equals(kept.Input, input))
        {
            kept = (input, compute(input, workers));
            last = kept;
        }

        return kept.Value;
    }
}
