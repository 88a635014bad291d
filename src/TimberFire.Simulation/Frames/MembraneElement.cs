namespace TimberFire.Simulation.Frames;

/// <summary>
/// The bilinear quadrilateral, integrated at 2 × 2 points. Its twelve freedoms are three movements at each corner.
/// </summary>
internal sealed class MembraneElement
{
    private const int Size = 12;

    private static readonly (double U, double V)[] Corners = [(-1, -1), (1, -1), (1, 1), (-1, 1)];

    private readonly Membrane membrane;
    private readonly Xyz x,
        y;
    private readonly (double X, double Y)[] places;

    public MembraneElement(Membrane membrane, Xyz[] nodes)
    {
        this.membrane = membrane;
        Xyz[] arms = [.. membrane.Nodes.Select(node => nodes[node] - nodes[membrane.Nodes[0]])];
        Xyz normal = arms[2].Cross(arms[3] - arms[1]);
        normal *= 1 / normal.Length;
        x = arms[1] * (1 / arms[1].Length);
        y = normal.Cross(x);
        places = [.. arms.Select(arm => (arm.Dot(x), arm.Dot(y)))];
        bool isFlat = arms.All(arm => Math.Abs(arm.Dot(normal)) <= 1e-6 * arms[2].Length);
        if (
            !(
                isFlat
                && Corners.All(corner => Slopes(corner.U, corner.V).Area > 0)
                && membrane is { Thickness: > 0, Modulus: > 0, Poisson: >= 0 and <= 0.5 }
            )
        )
        {
            throw new ArgumentException(
                "A membrane must be flat and convex, with a thickness, a modulus and a Poisson's ratio from 0 to 0.5.",
                nameof(membrane)
            );
        }
    }

    private static IEnumerable<(double U, double V)> GaussPoints =>
        Corners.Select(corner => (corner.U / Math.Sqrt(3), corner.V / Math.Sqrt(3)));

    /// <summary>The frame's number of one of its freedoms.</summary>
    public int Freedom(int own) => (6 * membrane.Nodes[own / 3]) + (own % 3);

    /// <summary>Fills the 12 × 12 matrix, in the frame's axes.</summary>
    public void Stiffness(Span<double> matrix)
    {
        matrix.Clear();
        foreach ((double u, double v) in GaussPoints)
        {
            ((double X, double Y)[] slopes, double area) = Slopes(u, v);
            for (int column = 0; column < Size; column++)
            {
                PlaneStress stress = StressOf(slopes[column / 3], Xyz.Unit(column % 3));
                for (int corner = 0; corner < 4; corner++)
                {
                    (double alongX, double alongY) = Traction(stress, slopes[corner]);
                    (((x * alongX) + (y * alongY)) * (area * membrane.Thickness)).AddTo(
                        matrix[((column * Size) + (3 * corner))..]
                    );
                }
            }
        }
    }

    /// <summary>Fills the 12 × 12 matrix that a uniform stress adds. Tension stiffens.</summary>
    public void GeometricStiffness(PlaneStress stress, Span<double> matrix)
    {
        matrix.Clear();
        foreach ((double u, double v) in GaussPoints)
        {
            ((double X, double Y)[] slopes, double area) = Slopes(u, v);
            for (int row = 0; row < Size; row++)
            {
                (double alongX, double alongY) = Traction(stress, slopes[row / 3]);
                for (int corner = 0; corner < 4; corner++)
                {
                    matrix[(row * Size) + (3 * corner) + (row % 3)] +=
                        ((alongX * slopes[corner].X) + (alongY * slopes[corner].Y)) * area * membrane.Thickness;
                }
            }
        }
    }

    /// <summary>At the centre.</summary>
    public PlaneStress Stress(double[] movements)
    {
        PlaneStress[] shares =
        [
            .. Slopes(0, 0)
                .Of.Select((slope, corner) => StressOf(slope, Xyz.Read(movements.AsSpan(Freedom(3 * corner))))),
        ];
        return new(shares.Sum(share => share.X), shares.Sum(share => share.Y), shares.Sum(share => share.Shear));
    }

    private static (double X, double Y) Traction(PlaneStress stress, (double X, double Y) slope) =>
        ((stress.X * slope.X) + (stress.Shear * slope.Y), (stress.Shear * slope.X) + (stress.Y * slope.Y));

    // From the movement of one corner.
    private PlaneStress StressOf((double X, double Y) slope, Xyz moved)
    {
        double poisson = membrane.Poisson,
            modulus = membrane.Modulus / (1 - (poisson * poisson));
        (double strainX, double strainY, double shear) = (
            slope.X * moved.Dot(x),
            slope.Y * moved.Dot(y),
            (slope.Y * moved.Dot(x)) + (slope.X * moved.Dot(y))
        );
        return new(
            modulus * (strainX + (poisson * strainY)),
            modulus * (strainY + (poisson * strainX)),
            modulus * (1 - poisson) / 2 * shear
        );
    }

    // The gradients of the four shape functions, and the Jacobian's determinant.
    private ((double X, double Y)[] Of, double Area) Slopes(double u, double v)
    {
        (double U, double V)[] natural = Array.ConvertAll(Corners, corner =>
            (corner.U * (1 + (corner.V * v)) / 4, corner.V * (1 + (corner.U * u)) / 4)
        );
        double xu = 0,
            xv = 0,
            yu = 0,
            yv = 0;
        for (int i = 0; i < 4; i++)
        {
            (xu, xv) = (xu + (natural[i].U * places[i].X), xv + (natural[i].V * places[i].X));
            (yu, yv) = (yu + (natural[i].U * places[i].Y), yv + (natural[i].V * places[i].Y));
        }

        double area = (xu * yv) - (xv * yu);
        return (
            Array.ConvertAll(natural, slope =>
                (((yv * slope.U) - (yu * slope.V)) / area, ((xu * slope.V) - (xv * slope.U)) / area)
            ),
            area
        );
    }
}

/// <summary>In MPa; tension is positive.</summary>
internal readonly record struct PlaneStress(double X, double Y, double Shear)
{
    /// <summary>The higher principal stress.</summary>
    public double Greatest => ((X + Y) / 2) + double.Hypot((X - Y) / 2, Shear);

    public double Least => X + Y - Greatest;
}
