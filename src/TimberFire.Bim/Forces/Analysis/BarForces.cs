using TimberFire.Bim.Results;
using TimberFire.Messages;

namespace TimberFire.Bim.Loading.Analysis;

/// <summary>A bar's design forces. Without diagrams, its gaps say why.</summary>
internal sealed record BarForces(
    ForceSource Source,
    IReadOnlyList<(DesignCombination Combination, Diagram Diagram)> Diagrams,
    IReadOnlyList<Message> Gaps,
    IReadOnlyList<Message> Assumptions
);
