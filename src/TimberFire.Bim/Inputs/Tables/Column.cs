using System.Text.RegularExpressions;

namespace TimberFire.Bim.Inputs.Tables;

internal enum Field
{
    Ignore,
    Element,
    Combination,
    Situation,
    Duration,
    Position,
    N,
    Vy,
    Vz,
    Mt,
    My,
    Mz,
}

/// <summary>How the project file says to read the table.</summary>
internal sealed record TableFormat(IReadOnlyDictionary<string, Column> Columns, char? DecimalSign)
{
    public bool Equals(TableFormat? other) =>
        other is not null && DecimalSign == other.DecimalSign && Columns.SequenceEqual(other.Columns);

    public override int GetHashCode() => HashCode.Combine(DecimalSign, Columns.Count);
}

/// <summary>What a column of the forces table holds.</summary>
/// <param name="Unit">As written; null for the default of mm, kN or kN·m.</param>
internal sealed partial record Column(Field Field, string? Unit = null, int Sign = 1)
{
    private static readonly Dictionary<string, Field> Names = new (Field Field, string Names)[]
    {
        (Field.Element, "element member globalid guid ifcguid elementid"),
        (Field.Combination, "combination loadcombination combo comb"),
        (Field.Situation, "situation designsituation"),
        (Field.Duration, "duration loadduration"),
        (Field.Position, "position station"),
        (Field.N, "n ned nd nx nxed"),
        (Field.Vy, "vy vyed vyd"),
        (Field.Vz, "vz vzed vzd"),
        (Field.Mt, "mt mted mtd mtor"),
        (Field.My, "my myed myd"),
        (Field.Mz, "mz mzed mzd"),
        (
            Field.Ignore,
            "name note notes comment comments remark remarks description storey level section material strengthclass width depth length no nr row index id"
        ),
    }
        .SelectMany(group => group.Names.Split(' ').Select(name => (name, group.Field)))
        .ToDictionary();

    private static readonly Dictionary<string, double> Lengths = new()
    {
        ["mm"] = 1,
        ["cm"] = 10,
        ["m"] = 1e3,
        ["in"] = 25.4,
        ["ft"] = 304.8,
    };

    private static readonly Dictionary<string, double> Forces = new()
    {
        ["n"] = 1,
        ["dan"] = 10,
        ["kn"] = 1e3,
        ["mn"] = 1e6,
        ["lb"] = 4.4482216152605,
        ["lbf"] = 4.4482216152605,
        ["kip"] = 4448.2216152605,
        ["kips"] = 4448.2216152605,
    };

    public bool IsForce => Field >= Field.N;

    /// <summary>To N, N·mm or mm, with its sign; null if the unit does not fit the field.</summary>
    public double? Factor
    {
        get
        {
            string? unit = Unit is null ? null : Letters(Unit);
            return Sign
                * Field switch
                {
                    Field.Position => unit is null ? 1
                    : Lengths.TryGetValue(unit, out double length) && !Unit!.Contains('%') ? length
                    : null,
                    Field.N or Field.Vy or Field.Vz => unit is null ? 1e3
                    : Forces.TryGetValue(unit, out double force) ? force
                    : null,
                    Field.Mt or Field.My or Field.Mz => unit is null ? 1e6 : MomentUnit(unit),
                    _ => (double?)1,
                };
        }
    }

    /// <summary>Null unless the header's meaning is certain.</summary>
    public static Column? FromHeader(string header)
    {
        (string name, string? unit) = Split(header);
        return
            !name.StartsWith('-')
            && !name.EndsWith('-')
            && !name.Contains('+')
            && Names.TryGetValue(Letters(name), out Field field)
            ? new(field, unit)
            : null;
    }

    /// <summary>A meaning as the project file gives it: "-N", "My [Nm]", "ignore".</summary>
    public static Column? FromMapping(string meaning)
    {
        meaning = meaning.Trim();
        Column? column = meaning.Equals("ignore", StringComparison.OrdinalIgnoreCase)
            ? new(Field.Ignore)
            : FromHeader(meaning.TrimStart('-', '−'));
        column = meaning is ['-' or '−', ..]
            ? (column is { IsForce: true } ? column with { Sign = -1 } : null)
            : column;
        return column?.Factor is null ? null : column;
    }

    /// <summary>A header's name, and the unit in brackets or after a blank or slash.</summary>
    public static (string Name, string? Unit) Split(string header)
    {
        Match match = Bracketed().Match(header.Trim());
        match = match.Success ? match : Trailing().Match(header.Trim());
        return match.Success
            ? (
                match.Groups["name"].Value.Trim(),
                match.Groups["unit"].Value.Trim() is { Length: > 0 } unit and not "-" ? unit : null
            )
            : (header.Trim(), null);
    }

    /// <summary>Lower-case letters and digits alone. A slash stays, so that kN/m is no moment.</summary>
    public static string Letters(string text) =>
        string.Concat(text.Where(c => char.IsLetterOrDigit(c) || c == '/')).ToLowerInvariant();

    private static double? MomentUnit(string unit) =>
        Forces
            .SelectMany(force =>
                Lengths
                    .Where(length =>
                        unit == force.Key + length.Key || (length.Key is "ft" or "in" && unit == length.Key + force.Key)
                    )
                    .Select(length => (double?)(force.Value * length.Value))
            )
            .FirstOrDefault();

    [GeneratedRegex(@"^(?<name>[^\[(]*)[\[(](?<unit>[^\])]*)[\])]$", RegexOptions.Singleline)]
    private static partial Regex Bracketed();

    [GeneratedRegex(
        @"^(?<name>.+?)[\s/_,]+(in\s+)?(?<unit>(kn|mn|n|kips?)([\s·.*-]?(mm|cm|m|ft))?|mm|cm|m|ft)$",
        RegexOptions.IgnoreCase | RegexOptions.CultureInvariant | RegexOptions.Singleline
    )]
    private static partial Regex Trailing();
}
