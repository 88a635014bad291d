using TimberFire.Messages;

namespace TimberFire.Design.Checks;

/// <summary>What a value measures. Values are held in N, mm, MPa, kg/m³, minutes and degrees.</summary>
public enum Measure
{
    Number,
    Length,
    Area,
    SectionModulus,
    Force,
    Moment,
    Stress,
    Density,
    Time,
    Angle,
    CharringRate,
}

/// <summary>A named value that went into a check.</summary>
public readonly record struct Quantity(string Symbol, double Value, Measure Measure = Measure.Number)
{
    /// <summary>A string or a message, in one field, since checks hold very many quantities.</summary>
    private readonly object name = Symbol;

    internal Quantity(Message words, double value, Measure measure = Measure.Number)
        : this("", value, measure) => name = words;

    /// <summary>The code's symbol, or <see cref="SymbolMessage"/> in English.</summary>
    public string Symbol
    {
        get => name is Message words ? words.English : (string)name;
        init => name = value;
    }

    /// <summary>Null but for the few values that are named in words.</summary>
    public Message? SymbolMessage => name as Message;

    /// <summary>Compares the names in English, however they are held.</summary>
    public bool Equals(Quantity other) =>
        Symbol == other.Symbol && Value.Equals(other.Value) && Measure == other.Measure;

    public override int GetHashCode() => HashCode.Combine(Value, Measure);
}
