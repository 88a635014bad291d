using TimberFire.Bim.Results;
using TimberFire.Design.Actions;
using TimberFire.Design.Checks;
using TimberFire.Messages;

namespace TimberFire.Bim.Loading;

/// <summary>What one source knows of an element's forces. With no rows, its gaps say why.</summary>
/// <param name="Rows">Design values in the member's own axes, with positions from its start.</param>
internal sealed record FoundForces(ForceSource Source, IReadOnlyList<Forces> Rows)
{
    public static FoundForces None { get; } = new(ForceSource.None, []);

    public IReadOnlyList<Remark> Gaps { get; init; } = [];

    public IReadOnlyList<Message> Assumptions { get; init; } = [];

    public LoadPath? Path { get; init; }

    public Restraints? Restraints { get; init; }

    /// <summary>A check's gaps, less "no forces are known" where this says why.</summary>
    public IEnumerable<Remark> Unexplained(IEnumerable<Remark> gaps) =>
        Rows.Count == 0 && Gaps.Count > 0 ? gaps.Where(gap => gap.Missing != Missing.Forces) : gaps;

    /// <summary>With what another member of the same connection adds.</summary>
    public FoundForces With(FoundForces other) =>
        this with
        {
            Rows = [.. Rows.Union(other.Rows)],
            Gaps = [.. Gaps.Union(other.Gaps)],
        };
}
