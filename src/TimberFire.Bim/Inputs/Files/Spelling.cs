using TimberFire.Messages;

namespace TimberFire.Bim.Inputs;

internal static class Spelling
{
    /// <summary>How many of a model's names are worth comparing; more would make a warning slower than the check.</summary>
    public const int MostChoices = 5000;

    /// <summary>" Did you mean 'x'?" for the nearest of the choices; null if none is near.</summary>
    public static Message? Suggest(string word, IEnumerable<string> choices) =>
        Nearest(word, choices) is string nearest ? FileMessages.DidYouMean(nearest) : null;

    /// <summary>Null if none is near.</summary>
    public static string? Nearest(string word, IEnumerable<string> choices)
    {
        string lower = word[..Math.Min(word.Length, 60)].ToLowerInvariant();
        (string? nearest, int distance) = choices
            .Select(choice => (choice, Distance(lower, choice.ToLowerInvariant())))
            .DefaultIfEmpty()
            .MinBy(entry => entry.Item2);
        return nearest is not null && distance <= Math.Max(2, lower.Length / 2) ? nearest : null;
    }

    // Levenshtein.
    private static int Distance(string a, string b)
    {
        int[] row = [.. Enumerable.Range(0, b.Length + 1)];
        for (int i = 1; i <= a.Length; i++)
        {
            int diagonal = row[0]++;
            for (int j = 1; j <= b.Length; j++)
            {
                (diagonal, row[j]) = (
                    row[j],
                    Math.Min(Math.Min(row[j], row[j - 1]) + 1, diagonal + (a[i - 1] == b[j - 1] ? 0 : 1))
                );
            }
        }

        return row[^1];
    }
}
