using TimberFire.Bim.Inputs;
using TimberFire.Bim.Loading.Analysis;
using TimberFire.Bim.Loading.Estimate;
using TimberFire.Bim.Recognition;
using TimberFire.Bim.Results;
using TimberFire.Design.Annexes;
using TimberFire.Messages;

namespace TimberFire.Bim.Loading;

/// <summary>
/// Chooses each element's forces: a table wins over the model's analysis data, and that over an estimate.
/// </summary>
internal sealed class ForceSources
{
    private readonly Dictionary<Part, FoundForces> stated;
    private readonly GravityEstimate? estimate;

    /// <param name="areaLoads">One for each of the survey's parts.</param>
    public ForceSources(
        ForceAssignment table,
        AnalysisForces analysis,
        Survey survey,
        IReadOnlyList<AreaLoad?> areaLoads,
        NationalValues national,
        Workers workers
    )
    {
        Table = table;
        Warnings = [.. table.Warnings, .. analysis.Warnings];
        FoundForces FromTableOrModel(Part member) =>
            table.Of(member) is [_, ..] rows ? new(ForceSource.Table, rows) : analysis.Of(member);
        stated = survey
            .Members.Zip(workers.Map(survey.Members, (member, _) => FromTableOrModel(member)))
            .ToDictionary();
        if (survey.Members.Any(member => areaLoads[member.Order] is not null))
        {
            estimate = new(survey, areaLoads, national, HasStatedRows, workers);
        }
    }

    public ForceAssignment Table { get; }

    public IReadOnlyList<Message> Warnings { get; }

    public LoadBalance? Balance => estimate?.Balance;

    /// <summary>From the table or the model.</summary>
    public FoundForces Stated(Part member) => stated[member];

    public FoundForces Of(Part member)
    {
        FoundForces given = Stated(member);
        FoundForces estimated = estimate?.Of(member) ?? FoundForces.None;
        if (given.Rows.Count == 0)
        {
            // The model's own loads may be higher than the estimate's, so why they could not be used still counts.
            return given.Gaps.Count == 0 ? estimated : estimated with { Gaps = [.. given.Gaps, .. estimated.Gaps] };
        }

        if (estimated.Restraints is not Restraints restraints)
        {
            return given;
        }

        // Corrected forces keep the restraints that the estimate was checked with.
        return given with
        {
            Restraints = restraints with { Bearings = [], Spans = [] },
            Assumptions = [.. given.Assumptions, ForceSourceMessages.EstimatedRestraints],
        };
    }

    /// <summary>Rows for the connection itself; none where it takes the end forces of its members.</summary>
    public FoundForces Of(FoundConnection connection)
    {
        if (Table.Of(connection) is [_, ..] own)
        {
            return new(ForceSource.Table, own);
        }

        return estimate is null || connection.Members.Any(member => member.Ends && HasStatedRows(member.Part))
            ? FoundForces.None
            : estimate.Of(connection);
    }

    private bool HasStatedRows(Part member) => Stated(member).Rows.Count > 0;
}
