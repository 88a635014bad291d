using CsCheck;
using TimberFire.Simulation.Frames;

namespace TimberFire.Simulation.Tests.Frames;

public class InfillTests
{
    private const double A = 400,
        B = 300,
        T = 60,
        E = 200,
        Poisson = 0.25,
        EA = 1e6,
        Rigid = Frame.Rigid;

    private static readonly Fixity OutOfPlane = new(new(0, Rigid, 0), default);

    [Test]
    public void FourDistortedMembranesPassThePatchTest() =>
        Gen.Select(Gen.Double[-0.3, 0.3], Gen.Double[-0.3, 0.3], Gen.Double[-1, 1].Array[3])
            .Each(20, sample =>
            {
                var (right, up, given) = sample;
                var stress = new PlaneStress(given[0], given[1], given[2]);
                var (frame, loads) = (new Frame(), new LoadCase());
                for (var i = 0; i < 9; i++)
                {
                    var (column, row) = (i % 3, i / 3);
                    frame.AddNode(new((column + (i == 4 ? right : 0)) * A, 0, (row + (i == 4 ? up : 0)) * B));
                    frame.AddSupport(i, new(new(i == 0 ? Rigid : 0, Rigid, i is 0 or 2 ? Rigid : 0), default));
                    var (side, top) = (
                        (column - 1) * T * B * (row == 1 ? 1 : 0.5),
                        (row - 1) * T * A * (column == 1 ? 1 : 0.5)
                    );
                    loads.OnNodes.Add(
                        new(
                            i,
                            new((stress.X * side) + (stress.Shear * top), 0, (stress.Shear * side) + (stress.Y * top))
                        )
                    );
                }

                Array.ForEach([0, 1, 3, 4], first =>
                    frame.AddMembrane(new([first, first + 1, first + 4, first + 3], T, E, Poisson))
                );
                var result = new FrameSolver(frame).Solve(loads);
                var (strainX, strainY, shear) = (
                    (stress.X - (Poisson * stress.Y)) / E,
                    (stress.Y - (Poisson * stress.X)) / E,
                    stress.Shear * 2 * (1 + Poisson) / E
                );
                Assert.That(
                    new[] { result.Displacement(8).X, result.Displacement(8).Z },
                    Is.EqualTo([(2 * A * strainX) + (2 * B * shear), 2 * B * strainY]).Within(1e-7)
                );
                Assert.That(
                    Enumerable.Range(0, 4).Select(i => result.Stress(i).Greatest),
                    Is.All.EqualTo(stress.Greatest).Within(1e-8)
                );
            });

    [Test]
    public void PureShearHasEqualAndOppositePrincipalStresses() =>
        Assert.That((new PlaneStress(0, 0, 2).Greatest, new PlaneStress(0, 0, 2).Least), Is.EqualTo((2.0, -2.0)));

    [TestCase(1000)]
    [TestCase(-1000)]
    public void OfTwoCrossedStrutsOnlyTheCompressedOneBears(double force)
    {
        var frame = Bay(crossed: true);
        var result = new FrameSolver(frame).Solve(new() { OnNodes = { new(3, new(force, 0, 0)) } });
        Assert.That(
            new[] { result.StrutForce(0), result.StrutForce(1) },
            Is.EqualTo(force > 0 ? [-1250, 0] : new[] { 0.0, -1250 }).Within(1e-4)
        );
        Assert.That(result.Displacement(3).X, Is.EqualTo(force * 1.25 * 1.25 * 500 / EA).Within(0.1).Percent);
    }

    [Test]
    public void AStrutThatWouldBePulledLeavesAMechanism() =>
        Assert.That(
            () => new FrameSolver(Bay(crossed: false)).Solve(new() { OnNodes = { new(3, new(-1000, 0, 0)) } }),
            Throws.TypeOf<MechanismException>()
        );

    // Either way a height B leans on springs of 5 N/mm in all, and topples at P = k B.
    [TestCase(true)]
    [TestCase(false)]
    public void AStrutOrAMembraneOnSpringsTopples(bool isStrut)
    {
        var (frame, loads) = (new Frame(), new LoadCase());
        Array.ForEach([default, new(A, 0, 0), new(A, 0, B), new Xyz(0, 0, B)], place => frame.AddNode(place));
        Array.ForEach([0, 1], node => frame.AddSupport(node, Fixity.Fixed));
        Array.ForEach([2, 3], node => frame.AddSupport(node, new(new(Rigid, 0, 0), default)));
        frame.AddSpring(Rigid, new(2, new(0, 1, 0)), new(3, new(0, -1, 0)));
        frame.AddSpring(5, new Grip(2, new(0, 1, 0)));
        _ = isStrut
            ? frame.AddStrut(new(0, 3, EA)) + frame.AddStrut(new(1, 2, EA))
            : frame.AddMembrane(new([0, 1, 2, 3], T, E, 0));
        loads.OnNodes.AddRange(new NodeLoad(2, new(0, 0, -0.5)), new NodeLoad(3, new(0, 0, -0.5)));
        Assert.That(new FrameSolver(frame).Buckle(loads, 1)[0].Factor, Is.EqualTo(5 * B).Within(0.1).Percent);
    }

    private static Frame Bay(bool crossed)
    {
        var frame = new Frame();
        Array.ForEach([default, new(A, 0, 0), new(A, 0, B), new Xyz(0, 0, B)], place => frame.AddNode(place));
        for (var node = 0; node < 4; node++)
        {
            frame.AddSupport(node, node < 2 ? Fixity.Fixed : OutOfPlane);
        }

        Array.ForEach([1, 2, 3], node =>
            frame.Member(node, (node + 1) % 4, 1, new(0, 1, 0), new(1e4 * EA, 1e9, 1e9, 1e9), Fixity.Pinned)
        );
        frame.AddStrut(new(3, 1, EA));
        if (crossed)
        {
            frame.AddStrut(new(0, 2, EA));
        }

        return frame;
    }
}
