using TimberFire.Bim.Inputs;
using TimberFire.Bim.Materials;
using TimberFire.Bim.Recognition;
using static TimberFire.Bim.Tests.Run;

namespace TimberFire.Bim.Tests;

public class MaterialTests
{
    [TestCase("GL 24 h", "GL24h")]
    [TestCase("gl28C", "GL28c")]
    [TestCase("BSH GL24 N", "GL24c")]
    [TestCase("BSH sicht 24h N", "GL24h")]
    [TestCase("Lamellé-collé GL32h", "GL32h")]
    [TestCase("MLC GL-24h", "GL24h")]
    [TestCase("Limtre GL30c", "GL30c")]
    [TestCase("GL24h (EN 1194)", "GL24h (EN 1194)")]
    [TestCase("Nadelholz C 30 (gehobelt, grün)", "C30")]
    [TestCase("KVH Fichte C24", "C24")]
    [TestCase("TIMBER/C24", "C24")]
    [TestCase("Wood_C24", "C24")]
    [TestCase("C24 45x195", "C24")]
    [TestCase("Roble D30", "D30")]
    [TestCase("Kerto-S", "Kerto-S")]
    [TestCase("Kerto® LVL S-beam", "Kerto-S")]
    [TestCase("LVL 48 P", "LVL48P")]
    [TestCase("BauBuche GL75", "BauBuche GL75")]
    [TestCase("T14,5", "T14.5")]
    public void ReadsTheClass(string name, string expected) =>
        Assert.That(MaterialNames.OfMaterial(name).Class?.Name, Is.EqualTo(expected));

    [Test]
    public void KnowsTimberWithoutInventingAClass() =>
        Assert.That(
            new[]
            {
                "Glue Laminated Timber",
                "_Holz_wg",
                "KVH",
                "MLC",
                "Bois massif",
                "Madeira",
                "Madera aserrada",
                "Legno lamellare",
                "TIMBER/HARDHOUT",
                "Trä",
                "Træ",
                "Heltre",
                "Liimapuu",
                "Southern Pine",
                "wood_spruce_beam",
                "Wood C25",
                "Timber C16 or C24",
                "CLT C24",
            }.Where(name => MaterialNames.OfMaterial(name) is not { Kind: MaterialKind.Timber, Class: null }),
            Is.Empty
        );

    [Test]
    public void NothingElseIsTimber() =>
        Assert.That(
            new[]
            {
                "C30/37",
                "C 30/37",
                "C30_37",
                "C35-45",
                "Beton C30",
                "CONCRETE/C45/55",
                "Concrete C40",
                "C250x30",
                "C30X45",
                "MC6X15.3",
                "Steel C24",
                "Stahlbeton",
                "Holzbeton",
                "S235JR",
                "8.8",
                "TRAGWERK",
                "Solid",
                "Fire stop",
                "ABC24",
                "",
            }.Where(name => MaterialNames.OfMaterial(name).Kind == MaterialKind.Timber),
            Is.Empty
        );

    [TestCase("Mass Timber", "Timber Beams:160/320mm, Timber GL24h:77", "GL24h", "material.from-name")]
    [TestCase(null, "45x145 C24", "C24", "material.from-name")]
    [TestCase("C24", "GL28h beam", "C24", "material.from-material")]
    [TestCase("Timber", "Brace D30", null, null)]
    public void TheClassMayStandInTheName(string? material, string name, string? expected, string? source)
    {
        var member = Model(m => m.Beam(name, material)).Check().Members.Single();
        Assert.That((member.StrengthClass?.Name, member.ClassSourceMessage?.Id), Is.EqualTo((expected, source)));
    }

    [TestCase("Steel", "Timber support C24")]
    [TestCase("C30", "Concrete beam")]
    [TestCase(null, "C24")]
    [TestCase(null, "C250x30")]
    public void ANameAloneDoesNotMakeTimber(string? material, string name) =>
        Assert.That(Model(m => m.Beam(name, material)).Check().Members, Is.Empty);

    [Test]
    public void AColumnsMarkIsNoClass() =>
        Assert.That(
            Model(m => m.Bar("IfcColumn", "Column C30", "Timber", default, new(0, 0, 3000), 200, 200))
                .Check()
                .Members.Single()
                .StrengthClass,
            Is.Null
        );

    [Test]
    public void AnOpenLayupIsAnAssumption() =>
        Assert.That(
            Model(m => m.Beam(material: "BSH GL24 N"))
                .Check()
                .Members[0]
                .Outcome.AssumptionMessages.WithId("material.layup-left-open")
                .Value("weaker"),
            Is.EqualTo("GL24c")
        );

    [Test]
    public void TheClassMayStandInTheMaterialsProperties()
    {
        var text = Model(m => m.Beam(material: "M-17")).ToString();
        var material = System.Text.RegularExpressions.Regex.Match(text, @"(#\d+)=IFCMATERIAL\(").Groups[1].Value;
        var member = Check(
            text.Replace(
                "DATA;",
                "DATA;#900=IFCPROPERTYSINGLEVALUE('StrengthGrade',$,IFCLABEL('C30'),"
                    + $"$);#901=IFCMATERIALPROPERTIES('Pset_MaterialWood',$,(#900),{material});"
            )
        )
            .Members.Single();
        var source = member.ClassSourceMessage!;
        Assert.That(
            (member.StrengthClass!.Name, source.Id, source.Value("set"), source.Value("property")),
            Is.EqualTo(("C30", "material.from-property", "Pset_MaterialWood", "StrengthGrade"))
        );
    }

    [Test]
    public void WhatIsLeftOutIsCountedAndCanBeMapped()
    {
        var model = Model(m =>
        {
            Array.ForEach(["TRAGWERK", "TRAGWERK", null, "S355"], material => m.Beam(material: material));
            m.Bar("IfcSlab", "Deck", "CLT", default, new(4000, 0, 0), 2000, 100);
        });
        var leftOut = model.Check().LeftOut;
        Assert.That(
            leftOut.UnknownMaterials,
            Is.EquivalentTo(new Dictionary<string, int> { ["TRAGWERK"] = 2, [""] = 1 })
        );
        Assert.That(leftOut.TimberSlabs, Is.EqualTo(1));
        Assert.That(model.Check(project: """{ "materials": { "tragwerk": "C24" } }""").Members, Has.Count.EqualTo(2));
        Assert.That(
            model.Check(project: """{ "rules": [{ "select": {}, "strengthClass": "C24" }] }""").Members,
            Has.Count.EqualTo(3)
        );
    }

    [Test]
    public void TheElementsOwnInputsWinOverRulesAndLaterRulesOverEarlier()
    {
        var member = Model(m =>
            {
                var beam = m.Beam();
                m.Property(beam, "TimberFire_Input", "StrengthClass", "IFCLABEL('C16')");
                m.Property(beam, "TimberFire_Input", "BucklingLengthZ", "IFCLENGTHMEASURE(1200.)");
                m.Property(beam, "TimberFire_Input", "Protection", "IFCLABEL('gypsum F 2x15')");
            })
            .Check(
                project: """
                { "rules": [
                  { "select": { "ifcClass": "ifcbeam", "storey": "Ground*" }, "strengthClass": "C30", "bucklingLengthY": 500, "bucklingLengthZ": 700 },
                  { "select": { "material": "C24" }, "bucklingLengthY": 600 }] }
                """
            )
            .Members[0]
            .Member!;
        Assert.That(
            (
                member.Material.Name,
                member.BucklingLengthY,
                member.BucklingLengthZ,
                member.Fire.Protection.Single().InnerThickness
            ),
            Is.EqualTo(("C16", 600, 1200, 15))
        );
    }

    [TestCase("TimberFire_Input", "StrengthClass", "IFCLABEL('C25')")]
    [TestCase("TimberFire_Input", "BucklingLenghtY", "IFCREAL(9000.)")]
    [TestCase("Pset_BeamCommon", "FireRating", "IFCLABEL('see notes')")]
    public void AnInputThatIsNotUnderstoodIsNeverIgnored(string set, string name, string value) =>
        Assert.That(
            Model(m => m.Property(m.Beam(), set, name, value)).Check("element,N\nBeam,1").Members[0].Outcome.Status,
            Is.EqualTo(Design.Checks.Status.Incomplete)
        );

    [TestCase("R60", null, 60)]
    [TestCase("R60", 30, 60)]
    [TestCase("R60", 90, 90)]
    [TestCase("", 30, 30)]
    [TestCase("", null, 15)]
    public void TheRequirementComesFromTheElementTheProjectOrTheDefault(string own, int? ruled, double expected) =>
        Assert.That(
            Model(m => m.Property(m.Beam(), "Pset_BeamCommon", "FireRating", $"IFCLABEL('{own}')"))
                .Check(
                    project: ruled is null ? null : $$"""{ "rules": [{ "select": {}, "fire": {{ruled}} }] }""",
                    fire: 15
                )
                .Members[0]
                .Outcome.Fire.Required,
            Is.EqualTo(expected)
        );

    [TestCase("REI 90", 90)]
    [TestCase("F30-B", 30)]
    [TestCase("60 min", 60)]
    [TestCase("1.5 HR", 90)]
    [TestCase("60/60/60", 60)]
    [TestCase("none", 0)]
    [TestCase("2", null)]
    [TestCase("R30 or R60", null)]
    public void FireRatings(string text, double? expected) =>
        Assert.That(FireRating.TryParse(text, out var minutes) ? minutes : (double?)null, Is.EqualTo(expected));

    [TestCase("Bolt M16x200", 16)]
    [TestCase("Schroef 4.5x60", 4.5)]
    [TestCase("Stabdübel Ø12", 12)]
    [TestCase("D=3/4 L=1 3/4 Site A325N", 19.05)]
    [TestCase("5/8x6\" LAG SCREW", 15.875)]
    [TestCase("Bolzen 8.8", null)]
    public void DiametersInNames(string name, double? expected) =>
        Assert.That(NominalDiameters.DiameterIn(name) ?? 0, Is.EqualTo(expected ?? 0).Within(1e-9));

    [TestCase("Bolt 16x116 8.8", "8.8")]
    [TestCase("Schraube 5.6x60", null)]
    [TestCase("Stahl S235JR", "S235")]
    [TestCase("St52-3", "S355")]
    public void GradesInNames(string name, string? expected) =>
        Assert.That(MaterialNames.GradeIn(name, boltClasses: true)?.Name, Is.EqualTo(expected));
}
