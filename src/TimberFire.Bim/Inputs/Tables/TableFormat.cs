namespace TimberFire.Bim.Inputs.Tables;

/// <summary>How the project file says to read the table.</summary>
internal sealed record TableFormat(IReadOnlyDictionary<string, Column> Columns, char? DecimalSign)
{
    /// <summary>What a header means, by the project file or else by its name; null if that is not certain.</summary>
    public Column? ColumnFor(string header)
    {
        (string name, string? unit) = Column.Split(header);
        Column? mapped = Columns.GetValueOrDefault(header) ?? Columns.GetValueOrDefault(name);
        return mapped is null ? Column.FromHeader(header) : mapped with { Unit = mapped.Unit ?? unit };
    }

    public bool Equals(TableFormat? other) =>
        other is not null && DecimalSign == other.DecimalSign && Columns.SequenceEqual(other.Columns);

    public override int GetHashCode() => HashCode.Combine(DecimalSign, Columns.Count);
}
