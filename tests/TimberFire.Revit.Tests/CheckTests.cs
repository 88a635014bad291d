using Autodesk.Revit.DB;
using Autodesk.Revit.UI;
using TimberFire.Bim;
using TimberFire.Ifc;
using TimberFire.Revit.AddIn;
using TimberFire.Revit.AddIn.Commands;
using static TimberFire.Revit.SharedParameters;
using static TimberFire.Revit.Tests.Office;

namespace TimberFire.Revit.Tests;

/// <summary>The commands from the click to the parameters, with the real engine.</summary>
public class CheckTests
{
    [Test, SetCulture("de-DE")]
    public void TheHallGetsTheResultsThatTheLibraryFindsInTheSample()
    {
        using var office = With("hall");
        office.Run<CheckModelCommand>();

        var expected = CheckedModel
            .Check(
                Places.Sample("hall.ifc"),
                new() { ForcesPath = office.Settings.ForcesPath, ProjectPath = office.Settings.ProjectPath }
            )
            .Result;
        foreach (var member in expected.Members)
        {
            var element = office[member.Name];
            Assert.That(
                Value(element, Status),
                Is.EqualTo(member.Outcome.Status.ToString().ToLowerInvariant()),
                member.Name
            );
            Assert.That(Value(element, Utilization), Is.EqualTo(member.Outcome.Utilization).Within(1e-4), member.Name);
            Assert.That(Value(element, GoverningCheck), Is.EqualTo(member.Outcome.Governing?.Rule.Id), member.Name);
            Assert.That(
                Value(element, ConnectionUtilization),
                Is.EqualTo(member.ConnectionUtilization).Within(1e-4),
                member.Name
            );
            Assert.That(
                (Value(element, FireResistance), Value(element, FireRating)),
                Is.EqualTo((member.Outcome.Fire.Resistance, member.Outcome.Fire.Rating)),
                member.Name
            );
        }

        // The sample's README names what is made to fail.
        Assert.That(expected.Members, Has.Count.EqualTo(217));
        var statuses = expected
            .Members.Select(member => member.Outcome.Status)
            .Concat(expected.Connections.Select(connection => connection.Outcome.Status))
            .ToLookup(status => status.ToString());
        Assert.That(
            office.Dialog.MainInstruction,
            Is.EqualTo(CheckMessages.Headline(4, statuses["Incomplete"].Count(), statuses["Pass"].Count()))
        );
        Assert.That(
            office.Dialog.ExpandedContent,
            Does.Match(Like(CheckMessages.Fails("Joist 2.5", Any))).And.Match(Like(CheckMessages.Fails("Post 2", Any)))
        );
        Assert.That(
            office
                .Elements.Where(element => Value(element, ConnectionStatus) is "fail")
                .Select(element => element.Name),
            Is.EquivalentTo(["Tie 5 east", "Tie 5 west", "Rafter A5", "Floor beam B3"])
        );
        Assert.That(Value(office["Post 2"], FireFailure), Is.Not.Null);
        Assert.That(
            office.Elements.Count(element => Value(element, ConnectionId) is not null),
            Is.EqualTo(652),
            "every fastener"
        );
        Assert.That(office.Stages, Has.Some.Contains("217 members"));
    }

    [Test]
    public void OneUndoTakesBackTheValuesAndTheParameters()
    {
        using var office = new Office("joint");
        var before = office.State;
        office.Run<CheckModelCommand>();
        Assert.That(Value(office["Tie east"], Status), Is.Not.Null);

        office.Document.Undo();

        Assert.That(office.State, Is.EqualTo(before));
        Assert.That(office["Tie east"].get_Parameter(Status.Id), Is.Null);
    }

    [Test]
    public void ASecondCheckChangesOnlyWhatChanged()
    {
        using var office = With("joint");
        office.Run<CheckModelCommand>();
        var (first, steps) = ((double)Value(office["Tie east"], Utilization)!, office.Document.History.Count);
        office.Run<CheckModelCommand>();
        Assert.That(office.Document.History, Has.Count.EqualTo(steps));

        // A relative path, and three times the sample's 95 kN on the one tie that is left.
        office.Scratch.Write("more.csv", $"element,N\n{office["Tie east"].Id.Value},285\n");
        office.Save(new() { ForcesPath = "more.csv" });
        office.Exporter.LeftOut.Add(office["Tie west"]);
        office.Run<CheckModelCommand>();

        Assert.That(Value(office["Tie east"], Utilization), Is.EqualTo(3 * first).Within(1e-3));
        Assert.That(office["Tie west"].Values.Values, Is.Not.Empty.And.All.Null);
        Assert.That(
            office.Dialog.MainContent,
            Does.Contain(CheckMessages.Count(CheckMessages.ElementsCleared, 9)),
            "the tie and its eight dowels"
        );
    }

    [Test]
    public void ASelectionChangesItsMembersAndTheirFastenersOnly()
    {
        using var office = With("joint");
        office.Run<CheckSelectionCommand>(Result.Failed);
        Assert.That(office.Message, Does.StartWith(AddInMessages.NothingSelected));

        var assembly = office.Document.Place(new Element("Assembly"));
        office["Tie east"].AssemblyInstanceId = assembly.Id;
        office["Tie west"].Values[Status.Id] = "from before";
        office.Ui.Selection.Ids.Add(assembly.Id);
        office.Run<CheckSelectionCommand>();

        Assert.That(
            office.Elements.Where(element => Value(element, Utilization) is not null).Select(element => element.Name),
            Is.EquivalentTo(["Tie east", .. Enumerable.Repeat("Dowel", 8)])
        );
        Assert.That(Value(office["Tie west"], Status), Is.EqualTo("from before"));
        Assert.That(office.Dialog.MainInstruction, Is.EqualTo(CheckMessages.Headline(fail: 0, incomplete: 0, pass: 2)));
    }

    [Test]
    public void EveryInputReachesTheEngineAndTheExportedFile()
    {
        using var office = With("joint");
        (string Name, object Value)[] inputs =
        [
            ("TF_StrengthClass", "GL32h"),
            ("TF_RequiredRating", "R90"),
            ("TF_ExposedSides", "top, left"),
            ("TF_Protection", "gypsum F 2x15"),
            ("TF_BucklingLengthY", 10.0),
            ("TF_BucklingLengthZ", 5.0),
            ("TF_LateralBucklingLength", "0"),
            ("TF_ServiceClass", 2),
        ];
        Array.ForEach(inputs, input => office.Type(office["Tie east"], input.Name, input.Value));
        office.Type(office["Splice plate"], "TF_Grade", "S460");
        Assert.That(inputs, Has.Length.EqualTo(Inputs.Count - 1));
        var before = office.State;

        office.ChosenPath = office.Scratch.Write("out/checked.ifc", "an older export");
        office.Run<ExportCommand>();

        var result = CheckedModel.Check(office.ChosenPath).Result;
        var tie = result.Members.Single(member => member.Name == "Tie east").Member!;
        Assert.That(
            (tie.Material.Name, tie.ServiceClass, tie.Fire.Required, tie.Fire.Protection[0].Thickness),
            Is.EqualTo(("GL32h", 2, 90.0, 15.0))
        );
        Assert.That(tie.Fire.ExposedFaces, Is.EqualTo(Design.Fire.Faces.Top | Design.Fire.Faces.Left));
        Assert.That(
            new[] { tie.BucklingLengthY, tie.BucklingLengthZ, tie.LateralBucklingLength },
            Is.EqualTo(new[] { 3048.0, 1524, 0 }).Within(1e-6),
            "10 and 5 feet"
        );
        Assert.That(result.Connections[0].Connection.Layers[1].MaterialName, Is.EqualTo("S460"));
        using var file = File.OpenRead(office.ChosenPath);
        var sets = IfcModel.Read(file).Elements.Single(element => element.Name == "Tie east").ReadPropertySets();
        Assert.That(
            sets.Select(set => set.Name),
            Is.SupersetOf(["TimberFire_Input", "TimberFire_Check", "TimberFire_Fire"])
        );
        Assert.That(office.State, Is.EqualTo(before));
    }

    [Test]
    public void AnInputThatTheExporterDropsLeavesNoPass()
    {
        using var office = With("joint");
        office.Type(office["Tie east"], "TF_RequiredRating", "R240");
        office.Exporter.LosingSets.Add(office["Tie east"]);
        office.Run<CheckModelCommand>();

        Assert.That(
            (
                Value(office["Tie east"], Status),
                Value(office["Tie east"], ConnectionStatus),
                Value(office["Tie west"], Status)
            ),
            Is.EqualTo(("incomplete", "incomplete", "pass"))
        );
        Assert.That(
            office.Dialog.ExpandedContent,
            Does.Contain(CheckMessages.InputsNotExported(Label(office["Tie east"])))
        );

        office.ChosenPath = office.Scratch["checked.ifc"];
        office.Run<ExportCommand>(Result.Failed);
        Assert.That(office.ChosenPath, Does.Not.Exist);
    }

    [Test]
    public void ACopyWithTheSameIfcGuidGetsItsOwnResult()
    {
        using var office = new Office("joint");
        office["Tie east"].Values[IfcExporter.IfcGuid.GUID] = office["Tie west"].Values[IfcExporter.IfcGuid.GUID] =
            "0123456789ABCDEFGHIJ_$";
        office.Exporter.TagOverrides[office["Dowel"]] = "D''1";
        office.Save(
            new() { ForcesPath = office.Scratch.Write("forces.csv", "element,N\nTie east,10\nTie west,2000\n") }
        );
        office.Run<CheckModelCommand>();

        Assert.That(
            (Value(office["Tie east"], Status), Value(office["Tie west"], Status), Value(office["Dowel"], Status)),
            Is.EqualTo(("pass", "fail", "pass"))
        );
        Assert.That(
            office["Tie west"].Values[IfcExporter.IfcGuid.GUID],
            Is.EqualTo("0123456789ABCDEFGHIJ_$"),
            "the exporter's own change is rolled back"
        );
    }

    [Test]
    public void WhatIsNotOursToChangeIsSkippedAndListed()
    {
        using var office = With("joint");
        var dowels = office.Elements.Where(element => element.Name == "Dowel").ToArray();
        office.Document.IsWorkshared = true;
        office.Document.Place(new RevitLinkInstance("Roof.rvt"));
        (office["Tie west"].Owner, office["Tie west"].Values[Status.Id]) = ("user2", "from before");
        dowels[0].GroupId = office.Document.Place(new Element("Group")).Id;
        dowels[1].OwnerInCentral = "user3";
        dowels[2].Updates = ModelUpdatesStatus.UpdatedInCentral;
        dowels[3].HasReadOnlyParameters = true;
        office.Run<CheckModelCommand>();

        Assert.That(
            office.Dialog.ExpandedContent.Split('\n'),
            Is.EquivalentTo([
                CheckMessages.SkippedLink("Roof.rvt"),
                CheckMessages.SkippedOutOfDate(Label(office["Tie west"]), AddInMessages.OwnedBy("user2")),
                CheckMessages.Skipped(Label(dowels[0]), AddInMessages.InGroup),
                CheckMessages.Skipped(Label(dowels[1]), AddInMessages.NotBorrowed),
                CheckMessages.Skipped(Label(dowels[2]), AddInMessages.ChangedInCentral),
                CheckMessages.Skipped(Label(dowels[3]), AddInMessages.ParametersReadOnly),
            ])
        );
        Assert.That(
            dowels.Select(dowel => Value(dowel, Status)),
            Is.EqualTo([null, null, null, null, .. Enumerable.Repeat<string?>("pass", 12)])
        );
        Assert.That(office.Document.CheckoutCalls, Is.EqualTo(1));
    }

    [Test]
    public void TheReportOpensFromTheSummaryAndFromTheRibbon()
    {
        using var office = With("joint");
        office.Run<ReportCommand>(Result.Failed);
        Assert.That(office.Message, Does.Contain(AddInMessages.NoReport));

        office.Clicks = TaskDialogResult.CommandLink1;
        office.Run<CheckModelCommand>();
        office.Run<ReportCommand>();
        Assert.That(office.Opened, Has.Count.EqualTo(2).And.All.EqualTo(office.Opened[0]));
        Assert.That(File.ReadAllText(office.Opened[0]), Does.StartWith("<!doctype html>").IgnoreCase);

        office.Opens = _ => throw new System.ComponentModel.Win32Exception();
        office.Run<ReportCommand>();
        Assert.That(office.Dialog.MainContent, Is.EqualTo(office.Opened[0]));
    }

    [Test]
    public void TheStarterFilesCanBeChosenAsTheyAre()
    {
        using var office = new Office("joint");
        office.ChosenPath = office.Scratch["inputs"];
        office.Run<StarterFilesCommand>();
        var files = Directory.GetFiles(office.ChosenPath).Order().ToArray();
        Assert.That(office.Dialog.MainContent, Does.Contain(files[0]).And.Contain(files[1]));
        Assert.That(
            office.Dialog.MainContent.Split('\n').Select(line => files.Count(line.Contains)),
            Is.EqualTo([1, 1]),
            "a line for each file, and no hint for the command line"
        );

        office.Save(new() { ForcesPath = files[0], ProjectPath = files[1] });
        office.Run<CheckModelCommand>();
        Assert.That(
            office.Dialog.MainContent,
            Does.Contain(CheckMessages.Count(CheckMessages.MembersChecked, 2)).And.Not.Contain(CheckMessages.Warnings)
        );
    }

    private static string Label(Element element) => $"{element.Name} [{element.Id.Value}]";
}
