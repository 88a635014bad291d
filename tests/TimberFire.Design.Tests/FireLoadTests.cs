using TimberFire.Design.Actions;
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
}
