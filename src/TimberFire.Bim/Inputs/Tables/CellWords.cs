using TimberFire.Design.Actions;

namespace TimberFire.Bim.Inputs.Tables;

/// <summary>The words that a cell of the forces table may hold. Of two spellings, the first is offered.</summary>
internal static class CellWords
{
    public static readonly Dictionary<string, LoadDuration> Durations = new()
    {
        ["permanent"] = LoadDuration.Permanent,
        ["long"] = LoadDuration.LongTerm,
        ["longterm"] = LoadDuration.LongTerm,
        ["medium"] = LoadDuration.MediumTerm,
        ["mediumterm"] = LoadDuration.MediumTerm,
        ["short"] = LoadDuration.ShortTerm,
        ["shortterm"] = LoadDuration.ShortTerm,
        ["instantaneous"] = LoadDuration.Instantaneous,
    };

    public static readonly Dictionary<string, Situation> Situations = new()
    {
        ["ambient"] = Situation.Ambient,
        ["fire"] = Situation.Fire,
    };

    /// <summary>Lower-case letters and digits alone. A slash stays, so that kN/m is no moment.</summary>
    public static string Letters(string text) =>
        string.Concat(text.Where(c => char.IsLetterOrDigit(c) || c == '/')).ToLowerInvariant();

    /// <summary>It names a duration, a situation, a position or the sense of a force.</summary>
    public static bool BearsOnForces(string text)
    {
        string word = Letters(text);
        return Durations.ContainsKey(word)
            || Situations.ContainsKey(word)
            || word is "start" or "end" or "tension" or "compression";
    }
}
