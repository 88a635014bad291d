using System.Globalization;

namespace TimberFire.Simulation.Stresses;

/// <summary>What CalculiX printed to its .dat file. Of fields that it printed more than once, the last stand.</summary>
internal sealed class DatFile
{
    /// <summary>In a brick.</summary>
    public const int IntegrationPoints = 8;

    private DatFile() { }

    /// <summary>The force along x on the pulled nodes after each increment, by the share of the slip.</summary>
    public List<(double Time, double Force)> Reactions { get; } = [];

    /// <summary>By node, from 1.</summary>
    public Dictionary<int, double[]> Displacements { get; } = [];

    /// <summary>xx, yy, zz, xy, xz and yz, by element and integration point, both from 1.</summary>
    public Dictionary<(int Element, int Point), double[]> Stresses { get; } = [];

    /// <summary>
    /// A line that is cut short or holds no finite numbers, as a stopped or broken run leaves it, is passed over.
    /// </summary>
    public static DatFile Read(IEnumerable<string> lines)
    {
        DatFile results = new();
        (string block, double time) = ("", 0);
        foreach (
            string[] words in lines
                .Select(line => line.Split(' ', StringSplitOptions.RemoveEmptyEntries))
                .Where(words => words.Length > 0)
        )
        {
            if (words is [string heading, .., "time", string stamp])
            {
                (block, time) = (heading, Number(stamp));
                continue;
            }

            double[] numbers = [.. words.Select(Number)];
            switch (double.IsFinite(numbers.Sum() + time) ? block : "", numbers.Length)
            {
                case ("total", 3):
                    results.Reactions.Add((time, numbers[0]));
                    break;
                case ("displacements", 4):
                    results.Displacements[(int)numbers[0]] = numbers[1..];
                    break;
                case ("stresses", 8):
                    results.Stresses[((int)numbers[0], (int)numbers[1])] = numbers[2..];
                    break;
            }
        }

        return results;
    }

    // Fortran drops the E from an exponent of three digits: 1.5-100.
    private static double Number(string word) =>
        double.TryParse(
            word is [.., >= '0' and <= '9', '-' or '+', _, _, _] ? word.Insert(word.Length - 4, "E") : word,
            NumberStyles.Float,
            CultureInfo.InvariantCulture,
            out double number
        )
            ? number
            : double.NaN;
}
