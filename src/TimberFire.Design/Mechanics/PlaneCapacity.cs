using TimberFire.Design.Checks;
using TimberFire.Design.Connections;

namespace TimberFire.Design.Mechanics;

/// <summary>Where a shear plane lies in its stack of layers.</summary>
internal enum PlaneKind
{
    Single,

    /// <summary>Beside an outer layer, with another plane on the far side of the next.</summary>
    Outer,

    /// <summary>Between two layers that each serve another plane as well.</summary>
    Inner,
}

/// <summary>A layer beside a shear plane, with its embedment strength; NaN for steel.</summary>
internal readonly record struct PlaneSide(Layer Layer, double Embedment)
{
    public double Thickness => Layer.Thickness;

    public bool IsSteel => Layer is SteelLayer;

    /// <summary>A hole of 1.1 d or more does not clamp the fastener, however thick the plate (8.2.3(1)).</summary>
    public bool Clamps(double diameter) =>
        !(Layer is SteelLayer plate && plate.Hole >= (1.1 * diameter) - Rounding.AtLimit);
}

/// <summary>
/// F_v,Rk of one fastener and one shear plane: the least mode or, for a plate between thin and thick, a blend of two
/// (8.2.3(1)).
/// </summary>
/// <param name="ThickShare">0 for a thin plate or none, 1 for a thick plate.</param>
internal sealed record PlaneCapacity(YieldMode[] ThinModes, YieldMode[] ThickModes, double ThickShare)
{
    public YieldMode Thin => Least(ThinModes);

    public YieldMode Thick => Least(ThickModes);

    public YieldMode[] Modes => ThickShare is > 0 and < 1 ? [.. ThinModes, .. ThickModes] : ThinModes;

    public double Value => Thin.Capacity + (ThickShare * (Thick.Capacity - Thin.Capacity));

    public string Letter => ThickShare < 0.5 ? Thin.Letter : Thick.Letter;

    /// <summary>The capacity in a mode that the rule leaves out.</summary>
    public double LeftOut { get; init; } = double.PositiveInfinity;

    public static PlaneCapacity Of(params YieldMode[] modes) => new(modes, modes, 0);

    public static PlaneCapacity Between(YieldMode[] thin, YieldMode[] thick, double plateThickness, double diameter)
    {
        double share = (2 * plateThickness / diameter) - 1;
        return share <= 0 ? Of(thin)
            : share >= 1 ? new(thick, thick, 1)
            : new(thin, thick, share);
    }

    /// <summary>With only the modes in which the fastener stays straight, or only the others.</summary>
    public PlaneCapacity Among(bool embedment) =>
        With(modes => Array.FindAll(modes, mode => mode.IsEmbedment == embedment) is [_, ..] some ? some : modes);

    public PlaneCapacity Times(double factor) =>
        With(modes => Array.ConvertAll(modes, mode => mode with { Capacity = factor * mode.Capacity }));

    private static YieldMode Least(YieldMode[] modes)
    {
        YieldMode least = modes[0];
        foreach (YieldMode mode in modes)
        {
            least = mode.Capacity < least.Capacity ? mode : least;
        }

        return least;
    }

    private PlaneCapacity With(Func<YieldMode[], YieldMode[]> change) =>
        this with
        {
            ThinModes = change(ThinModes),
            ThickModes = change(ThickModes),
        };
}
