using Autodesk.Revit.DB;
using Autodesk.Revit.UI;
using TimberFire.Revit.AddIn;
using TimberFire.Revit.AddIn.Commands;

namespace TimberFire.Revit.Tests;

/// <summary>
/// <see cref="Office.Run"/> asserts that a command which does not succeed leaves the model as it was.
/// </summary>
public class FailureTests
{
    [Test]
    public void CancelEndsTheEngineAndKeepsNothing()
    {
        using var office = Office.With("hall");
        office.PressesCancel = true;
        office.Run<CheckModelCommand>(Result.Cancelled);

        Assert.That(office.Stages, Is.Not.Empty.And.None.Contains(CheckMessages.Matching));
        Assert.That(office.Scratch.Files, Is.Empty);
    }

    [Test]
    public void ClosingADialogIsNoError()
    {
        using var office = new Office("joint");
        office.Run<SettingsCommand>(Result.Cancelled);
        office.Run<ExportCommand>(Result.Cancelled);
        office.Run<StarterFilesCommand>(Result.Cancelled);
        Assert.That(office.Message, Is.Empty);
    }

    [Test]
    public void TheEnginesComplaintReachesTheUser()
    {
        using var office = new Office("joint");
        var table = office.Scratch.Write("Kräfte.csv", "element,N\nTie east,much\n");
        office.Save(new() { ForcesPath = table });
        office.Run<CheckModelCommand>(Result.Failed);
        Assert.That(office.Message, Does.StartWith(table).And.Contain("much"));

        File.Delete(table);
        office.Run<CheckModelCommand>(Result.Failed);
        Assert.That(office.Message, Does.StartWith(CheckMessages.ForcesMissing(table)));
    }

    [Test]
    public void AMissingEngineAFailedExportAndAFamilyAreExplained()
    {
        using var office = new Office("joint") { EnginePath = Places.Sample("no engine") };
        office.Run<CheckModelCommand>(Result.Failed);
        Assert.That(
            office.Message,
            Does.Match(Office.Like(CheckMessages.EngineCannotStart(office.EnginePath, Office.Any)))
        );

        office.Exporter.Fails = true;
        office.Run<CheckModelCommand>(Result.Failed);
        Assert.That(office.Message, Does.StartWith(AddInMessages.ExportFailed));

        office.Document.IsFamilyDocument = true;
        office.Run<CheckModelCommand>(Result.Failed);
        Assert.That(office.Message, Does.StartWith(AddInMessages.NoProject));
    }

    [Test]
    public void AFaultHalfwayThroughWritingTakesEverythingBack()
    {
        using var office = new Office("joint");
        var last = office["Tie west"];
        office.Document.BeforeChange = element => Autodesk.Revit.Rules.Require(element != last, "Out of memory.");
        office.Run<CheckModelCommand>(Result.Failed);
        Assert.That(office.Message, Does.Contain("Out of memory."));

        // Someone takes the element in the last moment, so Revit refuses the commit.
        office.Document.BeforeChange = _ => last.Owner = "user2";
        office.Run<CheckModelCommand>(Result.Failed);
        Assert.That(office.Message, Does.StartWith(AddInMessages.ChangesRefused));
        Assert.That(office.Scratch.Files, Is.Empty, "no report of results that the model does not have");
    }

    [Test]
    public void AReportThatCannotBeKeptTakesTheValuesBack()
    {
        using var office = new Office("joint");
        office.Scratch.Write("reports", "a file where the folder should be");
        office.Run<CheckModelCommand>(Result.Failed);
        Assert.That(office.Message, Does.Match(Office.Like(CheckMessages.CannotBeWritten(Office.Any, Office.Any))));
    }

    [Test]
    public void AParameterBoundByHandIsWidenedButATypeParameterIsRefused()
    {
        using var office = Office.With("joint");
        var definition = SharedParameterElement.Lookup(office.Document, SharedParameters.Status.Id).GetDefinition();
        var walls = new CategorySet { Items = { BuiltInCategory.OST_Walls } };
        Bind(new InstanceBinding { Categories = walls });
        office.Save(office.Settings);
        Assert.That(
            ((InstanceBinding)office.Document.ParameterBindings.get_Item(definition)).Categories.Items,
            Has.Count.EqualTo(6).And.Contain(BuiltInCategory.OST_Walls)
        );

        Bind(new TypeBinding { Categories = walls });
        office.Run<SettingsCommand>(Result.Failed);
        Assert.That(office.Message, Does.StartWith(AddInMessages.IsTypeParameter("TF_Status")));

        void Bind(Binding binding)
        {
            using var transaction = new Transaction(office.Document, "Project parameters");
            transaction.Start();
            office.Document.ParameterBindings.ReInsert(definition, binding, GroupTypeId.AnalysisResults);
            transaction.Commit();
        }
    }

    [Test]
    public void DamagedSettingsStopACheckUntilTheyAreSavedAgain()
    {
        using var office = Office.With("joint");
        office.Elements.Single(element => element.Entity is not null).Entity.Values["Json"] = "{";
        office.Run<CheckModelCommand>(Result.Failed);
        Assert.That(office.Message, Does.Contain(AddInMessages.SettingsDamaged));

        var chosen = office.Settings with { Code = "pren1995-2020", FireMethod = "simulation", DefaultRating = "R60" };
        office.Save(chosen);
        office.EditsSettings = shown => shown == chosen ? null : shown;
        office.Run<SettingsCommand>(Result.Cancelled);
    }
}
