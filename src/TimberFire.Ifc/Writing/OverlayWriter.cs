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

/// <summary>Writes a small model that keeps another's project, units, contexts and georeference, so that the two lie on each other in any viewer.</summary>
internal sealed class OverlayWriter(StepFile file, double millimetres)
{
    private readonly Dictionary<int, long> styles = [];

    public void Write(Stream output, IEnumerable<OverlayBar> bars)
    {
        List<Entity> projects = file.All("IfcProject");
        SortedDictionary<int, Entity> kept = Closure([
            .. projects.Take(1),
            .. file.All("IfcOwnerHistory").Take(1),
            .. file.All(type => type.Name is "IFCMAPCONVERSION" or "IFCMAPCONVERSIONSCALED" or "IFCRIGIDOPERATION"),
        ]);
        output.Write(
            Encoding.ASCII.GetBytes(
                $"ISO-10303-21;\nHEADER;\nFILE_DESCRIPTION(('ViewDefinition [CoordinationView]'),'2;1');\nFILE_NAME('overlay','{file.Timestamp:s}',(''),(''),'TimberFire.Bim','TimberFire.Bim','');\n"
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

    private static string Real(double value) => StepText.Real(Math.Round(value, 7));

    private SortedDictionary<int, Entity> Closure(List<Entity> roots)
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
        project ??= writer.Add(
            $"IFCPROJECT('{writer.NewIds($"{seed} project").First}',{history},'TimberFire overlay',$,$,$,$,(#{context}),$)"
        );
        (string buildingId, string aggregateId) = writer.NewIds(seed);
        long site = writer.Add($"IFCLOCALPLACEMENT($,#{origin})");
        long building = writer.Add(
            $"IFCBUILDING('{buildingId}',{history},'TimberFire results',$,$,#{site},$,$,.ELEMENT.,$,$,$)"
        );
        writer.Add($"IFCRELAGGREGATES('{aggregateId}',{history},$,$,#{project},(#{building}))");
        List<long> elements = [];
        foreach (OverlayBar bar in bars)
        {
            long profile = writer.Add(
                bar.IsRound
                    ? $"IFCCIRCLEPROFILEDEF(.AREA.,$,#{centre},{Length(bar.Size.Y / 2)})"
                    : $"IFCRECTANGLEPROFILEDEF(.AREA.,$,#{centre},{Length(bar.Size.Y)},{Length(bar.Size.Z)})"
            );

            // The style sits on the solid itself, since some viewers ignore one on a mapped item.
            long solid = writer.Add($"IFCEXTRUDEDAREASOLID(#{profile},#{origin},{up},{Length(bar.Size.X)})");
            writer.Add($"IFCSTYLEDITEM(#{solid},(#{Style(writer, bar.Colour)}),$)");
            long shape = writer.Add(
                $"IFCPRODUCTDEFINITIONSHAPE($,$,(#{writer.Add($"IFCSHAPEREPRESENTATION(#{context},'Body','SweptSolid',(#{solid}))")}))"
            );
            long point = writer.Add(
                $"IFCCARTESIANPOINT(({Length(bar.Frame.Origin.X)},{Length(bar.Frame.Origin.Y)},{Length(bar.Frame.Origin.Z)}))"
            );
            long placement = writer.Add(
                $"IFCLOCALPLACEMENT(#{site},#{writer.Add($"IFCAXIS2PLACEMENT3D(#{point},{Direction(writer, bar.Frame.X)},{Direction(writer, bar.Frame.Y)})")})"
            );
            elements.Add(
                writer.Add(
                    $"IFCBUILDINGELEMENTPROXY('{writer.NewIds($"overlay {bar.Source}").First}',{history},{EntityWriter.Label(bar.Name)},$,'TimberFire result',#{placement},#{shape},{EntityWriter.Label(bar.Source)},$)"
                )
            );
            foreach (IfcPropertySet set in bar.PropertySets)
            {
                writer.AddPropertySet(set.Name, set.Properties, $"overlay {bar.Source}", [elements[^1]]);
            }
        }

        if (elements.Count > 0)
        {
            writer.Add(
                $"IFCRELCONTAINEDINSPATIALSTRUCTURE('{writer.NewIds($"{seed} contents").First}',{history},$,$,(#{string.Join(",#", elements)}),#{building})"
            );
        }
    }

    private long Style(EntityWriter writer, int colour)
    {
        if (!styles.TryGetValue(colour, out long style))
        {
            long rgb = writer.Add(
                $"IFCCOLOURRGB($,{Real((colour >> 16) / 255.0)},{Real(((colour >> 8) & 255) / 255.0)},{Real((colour & 255) / 255.0)})"
            );
            style = writer.Add(
                $"IFCSURFACESTYLE($,.BOTH.,(#{writer.Add($"IFCSURFACESTYLERENDERING(#{rgb},0.,$,$,$,$,$,$,.FLAT.)")}))"
            );
            styles[colour] = style = file.IsIfc2X3 ? writer.Add($"IFCPRESENTATIONSTYLEASSIGNMENT((#{style}))") : style;
        }

        return style;
    }
}
