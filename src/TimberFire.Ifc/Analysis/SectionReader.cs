using TimberFire.Ifc.Elements;
using TimberFire.Ifc.Geometry;
using TimberFire.Ifc.Shapes;
using TimberFire.Ifc.Step;

namespace TimberFire.Ifc.Analysis;

/// <summary>
/// Reads the section and material of analytical members. Stated properties win over a profile's outline.
/// </summary>
internal sealed class SectionReader
{
    /// <summary>
    /// In MPa, well below any timber's along the grain. A value outside these bounds is in another unit than the file
    /// says.
    /// </summary>
    private const double LeastModulus = 1000;

    /// <summary>In MPa, about timber's in rolling shear.</summary>
    private const double LeastShearModulus = 50;

    /// <summary>In MPa, about five times steel's.</summary>
    private const double LargestModulus = 1e6;

    /// <summary>In kg/m³, well below any structural timber's.</summary>
    private const double LeastDensity = 100;

    /// <summary>In kg/m³, above any metal's.</summary>
    private const double LargestDensity = 25_000;

    /// <summary>A smaller area or second moment, in powers of mm, stands for none.</summary>
    private const double LeastSectionValue = 1e-6;

    /// <summary>More than the second moment of a square of 100 m, so a larger value is damaged.</summary>
    private const double LargestSectionValue = 1e20;

    /// <summary>A value this many times off the outline's is in another unit than the file says.</summary>
    private const double WrongUnitRatio = 100;

    private readonly AnalysisReader reader;
    private readonly Relations relations;
    private readonly ProfileReader profiles;
    private readonly Dictionary<int, Entity> profileRelations = [];
    private readonly Dictionary<int, List<Entity>> propertySets = [];
    private readonly Dictionary<Entity, BarSection> sections = [];
    private readonly Dictionary<Entity, BarMaterial> materials = [];

    public SectionReader(AnalysisReader reader, Relations relations)
    {
        (this.reader, this.relations, profiles) = (
            reader,
            relations,
            new(reader.Placements, new(reader.Placements, reader.Radians))
        );
        reader.Each(reader.File.All("IfcRelAssociatesProfileProperties"), relation =>
            relation["RelatedObjects"].Entities().ForEach(member => profileRelations[member.Id] = relation)
        );
        reader.Each(
            reader.File.All(type =>
                type.IsKnown
                && (
                    type.Name == "IfcProfileProperties"
                    || type.Name.EndsWith("MaterialProperties", StringComparison.Ordinal)
                )
            ),
            set =>
            {
                if (
                    set[set.TypeName == "IfcProfileProperties" ? "ProfileDefinition" : "Material"] is
                    { IsReference: true } owner
                )
                {
                    propertySets.TryAdd(owner.ReferencedId, []);
                    propertySets[owner.ReferencedId].Add(set);
                }
            }
        );
    }

    /// <summary>An angle or a direction, in IFC2X3.</summary>
    public Value OrientationOf(Entity member) =>
        profileRelations.TryGetValue(member.Id, out Entity relation) ? relation["ProfileOrientation"] : default;

    public bool IsTapered(Entity member) =>
        AssociatedMaterial(member)?.TypeName == "IfcMaterialProfileSetUsageTapering";

    public BarSection SectionOf(Entity member)
    {
        Entity? source = profileRelations.TryGetValue(member.Id, out Entity relation)
            ? relation["RelatingProfileProperties"].Entity
            : SoleMaterial(member)?.Optional("Profile").OptionalEntity;
        if (source is not Entity found)
        {
            return BarSection.Unknown;
        }

        return sections.TryGetValue(found, out BarSection? known) ? known : sections[found] = Section(found);
    }

    public BarMaterial MaterialOf(Entity member)
    {
        Entity? sole = SoleMaterial(member);
        if ((sole?.TypeName == "IfcMaterial" ? sole : sole?.Optional("Material").OptionalEntity) is not Entity material)
        {
            return BarMaterial.Unknown;
        }

        return materials.GetValueOrDefault(material) ?? (materials[material] = Material(material));
    }

    private static double? Within(double? value, double least, double largest) =>
        value >= least && value <= largest ? value : null;

    // Area, first moments and second moments of a polygon, whichever way it runs.
    private static double[] Moments(Vec3[] loop)
    {
        double[] sums = new double[5];
        for (int i = 0; i < loop.Length; i++)
        {
            (Vec3 a, Vec3 b) = (loop[i], loop[(i + 1) % loop.Length]);
            double cross = (a.X * b.Y) - (b.X * a.Y);
            sums[0] += cross / 2;
            sums[1] += cross * (a.X + b.X) / 6;
            sums[2] += cross * (a.Y + b.Y) / 6;
            sums[3] += cross * ((a.X * a.X) + (a.X * b.X) + (b.X * b.X)) / 12;
            sums[4] += cross * ((a.Y * a.Y) + (a.Y * b.Y) + (b.Y * b.Y)) / 12;
        }

        return sums[0] < 0 ? Array.ConvertAll(sums, sum => -sum) : sums;
    }

    private static (double Y, double Z) Inertia(double[] sums) =>
        (sums[4] - (sums[2] * sums[2] / sums[0]), sums[3] - (sums[1] * sums[1] / sums[0]));

    private static double? Positive(double? value) =>
        value is > LeastSectionValue and < LargestSectionValue ? value : null;

    private Entity? AssociatedMaterial(Entity member) =>
        (
            relations.Of(member).Materials
            ?? (relations.Of(member).Type is Entity type ? relations.Of(type).Materials : null)
        )
            ?[0]
            .Entity;

    // The material or material profile; null for a composite of several.
    private Entity? SoleMaterial(Entity member)
    {
        Entity? definition = AssociatedMaterial(member);
        definition = definition?.Optional("ForProfileSet").OptionalEntity ?? definition;
        return definition?.TypeName != "IfcMaterialProfileSet" ? definition
            : definition.Value["MaterialProfiles"].Entities() is [Entity only] ? only
            : null;
    }

    private BarMaterial Material(Entity material)
    {
        List<Entity> sets = propertySets.GetValueOrDefault(material.Id, []);
        (string name, string? category) = (material["Name"].Text ?? "", material["Category"].Text);
        double? modulus = Stated(sets, "YoungModulus", Quantity.Modulus);
        double? shear = Stated(sets, "ShearModulus", Quantity.ShearModulus);
        double? density = Stated(sets, "MassDensity", Quantity.Density);
        return new(name, category)
        {
            Modulus = Within(modulus, LeastModulus, LargestModulus),
            ShearModulus = Within(shear, LeastShearModulus, LargestModulus),
            Density = Within(density, LeastDensity, LargestDensity),
            StatesShear = shear > 0,
        };
    }

    private BarSection Section(Entity source)
    {
        bool isProperties = source.Type.IndexOf("ProfileDefinition") >= 0;
        List<Entity> sets = isProperties ? [source] : propertySets.GetValueOrDefault(source.Id, []);
        BarSection drawn = (isProperties ? source["ProfileDefinition"].OptionalEntity : source) is Entity profile
            ? Outlined(profile)
            : BarSection.Unknown;
        return new()
        {
            Size = drawn.Size,
            Area = StatedOrDrawn("CrossSectionArea", Quantity.Area, drawn.Area),
            InertiaY = StatedOrDrawn("MomentOfInertiaY", Quantity.Inertia, drawn.InertiaY),
            InertiaZ = StatedOrDrawn("MomentOfInertiaZ", Quantity.Inertia, drawn.InertiaZ),
            Torsion = Positive(Stated(sets, "TorsionalConstantX", Quantity.Inertia)) ?? Positive(drawn.Torsion),
        };

        double? StatedOrDrawn(string name, Quantity quantity, double? outline) =>
            Positive(Stated(sets, name, quantity)) is double stated
            && stated / outline is not (< 1 / WrongUnitRatio or > WrongUnitRatio)
                ? stated
                : Positive(outline);
    }

    private BarSection Outlined(Entity profile)
    {
        List<Solid> solids = [];
        try
        {
            profiles.Extrude(profile, Transform.Identity, solids);
        }
        catch (IfcEntityException)
        {
            // A profile may be only a name; its stated properties or the physical member then serve.
            return BarSection.Unknown;
        }

        double[] total = new double[5];
        (double torsion, Box bounds) = (0, Box.Empty);
        foreach (Extrusion part in solids.OfType<Extrusion>())
        {
            foreach ((int i, Vec3[] loop) in part.Profile.Loops.Index())
            {
                Vec3[] corners = Array.ConvertAll(loop, part.Frame.Point);
                double[] sums = Moments(corners);
                int sign = i == 0 ? 1 : -1;
                total = [.. total.Zip(sums, (sum, term) => sum + (sign * term))];

                // Saint-Venant's estimate for any outline.
                torsion += sign * Math.Pow(sums[0], 4) / (40 * (Inertia(sums).Y + Inertia(sums).Z));
                bounds = bounds.With(Box.Around(corners));
            }
        }

        torsion =
            profile.TypeName == "IfcRectangleProfileDef"
                ? BarSection.TorsionOf(reader.Placements.Size(profile, "XDim"), reader.Placements.Size(profile, "YDim"))
                : torsion;
        return new()
        {
            Area = total[0],
            InertiaY = Inertia(total).Y,
            InertiaZ = Inertia(total).Z,
            Torsion = torsion,
            Size = (bounds.Size.X, bounds.Size.Y),
        };
    }

    // IFC2X3 has these as attributes, and IFC4 as properties of the same names.
    private double? Stated(List<Entity> sets, string name, Quantity quantity)
    {
        foreach (Entity set in sets)
        {
            if (set.Optional(name) is { IsNumber: true } attribute)
            {
                return reader.Units.Convert(attribute.Number, quantity);
            }

            foreach (
                Entity property in set.Optional("Properties")
                    .Entities()
                    .Concat(set.Optional("ExtendedProperties").Entities())
            )
            {
                if (
                    property.Optional("NominalValue").Inner is { IsNumber: true } value
                    && name.Equals(property["Name"].Text, StringComparison.OrdinalIgnoreCase)
                )
                {
                    return reader.Units.Convert(value.Number, quantity, property["Unit"].OptionalEntity);
                }
            }
        }

        return null;
    }
}
