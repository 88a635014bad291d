using System.Globalization;
using System.Text;

namespace TimberFire.Bim.Materials;

/// <summary>Finds the words of Vocabulary.txt in a name.</summary>
internal static class Vocabulary
{
    /// <summary>A capital starts a new word only after so many letters, so that BauBuche stays whole.</summary>
    private const int ShortestWordBeforeCapital = 4;

    private const string Accented = "àáâãäåçèéêëìíîïñòóôõöøùúûüý";
    private const string Unaccented = "aaaaaaceeeeiiiinoooooouuuuy";

    private static readonly char[] Digits = [.. "0123456789"];
    private static readonly (string Word, Words Kind)[] Entries = Load();
    private static readonly Memo<string, Words> OfWord = new(KindsOf);
    private static readonly Memo<string, Words> OfText = new(text =>
        Split(text).Aggregate(Words.None, (kinds, word) => kinds | OfWord[word])
    );
    private static readonly Memo<string, Words> OfWhole = new(text => OfWord[string.Concat(Split(text))]);

    /// <summary>
    /// The kinds of all the words in a text. A number at its end is no word, and would make each name differ.
    /// </summary>
    public static Words In(string text) => OfText[text.TrimEnd(Digits)];

    /// <summary>The kinds of a text taken as one word, without its blanks.</summary>
    public static Words Whole(string text) => OfWhole[text];

    // Runs of letters, also cut where a capital follows a small letter, as in TimberBeam.
    private static List<string> Split(string text)
    {
        List<string> words = [];
        StringBuilder word = new();
        char previous = ' ';
        foreach (char letter in text.Append(' ').Where(IsNoAccent))
        {
            bool startsWord =
                char.IsUpper(letter) && char.IsLower(previous) && word.Length >= ShortestWordBeforeCapital;
            if (word.Length > 0 && (!char.IsLetter(letter) || startsWord))
            {
                words.Add(word.ToString());
                word.Clear();
            }

            previous = letter;
            AppendPlain(word, char.ToLowerInvariant(letter));
        }

        return words;
    }

    private static bool IsNoAccent(char letter) => char.GetUnicodeCategory(letter) != UnicodeCategory.NonSpacingMark;

    private static void AppendPlain(StringBuilder word, char lower)
    {
        if (lower is 'ß' or 'æ')
        {
            word.Append(lower == 'ß' ? "ss" : "ae");
        }
        else if (char.IsLetter(lower))
        {
            word.Append(Accented.IndexOf(lower) is int at and >= 0 ? Unaccented[at] : lower);
        }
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
                .SelectMany(EntriesIn),
        ];
    }

    // As in "glulam: glulam* bsh".
    private static IEnumerable<(string, Words)> EntriesIn(string line)
    {
        string[] sides = line.Split(": ");
        Words kind = Enum.Parse<Words>(sides[0].Replace("-", "", StringComparison.Ordinal), ignoreCase: true);
        return sides[1].Split(' ').Select(word => (word, kind));
    }
}
