using TimberFire.Ifc.Geometry;
using TimberFire.Ifc.Step;

namespace TimberFire.Ifc.Shapes;

/// <summary>Reads boundary representations and face sets.</summary>
internal sealed class MeshReader(PlacementReader placements)
{
    public Mesh Shells(Entity owner, IEnumerable<Entity> shells)
    {
        MeshBuilder mesh = MeshBuilder.Reused();
        Dictionary<int, int> pointOf = [];
        foreach (Entity face in shells.SelectMany(shell => shell["CfsFaces"].Entities()))
        {
            if (face.Optional("FaceSurface").OptionalEntity is { TypeName: not "IfcPlane" } surface)
            {
                throw surface.Unsupported();
            }

            foreach (Value bound in face["Bounds"])
            {
                Entity loop = bound.Entity["Bound"].Entity;
                foreach (
                    Entity point in loop.TypeName == "IfcEdgeLoop"
                        ? loop["EdgeList"].Entities().ConvertAll(StartOfEdge)
                        : loop["Polygon"].Entities()
                )
                {
                    if (pointOf.TryAdd(point.Index, mesh.Points.Count))
                    {
                        mesh.Points.Add(placements.Point(point));
                    }

                    mesh.Corners.Add(pointOf[point.Index]);
                }

                mesh.EndLoop();
            }

            mesh.EndFace();
        }

        return Finish(mesh, owner);
    }

    public Mesh FaceSet(Entity set)
    {
        MeshBuilder mesh = MeshBuilder.Reused();
        List<Vec3> points = placements.PointList(set["Coordinates"].Entity, []);
        List<int> remap = [];
        foreach (Value index in set["PnIndex"])
        {
            // The first release of IFC4 kept the normals' indices here, as lists.
            if (!index.IsList)
            {
                remap.Add(Index(index.Number, points.Count));
            }
        }

        // Face sets may share one list of points; each keeps only its own.
        int[] kept = new int[points.Count];
        if (
            set.TypeName == "IfcTriangulatedFaceSet"
            && PlacementReader.PlainTriples(set["CoordIndex"]) is List<double> corners
        )
        {
            for (int i = 0; i < corners.Count; i += 3)
            {
                AddCorner(corners[i]);
                AddCorner(corners[i + 1]);
                AddCorner(corners[i + 2]);
                mesh.EndLoop();
                mesh.EndFace();
            }
        }
        else if (set.TypeName == "IfcTriangulatedFaceSet")
        {
            foreach (Value triangle in set["CoordIndex"])
            {
                AddLoop(triangle);
                mesh.EndFace();
            }
        }
        else
        {
            foreach (Value reference in set["Faces"])
            {
                Entity face = reference.Entity;
                AddLoop(face["CoordIndex"]);
                foreach (Value hole in face.Optional("InnerCoordIndices"))
                {
                    AddLoop(hole);
                }

                mesh.EndFace();
            }
        }

        return Finish(mesh, set);

        int Index(double number, int count) =>
            number >= 1 && number <= count ? (int)number - 1 : throw set.Broken(ShapeMessages.IndexPastPoints);

        void AddLoop(Value indices)
        {
            foreach (Value value in indices)
            {
                AddCorner(value.Number);
            }

            mesh.EndLoop();
        }

        void AddCorner(double number)
        {
            int point = remap.Count > 0 ? remap[Index(number, remap.Count)] : Index(number, points.Count);
            if (kept[point] == 0)
            {
                mesh.Points.Add(points[point]);
                kept[point] = mesh.Points.Count;
            }

            mesh.Corners.Add(kept[point] - 1);
        }
    }

    private static Mesh Finish(MeshBuilder mesh, Entity owner) =>
        mesh.FaceCount > 0 ? mesh.ToMesh() : throw owner.Broken(ShapeMessages.NoFaces);

    private static Entity StartOfEdge(Entity oriented)
    {
        Entity edge = oriented["EdgeElement"].Entity,
            curve = edge["EdgeGeometry"].Entity;
        bool isStraight =
            curve.TypeName == "IfcLine" || (curve.TypeName == "IfcPolyline" && curve["Points"].Entities().Count == 2);
        return isStraight
            ? edge[oriented["Orientation"].IsFalse ? "EdgeEnd" : "EdgeStart"].Entity["VertexGeometry"].Entity
            : throw curve.Unsupported();
    }
}
