using CsCheck;
using TimberFire.Design.Actions;
using TimberFire.Design.Checks;
using TimberFire.Design.Connections;
using TimberFire.Design.Members;
using TimberFire.Design.Sizing;
using TimberFire.Messages;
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
        var longer = changes.WithId("remedy.per-row");
        Assert.That(
            (longer.Value("needed"), longer.Value("present"), longer.Ids()[^1]),
            Is.EqualTo((5, 4, "remedy.dowels"))
        );
        var side = changes.SelectMany(Growths).Single(growth => growth.Dimension == "dimension.side-members").Needed;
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
        var repairs = Suggested(joint, 1e3).Single();
        Growth end = new("dimension.end-distance", 84, 60);
        Assert.That(Growths(repairs), Is.EqualTo([new("dimension.spacing-along", 60, 50), end]));
        Assert.That(
            repairs.Ids(),
            Is.EqualTo([
                "list",
                "remedy.enlarged",
                "remedy.instead",
                "dimension.spacing-along",
                "remedy.lap",
                "remedy.instead",
                "dimension.end-distance",
            ])
        );
        Assert.That(Suggested(joint, 20e3).Select(Growths), Is.Not.Empty.And.All.Contains(end));
    }

    [Test]
    public void AChangeThatOnlyEscapesARuleIsNoSuggestion()
    {
        // Dowels of 20 mm would carry the load, but leave sides of 55 mm without a fire rule.
        var joint = Joint(Dowel(16, 360), [Timber(350, 55), Plate(8), Timber(350, 55)]).Outlined(300, 100) with
        {
            Fire = new() { Required = 15 },
        };
        Assert.That(Suggested(joint, 16e3).Ids(), Is.Not.Empty.And.None.EqualTo("dimension.diameter"));
    }

    [Test]
    public void AJointThatNoSingleChangeMendsGetsSeveral()
    {
        var joint = Joint(Dowel(12, 360), [Timber(350, 30), Timber(350, 30)], 1, 2, 60).Outlined(84, 36);
        var changes = Suggested(joint, 25e3);
        Assert.That(changes, Has.Count.EqualTo(1));
        Assert.That(changes.WithId("remedy.layers").Value("present"), Is.EqualTo("30/30"));
        Assert.That(changes.WithId("remedy.layers").Value("needed"), Does.Match("^[0-9]+/[0-9]+$"));
        Assert.That(changes.WithId("remedy.per-row").Value("present"), Is.EqualTo(2));
        Assert.That(changes.Ids(), Does.Contain("remedy.dowels"));
    }

    [Test]
    public void AStepJointGetsALongerHeel()
    {
        // 30000 cos 40° / (140 · 0.6 · 4 · 0.8 / 1.3) = 111.1 mm, under the least of 150.
        var joint = new StepJoint(40, 140, 180, 240, new(35, 100)).Between(Class("C24"), Class("C24"));
        Assert.That(
            Growths(Suggested(joint, -30e3).Single()),
            Is.EqualTo([new Growth("dimension.heel-length", 150, 100)])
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
        Assert.That(changes, Has.Count.EqualTo(3));
        Assert.That(Growths(changes[0].Message), Is.EqualTo([new Growth("dimension.depth", 225, 200)]));
        Assert.That(changes[1].Message.Id, Is.EqualTo("remedy.section"));
        Assert.That(changes[1].Message.Values.Select(value => value.Value), Is.EqualTo([115, 215, 100, 200]));
        Assert.That(Growths(changes[2].Message), Is.EqualTo([new Growth("dimension.width", 125, 100)]));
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
                        .SelectMany(change => Growths(change.Message))
                        .Where(growth => growth.Dimension == "dimension.width")
                        .Select(growth => growth.Needed)
                )
                {
                    Status With(double size) =>
                        (member with { Section = Section.Rectangle(size, depth) }).Under(forces).Status;
                    Assert.That((With(wider), With(wider - 5)), Is.EqualTo((Status.Pass, Status.Fail)));
                }
            });

    /// <summary>Each dimension that a suggestion changes, in its order.</summary>
    private static Growth[] Growths(Message change) =>
        change.Id == "remedy.instead"
            ?
            [
                new(
                    ((Message)change.Value("dimension")!).Id,
                    (double)change.Value("needed")!,
                    (double)change.Value("present")!
                ),
            ]
            : [.. change.Values.Select(value => value.Value).OfType<Message>().SelectMany(Growths)];

    private static List<Message> Suggested(Connection joint, double force) =>
        [
            .. ConnectionRemedies
                .For(joint, joint.Under(force), changed => changed.Under(force))
                .Select(change => change.Message),
        ];

    private sealed record Growth(string Dimension, double Needed, double Present);
}
