using TimberFire.Ifc.Geometry;
using TimberFire.Ifc.Step;

namespace TimberFire.Ifc.Shapes;

/// <summary>Reads profiles. Steel sections come without their fillets and flange slopes.</summary>
internal sealed class ProfileReader(PlacementReader placements, CurveReader curves)
{
    /// <summary>Adds the extrusions of a profile, one for each of its areas, from z = 0 to z = 1 of a frame.</summary>
    public void Extrude(Entity profile, in Transform frame, List<Solid> solids, int depth = 0)
    {
        profile.LimitDepth(depth);
        if (solids.Count > Limits.PartsPerElement)
        {
            throw profile.Refusal(ShapeMessages.TooManyProfiles);
        }

        switch (profile.TypeName)
        {
            case "IfcCompositeProfileDef":
                foreach (
                    Entity part in profile["Profiles"].Entities() is { Count: > 0 } parts
                        ? parts
                        : throw profile.Broken(ShapeMessages.EmptyProfile)
                )
                {
                    Extrude(part, frame, solids, depth + 1);
                }

                break;
            case "IfcDerivedProfileDef":
                Extrude(
                    profile["ParentProfile"].Entity,
                    frame * placements.Operator(profile["Operator"].Entity),
                    solids,
                    depth + 1
                );
                break;
            case "IfcMirroredProfileDef":
                Extrude(profile["ParentProfile"].Entity, frame with { X = -frame.X }, solids, depth + 1);
                break;
            case "IfcArbitraryClosedProfileDef" or "IfcArbitraryProfileDefWithVoids":
                solids.Add(
                    new Extrusion(
                        new([
                            curves.Loop(profile["OuterCurve"].Entity),
                            .. profile.Optional("InnerCurves").Entities().Select(curves.Loop),
                        ]),
                        frame
                    )
                );
                break;
            default:
                (Profile area, double scaleX, double scaleY) = Parameterized(profile);
                Transform axes = frame * placements.Axes(profile["Position"]);
                solids.Add(new Extrusion(area, axes with { X = axes.X * scaleX, Y = axes.Y * scaleY }));
                break;
        }
    }

    private static Vec3[] Outline(params ReadOnlySpan<(double X, double Y)> corners) =>
        [.. corners.ToArray().Select(corner => new Vec3(corner.X, corner.Y, 0))];

    private static Vec3[] Rectangle(double x, double y) => Outline((-x, -y), (x, -y), (x, y), (-x, y));

    private static Vec3[] Rounded(double x, double y, double radius) =>
        [
            .. Enumerable
                .Range(0, 4)
                .SelectMany(corner =>
                    CurveReader.Arc(
                        new(
                            Vec3.UnitX * radius,
                            Vec3.UnitY * radius,
                            Vec3.UnitZ,
                            new(corner is 0 or 3 ? x - radius : radius - x, corner < 2 ? y - radius : radius - y, 0)
                        ),
                        corner * Math.PI / 2,
                        Math.PI / 2
                    )
                ),
        ];

    private (Profile Area, double ScaleX, double ScaleY) Parameterized(Entity profile) =>
        profile.TypeName switch
        {
            "IfcRectangleProfileDef" => (
                Profile.UnitSquare,
                placements.Size(profile, "XDim"),
                placements.Size(profile, "YDim")
            ),
            "IfcCircleProfileDef" => (
                Profile.UnitCircle,
                placements.Size(profile, "Radius"),
                placements.Size(profile, "Radius")
            ),
            "IfcEllipseProfileDef" => (
                Profile.UnitCircle,
                placements.Size(profile, "SemiAxis1"),
                placements.Size(profile, "SemiAxis2")
            ),
            _ => (new(Loops(profile)), 1, 1),
        };

    // Each is centred on its bounding box; x and y are half its width and depth.
    private Vec3[][] Loops(Entity profile)
    {
        double x,
            y,
            web,
            flange;
        switch (profile.TypeName)
        {
            case "IfcRoundedRectangleProfileDef":
                return [Rounded(Size("XDim") / 2, Size("YDim") / 2, Size("RoundingRadius"))];
            case "IfcRectangleHollowProfileDef":
                (x, y, web) = (Size("XDim") / 2, Size("YDim") / 2, Size("WallThickness"));
                return [Rectangle(x, y), Rectangle(x - web, y - web)];
            case "IfcCircleHollowProfileDef":
                return [Profile.Circle(Size("Radius")), Profile.Circle(Size("Radius") - Size("WallThickness"))];
            case "IfcTrapeziumProfileDef":
                (x, y, web) = (Size("BottomXDim") / 2, Size("YDim") / 2, placements.Length(profile["TopXOffset"]));
                return [Outline((-x, -y), (x, -y), (web - x + Size("TopXDim"), y), (web - x, y))];
            case "IfcIShapeProfileDef":
                (x, y, web, flange) = (
                    Size("OverallWidth") / 2,
                    Size("OverallDepth") / 2,
                    Size("WebThickness") / 2,
                    Size("FlangeThickness")
                );
                return
                [
                    Outline(
                        (-x, -y),
                        (x, -y),
                        (x, flange - y),
                        (web, flange - y),
                        (web, y - flange),
                        (x, y - flange),
                        (x, y),
                        (-x, y),
                        (-x, y - flange),
                        (-web, y - flange),
                        (-web, flange - y),
                        (-x, flange - y)
                    ),
                ];
            case "IfcLShapeProfileDef":
                (x, y, web) = (
                    Size(profile["Width"].IsUnset ? "Depth" : "Width") / 2,
                    Size("Depth") / 2,
                    Size("Thickness")
                );
                return [Outline((-x, -y), (x, -y), (x, web - y), (web - x, web - y), (web - x, y), (-x, y))];
            case "IfcTShapeProfileDef":
                (x, y, web, flange) = (
                    Size("FlangeWidth") / 2,
                    Size("Depth") / 2,
                    Size("WebThickness") / 2,
                    Size("FlangeThickness")
                );
                return
                [
                    Outline(
                        (-web, -y),
                        (web, -y),
                        (web, y - flange),
                        (x, y - flange),
                        (x, y),
                        (-x, y),
                        (-x, y - flange),
                        (-web, y - flange)
                    ),
                ];
            case "IfcUShapeProfileDef":
                (x, y, web, flange) = (
                    Size("FlangeWidth") / 2,
                    Size("Depth") / 2,
                    Size("WebThickness"),
                    Size("FlangeThickness")
                );
                return
                [
                    Outline(
                        (-x, -y),
                        (x, -y),
                        (x, flange - y),
                        (web - x, flange - y),
                        (web - x, y - flange),
                        (x, y - flange),
                        (x, y),
                        (-x, y)
                    ),
                ];
            case "IfcZShapeProfileDef":
                (y, web, flange) = (Size("Depth") / 2, Size("WebThickness") / 2, Size("FlangeThickness"));
                x = Size("FlangeWidth") - web;
                return
                [
                    Outline(
                        (-web, -y),
                        (x, -y),
                        (x, flange - y),
                        (web, flange - y),
                        (web, y),
                        (-x, y),
                        (-x, y - flange),
                        (-web, y - flange)
                    ),
                ];
            case "IfcCShapeProfileDef":
                (x, y, web, flange) = (Size("Width") / 2, Size("Depth") / 2, Size("WallThickness"), Size("Girth"));
                return
                [
                    Outline(
                        (-x, -y),
                        (x, -y),
                        (x, flange - y),
                        (x - web, flange - y),
                        (x - web, web - y),
                        (web - x, web - y),
                        (web - x, y - web),
                        (x - web, y - web),
                        (x - web, y - flange),
                        (x, y - flange),
                        (x, y),
                        (-x, y)
                    ),
                ];
            default:
                throw profile.Unsupported();
        }

        double Size(string attribute) => placements.Size(profile, attribute);
    }
}
