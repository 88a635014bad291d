using System.Text.Json;
using TimberFire.Bim.Results;
using TimberFire.Bim.Scenes;
using TimberFire.Design.Checks;
using TimberFire.Ifc.Geometry;
using TimberFire.Messages;
using TimberFire.Reports.Kinds;
using TimberFire.Reports.Presenters;
using TimberFire.Reports.Sheets;
using TimberFire.Reports.Writers;

namespace TimberFire.Reports.Tests;

/// <summary>A kind of element that the product does not know: the tread of a stair.</summary>
internal sealed record TreadResult(string GlobalId, double Thickness, TreadAssessment Assessment) : ElementResult
{
    public override string Key => GlobalId;

    public override Assessment Outcome => Assessment;
}

internal sealed record TreadAssessment : Assessment;

internal sealed class TreadPresenter(TreadResult tread) : Presenter(tread)
{
    public static ElementKind Kind { get; } =
        ElementKind.Of<TreadResult>(
            "treads",
            "Treads",
            tread => new TreadPresenter(tread),
            [
                new("Name", 30, tread => tread.Name),
                new("Thickness [mm]", 10, tread => tread.Thickness),
                .. OutcomeColumns.Verdict<TreadResult>(),
                OutcomeColumns.Reasons<TreadResult>(),
            ]
        );

    public override Focus Focus => new(tread.Placement!.Value.Origin, Vec3.UnitY, 1000);

    public override InputSources Sources => new(tread, isFromModel: true);

    public override IEnumerable<SheetInput> Inputs => [new("Thickness", $"{tread.Thickness} mm", Sources.Measured)];

    public override void WriteJson(Utf8JsonWriter json, bool explains)
    {
        json.WriteString("name", tread.Name);
        json.Number("thickness", tread.Thickness);
    }

    public override void WriteText(TextPage page) => page.Line("Housed in both strings");

    public override Quantity? LeastResistance(IEnumerable<ElementResult> alike) => new("Q_Rd", 3000, Measure.Force);

    public override IEnumerable<SheetPart> SheetParts(DrawingCache drawings) =>
        [new("Nosing") { Bullets = ["rounded"] }];

    protected override string Describe() => $"oak tread, {tread.Thickness} thick";
}

/// <summary>A model of one tie that holds, a tread that fails and a tread without forces.</summary>
internal static class Treads
{
    public static ElementKinds Kinds { get; } = new([.. ElementKinds.Known.All, TreadPresenter.Kind]);

    public static TreadResult Failing { get; } =
        new(
            "0Tread0000000000000001",
            20,
            new()
            {
                Utilization = 1.5,
                Checks = [new(new("tread-bending", "Bending of a tread", "6.1.6", "σ ≤ f"), 1.5)],
                AssumptionMessages = [Message.Verbatim("One person stands on it.")],
                Suggestions = [new(Message.Verbatim("a thickness of 25 mm"), 0.96, null)],
            }
        )
        {
            Name = "First step",
            ForceSource = ForceSource.Table,
            Forces = [new() { Vz = 2000 }],
            Placement = new(Vec3.UnitX, Vec3.UnitY, Vec3.UnitZ, new(1500, 0, 1000)),
        };

    public static TreadResult Unloaded { get; } =
        new("0Tread0000000000000002", 40, new() { Gaps = [new(Missing.Forces, Message.Verbatim("No load."))] })
        {
            Name = "Second step",
        };

    private static Bim.CheckedModel Tie { get; } = Models.Ties(("Tie", 10));

    public static ModelResult Result { get; } = Tie.Result with { OtherElements = [Failing, Unloaded] };

    /// <summary>The failing tread is drawn as the tie is, a metre above it.</summary>
    public static Scene Scene
    {
        get
        {
            var tie = Tie.Scene.Items.Single();
            var above = tie.Placement with { Origin = tie.Placement.Origin + new Vec3(0, 0, 1000) };
            return new([tie, tie with { Placement = above, Element = 1 }], 0);
        }
    }
}
