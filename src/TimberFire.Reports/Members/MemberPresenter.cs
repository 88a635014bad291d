using System.Text.Json;
using TimberFire.Bim.Results;
using TimberFire.Design.Checks;
using TimberFire.Design.Members;
using TimberFire.Ifc.Geometry;
using TimberFire.Reports.Presenters;
using TimberFire.Reports.Sheets;
using TimberFire.Reports.Writers;
using static System.FormattableString;

namespace TimberFire.Reports.Members;

/// <summary>A beam or a column in the reports.</summary>
internal sealed class MemberPresenter(MemberResult result) : Presenter(result)
{
    /// <summary>A view's radius over the member's length: half of it, and a margin that shows its supports.</summary>
    private const double ViewShare = 0.6;

    /// <summary>In mm. A closer view of a short member would not show where it is.</summary>
    private const double LeastViewRadius = 500;

    public static ElementKind Kind { get; } =
        ElementKind.Of<MemberResult>(
            "members",
            "Members",
            member => new MemberPresenter(member),
            [
                new("Name", 30, member => member.Name),
                new("GlobalId", 26, member => member.GlobalId),
                new("Storey", 14, member => member.Storey),
                new("Strength class", 10, member => member.StrengthClass?.Name),
                new("Shape", 12, member => Display.Word(member.Shape)),
                new("Width [mm]", 9, member => member.Section?.Width),
                new("Depth [mm]", 9, member => member.Section?.Depth),
                new("Length [mm]", 9, member => member.Length, "0"),
                .. OutcomeColumns.Verdict<MemberResult>(),
                Column<MemberResult>.OfUtilization("Connection utilization [-]", member =>
                    member.ConnectionUtilization
                ),
                new("Nt,Rd [kN]", 9, member => member.Assessment.Resistances?.Tension / 1e3, "0.0"),
                new("Nc,Rd [kN]", 9, member => member.Assessment.Resistances?.Compression / 1e3, "0.0"),
                new("V,Rd [kN]", 9, member => member.Assessment.Resistances?.Shear / 1e3, "0.0"),
                new("My,Rd [kN·m]", 9, member => member.Assessment.Resistances?.BendingY / 1e6, "0.0"),
                new("Mz,Rd [kN·m]", 9, member => member.Assessment.Resistances?.BendingZ / 1e6, "0.0"),
                OutcomeColumns.Reasons<MemberResult>(),
            ],
            hasOwnCounts: false
        );

    public override string Make => Invariant($"{Description} {result.Length:0}");

    public override Focus Focus
    {
        get
        {
            Transform frame = result.Placement!.Value;
            double length = result.Length!.Value;
            return new(frame.Point(new(length / 2, 0, 0)), frame.Y, Math.Max(LeastViewRadius, ViewShare * length));
        }
    }

    public override InputSources Sources => new(result, isFromModel: result.GlobalId is not null);

    public override IEnumerable<SheetInput> Inputs => MemberInputs.Of(result, Sources);

    public override void WriteJson(Utf8JsonWriter json, bool explains) => MemberJson.Write(json, result);

    public override void WriteText(TextPage page)
    {
        if (result is { Member: Member member, Assessment.Resistances: MemberResistances resistances })
        {
            page.Line(
                MemberMessages.Facts(member.Length, member.ServiceClass, member.Material.Name, member.Material.Standard)
            );
            page.Heading(MemberMessages.Resistances(resistances.Kmod));
            page.Equations("  ", MemberWords.Resistances(resistances));
        }
    }

    /// <summary>In the action that its fire rating presumes.</summary>
    public override Quantity? LeastResistance(IEnumerable<ElementResult> alike)
    {
        IEnumerable<MemberResistances?> all = alike.Cast<MemberResult>().Select(other => other.Assessment.Resistances);
        if (result.Member?.Role == MemberRole.Column)
        {
            return all.Min(one => one?.Compression) is double force ? new("N_c,Rd", force, Measure.Force) : null;
        }

        return all.Min(one => one?.BendingY) is double moment ? new("M_y,Rd", moment, Measure.Moment) : null;
    }

    public override void WriteSheet(SheetWriter sheet) => MemberSheet.Write(sheet, result);

    public override void WriteRow(RowWriter row) => MemberSheet.WriteSupports(row, result);

    protected override string Describe() => $"{result.StrengthClass?.Name ?? "no class"} {MemberWords.Section(result)}";
}
