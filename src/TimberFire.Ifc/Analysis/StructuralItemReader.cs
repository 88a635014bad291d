using TimberFire.Ifc.Geometry;
using TimberFire.Ifc.Shapes;
using TimberFire.Ifc.Step;
using TimberFire.Messages;

namespace TimberFire.Ifc.Analysis;

/// <summary>Reads the members and connections of an analysis model, and how they are joined.</summary>
internal sealed class StructuralItemReader(AnalysisReader reader, SectionReader sections)
{
    /// <summary>In N/mm. A stiffer spring stands for a rigid one, and would only cost precision.</summary>
    private const double RigidSpring = 1e12;

    /// <summary>In Nmm/rad: a <see cref="RigidSpring"/> on an arm of one metre.</summary>
    private const double RigidRotationalSpring = 1e18;

    /// <summary>A stated axis at a smaller angle to its member lies along it but for rounding.</summary>
    private const double LeastAxisSine = 1e-6;

    /// <summary>
    /// A member within 1 mm in a metre of its placement's z counts as along it, so that rounding does not turn its
    /// section.
    /// </summary>
    private const double UprightSine = 1e-3;

    /// <summary>Places nearer than this, in mm, are one, since exporters round their coordinates.</summary>
    private const double SamePlace = 1;

    private readonly AnalysisModel model = reader.Model;

    public static bool IsItem(EntityType type) =>
        type.Name
            is "IfcStructuralCurveMember"
                or "IfcStructuralCurveMemberVarying"
                or "IfcStructuralPointConnection"
                or "IfcStructuralSurfaceMember"
                or "IfcStructuralSurfaceMemberVarying"
                or "IfcStructuralCurveConnection"
                or "IfcStructuralSurfaceConnection";

    public void Read(List<Entity> items)
    {
        reader.Each(items, item => reader.Items[item.Id] = item.TypeName switch
            {
                "IfcStructuralPointConnection" => Added(model.NodeList, Node(item)),
                "IfcStructuralCurveMember" or "IfcStructuralCurveMemberVarying" => Added(model.BarList, Bar(item)),
                _ => Added(model.SurfaceList, Surface(item)),
            });
        reader.Each(
            reader.File.All(type => type.Name is "IfcRelConnectsStructuralMember" or "IfcRelConnectsWithEccentricity"),
            Join
        );
        HashSet<Entity> own = [.. items];
        reader.Each(
            reader.File.All(type => type.Name is "IfcRelAssignsToProduct" or "IfcRelConnectsStructuralElement"),
            relation => Relate(relation, own)
        );
        JoinByPlace();
    }

    private static T Added<T>(List<T> list, T item)
    {
        list.Add(item);
        return item;
    }

    private static bool IsStraight(Entity edge) =>
        edge.TypeName switch
        {
            "IfcOrientedEdge" => IsStraight(edge["EdgeElement"].Entity),
            "IfcEdgeCurve" => edge["EdgeGeometry"].OptionalEntity is not Entity curve
                || IsLine(curve.TypeName == "IfcTrimmedCurve" ? curve["BasisCurve"].Entity : curve),
            _ => true,
        };

    private static bool IsLine(Entity curve) =>
        curve.TypeName == "IfcLine" || (curve.TypeName == "IfcPolyline" && curve["Points"].Entities().Count == 2);

    private AnalysisNode Node(Entity node)
    {
        Vec3 place = reader.PointsOf(node, AnalysisReader.TopologyOf(node)) is [Vec3 only]
            ? only
            : throw node.Broken(AnalysisMessages.NoVertex);
        Transform axes = reader.PlacementOf(node) * reader.Placements.Axes(node["ConditionCoordinateSystem"]);
        return new(AnalysisReader.NameOf(node), axes with { Origin = place })
        {
            Support = Condition(node["AppliedCondition"], unset: 0),
        };
    }

    private AnalysisSurface Surface(Entity item) =>
        new(
            AnalysisReader.NameOf(item),
            reader.PointsOf(item, AnalysisReader.TopologyOf(item)) is [_, ..] corners
                ? Box.Around(corners)
                : throw item.Broken(AnalysisMessages.NoShape)
        )
        {
            ObstacleMessage = item.TypeName.Contains("Member", StringComparison.Ordinal)
                ? AnalysisMessages.SurfaceMember
                : AnalysisMessages.SpreadConnection,
        };

    private AnalysisBar Bar(Entity member)
    {
        Entity? edge = AnalysisReader.TopologyOf(member);
        (Vec3 start, Vec3 end) =
            reader.PointsOf(member, edge) is [Vec3 from, Vec3 to] && (to - from).Length > SamePlace
                ? (from, to)
                : throw member.Broken(AnalysisMessages.NoEdge);
        Vec3 x = (end - start).Unit,
            z = UpOf(member, x);
        bool varies = member.TypeName == "IfcStructuralCurveMemberVarying" || sections.IsTapered(member),
            isCurved = !IsStraight(edge!.Value);
        Message? shape = varies ? AnalysisMessages.VaryingSection : null;
        return new(AnalysisReader.NameOf(member), new(x, z.Cross(x), z, start), (end - start).Length)
        {
            Kind = member["PredefinedType"].Enumeration switch
            {
                "PIN_JOINED_MEMBER" => BarKind.Pinned,
                "CABLE" or "TENSION_MEMBER" => BarKind.TensionOnly,
                "COMPRESSION_MEMBER" => BarKind.CompressionOnly,
                _ => BarKind.Rigid,
            },
            Section = sections.SectionOf(member),
            Material = sections.MaterialOf(member),
            IsCurved = isCurved,
            ObstacleMessage = isCurved ? AnalysisMessages.Curved : shape,
        };
    }

    // IFC2X3 has no Axis: z is that of the placement, or its x for a member along that z, turned by the profile's
    // orientation.
    private Vec3 UpOf(Entity member, Vec3 x)
    {
        Transform placement = reader.PlacementOf(member);
        Value orientation = sections.OrientationOf(member);
        if (
            (
                PlacementReader.Direction(member["Axis"])
                ?? (orientation.IsReference ? PlacementReader.Direction(orientation) : null)
            )
            is Vec3 axis
        )
        {
            return placement.Direction(axis).Across(x) is { Length: > LeastAxisSine } up
                ? up.Unit
                : throw member.Broken(AnalysisMessages.AxisAlongEdge);
        }

        Vec3 z = (placement.Z.Across(x).Length > UprightSine ? placement.Z : placement.X).Across(x).Unit;
        (double sine, double cosine) = Math.SinCos((orientation.Inner.OptionalNumber ?? 0) * reader.Radians);
        return (z * cosine) + (x.Cross(z) * sine);
    }

    private Restraint? Condition(Value reference, double unset)
    {
        if (reference.OptionalEntity is not Entity condition)
        {
            return null;
        }

        return new(new(Along('X'), Along('Y'), Along('Z')), new(About('X'), About('Y'), About('Z')));

        double Along(char axis) =>
            Stiffness(
                condition[$"{(reader.File.IsIfc2X3 ? "Linear" : "Translational")}Stiffness{axis}"].Inner,
                Quantity.Spring,
                RigidSpring
            );

        double About(char axis) =>
            Stiffness(condition[$"RotationalStiffness{axis}"].Inner, Quantity.RotationalSpring, RigidRotationalSpring);

        double Stiffness(Value value, Quantity quantity, double limit)
        {
            if (value.IsUnset)
            {
                model.AssumptionSet.Add(
                    unset == 0
                        ? AnalysisAssumptionMessages.AbsentStiffnessIsFree
                        : AnalysisAssumptionMessages.AbsentStiffnessIsRigid
                );
                return unset;
            }

            // IFC2X3 writes rigid as −1.
            double written = value.IsNumber
                ? value.Number
                : value.Enumeration switch
                {
                    "T" => -1,
                    "F" => 0,
                    _ => double.NaN,
                };
            double size = written == -1 ? limit : reader.Units.Convert(written, quantity);
            return !(size >= 0) ? throw condition.Broken(AnalysisMessages.ImpossibleStiffness)
                : size < limit ? size
                : double.PositiveInfinity;
        }
    }

    private void Join(Entity relation)
    {
        (Entity first, Entity second) = (
            relation["RelatingStructuralMember"].Entity,
            relation["RelatedStructuralConnection"].Entity
        );
        switch (reader.Items.GetValueOrDefault(first.Id), reader.Items.GetValueOrDefault(second.Id))
        {
            case (AnalysisBar bar, AnalysisNode node):
                Transform turn = reader.Placements.Axes(relation["ConditionCoordinateSystem"]) with
                {
                    Origin = default,
                };
                Restraint? condition = Condition(relation["AppliedCondition"], unset: double.PositiveInfinity);
                bar.JointList.Add(
                    new(node, Snapped(bar, node.Place), condition, turn == Transform.Identity ? null : bar.Axes * turn)
                );
                bar.ObstacleMessage ??= relation["AdditionalConditions"].IsUnset
                    ? null
                    : AnalysisMessages.SlippingJoint;
                break;
            case (AnalysisSurface surface, AnalysisItem other):
                surface.JoinedList.Add(other);
                break;
            case (AnalysisItem other, AnalysisSurface surface):
                surface.JoinedList.Add(other);
                break;
            case (null, _) when IsItem(first.Type):
                break;
            default:
                throw relation.Broken(AnalysisMessages.JoinsNothing);
        }
    }

    private static double Snapped(AnalysisBar bar, Vec3 place) =>
        bar.Nearest(place) switch
        {
            < SamePlace => 0,
            double at when at > bar.Length - SamePlace => bar.Length,
            double at => at,
        };

    // Exporters assign the analytical member to the element, or the element to the member.
    private void Relate(Entity relation, HashSet<Entity> own)
    {
        List<Entity> sides =
            relation.TypeName == "IfcRelAssignsToProduct"
                ? [relation["RelatingProduct"].Entity, .. relation["RelatedObjects"].Entities()]
                : [relation["RelatingElement"].Entity, relation["RelatedStructuralMember"].Entity];
        foreach (Entity other in sides.Skip(1).Where(other => IsItem(other.Type) != IsItem(sides[0].Type)))
        {
            (Entity item, Entity element) = IsItem(other.Type) ? (other, sides[0]) : (sides[0], other);
            string id = element.As("IfcRoot", "GlobalId").Text ?? "";
            if (reader.Items.GetValueOrDefault(item.Id) is AnalysisBar bar)
            {
                bar.ElementList.Add(id);
            }
            else if (own.Contains(item) && !reader.Items.ContainsKey(item.Id))
            {
                model.UnreadElementSet.Add(id);
            }
        }
    }

    // Where no relation says otherwise, a bar is joined to the nodes on it, and to the ends of other bars.
    private void JoinByPlace()
    {
        List<AnalysisNode> nodes = [.. model.Nodes];
        int stated = nodes.Count;
        foreach (AnalysisBar bar in model.Bars)
        {
            double[] ends = [0, bar.Length];
            nodes.AddRange(
                ends.Where(at => !bar.JointList.Exists(joint => joint.At == at))
                    .Select(at => new AnalysisNode(bar.Name, bar.Axes with { Origin = bar.PointAt(at) }))
            );
        }

        BoxTree index = new([.. nodes.Select(node => Box.Around([node.Place]))]);
        HashSet<AnalysisNode> known = [.. model.Nodes],
            used = [.. model.Bars.SelectMany(bar => bar.Joints).Select(joint => joint.Node)];
        foreach (AnalysisBar bar in model.Bars)
        {
            foreach (
                int i in index
                    .Overlapping(Box.Around([bar.PointAt(0), bar.PointAt(bar.Length)]).Grown(SamePlace))
                    .Order()
            )
            {
                double at = Snapped(bar, nodes[i].Place),
                    apart = at == 0 || at == bar.Length ? 0 : SamePlace;
                if (
                    (bar.PointAt(bar.Nearest(nodes[i].Place)) - nodes[i].Place).Length <= SamePlace
                    && !bar.JointList.Exists(joint => Math.Abs(joint.At - at) <= apart)
                )
                {
                    bar.JointList.Add(new(nodes[i], at));
                    model.NodeList.AddRange(known.Add(nodes[i]) ? [nodes[i]] : []);
                    if (!used.Add(nodes[i]) || i < stated)
                    {
                        model.AssumptionSet.Add(AnalysisAssumptionMessages.JoinedByPlace);
                    }
                }
            }
        }
    }
}
