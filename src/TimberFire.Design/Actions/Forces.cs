namespace TimberFire.Design.Actions;

/// <summary>Load-duration class (EN 1995-1-1 table 2.1).</summary>
public enum LoadDuration
{
    Permanent,
    LongTerm,
    MediumTerm,
    ShortTerm,
    Instantaneous,
}

public enum Situation
{
    Ambient,
    Fire,
}

/// <summary>
/// Design section forces of one combination, in N and N·mm. Tension is positive; x runs along the member,
/// z along its depth and y along its width, so <see cref="My"/> and <see cref="Vz"/> load the depth.
/// </summary>
public sealed record Forces
{
    public string Combination { get; init; } = "";

    public Situation Situation { get; init; }

    public LoadDuration Duration { get; init; } = LoadDuration.MediumTerm;

    /// <summary>Distance from the member's start in mm; null means everywhere.</summary>
    public double? Position { get; init; }

    public double N { get; init; }

    public double Vy { get; init; }

    public double Vz { get; init; }

    public double Mt { get; init; }

    public double My { get; init; }

    public double Mz { get; init; }

    public Forces Scaled(double factor) =>
        this with
        {
            N = N * factor,
            Vy = Vy * factor,
            Vz = Vz * factor,
            Mt = Mt * factor,
            My = My * factor,
            Mz = Mz * factor,
        };
}
