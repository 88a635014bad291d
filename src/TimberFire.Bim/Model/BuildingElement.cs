using System.Runtime.CompilerServices;
using TimberFire.Bim.Inputs;
using TimberFire.Bim.Materials;
using TimberFire.Design.Checks;
using TimberFire.Ifc.Elements;
using TimberFire.Ifc.Geometry;

namespace TimberFire.Bim.Buildings;

/// <summary>An element as the model describes it. Its solid is read when first needed, and then kept.</summary>
internal sealed class BuildingElement
{
    private StrongBox<Reading<Solid?>>? body;
    private Words? nameWords;

    public BuildingElement(int order, IfcElement ifc)
    {
        (Order, Ifc) = (order, ifc);
        (IReadOnlyList<IfcMaterial>? materials, Remark? materialGap) = Reading.Of(
            ifc.ReadMaterials,
            Missing.Material,
            ModelMessages.UnreadableMaterial
        );
        (IReadOnlyList<IfcPropertySet>? sets, Remark? propertyGap) = Reading.Of(
            ifc.ReadPropertySets,
            Missing.Input,
            ModelMessages.UnreadableProperties
        );
        Materials = materials ?? [];
        PropertySets = sets ?? [];
        Own = InputProperties.Of(PropertySets);
        Rating = Own.Inputs.Fire is null ? StatedRating.In(PropertySets) : StatedRating.None;
        if (materialGap is not null || propertyGap is not null || Own.Faults.Count > 0)
        {
            Remark?[] unread = [materialGap, propertyGap];
            Gaps = [.. unread.OfType<Remark>(), .. Own.Faults.Select(fault => new Remark(Missing.Input, fault))];
        }
    }

    /// <summary>Its place in <see cref="Building.Elements"/>, which settles every tie.</summary>
    public int Order { get; }

    public IfcElement Ifc { get; }

    public IReadOnlyList<IfcMaterial> Materials { get; }

    public IReadOnlyList<string> MaterialNames =>
        Materials is [IfcMaterial only] ? [only.Name] : [.. Materials.Select(material => material.Name)];

    public IReadOnlyList<IfcPropertySet> PropertySets { get; }

    /// <summary>What its TimberFire_Input sets.</summary>
    public InputProperties Own { get; }

    /// <summary>What its standard FireRating property says, unless <see cref="Own"/> sets a rating.</summary>
    public StatedRating Rating { get; }

    /// <summary>What could not be read of its materials and properties.</summary>
    public IReadOnlyList<Remark> Gaps { get; } = [];

    /// <summary>The kinds of word in all its names.</summary>
    public Words NameWords =>
        nameWords ??= Ifc.Labels.Aggregate(Words.None, (words, label) => words | Vocabulary.In(label));

    public bool IsLinear => Ifc.Kind is ElementKind.Beam or ElementKind.Column or ElementKind.Member;

    /// <summary>Its value is null where the element has no solid, or a broken one.</summary>
    public Reading<Solid?> Body =>
        (body ??= new(Reading.Of(Ifc.ReadBody, Missing.Geometry, ModelMessages.UnreadableSolid))).Value;

    /// <summary>Frees the solid's memory. It is read again if it is asked for again.</summary>
    public void ForgetBody() => body = null;
}
