using TimberFire.Design.Actions;
using TimberFire.Design.Fire;
using TimberFire.Design.SharedRules.Fire;

namespace TimberFire.Design.Tests;

public class FireLoadTests
{
    [Test]
    public void RowsLeftOutOfTheFireAreThoseWithNoLikeRowNearby([Range(1, 20)] int seed)
    {
        var random = new Random(seed);
        Forces Row() =>
            new()
            {
                Position = random.Next(12) == 0 ? null : 100 * random.Next(40),
                N = random.Next(-1, 2),
                My = random.Next(2),
            };
        var rows = Enumerable.Range(0, 60).Select(_ => Row()).ToArray();
        var hot = Enumerable.Range(0, random.Next(1, 9)).Select(_ => Row()).ToArray();

        var expected = rows.Where(row =>
        {
            var near = hot.Where(other =>
                    row.Position is null
                    || other.Position is null
                    || Math.Abs(row.Position.Value - other.Position.Value) <= 400
                )
                .ToArray();
            return (row.N != 0 && near.All(other => other.N != row.N))
                || (row.My != 0 && near.All(other => other.My == 0));
        });

        Assert.That(FireLoad.LeftOut(rows, hot, 400), Is.EqualTo(expected));
    }

    [Test]
    public void AnElementMadeOfMembersKeepsOnlyWhatHoldsForIt()
    {
        // The bottom loses 0.7 · 30 + 7 = 28 mm, which moves the centre by 14.
        var tie = Make.Bar("GL24h", 100, 100) with
        {
            Fire = new() { Required = 30, ExposedFaces = Faces.Bottom },
            BucklingLengthY = 500,
        };
        var result = tie.Under(new Forces { N = 150e3 });
        var gap = FireNotes.WithoutAdviceOnRows(result.Gaps.Single()).Message;
        Assert.That(
            (gap.Id, gap.Value("shift")),
            Is.EqualTo(("fire.member.off-centre-without-rows", 14.0)).Within(1e-9)
        );
        Assert.That(result.AssumptionMessages.Ids(), Does.Contain("fire.member.bracing-lasts"));
        Assert.That(
            result.AssumptionMessages.Where(FireNotes.DescribesTheFire).Ids(),
            Is.EqualTo(["fire.load.from-ambient", "fire.member.some-sides"])
        );
    }
}
