using TimberFire.Bim.Recognition;
using TimberFire.Bim.Results;
using TimberFire.Design.Checks;

namespace TimberFire.Bim.Tests;

/// <summary>Real exports. Counts come from the corpus's index, or from the files' own names and properties.</summary>
public class CorpusTests
{
    [Test]
    public void EveryFileIsCheckedAndNoneOfItsBytesIsLost()
    {
        var rows = File.ReadAllLines(Places.Shared("corpus/index.tsv"))
            .Skip(1)
            .Select(line => line.Split('\t'))
            .ToList();
        Assert.That(rows, Has.Count.GreaterThan(25));
        using var scratch = new Scratch();
        foreach (var row in rows)
        {
            var path = Places.Shared($"corpus/{row[0]}");
            if (path.EndsWith(".ifcxml", StringComparison.Ordinal))
            {
                Refusals.CauseOf(() => CheckedModel.Check(path)).AssertSays("ifc.file.is-xml");
                continue;
            }

            var model = CheckedModel.Check(path);

            // The index counts by material name alone, which misses these two.
            var expected = row[0] switch
            {
                "homeskz_house_sample1.ifc" => 118 + 138 + 156 - 66,
                "sema19_wall.ifc" => 1,
                _ => int.Parse(row[11], null),
            };
            Assert.That(model.Result.Members, Has.Count.EqualTo(expected), row[0]);
            Assert.That(
                model.Result.Elements.Select(element => element.Outcome.Status),
                Has.All.EqualTo(Status.Incomplete),
                row[0]
            );

            var output = Written(model);
            Assert.That(
                Written(CheckedModel.Check(scratch.Write("again.ifc", output))).AsSpan().SequenceEqual(output),
                row[0]
            );
            if (path.EndsWith(".ifc", StringComparison.Ordinal))
            {
                var input = File.ReadAllBytes(path);
                var end = input.AsSpan().LastIndexOf("ENDSEC"u8);
                Assert.That(
                    output.AsSpan().StartsWith(input.AsSpan(0, end)) && output.AsSpan().EndsWith(input.AsSpan(end)),
                    row[0]
                );
            }
        }
    }

    [Test]
    public void RevitMembersMeasureWhatTheirNamesSay()
    {
        var members = CheckedModel
            .Check(Places.Shared("corpus/revit2021_structural_sample.ifc"))
            .Result.Members.ToLookup(member => member.Name.Contains("tapered"));
        Assert.That(
            members[true].Select(member => member.Shape),
            Is.EqualTo(Enumerable.Repeat(MemberShape.Varying, 14))
        );
        foreach (var member in members[false])
        {
            Assert.That(
                member.Name,
                Does.Contain($":{member.Size().Width}/{member.Size().Depth}mm, Timber {member.StrengthClass!.Name}:")
            );
            Assert.That(member.Outcome.Fire is { Resistance: > 0, LoadAssumed: true }, member.Name);
        }
    }

    [Test]
    public void CadworkMeshesGiveWholeSections()
    {
        var result = CheckedModel.Check(Places.Shared("corpus/cadwork30_bsh_gl24.ifc")).Result;
        Assert.That(
            result.Members.Select(member =>
                (
                    member.StrengthClass!.Name,
                    member.Size().Width % 20,
                    member.Size().Depth % 20,
                    member.Outcome.Fire.Resistance > 0
                )
            ),
            Has.All.EqualTo(("GL24c", 0, 0, true))
        );
        Assert.That(result.LeftOut.UnknownMaterials.Values.Sum(), Is.EqualTo(55));
    }

    [Test]
    public void ARafterExtrudedAcrossItsWidthIsMeasuredFromItsSolid() =>
        Assert.That(
            CheckedModel
                .Check(Places.Shared("corpus/bimcollab_example_str.ifczip"))
                .Result.Members.Select(member => (member.Size().Width, member.Size().Depth, member.Length > 500)),
            Has.All.EqualTo((71, 171, true))
        );

    [Test]
    public void TeklaGroupsHoldAsManyBoltsAsTheirItemsAndProperties()
    {
        var groups = Fasteners("tekla18_bernts_steel.ifc").GroupBy(bolt => bolt.Part).ToList();
        Assert.That(groups, Has.Count.EqualTo(121));
        foreach (var group in groups)
        {
            var stated = group
                .Key.PropertySets.SelectMany(set => set.Properties)
                .ToDictionary(property => property.Name, property => property.Number);
            Assert.That(group.Count(), Is.EqualTo(stated["Bolt count"]), group.Key.Element.GlobalId);
            Assert.That(
                group.Select(bolt => (bolt.Diameter, bolt.Assumption)),
                Has.All.EqualTo((stated["Bolt size"], (Messages.Message?)null)),
                group.Key.Element.GlobalId
            );
        }
    }

    [Test]
    public void Sds2BoltsMeasureWhatTheirNamesSay()
    {
        var bolts = Fasteners("sds2_aisc_sculpture.ifc")
            .Where(bolt => bolt.Part.Element.IfcClass == "IfcMechanicalFastener")
            .ToList();
        Assert.That((bolts.Count, bolts.DistinctBy(bolt => bolt.Part).Count()), Is.EqualTo((196, 196)));
        Assert.That(
            bolts.Select(bolt => bolt.Shank.Diameter),
            Is.EqualTo(bolts.Select(bolt => NominalDiameters.DiameterIn(bolt.Part.Name))).Within(0.01)
        );
    }

    private static IReadOnlyList<FoundFastener> Fasteners(string name) =>
        Surveys.Of(Buildings.ModelFile.Read(Places.Shared($"corpus/{name}"))).Fasteners;

    private static byte[] Written(CheckedModel model)
    {
        var bytes = new MemoryStream();
        model.WriteIfc(bytes);
        return bytes.ToArray();
    }
}
