using System.Reflection;
using System.Xml.Linq;
using Autodesk.Revit.Attributes;
using Autodesk.Revit.UI;
using TimberFire.Revit.AddIn;
using TimberFire.Revit.AddIn.Commands;

namespace TimberFire.Revit.Tests;

public class InstallationTests
{
    [Test]
    public void TheManifestStartsARibbonWithEveryCommand()
    {
        var manifest = XDocument.Load(Manifest("TimberFire.addin")).Root!.Element("AddIn")!;
        var assembly = typeof(Ribbon).Assembly;
        var revit = new UIControlledApplication();
        var application = (IExternalApplication)assembly.CreateInstance((string)manifest.Element("FullClassName")!)!;
        Assert.That(application.OnStartup(revit), Is.EqualTo(Result.Succeeded));

        var buttons = revit.Tabs["TimberFire"].Values.SelectMany(panel => panel.Items).Cast<ButtonData>().ToArray();
        var commands = assembly.GetExportedTypes().Where(type => type.IsSubclassOf(typeof(ProjectCommand))).ToArray();
        Assert.That(
            buttons.OfType<PushButtonData>().Select(button => button.ClassName),
            Is.EquivalentTo(commands.Select(type => type.FullName))
        );
        Assert.That(
            commands.Select(type => type.GetCustomAttribute<TransactionAttribute>(inherit: false)),
            Has.None.Null
        );
        Assert.That(buttons.Select(button => button.ToolTip), Is.Unique.And.All.Not.Empty);
        Assert.That(
            buttons.Select(button => (button.LargeImage.Pixels.Length, button.Image.Pixels.Length)),
            Is.All.EqualTo((32 * 32 * 4, 16 * 16 * 4))
        );
        Assert.That(
            buttons.Select(button => button.LargeImage.Pixels.Chunk(4).Count(pixel => pixel[3] > 0)),
            Is.All.InRange(150, 950),
            "drawn, on a clear ground"
        );
    }

    // The committed file also pins the GUIDs, which users' projects hold.
    [Test]
    public void TheManifestFolderHasTheFilesThatTheAddInUses()
    {
        Assert.That(
            File.ReadAllText(Manifest("TimberFire.SharedParameters.txt")).ReplaceLineEndings("\r\n"),
            Is.EqualTo(SharedParameters.DefinitionFile)
        );
        Assert.That(
            File.ReadAllText(Manifest("TimberFire.PropertySets.txt")).ReplaceLineEndings("\r\n"),
            Is.EqualTo(SharedParameters.PropertySetMapping)
        );
        Assert.That(
            SharedParameters.DefinitionFile.All(char.IsAscii),
            Is.True,
            "Revit reads a file without a byte-order mark in the system's code page."
        );
    }

    [Test]
    public void TheManualNamesEveryParameter()
    {
        var manual = File.ReadAllText(Path.Combine(Places.Root, "docs", "revit.md"));
        Assert.That(
            SharedParameters
                .All.Select(parameter => parameter.Name)
                .Where(name => !manual.Contains($"`{name}`", StringComparison.Ordinal)),
            Is.Empty
        );
    }

    [Test]
    public void WhatIsLoadedIntoRevitNeedsOnlyTheRuntimeOfRevit2025() =>
        Assert.That(
            typeof(Engine).Assembly.GetReferencedAssemblies(),
            Is.All.Matches<AssemblyName>(name =>
                name.Name!.Split('.')[0] is "System" or "Microsoft" && name.Version!.Major == 8
            )
        );

    private static string Manifest(string name) => Path.Combine(Places.Root, "addin-manifest", name);
}
