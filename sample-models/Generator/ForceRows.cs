using System.Globalization;
using System.Text;

namespace TimberFire.Samples;

/// <summary>A forces table in the making, in kN and kN·m.</summary>
public sealed class ForceRows
{
    private readonly StringBuilder text = new("element,combination,duration,position,N,Vy,Vz,My,Mz\n");

    public void Add(
        string element,
        Combination combination,
        string position,
        double n = 0,
        double vy = 0,
        double vz = 0,
        double my = 0,
        double mz = 0
    ) =>
        text.AppendJoin(
                ',',
                [
                    element,
                    combination.Name,
                    combination.Duration,
                    position,
                    .. new[] { n, vy, vz, my, mz }.Select(Number),
                ]
            )
            .Append('\n');

    /// <summary>
    /// A simple span under a uniform load in kN/m, split between depth and width by the section's tilt.
    /// </summary>
    public void AddSpan(
        string element,
        Combination combination,
        double load,
        double span,
        double length,
        double tilt = 0
    )
    {
        (double sine, double cosine) = Math.SinCos(tilt);
        (double shear, double moment) = (load * span / 2e3, load * span * span / 8e6);
        Add(element, combination, "start", vy: shear * sine, vz: shear * cosine);
        Add(element, combination, Number(length / 2), my: moment * cosine, mz: moment * sine);
        Add(element, combination, "end", vy: -shear * sine, vz: -shear * cosine);
    }

    public static string Number(double value) => (Math.Round(value, 2) + 0.0).ToString(CultureInfo.InvariantCulture);

    public override string ToString() => text.ToString();
}

/// <summary>
/// Design loads: on the roof's plan and on the floor in kN/m², and wind in kN at the eaves of each long wall.
/// </summary>
public sealed record Combination(string Name, string Duration, double Roof, double Floor, double Wind);
