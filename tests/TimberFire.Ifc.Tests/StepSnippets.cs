using System.Text;
using TimberFire.Ifc.Geometry;

namespace TimberFire.Ifc.Tests;

/// <summary>Small files written by hand, in millimetres.</summary>
internal static class StepSnippets
{
    public const string Units =
        "#1=IFCSIUNIT(*,.LENGTHUNIT.,.MILLI.,.METRE.);\n#2=IFCUNITASSIGNMENT((#1));\n"
        + "#3=IFCPROJECT('p',$,$,$,$,$,$,$,#2);\n";

    /// <summary>
    /// #4 the origin, #5 its axes, #6 the z direction, #7 a rectangle of 100 by 200, #8 that rectangle 1000 high.
    /// </summary>
    public const string Basics =
        "#4=IFCCARTESIANPOINT((0.,0.,0.));\n#5=IFCAXIS2PLACEMENT3D(#4,$,$);\n#6=IFCDIRECTION((0.,0.,1.));\n"
        + "#7=IFCRECTANGLEPROFILEDEF(.AREA.,$,$,100.,200.);\n#8=IFCEXTRUDEDAREASOLID(#7,#5,#6,1000.);\n";

    public static string File(string data, string schema = "IFC4") =>
        $"ISO-10303-21;\nHEADER;\nFILE_SCHEMA(('{schema}'));\nENDSEC;\nDATA;\n{data}\nENDSEC;\nEND-ISO-10303-21;\n";

    /// <summary>A beam, #92, whose body is #10.</summary>
    public static string Beam(string data, string placement = "$") =>
        File(
            $"{Units}{Basics}{data}\n#90=IFCSHAPEREPRESENTATION($,'Body','x',(#10));\n"
                + $"#91=IFCPRODUCTDEFINITIONSHAPE($,$,(#90));\n#92=IFCBEAM('b',$,'Beam',$,$,{placement},#91,$,$);"
        );

    public static IfcModel Read(string text) => Read(Encoding.UTF8.GetBytes(text));

    public static IfcModel Read(byte[] bytes) => IfcModel.Read(new MemoryStream(bytes));

    public static Solid Body(string data, string placement = "$") =>
        Read(Beam(data, placement)).Elements[0].ReadBody()!;

    public static double[] Ends(this Solid solid, Vec3 origin, Vec3 direction) =>
        solid.Cast(origin, direction) is var inside
            ? [.. Enumerable.Range(0, inside.Count).SelectMany(i => new[] { inside[i].From, inside[i].To })]
            : [];
}
