using CsCheck;
using TimberFire.Design.Checks;
using TimberFire.Design.Connections;
using TimberFire.Design.Fire;
using TimberFire.Simulation.Heat;
using TimberFire.Simulation.Strength;
using static TimberFire.Simulation.Tests.Fire.Make;

namespace TimberFire.Simulation.Tests.Fire;

public class JointInFireTests
{
    private static readonly Point[] Pair = [new(0, 0), new(90, 0)];
    private static readonly Connection Slotted = Joint(Dowel(12), [Timber(60), Plate(8), Timber(60)], Pair);

    [Test]
    public void WhatShieldsAJointMakesItLastLonger()
    {
        var bare = Slotted.Lasts(8);
        Assert.Multiple(() =>
        {
            Assert.That((Slotted with { Fastener = Bolt(12) }).Lasts(8), Is.LessThan(0.9 * bare), "heads and washers");
            Assert.That(
                (Slotted with { Fastener = Dowel(12) with { Projection = 20 } }).Lasts(8),
                Is.LessThan(0.95 * bare),
                "dowels that stand out"
            );
            Assert.That(
                Slotted.Lasts(8, Draft with { Curve = FireCurve.Hydrocarbon }),
                Is.LessThan(0.8 * bare),
                "a hotter fire"
            );
            Assert.That(
                Slotted.Lasts(8, Draft with { Curve = FireCurve.External }),
                Is.GreaterThan(1.1 * bare),
                "a cooler fire"
            );
            Assert.That(Slotted.Lasts(8, Draft with { Gap = 2 }), Is.GreaterThan(bare), "a closed end");
            Assert.That(
                Slotted.Lasts(8, Draft with { MoistureLayer = true }),
                Is.GreaterThan(bare),
                "the moisture layer"
            );
            Assert.That(
                (Slotted with { Fastener = Dowel(12) with { PlugDepth = 15 } }).Lasts(8),
                Is.GreaterThan(bare),
                "plugs"
            );
            Assert.That(
                (Slotted with { Fire = new() { ExposedFaces = Faces.Bottom } }).Lasts(8, Draft with { Gap = 0 }),
                Is.GreaterThan(1.5 * bare),
                "one exposed side"
            );
        });
    }

    [Test]
    public void ABoardAddsLessThanItsOwnTimeAndMoreIfItStays()
    {
        double Behind(Protection board) =>
            HeatedConnection.DesignTimeFactor
            * ((Slotted with { Fire = new() { Protection = [board] } }).Lasts(8) - Slotted.Lasts(8));
        var board = new Protection(BoardType.GypsumF, 15);

        // No reference gives the gain. The board holds for 28 min (EN 1995-1-2 eq. 3.11), and a hotter fire follows, so
        // the gain must be less; half of it is a floor.
        Assert.That(Behind(board), Is.InRange(14, 28));
        Assert.That(Behind(board with { FailureTime = 60 }), Is.GreaterThan(Behind(board) + 5));
        Assert.That(Behind(board with { Faces = Faces.Left }), Is.LessThan(5));
    }

    [Test]
    public void SymmetryChangesNothing()
    {
        var whole = Slotted with
        {
            Layers =
            [
                Slotted.Layers[0],
                Slotted.Layers[1],
                (TimberLayer)Slotted.Layers[2] with
                {
                    Material = Timber(60, 420.01).Material,
                },
            ],
        };
        Assert.That(whole.InFire().Field.Cells, Is.EqualTo(2 * Slotted.InFire().Field.Cells));
        Assert.That(whole.Lasts(8), Is.EqualTo(Slotted.Lasts(8)).Within(0.5).Percent);
    }

    [Test]
    public void MovingOrTurningAJointChangesNothing() =>
        Gen.Select(Gen.Double[0, 360], Gen.Double[-500, 500])
            .Each(3, sample =>
            {
                var (sine, cosine) = double.SinCosPi(sample.Item1 / 180);
                var turned = Slotted with
                {
                    Positions = [.. Pair.Select(at => new Point((at.X * cosine) + sample.Item2, at.X * sine))],
                    Layers =
                    [
                        .. Slotted.Layers.Select(layer => layer with { Direction = layer.Direction + sample.Item1 }),
                    ],
                };
                Assert.That(FireSimulator.FieldKey(turned, Draft), Is.EqualTo(FireSimulator.FieldKey(Slotted, Draft)));
                Assert.That(
                    turned.InFire().Under(new(new(), 8000 * cosine, 8000 * sine, 0)).Fails().Minutes,
                    Is.EqualTo(Slotted.Lasts(8)).Within(1e-3)
                );
            });

    [Test]
    public void ThreadsChangeNothing()
    {
        ushort[] Frame(int threads) =>
            new FireSimulator(threads: threads)
                .Simulate(Specimen.All[0].Connection, Specimen.All[0].Settings)
                .Field.History.Frame(12);

        // Random joints have no reference value, only physical limits: none outlasts its thickest timber.
        Assert.That(Frame(3).SequenceEqual(Frame(1)));
    }

    [Test]
    public void AnyStackLosesCapacityAndFails() =>
        Gen.Select(
                Gen.Int[0, 6],
                Gen.Double[8, 20],
                Gen.Double[35, 70],
                Gen.Double[0, 90],
                Gen.Int[1, 3],
                Gen.Double[0, 360]
            )
            .Each(20, sample =>
            {
                var (stack, d, t, angle, count, push) = sample;
                var (timber, crossing, plate) = (Timber(t), Timber(t + 10, 380, angle), Plate(6));
                Layer[][] stacks =
                [
                    [timber, crossing],
                    [timber, crossing, timber],
                    [timber, plate],
                    [plate, timber],
                    [timber, plate, timber],
                    [plate, timber, plate],
                    [timber, plate, timber, plate, timber],
                ];
                Point[] ring =
                [
                    .. Enumerable
                        .Range(0, count)
                        .Select(i => double.SinCosPi(2.0 * i / count))
                        .Select(turn => new Point(3 * d * turn.CosPi, 3 * d * turn.SinPi)),
                ];
                var (sine, cosine) = double.SinCosPi(push / 180);
                var heated = Joint(Bolt(d), stacks[stack], ring, end: 7 * d, edge: 4 * d)
                    .InFire()
                    .Under(new(new(), 1000 * cosine, 1000 * sine, count > 1 ? 2e4 : 0));

                var minutes = heated.Fails().Minutes!.Value;
                Assert.That(minutes, Is.InRange(3, (t + 10) / 0.65));
                Assert.That(
                    Enumerable.Range(0, (int)minutes + 2).Select(minute => Math.Round(heated.CapacityAt(minute), 3)),
                    Is.Ordered.Descending
                );
                Assert.That(heated.CapacityAt(minutes), Is.EqualTo(1000).Within(1e-3));
            });

    [Test]
    public void AVariationIsTheSameAsAnotherJointInTheSameField()
    {
        var single = Joint(Dowel(12), [Timber(60), Plate(8), Timber(60)]);
        var varied = single.InFire().Under(Specimen.Pull(6)).Fails(new(Yield: 0.7, Load: 2));
        Assert.That(
            varied.Minutes,
            Is.EqualTo((single with { Fastener = Dowel(12, 280) }).Lasts(12)).Within(0.1).Percent
        );

        // Scaling all strengths is scaling the load.
        var heated = Slotted.InFire().Under(Specimen.Pull(8));
        Assert.That(heated.Fails(new(0.8, 0.8, 0.8)).Minutes, Is.EqualTo(heated.Fails().Minutes).Within(1e-6));
        Assert.That(heated.Fails(new(Load: 100)).Minutes, Is.Zero);
    }

    [Test]
    public void ABarePlateFailsAtItsCriticalTemperature()
    {
        // 80 × 4 mm of S355 under 0.3 of its yield force: k_y = 0.3 at 671 °C. A lumped plate reaches that after 11.0
        // min (heat_conduction.py); here the timber also cools and shades it, hence a minute's bound.
        var failure = Joint(
                Dowel(16),
                [Timber(110), Plate(4), Timber(110)],
                [new(0, 0), new(110, 0), new(220, 0)],
                edge: 120
            )
            .InFire()
            .Under(Specimen.Pull(0.3 * 0.355 * 320))
            .Fails();
        Assert.That(failure.Mode, Is.EqualTo("plate-net-section"));
        Assert.That(failure.Minutes * HeatedConnection.DesignTimeFactor, Is.EqualTo(11.0).Within(1));
    }

    [Test]
    public void ASuddenFireIsFollowedInShorterSteps()
    {
        var history = Slotted.InFire(Draft with { Curve = FireCurve.Table(new((0, 1400))) }).Field.History;
        var careful = new HeatSolver(history.Body);
        careful.AdvanceTo(300, 0.1);
        var found = history.Frame(TemperatureHistory.Locate(5).Frame).Average(value => value * TemperatureHistory.Unit);
        Assert.That(
            found,
            Is.EqualTo(Enumerable.Range(0, history.Grid.Cells.Length).Average(careful.TemperatureOf)).Within(3).Percent
        );

        // So is the fall of a thick board, late in the fire. It stands for 200 mm / 0.9 (EN 1995-1-2 eq. 3.10).
        Assert.That(
            (Slotted with { Fire = new() { Protection = [new(BoardType.Wood, 200)] } }).Lasts(8)
                * HeatedConnection.DesignTimeFactor,
            Is.InRange(222.2, 222 + 30)
        );
    }

    [Test]
    public void CharDoesNotRecoverWhenTheFireDies()
    {
        var heated = Slotted
            .InFire(Draft with { Curve = FireCurve.Table(new((0, 20), (5, 800), (12, 800), (14, 20))) })
            .Under(Specimen.Pull(1));
        Assert.That(heated.Fails().Minutes, Is.Null);
        Assert.That(
            heated.CapacityAt(200),
            Is.LessThanOrEqualTo(heated.CapacityAt(12)).And.LessThan(0.8 * heated.CapacityAt(0))
        );
    }

    [Test]
    public void TheFieldIsReadInItsOwnAxes()
    {
        var field = (Slotted with { Fire = new() { ExposedFaces = Faces.Left | Faces.Bottom } }).InFire().Field;
        Assert.That(field.At(-120, 0, 2, 20), Is.GreaterThan(600));
        Assert.That(field.At(-120, 0, 126, 20), Is.LessThan(60));
        Assert.That(field.At(-120, -78, 100, 20), Is.GreaterThan(600));
        Assert.That(field.At(-120, 78, 100, 20), Is.LessThan(60));
        Assert.That(field.At(0, 200, 30, 20), Is.Null);
        Assert.That(field.At(-120, 0, 30, 0), Is.EqualTo(20).Within(0.1));

        // That of a slab, from exposed_faces.py, within a quarter of a draft cell.
        Assert.That(field.CharDepth(30), Is.EqualTo(22.1).Within(1));
        Assert.That(field.Section(20).Substances.Distinct(), Is.EquivalentTo(Enum.GetValues<Substance>()));
    }

    [Test]
    public void WhatCannotBeSimulatedIsIncomplete()
    {
        var screwed = Slotted with
        {
            Fastener = Dowel(8) with { Type = FastenerType.Screw },
            Fire = new() { Required = 30 },
        };
        var rating = SimulatedRating.Of(screwed, [], new(), Draft, new());
        Assert.That(rating.Fire, Is.Null);
        Assert.That(rating.Assessment.Status, Is.EqualTo(Status.Incomplete));
        Assert.That(
            rating.Assessment.Gaps.Single().Message.Ids(),
            Is.EqualTo(["simulation.not-simulated", "simulated-joint.other-fastener"])
        );
        Assert.That(
            () => screwed.InFire(),
            Throws.TypeOf<NotSupportedException>().With.Message.EqualTo(FireSimulator.ObstacleTo(screwed)!.English)
        );

        ConnectionLoad axial = new(new(), 0, 0, 0) { Axial = 500 };
        var pulled = SimulatedRating.Of(Slotted, [axial], new(), Draft, new());
        Assert.That(pulled.Assessment.Gaps.Single().Message.Ids(), Does.Contain("hot-strength.axial-load"));
        Assert.That(() => Slotted.InFire().Under(axial), Throws.TypeOf<NotSupportedException>());
    }

    [Test]
    public void ASolverThatBreaksDownLeavesAGap()
    {
        var broken = Draft with { Timber = TimberProperties.AnnexB with { Emissivity = double.NaN } };
        var rating = SimulatedRating.Of(Slotted, [Specimen.Pull(8)], new(), broken, new());
        Assert.That(rating.Assessment.Gaps.Single().Message.Ids(), Does.Contain("heat.no-stable-step"));
        Assert.That(() => Slotted.Lasts(8, broken), Throws.TypeOf<NotSupportedException>());
    }

    [Test]
    public void TheWorstLoadGovernsAndAnAssumedOneNeverFails()
    {
        var joint = Slotted with { Fire = new() { Required = 30 } };
        var rating = SimulatedRating.Of(
            joint,
            [Specimen.Pull(2), Specimen.Pull(20), Specimen.Pull(0)],
            new(),
            Draft,
            new()
        );
        Assert.That(rating.Fire!.Load, Is.EqualTo(20_000));
        Assert.That(rating.Assessment.Status, Is.EqualTo(Status.Fail));
        Assert.That(
            rating.Assessment.Fire.Resistance,
            Is.EqualTo(Slotted.Lasts(20)).Within(0.1).And.LessThanOrEqualTo(Slotted.Lasts(20))
        );

        var assumed = SimulatedRating.Of(joint, [], new(), Draft, new());
        Assert.That(assumed.Fire!.Load / assumed.Fire.AmbientCapacity, Is.EqualTo(0.6 * 0.8 / 1.3).Within(1e-6));
        Assert.That(
            (assumed.Assessment.Status, assumed.Assessment.Fire.LoadAssumed),
            Is.EqualTo((Status.Incomplete, true))
        );
    }
}
