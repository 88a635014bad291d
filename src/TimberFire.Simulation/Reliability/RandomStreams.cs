using MathNet.Numerics.Random;

namespace TimberFire.Simulation.Reliability;

internal static class RandomStreams
{
    /// <summary>
    /// Probabilities strictly between 0 and 1. Each stream of a seed is its own sequence,
    /// so adding a variable or more samples leaves the draws before as they were.
    /// </summary>
    public static double[] Uniform(int seed, int stream, int count)
    {
        const double Step = 1.0 / (1L << 32);
        int own = new MersenneTwister(seed, threadSafe: false).NextInt32s(stream + 1)[stream];
        return Array.ConvertAll(MersenneTwister.Doubles(count, own), value => Math.Clamp(value, Step, 1 - Step));
    }
}
