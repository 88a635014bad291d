using System.Text;
using ClosedXML.Excel;
using TimberFire.Bim.Inputs;
using TimberFire.Bim.Inputs.Tables;
using TimberFire.Design.Actions;
using static TimberFire.Bim.Tests.Refusals;
using static TimberFire.Bim.Tests.Run;

namespace TimberFire.Bim.Tests;

public class ForceTableTests
{
    private const string Clean = "element,combination,duration,position,N,My\nStütze,ULS1,short,1500,-1234.5,2.25\n";

    private static readonly Forces Expected = new()
    {
        Combination = "ULS1",
        Duration = LoadDuration.ShortTerm,
        Position = 1500,
        N = -1234.5e3,
        My = 2.25e6,
    };

    [TestCase(Clean)]
    [TestCase("element;combination;duration;position;N;My\r\nStütze;ULS1;short;1500;-1234,5;2,25\r\n")]
    [TestCase("sep=;\nelement;combination;duration;position;N;My\nStütze;ULS1;short;1.500;-1.234,5;2,25")]
    [TestCase("element\tcombination\tduration\tposition\tN\tMy\rStütze\tULS1\tshort\t1500\t−1 234.5\t2.25\r")]
    [TestCase("element,combination,duration,position,N,My\nStütze,ULS1,short,1500,\"-1234,5\",\"2,25\"")]
    [TestCase(
        "Forces, rev. B\n\n,,,\n ELEMENT , Combination ,DURATION,Position,n,MY,,\n\n"
            + " Stütze , ULS1 , Short-term ,1500, -1.2345E+3 ,+2.25,,\n,,,,,\nChecked by AB"
    )]
    [TestCase("element,combination,duration,position [m],N (MN),My [Nm]\nStütze,ULS1,short,1.5,-1.2345,2250")]
    [TestCase(
        "element,combination,duration,position,N_Ed kN,\"My,Ed [kN·m]\",Note\nStütze,ULS1,short,1500,-1234.5,2.25,3"
    )]
    [TestCase("element,combination,duration,position,N,My\n,,,cm,[N],kNcm\nStütze,ULS1,short,150,-1234500,225")]
    [TestCase(",element,combination,duration,position,N,My\n0,Stütze,ULS1,short,1500,-1234.5,2.25")]
    [TestCase("element,combination,duration,position,N,My\nStütze\0,ULS1,short,１５００,1234.5-,2.25")]
    public void ReadsATableHoweverItIsSaved(string text) => AssertReads(Encoding.UTF8.GetBytes(text));

    [TestCase(65001, true)]
    [TestCase(1200, true)]
    [TestCase(1200, false)]
    [TestCase(1201, true)]
    [TestCase(12000, true)]
    [TestCase(28591, false)]
    public void ReadsEachEncoding(int codePage, bool mark) =>
        AssertReads(Encoding.GetEncoding(codePage).GetBytes(mark ? "\ufeff" + Clean : Clean));

    [Test]
    [SetCulture("de-DE")]
    public void ReadsAWorkbookWithFormulasAndOtherSheets() =>
        AssertReads(Workbook(sheet => sheet.Cell(4, 6).FormulaA1 = "=9/4"));

    [Test]
    public void RefusesAnErrorInAWorkbook() =>
        CauseOf(() => Read(Workbook(sheet => sheet.Cell(4, 6).Value = XLError.DivisionByZero)))
            .AssertSays("table.no-number", "sheet", "Forces", "row", 4, "column", 6, "header", "My");

    [TestCase("element,N\nA,1\nB,abc", "table.no-number", "row", 3, "column", 2, "header", "N", "text", "abc")]
    [TestCase("element,N\nA,NaN", "table.no-number", "text", "NaN")]
    [TestCase("element,N\nA,12 kN", "table.no-number", "text", "12 kN")]
    [TestCase("element,N\nA,1,5", "table.long-row", "row", 2, "column", 3)]
    [TestCase("element,N,My\nA,1", "table.short-row", "row", 2, "header", "My")]
    [TestCase("element;N\nA;1.234", "table.decimal-or-thousand", "text", "1.234")]
    [TestCase("element,N\nA,\"1,234\"", "table.decimal-or-thousand", "text", "1,234")]
    [TestCase("element;N\nA;1.5\nB;2,5", "table.mixed-decimal-signs", "text", "2,5", "earlier", "1.5")]
    [TestCase("element,Fx,My\nA,1,2", "table.uncertain-column", "row", 1, "column", 2, "header", "Fx")]
    [TestCase("element,N,Compression\nA,1,2", "table.uncertain-column", "header", "Compression")]
    [TestCase("element,N,duraton\nA,1,long", "table.uncertain-column", "nearest", "duration")]
    [TestCase("element,N,N [kN]\nA,1,2", "table.same-meaning", "header", "N [kN]", "other", "N")]
    [TestCase("element,N [kNm]\nA,1", "table.wrong-unit", "unit", "kNm")]
    [TestCase("element,N\n,kg\nA,1", "table.wrong-unit", "unit", "kg")]
    [TestCase("element,My [kN/m]\nA,1", "table.wrong-unit", "unit", "kN/m")]
    [TestCase(
        "element,N,duration\nA,1,lang",
        "table.unknown-word",
        "text",
        "lang",
        "choices",
        "permanent, long, medium, short, instantaneous"
    )]
    [TestCase("element,N\n,1", "table.no-element", "row", 2)]
    [TestCase("element,N\n\"A,1\nB,2\n", "table.open-quote", "row", 2)]
    [TestCase("Stab,N\nA,1", "table.no-header")]
    [TestCase("", "table.empty")]
    public void RefusesWhatMightBeMisread(string text, string id, params object[] values) =>
        CauseOf(() => Read(Encoding.UTF8.GetBytes(text))).AssertSays(id, values);

    [Test]
    public void TheProjectFileMapsColumnsSignsAndDecimals()
    {
        var result = Model(m => m.Beam())
            .Check(
                "Stab;Druck [N];LF\nBeam;1.234;7",
                """
                { "forces": { "decimal": ",", "columns": { "stab": "element", "Druck": "-N", "LF": "ignore" } } }
                """
            );
        Assert.That(result.Members[0].Of("compression").Forces!.N, Is.EqualTo(-1234));
    }

    [Test]
    public void RowsMustFitOneElementAndLieOnIt()
    {
        var model = Model(m => Array.ForEach(["Twin", "Twin", "Beam"], name => m.Beam(name)));
        CauseOf(() => model.Check("element,N\nBeam,1\nTwin,1"))
            .AssertSays("forces.ambiguous-name", "row", 3, "name", "Twin", "count", 2);
        CauseOf(() => model.Check("element,position,N\nBeam,9000,1"))
            .AssertSays("forces.position-outside", "position", 9000);
        model
            .Check("element,N\nBaem,1")
            .WarningMessages.Single()
            .AssertSays("forces.unmatched-name", "row", 2, "name", "Baem", "nearest", "Beam");
        Assert.That(
            model
                .Check($"element,N\n{model.Check().Members[1].GlobalId},1\nBEAM,1")
                .Members.Select(member => member.Outcome.Utilization is not null),
            Is.EqualTo([false, true, true])
        );
    }

    [Test]
    public void ADamagedTableIsReadOrRefusedButNeverCrashes()
    {
        var outcomes = new HashSet<bool>();
        foreach (
            var (original, cases) in new[] { (Encoding.UTF8.GetBytes(Clean + Clean), 1500), (Workbook(_ => { }), 30) }
        )
        {
            Seeded
                .Mutations(original, ",;\t\"\n\r.-e[](]0\0ÿ")
                .Each(cases, bytes =>
                {
                    try
                    {
                        outcomes.Add(Read(bytes).Rows.All(row => double.IsFinite(row.Forces.N)));
                    }
                    catch (InputException)
                    {
                        outcomes.Add(false);
                    }
                });
        }

        Assert.That(outcomes, Is.EquivalentTo([true, false]));
    }

    private static ForceTable Read(byte[] bytes)
    {
        using var scratch = new Scratch();
        return ForceTable.Read(scratch.Write("forces", bytes), new Project().Table);
    }

    private static void AssertReads(byte[] bytes) =>
        Assert.That(Read(bytes).Rows.Select(row => (row.Element, row.Forces)), Is.EqualTo([("Stütze", Expected)]));

    private static byte[] Workbook(Action<IXLWorksheet> change)
    {
        using var workbook = new XLWorkbook();
        workbook.AddWorksheet("Cover").Cell(1, 1).Value = "Hall";
        var sheet = workbook.AddWorksheet("Forces");
        sheet.Cell(1, 1).Value = "Design forces";
        sheet
            .Cell(3, 1)
            .InsertData(
                new object[][]
                {
                    ["element", "combination", "duration", "position", "N", "My"],
                    ["Stütze", "ULS1", "short", 1500, -1234.5, 2.25],
                }
            );
        change(sheet);
        var bytes = new MemoryStream();
        workbook.SaveAs(bytes);
        return bytes.ToArray();
    }
}
