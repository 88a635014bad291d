using TimberFire.Bim.Materials;
using TimberFire.Design.Connections;
using TimberFire.Design.Materials;
using TimberFire.Ifc.Geometry;
using TimberFire.Messages;
using static TimberFire.Bim.Recognition.Tolerances;

namespace TimberFire.Bim.Recognition;

/// <summary>Measures a connection's layers: material, thickness, grain, and each fastener's way to the edges.</summary>
internal sealed class LayerMeasure(
    FastenerGroup group,
    IReadOnlyList<ConnectedMember> members,
    ShearPlane plane,
    Fastener fastener
)
{
    /// <summary>In diameters. A gap up to this is a fastener's hole, even an oversized one, and no edge.</summary>
    private const double WidestHole = 2;

    /// <summary>Turns a length along the fasteners into one square to the shear plane.</summary>
    private readonly double cosine = group.InclinedTo?.Dot(group.Axis) ?? 1;

    public IReadOnlyList<Layer> All(List<Message> assumptions) =>
        [.. group.Parts.Select((part, index) => LayerOf(part, index, assumptions))];

    private static Layer PlateOrPanel(Part part, double thickness, List<Message> assumptions)
    {
        if (part.Panel is PanelType panel)
        {
            if (panel != PanelType.Dvw)
            {
                assumptions.AddOnce(JointMaterialMessages.PanelGrade);
            }

            return new PanelLayer(panel, thickness) { Tension = part.Inputs.TensileStrength };
        }

        if (part.Material.Kind != MaterialKind.Steel)
        {
            return new OtherLayer(part.MaterialName, thickness);
        }

        if (part.Material.Grade is null)
        {
            assumptions.AddOnce(JointMaterialMessages.PlateTakenAsS235);
        }

        return new SteelLayer(part.Material.Grade ?? SteelGrade.All[0], thickness);
    }

    private Layer LayerOf(Part part, int index, List<Message> assumptions)
    {
        ConnectedMember? member = members.FirstOrDefault(candidate => candidate.Part == part);
        double thickness = Rounded(cosine * group.Paths.Min(path => path.Plies[index].Thickness));
        Layer layer = member is null ? PlateOrPanel(part, thickness, assumptions) : Timber(member, index, thickness);
        if (layer is OtherLayer)
        {
            return layer;
        }

        // A plate has no grain; it is measured along the member that pulls on it.
        Vec3 along = member is null ? plane.Placement.X : plane.Projected(member.LayerDirection);
        return layer with
        {
            Direction = plane.AngleOf(along),
            Clearances = [.. group.Paths.Select(path => ClearanceAt(group.PointIn(index, path), part.Body!, along))],
        };
    }

    private TimberLayer Timber(ConnectedMember member, int index, double thickness)
    {
        bool endsInside = fastener.IsDriven || (fastener.Type == FastenerType.GluedRod && !member.IsEndGrain);
        double withCover = cosine * group.Paths.Min(path => ThicknessWithCover(path, index));
        return new(member.Part.Material.Class, thickness)
        {
            RunsThrough = !member.Ends,
            IsEndGrain = member.IsEndGrain,
            Beyond = endsInside ? Math.Max(0, Rounded(withCover - thickness)) : 0,
        };
    }

    private double ThicknessWithCover(FastenerPath path, int index)
    {
        double before = index == 0 ? path.Cover.Before : 0;
        double beyond = index == group.Parts.Count - 1 ? path.Cover.Beyond : 0;
        return path.Plies[index].Thickness + before + beyond;
    }

    private Clearance ClearanceAt(Vec3 point, Solid body, Vec3 along)
    {
        (double ahead, double behind) = ToOutline(point, body, along);
        (double left, double right) = ToOutline(point, body, plane.Placement.Z.Cross(along));
        return new(ahead, behind, left, right);
    }

    // Both ways along a line, over the holes of the other fasteners.
    private (double Forward, double Back) ToOutline(Vec3 point, Solid body, Vec3 direction)
    {
        Intervals inside = body.Cast(point, direction).Bridged(WidestHole * fastener.Diameter);
        for (int i = 0; i < inside.Count; i++)
        {
            if (inside[i].From <= 0 && inside[i].To >= 0)
            {
                return (Rounded(inside[i].To), Rounded(-inside[i].From));
            }
        }

        return (0, 0);
    }
}
