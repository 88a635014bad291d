using System.IO.Compression;
using System.Text;
using System.Text.RegularExpressions;
using TimberFire.Ifc.Step;
using TimberFire.Samples;
using static TimberFire.Ifc.Tests.StepSnippets;

namespace TimberFire.Ifc.Tests;

public class ReadingTests
{
    private const string Box = "#10=IFCEXTRUDEDAREASOLID(#7,#5,#6,1000.);";

    [TestCase(@"gr\X\FCn", "grün")]
    [TestCase(@"\X2\00C400D6\X0\!", "ÄÖ!")]
    [TestCase(@"\X4\0001F525\X0\", "🔥")]
    [TestCase(@"\X2\D83DDD25\X0\", "🔥")]
    [TestCase(@"m\S\3", "m³")]
    [TestCase(@"\PE\\S\P", "а")]
    [TestCase(@"a\S\'b", "a§b")]
    [TestCase(@"a\S\''b", "a§b")]
    [TestCase(@"a\S\'", "a§")]
    [TestCase(@"a\S\''", "a§")]
    [TestCase(@"C:\Users\a.ifc", @"C:\Users\a.ifc")]
    [TestCase(@"C:\S\", @"C:\S\")]
    [TestCase(@"end\\", @"end\")]
    [TestCase("it''s", "it's")]
    [TestCase("2'-6\" post", "2'-6\" post")]
    [TestCase("#12=X(); /* ", "#12=X(); /* ")]
    [TestCase("Stütze", "Stütze")]
    public void DecodesNames(string written, string expected)
    {
        var elements = Read(
            StepSnippets.File($"#1=IFCBEAM('a',$,'{written}',$,$,$,$,'T',$);\n#2=IFCBEAM('b',$,'next',$,$,$,$,$,$);")
        ).Elements;
        Assert.That((elements[0].Name, elements[0].Tag, elements[1].Name), Is.EqualTo((expected, "T", "next")));
    }

    [Test]
    public void ReadsRawLatin1() =>
        Assert.That(
            Read(Encoding.Latin1.GetBytes(StepSnippets.File("#1=IFCBEAM('a',$,'Stütze',$,$,$,$,$,$);")))
                .Elements[0]
                .Name,
            Is.EqualTo("Stütze")
        );

    private static IEnumerable<TestCaseData> Spellings()
    {
        var clean = Beam(Box);
        TestCaseData Case(string name, string text) =>
            new TestCaseData(Encoding.UTF8.GetBytes(text)).SetArgDisplayNames(name);
        yield return Case("byte-order mark", "\ufeff" + clean);
        yield return Case("CR alone", clean.Replace('\n', '\r'));
        yield return Case("one line", clean.Replace("\n", ""));
        yield return Case("small letters", clean.ToLowerInvariant());
        yield return Case("blanks", clean.Replace("=", " = ").Replace(",", " ,\r\n\t").Replace("(", " ( "));
        yield return Case(
            "comments",
            clean.Replace("#7=", "/* it's; #8= */#7=").Replace(",1000.", ",/* a, b); ' */1000.")
        );
        yield return Case(
            "path in the header",
            clean.Replace("HEADER;", @"HEADER;FILE_NAME('C:\Users\a.ifc','C:\X\',(''));")
        );
        yield return Case("loose reals", clean.Replace("1000.", "+1e3").Replace("100.,", "100,"));
        yield return Case(
            "a spare unit assignment",
            clean.Replace("DATA;", "DATA;#50=IFCSIUNIT(*,.LENGTHUNIT.,$,.METRE.);#51=IFCUNITASSIGNMENT((#50));")
        );
        yield return Case("a repeated entity", clean.Replace(Box, Box + Box));
        yield return Case("huge numbers", clean.Replace("#7", "#2000000007"));
        yield return new TestCaseData(Encoding.Unicode.GetBytes("\ufeff" + clean)).SetArgDisplayNames("UTF-16");
        yield return new TestCaseData(Zip(("dir/Model.IFC", clean), ("__MACOSX/._Model.IFC", "x"))).SetArgDisplayNames(
            "zipped"
        );
    }

    [TestCaseSource(nameof(Spellings))]
    public void EverySpellingGivesTheSameSolid(byte[] bytes) =>
        Assert.That(
            Read(bytes).Elements.Single().ReadBody()!.Bounds.Size,
            Is.EqualTo(new Geometry.Vec3(100, 200, 1000))
        );

    [TestCase(1.0)]
    [TestCase(10.0)]
    [TestCase(1000.0)]
    [TestCase(25.4)]
    [TestCase(304.8)]
    public void LengthsBecomeMillimetres(double unit)
    {
        var model = new ModelBuilder(new() { Unit = unit });
        var dowel = model.Dowel(default, Geometry.Vec3.UnitX, 16, 200);
        model.Property(dowel, "Set", "InProjectUnits", $"IFCLENGTHMEASURE({model.Step.Length(3000)})");
        model.Property(
            dowel,
            "Set",
            "InItsOwn",
            "IFCPOSITIVELENGTHMEASURE(3.)",
            model.Step.Add("IFCSIUNIT(*,.LENGTHUNIT.,$,.METRE.)")
        );
        var element = Read(model.ToString()).Elements.Single();
        Assert.That(
            (element.ReadNominalDiameter()!.Value, element.ReadBody()!.Bounds.Size.X),
            Is.EqualTo((16, 200)).Within(1e-4)
        );
        Assert.That(
            element.ReadPropertySets().Select(set => set.Properties[0].Number),
            Has.All.EqualTo(3000).Within(1e-4)
        );
    }

    [TestCase("#20=IFCMATERIALLIST((#19));")]
    [TestCase(
        "#21=IFCMATERIALLAYER(#19,1.,$);#22=IFCMATERIALLAYERSET((#21),$);"
            + "#20=IFCMATERIALLAYERSETUSAGE(#22,.AXIS2.,.POSITIVE.,0.);"
    )]
    [TestCase(
        "#21=IFCMATERIALPROFILE($,$,#19,#7,$,$);#22=IFCMATERIALPROFILESET($,$,(#21),$);"
            + "#20=IFCMATERIALPROFILESETUSAGE(#22,$,$);"
    )]
    [TestCase("#21=IFCMATERIALCONSTITUENT($,$,#19,$,$);#20=IFCMATERIALCONSTITUENTSET($,$,(#21));")]
    public void FindsTheMaterialOnTheType(string definition)
    {
        var element = Read(
            Beam(
                $"{Box}#19=IFCMATERIAL('Oak',$,$);{definition}#30=IFCBEAMTYPE('t',$,'Type',$,$,$,$,$,$,.BEAM.);"
                    + "#31=IFCRELDEFINESBYTYPE('r',$,$,$,(#92),#30);#32=IFCRELASSOCIATESMATERIAL('m',$,$,$,(#30),#20);"
            )
        ).Elements[0];
        Assert.That(element.ReadMaterials().Single().Name, Is.EqualTo("Oak"));
        Assert.That(element.Labels, Is.EqualTo(["Beam", "Type"]));
    }

    private static IEnumerable<TestCaseData> Refusals()
    {
        var clean = Beam(Box);
        TestCaseData Case(string text, string id, params (string Name, object Value)[] values) =>
            new TestCaseData(Encoding.UTF8.GetBytes(text), id, values).SetArgDisplayNames(
                $"{id} {string.Concat(values)}"
            );
        TestCaseData Archive(byte[] bytes, string id) =>
            new TestCaseData(bytes, id, Array.Empty<(string, object)>()).SetArgDisplayNames(id);
        yield return Case("", "ifc.file.empty", ("line", 1));
        yield return Case("element,N\nA,1", "ifc.file.not-ifc", ("line", 1));
        yield return Case("<?xml version='1.0'?><ifcXML>", "ifc.file.is-xml");
        yield return Case(clean[..clean.IndexOf("200.", StringComparison.Ordinal)], "ifc.file.cut-short", ("line", 12));
        yield return Case(clean.Replace("END-ISO-10303-21;", ""), "ifc.file.cut-short");
        yield return Case(clean.Replace("200.);", "200.)"), "ifc.file.statement-runs-on", ("line", 12));
        yield return Case(clean.Replace("'p',", "'p,"), "ifc.file.text-runs-on", ("line", 8));
        yield return Case(clean.Replace("#7=", "garbage;\n#7="), "ifc.file.expected-entity-or-end", ("line", 12));
        yield return Case(clean.Replace("IFC4", "CONFIG_CONTROL_DESIGN"), "ifc.file.unknown-schema", ("line", 3));
        yield return Case(clean.Replace("$,#2);", "$,$);"), "ifc.shape.no-length-unit");
        yield return Case(
            Beam($"{Box}#20=IFCLOCALPLACEMENT(#21,#5);#21=IFCLOCALPLACEMENT(#20,#5);", "#20"),
            "ifc.entity.too-deep",
            ("ifcClass", "IfcLocalPlacement")
        );
        yield return Case(
            Beam(
                "#10=IFCMAPPEDITEM(#11,#12);#11=IFCREPRESENTATIONMAP(#5,#90);"
                    + "#12=IFCCARTESIANTRANSFORMATIONOPERATOR3D($,$,#4,$,$);"
            ),
            "ifc.entity.too-deep",
            ("ifcClass", "IfcMappedItem")
        );
        yield return Case(Beam("#10=IFCBOOLEANRESULT(.DIFFERENCE.,#10,#8);"), "ifc.shape.too-many-solids");
        yield return Case(
            Beam(
                "#12=IFCCARTESIANTRANSFORMATIONOPERATOR3D($,$,#4,$,$);#10=IFCMAPPEDITEM(#1001,#12);"
                    + "#1400=IFCEXTRUDEDAREASOLID(#7,#5,#6,1.);"
                    + string.Concat(
                        Enumerable
                            .Range(100, 40)
                            .Select(i =>
                                $"#{i}1=IFCREPRESENTATIONMAP(#5,#{i}2);"
                                + $"#{i}2=IFCSHAPEREPRESENTATION($,$,$,(#{i + 1}0,#{i + 1}0));"
                                + (i < 139 ? $"#{i + 1}0=IFCMAPPEDITEM(#{i + 1}1,#12);" : "")
                            )
                    )
            ),
            "ifc.shape.too-many-solids",
            ("limit", 200_000)
        );
        yield return Archive(Zip(("a.ifc", clean), ("b.ifc", clean)), "ifc.file.archive-of-several-models");
        yield return Archive(Zip(("a.ifc", clean))[..200], "ifc.file.archive-damaged");
    }

    [TestCaseSource(nameof(Refusals))]
    public void RefusesWithPlaceAndCause(byte[] bytes, string id, (string Name, object Value)[] values) =>
        AssertThrows<IfcException>(() => Read(bytes).Elements[0].ReadBody(), id, values);

    [TestCase("#10=IFCREVOLVEDAREASOLID(#7,#5,#5,1.);", "ifc.entity.unsupported", "ifcClass", "IFCREVOLVEDAREASOLID")]
    [TestCase("#10=IFCEXTRUDEDAREASOLID(#77,#5,#6,1.);", "ifc.entity.refers-to-missing", "target", 77)]
    [TestCase("#10=IFCEXTRUDEDAREASOLID(#7,#5,#6,-1.);", "ifc.shape.impossible-size", "attribute", "Depth")]
    [TestCase("#10=IFCEXTRUDEDAREASOLID(#7,#5,#6,1.#INF);", "ifc.entity.no-number", "number", 10)]
    [TestCase(
        "#10=IFCEXTRUDEDAREASOLID(#7,#5,#6,1.);#10=IFCEXTRUDEDAREASOLID(#7,#5,#6,2.);",
        "ifc.entity.refers-to-ambiguous",
        "target",
        10
    )]
    public void ABrokenSolidHarmsOnlyItsElement(string data, string id, string name, object value) =>
        AssertThrows<IfcEntityException>(() => Body(data), id, (name, value));

    [Test]
    public void LimitsAreKept()
    {
        var bytes = Encoding.UTF8.GetBytes(Beam(Box));
        AssertThrows<IfcException>(
            () => StepSource.Read(new MemoryStream(bytes), new() { FileBytes = 100 }),
            "ifc.file.too-large"
        );
        AssertThrows<IfcException>(
            () => StepSource.Read(new MemoryStream(bytes), new() { Entities = 5 }),
            "ifc.file.too-many-entities",
            ("limit", 5)
        );
        AssertThrows<IfcException>(
            () => Read(Zip(("a.ifc", "ISO-10303-21;" + new string(' ', 110 << 20)))),
            "ifc.file.archive-unpacks-too-far"
        );
    }

    [Test]
    public void AFileInManySegmentsReadsAndWritesAlike()
    {
        var bytes = Encoding.UTF8.GetBytes(Beam($"/* ; */{Box}#20=IFCBEAM('c',$,'a\\S\\'b''c',$,$,$,$,$,$);"));
        for (var size = 1; size < 120; size++)
        {
            var model = new IfcModel(StepSource.Read(new MemoryStream(bytes), new() { SegmentBytes = size }));
            var copy = new MemoryStream();
            model.Write(copy, [], []);
            Assert.That(
                (model.Elements[0].Name, model.Elements[1].ReadBody()!.Bounds.Size.Z),
                Is.EqualTo(("a§b'c", 1000))
            );
            Assert.That(copy.ToArray(), Is.EqualTo(bytes));
        }
    }

    [TestCase("IFC2X3_TC1.exp")]
    [TestCase("IFC4_ADD2_TC1.exp")]
    [TestCase("IFC4X3_ADD2.exp")]
    public void TheSchemaTableAgreesWithExpress(string name)
    {
        var entities = Regex
            .Matches(
                System.IO.File.ReadAllText(Places.Shared($"reference/schemas/{name}")),
                @"^ENTITY (\w+)(.*?);(.*?)^\s*(DERIVE|INVERSE|UNIQUE|WHERE|END_ENTITY)",
                RegexOptions.Singleline | RegexOptions.Multiline
            )
            .ToDictionary(match => match.Groups[1].Value);
        List<string> Attributes(string entity) =>
            [
                .. Regex.Match(entities[entity].Groups[2].Value, @"SUBTYPE OF\s*\((\w+)\)") is { Success: true } parent
                    ? Attributes(parent.Groups[1].Value)
                    : [],
                .. Regex
                    .Matches(entities[entity].Groups[3].Value, @"(\w+)\s+:\s")
                    .Select(match => match.Groups[1].Value),
            ];
        var known = EntityType
            .Table(name.StartsWith("IFC2", StringComparison.Ordinal))
            .Values.Where(type => entities.ContainsKey(type.Name))
            .ToList();
        Assert.That(known, Has.Count.GreaterThan(100));
        Assert.That(
            known.SelectMany(type =>
                type.Attributes.Zip(Attributes(type.Name))
                    .Where(pair => pair.First != "_" && pair.First != pair.Second)
                    .Select(pair => $"{type.Name} {pair}")
            ),
            Is.Empty
        );
    }

    private static void AssertThrows<T>(Action read, string id, params (string Name, object Value)[] values)
        where T : IfcException
    {
        var cause = Assert.Throws<T>(() => read()).Cause;
        Assert.That(cause.Ids(), Does.Contain(id));
        Assert.That(values.Select(value => (value.Name, cause.Value(value.Name))), Is.EqualTo(values));
    }

    private static byte[] Zip(params (string Name, string Text)[] files)
    {
        var bytes = new MemoryStream();
        using (var zip = new ZipArchive(bytes, ZipArchiveMode.Create))
        {
            foreach (var (name, text) in files)
            {
                using var writer = new StreamWriter(zip.CreateEntry(name).Open());
                writer.Write(text);
            }
        }

        return bytes.ToArray();
    }
}
