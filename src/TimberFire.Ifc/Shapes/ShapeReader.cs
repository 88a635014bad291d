using System.Collections.Concurrent;
using TimberFire.Ifc.Geometry;
using TimberFire.Ifc.Step;

namespace TimberFire.Ifc.Shapes;

/// <summary>Turns a product's representation into a solid in the model's coordinates.</summary>
internal sealed class ShapeReader
{
    /// <summary>A flatter extrusion lies in its profile's plane but for rounding, and has no volume.</summary>
    private const double LeastExtrusionSine = 1e-6;

    /// <summary>Half the length of the prism that bounds a half space: longer than any element.</summary>
    private const double PrismReach = 1e6;

    private static readonly string[] BodyNames = ["Body", "Body-FallBack", "Facetation", "Mesh", ""];
    private static readonly string[] NoBodyTypes =
    [
        "BoundingBox",
        "Curve",
        "Curve2D",
        "Curve3D",
        "GeometricCurveSet",
        "GeometricSet",
        "Annotation2D",
        "Point",
    ];

    private readonly ConcurrentDictionary<int, Solid> mapped = new();
    private readonly CurveReader curves;
    private readonly ProfileReader profiles;
    private readonly MeshReader meshes;

    public ShapeReader(double millimetres, double radians)
    {
        Placements = new(millimetres);
        curves = new(Placements, radians);
        (profiles, meshes) = (new(Placements, curves), new(Placements));
    }

    public PlacementReader Placements { get; }

    /// <summary>
    /// Null if the product has no body. The body is found by its name, whatever context it points at.
    /// </summary>
    public Solid? Body(Entity product, IReadOnlyList<Entity> openings)
    {
        List<Entity> representations = Representations(product);
        foreach (string name in BodyNames)
        {
            List<Solid> bodies = new(1);
            foreach (Entity representation in representations)
            {
                if (
                    IsNamed(representation, name)
                    && (
                        name.Length > 0
                        || !NoBodyTypes.Contains(
                            representation["RepresentationType"].Text,
                            StringComparer.OrdinalIgnoreCase
                        )
                    )
                )
                {
                    int budget = Limits.PartsPerElement;
                    bodies.Add(Representation(representation, 0, ref budget));
                }
            }

            if (bodies.Count > 0)
            {
                Solid body = Union.Of(bodies).Placed(PlacementOf(product));
                return openings.Count == 0 ? body : LessOpenings(body, openings);
            }
        }

        return null;
    }

    /// <summary>The ends of the product's axis line, if it has one that can be read.</summary>
    public (Vec3 Start, Vec3 End)? Axis(Entity product)
    {
        try
        {
            foreach (
                Entity representation in Representations(product)
                    .Where(representation => IsNamed(representation, "Axis"))
            )
            {
                Transform placement = PlacementOf(product);
                List<Entity> items = representation["Items"].Entities();
                if (items is [{ TypeName: "IfcMappedItem" } item])
                {
                    placement *= MappingOf(item);
                    items = item["MappingSource"].Entity["MappedRepresentation"].Entity["Items"].Entities();
                }

                if (items is [Entity curve] && curves.Chain(curve) is [Vec3 start, .., Vec3 end])
                {
                    return (placement.Point(start), placement.Point(end));
                }
            }
        }
        catch (IfcEntityException)
        {
            // The axis is only a hint.
        }

        return null;
    }

    public Transform PlacementOf(Entity product) => Placements.OfObject(product.As("IfcProduct", "ObjectPlacement"));

    private static List<Entity> Representations(Entity product) =>
        product
            .As("IfcProduct", "Representation")
            .OptionalEntity?["Representations"].Entities()
            .FindAll(entity => entity.TypeName == "IfcShapeRepresentation")
        ?? [];

    private static bool IsNamed(Entity representation, string name) =>
        name.Equals(representation["RepresentationIdentifier"].Text ?? "", StringComparison.OrdinalIgnoreCase);

    private static IfcException TooManyParts(Entity entity) =>
        entity.Refusal(ShapeMessages.TooManySolids(Limits.PartsPerElement));

    // Some exporters write each face as an item; together they close.
    private static Solid WithLooseFacesJoined(List<Solid> items)
    {
        if (items.Count > 1 && items.OfType<Mesh>().Where(mesh => !mesh.IsClosed).ToHashSet() is { Count: > 1 } open)
        {
            MeshBuilder whole = new();
            foreach (Mesh mesh in open)
            {
                for (int face = 0; face < mesh.FaceCount; face++)
                {
                    whole.Add(mesh, face);
                }
            }

            items = [.. items.Except(open), whole.ToMesh()];
        }

        return Union.Of(items);
    }

    private Solid LessOpenings(Solid body, IReadOnlyList<Entity> openings)
    {
        List<Solid> cuts =
        [
            .. openings
                .Select(opening => Body(opening, []))
                .OfType<Solid>()
                .Where(cut => cut.Bounds.Overlaps(body.Bounds)),
        ];
        return cuts.Count == 0 ? body : new Cut(body, Union.Of(cuts));
    }

    private Solid Representation(Entity representation, int depth, ref int budget)
    {
        List<Solid> items = new(1);
        foreach (Value reference in representation["Items"])
        {
            Entity item = reference.Entity;
            if (
                item.TypeName
                is not (
                    "IfcPolyline"
                    or "IfcIndexedPolyCurve"
                    or "IfcCartesianPoint"
                    or "IFCGEOMETRICCURVESET"
                    or "IFCBOUNDINGBOX"
                )
            )
            {
                items.Add(Item(item, depth, ref budget));
            }
        }

        Solid solid =
            items.Count > 0 ? WithLooseFacesJoined(items) : throw representation.Broken(ShapeMessages.NoSolid);
        return solid.PartCount <= Limits.PartsPerElement ? solid : throw TooManyParts(representation);
    }

    private Solid Item(Entity item, int depth, ref int budget)
    {
        item.LimitDepth(depth);
        if (--budget < 0)
        {
            throw TooManyParts(item);
        }

        switch (item.TypeName)
        {
            case "IfcExtrudedAreaSolid":
                return Extruded(item);
            case "IfcMappedItem":
                Entity source = item["MappingSource"].Entity["MappedRepresentation"].Entity;
                if (!mapped.TryGetValue(source.Index, out Solid? shared))
                {
                    mapped[source.Index] = shared = Representation(source, depth + 1, ref budget);
                }

                return shared.Placed(MappingOf(item));
            case "IfcTriangulatedFaceSet" or "IfcPolygonalFaceSet":
                return meshes.FaceSet(item);
            case "IfcFacetedBrep" or "IfcFacetedBrepWithVoids" or "IfcAdvancedBrep":
                return meshes.Shells(item, [item["Outer"].Entity, .. item.Optional("Voids").Entities()]);
            case "IfcShellBasedSurfaceModel" or "IfcFaceBasedSurfaceModel":
                List<Solid> shells = [.. item.At(0).Entities().Select(shell => meshes.Shells(item, [shell]))];
                return shells.Count > 0 ? WithLooseFacesJoined(shells) : throw item.Broken(ShapeMessages.NoFaces);
            case "IfcBooleanResult" or "IfcBooleanClippingResult":
                return Boolean(item, depth, ref budget);
            case "IfcCsgSolid":
                return Item(item["TreeRootExpression"].Entity, depth + 1, ref budget);
            case "IfcHalfSpaceSolid" or "IfcBoxedHalfSpace" or "IfcPolygonalBoundedHalfSpace":
                return HalfSpace(item);
            case "IfcSweptDiskSolid" or "IfcSweptDiskSolidPolygonal":
                return SweptDisk(item);
            case "IfcBlock":
                Vec3 size = new(
                    Placements.Size(item, "XLength"),
                    Placements.Size(item, "YLength"),
                    Placements.Size(item, "ZLength")
                );
                Transform block = new(
                    Vec3.UnitX * size.X,
                    Vec3.UnitY * size.Y,
                    Vec3.UnitZ * size.Z,
                    new(size.X / 2, size.Y / 2, 0)
                );
                return new Extrusion(Profile.UnitSquare, Placements.Axes(item["Position"]) * block);
            case "IfcRightCircularCylinder":
                return Extrusion
                    .Cylinder(default, Vec3.UnitZ * Placements.Size(item, "Height"), Placements.Size(item, "Radius"))
                    .Placed(Placements.Axes(item["Position"]));
            default:
                throw item.Unsupported();
        }
    }

    private Transform MappingOf(Entity item) =>
        Placements.Operator(item["MappingTarget"].Entity)
        * Placements.Axes(item["MappingSource"].Entity["MappingOrigin"]);

    private Solid Extruded(Entity item)
    {
        Vec3 direction =
            PlacementReader.Direction(item["ExtrudedDirection"]) is Vec3 given && Math.Abs(given.Z) > LeastExtrusionSine
                ? given
                : throw item.Broken(ShapeMessages.FlatExtrusion);
        List<Solid> solids = new(1);
        profiles.Extrude(
            item["SweptArea"].Entity,
            Placements.Axes(item["Position"])
                * (Transform.Identity with { Z = direction * Placements.Size(item, "Depth") }),
            solids
        );
        return Union.Of(solids);
    }

    // A chain of differences is walked in a loop: a member with many holes nests far deeper than anything else.
    private Solid Boolean(Entity item, int depth, ref int budget)
    {
        List<Solid> cuts = [];
        for (
            ;
            item.TypeName is "IfcBooleanResult" or "IfcBooleanClippingResult"
                && item["Operator"].Enumeration == "DIFFERENCE";
            item = item["FirstOperand"].Entity
        )
        {
            cuts.Add(Item(item["SecondOperand"].Entity, depth + 1, ref budget));
        }

        if (cuts.Count > 0)
        {
            return new Cut(Item(item, depth + 1, ref budget), Union.Of(cuts));
        }

        Solid first = Item(item["FirstOperand"].Entity, depth + 1, ref budget),
            second = Item(item["SecondOperand"].Entity, depth + 1, ref budget);
        return item["Operator"].Enumeration switch
        {
            "UNION" => Union.Of([first, second]),
            "INTERSECTION" => new Cut(first, second, keepsInside: true),
            _ => throw item.Broken(ShapeMessages.UnknownOperator),
        };
    }

    // With the agreement flag set, the plane's normal points away from the material.
    private Solid HalfSpace(Entity item)
    {
        Entity surface = item["BaseSurface"].Entity;
        Transform plane =
            surface.TypeName == "IfcPlane" ? Placements.Axes(surface["Position"]) : throw surface.Unsupported();
        HalfSpace half = new(plane.Origin, item["AgreementFlag"].IsFalse ? plane.Z : -plane.Z);
        if (item.TypeName != "IfcPolygonalBoundedHalfSpace")
        {
            return half;
        }

        Transform prism =
            Placements.Axes(item["Position"])
            * new Transform(Vec3.UnitX, Vec3.UnitY, Vec3.UnitZ * (2 * PrismReach), Vec3.UnitZ * -PrismReach);
        return new Cut(
            new Extrusion(new([curves.Loop(item["PolygonalBoundary"].Entity)]), prism),
            half,
            keepsInside: true
        );
    }

    private Solid SweptDisk(Entity item)
    {
        List<Vec3> path = curves.Chain(item["Directrix"].Entity);
        if (
            path is [Vec3 start, Vec3 end]
            && item["StartParam"].OptionalNumber is double from and >= 0
            && item["EndParam"].OptionalNumber is double to and <= 1
            && from < to
        )
        {
            path = [start + ((end - start) * from), start + ((end - start) * to)];
        }

        Solid outer = path.Count > 1 ? Tube("Radius") : throw item.Broken(ShapeMessages.NoLength);
        return item["InnerRadius"].OptionalNumber > 0 ? new Cut(outer, Tube("InnerRadius")) : outer;

        Solid Tube(string radius) =>
            Union.Of([.. path.Zip(path.Skip(1), (a, b) => Extrusion.Cylinder(a, b, Placements.Size(item, radius)))]);
    }
}
