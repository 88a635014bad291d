namespace TimberFire.Simulation.Studies;

/// <summary>Which level of each factor every run of an experiment takes, counted from zero.</summary>
public static class ExperimentDesigns
{
    // One column of two levels and seven of three.
    private const string L18 =
        "00000000 00111111 00222222 01001122 01112200 01220011 02010212 02121020 02202101 "
        + "10022110 10100221 10211002 11012021 11120102 11201210 12021201 12102012 12210120";

    /// <summary>Of Taguchi's orthogonal arrays, the smallest first, as in "L9".</summary>
    public static IReadOnlyList<string> ArrayNames => [.. Arrays.Select(array => array.Name)];

    internal static IReadOnlyList<(string Name, int[][] Runs)> Arrays { get; } =
    [
        Linear(2, 2),
        Linear(2, 3),
        Linear(3, 2),
        Linear(2, 4),
        ("L18", [.. L18.Split(' ').Select(run => run.Select(digit => digit - '0').ToArray())]),
        Linear(5, 2),
        Linear(3, 3),
    ];

    /// <summary>Every combination; the last factor changes fastest.</summary>
    public static int[][] Factorial(IEnumerable<int> levels) =>
        levels.Aggregate(
            (int[][])
                [
                    [],
                ],
            (runs, count) =>
                [.. runs.SelectMany(run => Enumerable.Range(0, count).Select(level => (int[])[.. run, level]))]
        );

    /// <summary>
    /// Gives each factor an array's first free column with its number of levels; null if there is none.
    /// </summary>
    /// <param name="name">One of <see cref="ArrayNames"/>.</param>
    public static int[][]? Orthogonal(string name, IEnumerable<int> levels)
    {
        int[][] array = Arrays.FirstOrDefault(known => known.Name == name).Runs
            ?? throw new ArgumentException("No orthogonal array has this name.", nameof(name));
        List<int> taken = [];
        foreach (int count in levels)
        {
            taken.Add(
                Enumerable
                    .Range(0, array[0].Length)
                    .Except(taken)
                    .FirstOrDefault(column => array.Max(run => run[column]) == count - 1, -1)
            );
        }

        return taken.Contains(-1) ? null : [.. array.Select(run => taken.Select(column => run[column]).ToArray())];
    }

    // Each column is a sum of the run's digits modulo a prime. The digits themselves come first and then the longest
    // sums, so that few factors are confounded with as few interactions as can be.
    private static (string, int[][]) Linear(int prime, int digits)
    {
        int[][] runs = Factorial(Enumerable.Repeat(prime, digits));
        int[][] columns =
        [
            .. runs.Select(weights => weights.Reverse().ToArray())
                .Where(weights => weights.LastOrDefault(weight => weight != 0) == 1)
                .OrderByDescending(weights =>
                    weights.Count(weight => weight != 0) is int terms and > 1 ? terms : int.MaxValue
                ),
        ];
        return (
            FormattableString.Invariant($"L{runs.Length}"),
            [
                .. runs.Select(run =>
                    columns
                        .Select(weights => run.Zip(weights, (digit, weight) => digit * weight).Sum() % prime)
                        .ToArray()
                ),
            ]
        );
    }
}
