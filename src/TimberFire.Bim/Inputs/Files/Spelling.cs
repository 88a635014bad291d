using TimberFire.Messages;

namespace TimberFire.Bim.Inputs;

/// <summary>Finds what a misspelt key or name was meant to be.</summary>
internal static class Spelling
{
    /// <summary>How many of a model's names to compare; more would make a warning slower than the check.</summary>
    public const int MostChoices = 5000;

    /// <summary>Letters compared. Few names are longer, and a text pasted by mistake must not take long.</summary>
    private const int LongestWord = 60;

    /// <summary>Edits that even a short word may need, since two swapped letters count as two.</summary>
    private const int EditsAlwaysAllowed = 2;

    /// <summary>A longer word may need one edit for so many letters; beyond half, it is another word.</summary>
    private const int LettersPerEdit = 2;

    /// <summary>" Did you mean 'x'?" for the nearest of the choices; null if none is near.</summary>
    public static Message? Suggest(string word, IEnumerable<string> choices) =>
        Nearest(word, choices) is string nearest ? FileMessages.DidYouMean(nearest) : null;

    /// <summary>Null if none is near.</summary>
    public static string? Nearest(string word, IEnumerable<string> choices)
    {
        string lower = word[..Math.Min(word.Length, LongestWord)].ToLowerInvariant();
        (string? nearest, int edits) = choices
            .Select(choice => (Choice: choice, Edits: EditDistance(lower, choice.ToLowerInvariant())))
            .DefaultIfEmpty()
            .MinBy(entry => entry.Edits);
        return edits <= Math.Max(EditsAlwaysAllowed, lower.Length / LettersPerEdit) ? nearest : null;
    }

    // Levenshtein's, keeping one row of the table.
    private static int EditDistance(string a, string b)
    {
        int[] row = [.. Enumerable.Range(0, b.Length + 1)];
        for (int i = 1; i <= a.Length; i++)
        {
            int diagonal = row[0]++;
            for (int j = 1; j <= b.Length; j++)
            {
                int byReplacing = diagonal + (a[i - 1] == b[j - 1] ? 0 : 1);
                int byAddingOrDropping = Math.Min(row[j], row[j - 1]) + 1;
                diagonal = row[j];
                row[j] = Math.Min(byAddingOrDropping, byReplacing);
            }
        }

        return row[^1];
    }
}
