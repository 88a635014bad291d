namespace TimberFire.Ifc.Geometry;

/// <summary>An area in the xy plane: an outline, then its holes.</summary>
internal sealed class Profile(Vec3[][] loops)
{
    /// <summary>The sides of the polygon that stands for a whole circle. It lacks 0.6 % of the area.</summary>
    public const int CircleSides = 32;

    public static Profile UnitCircle { get; } = new([Circle(1)]);

    public static Profile UnitSquare { get; } =
        new([
            [new(-0.5, -0.5, 0), new(0.5, -0.5, 0), new(0.5, 0.5, 0), new(-0.5, 0.5, 0)],
        ]);

    public bool IsUnitCircle => ReferenceEquals(this, UnitCircle);

    public IReadOnlyList<Vec3[]> Loops => loops;

    public Box Bounds { get; } = Box.Around(loops[0]);

    public static Vec3[] Circle(double radius) =>
        [
            .. Enumerable
                .Range(0, CircleSides)
                .Select(i =>
                    new Vec3(double.CosPi(2.0 * i / CircleSides), double.SinPi(2.0 * i / CircleSides), 0) * radius
                ),
        ];

    /// <summary>Where the line's shadow on the xy plane lies inside.</summary>
    public Intervals Cast(Vec3 origin, Vec3 direction)
    {
        double speed = (direction.X * direction.X) + (direction.Y * direction.Y);
        if (IsUnitCircle)
        {
            double middle = -((origin.X * direction.X) + (origin.Y * direction.Y)) / speed;
            double miss = (origin.X * direction.Y) - (origin.Y * direction.X);
            double half = Math.Sqrt(Math.Max(0, speed - (miss * miss))) / speed;
            return Intervals.Between(middle - half, middle + half);
        }

        Span<double> crossings = stackalloc double[16];
        int count = 0;
        foreach (Vec3[] loop in loops)
        {
            Vec3 from = loop[^1] - origin;
            foreach (Vec3 corner in loop)
            {
                Vec3 to = corner - origin;
                double before = (direction.X * from.Y) - (direction.Y * from.X),
                    after = (direction.X * to.Y) - (direction.Y * to.X);
                if (before > 0 != after > 0)
                {
                    Vec3 crossing = from + ((to - from) * (before / (before - after)));
                    crossings = count < crossings.Length ? crossings : (double[])[.. crossings, .. crossings];
                    crossings[count++] = ((crossing.X * direction.X) + (crossing.Y * direction.Y)) / speed;
                }

                from = to;
            }
        }

        return Intervals.FromCrossings(crossings[..count]);
    }

    public bool Contains(Vec3 point)
    {
        if (IsUnitCircle)
        {
            return (point.X * point.X) + (point.Y * point.Y) < 1;
        }

        bool inside = false;
        foreach (Vec3[] loop in loops)
        {
            for (int i = 0, j = loop.Length - 1; i < loop.Length; j = i++)
            {
                inside ^= Mesh.CrossesRay(
                    loop[j].X - point.X,
                    loop[j].Y - point.Y,
                    loop[i].X - point.X,
                    loop[i].Y - point.Y
                );
            }
        }

        return inside;
    }

    /// <summary>The surface of the prism from z = 0 to z = 1 of a frame.</summary>
    public Mesh Extruded(in Transform frame)
    {
        MeshBuilder mesh = MeshBuilder.Reused();
        foreach (Vec3[] loop in loops)
        {
            foreach (Vec3 corner in loop)
            {
                Vec3 bottom = frame.Point(corner with { Z = 0 });
                mesh.Points.AddRange(bottom, bottom + frame.Z);
            }
        }

        for (int level = 0; level < 2; level++)
        {
            int first = 0;
            foreach (Vec3[] loop in loops)
            {
                for (int i = 0; i < loop.Length; i++)
                {
                    mesh.Corners.Add((2 * (first + (level == 0 ? loop.Length - 1 - i : i))) + level);
                }

                mesh.EndLoop();
                first += loop.Length;
            }

            mesh.EndFace();
        }

        int start = 0;
        foreach (Vec3[] loop in loops)
        {
            for (int i = 0; i < loop.Length; i++)
            {
                int here = 2 * (start + i),
                    next = 2 * (start + ((i + 1) % loop.Length));
                mesh.Corners.AddRange(here, next, next + 1, here + 1);
                mesh.EndLoop();
                mesh.EndFace();
            }

            start += loop.Length;
        }

        return mesh.ToMesh();
    }
}
