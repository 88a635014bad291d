using TimberFire.Bim.Buildings;
using TimberFire.Bim.Inputs;
using TimberFire.Bim.Materials;
using TimberFire.Design.Checks;
using TimberFire.Design.Connections;
using TimberFire.Ifc.Elements;
using TimberFire.Ifc.Geometry;

namespace TimberFire.Bim.Recognition;

/// <summary>
/// An element with its material and, for a timber member, its measures. Two parts are equal only if they are one.
/// </summary>
/// <param name="measured">Its geometry as a member, and what could not be read in measuring it.</param>
internal sealed class Part(ClassifiedElement classified, Reading<MemberGeometry> measured = default)
{
    /// <summary>Its place in the building's elements, which settles every tie.</summary>
    public int Order => Source.Order;

    public BuildingElement Source => classified.Element;

    public IfcElement Element => Source.Ifc;

    public IReadOnlyList<IfcPropertySet> PropertySets => Source.PropertySets;

    public IReadOnlyList<string> MaterialNames => Source.MaterialNames;

    /// <summary>Null if it has none.</summary>
    public string? MaterialName =>
        MaterialNames.Count > 0 && string.Join(", ", MaterialNames) is { Length: > 0 } names ? names : null;

    public ElementMaterial Material => classified.Material;

    public JointInputs Inputs => classified.Inputs;

    /// <summary>What could not be read.</summary>
    public IReadOnlyList<Remark> Gaps { get; } = GapsOf(classified, measured.Gap);

    public string Name => Element.Name is { Length: > 0 } name ? name : Element.IfcClass;

    public Words NameWords => Source.NameWords;

    public bool IsLinear => Source.IsLinear;

    public bool IsTimberMember { get; } = classified.IsTimberMember;

    /// <summary>By the project file, its one material, or its names if it has no material; null for a member.</summary>
    public PanelType? Panel =>
        IsTimberMember || Material.Kind == MaterialKind.Steel ? null : Material.Panel ?? PanelByName();

    /// <summary>Null where it has no solid that can be read.</summary>
    public Solid? Body => Source.Body.Value;

    /// <summary>For a timber member whose solid could be measured.</summary>
    public MemberGeometry? Geometry { get; } = measured.Value;

    private static IReadOnlyList<Remark> GapsOf(ClassifiedElement classified, Remark? inMeasuring)
    {
        IReadOnlyList<Remark> gaps = classified.Element.Gaps;
        if (classified.HasUnreadRating)
        {
            IEnumerable<string> ratings = classified.Element.Rating.NotUnderstood;
            gaps =
            [
                .. gaps,
                .. ratings.Select(rating => new Remark(Missing.Input, ModelMessages.RatingNotUnderstood(rating))),
            ];
        }

        return inMeasuring is null ? gaps : [.. gaps, inMeasuring];
    }

    private PanelType? PanelByName() =>
        MaterialNames.Count switch
        {
            0 => Element.Labels.Select(JointMaterials.PanelIn).FirstOrDefault(type => type is not null),
            1 => JointMaterials.PanelIn(MaterialNames[0]),
            _ => null,
        };
}
