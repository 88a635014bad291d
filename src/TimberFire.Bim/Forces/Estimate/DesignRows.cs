using TimberFire.Bim.Results;
using TimberFire.Design.Actions;
using TimberFire.Design.Annexes;
using TimberFire.Design.En1990;
using TimberFire.Simulation.Frames;

namespace TimberFire.Bim.Loading.Estimate;

/// <summary>A place on a bar, with its forces in each load case.</summary>
/// <param name="IsKey">A check needs the forces here, though they may not peak.</param>
internal sealed record Station(double Position, bool IsKey, SectionForces[] ByCase);

/// <summary>Turns an assembly's load cases into rows of design forces.</summary>
internal sealed class DesignRows(Response response, NationalValues national)
{
    /// <summary>A stretch has at most so many even steps; the peak between two is found from the shear.</summary>
    private const int Steps = 8;

    /// <summary>In mm: a station this far to each side of a point load catches the jump in shear.</summary>
    private const double BesideLoad = 0.01;

    /// <summary>In mm. A station nearer to the next one shows nothing new.</summary>
    private const double LeastStep = 1;

    /// <summary>In N or N·mm. Values within this are equal, and of equal ones only the first is a peak.</summary>
    private const double Noise = 0.5;

    /// <summary>In N·mm: moments are rounded to this.</summary>
    private const double MomentStep = 100;

    private static readonly Func<SectionForces, double>[] Effects =
    [
        forces => forces.My,
        forces => forces.Vz,
        forces => forces.N,
        forces => forces.Mz,
    ];

    public IReadOnlyList<Combination> Ultimate { get; } =
        new LoadCombinations(national).Ultimate(response.Actions, withRelief: response.HasChoices);

    private IReadOnlyList<Combination> InFire { get; } = new LoadCombinations(national).InFire(response.Actions);

    /// <summary>For each stretch between two nodes.</summary>
    public List<Station[]> StationsOf(Bar bar)
    {
        BarLine line = response.Frame[bar];
        IEnumerable<double> cuts = bar
            .Geometry.WeakSections.Select(weak => (weak.From + weak.To) / 2)
            .Concat(bar.Geometry.Notches.Select(notch => notch.Position));
        IEnumerable<(double, bool)> besideLoads = bar.Carried.SelectMany(contact =>
            new[] { -BesideLoad, BesideLoad }.Select(side =>
                (contact.PositionOn(bar) + side, contact.Kind == SupportKind.Fastened)
            )
        );
        ByPosition<(double At, bool IsKey)> marks = new(besideLoads.Concat(cuts.Select(at => (at, true))), mark =>
            mark.At
        );
        return
        [
            .. line
                .Places.Zip(line.Places.Skip(1))
                .Select(
                    (ends, index) =>
                    {
                        (double from, double to) = ends;
                        int steps = Math.Clamp((int)((to - from) / bar.Depth), 1, Steps);
                        return Enumerable
                            .Range(0, steps + 1)
                            .Select(i => (At: double.Lerp(from, to, (double)i / steps), IsKey: i == 0 || i == steps))
                            .Concat(marks.Between(from + LeastStep, to - LeastStep))
                            .OrderBy(mark => mark.At)
                            .Select(mark => new Station(
                                mark.At,
                                mark.IsKey,
                                [
                                    .. response.Results.Select(result =>
                                        result.Forces(line.BeamAfter(index), mark.At - from)
                                    ),
                                ]
                            ))
                            .ToArray();
                    }
                ),
        ];
    }

    /// <summary>
    /// Every combination with all spans loaded, and on each stretch the arrangements that are worse there.
    /// </summary>
    /// <param name="length">Of the member; null for a connection, whose rows have no position.</param>
    public List<Forces> Of(List<Station[]> stretches, double? length)
    {
        List<Forces> rows = [];
        foreach (Station[] stretch in stretches)
        {
            HashSet<string> named = [];
            Arrangement[] arrangements = ArrangementsFor(stretch);
            foreach (Combination combination in Ultimate.Concat(InFire))
            {
                foreach (Arrangement arrangement in arrangements)
                {
                    if (
                        response.NameOf(combination, arrangement) is string name
                        && named.Add($"{combination.Situation}{name}")
                    )
                    {
                        Forces blank = new()
                        {
                            Combination = name,
                            Situation = combination.Situation,
                            Duration = combination.Duration,
                        };
                        rows.AddRange(
                            Peaks(stretch, response.Factors(combination, arrangement))
                                .Select(peak =>
                                    Row(
                                        blank,
                                        peak.Forces,
                                        length is double end ? Math.Clamp(Math.Round(peak.At, 1), 0, end) : null
                                    )
                                )
                        );
                    }
                }
            }
        }

        return [.. rows.Distinct()];
    }

    public List<ForceRange> Envelope(List<Station[]> stretches) =>
        [
            .. stretches
                .SelectMany(stretch => stretch)
                .Select(station =>
                {
                    double Most(int effect, int sign) =>
                        sign
                        * Ultimate.Max(combination =>
                            response.Most(combination, i => sign * Effects[effect](station.ByCase[i]))
                        );
                    return new ForceRange(
                        station.Position,
                        Most(2, -1),
                        Most(2, 1),
                        Most(1, -1),
                        Most(1, 1),
                        Most(0, -1),
                        Most(0, 1)
                    );
                }),
        ];

    // To a newton and a tenth of a newton metre, which also clears the solver's rounding.
    private static Forces Row(Forces blank, SectionForces forces, double? position) =>
        blank with
        {
            Position = position,
            N = Math.Round(forces.N) + 0.0,
            Vy = Math.Round(forces.Vy) + 0.0,
            Vz = Math.Round(forces.Vz) + 0.0,
            Mt = (MomentStep * Math.Round(forces.Mt / MomentStep)) + 0.0,
            My = (MomentStep * Math.Round(forces.My / MomentStep)) + 0.0,
            Mz = (MomentStep * Math.Round(forces.Mz / MomentStep)) + 0.0,
        };

    // The key stations, and wherever a moment or the axial force peaks.
    private static IEnumerable<(double At, SectionForces Forces)> Peaks(Station[] stretch, double[] factors)
    {
        SectionForces[] values = Array.ConvertAll(stretch, station =>
            station.ByCase.Zip(factors, (forces, factor) => forces * factor).Aggregate((sum, next) => sum + next)
        );
        for (int i = 0; i < stretch.Length; i++)
        {
            if (
                stretch[i].IsKey
                || Effects.Any(effect =>
                    Math.Abs(effect(values[i]))
                    > Math.Max(Math.Abs(effect(values[i - 1])), Math.Abs(effect(values[i + 1])) - (2 * Noise)) + Noise
                )
            )
            {
                yield return (stretch[i].Position, values[i]);
            }

            // The moment peaks where the shear passes zero, and grows by the area under the shear.
            if (
                i + 1 < stretch.Length
                && values[i].Vz * values[i + 1].Vz < 0
                && stretch[i + 1].Position - stretch[i].Position > LeastStep
            )
            {
                double share = values[i].Vz / (values[i].Vz - values[i + 1].Vz),
                    run = share * (stretch[i + 1].Position - stretch[i].Position);
                SectionForces between = (values[i] * (1 - share)) + (values[i + 1] * share);
                yield return (
                    stretch[i].Position + run,
                    between with
                    {
                        My = values[i].My + (values[i].Vz * run / 2),
                        Mz = values[i].Mz + ((values[i].Vy + between.Vy) * run / 2),
                    }
                );
            }
        }
    }

    private Arrangement[] ArrangementsFor(Station[] stretch)
    {
        Combination heaviest = Ultimate.MaxBy(combination =>
            combination.Permanent + combination.Imposed + combination.Snow
        )!;
        IEnumerable<Arrangement> worst = Effects.SelectMany(effect =>
            new[] { 1, -1 }.Select(sign =>
            {
                Station peak = stretch.MaxBy(station =>
                    response.Most(heaviest, i => sign * effect(station.ByCase[i]))
                )!;
                return response.Worst(i => sign * effect(peak.ByCase[i]));
            })
        );
        return response.HasChoices ? [.. worst.Prepend(response.Usual).Distinct()] : [response.Usual];
    }
}
