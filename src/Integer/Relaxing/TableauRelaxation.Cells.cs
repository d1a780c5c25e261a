using System.Runtime.CompilerServices;
using SimplexGen.CompilerServices;
using SimplexGen.Sparse;

namespace SimplexGen.Integer;

// Between the cells and the problem's own units. Each row, and the objective, is scaled by a power of two that brings its largest entry near 1.
internal sealed partial class TableauRelaxation<TSolver, TLanes>
{
    /// <summary>The vectors from the variables to those that can fall, which with the entries are the whole state of the tableau.</summary>
    private const int KeptVectors = Slot.CanFall - Slot.Variables + 1;

    private double[] storage = [], rowScales = [], integerMask = [], kept = [];
    private double costUnit;
    private int header, keptCells, blockCount;

    /// <summary>For each vector of columns, how many rows have a term in it, and then which. Each of those is a block.</summary>
    private int[] blocks = [];

    private Workspace<TSolver> Work
    {
        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        get => new(ref storage.At(header));
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public override void Load()
    {
        (IntegerProblem problem, DenseLayout layout) = (Problem, new DenseLayout(Problem.Rows, Problem.Columns, 0));
        header = Cells.ToNextLine(ref Room.Cleared(ref storage, layout.Size + DenseLayout.Alignment)[0]);
        default(DenseState).Prepare(ContractAttribute.Current, ref storage[header], layout.Rows, layout.Columns, 0, [], []);
        Workspace<TSolver> work = Work;
        LoadRows(work);
        costUnit = UnitOf(problem.Cost.AsSpan(0, layout.Columns));
        for (int column = 0; column < layout.Columns; column++)
            work.Problem.Costs.At(column) = problem.Cost[column] * Sparse.Scaling.InverseOf(costUnit);
        Start<TSolver, TLanes>.FromSlackBasis(work);
        (age, isPlaced) = (0, false);
        keptCells = (KeptVectors * layout.Length) + DenseLayout.Aligned(layout.Rows * layout.Width) + DenseLayout.Alignment;
        Slots.Begin((long)keptCells * sizeof(double));
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public override Snapshot Keep()
    {
        Snapshot snapshot = Slots.Take();
        Span<double> copy = SnapshotSlots.PartOf(ref kept, snapshot, keptCells);
        Transfer(ref copy[0], isSaving: true);
        copy[^1] = isPlaced ? age : ~age;
        return snapshot;
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public override void Restore(Snapshot snapshot)
    {
        if (!Slots.Holds(snapshot))
            return;

        Span<double> copy = SnapshotSlots.PartOf(ref kept, snapshot, keptCells);
        Transfer(ref copy[0], isSaving: false);
        (isPlaced, age) = copy[^1] >= 0 ? (true, (int)copy[^1]) : (false, ~(int)copy[^1]);
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private void LoadRows(Workspace<TSolver> work)
    {
        (SparseMatrix rows, int width) = (Problem.ByRow, (int)work.Width);
        Room.For(ref rowScales, rows.Lines + DenseLayout.Alignment)[rows.Lines..].Fill(1);
        Problem.IntegerMask.AsSpan(0, Problem.Columns).CopyTo(Room.Cleared(ref integerMask, (int)work.Length));
        Room.For(ref blocks, width / TLanes.Count * (rows.Lines + 2));
        for (int column = 0; column < width; column += TLanes.Count)
            RowsOfVector(column, rows.Lines) = 0;
        ref double matrix = ref work.Problem.Matrix, lower = ref work.Problem.Lower.At(width), upper = ref work.Problem.Upper.At(width);

        // For the first column of each vector, one more than the last row that has a term in it.
        ref long lastRow = ref Unsafe.As<double, long>(ref work.Scratch.Sums);
        int count = 0;
        for (int row = 0, entry = 0; row < rows.Lines; row++)
        {
            double largest = 0;
            foreach (double value in rows.ValuesOf(row))
                largest = Branchless.Max(Math.Abs(value), largest);

            double scale = rowScales[row] = Sparse.Scaling.InverseOf(Sparse.Scaling.NearestPowerOfTwo(largest));
            (lower.At(row), upper.At(row)) = (scale * Problem.RowLower[row], scale * Problem.RowUpper[row]);
            for (int end = rows.Starts[row + 1]; entry < end; entry++)
            {
                int column = rows.Indexes.At(entry), first = column & -TLanes.Count;
                matrix.At((row * width) + column) = scale * rows.Values.At(entry);
                ref int listed = ref RowsOfVector(first, rows.Lines);
                int isNew = lastRow.At(first) == row + 1 ? 0 : 1;
                listed.At(listed + 1) = row;
                (listed, count, lastRow.At(first)) = (listed + isNew, count + isNew, row + 1);
            }
        }

        blockCount = count;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private ref int RowsOfVector(nint firstColumn, nint rows) => ref blocks.At((int)((nuint)firstColumn / (uint)TLanes.Count * (nuint)(rows + 2)));

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static double UnitOf(ReadOnlySpan<double> numbers) => Sparse.Scaling.NearestPowerOfTwo(CompilerServices.Perturbation.Largest(numbers));

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static void Transfer(ref double cells, ref double copy, nint count, bool isSaving)
    {
        ref double source = ref isSaving ? ref cells : ref copy, destination = ref isSaving ? ref copy : ref cells;
        for (nint index = 0; index < count; index += TLanes.Count < DenseLayout.Alignment ? 2 * TLanes.Count : TLanes.Count)
        {
            TLanes.Store(TLanes.Load(ref source, index), ref destination, index);
            if (TLanes.Count < DenseLayout.Alignment)
                TLanes.Store(TLanes.Load(ref source, index + TLanes.Count), ref destination, index + TLanes.Count);
        }
    }

    /// <summary>A tableau that is placed afresh at each solve needs none of its bounds back.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private void Transfer(ref double copy, bool isSaving)
    {
        Workspace<TSolver> work = Work;
        ref double variables = ref Unsafe.As<long, double>(ref work.Tableau.Variables);
        (nint length, nint entries) = (work.Length, DenseLayout.Aligned((int)(work.Rows * work.Width)));
        Transfer(ref work.Tableau.Entries, ref copy, entries, isSaving);
        Transfer(ref variables, ref copy.At(entries), IsPlacedAfresh(work) ? length : KeptVectors * length, isSaving);
        if (IsPlacedAfresh(work))
            Transfer(ref work.Tableau.Values, ref copy.At(entries + length), 2 * length, isSaving);
    }
}
