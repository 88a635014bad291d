using TimberFire.Bim;
using TimberFire.Reports.Bcf;
using TimberFire.Reports.Html;
using TimberFire.Reports.Workbook;

namespace TimberFire.Reports.Tests;

public class RepeatabilityTests
{
    [Test]
    public void TheSameInputGivesTheSameBytesOnAnyNumberOfThreads()
    {
        static byte[][] Files(CheckedModel model) =>
            [
                Models.Bytes(output => ReportHtml.Write(model, output)),
                Models.Bytes(output => BcfArchive.Write(model, output)),
                Models.Bytes(output => ResultsWorkbook.Write(model.Result, output)),
                Models.Bytes(output => model.WriteOverlay(output, Palette.Status.ColourOf)),
            ];
        Assert.That(
            Files(Models.CheckHall(threads: 1)).Zip(Files(Models.Hall), (one, other) => one.SequenceEqual(other)),
            Is.All.True
        );
    }
}
