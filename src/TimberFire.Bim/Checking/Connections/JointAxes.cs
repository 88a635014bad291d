using TimberFire.Bim.Recognition;
using TimberFire.Design.Actions;
using TimberFire.Design.Connections;
using TimberFire.Ifc.Geometry;

namespace TimberFire.Bim.Checking;

/// <summary>
/// Turns a member's forces into the axes of a connection on it. Only the sign of the axial force is trusted.
/// </summary>
internal sealed class JointAxes(FoundConnection found, ConnectedMember member)
{
    /// <summary>A smaller cosine, within 0.3° of a right angle, is a model's rounding and passes no force.</summary>
    private const double Square = 0.005;

    /// <summary>A larger cosine, within 0.8° of parallel, passes the whole force.</summary>
    private const double Parallel = 0.9999;

    /// <summary>A force out of the plane below this share of that in it is an analysis program's noise.</summary>
    private const double NoiseShare = 0.01;

    /// <summary>In N: the noise in a row with next to no force, since tables round to 0.1 kN.</summary>
    private const double NoiseForce = 50;

    /// <summary>In N·mm: the same for a moment, since tables round to 0.01 kN·m.</summary>
    private const double NoiseMoment = 1e4;

    private Vec3 AlongFasteners => found.Placement.Z;

    private Vec3 AcrossGrain => AlongFasteners.Cross(member.Geometry.Frame.X);

    /// <summary>1 on the side of the shear planes that the loads are reckoned for, and −1 on the other.</summary>
    private double Side => (member.Layer - found.Reference.Layer) % 2 == 0 ? 1 : -1;

    private bool HoldsPull =>
        found.Parts.Count == 2 && found.Connection.Fastener is { IsDriven: true } or { Type: FastenerType.Bolt };

    /// <summary>The size of the shear in the connection's plane.</summary>
    public double Shear(Forces row) => Along(AcrossGrain, row.Vy, row.Vz);

    /// <summary>Whether it pulls on fasteners that hold no pull, or pries the layers apart.</summary>
    public bool IsOutOfPlane(Forces row)
    {
        double prying = Along(AcrossGrain, row.My, row.Mz) + Math.Abs(row.Mt);
        double inPlane = Moment(row) + (InPlane(row) * member.Geometry.Section.Depth);
        return (Pull(row) > 0 && !HoldsPull) || prying > Math.Max(NoiseMoment, NoiseShare * inPlane);
    }

    /// <param name="share">The whole load over this member's.</param>
    public IEnumerable<ConnectionLoad> AcrossFasteners(Forces row, double share, double? shearBeside)
    {
        Point grain = found.InPlane(member.Outward);
        double pull = HoldsPull ? Pull(row) : 0;
        return AxialForces(row)
            .SelectMany(axial =>
                LoadSenses.Both(row, grain, Side * share * axial, share * Shear(row), share * Moment(row), shearBeside)
            )
            .Select(load => load with { Axial = pull });
    }

    /// <summary>Glued-in rods take all six components.</summary>
    public IEnumerable<ConnectionLoad> OnRods(Forces row)
    {
        Transform joint = found.Placement;
        Vec3 grain = member.Geometry.Frame.X;
        IEnumerable<Vec3> forces = AxialForces(row)
            .SelectMany(axial => InAllSenses(row.Vy, row.Vz).Select(shear => (member.Outward * axial) + shear));
        Vec3[] moments =
        [
            .. LoadSenses
                .Of(row.Mt)
                .SelectMany(twist => InAllSenses(row.My, row.Mz).Select(bending => (grain * twist) + bending)),
        ];
        return forces.SelectMany(_ => moments, LoadOf);

        ConnectionLoad LoadOf(Vec3 force, Vec3 moment) =>
            new(row, Side * Component(force, joint.X), Side * Component(force, joint.Y), Component(moment, joint.Z))
            {
                Axial = member.IsEndGrain ? row.N : Math.Abs(Component(force, joint.Z)),
                Prying = new(Component(moment, joint.Y), Component(moment, joint.X)),
            };
    }

    private static double Component(Vec3 vector, Vec3 axis) =>
        Math.Abs(vector.Dot(axis)) > Square * vector.Length ? vector.Dot(axis) : 0;

    private static double Share(double cosine) =>
        Math.Abs(cosine) switch
        {
            < Square => 0,
            > Parallel => 1,
            double oblique => oblique,
        };

    // A member that runs through may hand its force over in either sense.
    private double[] AxialForces(Forces row) => member.Ends ? [row.N] : LoadSenses.Of(row.N);

    private double Moment(Forces row) => Along(AlongFasteners, row.My, row.Mz);

    private double InPlane(Forces row) => double.Hypot(row.N, Shear(row));

    private double Pull(Forces row)
    {
        double pull = Along(AlongFasteners, row.Vy, row.Vz);
        return pull > Math.Max(NoiseForce, NoiseShare * InPlane(row)) ? pull : 0;
    }

    // The size of a force or moment along a direction. Signs are not trusted, so the parts add up.
    private double Along(Vec3 direction, double y, double z)
    {
        Transform frame = member.Geometry.Frame;
        return (Math.Abs(y) * Share(direction.Dot(frame.Y))) + (Math.Abs(z) * Share(direction.Dot(frame.Z)));
    }

    private IEnumerable<Vec3> InAllSenses(double y, double z)
    {
        Transform frame = member.Geometry.Frame;
        return LoadSenses
            .Of(y)
            .SelectMany(_ => LoadSenses.Of(z), (alongY, alongZ) => (frame.Y * alongY) + (frame.Z * alongZ));
    }
}
