using Autodesk.Revit.DB;
using Autodesk.Revit.UI;
using CsCheck;
using TimberFire.Bim;
using TimberFire.Reports;
using TimberFire.Revit.AddIn;
using TimberFire.Revit.AddIn.Commands;
using static TimberFire.Revit.SharedParameters;
using static TimberFire.Revit.Tests.Office;

namespace TimberFire.Revit.Tests;

public class ViewTests
{
    [Test]
    public void TheBandsAreThoseOfThePage()
    {
        // The page puts a pass without a ratio under "incomplete"; a filter needs a band of its own for it.
        Assert.That(
            ColourScheme.ByUtilization.Bands.SkipLast(1).Select(band => (band.Label, band.Colour)),
            Is.EqualTo(Palette.Utilization.Bands.Select(band => (band.Label, band.Colour)))
        );
        Assert.That(ColourScheme.ByUtilization.Bands[^1].Colour, Is.EqualTo(Palette.Utilization.Bands[^1].Colour));
        Assert.That(
            ColourScheme.ByFireResistance.Bands.Select(band => (band.Label, band.Colour)),
            Is.EqualTo(Palette.FireResistance.Bands.Select(band => (band.Label, band.Colour)))
        );
    }

    [Test]
    public void TheHallIsColouredAsOnThePageAndScheduledWorstFirst()
    {
        using var office = With("hall");
        var view = office.Ui.ActiveView;
        var members = CheckedModel
            .Check(
                Places.Sample("hall.ifc"),
                new() { ForcesPath = office.Settings.ForcesPath, ProjectPath = office.Settings.ProjectPath }
            )
            .Result.Members;
        office.Run<CheckModelCommand>();

        office.Run<ColourByUtilizationCommand>();
        Assert.That(
            members.Select(member => view.FillsOf(office[member.Name]).Single()),
            Is.EqualTo(members.Select(Palette.Utilization.ColourOf))
        );
        Assert.That(
            office.Elements.Where(view.Outlines).Select(element => element.Name),
            Is.EquivalentTo(["Tie 5 east", "Tie 5 west", "Rafter A5", "Floor beam B3"])
        );
        office.Run<ColourByFireCommand>();
        Assert.That(
            members.Select(member => view.FillsOf(office[member.Name]).Single()),
            Is.EqualTo(members.Select(Palette.FireResistance.ColourOf))
        );

        office.Run<ScheduleCommand>();
        office.Run<ScheduleCommand>();
        var schedule = office.Elements.OfType<ViewSchedule>().Single();
        var rows = schedule.Definition.Rows.ToArray();
        Assert.That(office.Ui.ActiveView, Is.SameAs(schedule));
        Assert.That(rows, Has.Length.EqualTo(217 + 652));
        Assert.That(
            rows.TakeWhile(row => Value(row, Status) is "fail").Select(row => row.Name),
            Is.SupersetOf(["Joist 2.5", "Post 2"])
        );
        Assert.That(
            rows.Where(row => Value(row, Status) is "pass").Select(row => Value(row, Utilization)),
            Is.Ordered.Descending
        );
    }

    [Test]
    public void EveryResultHasOneColourAndNoOtherElementHasAny()
    {
        using var office = With("joint");
        var (tie, view) = (office["Tie east"], office.Ui.ActiveView);
        var ratios = Gen.OneOf(
            Gen.OneOfConst<double?>(null, 0, 0.3, 0.3001, 0.6, 0.9, 1, 999),
            Gen.Int[0, 12000].Select(n => (double?)n / 1e4)
        );
        var minutes = Gen.OneOf(
            Gen.OneOfConst<double?>(null, 0, 14.9, 15, 30, 59.9, 60, 90, 240),
            Gen.Int[0, 2400].Select(n => (double?)n / 10)
        );
        foreach (
            var colour in new Action[]
            {
                () => office.Run<ColourByUtilizationCommand>(),
                () => office.Run<ColourByFireCommand>(),
            }
        )
        {
            colour();
            Assert.That(view.FillsOf(office["Splice plate"]), Is.Empty);
            Gen.Select(Gen.OneOfConst("pass", "fail", "incomplete"), ratios, minutes, Gen.Bool)
                .Each(300, sample =>
                {
                    (tie.Values[Status.Id], tie.Values[Utilization.Id], tie.Values[FireResistance.Id]) = (
                        sample.Item1,
                        sample.Item2,
                        sample.Item3
                    );
                    tie.Values[FireFailure.Id] = sample.Item4 ? "fire-tension" : null;
                    Assert.That(view.FillsOf(tie).ToList(), Has.Count.EqualTo(1), $"{sample}");
                });
        }
    }

    [Test]
    public void ColouringAgainReusesTheFiltersAndClearingKeepsTheUsersOwn()
    {
        using var office = With("joint");
        var view = office.Ui.ActiveView;
        using (var transaction = new Transaction(office.Document, "Filters"))
        {
            transaction.Start();
            view.AddFilter(
                ParameterFilterElement
                    .Create(office.Document, "TimberFire of my own", [new(BuiltInCategory.OST_Walls)])
                    .Id
            );
            transaction.Commit();
        }

        office.Run<ColourByUtilizationCommand>();
        var coloured = office.State;
        office.Run<ColourByUtilizationCommand>();
        Assert.That(office.State, Is.EqualTo(coloured));

        office.Run<ClearColoursCommand>();
        Assert.That(
            view.GetFilters().Select(id => office.Document.GetElement(id).Name),
            Is.EqualTo(["TimberFire of my own"])
        );
    }

    [Test]
    public void AViewThatCannotShowColoursSaysWhy()
    {
        using var office = new Office("joint");
        office.Run<ColourByFireCommand>(Result.Failed);
        Assert.That(office.Message, Does.Contain(AddInMessages.NoResults));

        office.Save(office.Settings);
        var template = office.Document.Place(new View("Framing") { IsTemplate = true });
        office.Ui.ActiveView.ViewTemplateId = template.Id;
        office.Run<ColourByFireCommand>(Result.Failed);
        Assert.That(office.Message, Does.StartWith(AddInMessages.TemplateControlsFilters("Framing")));
        template.NotControlled.Add(new(BuiltInParameter.VIS_GRAPHICS_FILTERS));
        office.Run<ColourByFireCommand>();

        office.Run<ScheduleCommand>();
        office.Run<ClearColoursCommand>(Result.Failed);
        Assert.That(office.Message, Does.StartWith(AddInMessages.ViewCannotBeColoured("TimberFire results")));
    }
}
