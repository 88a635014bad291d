using NUnit.Framework.Constraints;
using TimberFire.Bim.Loading;
using TimberFire.Design.Actions;
using TimberFire.Messages;

namespace TimberFire.Bim.Tests.Analysis;

internal static class Rows
{
    public static IResolveConstraint About(double expected) =>
        Is.EqualTo(expected).Within(0.01 + (1e-4 * Math.Abs(expected)));

    /// <summary>The ambient value farthest from zero.</summary>
    public static double Peak(this FoundForces found, Func<Forces, double> value) =>
        found.Rows.Where(row => row.Situation == Situation.Ambient).Select(value).MaxBy(Math.Abs);

    public static Forces At(this FoundForces found, double position) =>
        found.Rows.First(row => Math.Abs(row.Position!.Value - position) < 0.1);

    public static string[] Names(this FoundForces found) =>
        [.. found.Rows.Where(row => row.Situation == Situation.Ambient).Select(row => row.Combination).Distinct()];

    public static Message[] Reasons(this FoundForces found) => [.. found.Gaps.Select(gap => gap.Message)];

    /// <summary>After checking that it has no gaps.</summary>
    public static FoundForces Complete(this FoundForces found)
    {
        Assert.That(found.Reasons(), Is.Empty);
        Assert.That(found.Rows, Is.Not.Empty);
        return found;
    }
}
