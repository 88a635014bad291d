using CsCheck;
using TimberFire.Simulation.Frames;

namespace TimberFire.Simulation.Tests.Frames;

/// <summary>Against the closed forms of beam theory.</summary>
public class FrameTests
{
    private const double L = 4000,
        Q = 3,
        P = 5000,
        EA = 2e8,
        EIy = 7e11,
        EIz = 2e11,
        GJ = 3e10;

    private static readonly Xyz Up = new(0, 0, 1),
        Down = new(0, 0, -1);
    private static readonly BeamSection Section = new(EA, EIy, EIz, GJ, Weight: 0.1);

    [Test]
    public void ASimpleBeamUnderItsWeightAndALineLoad()
    {
        var result = Solve(Line(Fixity.Hinged, Fixity.Pinned), new() { Gravity = Down, Lines = { Uniform(0) } });
        const double W = Q + 0.1;
        Near(result.Forces(0, L / 2).My, W * L * L / 8);
        Near(result.Forces(0, 0).Vz, W * L / 2);
        Near(result.Displacement(0, L / 2).Z, -5 * W * Math.Pow(L, 4) / 384 / EIy);
    }

    [Test]
    public void ACantileverUnderEachTipLoad()
    {
        var result = Solve(
            Line(Fixity.Fixed, default),
            new() { OnNodes = { new(1, new(P, 2 * P, 3 * P), new(1e5, 0, 0)) } }
        );
        Near(result.Displacement(1).X, P * L / EA);
        Near(result.Displacement(1).Y, 2 * P * L * L * L / 3 / EIz);
        Near(result.Displacement(1).Z, 3 * P * L * L * L / 3 / EIy);
        Near(result.Rotation(1).X, 1e5 * L / GJ);
        var root = result.Forces(0, 0);
        Assert.That(
            new[] { root.N, root.Mt, root.My, root.Mz },
            Is.EqualTo([P, 1e5, 3 * P * L, 2 * P * L]).Within(1e-6).Percent
        );
    }

    [Test]
    public void AClampedBeamUnderATriangleAndUnderAMoment()
    {
        var solver = new FrameSolver(Line(Fixity.Fixed, Fixity.Fixed));
        var triangle = solver.Solve(new() { Lines = { new(0, 0, L, default, Down * Q) } });
        Near(triangle.Forces(0, 0).My, -Q * L * L / 30);
        Near(triangle.Forces(0, L).My, -Q * L * L / 20);
        var turned = solver.Solve(new() { Points = { new(0, L / 2, default, new(4e6, 4e6, 4e6)) } }).Forces(0, 0);
        Assert.That(
            new[] { turned.Mt, turned.My, turned.Mz, turned.Vz },
            Is.EqualTo([2e6, 1e6, -1e6, -1.5 * 4e6 / L]).Within(1e-6).Percent
        );
    }

    [Test]
    public void TwoSpansWithOneLoaded()
    {
        var result = Solve(Line(Fixity.Hinged, Fixity.Pinned, Fixity.Pinned), new() { Lines = { Uniform(0) } });
        Near(result.Forces(1, 0).My, -Q * L * L / 16);
        Near(result.SpringForce((2 * 6) + 4), -Q * L / 16);
    }

    [TestCase(0)]
    [TestCase(5e8)]
    [TestCase(1e12)]
    public void EndSpringsTakeTheirShareOfTheClampedMoment(double spring)
    {
        var frame = Line(Fixity.Fixed, Fixity.Fixed);
        var joint = Fixity.Fixed with { About = new(Frame.Rigid, spring, spring) };
        frame.Beams[0] = frame.Beams[0] with { StartFixity = joint, EndFixity = joint };
        var result = Solve(frame, new() { Lines = { Uniform(0) } });
        var end = Q * L * L / 12 * spring / (spring + (2 * EIy / L));
        Near(result.Forces(0, L / 2).My, (Q * L * L / 8) - end);
        Near(result.Displacement(0, L / 2).Z, ((end * L * L / 8) - (5 * Q * Math.Pow(L, 4) / 384)) / EIy);
    }

    [Test]
    public void ASpringPropsACantilever()
    {
        var frame = Line(Fixity.Fixed, default);
        var prop = frame.AddSpring(3 * EIy / (L * L * L), new Grip(1, Up));
        Near(Solve(frame, new() { Lines = { Uniform(0) } }).SpringForce(prop), 3 * Q * L / 16);
    }

    [Test]
    public void ARigidArmBringsItsMoment()
    {
        var frame = Line(Fixity.Fixed, default);
        var tip = frame.AddNode(new(L, 300, 0));
        frame.AddSpring(Frame.Rigid, frame.GripAt(1, new(L, 300, 0), Up), new Grip(tip, Down));
        var root = Solve(frame, new() { OnNodes = { new(2, Down * P) } }).Forces(0, 0);
        Near(root.Mt, -300 * P);
        Near(root.My, -P * L);
    }

    [Test]
    public void APinJointedTripodNeedsNoHoldOnItsTurns()
    {
        var frame = new Frame();
        var top = frame.AddNode(new(0, 0, 4000));
        foreach (var angle in new[] { 0.3, 0.3 + (Math.Tau / 3), 0.3 - (Math.Tau / 3) })
        {
            var foot = frame.AddNode(new(3000 * Math.Cos(angle), 3000 * Math.Sin(angle), 0));
            frame.AddSupport(foot, Fixity.Pinned);
            frame.AddBeam(new(foot, top, Up, Section) { StartFixity = Fixity.Pinned, EndFixity = Fixity.Pinned });
        }

        Assert.That(new FrameSolver(frame).FindMechanism(), Is.Null);
        Near(Solve(frame, new() { OnNodes = { new(top, Down * P) } }).Forces(1, 100).N, -P / 3 * 5 / 4);
        Assert.That(
            () => Solve(frame, new() { OnNodes = { new(top, default, new(0, 1e6, 0)) } }),
            Throws.TypeOf<MechanismException>()
        );
    }

    [Test]
    public void AHingeBetweenTwoPinsIsAMechanismAtThatPlace()
    {
        var frame = Line(Fixity.Hinged, default, Fixity.Pinned);
        frame.Beams[0] = frame.Beams[0] with { EndFixity = Fixity.Hinged };
        Assert.That(new FrameSolver(frame).FindMechanism(), Is.EqualTo(1));
        var cause = Assert.Throws<MechanismException>(() => Solve(frame, new() { Gravity = Down })).Cause;
        Assert.That(cause.Id, Is.EqualTo("frame.mechanism"));
        Assert.That(cause.Values.Select(value => value.Value), Is.EqualTo([4000, 0, 0]));
    }

    [Test]
    public void ASwayThatNoLoadStartsIsStillFound()
    {
        var frame = Line(
            Fixity.Hinged with
            {
                Along = new(0, Frame.Rigid, Frame.Rigid),
            },
            new(new(0, Frame.Rigid, Frame.Rigid), default)
        );
        Assert.That(new FrameSolver(frame).FindMechanism(), Is.Not.Null);
        Near(Solve(frame, new() { Lines = { Uniform(0) } }).Forces(0, L / 2).My, Q * L * L / 8);
    }

    [Test]
    public void AnyFrameIsInBalanceAndObeysBettisTheorem()
    {
        var vector = Gen.Select(Gen.Int[-3000, 3000], Gen.Int[-3000, 3000], Gen.Int[500, 3000], (x, y, z) =>
            new Xyz(x, y, z)
        );
        Gen.Select(vector.Array[3, 8], vector, vector)
            .Each(40, sample =>
            {
                var (steps, one, other) = sample;
                var frame = new Frame();
                frame.AddSupport(frame.AddNode(default), Fixity.Fixed);
                foreach (var step in steps)
                {
                    var node = frame.AddNode(frame.Nodes[^1] + step);
                    frame.AddBeam(new(node - 1, node, new(1, 0.3, 0), Section));
                }

                frame.AddBeam(new(0, steps.Length, new(1, 0.3, 0), Section) { EndFixity = Fixity.Hinged });
                var (solver, at) = (new FrameSolver(frame), steps[1].Length / 3);
                var (first, second) = (
                    solver.Solve(new() { Points = { new(1, at, one) } }),
                    solver.Solve(new() { OnNodes = { new(steps.Length, other) } })
                );
                Assert.That(
                    first.Displacement(steps.Length).Dot(other),
                    Is.EqualTo(second.Displacement(1, at).Dot(one)).Within(1e-3).Percent
                );
                Assert.That(
                    (new Xyz(first.SpringForce(0), first.SpringForce(2), first.SpringForce(4)) + one).Length,
                    Is.LessThan(1e-6 * one.Length)
                );
            });
    }

    private static void Near(double actual, double expected) =>
        Assert.That(actual, Is.EqualTo(expected).Within(1e-6).Percent);

    private static LineLoad Uniform(int beam) => new(beam, 0, L, Down * Q, Down * Q);

    private static FrameResult Solve(Frame frame, LoadCase loads) => new FrameSolver(frame).Solve(loads);

    // Equal spans along x, with a support at each node.
    private static Frame Line(params Fixity[] supports)
    {
        var frame = new Frame();
        foreach (var (i, support) in supports.Index())
        {
            frame.AddSupport(frame.AddNode(new(i * L, 0, 0)), support);
        }

        for (var i = 1; i < supports.Length; i++)
        {
            frame.AddBeam(new(i - 1, i, Up, Section));
        }

        return frame;
    }
}
