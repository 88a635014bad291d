using System.Globalization;
using System.Text.RegularExpressions;
using CsCheck;
using TimberFire.Design.Actions;
using TimberFire.Design.Checks;
using TimberFire.Design.Connections;
using TimberFire.Design.Members;
using TimberFire.Design.Sizing;
using static TimberFire.Design.Tests.Make;

namespace TimberFire.Design.Tests;

public class SizingTests
{
    [Test]
    public void NoGridOfFewerFastenersPasses() =>
        Gen.Select(
                Gen.OneOfConst([.. Edition.All]),
                Gen.OneOfConst(10.0, 12, 16),
                Gen.Double[10e3, 110e3],
                Gen.Int[140, 280],
                Gen.Bool
            )
            .Each(25, sample =>
            {
                var (edition, d, force, depth, steel) = sample;
                var joint = Joint(
                    Dowel(d, 360),
                    [
                        Timber(385, 80, like: "GL24h"),
                        steel ? Plate(10) : Timber(385, 140, like: "GL24h"),
                        Timber(385, 80, like: "GL24h"),
                    ]
                ) with
                {
                    Edition = edition,
                };
                ConnectionAssessment Check(Grid grid) =>
                    (
                        joint with
                        {
                            Positions = Joint(joint.Fastener, [], grid.Rows, grid.PerRow, grid.A1, grid.A2).Positions,
                        }
                    )
                        .Outlined(grid.A3, grid.A4)
                        .Under(force);
                var found = PatternSizing.Fewest(joint, new() { Depth = depth }, Check)!;
                Assert.That((Check(found).Status, found.Depth), Is.EqualTo((Status.Pass, (double)depth)));
                Assert.That(Check(found with { A3 = found.A3 - 1 }).Status, Is.EqualTo(Status.Fail));

                var fewer =
                    from rows in Enumerable.Range(1, found.Count - 1)
                    from a2 in Enumerable.Range(3, 6).Select(diameters => diameters * d)
                    where (rows - 1) * a2 < depth
                    select new Grid(
                        rows,
                        (found.Count - 1) / rows,
                        14 * d,
                        a2,
                        14 * d,
                        (depth - ((rows - 1) * a2)) / 2
                    );
                Assert.That(fewer.Select(grid => Check(grid).Status), Has.None.EqualTo(Status.Pass));
            });

    [Test]
    public void AnyCheckMayDecide()
    {
        // As a simulation might: it asks for seven fasteners, whatever the code says.
        var joint = Joint(Dowel(12, 360), [Timber(350, 60), Timber(350, 60)]);
        var fails = new Checks.Check(new("fire-test", "", "", "", CheckKind.Fire), 2);
        var found = PatternSizing.Fewest(joint, new() { Rows = 2 }, grid => new ConnectionAssessment
        {
            Utilization = 0.1,
            Checks = grid.Count >= 7 ? [] : [fails],
        });
        Assert.That((found!.Rows, found.PerRow), Is.EqualTo((2, 4)));
    }

    [Test]
    public void EachSuggestionIsTheLeastOfItsKindThatHolds()
    {
        static Connection Splice(double side, int perRow) =>
            Joint(
                    Dowel(16, 360),
                    [Timber(385, side, like: "GL24h"), Plate(8), Timber(385, side, like: "GL24h")],
                    2,
                    perRow,
                    112,
                    64
                )
                .Outlined(159, 94, 25, 25);
        var changes = Suggested(Splice(76, 4), 122e3);

        // Four in a row bear 117.5 kN, and five (5 / 4)^0.9 times that.
        Assert.That(changes, Has.Some.StartsWith("5 dowels in a row, not 4"));
        var side = NumberIn(changes.Single(text => text.StartsWith("side members", StringComparison.Ordinal)));
        Assert.That(
            (
                Splice(side, 4).Under(122e3).Status,
                Splice(side - 1, 4).Under(122e3).Status,
                Splice(76, 5).Under(122e3).Status
            ),
            Is.EqualTo((Status.Pass, Status.Fail, Status.Pass))
        );
        Assert.That(Suggested(Splice(76, 4), 100e3), Is.Empty);
    }

    [Test]
    public void ShortDistancesAreMendedFirst()
    {
        var joint = Joint(Dowel(12, 360), [Timber(350, 60), Timber(350, 60)], 2, 2, 50, 40).Outlined(60, 50);
        Assert.That(
            Suggested(joint, 1e3),
            Is.EqualTo(["spacing along the grain 60, not 50, with the lap enlarged to suit; end distance 84, not 60"])
        );
        Assert.That(Suggested(joint, 20e3), Is.Not.Empty.And.All.Contains("end distance 84, not 60"));
    }

    [Test]
    public void AChangeThatOnlyEscapesARuleIsNoSuggestion()
    {
        // Dowels of 20 mm would carry the load, but leave sides of 55 mm without a fire rule.
        var joint = Joint(Dowel(16, 360), [Timber(350, 55), Plate(8), Timber(350, 55)]).Outlined(300, 100) with
        {
            Fire = new() { Required = 15 },
        };
        Assert.That(Suggested(joint, 16e3), Is.Not.Empty.And.None.StartsWith("diameter"));
    }

    [Test]
    public void AJointThatNoSingleChangeMendsGetsSeveral()
    {
        var joint = Joint(Dowel(12, 360), [Timber(350, 30), Timber(350, 30)], 1, 2, 60).Outlined(84, 36);
        Assert.That(
            Suggested(joint, 25e3).Single(),
            Does.Match("^layers [0-9]+/[0-9]+, not 30/30; [0-9]+ dowels in a row, not 2")
        );
    }

    [Test]
    public void AStepJointGetsALongerHeel()
    {
        // 30000 cos 40° / (140 · 0.6 · 4 · 0.8 / 1.3) = 111.1 mm, under the least of 150.
        Assert.That(
            Suggested(new StepJoint(40, 140, 180, 240, new(35, 100)).Between(Class("C24"), Class("C24")), -30e3),
            Is.EqualTo(["length of the heel 150, not 100"])
        );
    }

    [Test]
    public void AMemberGetsTheLeastSectionOrClassThatHolds()
    {
        // 12 kN·m needs W f_m,k = 19.5e6: a depth of 220.8, a width of 121.9, or 15 mm more of each.
        var beam = Bar("C24", 100, 200) with { LateralBucklingLength = 0 };
        var changes = MemberRemedies.For(beam, beam.Under(new Forces { My = 12e6 }), changed =>
            changed.Under(new Forces { My = 12e6 })
        );
        Assert.That(
            changes.Select(change => change.Text),
            Is.EqualTo(["depth 225, not 200", "section 115 × 215, not 100 × 200", "width 125, not 100"])
        );
        Assert.That(changes[0].Utilization, Is.EqualTo(19.5e6 / (24 * 100 * 225 * 225 / 6.0)).Within(1e-9));
    }

    [Test]
    public void EveryFailingMemberGetsAChangeThatHolds() =>
        Gen.Select(
                Gen.Int[45, 200],
                Gen.Int[100, 500],
                Gen.Double[1.05, 2.5],
                Gen.OneOfConst<double?>(null, 30, 60),
                Gen.Bool
            )
            .Each(60, sample =>
            {
                var (width, depth, excess, required, isColumn) = sample;
                var member = Bar("GL24h", width, depth, 3000) with { Fire = new() { Required = required } };
                var cold = member.Under().Resistances!;
                var forces = isColumn
                    ? new Forces { N = -excess * cold.Compression }
                    : new Forces { My = excess * cold.BendingY };
                var changes = MemberRemedies.For(member, member.Under(forces), changed => changed.Under(forces));
                Assert.That(changes, Is.Not.Empty);
                foreach (
                    var wider in changes
                        .Where(change => change.Text.StartsWith("width", StringComparison.Ordinal))
                        .Select(change => NumberIn(change.Text))
                )
                {
                    Status With(double size) =>
                        (member with { Section = Section.Rectangle(size, depth) }).Under(forces).Status;
                    Assert.That((With(wider), With(wider - 5)), Is.EqualTo((Status.Pass, Status.Fail)));
                }
            });

    private static double NumberIn(string text) =>
        double.Parse(Regex.Match(text, "[0-9]+").Value, CultureInfo.InvariantCulture);

    private static List<string> Suggested(Connection joint, double force) =>
        [
            .. ConnectionRemedies
                .For(joint, joint.Under(force), changed => changed.Under(force))
                .Select(change => change.Text),
        ];
}
