using TimberFire.Bim.Checking;
using TimberFire.Bim.Recognition;
using TimberFire.Bim.Results;
using TimberFire.Bim.Scenes;
using TimberFire.Bim.Stages;
using TimberFire.Design.Checks;
using TimberFire.Ifc;
using TimberFire.Ifc.Elements;
using TimberFire.Ifc.Geometry;
using TimberFire.Messages;

namespace TimberFire.Bim.Tests;

/// <summary>A new kind of element needs one checker, and nothing else in this project.</summary>
public class NewCheckerTests
{
    private CheckedModel model = null!;

    [OneTimeSetUp]
    public void CheckAFloor()
    {
        using var scratch = new Scratch();
        var floor = Run.Model(model =>
        {
            model.Bar("IfcSlab", "Deck", "CLT", new(0, 0, 150), new(4000, 0, 150), 1000, 100);
            model.Beam();
        });
        model = new Workspace(
            scratch.Write("floor.ifc", floor.ToString()),
            [new DeckChecker(), .. ElementCheckers.All]
        ).Check();
    }

    [Test]
    public void ItsResultsFollowTheMembersAndConnections()
    {
        Assert.That(model.Result.Elements.Select(element => element.Name), Is.EqualTo(["Beam", "Deck"]));
        Assert.That(model.Result.OtherElements.Single(), Is.TypeOf<DeckResult>());
        Assert.That(model.Result.WarningMessages.Ids(), Is.EqualTo(["deck.warning"]));
    }

    [Test]
    public void ItsPartsCarryItsProperties() =>
        Assert.That(Properties(model.WriteIfc), Does.Contain(("Status", "incomplete")).And.Contain(("Layup", "5s")));

    [Test]
    public void TheOverlayHasItsMarker() =>
        Assert.That(Properties(output => model.WriteOverlay(output, _ => 0)), Does.Contain(("Layup", "5s")));

    [Test]
    public void TheSceneColoursIt() =>
        Assert.That(
            model.Scene.Items.Select(item => (item.Role, item.Element, item.Bounds.Size.Y)),
            Does.Contain((SceneRole.Member, 1, 1000.0))
        );

    private static IEnumerable<(string, string?)> Properties(Action<Stream> write)
    {
        using var file = new MemoryStream();
        write(file);
        file.Position = 0;
        var deck = IfcModel.Read(file).Elements.Single(element => element.Name == "Deck");
        return deck.ReadPropertySets()
            .Single(set => set.Name == "TimberFire_Check")
            .Properties.Select(property => (property.Name, property.Text));
    }

    private sealed class DeckChecker : IElementChecker
    {
        public CheckedElements CheckAll(CheckContext context, IReadOnlyList<CheckedElement> earlier)
        {
            var slabs = context.Survey.Parts.Where(part => part.Element.Kind == ElementKind.Slab);
            return new([.. slabs.Select(slab => new CheckedDeck(slab))], [new("deck.warning", "Decks are new.")]);
        }
    }

    private sealed class CheckedDeck(Part slab) : CheckedElement
    {
        public override ElementResult Result { get; } =
            new DeckResult { Name = slab.Name, Placement = Transform.Identity };

        public override IReadOnlyList<Part> Timber => [slab];

        public override Marker? Marker => new(slab.Body!.Bounds.Size, 0, IsRound: false);

        public override IfcProperty[] CheckProperties(IReadOnlyList<ElementResult> sharing) =>
            [new("Layup", "5s", null)];
    }

    private sealed record DeckResult : ElementResult
    {
        public override string Key => Name;

        public override Assessment Outcome { get; } =
            new DeckAssessment { Gaps = [new(Missing.Rule, new Message("deck.no-rule", "No rule."))] };
    }

    private sealed record DeckAssessment : Assessment;
}
