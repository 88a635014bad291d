using TimberFire.Design.Annexes;
using TimberFire.Design.En1990;
using TimberFire.Design.Members;
using TimberFire.Ifc.Geometry;

namespace TimberFire.Bim.Loading.Estimate;

/// <summary>
/// How far each span of a bar sags below the line between its supports, and each cantilever below its root.
/// </summary>
internal sealed class SpanDeflections(Bar bar, Response response, NationalValues national)
{
    /// <summary>A span is read at so many steps, which finds its largest deflection to about 0.5 %.</summary>
    private const int Steps = 16;

    /// <summary>
    /// In depths. A shorter span or overhang does not bend as a beam, and has no deflection to check.
    /// </summary>
    private const double ShortestSpan = 3;

    /// <summary>In mm: a span's end is read this far in, so that it is not the next span's start.</summary>
    private const double InsideSpan = 1e-3;

    /// <summary>The share of a cantilever at which it is read: its tip, but still on its last beam.</summary>
    private const double NearTip = 1 - 1e-6;

    /// <summary>Deflections are compared in µm, since the noise limit of arrangements is made for newtons.</summary>
    private const double MicronsPerMillimetre = 1e3;

    private readonly LoadCombinations en1990 = new(national);
    private readonly BarLine line = response.Frame[bar];

    public List<MemberSpan> All()
    {
        double[] outer = Places(bar.Supports.Where(contact => !contact.IsPin)),
            all = Places(bar.Joints);
        if (bar.IsUpright || bar.IsProp || all.Length == 0)
        {
            return [];
        }

        // A truss's chord sags between its nodes, and with the truss between its supports.
        IEnumerable<(double From, double To, bool IsCantilever)> spans = all.Zip(all.Skip(1))
            .Union(outer.Zip(outer.Skip(1)))
            .Select(ends => (ends.First, ends.Second, false))
            .Append((all[0], line.Places[0], true))
            .Append((all[^1], line.Places[^1], true));
        return
        [
            .. spans
                .Where(span => Math.Abs(span.To - span.From) > ShortestSpan * bar.Depth)
                .Select(span => Worst(span.From, span.To, span.IsCantilever))
                .OfType<MemberSpan>(),
        ];
    }

    private double[] Places(IEnumerable<Contact> joints) =>
        [
            .. joints
                .Where(joint => response.Frame.Uses(joint) && !joint.IsLevel)
                .Select(contact => line.Snapped(contact.PositionOn(bar)))
                .Distinct()
                .Order(),
        ];

    private MemberSpan? Worst(double from, double to, bool isCantilever)
    {
        double inward = Math.Sign(to - from) * InsideSpan;
        ((Vec3 Moved, double Moment)[] start, (Vec3 Moved, double Moment)[] end) = (At(from + inward), At(to - inward));
        IReadOnlyList<Combination> combinations = en1990.Characteristic(response.Actions);
        (double Drop, MemberSpan? Span) worst = (0, null);
        foreach (
            double share in isCantilever ? [NearTip] : Enumerable.Range(1, Steps - 1).Select(i => (double)i / Steps)
        )
        {
            double position = double.Lerp(from, to, share),
                far = isCantilever ? 0 : share;
            (Vec3 Moved, double Moment)[] own =
            [
                .. At(position)
                    .Select(
                        (here, i) =>
                            (
                                here.Moved - (start[i].Moved * (1 - far)) - (end[i].Moved * far),
                                here.Moment - double.Lerp(start[i].Moment, end[i].Moment, far)
                            )
                    ),
            ];
            Arrangement arrangement = response.Worst(i => -MicronsPerMillimetre * own[i].Moved.Z);
            foreach (Combination combination in combinations)
            {
                double[] factors = response.Factors(combination, arrangement);
                double drop = own.Zip(factors, (one, factor) => -one.Moved.Z * factor).Sum();
                if (drop > worst.Drop && response.NameOf(combination, arrangement) is string name)
                {
                    Sag lasting = SagOf(own, response.Factors(en1990.QuasiPermanent(), arrangement));
                    worst = (
                        drop,
                        new(
                            Math.Round(Math.Abs(to - from), 1),
                            isCantilever,
                            name,
                            Math.Round(Math.Clamp(position, 0, bar.Length)),
                            SagOf(own, factors),
                            lasting,
                            national.Loads
                        )
                    );
                }
            }
        }

        return worst.Span;
    }

    private Sag SagOf((Vec3 Moved, double Moment)[] own, double[] factors)
    {
        Vec3 moved = own.Zip(factors, (one, factor) => one.Moved * factor).Aggregate((sum, next) => sum + next);
        return new(
            -moved.Dot(bar.Geometry.Frame.Z) * line.Section.BendingY,
            moved.Dot(bar.Geometry.Frame.Y) * line.Section.BendingZ,
            own.Zip(factors, (one, factor) => one.Moment * factor).Sum()
        );
    }

    private (Vec3 Moved, double Moment)[] At(double position)
    {
        int before = Math.Clamp(line.PlaceBefore(position), 0, line.Places.Count - 2);
        (int beam, double at) = (line.BeamAfter(before), position - line.Places[before]);
        return
        [
            .. response.Results.Select(result => (result.Displacement(beam, at).ToVec3(), result.Forces(beam, at).My)),
        ];
    }
}
