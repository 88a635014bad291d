using System.Collections.Concurrent;
using System.Runtime.CompilerServices;
using TimberFire.Design.Connections;
using TimberFire.Simulation.Heat;
using TimberFire.Simulation.Joints;

namespace TimberFire.Simulation.Strength;

/// <summary>The two constants that were fitted to the furnace tests.</summary>
/// <param name="EmbedmentAtBoiling">The share of the embedment strength that is left at 100 °C.</param>
/// <param name="BearingReach">
/// Diameters from a fastener's surface to the timber whose temperature decides its embedment.
/// </param>
internal sealed record Calibration(double EmbedmentAtBoiling = 0.4, double BearingReach = 0.5);

/// <summary>A vertical rectangle through one layer, between two points of the joint's plane.</summary>
internal readonly record struct Cut(int Layer, Point From, Point To);

/// <summary>
/// What is left of the strength in the parts of one temperature history, as shares of the cold values. Nothing here
/// depends on strengths or on the size of a load, so all joints and samples that share the history share it too. What
/// has been hot never recovers.
/// </summary>
internal sealed class ResidualStrength(LocalJoint joint, TemperatureHistory history, Calibration calibration)
{
    /// <summary>mm along a fastener, and along a cut: half a normal cell, so that no cell is skipped.</summary>
    private const double SliceThickness = 1.5,
        SampleSpacing = 1.5;

    /// <summary>Enough to place a hinge in a thin layer, and few enough to keep a thick one quick.</summary>
    private const int FewestSlices = 16,
        MostSlices = 64;

    /// <summary>mm. A plug through the whole layer leaves this, so that no slice is empty.</summary>
    private const double ShortestBearing = 0.01;

    /// <summary>Degrees. Loads that differ by less look at the same timber.</summary>
    private const double DirectionStep = 15;

    private readonly Grid grid = history.Grid;
    private readonly Softening embedding = Softening.Timber(calibration.EmbedmentAtBoiling);
    private readonly ConcurrentDictionary<object, object> known = new();

    public TemperatureHistory History => history;

    /// <summary>The bearing of a fastener in a timber layer, from the shear plane at one of its faces.</summary>
    /// <param name="push">Degrees from x at which the fastener presses on the timber.</param>
    public TimeSeries<Bearing> BearingOf(Point fastener, double push, int layer, bool fromFirstFace)
    {
        bool isInner = layer > 0 && layer < joint.Connection.ShearPlanes;
        double thickness = joint.Connection.Layers[layer].Thickness,
            start = joint.Interfaces[fromFirstFace ? layer : layer + 1];
        double length = Math.Max(ShortestBearing, isInner ? thickness / 2 : thickness - joint.Recess(layer)),
            end = start + (fromFirstFace ? length : -length);
        Point offset = new Point((0.5 + calibration.BearingReach) * joint.Diameter, 0).Rotated(
            Math.Round(push / DirectionStep) * DirectionStep
        );
        Point ahead = new(fastener.X + offset.X, fastener.Y + offset.Y);
        return Known((Folded(fastener), Folded(ahead), Folded(start), Folded(end)), () =>
        {
            int slices = Math.Clamp((int)Math.Ceiling(length / SliceThickness), FewestSlices, MostSlices);
            Probe[] timber =
            [
                .. Enumerable
                    .Range(0, slices)
                    .Select(i => new Probe(
                        grid,
                        ahead.X,
                        ahead.Y,
                        double.Lerp(start, end, (i + 0.5) / slices),
                        Substance.Timber
                    )),
            ];
            Probe[] steel =
            [
                .. Enumerable
                    .Range(0, slices + 1)
                    .Select(i => new Probe(
                        grid,
                        fastener.X,
                        fastener.Y,
                        double.Lerp(start, end, (double)i / slices),
                        Substance.Steel
                    )),
            ];
            float[] embedment = Whole(timber),
                moment = Whole(steel);
            return new TimeSeries<Bearing>(history, frame =>
                new(
                    length / slices,
                    Weakened(embedment, timber, embedding, frame),
                    Weakened(moment, steel, Softening.Yield, frame)
                )
            );
        });
    }

    /// <summary>The share that is left at one point.</summary>
    public TimeSeries<float> At(Point point, double z, Substance substance, Softening softening) =>
        Known((Folded(point), Folded(z), substance, softening), () =>
        {
            Probe[] probe = [new(grid, point.X, point.Y, z, substance)];
            float[] left = Whole(probe);
            return new TimeSeries<float>(history, frame => Weakened(left, probe, softening, frame)[0]);
        });

    /// <summary>
    /// The area of a cut in mm², each part of it counted by the share that is left. Only the layer's own substance
    /// counts.
    /// </summary>
    public TimeSeries<float> AreaOf(Cut cut, Softening softening) => Known((cut, softening), () =>
        {
            (int[] cells, float[] areas) = CellsOf(cut);
            ushort[] hottest = new ushort[cells.Length];
            return new TimeSeries<float>(history, frame => Sum(cells, areas, hottest, softening, frame));
        });

    private static float[] Whole(Probe[] probes) => [.. probes.Select(probe => probe.IsEmpty ? 0f : 1)];

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private static float[] Weakened(float[] left, Probe[] probes, Softening softening, ushort[] frame)
    {
        for (int i = 0; i < left.Length; i++)
        {
            left[i] = float.MinNative(left[i], softening.At(probes[i].In(frame)));
        }

        return left;
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private static float Sum(int[] cells, float[] areas, ushort[] hottest, Softening softening, ushort[] frame)
    {
        double sum = 0;
        for (int i = 0; i < cells.Length; i++)
        {
            hottest[i] = Math.Max(hottest[i], frame[cells[i]]);
            sum += areas[i] * softening.At(hottest[i] * TemperatureHistory.Unit);
        }

        return (float)sum;
    }

    private (int[] Cells, float[] Areas) CellsOf(Cut cut)
    {
        double length = double.Hypot(cut.To.X - cut.From.X, cut.To.Y - cut.From.Y);
        int samples = Math.Max(1, (int)Math.Ceiling(length / SampleSpacing)),
            area = grid.Stride(2);
        Dictionary<int, double> columns = [],
            planes = [];
        for (int i = 0; i < samples; i++)
        {
            double share = (i + 0.5) / samples;
            if (
                grid.CellAt(double.Lerp(cut.From.X, cut.To.X, share), double.Lerp(cut.From.Y, cut.To.Y, share), 0)
                is int cell
                    and >= 0
            )
            {
                columns[cell % area] = columns.GetValueOrDefault(cell % area) + (length / samples);
            }
        }

        (double low, double high) = (joint.Interfaces[cut.Layer], joint.Interfaces[cut.Layer + 1]);
        for (int k = 0; k < grid.Z.Count; k++)
        {
            double centre = grid.Z.Centre(k),
                mirrored = grid.Z.Low == Border.Mirror ? -centre : double.NaN;
            planes[k] =
                grid.Z.Width(k)
                * ((centre > low && centre < high ? 1 : 0) + (mirrored > low && mirrored < high ? 1 : 0));
        }

        Substance substance = joint.Connection.Layers[cut.Layer] is TimberLayer ? Substance.Timber : Substance.Steel;
        (int Cell, float Area)[] parts =
        [
            .. planes
                .Where(plane => plane.Value > 0)
                .SelectMany(plane =>
                    columns.Select(column =>
                        (Cell: (plane.Key * area) + column.Key, Area: (float)(plane.Value * column.Value))
                    )
                )
                .Where(part => grid.MaterialOf(part.Cell).Substance == substance)
                .OrderBy(part => part.Cell),
        ];
        return ([.. parts.Select(part => part.Cell)], [.. parts.Select(part => part.Area)]);
    }

    private (double, double) Folded(Point point) =>
        (Math.Round(grid.X.Folded(point.X), 3) + 0.0, Math.Round(grid.Y.Folded(point.Y), 3) + 0.0);

    private double Folded(double z) => Math.Round(grid.Z.Folded(z), 3) + 0.0;

    /// <summary>Anything else that follows from the history alone, made once for its key.</summary>
    public T Known<T>(object key, Func<T> create)
        where T : class => (T)known.GetOrAdd(key, _ => create());
}
