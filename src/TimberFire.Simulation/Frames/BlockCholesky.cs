using System.Runtime.CompilerServices;
using System.Runtime.Intrinsics;
using CSparse.Factorization;
using CSparse.Storage;

namespace TimberFire.Simulation.Frames;

/// <summary>
/// The up-looking Cholesky factorisation on the 6 × 6 blocks of nodes. Where the factor fills heavily,
/// vector arithmetic on whole blocks is several times faster than the library's on single entries.
/// </summary>
internal sealed class BlockCholesky : ISolver<double>
{
    private const int Side = 6,
        Block = Side * Side;

    private readonly NodePattern pattern;

    // Blocks are stored row by row: for each turn the one on the diagonal, and those below it with their turns.
    private readonly double[][] pivots,
        columns;
    private readonly int[][] rows;

    /// <exception cref="ArithmeticException">The matrix is not positive definite.</exception>
    public BlockCholesky(CompressedColumnStorage<double> upper, NodePattern pattern)
    {
        this.pattern = pattern;
        int count = pattern.Nodes.Length;
        (pivots, columns, rows) = (
            new double[count][],
            Array.ConvertAll(pattern.Heights, height => new double[Block * height]),
            Array.ConvertAll(pattern.Heights, height => new int[height])
        );
        CompressedColumnStorage<double> lower = upper.Transpose();
        double[] work = new double[Block * count];
        int[] filled = new int[count];
        foreach ((int turn, List<int> reach) in pattern.Rows().Index())
        {
            Scatter(upper, turn, work);
            Scatter(lower, turn, work);
            reach.Sort();
            foreach (int column in reach)
            {
                Eliminate(column, turn, filled[column]++, work);
            }

            pivots[turn] = Root(work.AsSpan(Block * turn, Block));
            work.AsSpan(Block * turn, Block).Clear();
        }
    }

    public void Solve(double[] input, double[] result) => Solve(input.AsSpan(), result.AsSpan());

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void Solve(ReadOnlySpan<double> input, Span<double> result)
    {
        double[] ordered = new double[input.Length];
        for (int turn = 0; turn < rows.Length; turn++)
        {
            input.Slice(Side * pattern.Nodes[turn], Side).CopyTo(ordered.AsSpan(Side * turn));
        }

        for (int turn = 0; turn < rows.Length; turn++)
        {
            Forward(pivots[turn], ordered.AsSpan(Side * turn), stride: 1);
            Six own = Six.Read(ordered, Side * turn);
            for (int line = 0; line < Side * rows[turn].Length; line++)
            {
                ordered[(Side * rows[turn][line / Side]) + (line % Side)] -= own.Dot(
                    Six.Read(columns[turn], Side * line)
                );
            }
        }

        for (int turn = rows.Length - 1; turn >= 0; turn--)
        {
            Six own = Six.Read(ordered, Side * turn);
            for (int line = 0; line < Side * rows[turn].Length; line++)
            {
                own = own.Less(
                    ordered[(Side * rows[turn][line / Side]) + (line % Side)],
                    Six.Read(columns[turn], Side * line)
                );
            }

            own.Write(ordered, Side * turn);
            Backward(pivots[turn], ordered.AsSpan(Side * turn));
            ordered.AsSpan(Side * turn, Side).CopyTo(result[(Side * pattern.Nodes[turn])..]);
        }
    }

    private static void Forward(double[] pivot, Span<double> vector, int stride)
    {
        for (int i = 0; i < Side; i++)
        {
            double rest = vector[i * stride];
            for (int j = 0; j < i; j++)
            {
                rest -= pivot[(Side * i) + j] * vector[j * stride];
            }

            vector[i * stride] = rest / pivot[(Side + 1) * i];
        }
    }

    private static void Backward(double[] pivot, Span<double> vector)
    {
        for (int i = Side - 1; i >= 0; i--)
        {
            for (int j = i + 1; j < Side; j++)
            {
                vector[i] -= pivot[(Side * j) + i] * vector[j];
            }

            vector[i] /= pivot[(Side + 1) * i];
        }
    }

    private static double[] Root(ReadOnlySpan<double> block)
    {
        double[] root = new double[Block];
        for (int i = 0; i < Side; i++)
        {
            for (int j = 0; j <= i; j++)
            {
                double rest = block[(Side * i) + j] - Six.Read(root, Side * i).Dot(Six.Read(root, Side * j));
                root[(Side * i) + j] = i == j ? Math.Sqrt(rest) : rest / root[(Side + 1) * j];
            }
        }

        return root[^1] > 0 ? root : throw new ArithmeticException($"{FrameMessages.NotPositiveDefinite}");
    }

    // Puts a turn's column of the matrix, down to the diagonal, into the work blocks.
    private void Scatter(CompressedColumnStorage<double> half, int turn, double[] work)
    {
        for (int own = 0, column = Side * pattern.Nodes[turn]; own < Side; own++, column++)
        {
            for (int entry = half.ColumnPointers[column]; entry < half.ColumnPointers[column + 1]; entry++)
            {
                (int node, int freedom) = Math.DivRem(half.RowIndices[entry], Side);
                if (pattern.Turns[node] <= turn)
                {
                    work[(Block * pattern.Turns[node]) + (Side * freedom) + own] = half.Values[entry];
                }
            }
        }
    }

    // Finds the block of a column in a turn's row, and takes it out of the rest of that row.
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void Eliminate(int column, int turn, int place, double[] work)
    {
        (double[] blocks, int[] below, int first) = (columns[column], rows[column], Block * column);
        below[place] = turn;
        for (int i = 0; i < Side; i++)
        {
            Forward(pivots[column], work.AsSpan(first + i), Side);
            for (int j = 0; j < Side; j++)
            {
                blocks[(Block * place) + (Side * i) + j] = work[first + (Side * j) + i];
            }
        }

        Six a = Six.Read(work, first),
            b = Six.Read(work, first + 6),
            c = Six.Read(work, first + 12);
        Six d = Six.Read(work, first + 18),
            e = Six.Read(work, first + 24),
            f = Six.Read(work, first + 30);
        work.AsSpan(first, Block).Clear();
        for (int block = 0; block <= place; block++)
        {
            for (int line = 0; line < Block; line += Side)
            {
                ReadOnlySpan<double> by = blocks.AsSpan((Block * block) + line, Side);
                int target = (Block * below[block]) + line;
                Six.Read(work, target)
                    .Less(by[0], a)
                    .Less(by[1], b)
                    .Less(by[2], c)
                    .Less(by[3], d)
                    .Less(by[4], e)
                    .Less(by[5], f)
                    .Write(work, target);
            }
        }
    }

    /// <summary>One row of a block.</summary>
    private readonly struct Six(Vector256<double> head, Vector128<double> tail)
    {
        private readonly Vector256<double> head = head;
        private readonly Vector128<double> tail = tail;

        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        public static Six Read(double[] values, int first)
        {
            ReadOnlySpan<double> row = values.AsSpan(first, Side);
            return new(Vector256.Create(row), Vector128.Create(row[4..]));
        }

        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        public Six Less(double factor, Six other)
        {
            Vector256<double> factors = Vector256.Create(factor);
            return new(head - (other.head * factors), tail - (other.tail * factors.GetLower()));
        }

        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        public double Dot(Six other) => Vector256.Dot(head, other.head) + Vector128.Dot(tail, other.tail);

        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        public void Write(double[] values, int first)
        {
            Span<double> row = values.AsSpan(first, Side);
            head.CopyTo(row);
            tail.CopyTo(row[4..]);
        }
    }
}
