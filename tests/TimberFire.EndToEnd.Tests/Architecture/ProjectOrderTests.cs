using System.Reflection;
using NetArchTest.Rules;

namespace TimberFire.EndToEnd.Tests.Architecture;

public class ProjectOrderTests
{
    [TestCase(
        "TimberFire.Design",
        "System.IO",
        "TimberFire.Simulation",
        "TimberFire.Ifc",
        "TimberFire.Bim",
        "TimberFire.Reports",
        "TimberFire.Cli"
    )]
    [TestCase(
        "TimberFire.Simulation",
        "System.Console",
        "TimberFire.Ifc",
        "TimberFire.Bim",
        "TimberFire.Reports",
        "TimberFire.Cli"
    )]
    [TestCase(
        "TimberFire.Ifc",
        "TimberFire.Design",
        "TimberFire.Simulation",
        "TimberFire.Bim",
        "TimberFire.Reports",
        "TimberFire.Cli"
    )]
    [TestCase("TimberFire.Bim", "System.Console", "TimberFire.Ifc.Step", "TimberFire.Reports", "TimberFire.Cli")]
    [TestCase(
        "TimberFire.Reports",
        "System.Console",
        "TimberFire.Design.Members.MemberDesign",
        "TimberFire.Design.Connections.ConnectionDesign",
        "TimberFire.Cli"
    )]
    [TestCase("timberfire", "TimberFire.Design.Members", "TimberFire.Design.Connections", "TimberFire.Ifc")]
    [TestCase(
        "TimberFire.Revit",
        "Autodesk",
        "System.Windows",
        "TimberFire.Design",
        "TimberFire.Simulation",
        "TimberFire.Ifc",
        "TimberFire.Bim",
        "TimberFire.Reports",
        "TimberFire.Cli"
    )]
    public void EachProjectKnowsOnlyThoseBeforeIt(string project, params string[] forbidden) =>
        Assert.That(
            Types
                .InAssembly(Assembly.Load(project))
                .ShouldNot()
                .HaveDependencyOnAny(forbidden)
                .GetResult()
                .FailingTypeNames
                ?? [],
            Is.Empty
        );
}
