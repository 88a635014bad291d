using BigGustave;
using TimberFire.Bim.Scenes;
using TimberFire.Ifc.Geometry;

namespace TimberFire.Reports.Bcf;

/// <summary>Draws a view of the scene into a PNG, with a depth buffer and no graphics card.</summary>
internal sealed class Snapshot
{
    private const int Width = 640,
        Height = 480;

    /// <summary>Each pixel is the mean of this many samples squared.</summary>
    private const int Samples = 2;

    /// <summary>A face must be this much nearer to cover another, so that flush faces do not speckle.</summary>
    private const float DepthMargin = 1.0002f;

    /// <summary>The shares of a face's colour that it has in shadow, and that the lamp adds.</summary>
    private const double Ambient = 0.6,
        Lit = 0.4;

    /// <summary>In the camera's axes: from above and the left, so that the three faces of a box differ.</summary>
    private static readonly Vec3 Lamp = new(-0.35, 0.75, -0.56);

    private readonly Vec3[] colours = new Vec3[Width * Height * Samples * Samples];

    // One over the distance, which is linear across a triangle; zero is far away.
    private readonly float[] nearness = new float[Width * Height * Samples * Samples];
    private readonly Transform view;
    private readonly double nearest;

    private Snapshot(Camera camera)
    {
        (view, nearest) = (new(camera.Right, camera.Up, camera.Direction, camera.Eye), camera.Radius);
        Array.Fill(colours, new(246, 245, 242));
    }

    /// <param name="paint">An item's colour as 0xRRGGBB, and its opacity.</param>
    public static byte[] Png(
        Camera camera,
        IEnumerable<SceneItem> items,
        Func<SceneItem, (int Colour, double Opacity)> paint
    )
    {
        Snapshot image = new(camera);
        foreach (
            (SceneItem item, (int colour, double opacity)) in items
                .Select(item => (item, paint(item)))
                .OrderByDescending(entry => entry.Item2.Opacity)
        )
        {
            image.Draw(item, new(colour >> 16, (colour >> 8) & 255, colour & 255), opacity);
        }

        PngBuilder png = PngBuilder.Create(Width, Height, hasAlphaChannel: false);
        for (int y = 0; y < Height; y++)
        {
            for (int x = 0; x < Width; x++)
            {
                Vec3 sum = default;
                for (int sample = 0; sample < Samples * Samples; sample++)
                {
                    sum +=
                        image.colours[
                            (((y * Samples) + (sample / Samples)) * Width * Samples)
                                + (x * Samples)
                                + (sample % Samples)
                        ] / (Samples * Samples);
                }

                png.SetPixel((byte)sum.X, (byte)sum.Y, (byte)sum.Z, x, y);
            }
        }

        return png.Save();
    }

    private void Draw(SceneItem item, Vec3 colour, double opacity)
    {
        Vec3[] points = Array.ConvertAll(item.Surface.Points.ToArray(), point =>
            view.LocalPoint(item.Placement.Point(point))
        );
        ReadOnlySpan<int> triangles = item.Surface.Triangles;
        List<Vec3> corners = [];
        for (int first = 0; first < triangles.Length; first += 3)
        {
            // What stands between the eye and the subject is cut off.
            corners.Clear();
            for (int i = 0; i < 3; i++)
            {
                (Vec3 from, Vec3 to) = (points[triangles[first + i]], points[triangles[first + ((i + 1) % 3)]]);
                if (from.Z >= nearest)
                {
                    corners.Add(OnScreen(from));
                }

                if (from.Z >= nearest != to.Z >= nearest)
                {
                    corners.Add(OnScreen(from + ((to - from) * ((nearest - from.Z) / (to.Z - from.Z)))));
                }
            }

            Vec3 a = points[triangles[first]],
                normal = (points[triangles[first + 1]] - a).Cross(points[triangles[first + 2]] - a).Unit;
            Vec3 lit = colour * (Ambient + (Lit * Math.Abs(normal.Dot(Lamp))));
            for (int i = 2; i < corners.Count; i++)
            {
                Fill(corners[0], corners[i - 1], corners[i], lit, opacity);
            }
        }
    }

    private static Vec3 OnScreen(Vec3 point)
    {
        double scale = Height * Samples / 2 / double.TanPi(Camera.FieldOfView / 360) / point.Z;
        return new((Width * Samples / 2) + (point.X * scale), (Height * Samples / 2) - (point.Y * scale), 1 / point.Z);
    }

    // Row by row, between the two edges that the row's centre crosses.
    private void Fill(Vec3 a, Vec3 b, Vec3 c, Vec3 colour, double opacity)
    {
        (a, b) = a.Y <= b.Y ? (a, b) : (b, a);
        (b, c) = b.Y <= c.Y ? (b, c) : (c, b);
        (a, b) = a.Y <= b.Y ? (a, b) : (b, a);
        for (int y = Pixel(a.Y, Height); y < Pixel(c.Y, Height); y++)
        {
            Vec3 left = At(a, c, y + 0.5),
                right = y + 0.5 < b.Y ? At(a, b, y + 0.5) : At(b, c, y + 0.5);
            (left, right) = left.X <= right.X ? (left, right) : (right, left);
            double slope = (right.Z - left.Z) / (right.X - left.X);
            for (int x = Pixel(left.X, Width), end = Pixel(right.X, Width); x < end; x++)
            {
                int at = (y * Width * Samples) + x;
                float near = (float)(left.Z + (slope * (x + 0.5 - left.X)));
                if (near > nearness[at] * DepthMargin)
                {
                    colours[at] += (colour - colours[at]) * opacity;
                    nearness[at] = opacity < 1 ? nearness[at] : near;
                }
            }
        }

        static int Pixel(double place, int size) => (int)Math.Clamp(Math.Ceiling(place - 0.5), 0, size * Samples);

        static Vec3 At(Vec3 from, Vec3 to, double y) => from + ((to - from) * ((y - from.Y) / (to.Y - from.Y)));
    }
}
