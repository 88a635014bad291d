using TimberFire.Ifc.Elements;
using TimberFire.Ifc.Geometry;
using TimberFire.Ifc.Shapes;
using TimberFire.Ifc.Step;

namespace TimberFire.Ifc.Analysis;

/// <summary>Reads one analysis model, and holds what the readers of its parts share.</summary>
internal sealed class AnalysisReader
{
    /// <summary>From a face down to a point there are six references, so a longer chain is a cycle.</summary>
    private const int TopologyNesting = 8;

    private readonly Dictionary<int, List<(Entity Member, double Factor)>> groups = [];

    private AnalysisReader(StepFile file, AnalysisModel model)
    {
        ProjectUnits units = new(file);
        double millimetres = units.Millimetres ?? throw new IfcException(AnalysisMessages.NoLengthUnit);
        (File, Model, Placements, Radians, Units) = (
            file,
            model,
            new(millimetres),
            units.Radians,
            new(file, millimetres, model.AssumptionSet)
        );
        Each(file.All(type => type.Name is "IfcRelAssignsToGroup" or "IfcRelAssignsToGroupByFactor"), relation =>
        {
            Entity group = relation["RelatingGroup"].Entity;
            if (group.TypeName.StartsWith("IfcStructural", StringComparison.OrdinalIgnoreCase))
            {
                double factor = relation.Type.IndexOf("Factor") < 0 ? 1 : relation["Factor"].Number;
                groups.TryAdd(group.Id, []);
                groups[group.Id].AddRange(relation["RelatedObjects"].Entities().Select(member => (member, factor)));
            }
        });
    }

    public StepFile File { get; }

    public AnalysisModel Model { get; }

    public PlacementReader Placements { get; }

    public double Radians { get; }

    public MechanicalUnits Units { get; }

    /// <summary>By entity number.</summary>
    public Dictionary<int, AnalysisItem> Items { get; } = [];

    public static List<AnalysisModel> Read(StepFile file, Relations relations)
    {
        List<Entity> entities = file.All("IfcStructuralAnalysisModel");
        return entities.ConvertAll(entity =>
        {
            AnalysisModel model = new();
            try
            {
                model.Name = NameOf(entity);
                new AnalysisReader(file, model).Fill(entity, relations, isOnly: entities.Count == 1);
            }
            catch (IfcException error)
            {
                model.FaultList.Add(error.Fault);
            }

            return model;
        });
    }

    public static string NameOf(Entity entity) =>
        entity.As("IfcRoot", "Name").Text is { Length: > 0 } name ? name : entity.ToString();

    /// <summary>Reads each entity; one that is broken becomes a fault of the model.</summary>
    public void Each(IEnumerable<Entity> entities, Action<Entity> read)
    {
        foreach (Entity entity in entities)
        {
            try
            {
                read(entity);
            }
            catch (IfcException error)
            {
                Model.FaultList.Add(error.Fault);
            }
        }
    }

    public IEnumerable<(Entity Member, double Factor)> MembersOf(Entity group) =>
        groups.GetValueOrDefault(group.Id, []).Distinct();

    public Transform PlacementOf(Entity product) =>
        product["ObjectPlacement"].IsUnset ? Model.Axes : Placements.OfObject(product["ObjectPlacement"]);

    /// <summary>The vertex, edge or face of an item or activity; null if it has none.</summary>
    public static Entity? TopologyOf(Entity product) =>
        product["Representation"]
            .OptionalEntity?["Representations"].Entities()
            .OrderBy(shape => shape.TypeName != "IfcTopologyRepresentation")
            .SelectMany(shape => shape["Items"].Entities())
            .Select(item => (Entity?)item)
            .FirstOrDefault();

    /// <summary>The corners of a vertex, edge or face in their order, placed as a product is.</summary>
    public Vec3[] PointsOf(Entity product, Entity? topology) =>
        topology is Entity shape ? [.. Corners(shape, 0).Select(PlacementOf(product).Point)] : [];

    private IEnumerable<Vec3> Corners(Entity shape, int depth)
    {
        return depth > TopologyNesting
            ? throw shape.Broken(AnalysisMessages.ReferenceCycle)
            : shape.TypeName switch
            {
                "IfcCartesianPoint" => [Placements.Point(shape)],
                "IfcVertexPoint" => Of("VertexGeometry"),
                "IfcEdge" or "IfcEdgeCurve" => Of("EdgeStart").Concat(Of("EdgeEnd")),
                "IfcOrientedEdge" => shape["Orientation"].IsFalse ? Of("EdgeElement").Reverse() : Of("EdgeElement"),
                "IfcFace" or "IfcFaceSurface" or "IfcAdvancedFace" => OfAll("Bounds"),
                "IfcFaceBound" or "IfcFaceOuterBound" => Of("Bound"),
                "IfcEdgeLoop" => OfAll("EdgeList"),
                "IfcPolyLoop" => OfAll("Polygon"),
                _ => throw shape.Unsupported(),
            };

        IEnumerable<Vec3> Of(string attribute) => Corners(shape[attribute].Entity, depth + 1);

        IEnumerable<Vec3> OfAll(string attribute) =>
            shape[attribute].Entities().SelectMany(part => Corners(part, depth + 1));
    }

    // A file's only model owns every item and load, whether they are assigned to it or not.
    private void Fill(Entity entity, Relations relations, bool isOnly)
    {
        List<Entity> assigned =
        [
            .. File.All("IfcStructuralAnalysisModel")
                .Where(part => part == entity || relations.Of(part).Whole == entity)
                .SelectMany(MembersOf)
                .Select(entry => entry.Member),
        ];
        Each(assigned.Where(item => !item.Type.IsKnown), item => throw item.Unsupported());
        List<Entity> items = isOnly
            ? File.All(StructuralItemReader.IsItem)
            : [.. assigned.Where(item => StructuralItemReader.IsItem(item.Type)).Distinct()];
        Model.IsGrillage = entity["PredefinedType"].Enumeration == "OUT_PLANE_LOADING_2D";
        HashSet<Transform> placements = [];
        Each(items.Where(item => !item["ObjectPlacement"].IsUnset), item => placements.Add(PlacementOf(item)));
        Transform common = placements.Count == 1 ? placements.First() : Transform.Identity;
        Model.Axes = entity["SharedPlacement"].IsUnset ? common : Placements.OfObject(entity["SharedPlacement"]);
        new StructuralItemReader(this, new(this, relations)).Read(items);
        new LoadGroupReader(this).Read(entity, isOnly);
    }
}
