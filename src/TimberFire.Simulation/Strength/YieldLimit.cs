using TimberFire.Design.Checking;
using TimberFire.Design.Connections;
using TimberFire.Design.Mechanics;
using TimberFire.Simulation.Heat;
using TimberFire.Simulation.Joints;

namespace TimberFire.Simulation.Strength;

/// <summary>
/// The sliced yield model, summed over the shear planes and the group. Each fastener presses in the direction that
/// elastic sharing gives it, and counts by its share of the work.
/// </summary>
internal sealed class YieldLimit : Limit
{
    /// <summary>Of the table over the ratio of strengths. Near the nominal joint they lie 1.6 % apart.</summary>
    private const int Nodes = 256;

    /// <summary>mm under a washer or an outer plate at which the timber is read: just inside its face.</summary>
    private const double UnderWasher = 2;

    private static readonly string[] Letters = [.. "abcdefghijklm".Select(letter => letter.ToString())];

    private readonly Yielded?[] nominal = new Yielded[TemperatureHistory.Times.Count];
    private readonly Yielded?[]?[] tables = new Yielded[TemperatureHistory.Times.Count][];
    private readonly LocalJoint joint;
    private readonly ResidualStrength residual;
    private readonly Plane[] planes;

    /// <summary>
    /// Pairs of planes that mirror each other in the stack. Both carry what the weaker does, or the fastener would
    /// tilt.
    /// </summary>
    private readonly (int Plane, int Opposite, double Weight)[] pairs;

    /// <summary>What is left of the timber under each fastener's two washers or outer plates.</summary>
    private readonly (TimeSeries<float> First, TimeSeries<float> Last)[] washers;
    private readonly double moment,
        axial,
        coldWork,
        coldFactor,
        effectiveShare;

    /// <param name="cold">
    /// The code's yield model for the same load: its capacities, and the load factor that it allows.
    /// </param>
    public YieldLimit(
        LocalJoint joint,
        ResidualStrength residual,
        LoadedGroup group,
        (YieldCapacity Capacity, double LoadFactor) cold
    )
    {
        (this.joint, this.residual) = (joint, residual);
        Connection connection = joint.Connection;
        List<Plane> distinct = [];
        List<(TimeSeries<float>, TimeSeries<float>)> distinctWashers = [];
        Dictionary<(int, int), double> weights = [];
        List<(double Force, (int, int)[] Pairs)> fasteners = [];
        axial = cold.Capacity.RopeCapacity;
        foreach ((int index, Point position) in connection.Positions.Index())
        {
            Point force = group.ForceOf(index);
            double size = double.Hypot(force.X, force.Y);
            if (size > 1e-9)
            {
                int ends = IndexIn(
                    distinctWashers,
                    (WasherBearingOf(position, 0), WasherBearingOf(position, connection.ShearPlanes))
                );
                int[] own =
                [
                    .. Enumerable
                        .Range(0, connection.ShearPlanes)
                        .Select(plane =>
                            IndexIn(
                                distinct,
                                PlaneOf(position, double.RadiansToDegrees(Math.Atan2(force.Y, force.X)), plane, ends)
                            )
                        ),
                ];
                fasteners.Add(
                    (size, [.. own.Zip(own.Reverse(), (one, other) => (Math.Min(one, other), Math.Max(one, other)))])
                );
                Array.ForEach(fasteners[^1].Pairs, pair => weights[pair] = weights.GetValueOrDefault(pair) + size);
            }
        }

        (planes, washers, pairs) = (
            [.. distinct],
            [.. distinctWashers],
            [.. weights.Select(entry => (entry.Key.Item1, entry.Key.Item2, entry.Value))]
        );

        // The code's value over the plain sum holds n_ef, and whatever else its edition changes. It knows of no plugs,
        // which shorten the bearing.
        moment = CodeFormulas.YieldMoment(connection.Fastener.Steel!.Ultimate, joint.Diameter);
        double byRows =
            cold.Capacity.GroupDesign
            / (cold.Capacity.PlaneDesign * connection.ShearPlanes * connection.Positions.Count);
        double counted = Math.Min(
            cold.LoadFactor / WeakestFastener(),
            connection.Fastener.PlugDepth > 0 ? byRows : double.MaxValue
        );
        effectiveShare = Math.Max(byRows, counted);
        if (joint.Settings.MeanBasis)
        {
            // The full plastic moment: a heated joint slips far more than the 15 mm behind the code's formula.
            moment = connection.Fastener.Steel.Yield * Math.Pow(joint.Diameter, 3) / 6;
        }

        coldFactor = WeakestFastener() * counted / effectiveShare;
        coldWork = Interpolated(0, 1);

        double WeakestFastener()
        {
            double[] forces = [.. planes.Select(plane => Yield(plane, 0, 1).Force)];
            return fasteners.Min(fastener =>
                fastener.Pairs.Sum(pair => Math.Min(forces[pair.Item1], forces[pair.Item2])) / fastener.Force
            );
        }
    }

    // n_ef stands for splitting along a row, which takes a high force on each fastener. It fades as the timber softens.
    public override double LoadFactor(int frame, Variation variation)
    {
        double ratio = variation.Yield / variation.Density,
            work = Interpolated(frame, ratio),
            left = work / Interpolated(0, ratio);
        return variation.Density * coldFactor * work / coldWork / (1 + (left * ((1 / effectiveShare) - 1)));
    }

    /// <summary>The mode that carries most of the load.</summary>
    public override string Mode(int frame, Variation variation) =>
        Outcome(frame, (int)Math.Round(NodeOf(variation.Yield / variation.Density))).Mode;

    // Nodes lie at equal steps of ratio / (1 + ratio), so every ratio has two around it and the middle one is the
    // nominal joint.
    private static double NodeOf(double ratio) => Math.Clamp(Nodes * ratio / (1 + ratio), 0, Nodes - 1);

    private static int IndexIn<T>(List<T> list, T item)
    {
        int index = list.IndexOf(item);
        list.AddRange(index < 0 ? [item] : []);
        return index < 0 ? list.Count - 1 : index;
    }

    private double Interpolated(int frame, double ratio)
    {
        double place = NodeOf(ratio);
        int node = (int)place;
        return place == node
            ? Outcome(frame, node).Work
            : double.Lerp(Outcome(frame, node).Work, Outcome(frame, node + 1).Work, place - node);
    }

    // Scaling both strengths scales the capacity, so all samples share a table over their ratio. Threads that race fill
    // it alike.
    private Yielded Outcome(int frame, int node) =>
        node == Nodes / 2
            ? nominal[frame] ??= Sum(frame, 1)
            : (tables[frame] ??= new Yielded[Nodes])[node] ??= Sum(frame, (double)node / (Nodes - node));

    private Yielded Sum(int frame, double ratio)
    {
        Span<double> byMode = stackalloc double[Letters.Length];
        (double work, int most) = (0, 0);
        foreach ((int plane, int opposite, double weight) in pairs)
        {
            Yielding yielding = Yield(planes[plane], frame, ratio);
            yielding =
                opposite != plane && Yield(planes[opposite], frame, ratio) is Yielding other
                    ? yielding.Or(other.Force, other.Mode)
                    : yielding;
            work += weight * yielding.Force;
            byMode[yielding.Mode - 'a'] += weight * (yielding.Force + 1e-9);
            most = byMode[yielding.Mode - 'a'] > byMode[most] ? yielding.Mode - 'a' : most;
        }

        return new(work, Letters[most]);
    }

    /// <param name="ratio">The factor on the fastener's strength.</param>
    private Yielding Yield(Plane plane, int frame, double ratio)
    {
        double pull =
            axial == 0 ? 0 : axial * Math.Min(washers[plane.Washers].First[frame], washers[plane.Washers].Last[frame]);
        SlicedYield model = new(moment * ratio, pull);
        Side first = SideOf(plane.First);
        return plane.Second is Timber second
            ? model.BetweenTimbers(first, SideOf(second))
            : model.OnPlate(first, plane.Clamping);

        Side SideOf(Timber timber) => new(timber.Bearing[frame], timber.Strength, timber.IsInner);
    }

    // The timber under a washer or an outer plate. The rope effect ends as it chars.
    private TimeSeries<float> WasherBearingOf(Point fastener, int outer)
    {
        bool isPlate = joint.Connection.Layers[outer] is SteelLayer;
        double z =
            outer == 0
                ? joint.Interfaces[isPlate ? 1 : 0] + UnderWasher
                : joint.Interfaces[isPlate ? outer : outer + 1] - UnderWasher;
        return residual.At(new(fastener.X + joint.Diameter, fastener.Y), z, Substance.Timber, Softening.Compression);
    }

    private Plane PlaneOf(Point fastener, double push, int plane, int ends)
    {
        IReadOnlyList<Layer> layers = joint.Connection.Layers;
        Timber[] timbers =
        [
            .. new[] { TimberOf(plane), TimberOf(plane + 1) }.OfType<Timber>().OrderBy(timber => timber.IsInner),
        ];
        if (timbers.Length == 2)
        {
            return new(timbers[0], timbers[1], null, ends);
        }

        // An inner plate holds the fastener square for an outer timber. For an inner one it may soon be the outermost
        // layer left (8.1.3).
        SteelLayer plate = (layers[plane] as SteelLayer ?? layers[plane + 1] as SteelLayer)!;
        bool isHeld = layers.Count > 2 && !timbers[0].IsInner;

        // A plate counts as thick only where its holes are less than 0.1 d too wide (8.2.3).
        double thickness = plate.Hole >= (1.1 * joint.Diameter) - 1e-9 ? 0 : plate.Thickness;
        return new(timbers[0], null, isHeld ? null : Math.Clamp((2 * thickness / joint.Diameter) - 1, 0, 1), ends);

        Timber? TimberOf(int index)
        {
            if (layers[index] is not TimberLayer layer)
            {
                return null;
            }

            double sense = (index - joint.Connection.LoadedLayer) % 2 == 0 ? 0 : 180;
            double angle = Math.Round(Angles.Acute(push - layer.Direction), 6);
            return new(
                residual.BearingOf(fastener, push + sense, index, fromFirstFace: index > plane),
                CodeFormulas.Embedment(layer.Material!, joint.Diameter, angle) * joint.Diameter,
                IsInner: index > 0 && index < layers.Count - 1
            );
        }
    }

    private sealed record Yielded(double Work, string Mode);

    private sealed record Timber(TimeSeries<Bearing> Bearing, double Strength, bool IsInner);

    /// <param name="Second">Null for a plate.</param>
    private sealed record Plane(Timber First, Timber? Second, double? Clamping, int Washers);
}
