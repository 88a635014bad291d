namespace TimberFire.Reports;

/// <summary>A number in a message, to some significant digits. No format string rounds that way.</summary>
internal readonly record struct ShownNumber(double Value, int Digits = 4)
{
    public static implicit operator ShownNumber(double value) => new(value);

    public override string ToString() => Display.Number(Value, Digits);
}

/// <summary>A utilization in a message, as <see cref="Display.Ratio"/> shows it.</summary>
internal readonly record struct ShownRatio(double? Value)
{
    public static implicit operator ShownRatio(double? value) => new(value);

    public override string ToString() => Display.Ratio(Value);
}
