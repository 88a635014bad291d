using TimberFire.Design.Checking;
using TimberFire.Design.Connections;
using static TimberFire.Design.Tests.Make;

namespace TimberFire.Design.Tests;

public class EditionTests
{
    [Test]
    public void EveryEditionHasItsRules() =>
        Assert.That(Edition.All.Select(edition => RuleSets.Of(edition).Edition), Is.EqualTo(Edition.All));

    [Test]
    public void AJointThatAnEditionLacksSaysWhichOneCheckedIt()
    {
        var step = new StepJoint(40, 140, 180, 240, new(35, 400)).Between(Class("C24"), Class("C24"));
        var said = step.Under(-1e3).AssumptionMessages.WithId("connection.other-edition-applied");
        Assert.That((said.Value("chosen"), said.Value("applied")), Is.EqualTo(("en1995-2004", "pren1995-2020")));
    }
}
