using System.Text.Json;
using TimberFire.Bim.Results;
using TimberFire.Design.Checks;
using TimberFire.Design.Connections;
using TimberFire.Ifc.Geometry;
using TimberFire.Reports.Presenters;
using TimberFire.Reports.Sheets;
using TimberFire.Reports.Writers;
using static System.FormattableString;

namespace TimberFire.Reports.Connections;

/// <summary>A group of fasteners, or a step joint, in the reports.</summary>
internal sealed class ConnectionPresenter(ConnectionResult result) : Presenter(result)
{
    /// <summary>In mm beyond the outermost fastener: enough for a view to show the ends of the members.</summary>
    private const double ViewMargin = 450;

    /// <summary>A point is written to one decimal, which is too coarse for a direction of length 1.</summary>
    private const double AxisLength = 100;

    public static ElementKind Kind { get; } =
        ElementKind.Of<ConnectionResult>(
            "connections",
            "Connections",
            joint => new ConnectionPresenter(joint),
            [
                new("Name", 34, joint => joint.Name),
                new("Id", 16, joint => joint.Id),
                new("Storey", 14, joint => joint.Storey),
                new("Fastener", 9, joint => ConnectionWords.TypeKey(joint.Connection.Fastener)),
                new("Diameter [mm]", 10, joint => joint.Connection.Fastener.Diameter),
                new("Count", 8, joint => joint.Connection.Count),
                new("Layers [mm]", 30, joint => string.Join(" / ", joint.Connection.Layers.Select(LayerCell))),
                .. OutcomeColumns.Verdict<ConnectionResult>(),
                new("Shear planes", 8, joint => joint.Connection.ShearPlanes),
                new("Rows", 8, joint => LoadedPattern(joint).Rows),
                new("Per row", 8, joint => LoadedPattern(joint).PerRow),
                new("a1 [mm]", 8, joint => LoadedPattern(joint).A1, "0"),
                new("a2 [mm]", 8, joint => LoadedPattern(joint).A2, "0"),
                new("a3 [mm]", 8, joint => LoadedPattern(joint).A3, "0"),
                new("a4 [mm]", 8, joint => LoadedPattern(joint).A4, "0"),
                new("Mode", 8, joint => joint.Assessment.Capacity?.Mode),
                new("Fv,Rk per plane [kN]", 11, joint => joint.Assessment.Capacity?.PlaneCharacteristic / 1e3, "0.000"),
                new("Capacity Rd [kN]", 11, joint => joint.Assessment.Capacity?.GroupDesign / 1e3, "0.0"),
                OutcomeColumns.Reasons<ConnectionResult>(),
            ],
            hasOwnCounts: false
        );

    public override string Make
    {
        get
        {
            Connection joint = result.Connection;
            string materials = string.Join('/', joint.Layers.Select(layer => layer.MaterialName));
            IEnumerable<string> patterns = result
                .Assessment.Patterns.OfType<Pattern>()
                .Zip(joint.Layers.OfType<TimberLayer>(), MakeOf);
            return $"{Description} {joint.Fastener.MaterialName} {materials} {string.Join('/', patterns)}";
        }
    }

    public override IEnumerable<string> JoinedMembers => result.Members;

    /// <summary>Its fasteners lie hidden in the timber, so its members are selected with them.</summary>
    public override IEnumerable<string> SelectedIds => result.Fasteners.Concat(result.Members);

    public override IEnumerable<string> ColouredIds =>
        result.Fasteners.Concat(result.LayerElements.Except(result.Members));

    public override Focus Focus
    {
        get
        {
            Transform frame = result.Placement!.Value;
            double reach = result.Connection.Positions.Max(point => double.Hypot(point.X, point.Y));
            return new(frame.Origin, frame.Z, ViewMargin + reach);
        }
    }

    public override InputSources Sources => new(result, isFromModel: result.Placement is not null);

    public override IEnumerable<SheetInput> Inputs => new ConnectionInputs(result, Sources).All();

    public override void WriteJson(Utf8JsonWriter json, bool explains) => ConnectionJson.Write(json, result, explains);

    public override void WriteText(TextPage page) => ConnectionText.Write(page, result);

    public override Quantity? LeastResistance(IEnumerable<ElementResult> alike) =>
        alike.Cast<ConnectionResult>().Min(other => other.Assessment.Capacity?.GroupDesign) is double force
            ? new("F_Rd", force, Measure.Force)
            : null;

    public override IEnumerable<SheetPart> SheetParts(DrawingCache drawings) => ConnectionSheet.Parts(result, drawings);

    public override void WriteSheet(SheetWriter sheet) =>
        ConnectionSheet.Write(sheet, result.Connection, result.Assessment);

    public override void WriteRow(RowWriter row)
    {
        if (result.Placement is Transform frame)
        {
            row.Point("centre", frame.Origin);
            row.Json.Point("axis", frame.Z * AxisLength);
        }
    }

    protected override string Describe()
    {
        Connection joint = result.Connection;
        if (joint.Step is StepJoint step)
        {
            string teeth = step.Rear is null ? "single" : "double";
            return $"{teeth} step joint, {Display.Number(step.Angle)}°, {Display.Number(step.Width)} wide";
        }

        Fastener fastener = joint.Fastener;
        string timber = fastener.Material is null ? "" : $"{fastener.Material.Name} ";
        string fasteners = ConnectionWords.Counted(joint.Count, timber + ConnectionWords.Noun(fastener));
        return $"{fasteners} Ø{Display.Number(fastener.Diameter)}, {ConnectionWords.Thicknesses(joint)}";
    }

    // How far a member that runs through goes on is no part of the joint.
    private static string MakeOf(Pattern pattern, TimberLayer layer)
    {
        double? end = layer.RunsThrough ? null : pattern.A3;
        return Invariant($"{pattern.Rows} {pattern.PerRow} {pattern.A1:0} {pattern.A2:0} {end:0} {pattern.A4:0}");
    }

    private static string LayerCell(Layer layer) =>
        $"{ConnectionWords.Material(layer)} {Display.Number(layer.Thickness)}";

    private static Pattern LoadedPattern(ConnectionResult joint) =>
        joint.Assessment.Patterns[joint.Connection.LoadedLayer]!;
}
