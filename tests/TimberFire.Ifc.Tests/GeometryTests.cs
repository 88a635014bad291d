using CsCheck;
using TimberFire.Ifc.Geometry;
using TimberFire.Samples;
using static TimberFire.Ifc.Tests.StepSnippets;

namespace TimberFire.Ifc.Tests;

public class GeometryTests
{
    private const string Plane =
        "#11=IFCCARTESIANPOINT((0.,0.,700.));#12=IFCAXIS2PLACEMENT3D(#11,$,$);#13=IFCPLANE(#12);";

    // A line along x at the y given.
    [TestCase("IFCCIRCLEPROFILEDEF(.AREA.,$,$,50.)", 30, new[] { -40.0, 40 })]
    [TestCase("IFCCIRCLEHOLLOWPROFILEDEF(.AREA.,$,$,50.,10.)", 0, new[] { -50.0, -40, 40, 50 })]
    [TestCase("IFCELLIPSEPROFILEDEF(.AREA.,$,$,100.,50.)", 30, new[] { -80.0, 80 })]
    [TestCase("IFCRECTANGLEHOLLOWPROFILEDEF(.AREA.,$,$,100.,200.,5.,$,$)", 0, new[] { -50.0, -45, 45, 50 })]
    [TestCase("IFCROUNDEDRECTANGLEPROFILEDEF(.AREA.,$,$,100.,200.,10.)", 0, new[] { -50.0, 50 })]
    [TestCase("IFCISHAPEPROFILEDEF(.AREA.,$,$,100.,200.,6.,10.,$)", 0, new[] { -3.0, 3 })]
    [TestCase("IFCLSHAPEPROFILEDEF(.AREA.,$,$,200.,100.,8.,$,$,$)", 0, new[] { -50.0, -42 })]
    [TestCase("IFCTSHAPEPROFILEDEF(.AREA.,$,$,200.,100.,6.,10.,$,$,$,$,$)", 95, new[] { -50.0, 50 })]
    [TestCase("IFCUSHAPEPROFILEDEF(.AREA.,$,$,200.,100.,6.,10.,$,$,$)", 0, new[] { -50.0, -44 })]
    [TestCase("IFCCSHAPEPROFILEDEF(.AREA.,$,$,200.,100.,4.,20.,$)", 90, new[] { -50.0, -46, 46, 50 })]
    [TestCase("IFCTRAPEZIUMPROFILEDEF(.AREA.,$,$,100.,60.,200.,20.)", 0, new[] { -40.0, 40 })]
    [TestCase(
        "IFCDERIVEDPROFILEDEF(.AREA.,$,#7,#12,$);#12=IFCCARTESIANTRANSFORMATIONOPERATOR2D($,$,#13,2.);"
            + "#13=IFCCARTESIANPOINT((10.,0.))",
        0,
        new[] { -90.0, 110 }
    )]
    [TestCase(
        "IFCARBITRARYCLOSEDPROFILEDEF(.AREA.,$,#12);"
            + "#12=IFCINDEXEDPOLYCURVE(#13,(IFCLINEINDEX((1,2)),IFCARCINDEX((2,3,1))),$);"
            + "#13=IFCCARTESIANPOINTLIST2D(((0.,50.),(0.,-50.),(50.,0.)))",
        0,
        new[] { 0.0, 50 }
    )]
    [TestCase(
        "IFCARBITRARYCLOSEDPROFILEDEF(.AREA.,$,#12);#12=IFCCOMPOSITECURVE((#13),.F.);"
            + "#13=IFCCOMPOSITECURVESEGMENT(.CONTINUOUS.,.T.,#14);"
            + "#14=IFCTRIMMEDCURVE(#15,(IFCPARAMETERVALUE(1.5707963268)),(IFCPARAMETERVALUE(4.7123889804)),"
            + ".T.,.PARAMETER.);"
            + "#15=IFCCIRCLE(#5,50.)",
        0,
        new[] { -50.0, 0 }
    )]
    public void Profiles(string profile, double y, double[] expected) =>
        Assert.That(
            Body($"#11={profile};#10=IFCEXTRUDEDAREASOLID(#11,#5,#6,1000.);").Ends(new(0, y, 500), Vec3.UnitX),
            Is.EqualTo(expected).Within(1e-4)
        );

    [TestCase("((0.,0.,0.),(90.,0.,0.),(0.,90.,0.),(0.,0.,90.))", "((1,2,3),(1,2,4),(2,3,4),(1,3,4))")]
    [TestCase("((0.,0.,0.), (9.E1,0.,0.),(0.,90. ,0.),(0.,0.,+90.) )", "((1,2,3),/* c */(1,2,4),\n(2,3,4),(1,3,4))")]
    public void AFaceSetReadsAlikeHoweverItIsSpaced(string points, string triangles) =>
        Assert.That(
            Body($"#11=IFCCARTESIANPOINTLIST3D({points});#10=IFCTRIANGULATEDFACESET(#11,$,$,{triangles},$);")
                .Ends(new(10, 20, 0), Vec3.UnitZ),
            Is.EqualTo([0, 60]).Within(1e-3)
        );

    [Test]
    public void ALineThatGrazesAWarpedFaceMeetsItWithinTheBody()
    {
        var body = Body(
            "#11=IFCCARTESIANPOINTLIST3D(((0.,0.,0.),(100.,0.,10.),(100.,100.,0.),(0.,100.,10.),(50.,50.,-99.)));"
                + "#12=IFCINDEXEDPOLYGONALFACE((1,2,3,4));#13=IFCINDEXEDPOLYGONALFACE((1,2,5));"
                + "#14=IFCINDEXEDPOLYGONALFACE((2,3,5));#15=IFCINDEXEDPOLYGONALFACE((3,4,5));"
                + "#16=IFCINDEXEDPOLYGONALFACE((4,1,5));#10=IFCPOLYGONALFACESET(#11,$,(#12,#13,#14,#15,#16),$);"
        );
        Assert.That(body.Ends(new(0, 10, 5), new Vec3(1, 0, 1e-7).Unit), Is.Not.Empty.And.All.InRange(-1, 101));
    }

    // A line along z at the x given.
    [TestCase(
        Plane + "#14=IFCHALFSPACESOLID(#13,.F.);#10=IFCBOOLEANCLIPPINGRESULT(.DIFFERENCE.,#8,#14);",
        0,
        new[] { 0.0, 700 }
    )]
    [TestCase(
        Plane + "#14=IFCHALFSPACESOLID(#13,.T.);#10=IFCBOOLEANCLIPPINGRESULT(.DIFFERENCE.,#8,#14);",
        0,
        new[] { 700.0, 1000 }
    )]
    [TestCase(
        Plane
            + "#15=IFCCIRCLE(#5,20.);#14=IFCPOLYGONALBOUNDEDHALFSPACE(#13,.F.,#5,#15);"
            + "#10=IFCBOOLEANCLIPPINGRESULT(.DIFFERENCE.,#8,#14);",
        0,
        new[] { 0.0, 700 }
    )]
    [TestCase(
        Plane
            + "#15=IFCCIRCLE(#5,20.);#14=IFCPOLYGONALBOUNDEDHALFSPACE(#13,.F.,#5,#15);"
            + "#10=IFCBOOLEANCLIPPINGRESULT(.DIFFERENCE.,#8,#14);",
        30,
        new[] { 0.0, 1000 }
    )]
    [TestCase(
        Plane + "#14=IFCBLOCK(#12,50.,50.,100.);#15=IFCBOOLEANRESULT(.DIFFERENCE.,#8,#14);#10=IFCCSGSOLID(#15);",
        10,
        new[] { 0.0, 700, 800, 1000 }
    )]
    [TestCase(
        Plane + "#14=IFCRIGHTCIRCULARCYLINDER(#12,500.,20.);#10=IFCBOOLEANRESULT(.UNION.,#8,#14);",
        10,
        new[] { 0.0, 1200 }
    )]
    [TestCase(
        Plane + "#14=IFCRIGHTCIRCULARCYLINDER(#12,500.,20.);#10=IFCBOOLEANRESULT(.INTERSECTION.,#8,#14);",
        10,
        new[] { 700.0, 1000 }
    )]
    [TestCase(Plane + "#14=IFCPOLYLINE((#4,#11));#10=IFCSWEPTDISKSOLID(#14,20.,$,$,$);", 10, new[] { 0.0, 700 })]
    [TestCase(
        Plane
            + "#14=IFCSHAPEREPRESENTATION($,$,$,(#8));#15=IFCREPRESENTATIONMAP(#5,#14);"
            + "#16=IFCCARTESIANTRANSFORMATIONOPERATOR3DNONUNIFORM($,$,#11,1.,$,1.,0.5);"
            + "#10=IFCMAPPEDITEM(#15,#16);",
        0,
        new[] { 700.0, 1200 }
    )]
    [TestCase(
        "#11=IFCDIRECTION((3.,0.,4.));#10=IFCEXTRUDEDAREASOLID(#7,#5,#11,1000.);",
        350,
        new[] { 400.0, 533.33333 }
    )]
    public void Solids(string data, double x, double[] expected) =>
        Assert.That(Body(data).Ends(new(x, 1, 0), Vec3.UnitZ), Is.EqualTo(expected).Within(1e-4));

    [Test]
    public void PlacementsNestAndOpeningsCut()
    {
        var model = new ModelBuilder(new() { Site = new(Vec3.UnitY, -Vec3.UnitX, Vec3.UnitZ, new(5e9, 0, 0)) });
        var beam = model.Bar("IfcBeam", "Beam", null, new(1000, 0, 0), new(3000, 0, 0), 100, 200);
        model.Opening(beam, ModelBuilder.Along(new(1500, 0, 0), Vec3.UnitY), Prism.Cylinder(80, -100, 100));
        Assert.That(
            Read(model.ToString()).Elements.Single().ReadBody()!.Ends(new(5e9, 0, 0), Vec3.UnitY),
            Is.EqualTo([1000, 1460, 1540, 3000]).Within(1e-4)
        );
    }

    [Test]
    public void FacesWrittenOneByOneCloseTogether()
    {
        var faces = new[] { "(1,2,3)", "(1,2,4)", "(1,3,4)", "(2,3,4)" }.Select(
            (face, i) => $"#2{i}=IFCTRIANGULATEDFACESET(#11,$,.F.,({face}),$);"
        );
        var text = Beam(
                "#11=IFCCARTESIANPOINTLIST3D(((0.,0.,0.),(100.,0.,0.),(0.,100.,0.),(0.,0.,100.)));"
                    + $"{string.Concat(faces)}"
            )
            .Replace("(#10)", "(#20,#21,#22,#23)");
        Assert.That(
            Read(text).Elements[0].ReadBody()!.Ends(new(10, 20, 0), Vec3.UnitZ),
            Is.EqualTo([0, 70]).Within(1e-3)
        );
    }

    [Test]
    public void EveryStyleOfOneShapeIsCutAlikeByAnyLine()
    {
        var solids = Enum.GetValues<Style>()
            .Select(style =>
            {
                var model = new ModelBuilder(new() { Style = style });
                model.Shaped(
                    "IfcBeam",
                    "U",
                    null,
                    new(10, 20, 30),
                    new(1, 2, 0.5),
                    100,
                    [(0, 0), (300, 0), (300, 200), (200, 200), (200, 80), (100, 80), (100, 200), (0, 200)]
                );
                return Read(model.ToString()).Elements[0].ReadBody()!;
            })
            .ToList();
        var hits = 0;
        Gen.Int[-150, 150]
            .Array[6]
            .Where(v => v[3] != 0)
            .Each(300, v =>
            {
                var lengths = solids.ConvertAll(solid =>
                    solid
                        .Cast(solids[0].Bounds.Centre + new Vec3(v[0], v[1], v[2]), new Vec3(v[3], v[4], v[5]).Unit)
                        .TotalLength
                );
                hits += lengths[0] > 0 ? 1 : 0;
                Assert.That(lengths, Has.All.EqualTo(lengths[0]).Within(0.05));
            });
        Assert.That(hits, Is.GreaterThan(100));
    }

    [Test]
    public void TheIndexFindsWhatASearchFinds() =>
        Gen.Double[0, 100]
            .Array[3]
            .Array[0, 60]
            .Each(50, corners =>
            {
                var boxes = corners
                    .Select(c => new Box(new(c[0], c[1], c[2]), new(c[0] + 9, c[1] + 20, c[2] + 30)))
                    .ToArray();
                var sought = new Box(new(20, 20, 20), new(60, 60, 60));
                Assert.That(
                    new BoxTree(boxes).Overlapping(sought),
                    Is.EquivalentTo(Enumerable.Range(0, boxes.Length).Where(i => boxes[i].Overlaps(sought)))
                );
            });
}
