using CsCheck;
using CSparse.Storage;
using TimberFire.Simulation.Frames;

namespace TimberFire.Simulation.Tests.Frames;

public class BlockCholeskyTests
{
    [Test]
    public void ItGivesBackTheVectorThatWasMultiplied() =>
        Gen.Select(Gen.Int[1, 40], Gen.Int[0, 600], Gen.Int)
            .Each(60, sample =>
            {
                var (size, random) = (6 * sample.Item1, new Random(sample.Item3));
                var entries = new CoordinateStorage<double>(size, size, size);
                Array.ForEach([.. Enumerable.Range(0, size)], i => entries.At(i, i, 0.1));
                for (var spring = 0; spring < sample.Item2; spring++)
                {
                    new SpringElement(
                        random.NextDouble(),
                        false,
                        [(random.Next(size), 1), (random.Next(size), -random.NextDouble())]
                    ).AddTo(entries);
                }

                var matrix = new SymmetricMatrix(entries);
                double[] expected = [.. Enumerable.Range(0, size).Select(_ => random.NextDouble())],
                    solved = new double[size];
                new BlockCholesky(matrix.Upper, new(matrix.Upper)).Solve(matrix.Times(expected), solved);
                Assert.That(solved, Is.EqualTo(expected).Within(1e-10));
            });

    [Test]
    public void AHeavyFrameIsInBalanceAndItsMechanismIsFound([Values] bool isHeld)
    {
        const int Side = 7;
        var (frame, supports) = (new Frame(), new List<int>());
        for (var node = 0; node < Side * Side * Side; node++)
        {
            var place = new Xyz(node % Side, node / Side % Side, node / Side / Side);
            frame.AddNode(place * 3000);
            foreach (var axis in Enumerable.Range(0, 3).Where(axis => place[axis] > 0))
            {
                frame.AddBeam(new(node - (int)Math.Pow(Side, axis), node, new(1, 1, 1), new(2e8, 7e11, 2e11, 3e10)));
            }

            if (place.Z == 0)
            {
                frame.AddSupport(node, new(new(0, Frame.Rigid, Frame.Rigid), default));
                supports.Add(frame.AddSpring(isHeld ? Frame.Rigid : 0, new Grip(node, new(1, 0, 0))));
            }
        }

        var (solver, loads) = (
            new FrameSolver(frame),
            new LoadCase { OnNodes = { new(frame.Nodes.Count - 1, new(1000, 0, 0)) } }
        );
        Assert.That(solver.FindMechanism(), isHeld ? Is.Null : Is.Not.Null);
        Assert.That(
            () => supports.Sum(solver.Solve(loads).SpringForce),
            isHeld ? Is.EqualTo(-1000).Within(1e-4) : Throws.TypeOf<MechanismException>()
        );
    }
}
