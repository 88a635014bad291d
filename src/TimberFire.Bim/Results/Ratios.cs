namespace TimberFire.Bim.Results;

public static class Ratios
{
    /// <summary>A utilization to some decimals. One above 1 never rounds down to 1.</summary>
    public static double Rounded(double utilization, int decimals) =>
        Math.Round(utilization > 1 + 1e-9 ? Math.Max(utilization, 1 + Math.Pow(10, -decimals)) : utilization, decimals);

    /// <summary>As the checked IFC holds it.</summary>
    internal static double? AsProperty(double? utilization) => utilization is double value ? Rounded(value, 4) : null;
}
