using TimberFire.Bim.Inputs;
using TimberFire.Bim.Recognition;
using TimberFire.Design.Checks;
using TimberFire.Ifc.Geometry;

namespace TimberFire.Bim.Loading.Estimate;

/// <summary>A timber member as a line in the gravity frame, with what holds it and what it holds.</summary>
internal sealed class Bar(Part part, MemberGeometry geometry, AreaLoad? areaLoad)
{
    public Part Part => part;

    public AreaLoad? AreaLoad => areaLoad;

    public MemberGeometry Geometry => geometry;

    public Vec3 Axis => geometry.Frame.X;

    public double Length => geometry.Length;

    public double Width => geometry.Section.Width;

    public double Depth => geometry.Section.Depth;

    public bool IsUpright { get; } = geometry.IsUpright;

    /// <summary>By more than five degrees, without being upright.</summary>
    public bool IsInclined => !IsUpright && Math.Abs(Axis.Z) > 0.087;

    /// <summary>Its direction on plan; of an upright one, that of its depth.</summary>
    public Vec3 Heading { get; } = (geometry.IsUpright ? geometry.Frame.Z : geometry.Frame.X).Across(Vec3.UnitZ).Unit;

    public Vec3 Sideways => Vec3.UnitZ.Cross(Heading);

    /// <summary>The position of its lower end.</summary>
    public double Foot => Axis.Z < 0 ? Length : 0;

    /// <summary>The position of its upper end.</summary>
    public double Head => Length - Foot;

    /// <summary>Two places closer than this along it are one joint.</summary>
    public double JointSize => Math.Max(2 * Depth, 300);

    /// <summary>In N/mm, by the class's mean density; 500 kg/m³ for timber without a class.</summary>
    public double Weight =>
        9.81e-9
        * geometry.Section.Area
        * (part.Material.Class is { } timber ? timber.MeanDensity ?? (1.2 * timber.Density) : 500);

    /// <summary>A leaning strut that stands on its foot and has a purlin on its head, which holds it there.</summary>
    public bool IsProp { get; set; }

    public List<Contact> Supports { get; } = [];

    /// <summary>The supports of other bars that lie on this one.</summary>
    public List<Contact> Carried { get; } = [];

    public List<Results.Strip> Strips { get; } = [];

    public List<Remark> Gaps { get; } = [];

    public List<string> Assumptions { get; } = [];

    /// <summary>Why the load that it passes on may be too small; null if it is whole.</summary>
    public string? Doubt { get; set; }

    /// <summary>Why it may carry a bar that was not seen to bear on it.</summary>
    public string? Suspicion { get; set; }

    public bool IsSolved { get; set; }

    /// <summary>An area load reaches it, directly or through others.</summary>
    public bool IsLoaded { get; set; }

    public Vec3 At(double position) => geometry.Frame.Origin + (Axis * position);

    public double Along(Vec3 point) => (point - geometry.Frame.Origin).Dot(Axis);

    /// <summary>Where a vertical force through a point meets it.</summary>
    public double Plumb(Vec3 point) =>
        IsUpright ? Along(point) : (point - geometry.Frame.Origin).Dot(Heading) / Axis.Dot(Heading);

    public bool EndsNear(double position) => Math.Min(position, Length - position) <= JointSize;

    public bool IsParallelTo(Bar other) => Math.Abs(Axis.Dot(other.Axis)) > 0.985;

    public void Gap(Missing missing, string text) => Gaps.Add(new(missing, text));
}
