using TimberFire.Bim.Checking;
using TimberFire.Bim.Recognition;
using TimberFire.Bim.Results;
using TimberFire.Design.Connections;
using TimberFire.Design.Fire;
using TimberFire.Messages;
using TimberFire.Simulation;

namespace TimberFire.Bim.Simulated;

/// <summary>Rates all connections of a model by simulation. Each distinct temperature field is computed once.</summary>
internal static class SimulatedConnections
{
    /// <param name="ambient">One for each of the survey's connections, checked at room temperature only.</param>
    /// <returns>The same results where the options ask for no simulation.</returns>
    public static ConnectionResult[] Rate(ConnectionResult[] ambient, CheckContext context, List<Message> warnings)
    {
        (Survey survey, CheckOptions options, Workers workers) = (context.Survey, context.Options, context.Workers);
        if (options.Simulation is not SimulationOptions simulation)
        {
            return ambient;
        }

        JointExposure exposure = new(survey);
        Job[] jobs = workers.Map(survey.Connections, (found, index) =>
            new Job(
                index,
                JointExposure.Exposed(found, ambient[index].Connection),
                new() { Resolution = simulation.Resolution, Gap = exposure.GapOf(found) }
            )
        );

        // The largest first, so that no thread is left alone with one at the end.
        FieldGroup<Job>[] groups =
        [
            .. jobs.GroupBy(job => job.Key)
                .OrderByDescending(group => group.Key?.Length)
                .Select(group => new FieldGroup<Job>(group.Key, [.. group])),
        ];
        int fields = groups.Count(group => group.Key is not null);
        int done = 0;
        options.Report(SimulatedMessages.Simulating(ambient.Length, fields));
        ConnectionResult[] results = new ConnectionResult[ambient.Length];
        warnings.AddRange(new FieldGroups(simulation, workers).Run(groups, RateOne, Report));
        return results;

        void RateOne(Job job, FireSimulator simulator) =>
            results[job.Index] = Rate(context, ambient[job.Index], job, simulator);

        void Report(FieldGroup<Job> group, bool wasComputed)
        {
            if (group.Key is null)
            {
                return;
            }

            done++;
            bool wasStored = !wasComputed && results[group.Jobs[0].Index].Simulation is not null;
            options.Report(
                wasStored
                    ? SimulatedMessages.FieldFromCache(done, fields)
                    : SimulatedMessages.FieldComputed(done, fields)
            );
        }
    }

    private static ConnectionResult Rate(
        CheckContext context,
        ConnectionResult ambient,
        Job job,
        FireSimulator simulator
    )
    {
        ConnectionAssessment assessment = ambient.Assessment;
        SimulationInput input = new(
            context.Survey.Connections[job.Index],
            new(ambient.Connection, ambient.Loads),
            job.Settings,
            context.Options.KeepsValues,
            new(assessment.Gaps),
            new(assessment.AssumptionMessages)
        );
        SimulatedRating rating = context.Caches.Simulations.GetOrAdd(input, () =>
            SimulatedRating.Of(job.Connection, ambient.Loads, assessment, job.Settings, simulator)
        );
        return ambient with { Assessment = rating.Assessment, Simulation = rating.Fire };
    }

    private sealed record Job(int Index, Connection Connection, SimulationSettings Settings)
    {
        /// <summary>Null for a connection that needs no field, or can have none.</summary>
        public string? Key { get; } =
            Connection.Fire.ExposedFaces == Faces.None ? null : FieldGroups.KeyOf(Connection, Settings);
    }
}
