using System.Runtime.CompilerServices;
using System.Runtime.Intrinsics;
using System.Runtime.Intrinsics.X86;

namespace TimberFire.Simulation.Heat;

/// <summary>Eight vectors of eight floats.</summary>
internal struct Tile
{
    public Vector256<float> A,
        B,
        C,
        D,
        E,
        F,
        G,
        H;
}

/// <summary>Eight floats at a time. Nothing here checks bounds: the solver pads its arrays instead.</summary>
internal static class Lanes
{
    public const int Count = 8;

    public static int Padded(int count) => (count + Count - 1) / Count * Count;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Vector256<float> Load(ref float values, nint at) => Vector256.LoadUnsafe(ref values, (nuint)at);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static void Store(ref float values, nint at, Vector256<float> vector) =>
        vector.StoreUnsafe(ref values, (nuint)at);

    /// <summary>Copies eight rows of eight so that they become columns.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static void Transpose(ref float from, nint fromStride, ref float to, nint toStride)
    {
        Tile tile = Columns(
            ref from,
            0,
            fromStride,
            2 * fromStride,
            3 * fromStride,
            4 * fromStride,
            5 * fromStride,
            6 * fromStride,
            7 * fromStride
        );
        Store(ref to, 0, tile.A);
        Store(ref to, toStride, tile.B);
        Store(ref to, 2 * toStride, tile.C);
        Store(ref to, 3 * toStride, tile.D);
        Store(ref to, 4 * toStride, tile.E);
        Store(ref to, 5 * toStride, tile.F);
        Store(ref to, 6 * toStride, tile.G);
        Store(ref to, 7 * toStride, tile.H);
    }

    /// <summary>The columns of the eight rows that start at the given places.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Tile Columns(ref float values, nint a, nint b, nint c, nint d, nint e, nint f, nint g, nint h)
    {
        Tile tile;
        if (!Avx.IsSupported)
        {
            ReadOnlySpan<nint> rows = [a, b, c, d, e, f, g, h];
            (tile.A, tile.B, tile.C, tile.D) = (
                Column(ref values, rows, 0),
                Column(ref values, rows, 1),
                Column(ref values, rows, 2),
                Column(ref values, rows, 3)
            );
            (tile.E, tile.F, tile.G, tile.H) = (
                Column(ref values, rows, 4),
                Column(ref values, rows, 5),
                Column(ref values, rows, 6),
                Column(ref values, rows, 7)
            );
            return tile;
        }

        Quarter(
            ref values,
            a,
            b,
            c,
            d,
            e,
            f,
            g,
            h,
            out Vector256<float> first,
            out Vector256<float> second,
            out Vector256<float> third,
            out Vector256<float> fourth
        );
        (tile.A, tile.B, tile.C, tile.D) = (first, second, third, fourth);
        Quarter(ref Unsafe.Add(ref values, 4), a, b, c, d, e, f, g, h, out first, out second, out third, out fourth);
        (tile.E, tile.F, tile.G, tile.H) = (first, second, third, fourth);
        return tile;
    }

    // The first four columns. Pairing the rows as they are loaded saves the shuffles across halves.
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static void Quarter(
        ref float values,
        nint a,
        nint b,
        nint c,
        nint d,
        nint e,
        nint f,
        nint g,
        nint h,
        out Vector256<float> first,
        out Vector256<float> second,
        out Vector256<float> third,
        out Vector256<float> fourth
    )
    {
        Vector256<float> ae = Pair(ref values, a, e),
            bf = Pair(ref values, b, f),
            cg = Pair(ref values, c, g),
            dh = Pair(ref values, d, h);
        Vector256<float> lowTop = Avx.UnpackLow(ae, bf),
            lowBottom = Avx.UnpackLow(cg, dh),
            highTop = Avx.UnpackHigh(ae, bf),
            highBottom = Avx.UnpackHigh(cg, dh);
        first = Avx.Shuffle(lowTop, lowBottom, 0x44);
        second = Avx.Shuffle(lowTop, lowBottom, 0xEE);
        third = Avx.Shuffle(highTop, highBottom, 0x44);
        fourth = Avx.Shuffle(highTop, highBottom, 0xEE);
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static Vector256<float> Pair(ref float values, nint low, nint high) =>
        Avx.InsertVector128(
            Vector128.LoadUnsafe(ref values, (nuint)low).ToVector256Unsafe(),
            Vector128.LoadUnsafe(ref values, (nuint)high),
            1
        );

    private static Vector256<float> Column(ref float values, ReadOnlySpan<nint> rows, int column)
    {
        ref float first = ref Unsafe.Add(ref values, column);
        return Vector256.Create(
            Unsafe.Add(ref first, rows[0]),
            Unsafe.Add(ref first, rows[1]),
            Unsafe.Add(ref first, rows[2]),
            Unsafe.Add(ref first, rows[3]),
            Unsafe.Add(ref first, rows[4]),
            Unsafe.Add(ref first, rows[5]),
            Unsafe.Add(ref first, rows[6]),
            Unsafe.Add(ref first, rows[7])
        );
    }
}
