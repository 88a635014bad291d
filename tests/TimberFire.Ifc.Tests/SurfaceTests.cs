using CsCheck;
using TimberFire.Ifc.Geometry;
using TimberFire.Ifc.Surfaces;
using static TimberFire.Ifc.Tests.StepSnippets;

namespace TimberFire.Ifc.Tests;

/// <summary>Each solid starts from a bar of 100 × 200 × 1000, whose surface is 640,000 mm².</summary>
public class SurfaceTests
{
    private const string Plane =
        "#11=IFCCARTESIANPOINT((0.,0.,700.));#12=IFCAXIS2PLACEMENT3D(#11,$,$);#13=IFCPLANE(#12);";

    [TestCase("#10=IFCEXTRUDEDAREASOLID(#7,#5,#6,1000.);", 640_000)]
    [TestCase(
        Plane + "#14=IFCHALFSPACESOLID(#13,.F.);#10=IFCBOOLEANCLIPPINGRESULT(.DIFFERENCE.,#8,#14);",
        (600 * 700) + 40_000
    )]
    [TestCase(
        Plane + "#14=IFCBLOCK(#12,20.,30.,100.);#10=IFCBOOLEANRESULT(.DIFFERENCE.,#8,#14);",
        640_000 + (2 * (600 + 2000 + 3000))
    )]
    [TestCase(
        "#11=IFCLSHAPEPROFILEDEF(.AREA.,$,$,200.,100.,10.,$,$,$);#10=IFCEXTRUDEDAREASOLID(#11,#5,#6,1000.);",
        600_000 + (2 * 2900)
    )]
    [TestCase(
        "#11=IFCRECTANGLEHOLLOWPROFILEDEF(.AREA.,$,$,100.,200.,10.,$,$);#10=IFCEXTRUDEDAREASOLID(#11,#5,#6,1000.);",
        600_000 + 520_000 + (2 * 5600)
    )]
    public void TheDrawnAreaIsTheSolids(string body, double area) =>
        Assert.That(Area(Body(body)), Is.EqualTo(area).Within(0.01).Percent);

    [Test]
    public void ANotchAddsItsCheeksAndTakesFromTheSides() =>
        Gen.Select(Gen.Int[10, 800], Gen.Int[10, 150], Gen.Int[10, 190])
            .Each(25, notch =>
            {
                var (from, length, depth) = notch;
                var solid = Body(
                    $"#11=IFCCARTESIANPOINT((-50.,{100 - depth}.,{from}.));#12=IFCAXIS2PLACEMENT3D(#11,$,$);"
                        + $"#14=IFCBLOCK(#12,100.,{depth}.,{length}.);#10=IFCBOOLEANRESULT(.DIFFERENCE.,#8,#14);"
                );
                Assert.That(
                    Area(solid),
                    Is.EqualTo(640_000 + (2 * 100 * depth) - (2 * length * depth)).Within(0.01).Percent,
                    notch.ToString()
                );
            });

    private static double Area(Solid solid) =>
        Surface
            .Of(solid)
            .Sum(placed =>
            {
                var points = placed.Surface.Points.ToArray().Select(placed.Placement.Point).ToArray();
                return placed
                    .Surface.Triangles.ToArray()
                    .Chunk(3)
                    .Sum(corners =>
                        (points[corners[1]] - points[corners[0]]).Cross(points[corners[2]] - points[corners[0]]).Length
                        / 2
                    );
            });
}
