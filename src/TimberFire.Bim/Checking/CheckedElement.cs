using TimberFire.Bim.Recognition;
using TimberFire.Bim.Results;
using TimberFire.Ifc.Elements;
using TimberFire.Ifc.Geometry;

namespace TimberFire.Bim.Checking;

/// <summary>
/// A result, tied to the parts of the model that it is about. The checked IFC, the overlay and the scene ask only
/// this, so they need no branch for each kind.
/// </summary>
internal abstract class CheckedElement
{
    public abstract ElementResult Result { get; }

    /// <summary>The timber that it is. These parts carry its property sets and its colour.</summary>
    public virtual IReadOnlyList<Part> Timber => [];

    /// <summary>These carry its property sets and its colour too.</summary>
    public virtual IReadOnlyList<Part> Fasteners => [];

    /// <summary>These take only its colour.</summary>
    public virtual IEnumerable<Part> Plates => [];

    /// <summary>The members that it joins.</summary>
    public virtual IEnumerable<Part> Joins => [];

    /// <summary>What stands for it in the overlay; null for nothing.</summary>
    public virtual Marker? Marker => null;

    /// <summary>What its kind adds to TimberFire_Check.</summary>
    /// <param name="sharing">All elements that the part carries, with this one first.</param>
    public virtual IfcProperty[] CheckProperties(IReadOnlyList<ElementResult> sharing) => [];

    /// <summary>What its kind adds to TimberFire_Fire.</summary>
    /// <param name="sharing">All elements that the part carries, with this one first.</param>
    public virtual IfcProperty[] FireProperties(IReadOnlyList<ElementResult> sharing) => [];
}

/// <summary>A bar along the x axis of an element's placement.</summary>
/// <param name="Back">How far before the origin it starts.</param>
internal readonly record struct Marker(Vec3 Size, double Back, bool IsRound);
