namespace TimberFire.Design.Members;

/// <summary>A rectangular or round cross-section, in mm.</summary>
public readonly record struct Section
{
    private Section(double width, double depth, bool isRound) => (Width, Depth, IsRound) = (width, depth, isRound);

    /// <summary>Along y.</summary>
    public double Width { get; }

    /// <summary>Along z.</summary>
    public double Depth { get; }

    public bool IsRound { get; }

    public double Area => Width * Depth * (IsRound ? Math.PI / 4 : 1);

    public double ModulusY => Area * Depth / (IsRound ? 8 : 6);

    public double ModulusZ => Area * Width / (IsRound ? 8 : 6);

    public double GyrationRadiusY => Depth / (IsRound ? 4 : Math.Sqrt(12));

    public double GyrationRadiusZ => Width / (IsRound ? 4 : Math.Sqrt(12));

    /// <summary>The torque over the highest shear stress that it causes.</summary>
    internal double TorsionModulus =>
        IsRound ? 2 * ModulusY : LongSide * ShortSide * ShortSide / (3 + (1.8 * ShortSide / LongSide));

    /// <summary>The highest shear stress over the mean one.</summary>
    internal double ShearPeak => IsRound ? 4.0 / 3 : 1.5;

    internal double LongSide => Math.Max(Width, Depth);

    internal double ShortSide => Math.Min(Width, Depth);

    public static Section Rectangle(double width, double depth) => new(width, depth, false);

    public static Section Round(double diameter) => new(diameter, diameter, true);
}
