using TimberFire.Bim.Inputs;
using TimberFire.Bim.Recognition;
using TimberFire.Design.Checks;
using TimberFire.Ifc.Geometry;
using TimberFire.Messages;

namespace TimberFire.Bim.Loading.Estimate;

/// <summary>A timber member as a line in the gravity frame, with what holds it and what it holds.</summary>
internal sealed class Bar(Part part, MemberGeometry geometry, AreaLoad? areaLoad)
{
    /// <summary>About 45°: a direction nearer than this to another runs along it, not across it.</summary>
    public const double AlignedCosine = 0.7;

    /// <summary>Five degrees. A flatter bar only has a fall, and is taken as level.</summary>
    private const double InclinedSine = 0.087;

    /// <summary>Ten degrees, so that joists which fan out a little still share a deck.</summary>
    private const double ParallelCosine = 0.985;

    /// <summary>A joint reaches about so many depths along a bar.</summary>
    private const double JointDepths = 2;

    /// <summary>In mm. Even a slender bar's joint spans the width of what it meets.</summary>
    private const double SmallestJoint = 300;

    /// <summary>From kg/m³ to N/mm³.</summary>
    private const double Gravity = 9.81e-9;

    /// <summary>Of density, as in EN 338, for a class that gives no mean.</summary>
    private const double MeanOverCharacteristic = 1.2;

    /// <summary>In kg/m³, for timber without a class: on the heavy side for softwood.</summary>
    private const double UnclassedDensity = 500;

    public Part Part => part;

    public AreaLoad? AreaLoad => areaLoad;

    public MemberGeometry Geometry => geometry;

    public Vec3 Axis => geometry.Frame.X;

    public double Length => geometry.Length;

    public double Width => geometry.Section.Width;

    public double Depth => geometry.Section.Depth;

    public bool IsUpright { get; } = geometry.IsUpright;

    /// <summary>Neither level nor upright.</summary>
    public bool IsInclined => !IsUpright && Math.Abs(Axis.Z) > InclinedSine;

    /// <summary>Its direction on plan; of an upright one, that of its depth.</summary>
    public Vec3 Heading { get; } = (geometry.IsUpright ? geometry.Frame.Z : geometry.Frame.X).Across(Vec3.UnitZ).Unit;

    public Vec3 Sideways => Vec3.UnitZ.Cross(Heading);

    /// <summary>The position of its lower end.</summary>
    public double Foot => Axis.Z < 0 ? Length : 0;

    /// <summary>The position of its upper end.</summary>
    public double Head => Length - Foot;

    /// <summary>Two places closer than this along it are one joint.</summary>
    public double JointSize => Math.Max(JointDepths * Depth, SmallestJoint);

    /// <summary>In N/mm, by the class's mean density.</summary>
    public double Weight =>
        Gravity
        * geometry.Section.Area
        * (
            part.Material.Class is { } timber
                ? timber.MeanDensity ?? (MeanOverCharacteristic * timber.Density)
                : UnclassedDensity
        );

    /// <summary>A leaning strut that stands on its foot and has a purlin on its head, which holds it there.</summary>
    public bool IsProp { get; set; }

    public List<Contact> Supports { get; } = [];

    /// <summary>The supports of other bars that lie on this one.</summary>
    public List<Contact> Carried { get; } = [];

    /// <summary>Its supports, and the pins that other bars have in it.</summary>
    public IEnumerable<Contact> Joints => Supports.Concat(Carried.Where(contact => contact.IsPin));

    public List<Results.Strip> Strips { get; } = [];

    public List<Remark> Gaps { get; } = [];

    public List<Message> Assumptions { get; } = [];

    /// <summary>Why the load that it passes on may be too small; null if it is whole.</summary>
    public Message? ReactionDoubt { get; set; }

    /// <summary>Why it may carry a bar that was not seen to bear on it.</summary>
    public Message? UnseenLoad { get; set; }

    public bool IsSolved { get; set; }

    /// <summary>An area load reaches it, directly or through others.</summary>
    public bool IsLoaded { get; set; }

    public Vec3 At(double position) => geometry.Frame.Origin + (Axis * position);

    public double Along(Vec3 point) => (point - geometry.Frame.Origin).Dot(Axis);

    /// <summary>Where a vertical force through a point meets it.</summary>
    public double Plumb(Vec3 point) =>
        IsUpright ? Along(point) : (point - geometry.Frame.Origin).Dot(Heading) / Axis.Dot(Heading);

    public bool EndsNear(double position) => Math.Min(position, Length - position) <= JointSize;

    public bool IsParallelTo(Bar other) => Math.Abs(Axis.Dot(other.Axis)) > ParallelCosine;

    public void Gap(Missing missing, Message message) => Gaps.Add(new(missing, message));
}
