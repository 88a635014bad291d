using Newtonsoft.Json;
using Newtonsoft.Json.Linq;
using TimberFire.Bim.Inputs;
using TimberFire.Bim.Reliability;
using TimberFire.Bim.Simulated;
using TimberFire.Messages;
using TimberFire.Simulation;
using TimberFire.Simulation.Studies;

namespace TimberFire.Bim.Studies;

public sealed record StudyOptions
{
    /// <summary>
    /// Its cache also keeps each finished run, so that an interrupted study goes on where it stopped.
    /// </summary>
    public SimulationOptions Simulation { get; init; } = new();

    public SamplingOptions Sampling { get; init; } = new();

    /// <summary>Null uses every core. The number never changes a result.</summary>
    public int? Threads { get; init; }

    public Action<string>? Progress { get; init; }

    /// <summary>Tells <see cref="Progress"/> of a step.</summary>
    internal void Report(Message step) => EnglishProgress.To(Progress)?.Report(step);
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
            List<Message> warnings = [];
            RunOutcome[] outcomes = RunAll(plan, path, options, warnings, cancellation);
            int repetitions = RepetitionsOf(plan, outcomes);
            return new StudyResult
            {
                Name = root.Text("name") ?? Path.GetFileNameWithoutExtension(path),
                Inputs = plan.Inputs,
                Design = plan.Design,
                Factors = plan.Factors,
                Responses = plan.Subject.Responses,
                Response = plan.Subject.Responses[plan.Response],
                Repetitions = repetitions,
                Runs = [.. plan.Runs.Zip(outcomes, (levels, outcome) => new StudyRun(levels, outcome))],
                Analyses = Analyse(plan, outcomes, repetitions, warnings),
                Chart = plan.Chart,
                WarningMessages = warnings,
            };
        });

    private static RunOutcome[] RunAll(
        StudyPlan plan,
        string path,
        StudyOptions options,
        List<Message> warnings,
        CancellationToken cancellation
    )
    {
        // Every input is read before any is run, so that a fault in the last does not wait for the others.
        Job[] jobs =
        [
            .. plan.Runs.Select((levels, index) => Guarded(index, () => Admitted(index, plan.RunInputs.At(levels)))),
        ];
        RunCache cache = new(options.Simulation.CacheFolder);
        cache.DeleteOld();
        RunOutcome?[] outcomes = [.. jobs.Select(job => cache.Load(job.Key))];
        FieldGroup<Job>[] groups =
        [
            .. jobs.Where(job => outcomes[job.Index] is null)
                .GroupBy(job => job.Field ?? (object)job.Index)
                .Select(group => new FieldGroup<Job>(group.First().Field, [.. group])),
        ];
        int done = outcomes.Count(outcome => outcome is not null);
        options.Report(done > 0 ? StudyMessages.RunsFromCache(jobs.Length, done) : StudyMessages.Runs(jobs.Length));
        warnings.AddRange(
            new FieldGroups(options.Simulation, new(options.Threads, cancellation)).Run(groups, Run, Report)
        );
        if (cache.FailedToStore && warnings.Count == 0)
        {
            warnings.Add(StudyMessages.CacheNotWritten(options.Simulation.CacheFolder));
        }

        return outcomes!;

        Job Admitted(int index, JObject input)
        {
            string settings = $"{plan.Subject.Name} {options.Simulation.Resolution} {options.Sampling}";
            return new(index, input, plan.Subject.Admit(input), $"{settings} {input.ToString(Formatting.None)}");
        }

        void Run(Job job, FireSimulator simulator)
        {
            RunOutcome outcome = Guarded(job.Index, () => plan.Subject.Run(job.Input, simulator));
            outcomes[job.Index] = outcome;
            cache.Store(job.Key, outcome);
        }

        void Report(FieldGroup<Job> group, bool wasComputed)
        {
            done += group.Jobs.Length;
            options.Report(StudyMessages.RunDone(done, jobs.Length));
        }

        T Guarded<T>(int index, Func<T> act)
        {
            try
            {
                return act();
            }
            catch (JsonFault fault)
            {
                string levels = StudyResult.Describe(plan.Factors, plan.Runs[index], _ => true);
                throw new InputException(path, StudyFaultMessages.InRun(index + 1, levels, fault.Cause));
            }
        }
    }

    // The first response is a mean of samples. They count as repetitions if every run drew as many.
    private static int RepetitionsOf(StudyPlan plan, RunOutcome[] outcomes)
    {
        int[] counts =
        [
            .. outcomes.Where(outcome => outcome.Values[0] is not null).Select(outcome => outcome.Samples).Distinct(),
        ];
        return plan.Response == 0 && counts is [int samples] ? samples : 1;
    }

    private static List<StudyAnalysis> Analyse(
        StudyPlan plan,
        RunOutcome[] outcomes,
        int repetitions,
        List<Message> warnings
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
                warnings.Add(StudyMessages.LacksResponse(lacking + 1, plan.Subject.Responses[plan.Response].Name));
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
