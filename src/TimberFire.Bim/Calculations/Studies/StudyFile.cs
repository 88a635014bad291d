using Newtonsoft.Json;
using Newtonsoft.Json.Linq;
using TimberFire.Bim.Inputs;
using TimberFire.Bim.Reliability;
using TimberFire.Bim.Simulated;
using TimberFire.Simulation;
using TimberFire.Simulation.Studies;
using static System.FormattableString;

namespace TimberFire.Bim.Studies;

public sealed record StudyOptions
{
    /// <summary>Its cache also keeps each finished run, so that an interrupted study goes on where it stopped.</summary>
    public SimulationOptions Simulation { get; init; } = new();

    public SamplingOptions Sampling { get; init; } = new();

    /// <summary>Null uses every core. The number never changes a result.</summary>
    public int? Threads { get; init; }

    public Action<string>? Progress { get; init; }
}

/// <summary>Runs the designed experiment of a study file.</summary>
public static class StudyFile
{
    /// <exception cref="InputException">The file, or the input of one of its runs, cannot be used.</exception>
    public static StudyResult Run(
        string path,
        StudyOptions? options = null,
        CancellationToken cancellation = default
    ) => JsonInput.Read(path, StudyPlan.Shape, root =>
        {
            options ??= new();
            StudyPlan plan = new(root, path, options);
            List<string> warnings = [];
            Outcome[] outcomes = RunAll(plan, path, options, warnings, cancellation);
            int repetitions =
                plan.Response == 0
                && outcomes
                    .Where(outcome => outcome.Values[0] is not null)
                    .Select(outcome => outcome.Samples)
                    .Distinct()
                    .ToArray()
                    is [int samples]
                    ? samples
                    : 1;
            return new StudyResult
            {
                Name = root.Text("name") ?? Path.GetFileNameWithoutExtension(path),
                Inputs = plan.Inputs,
                Design = plan.Design,
                Factors = plan.Factors,
                Responses = plan.Subject.Responses,
                Response = plan.Subject.Responses[plan.Response],
                Repetitions = repetitions,
                Runs =
                [
                    .. plan.Runs.Zip(outcomes, (levels, outcome) =>
                        new StudyRun(levels, outcome.Values, outcome.Status, outcome.Notes)
                    ),
                ],
                Analyses = Analyse(plan, outcomes, repetitions, warnings),
                Chart = plan.Chart,
                Warnings = warnings,
            };
        });

    private static Outcome[] RunAll(
        StudyPlan plan,
        string path,
        StudyOptions options,
        List<string> warnings,
        CancellationToken cancellation
    )
    {
        // Every input is read before any is run, so that a fault in the last does not wait for the others.
        Job[] jobs =
        [
            .. plan.Runs.Select((levels, index) => Guarded(index, () => Admitted(index, plan.Variants.At(levels)))),
        ];
        RunCache cache = new(options.Simulation.CacheFolder);
        cache.DeleteOld();
        Outcome?[] outcomes = [.. jobs.Select(job => cache.Load(job.Key))];
        Job[][] groups =
        [
            .. jobs.Where(job => outcomes[job.Index] is null)
                .GroupBy(job => job.Field ?? (object)job.Index)
                .Select(group => group.ToArray()),
        ];
        int done = outcomes.Count(outcome => outcome is not null);
        options.Progress?.Invoke(
            Invariant($"{jobs.Length} runs{(done > 0 ? $", {done} of them from the cache" : "")}")
        );
        warnings.AddRange(new FieldGroups(options.Simulation, options.Threads, cancellation).Run(groups, Run, Report));
        if (cache.FailedToStore && warnings.Count == 0)
        {
            warnings.Add(
                $"{options.Simulation.CacheFolder}: the cache cannot be written, so the next run starts from the beginning."
            );
        }

        return outcomes!;

        Job Admitted(int index, JObject input) =>
            new(
                index,
                input,
                plan.Subject.Admit(input),
                $"{plan.Subject.Name} {options.Simulation.Resolution} {options.Sampling} {input.ToString(Formatting.None)}"
            );

        void Run(Job job, FireSimulator simulator) =>
            cache.Store(
                job.Key,
                outcomes[job.Index] = Guarded(job.Index, () => plan.Subject.Run(job.Input, simulator))
            );

        void Report(Job[] group) => options.Progress?.Invoke(Invariant($"Run {done += group.Length} of {jobs.Length}"));

        T Guarded<T>(int index, Func<T> act)
        {
            try
            {
                return act();
            }
            catch (JsonFault fault)
            {
                throw new InputException(
                    path,
                    Invariant(
                        $"run {index + 1} ({StudyResult.Describe(plan.Factors, plan.Runs[index], _ => true)}): {fault.Message}"
                    )
                );
            }
        }
    }

    private static List<StudyAnalysis> Analyse(
        StudyPlan plan,
        Outcome[] outcomes,
        int repetitions,
        List<string> warnings
    )
    {
        int[] varied =
        [
            .. Enumerable
                .Range(0, plan.Factors.Count)
                .Where(factor => plan.Factors[factor] is { IsSeparate: false, Levels.Count: > 1 }),
        ];
        List<StudyAnalysis> analyses = [];
        IEnumerable<int> runs = Enumerable.Range(0, varied.Length > 0 ? outcomes.Length : 0);
        foreach (
            IGrouping<string, int> part in runs.GroupBy(run =>
                StudyResult.Describe(plan.Factors, plan.Runs[run], factor => plan.Factors[factor].IsSeparate)
            )
        )
        {
            if (part.FirstOrDefault(run => outcomes[run].Values[plan.Response] is null, -1) is int lacking and >= 0)
            {
                warnings.Add(
                    Invariant(
                        $"Run {lacking + 1} has no {plan.Subject.Responses[plan.Response].Name}, so the effects are not analysed; its notes say why."
                    )
                );
                continue;
            }

            Observation[] observations =
            [
                .. part.Select(run => new Observation(
                    [.. varied.Select(factor => plan.Runs[run][factor])],
                    outcomes[run].Values[plan.Response]!.Value,
                    outcomes[run].Variance
                )),
            ];
            analyses.Add(
                new(
                    part.Key,
                    [.. varied.Select(factor => plan.Factors[factor])],
                    Anova.Of(observations, repetitions, hasPairs: plan.Design == StudyPlan.Factorial)
                )
            );
        }

        return analyses;
    }

    private sealed record Job(int Index, JObject Input, string? Field, string Key);
}
