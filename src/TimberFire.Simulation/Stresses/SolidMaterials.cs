using TimberFire.Design.Checking;
using TimberFire.Design.Connections;
using TimberFire.Design.Materials;
using TimberFire.Simulation.Heat;
using TimberFire.Simulation.Strength;
using static System.FormattableString;

namespace TimberFire.Simulation.Stresses;

/// <summary>
/// The material cards. CalculiX has von Mises' yield surface alone, under which timber would be as strong across the
/// grain as along it. So each timber cell is two elements on the same nodes: fibres, stiff along the grain only, and a
/// matrix, stiff in every other way. Each yields at its own strength, and since neither can confine the other, the
/// timber crushes under a fastener as real timber does.
/// </summary>
internal static class SolidMaterials
{
    /// <summary>
    /// The share of strength and stiffness that char, and steel at 1200 °C, keep so that the equations stay solvable.
    /// </summary>
    public const double Residue = 0.005;

    /// <summary>
    /// The stiffness of fibres and matrix in the ways that belong to the other, over the fibres' strength.
    /// </summary>
    private const double Slack = 0.01;

    /// <summary>
    /// The gain in strength at a plastic strain of one. Without any, the strain would gather in one row of cells.
    /// </summary>
    private const double Hardening = 0.01;

    /// <summary>
    /// What the matrix adds to the pressure under a fastener, over f_v; found by running embedment tests on these
    /// meshes.
    /// </summary>
    private const double MatrixBearing = 1.5;

    /// <summary>The fibres that the drill has cut are so many times softer than the rest.</summary>
    private const double BedSoftening = 30;

    private const double SteelModulus = 210_000;

    /// <summary>In compression, EN 1995-1-2 figure B.5.</summary>
    private static readonly Softening TimberStiffness = Softening.Timber(0.35);

    /// <summary>k_E, EN 1993-1-2 table 3.1.</summary>
    private static readonly Polyline SteelStiffness = new(
        (100, 1),
        (200, 0.9),
        (300, 0.8),
        (400, 0.7),
        (500, 0.6),
        (600, 0.31),
        (700, 0.13),
        (800, 0.09),
        (900, 0.0675),
        (1000, 0.045),
        (1100, 0.0225),
        (1200, 0)
    );

    /// <summary>
    /// MPa along the grain, such that fibres and matrix together bear the embedment strength of EN 1995-1-1 eq. 8.32.
    /// </summary>
    public static double FibreStrength(StrengthClass timber, double diameter)
    {
        double embedment = CodeFormulas.Embedment(timber, diameter, 0);
        return Math.Max(embedment - (MatrixBearing * timber.Shear), embedment / 2);
    }

    /// <summary>The von Mises stress at which the shear reaches f_v, in MPa.</summary>
    public static double MatrixStrength(StrengthClass timber) => Math.Sqrt(3) * timber.Shear;

    /// <param name="isBed">They lie in the ring of cells round a hole.</param>
    public static IEnumerable<string> Fibres(LayerBox box, double diameter, double temperature, bool isBed)
    {
        StrengthClass timber = ((TimberLayer)box.Layer).Material!;
        double strength = FibreStrength(timber, diameter),
            slack = Slack * strength,
            modulus = timber.MeanModulus / (isBed ? BedSoftening : 1);
        return
        [
            .. Orthotropic(box, temperature, modulus, slack, slack / 2, slack / 2),
            .. Plastic(strength, Softening.Compression, temperature),
        ];
    }

    // E_90 = E_0 / 30 and G = E_0 / 16 are EN 338's ratios for softwood; the rolling shear modulus is a tenth of G.
    public static IEnumerable<string> Matrix(LayerBox box, double diameter, double temperature)
    {
        StrengthClass timber = ((TimberLayer)box.Layer).Material!;
        double shear = timber.MeanShearModulus ?? (timber.MeanModulus / 16);
        return
        [
            .. Orthotropic(
                box,
                temperature,
                Slack * FibreStrength(timber, diameter),
                timber.MeanModulus / 30,
                shear,
                shear / 10
            ),
            .. Plastic(MatrixStrength(timber), Softening.Shear, temperature),
        ];
    }

    public static IEnumerable<string> Steel(SteelGrade grade) =>
        [
            "*ELASTIC",
            .. SteelStiffness.Points.Select(point =>
                Invariant($"{InputDeck.Scale * SteelModulus * Math.Max(Residue, point.Y):G6}, 0.3, {point.X}")
            ),
            .. Plastic(grade.Yield, Softening.Yield, SteelStiffness.Points.Select(point => point.X)),
        ];

    private static double Left(Softening softening, double temperature) =>
        Math.Max(Residue, softening.At((float)temperature));

    private static string[] Orthotropic(
        LayerBox box,
        double temperature,
        double along,
        double across,
        double shear,
        double rolling
    )
    {
        (double x, double y, double xz, double yz) = box.IsCrosswise
            ? (across, along, rolling, shear)
            : (along, across, shear, rolling);
        double left = InputDeck.Scale * Left(TimberStiffness, temperature);
        return
        [
            "*ELASTIC, TYPE=ENGINEERING CONSTANTS",
            Invariant($"{x * left:G6}, {y * left:G6}, {across * left:G6}, 0, 0, 0, {shear * left:G6}, {xz * left:G6}"),
            Invariant($"{yz * left:G6}, {temperature}"),
        ];
    }

    private static IEnumerable<string> Plastic(
        double strength,
        Softening softening,
        params IEnumerable<double> temperatures
    )
    {
        const double Strain = 10;
        yield return "*PLASTIC";
        foreach (double temperature in temperatures)
        {
            double hot = strength * Left(softening, temperature);
            yield return Invariant($"{hot:G6}, 0, {temperature}");
            yield return Invariant($"{hot * (1 + (Hardening * Strain)):G6}, {Strain / InputDeck.Scale}, {temperature}");
        }
    }
}
