using TimberFire.Bim.Results;

namespace TimberFire.Reports.Presenters;

/// <summary>How the cells of a column are coloured.</summary>
internal enum Shading
{
    None,
    Utilization,
    Status,
}

/// <summary>A column of the workbook.</summary>
/// <param name="Width">In characters.</param>
/// <param name="Value">A text, a number or null.</param>
/// <param name="Format">A spreadsheet's number format.</param>
internal sealed record Column<T>(string Header, int Width, Func<T, object?> Value, string? Format = null)
{
    public Shading Shading { get; init; }

    public static Column<T> OfUtilization(string header, Func<T, double?> utilization) =>
        new(header, 12, row => utilization(row) is double ratio ? Ratios.Rounded(ratio, 4) : null, "0.00")
        {
            Shading = Shading.Utilization,
        };

    /// <summary>The same column for rows of another type.</summary>
    public Column<TRow> From<TRow>(Func<TRow, T> convert) =>
        new(Header, Width, row => Value(convert(row)), Format) { Shading = Shading };
}
