using System.Text;
using CsCheck;
using TimberFire.Ifc.Elements;
using TimberFire.Ifc.Step;
using static TimberFire.Ifc.Tests.StepSnippets;

namespace TimberFire.Ifc.Tests;

public class WritingTests
{
    private const string Shared =
        "#1=IFCBEAM('a',$,'A \\X\\E4',$,$,$,$,$,$);\r\n#2 = IFCBEAM('b',$,'Bä',$,$,$,$,$,$); /* note */\r\n"
        + "#3=IFCPROPERTYSINGLEVALUE('Span',$,IFCREAL(1.0e3),$);#4=IFCPROPERTYSET('s',$,'Pset_BeamCommon',$,(#3));\r\n"
        + "#5=IFCBEAMTYPE('t',$,$,$,$,(#4),$,$,$,.BEAM.);#6=IFCRELDEFINESBYTYPE('r',$,$,$,(#1,#2),#5);";

    [TestCase(0, "0.")]
    [TestCase(-0.0, "0.")]
    [TestCase(1e-5, "1.E-05")]
    [TestCase(1.5e20, "1.5E+20")]
    [TestCase(-0.25, "-0.25")]
    public void RealsAreSpelledAsStepWants(double value, string expected) =>
        Assert.That(StepText.Real(value), Is.EqualTo(expected));

    [Test]
    public void TextIsAsciiWithTheNarrowestEscape() =>
        Assert.That(StepText.Encode("ä€ it's \\ 🔥"), Is.EqualTo(@"'\X2\00E420AC\X0\ it''s \\ \X4\0001F525\X0\'"));

    [Test]
    public void OnlyTheOccurrenceChangesAndEveryByteSurvives()
    {
        var input = StepSnippets.File(Shared);
        var output = Add(input, "pass");
        var end = input.LastIndexOf("ENDSEC", StringComparison.Ordinal);
        Assert.That(output, Does.StartWith(input[..end]).And.EndWith(input[end..]));
        Assert.That(
            Read(output)
                .Elements.Select(element => string.Join(' ', element.ReadPropertySets().Select(set => set.Name))),
            Is.EqualTo(["Ours Pset_BeamCommon", "Pset_BeamCommon"])
        );
    }

    [TestCase("IFC4", "\n")]
    [TestCase("IFC2X3", "\r\n")]
    [TestCase("IFC4X3_ADD2", "\r")]
    public void WritingAgainReplacesTheOldSets(string schema, string lineEnd)
    {
        var input = StepSnippets.File(Shared, schema).ReplaceLineEndings(lineEnd);
        Assert.That(Add(Add(input, "fail"), "pass"), Is.EqualTo(Add(input, "pass")));
    }

    [Test]
    public void AnOldPropertyThatAnotherSetUsesStays()
    {
        var merged = Add(StepSnippets.File(Shared), "fail")
            .Replace("'Pset_BeamCommon',$,(#3)", "'Pset_BeamCommon',$,(#3,#7)");
        Assert.That(
            Read(Add(merged, "pass")).Elements[0].ReadPropertySets().Select(set => set.Properties[^1].Text),
            Is.EqualTo(["pass", "fail"])
        );
    }

    [Test]
    public void Ifc2X3GetsTheOwnerHistoryThatItDemands() =>
        Assert.That(
            Add(StepSnippets.File(Shared, "IFC2X3"), "pass"),
            Does.Match(@"#(\d+)=IFCOWNERHISTORY[\s\S]*IFCPROPERTYSET\('[0-3][\w$]{21}',#\1,'Ours'")
        );

    [Test]
    [SetCulture("de-DE")]
    public void WhatIsWrittenReadsBack() =>
        Gen.Select(
                Gen.String[Gen.OneOf(Gen.Char["'\\SX20,);#=\n/*"], Gen.Char['\u0001', '\ud7ff']), 0, 30],
                Gen.Double.Where(double.IsFinite)
            )
            .Each(300, sample =>
            {
                IfcProperty[] properties = [new("Text", sample.Item1, null), new("Number", null, sample.Item2)];
                Assert.That(
                    Read(Add(StepSnippets.File(Shared), properties)).Elements[0].ReadPropertySets()[0].Properties,
                    Is.EqualTo(properties)
                );
            });

    private static string Add(string input, string status) => Add(input, [new("Status", status, null)]);

    private static string Add(string input, IfcProperty[] properties)
    {
        var model = Read(input);
        var output = new MemoryStream();
        model.Write(output, [new("Ours", [model.Elements[0]], properties)], ["Ours"]);
        return Encoding.UTF8.GetString(output.ToArray());
    }
}
