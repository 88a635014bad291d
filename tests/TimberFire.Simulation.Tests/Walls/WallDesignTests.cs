using CsCheck;
using TimberFire.Design.Checks;
using TimberFire.Design.Fire;
using TimberFire.Simulation.Frames;
using TimberFire.Simulation.Walls;
using static TimberFire.Simulation.Tests.Walls.PaperWall;

namespace TimberFire.Simulation.Tests.Walls;

public class WallDesignTests
{
    private static readonly WallLoads Racked = new() { Racking = 10_000 };
    private static readonly WallInfill Earth = new(InfillModel.Membranes, 200, 60);

    [Test]
    public void TheSolverAgreesOnWhichWallsAreMechanisms(
        [Values('A', 'B', 'C')] char model,
        [Values(1, 3)] int boards,
        [Values(null, InfillModel.Membranes, InfillModel.Struts)] InfillModel? infill
    )
    {
        var wall = Model(model, Racked) with
        {
            Length = 900,
            Boards = new(boards, 180, 60, 290),
            Infill = infill is { } kind ? Earth with { Model = kind } : null,
        };
        var isMechanism = new FrameSolver(new WallModel(wall, racks: true).Frame).FindMechanism() is not null;
        Assert.That(wall.ResistsRacking, Is.Not.EqualTo(isMechanism));
        Assert.That(WallDesign.Check(wall).Governing!.Rule.Id == "mechanism", Is.EqualTo(isMechanism));
    }

    [Test]
    public void SoftMembranesShearAsOnePanel()
    {
        var racking = WallDesign.Check(Model('A', Racked) with { Infill = Earth with { Modulus = 1 } }).Racking!;
        const double Shear = 10_000.0 / (4930 * 60);

        // The closed form is pure shear. Here the membranes are coarse, and the timber round them strains too.
        Assert.That(
            new[] { racking.Displacement, racking.InfillCompression, racking.InfillTension },
            Is.EqualTo([Shear * 2.4 * 2650, Shear, Shear]).Within(3).Percent
        );
    }

    [Test]
    public void StrutsBetweenTwoBoardsCarryTheWholeForce()
    {
        // One cell of 3000 × 2650: the diagonal takes F d / b, and pulls the first board with F h / b.
        var wall = Model('A', Racked) with
        {
            Length = 3200,
            Boards = new(2, 180, 60, 3000),
            Infill = Earth with { Model = InfillModel.Struts },
        };
        var racking = WallDesign.Check(wall).Racking!;
        Assert.That(
            racking.InfillCompression,
            Is.EqualTo(10_000 * double.Hypot(3000, 2650) / 3000 / 3600).Within(0.01).Percent
        );
        Assert.That(racking.Uplift, Is.EqualTo(10_000 * 2650.0 / 3000).Within(0.01).Percent);
    }

    [Test]
    public void RackingPassesOnlyWithStrengthsAndAnchorage()
    {
        var wall = Model('A', Racked) with { Infill = Earth };
        var known = wall with
        {
            Infill = Earth with { CompressiveStrength = 0.7, TensileStrength = 0.14 },
            Anchorage = 8000,
        };
        var unknown = WallDesign.Check(wall);
        Assert.That(unknown.Status, Is.EqualTo(Status.Incomplete));
        Assert.That(
            unknown.Gaps.Select(gap => gap.Message.Id),
            Is.EqualTo(["wall.no-anchorage", "wall.no-compressive-strength", "wall.no-tensile-strength"])
        );
        Assert.That(WallDesign.Check(known).Status, Is.EqualTo(Status.Pass));
        Assert.That(WallDesign.Check(known with { Anchorage = 1000 }).Governing!.Rule.Id, Is.EqualTo("anchorage"));
        Assert.That(
            WallDesign.Check(known with { Infill = known.Infill! with { TensileStrength = 0 } }).Status,
            Is.EqualTo(Status.Fail)
        );
    }

    [Test]
    public void WeightTopplesAWallOfSoftInfill()
    {
        // A shear panel topples at V = G t b.
        var result = WallDesign.Check(
            Model('A', new() { Racking = 100, Vertical = 20 }) with
            {
                Infill = Earth with { Modulus = 1 },
            }
        );

        // That is pure shear again, which the coarse membranes only come near.
        Assert.That(
            result.Checks.Single(check => check.Rule.Id == "sway").Utilization,
            Is.EqualTo(20 * 5190 / (0.7 / 1.3 * 60 * 4930 / 2.4)).Within(2).Percent
        );
        Assert.That(result.Status, Is.EqualTo(Status.Fail));
    }

    [Test]
    public void CompressionAndBendingAddUp()
    {
        // Eq. 6.23 by hand: N_Rd = 0.929 × 27.32 × 0.7 / 1.3, and M_Rd = 108,000 × 18 × 1.201 × 0.7 / 1.3.
        // The figures are from boards_and_beams.py. The continuous plate gives a board up to 0.5 % more than its share.
        var result = WallDesign.Check(Model('A', new() { Vertical = 30, Pressure = 2e-3 }));
        Assert.That(result.Utilization, Is.EqualTo((8.7 / 13.666) + (0.5091 / 1.2573)).Within(0.5).Percent);
        Assert.That(result.Status, Is.EqualTo(Status.Fail));
    }

    [Test]
    public void ABoardFarFromAPointLoadBucklesAlone()
    {
        var result = WallDesign.Check(Model('C', new() { Vertical = 4, Point = new(20_000, 3) }));
        Assert.That(result.Boards[12].Utilization, Is.EqualTo(4 * 0.29 / 13.666).Within(0.5).Percent);
    }

    [Test]
    public void InFireABoardStandsAlone()
    {
        // After 11 min, 12.65 mm are gone all round: k_c k_fi f_c A = 0.0480 × 1.25 × 18 × 154.7 × 34.7 = 5.8 kN,
        // against 0.6 × 9.05 kN.
        var result = WallDesign.Check(
            Model('C', new() { Point = new(10_000, 9) }) with
            {
                Fire = new() { Required = 30 },
            }
        );

        // From boards_and_beams.py. Results are rounded down to a tenth.
        Assert.That(result.Fire.Resistance, Is.EqualTo(11.0).Within(0.1));
        Assert.That(result.Status, Is.EqualTo(Status.Fail));
        var oneSided = WallDesign.Check(
            Model('A', new() { Vertical = 4.14 }) with
            {
                Fire = new() { ExposedFaces = Faces.Bottom },
            }
        );

        // From exposed_faces.py: that tenth, and a little for the plate's uneven sharing.
        Assert.That(oneSided.Fire.Resistance, Is.EqualTo(45.39).Within(0.15));
    }

    [Test]
    public void AnyWallCarriesItsLoadDownAndGainsFromItsLaths() =>
        Gen.Select(
                Gen.Int[1, 6],
                Gen.Int[40, 250],
                Gen.Int[25, 90],
                Gen.Int[0, 300],
                Gen.Int[1, 12],
                Gen.Bool,
                Gen.Bool,
                Gen.Int[0, 2]
            )
            .Each(40, sample =>
            {
                var (count, width, thickness, overhang, laths, isRigid, isNailed, loaded) = sample;
                var loads = new WallLoads
                {
                    Vertical = loaded == 0 ? 0 : 2,
                    Point = loaded == 1 ? null : new(3000, (count + 1) / 2),
                };
                var bare = Model('A', loads) with
                {
                    Length = 20 + (2 * overhang) + (300 * (count - 1)),
                    Boards = new(count, width, thickness, 300),
                    Plates = new(80, 50, isRigid),
                };
                var without = WallDesign.Check(bare);
                var with = WallDesign.Check(
                    bare with
                    {
                        Laths = new(laths, 30, 10, 200, isNailed ? LathJoint.Nailed : LathJoint.Rigid),
                    }
                );
                Assert.That(
                    -without.Boards.Sum(board => board.AxialForce),
                    Is.EqualTo((loads.Vertical * bare.Length) + (loads.Point?.Force ?? 0)).Within(0.001).Percent
                );
                Assert.That(
                    with.Buckling.Modes[0].CriticalLoad,
                    Is.GreaterThan(0.999 * without.Buckling.Modes[0].CriticalLoad)
                );
                Assert.That(
                    with.Utilization,
                    Is.GreaterThanOrEqualTo(0.999 * (loaded == 0 ? 3000 : 2) / with.Buckling.DesignResistance)
                );
            });
}
