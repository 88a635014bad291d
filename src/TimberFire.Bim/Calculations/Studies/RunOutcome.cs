using TimberFire.Design.Checks;
using TimberFire.Messages;

namespace TimberFire.Bim.Studies;

/// <summary>What one run gives.</summary>
/// <param name="Values">In the order of its subject's responses.</param>
/// <param name="Samples">Of which the first response is the mean.</param>
/// <param name="Variance">Among those samples.</param>
internal sealed record RunOutcome(
    double?[] Values,
    Status Status,
    Message[] Notes,
    int Samples = 1,
    double Variance = 0
)
{
    public static RunOutcome Of(Assessment assessment, params double?[] values)
    {
        IEnumerable<Message> failures = assessment
            .Checks.Where(check => !check.Holds)
            .Select(check => StudyMessages.CheckFails(check.Rule.Title, check.Rule.Clause));
        Message[] notes =
        [
            .. failures,
            .. assessment.Gaps.Select(gap => gap.Message),
            .. assessment.AssumptionMessages,
        ];
        double?[] finite =
        [
            .. values.Select(value => value is double number && double.IsFinite(number) ? value : null),
        ];
        return new(finite, assessment.Status, [.. notes.Distinct()]);
    }
}
