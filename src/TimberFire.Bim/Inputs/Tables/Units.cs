namespace TimberFire.Bim.Inputs.Tables;

/// <summary>Factors from a unit as written to mm, N or N·mm; null where it is no unit of that kind.</summary>
internal static class Units
{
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

    public static double? Length(string unit) =>
        !unit.Contains('%') && Lengths.TryGetValue(CellWords.Letters(unit), out double factor) ? factor : null;

    public static double? Force(string unit) =>
        Forces.TryGetValue(CellWords.Letters(unit), out double factor) ? factor : null;

    /// <summary>A force and a length; feet and inches may also come first, as in ft·kip.</summary>
    public static double? Moment(string unit)
    {
        string letters = CellWords.Letters(unit);
        foreach ((string force, double newtons) in Forces)
        {
            foreach ((string length, double millimetres) in Lengths)
            {
                if (letters == force + length || (length is "ft" or "in" && letters == length + force))
                {
                    return newtons * millimetres;
                }
            }
        }

        return null;
    }
}
