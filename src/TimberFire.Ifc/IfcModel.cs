using TimberFire.Ifc.Analysis;
using TimberFire.Ifc.Elements;
using TimberFire.Ifc.Step;
using TimberFire.Ifc.Writing;
using TimberFire.Messages;

namespace TimberFire.Ifc;

/// <summary>An IFC2X3, IFC4 or IFC4X3 model, held as its own bytes. Safe to read from many threads.</summary>
public sealed class IfcModel
{
    /// <summary>A class with one of these in its name may have a shape, but is no physical element.</summary>
    private static readonly string[] NonPhysicalWords =
    [
        "OPENING",
        "VOIDING",
        "SPACE",
        "SPATIAL",
        "ANNOTATION",
        "GRID",
        "STRUCTURAL",
        "VIRTUAL",
        "PORT",
        "ALIGNMENT",
        "SITE",
        "STOREY",
    ];

    private readonly StepFile file;
    private readonly ElementReaders readers;

    internal IfcModel(StepFile file)
    {
        this.file = file;
        readers = new(file);
        Elements =
        [
            .. file.All(MayBeElement)
                .Where(entity => entity.Type.IsKnown || HasShape(entity))
                .Select(entity => new IfcElement(readers, entity, KindOf(entity.TypeName))),
        ];
        WarningMessages =
            file.AmbiguousIds.Count == 0
                ? []
                : [FileMessages.AmbiguousNumbers(file.AmbiguousIds.Count, file.AmbiguousIds.Min)];
    }

    /// <summary>As the header names it.</summary>
    public string Schema => file.Schema;

    /// <summary>The GlobalId of its project; empty if it has none.</summary>
    public string ProjectId => file.ProjectId;

    /// <summary>When it was exported, by its header; the start of 2000 where that does not say.</summary>
    public DateTime Timestamp => file.Timestamp;

    /// <summary>In the order of the file.</summary>
    public IReadOnlyList<IfcElement> Elements { get; }

    /// <summary>What is wrong with the file, though it could be read.</summary>
    public IReadOnlyList<Message> WarningMessages { get; }

    /// <summary>The same in English.</summary>
    public IReadOnlyList<string> Warnings => field ??= WarningMessages.InEnglish();

    /// <summary>Reads a plain or zipped model from a stream that can seek.</summary>
    /// <exception cref="IfcException">It is not IFC, is damaged, or is past a limit.</exception>
    public static IfcModel Read(Stream stream) => new(StepSource.Read(stream, Limits.Default));

    /// <summary>
    /// Copies the model byte for byte and appends property sets. Those that it already has under
    /// one of the <paramref name="replaced"/> names are left out.
    /// </summary>
    public void Write(Stream output, IEnumerable<NewPropertySet> added, IReadOnlyCollection<string> replaced) =>
        new PropertyWriter(file, replaced).Write(output, added);

    /// <summary>Writes a new, light model in this one's schema, units and coordinates.</summary>
    public void WriteOverlay(Stream output, IEnumerable<OverlayBar> bars) =>
        new OverlayWriter(file, readers.Units.Millimetres ?? 1).Write(output, bars);

    /// <summary>Its structural analysis models. What is broken in them is listed as their faults.</summary>
    public IReadOnlyList<AnalysisModel> ReadAnalysisModels() =>
        file.Has("IfcStructuralAnalysisModel") ? AnalysisReader.Read(file, readers.Relations) : [];

    private static bool MayBeElement(EntityType type) =>
        (
            type.IsKnown
                ? type.IndexOf("Tag") >= 0 && type.IndexOf("Representation") >= 0
                : !type.Name.StartsWith("IFCREL", StringComparison.Ordinal)
        ) && !NonPhysicalWords.Any(word => type.Name.Contains(word, StringComparison.OrdinalIgnoreCase));

    // The schema table lists few kinds of element; the others are known by having a shape.
    private static bool HasShape(Entity entity)
    {
        try
        {
            return entity.As("IfcProduct", "Representation") is { IsReference: true } shape
                && shape.Entity.TypeName == "IfcProductDefinitionShape";
        }
        catch (IfcEntityException)
        {
            return false;
        }
    }

    private static ElementKind KindOf(string ifcClass) =>
        ifcClass switch
        {
            "IfcBeam" or "IfcBeamStandardCase" => ElementKind.Beam,
            "IfcColumn" or "IfcColumnStandardCase" => ElementKind.Column,
            "IfcMember" or "IfcMemberStandardCase" => ElementKind.Member,
            "IfcPlate" or "IfcPlateStandardCase" => ElementKind.Plate,
            "IfcSlab" or "IfcSlabStandardCase" or "IfcSlabElementedCase" or "IfcRoof" => ElementKind.Slab,
            "IfcWall" or "IfcWallStandardCase" or "IfcWallElementedCase" => ElementKind.Wall,
            "IfcFooting" or "IfcPile" => ElementKind.Foundation,
            "IfcMechanicalFastener" or "IfcFastener" => ElementKind.Fastener,
            "IfcDiscreteAccessory" or "IfcBuildingElementPart" => ElementKind.Accessory,
            "IfcBuildingElementProxy" => ElementKind.Proxy,
            "IfcElementAssembly" => ElementKind.Assembly,
            _ => ElementKind.Other,
        };
}
