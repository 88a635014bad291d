using CsCheck;
using MathNet.Numerics.Statistics;
using TimberFire.Simulation.Studies;

namespace TimberFire.Simulation.Tests.Studies;

public class ExperimentTests
{
    // The battery experiment of Montgomery, Design and Analysis of Experiments: three materials at three temperatures,
    // four times each.
    [Test]
    public void TheTextbooksTwoFactorAnalysis()
    {
        double[][] lives =
        [
            [130, 155, 74, 180],
            [34, 40, 80, 75],
            [20, 70, 82, 58],
            [150, 188, 159, 126],
            [136, 122, 106, 115],
            [25, 70, 58, 45],
            [138, 110, 168, 160],
            [174, 120, 150, 139],
            [96, 104, 82, 60],
        ];
        var anova = Anova.Of(
            [
                .. ExperimentDesigns
                    .Factorial([3, 3])
                    .Zip(lives, (levels, cell) => new Observation(levels, cell.Mean(), cell.Variance())),
            ],
            4,
            hasPairs: true
        );
        Assert.That(
            anova.Terms.Select(term => term.SumOfSquares),
            Is.EqualTo(new[] { 10683.72, 39118.72, 9613.78, 18230.75 }).Within(0.01)
        );
        Assert.That(anova.Terms.Select(term => term.DegreesOfFreedom), Is.EqualTo(new[] { 2, 2, 4, 27 }));
        Assert.That(
            anova.Terms.Take(3).Select(term => term.F!.Value),
            Is.EqualTo(new[] { 7.91, 28.97, 3.56 }).Within(0.005)
        );
        Assert.That(
            anova.Terms.Take(3).Select(term => term.P!.Value),
            Is.EqualTo(new[] { 0.0020, 0, 0.0186 }).Within(5e-5)
        );
        Assert.That(anova.LevelMeans[0], Is.EqualTo(new[] { 998 / 12.0, 1300 / 12.0, 1501 / 12.0 }).Within(1e-9));
    }

    // Marcolan (2023), tables 24 and 27.
    [TestCase("L4", "000 011 101 110")]
    [TestCase("L9", "0000 0111 0222 1012 1120 1201 2021 2102 2210")]
    public void TheArraysAreTaguchis(string name, string runs) =>
        Assert.That(
            string.Join(
                ' ',
                ExperimentDesigns.Arrays.Single(array => array.Name == name).Runs.Select(run => string.Concat(run))
            ),
            Is.EqualTo(runs)
        );

    [Test]
    public void EveryTwoColumnsHoldEachPairOfLevelsEquallyOften()
    {
        Assert.That(
            ExperimentDesigns.Arrays.Select(array => $"{array.Name}:{array.Runs[0].Length}"),
            Is.EqualTo(new[] { "L4:3", "L8:7", "L9:4", "L16:15", "L18:8", "L25:6", "L27:13" })
        );
        foreach (var (name, runs) in ExperimentDesigns.Arrays)
        {
            foreach (
                var (i, j) in ExperimentDesigns
                    .Factorial([runs[0].Length, runs[0].Length])
                    .Where(pair => pair[0] < pair[1])
                    .Select(pair => (pair[0], pair[1]))
            )
            {
                var pairs = (runs.Max(run => run[i]) + 1) * (runs.Max(run => run[j]) + 1);
                Assert.That(
                    runs.CountBy(run => (run[i], run[j])).Select(pair => pair.Value * pairs),
                    Is.All.EqualTo(runs.Length),
                    $"{name} {i} {j}"
                );
            }
        }
    }

    [Test]
    public void AnArrayRecoversEffectsThatAdd() =>
        Gen.Select(Gen.Int[0, ExperimentDesigns.Arrays.Count - 1], Gen.Double[-50, 50].Array[75])
            .Each(50, drawn =>
            {
                var (runs, effects) = (ExperimentDesigns.Arrays[drawn.Item1].Runs, drawn.Item2.Chunk(5).ToArray());
                var anova = Anova.Of(
                    [
                        .. runs.Select(run => new Observation(
                            run,
                            run.Select((level, factor) => effects[factor][level]).Sum()
                        )),
                    ],
                    1,
                    hasPairs: false
                );
                Assert.That(
                    anova.LevelMeans.Select(means => means[1] - means[0]),
                    Is.EqualTo(effects.Take(runs[0].Length).Select(own => own[1] - own[0])).Within(1e-9)
                );
                Assert.That(anova.Terms.Sum(term => term.Contribution), Is.EqualTo(1).Within(1e-9));
                Assert.That((anova.Terms[^1].SumOfSquares, anova.Terms[0].F), Is.EqualTo((0.0, (double?)null)));
            });
}
