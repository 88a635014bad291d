using TimberFire.Design.Checks;
using TimberFire.Design.Sizing;

namespace TimberFire.Bim.Results;

/// <summary>The outline that sizing gave a plate which had none, in mm.</summary>
public sealed record PlateOutline(int Layer, double Depth, double EndDistance);

/// <summary>The smallest pattern for one force, diameter and class.</summary>
/// <param name="Force">In N; null where the file gives only other forces.</param>
/// <param name="Pattern">Null where none holds.</param>
/// <param name="Result">For that pattern, or else for the one that came nearest.</param>
public sealed record SizedConnection(double? Force, Grid? Pattern, ConnectionResult Result)
{
    public IReadOnlyList<PlateOutline> Plates { get; init; } = [];

    /// <summary>It fails where a rule covers the joint and no pattern meets it.</summary>
    public Status Status =>
        Pattern is null && Result.Assessment.Capacity is not null ? Status.Fail : Result.Assessment.Status;
}

/// <summary>One sized connection, or a table of them where the file gives lists.</summary>
public sealed record SizingResult(string Name, IReadOnlyList<SizedConnection> Connections, bool IsTable);
