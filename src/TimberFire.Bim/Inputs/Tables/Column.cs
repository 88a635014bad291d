using System.Text.RegularExpressions;

namespace TimberFire.Bim.Inputs.Tables;

/// <summary>What a column of the forces table holds.</summary>
/// <param name="Unit">As written; null for the default of mm, kN or kN·m.</param>
internal sealed partial record Column(Field Field, string? Unit = null, int Sign = 1)
{
    /// <summary>Headers whose meaning is certain, as <see cref="CellWords.Letters"/> gives them.</summary>
    private static readonly Dictionary<string, Field> Names = new (Field Field, string[] Names)[]
    {
        (Field.Element, ["element", "member", "globalid", "guid", "ifcguid", "elementid"]),
        (Field.Combination, ["combination", "loadcombination", "combo", "comb"]),
        (Field.Situation, ["situation", "designsituation"]),
        (Field.Duration, ["duration", "loadduration"]),
        (Field.Position, ["position", "station"]),
        (Field.N, ["n", "ned", "nd", "nx", "nxed"]),
        (Field.Vy, ["vy", "vyed", "vyd"]),
        (Field.Vz, ["vz", "vzed", "vzd"]),
        (Field.Mt, ["mt", "mted", "mtd", "mtor"]),
        (Field.My, ["my", "myed", "myd"]),
        (Field.Mz, ["mz", "mzed", "mzd"]),
        (
            Field.Ignore,
            [
                "name",
                "note",
                "notes",
                "comment",
                "comments",
                "remark",
                "remarks",
                "description",
                "storey",
                "level",
                "section",
                "material",
                "strengthclass",
                "width",
                "depth",
                "length",
                "no",
                "nr",
                "row",
                "index",
                "id",
            ]
        ),
    }
        .SelectMany(group => group.Names.Select(name => (name, group.Field)))
        .ToDictionary();

    public bool IsForce => Field >= Field.N;

    /// <summary>To N, N·mm or mm, with its sign; null if the unit does not fit the field.</summary>
    public double? Factor => Sign * UnitFactor;

    private double? UnitFactor =>
        Field switch
        {
            Field.Position => Units.Length(Unit ?? "mm"),
            Field.N or Field.Vy or Field.Vz => Units.Force(Unit ?? "kN"),
            Field.Mt or Field.My or Field.Mz => Units.Moment(Unit ?? "kNm"),
            _ => 1,
        };

    /// <summary>Null unless the header's meaning is certain.</summary>
    public static Column? FromHeader(string header)
    {
        (string name, string? unit) = Split(header);
        bool hasSign = name.StartsWith('-') || name.EndsWith('-') || name.Contains('+');
        return !hasSign && Names.TryGetValue(CellWords.Letters(name), out Field field) ? new(field, unit) : null;
    }

    /// <summary>A meaning as the project file gives it: "-N", "My [Nm]", "ignore".</summary>
    public static Column? FromMapping(string meaning)
    {
        meaning = meaning.Trim();
        if (meaning.Equals("ignore", StringComparison.OrdinalIgnoreCase))
        {
            return new(Field.Ignore);
        }

        Column? column = FromHeader(meaning.TrimStart('-', '−'));
        if (meaning is ['-' or '−', ..])
        {
            column = column is { IsForce: true } ? column with { Sign = -1 } : null;
        }

        return column?.Factor is null ? null : column;
    }

    /// <summary>A header's name, and the unit in brackets or after a blank or slash.</summary>
    public static (string Name, string? Unit) Split(string header)
    {
        header = header.Trim();
        Match match = UnitInBrackets().Match(header);
        match = match.Success ? match : UnitAtEnd().Match(header);
        if (!match.Success)
        {
            return (header, null);
        }

        string unit = match.Groups["unit"].Value.Trim();
        return (match.Groups["name"].Value.Trim(), unit is "" or "-" ? null : unit);
    }

    [GeneratedRegex(@"^(?<name>[^\[(]*)[\[(](?<unit>[^\])]*)[\])]$", RegexOptions.Singleline)]
    private static partial Regex UnitInBrackets();

    [GeneratedRegex(
        @"^(?<name>.+?)[\s/_,]+(in\s+)?(?<unit>(kn|mn|n|kips?)([\s·.*-]?(mm|cm|m|ft))?|mm|cm|m|ft)$",
        RegexOptions.IgnoreCase | RegexOptions.CultureInvariant | RegexOptions.Singleline
    )]
    private static partial Regex UnitAtEnd();
}
