using TimberFire.Design.Connections;
using TimberFire.Design.Materials;

namespace TimberFire.Simulation.Reliability;

/// <summary>
/// A design states characteristic values. Samples scatter about the means, on which the model's error was measured.
/// </summary>
public static class MeanValues
{
    /// <summary>The mean over the 5 % fractile of a lognormal strength with a CoV of 7 %.</summary>
    internal const double SteelFactor = 1.12;

    /// <summary>
    /// The connection and the settings on the mean basis; those that are on it already stay as they are.
    /// </summary>
    public static (Connection Connection, SimulationSettings Settings) Of(
        Connection connection,
        SimulationSettings settings
    )
    {
        if (settings.MeanBasis)
        {
            return (connection, settings);
        }

        SteelGrade? steel = connection.Fastener.Steel;
        Connection mean = connection with
        {
            Fastener = connection.Fastener with
            {
                Steel = steel is null
                    ? null
                    : steel with
                    {
                        Yield = SteelFactor * steel.Yield,
                        Ultimate = SteelFactor * steel.Ultimate,
                    },
            },
            Layers =
            [
                .. connection.Layers.Select(layer =>
                    layer is TimberLayer { Material: StrengthClass material } timber
                        ? timber with
                        {
                            Material = AtMeanDensity(material),
                        }
                        : layer
                ),
            ],
        };
        return (mean, settings with { MeanBasis = true });
    }

    /// <summary>The load that is the same share of another joint's cold capacity. No fire is computed.</summary>
    public static ConnectionLoad SameShare(SimulatedFire atMeans, ConnectionInFire other) =>
        atMeans.GoverningLoad.Scaled(other.Under(atMeans.GoverningLoad).CapacityAt(0) / atMeans.AmbientCapacity);

    // A density that replaces the class's grows in the class's ratio.
    private static StrengthClass AtMeanDensity(StrengthClass material) =>
        StrengthClasses.Find(material.Name) is { MeanDensity: double mean } listed
            ? material with
            {
                Density = Math.Round(material.Density * mean / listed.Density, 6),
            }
            : material;
}
