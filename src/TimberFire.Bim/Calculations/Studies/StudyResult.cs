using TimberFire.Messages;
using TimberFire.Simulation.Studies;

namespace TimberFire.Bim.Studies;

/// <param name="Number">Null for a level that is no number.</param>
public sealed record StudyLevel(string Label, double? Number);

/// <param name="IsSeparate">The whole experiment is repeated, and analysed, at each of its levels.</param>
public sealed record StudyFactor(string Name, IReadOnlyList<StudyLevel> Levels, bool IsSeparate);

/// <param name="Where">The levels of the separate factors; empty if there are none.</param>
/// <param name="Factors">Those that the analysis counts.</param>
public sealed record StudyAnalysis(string Where, IReadOnlyList<StudyFactor> Factors, Anova Anova);

/// <summary>
/// Responses against one factor, with a curve for each level of another and a chart for each combination of the rest.
/// All are indices.
/// </summary>
public sealed record StudyChart(int X, int? Curves, IReadOnlyList<int> Responses);

/// <summary>A designed experiment and what came of it.</summary>
public sealed record StudyResult
{
    public required string Name { get; init; }

    /// <summary>The paths of the files that were read.</summary>
    public required IReadOnlyList<string> Inputs { get; init; }

    /// <summary>"factorial", or the name of an orthogonal array.</summary>
    public required string Design { get; init; }

    public required IReadOnlyList<StudyFactor> Factors { get; init; }

    public required IReadOnlyList<StudyResponse> Responses { get; init; }

    /// <summary>The one that is analysed.</summary>
    public required StudyResponse Response { get; init; }

    /// <summary>How many samples of each run the analysis counts.</summary>
    public required int Repetitions { get; init; }

    public required IReadOnlyList<StudyRun> Runs { get; init; }

    /// <summary>One for each combination of the separate factors, unless a run of it lacks the response.</summary>
    public required IReadOnlyList<StudyAnalysis> Analyses { get; init; }

    public required StudyChart? Chart { get; init; }

    public IReadOnlyList<Message> WarningMessages { get; init; } = [];

    /// <summary><see cref="WarningMessages"/> in English.</summary>
    public IReadOnlyList<string> Warnings
    {
        get => WarningMessages.InEnglish();
        init => WarningMessages = value.Verbatim();
    }

    /// <summary>As in "d 12, load 0.3".</summary>
    public string Describe(StudyRun run, Func<int, bool> isNamed) => Describe(Factors, run.Levels, isNamed);

    internal static string Describe(
        IReadOnlyList<StudyFactor> factors,
        IReadOnlyList<int> levels,
        Func<int, bool> isNamed
    ) =>
        string.Join(
            ", ",
            factors
                .Index()
                .Where(entry => isNamed(entry.Index))
                .Select(entry => $"{entry.Item.Name} {entry.Item.Levels[levels[entry.Index]].Label}")
        );
}
