namespace TimberFire.Bim.Results;

/// <summary>Characteristic loads, downward: forces in N, line loads in N/mm, area loads in N/mm².</summary>
public readonly record struct GravityLoad(double Permanent, double Imposed, double Snow)
{
    public double Total => Permanent + Imposed + Snow;

    public static GravityLoad operator +(GravityLoad a, GravityLoad b) =>
        new(a.Permanent + b.Permanent, a.Imposed + b.Imposed, a.Snow + b.Snow);

    public static GravityLoad operator *(GravityLoad a, double factor) =>
        new(a.Permanent * factor, a.Imposed * factor, a.Snow * factor);
}
