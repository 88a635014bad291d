using TimberFire.Design.Connections;
using TimberFire.Simulation.Heat;
using TimberFire.Simulation.Strength;

namespace TimberFire.Simulation.Stresses;

/// <summary>A temperature field at one time, read at the nodes and cells of a solid mesh.</summary>
internal sealed class MeshTemperatures
{
    private const int Ambient = 20;

    /// <summary>Along each edge of a timber cell.</summary>
    private const int Samples = 4;

    /// <summary>
    /// Diameters by which the ring round a hole is read farther out. A fastener sinks through the hottest timber and
    /// bears on what lies behind it, which a mesh that stays in place cannot show.
    /// </summary>
    private const double Sinking = 0.2;

    /// <summary>
    /// At which a fire that decays is read. Temperatures inside timber peak slowly, so a dozen find the peak.
    /// </summary>
    private const int EarlierTimes = 12;

    /// <summary>The search for a substance starts within half a millimetre, less than any cell.</summary>
    private const double FirstReach = 0.5;

    /// <summary>Diameters at which it gives up: beyond the stub of a layer that runs on.</summary>
    private const double FarthestReach = 8;

    private readonly TemperatureField field;
    private readonly SolidJoint joint;
    private readonly double[] times;

    public MeshTemperatures(ConnectionInFire heated, SolidJoint joint, double minutes)
    {
        (field, this.joint) = (heated.Field, joint);

        // What has been hot never recovers, so once a fire decays each place keeps its highest temperature.
        FireCurve fire = heated.Joint.Settings.Curve;
        double[] earlier = [.. Enumerable.Range(1, EarlierTimes).Select(i => minutes * i / EarlierTimes)];
        bool decays = Enumerable
            .Range(0, (int)minutes)
            .Any(minute => fire.TemperatureAt(minute) > fire.TemperatureAt(minute + 1));
        times =
            minutes == 0 ? []
            : decays ? earlier
            : [minutes];
    }

    /// <summary>
    /// True once a place was asked for that lies outside the field. What has been read is then of no use.
    /// </summary>
    public bool HasMissed { get; private set; }

    public double At(Node node) => At(node.X, node.Y, node.Z, node.Body.IsTimber ? Substance.Timber : Substance.Steel);

    /// <summary>
    /// The °C at which a timber cell would be as strong as it is on average, in steps that keep the materials few.
    /// The mean of its nodes would not do: one burning face would char a whole cell.
    /// </summary>
    public int Equivalent(Brick brick)
    {
        double[] shares = [.. Enumerable.Range(0, Samples).Select(i => (i + 0.5) / Samples)];
        double left = (
            from u in shares
            from v in shares
            let point = PlaceIn(brick.Quad, u, v)
            from w in shares
            select Softening.Compression.At(
                (float)At(point.X, point.Y, double.Lerp(brick.Z.Low, brick.Z.High, w), Substance.Timber)
            )
        ).Average();
        int temperature = Ambient;
        while (
            temperature < TemperatureField.CharLine
            && Softening.Compression.At(temperature + (StepAt(temperature) / 2f)) > left
        )
        {
            temperature += StepAt(temperature);
        }

        return temperature;

        // Strength falls fastest up to 100 °C, so the steps are finer there.
        static int StepAt(int temperature) => temperature < 100 ? 2 : 5;
    }

    private Point PlaceIn(Quad quad, double u, double v)
    {
        Point point = PlaneMesh.Between(
            PlaneMesh.Between(quad.Corners[0], quad.Corners[1], u),
            PlaneMesh.Between(quad.Corners[3], quad.Corners[2], u),
            v
        );
        if (quad.Rim < 0)
        {
            return point;
        }

        Point axis = joint.Fasteners[quad.Fastener];
        return PlaneMesh.Between(
            axis,
            point,
            1 + (Sinking * joint.Diameter / double.Hypot(point.X - axis.X, point.Y - axis.Y))
        );
    }

    private double At(double x, double y, double z, Substance substance) =>
        times.Select(minutes => Near(joint.InField(x, y, z), minutes, substance)).Append(Ambient).Max();

    // The field's holes are square, so a place at a round one may have to look a little farther for its own substance.
    private double Near((double X, double Y, double Z) place, double minutes, Substance substance)
    {
        double? found = field.At(place.X, place.Y, place.Z, minutes, substance);
        for (
            double reach = FirstReach;
            found is null && !HasMissed && reach < FarthestReach * joint.Diameter;
            reach *= 2
        )
        {
            double[] offsets = [-reach, 0, reach];
            found = (
                from x in offsets
                from y in offsets
                from z in offsets
                select field.At(place.X + x, place.Y + y, place.Z + z, minutes, substance)
            ).Average();
        }

        HasMissed |= found is null;
        return found ?? Ambient;
    }
}
