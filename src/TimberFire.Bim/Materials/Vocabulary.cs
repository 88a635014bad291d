using System.Text;

namespace TimberFire.Bim.Materials;

[Flags]
internal enum Words
{
    None = 0,
    Glulam = 1,
    Timber = 2,
    TimberMaterial = 4,
    Panel = 8,
    Steel = 16,
    Concrete = 32,
    Other = 64,
    Bolt = 128,
    Dowel = 256,
    Screw = 512,
    Nail = 1024,
    Weld = 2048,
    Column = 4096,
    ClassProperty = 8192,
    MaterialProperty = 16384,
    Hardwood = 32768,
    Hardware = 65536,
    Staple = 1 << 17,
    Peg = 1 << 18,
    Rod = 1 << 19,
    Glued = 1 << 20,
    Frp = 1 << 21,
    Carbon = 1 << 22,
    Epoxy = 1 << 23,
    Beech = 1 << 24,
    Oak = 1 << 25,
    Plywood = 1 << 26,
    Osb = 1 << 27,
    Particleboard = 1 << 28,
    Hardboard = 1 << 29,
    Dvw = 1 << 30,
    Fastener = Bolt | Dowel | Screw | Nail | Staple | Peg,
}

/// <summary>Finds the words of Vocabulary.txt in a name.</summary>
internal static class Vocabulary
{
    private const string Accented = "àáâãäåçèéêëìíîïñòóôõöøùúûüý";
    private const string Unaccented = "aaaaaaceeeeiiiinoooooouuuuy";

    private static readonly char[] Digits = [.. "0123456789"];
    private static readonly (string Word, Words Kind)[] Entries = Load();
    private static readonly Memo<string, Words> OfWord = new(KindsOf);
    private static readonly Memo<string, Words> OfText = new(text =>
        Split(text).Aggregate(Words.None, (kinds, word) => kinds | OfWord[word])
    );
    private static readonly Memo<string, Words> OfWhole = new(text => OfWord[string.Concat(Split(text))]);

    /// <summary>The kinds of all the words in a text. A number at its end is no word, and would make each name differ.</summary>
    public static Words In(string text) => OfText[text.TrimEnd(Digits)];

    /// <summary>The kinds of a text taken as one word, without its blanks.</summary>
    public static Words Whole(string text) => OfWhole[text];

    // Runs of letters, also cut where a capital follows a small letter, as in TimberBeam.
    private static List<string> Split(string text)
    {
        List<string> words = [];
        StringBuilder word = new();
        char previous = ' ';
        foreach (
            char letter in text.Append(' ')
                .Where(c => char.GetUnicodeCategory(c) != System.Globalization.UnicodeCategory.NonSpacingMark)
        )
        {
            if (
                word.Length > 0
                && (!char.IsLetter(letter) || (char.IsUpper(letter) && char.IsLower(previous) && word.Length > 3))
            )
            {
                words.Add(word.ToString());
                word.Clear();
            }

            char lower = char.ToLowerInvariant(previous = letter);
            if (char.IsLetter(lower))
            {
                _ =
                    lower == 'ß' ? word.Append("ss")
                    : lower == 'æ' ? word.Append("ae")
                    : word.Append(Accented.IndexOf(lower) is int at and >= 0 ? Unaccented[at] : lower);
            }
        }

        return words;
    }

    private static Words KindsOf(string word) =>
        Entries.Aggregate(Words.None, (kinds, entry) => Fits(word, entry.Word) ? kinds | entry.Kind : kinds);

    private static bool Fits(ReadOnlySpan<char> word, ReadOnlySpan<char> pattern) =>
        pattern switch
        {
            ['*', .. var middle, '*'] => word.IndexOf(middle) >= 0,
            ['*', .. var end] => word.EndsWith(end),
            [.. var start, '*'] => word.StartsWith(start),
            _ => word.SequenceEqual(pattern),
        };

    private static (string, Words)[] Load()
    {
        using StreamReader reader = new(typeof(Vocabulary).Assembly.GetManifestResourceStream("Vocabulary.txt")!);
        return
        [
            .. reader
                .ReadToEnd()
                .Split('\n', StringSplitOptions.RemoveEmptyEntries | StringSplitOptions.TrimEntries)
                .Where(line => line[0] != '#')
                .Select(line => line.Split(": "))
                .SelectMany(line =>
                    line[1]
                        .Split(' ')
                        .Select(word =>
                            (
                                word,
                                Enum.Parse<Words>(line[0].Replace("-", "", StringComparison.Ordinal), ignoreCase: true)
                            )
                        )
                ),
        ];
    }
}
