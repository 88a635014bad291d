namespace TimberFire.Revit;

/// <summary>Turns findings into the values of one element's parameters.</summary>
internal static class ResultValues
{
    /// <param name="own">An element may hold several members, or the fasteners of several connections, and then shows
    /// the worst.</param>
    /// <param name="joints">The connections and loose fasteners that lie in it.</param>
    public static Dictionary<SharedParameter, object> Of(
        IReadOnlyList<Finding> own,
        IEnumerable<Finding> joints,
        string? code
    )
    {
        if (own.Count == 0)
        {
            return [];
        }

        Finding worst = own.MaxBy(finding => (finding.Concern, finding.Utilization ?? 0))!;
        Finding weakest = own.MinBy(finding => finding.FireResistance ?? -1)!;
        CheckRatio? fireFailure = own.SelectMany(finding => finding.Checks)
            .Where(check => check is { Kind: "fire", Utilization: > 1 })
            .MaxBy(check => check.Utilization);
        (SharedParameter Parameter, object? Value)[] values =
        [
            (SharedParameters.Status, worst.Verdict),
            (SharedParameters.Utilization, own.Max(finding => finding.Utilization)),
            (SharedParameters.GoverningCheck, worst.GoverningCheck),
            (SharedParameters.ConnectionUtilization, own.Max(finding => finding.ConnectionUtilization)),
            (SharedParameters.ConnectionStatus, joints.MaxBy(joint => joint.Concern)?.Verdict),
            (
                SharedParameters.ConnectionId,
                string.Join(", ", own.Select(finding => finding.Id).OfType<string>().Distinct())
            ),
            (SharedParameters.FireResistance, weakest.FireResistance),
            (SharedParameters.FireRating, weakest.FireRating),
            (SharedParameters.FireUtilization, own.Max(finding => finding.FireUtilization)),
            (SharedParameters.FireFailure, fireFailure?.Id),
            (
                SharedParameters.FireMethod,
                weakest is { FireLoadAssumed: true, FireMethod: not null }
                    ? CheckMessages.WithAssumedLoad(weakest.FireMethod)
                    : weakest.FireMethod
            ),
            (SharedParameters.ForceSource, worst.ForceSource),
            (SharedParameters.DesignCode, code),
            (SharedParameters.Reasons, string.Join(' ', worst.Reasons)),
        ];
        return values
            .Where(entry => entry.Value is not (null or ""))
            .ToDictionary(entry => entry.Parameter, entry => entry.Value!);
    }
}
