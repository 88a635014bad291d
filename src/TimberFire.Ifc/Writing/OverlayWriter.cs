using System.Text;
using TimberFire.Ifc.Elements;
using TimberFire.Ifc.Geometry;
using TimberFire.Ifc.Step;

namespace TimberFire.Ifc.Writing;

/// <summary>A coloured bar of an overlay, from the frame's origin along its x; sizes in mm.</summary>
/// <param name="Source">What it stands for. It becomes the Tag, and the seed of its own GlobalId.</param>
/// <param name="Size">Length, width along y and depth along z.</param>
/// <param name="Colour">0xRRGGBB.</param>
public sealed record OverlayBar(
    string Source,
    string Name,
    Transform Frame,
    Vec3 Size,
    bool IsRound,
    int Colour,
    IReadOnlyList<IfcPropertySet> PropertySets
);

/// <summary>
/// Writes a small model that keeps another's project, units, contexts and georeference, so that the two lie on each
/// other in any viewer.
/// </summary>
internal sealed class OverlayWriter(StepFile file, double millimetres)
{
    /// <summary>A ten-thousandth of a millimetre even in metres; more digits would be noise.</summary>
    private const int Decimals = 7;

    private readonly Dictionary<int, long> styles = [];

    public void Write(Stream output, IEnumerable<OverlayBar> bars)
    {
        List<Entity> projects = file.All("IfcProject");
        SortedDictionary<int, Entity> kept = WithAllReferenced([
            .. projects.Take(1),
            .. file.All("IfcOwnerHistory").Take(1),
            .. file.All(type => type.Name is "IFCMAPCONVERSION" or "IFCMAPCONVERSIONSCALED" or "IFCRIGIDOPERATION"),
        ]);
        output.Write(
            Encoding.ASCII.GetBytes(
                "ISO-10303-21;\nHEADER;\nFILE_DESCRIPTION(('ViewDefinition [CoordinationView]'),'2;1');\n"
                    + $"FILE_NAME('overlay','{file.Timestamp:s}',(''),(''),'TimberFire.Bim','TimberFire.Bim','');\n"
                    + $"FILE_SCHEMA(({StepText.Encode(file.Schema)}));\nENDSEC;\nDATA;\n"
            )
        );
        foreach (Entity entity in kept.Values)
        {
            output.Write(file.TextOf(entity.Index));
            output.WriteByte((byte)'\n');
        }

        using (EntityWriter writer = new(file, output, kept.Keys.LastOrDefault(), "\n"))
        {
            Build(
                writer,
                projects.Take(1).Select(project => (long?)project.Id).FirstOrDefault(),
                kept.Values.Where(IsModelContext).Select(context => (long?)context.Id).FirstOrDefault(),
                bars
            );
        }

        output.Write("ENDSEC;\nEND-ISO-10303-21;\n"u8);
    }

    private static bool IsModelContext(Entity entity) =>
        entity.TypeName == "IFCGEOMETRICREPRESENTATIONCONTEXT"
        && entity.At(2) is { IsNumber: true, Number: 3 }
        && entity.At(1).Text?.ToUpperInvariant() != "PLAN";

    private static string Direction(EntityWriter writer, Vec3 direction) =>
        $"#{writer.Add($"IFCDIRECTION(({Real(direction.X)},{Real(direction.Y)},{Real(direction.Z)}))")}";

    private static string Real(double value) => StepText.Real(Math.Round(value, Decimals));

    private SortedDictionary<int, Entity> WithAllReferenced(List<Entity> roots)
    {
        SortedDictionary<int, Entity> kept = [];
        for (Stack<Entity> open = new(roots); open.TryPop(out Entity entity); )
        {
            if (kept.TryAdd(entity.Id, entity))
            {
                entity.References().Select(file.Find).OfType<Entity>().ToList().ForEach(open.Push);
            }
        }

        return kept;
    }

    private string Length(double length) => Real(length / millimetres);

    private void Build(EntityWriter writer, long? project, long? context, IEnumerable<OverlayBar> bars)
    {
        string history = writer.History,
            up = Direction(writer, Vec3.UnitZ);
        long origin = writer.Add($"IFCAXIS2PLACEMENT3D(#{writer.Add("IFCCARTESIANPOINT((0.,0.,0.))")},$,$)");
        long centre = writer.Add($"IFCAXIS2PLACEMENT2D(#{writer.Add("IFCCARTESIANPOINT((0.,0.))")},$)");
        context ??= writer.Add($"IFCGEOMETRICREPRESENTATIONCONTEXT($,'Model',3,1.E-05,#{origin},$)");
        string seed = $"overlay {file.ProjectId}";
        if (project is null)
        {
            string projectId = writer.NewIds($"{seed} project").First;
            project = writer.Add($"IFCPROJECT('{projectId}',{history},'TimberFire overlay',$,$,$,$,(#{context}),$)");
        }

        (string buildingId, string aggregateId) = writer.NewIds(seed);
        long site = writer.Add($"IFCLOCALPLACEMENT($,#{origin})");
        long building = writer.Add(
            $"IFCBUILDING('{buildingId}',{history},'TimberFire results',$,$,#{site},$,$,.ELEMENT.,$,$,$)"
        );
        writer.Add($"IFCRELAGGREGATES('{aggregateId}',{history},$,$,#{project},(#{building}))");
        SharedEntities shared = new(context.Value, site, origin, centre, up);
        List<long> elements = [.. bars.Select(bar => AddBar(writer, bar, shared))];
        if (elements.Count > 0)
        {
            string id = writer.NewIds($"{seed} contents").First;
            string contents = string.Join(",#", elements);
            writer.Add($"IFCRELCONTAINEDINSPATIALSTRUCTURE('{id}',{history},$,$,(#{contents}),#{building})");
        }
    }

    private long AddBar(EntityWriter writer, OverlayBar bar, SharedEntities shared)
    {
        long shape = AddShape(writer, bar, shared);
        long placement = AddPlacement(writer, bar.Frame, shared.Site);
        string seed = $"overlay {bar.Source}";
        string id = writer.NewIds(seed).First;
        long element = writer.Add(
            $"IFCBUILDINGELEMENTPROXY('{id}',{writer.History},{EntityWriter.Label(bar.Name)},$,'TimberFire result',"
                + $"#{placement},#{shape},{EntityWriter.Label(bar.Source)},$)"
        );
        foreach (IfcPropertySet set in bar.PropertySets)
        {
            writer.AddPropertySet(set.Name, set.Properties, seed, [element]);
        }

        return element;
    }

    private long AddShape(EntityWriter writer, OverlayBar bar, SharedEntities shared)
    {
        long profile = writer.Add(
            bar.IsRound
                ? $"IFCCIRCLEPROFILEDEF(.AREA.,$,#{shared.Centre},{Length(bar.Size.Y / 2)})"
                : $"IFCRECTANGLEPROFILEDEF(.AREA.,$,#{shared.Centre},{Length(bar.Size.Y)},{Length(bar.Size.Z)})"
        );

        // The style sits on the solid itself, since some viewers ignore one on a mapped item.
        long solid = writer.Add($"IFCEXTRUDEDAREASOLID(#{profile},#{shared.Origin},{shared.Up},{Length(bar.Size.X)})");
        writer.Add($"IFCSTYLEDITEM(#{solid},(#{Style(writer, bar.Colour)}),$)");
        long body = writer.Add($"IFCSHAPEREPRESENTATION(#{shared.Context},'Body','SweptSolid',(#{solid}))");
        return writer.Add($"IFCPRODUCTDEFINITIONSHAPE($,$,(#{body}))");
    }

    private long AddPlacement(EntityWriter writer, Transform frame, long site)
    {
        Vec3 at = frame.Origin;
        long point = writer.Add($"IFCCARTESIANPOINT(({Length(at.X)},{Length(at.Y)},{Length(at.Z)}))");
        string axis = Direction(writer, frame.X);
        string reference = Direction(writer, frame.Y);
        long axes = writer.Add($"IFCAXIS2PLACEMENT3D(#{point},{axis},{reference})");
        return writer.Add($"IFCLOCALPLACEMENT(#{site},#{axes})");
    }

    private long Style(EntityWriter writer, int colour)
    {
        if (!styles.TryGetValue(colour, out long style))
        {
            string red = Real((colour >> 16) / 255.0);
            string green = Real(((colour >> 8) & 255) / 255.0);
            string blue = Real((colour & 255) / 255.0);
            long rgb = writer.Add($"IFCCOLOURRGB($,{red},{green},{blue})");
            long rendering = writer.Add($"IFCSURFACESTYLERENDERING(#{rgb},0.,$,$,$,$,$,$,.FLAT.)");
            style = writer.Add($"IFCSURFACESTYLE($,.BOTH.,(#{rendering}))");
            styles[colour] = style = file.IsIfc2X3 ? writer.Add($"IFCPRESENTATIONSTYLEASSIGNMENT((#{style}))") : style;
        }

        return style;
    }

    /// <summary>The entities that every bar refers to.</summary>
    private sealed record SharedEntities(long Context, long Site, long Origin, long Centre, string Up);
}
