using System.Text.Json;
using TimberFire.Bim;
using TimberFire.Bim.Inputs;
using TimberFire.Bim.Results;
using TimberFire.Reports.Json;
using TimberFire.Reports.Text;
using TimberFire.Samples;

namespace TimberFire.Reports.Tests;

[SetCulture("de-DE")]
public class TextTests
{
    [Test]
    public void AMembersCalculationShowsEachStep() =>
        // W = 160 · 440² / 6; k_h = (600/440)^0.1; after 60 min 49 mm are gone from three sides.
        Assert.That(
            CalculationText.Of(MemberFile.Check(Places.Sample("member.json"))),
            Does.Contain("EN 1995-1-1 6.1.6")
                .And.Contain("W_y = 5162667 mm³")
                .And.Contain("σ_m,y,d = 12.2 MPa")
                .And.Contain("k_h,y = 1.032")
                .And.Contain("b_fi = 62 mm")
                .And.Contain("h_fi = 391 mm")
        );

    [Test]
    public void AConnectionsCalculationShowsEachMode() =>
        // f_h = 0.082 · 0.84 · 385 = 26.519; mode f = 26.519 · 85 · 16.
        Assert.That(
            CalculationText.Of(ConnectionFile.Check(Places.Sample("connection.json"))),
            Does.Contain("f_h,1,k = 26.52 MPa")
                .And.Match(@"mode f +36\.066 kN +f_h t d")
                .And.Match("mode g .*← governs")
        );

    [Test]
    public void TheSummaryFitsAScreen()
    {
        var lines = SummaryText.Of(CheckedModel.Check(Places.Sample("hall.ifc")).Result).Split('\n');
        Assert.That(
            lines,
            Has.Length.LessThanOrEqualTo(30).And.All.Length.LessThanOrEqualTo(120).And.Some.Contains("--forces")
        );
    }

    [Test]
    public void TheSummarySaysWhatAModelWithoutForcesOrFastenersLeavesOpen()
    {
        // After 90 minutes over 70 mm are gone from each side, so nothing is left of the first beam.
        using var scratch = new Scratch();
        var model = new ModelBuilder();
        model.Bar("IfcBeam", "Slender", "C24", default, new(2000, 0, 0), 100, 200);
        model.Bar("IfcBeam", "Stout", "GL24h", new(0, 2000, 0), new(2000, 2000, 0), 600, 1200);
        Assert.That(
            SummaryText.Of(
                CheckedModel.Check(scratch.Write("m.ifc", model.ToString()), new() { DefaultFire = 90 }).Result
            ),
            Does.Contain(" 1  fall short of their required fire rating")
                .And.Contain(" 2  members have no joint checked")
        );
    }

    [Test]
    public void TheGoverningFailureIsTheFirstReason()
    {
        var joint = Models.Hall.Result.Connections.Single(joint => joint.Outcome.Governing?.Rule.Id == "spacing-a3");
        var first = Display.Reasons(joint.Outcome).First();
        Assert.That(
            (first.Id, first.Value("rule"), first.Value("provided"), first.Value("required")),
            Is.EqualTo(("report.detail-fails", "End distance", "90 mm", "140 mm"))
        );
    }

    [Test]
    public void ANameStaysText()
    {
        const string Name = "\u001b[31m\"</x>\u202e\n=1";
        using var scratch = new Scratch();
        var model = new ModelBuilder();
        model.Bar("IfcBeam", Name, "C24", default, new(2000, 0, 0), 100, 200);
        var path = scratch.Write("m.ifc", model.ToString());
        var id = CheckedModel.Check(path).Result.Members[0].GlobalId;
        var result = CheckedModel
            .Check(path, new() { ForcesPath = scratch.Write("f.csv", $"element,N\n{id},1") })
            .Result;
        var json = new MemoryStream();
        ResultsJson.Write(result, json);
        Assert.That(SummaryText.Of(result), Does.Contain(" [31m\"</x>  =1"));
        Assert.That(
            JsonDocument.Parse(json.ToArray()).RootElement.GetProperty("members")[0].GetProperty("name").GetString(),
            Is.EqualTo(Name)
        );
    }

    [TestCase(1.0004, 1.01)]
    [TestCase(0.9996, 1.0)]
    [TestCase(1.0, 1.0)]
    public void AFailureNeverRoundsToOne(double ratio, double expected) =>
        Assert.That(Ratios.Rounded(ratio, 2), Is.EqualTo(expected));
}
