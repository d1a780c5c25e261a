using System.Runtime.CompilerServices;
using SimplexGen.CompilerServices;
using SimplexGen.Sparse;

namespace SimplexGen.Integer;

// Between the cells and the problem's own units. Each row, and the objective, is scaled by a power of two that brings its largest entry near 1.
internal sealed partial class TableauRelaxation<TLanes>
{
    /// <summary>The vectors from the variables to those that can fall, which with the entries are the whole state of the tableau.</summary>
    private const int KeptVectors = Slot.CanFall - Slot.Variables + 1;

    /// <summary>A matrix with more terms than its cells over this is multiplied as a whole.</summary>
    private const int CellsForEachTerm = 5;

    private double[] storage = [], rowScales = [], kept = [];
    private DenseState state;
    private double costUnit;
    private int keptCells;
    private bool isDense;

    private Workspace<AnySolver<TLanes>> Work
    {
        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        get => new(ref state.Find(storage, 0));
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public override void Load()
    {
        (IntegerProblem problem, DenseLayout layout) = (Problem, new DenseLayout(Problem.Rows, Problem.Columns, 0));
        state = default;
        ref double cells = ref state.Align(Room.Cleared(ref storage, layout.Size + DenseLayout.Alignment), 0);
        state.Prepare(ContractAttribute.Current, ref cells, layout.Rows, layout.Columns, 0, [], []);
        Workspace<AnySolver<TLanes>> work = Work;

        Span<double> scales = Room.For(ref rowScales, layout.Rows);
        for (int row = 0; row < scales.Length; row++)
        {
            ReadOnlySpan<int> columns = problem.ByRow.IndexesOf(row);
            ReadOnlySpan<double> entries = problem.ByRow.ValuesOf(row);
            double scale = scales[row] = Sparse.Scaling.InverseOf(UnitOf(entries));
            ref double cell = ref work.Problem.Row(row);
            for (int entry = 0; entry < columns.Length; entry++)
                cell.At(columns[entry]) = scale * entries[entry];
            (work.Problem.Lower.At(work.Width + row), work.Problem.Upper.At(work.Width + row)) = (scale * problem.RowLower[row], scale * problem.RowUpper[row]);
        }

        costUnit = UnitOf(problem.Cost.AsSpan(0, layout.Columns));
        for (int column = 0; column < layout.Columns; column++)
            work.Problem.Costs.At(column) = problem.Cost[column] * Sparse.Scaling.InverseOf(costUnit);
        Start<AnySolver<TLanes>, TLanes>.FromSlackBasis(work);
        (age, isPlaced, isDense) = (0, false, (long)problem.ByRow.Count * CellsForEachTerm > (long)layout.Rows * layout.Width);
        keptCells = (KeptVectors * layout.Length) + (layout.Rows * layout.Width) + 1;
        Slots.Begin((long)keptCells * sizeof(double));
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public override Snapshot Keep()
    {
        Snapshot snapshot = Slots.Take();
        Span<double> copy = SnapshotSlots.PartOf(ref kept, snapshot, keptCells), vectors = Vectors();
        vectors.CopyTo(copy);
        Work.Tableau.Entries.Take(copy.Length - vectors.Length - 1).CopyTo(copy[vectors.Length..]);
        copy[^1] = isPlaced ? age : ~age;
        return snapshot;
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public override void Restore(Snapshot snapshot)
    {
        if (!Slots.Holds(snapshot))
            return;

        Span<double> copy = SnapshotSlots.PartOf(ref kept, snapshot, keptCells), vectors = Vectors();
        copy[..vectors.Length].CopyTo(vectors);
        copy[vectors.Length..^1].CopyTo(Work.Tableau.Entries.Take(copy.Length - vectors.Length - 1));
        (isPlaced, age) = copy[^1] >= 0 ? (true, (int)copy[^1]) : (false, ~(int)copy[^1]);
    }

    /// <summary>The matrix is as it was loaded, and scaling rounds nothing, so this is as good a check as one on the problem's own rows.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public override void AddRows(ReadOnlySpan<double> multipliers, double[] sums, double[] sizes)
    {
        if (!isDense)
        {
            base.AddRows(multipliers, sums, sizes);
            return;
        }

        Workspace<AnySolver<TLanes>> work = Work;
        ref double scaled = ref work.Scratch.Column;
        for (int row = 0; row < multipliers.Length; row++)
            scaled.At(row) = multipliers[row] * Sparse.Scaling.InverseOf(rowScales.At(row));
        Products<AnySolver<TLanes>, TLanes>.ColumnSums(work, ref work.Problem.Matrix, ref scaled, ref sums[0], ref sizes[0]);
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    protected override void Read(Span<double> point)
    {
        Workspace<AnySolver<TLanes>> work = Work;
        Tableau<AnySolver<TLanes>> tableau = work.Tableau;
        ref double values = ref point[..(int)(work.Width + work.Rows)][0];
        for (nint column = 0, columns = work.Columns; column < columns; column++)
            values.At((nint)tableau.Variables.At(column)) = tableau.Values.At(column);
        for (nint row = 0, rows = work.Rows; row < rows; row++)
            values.At((nint)tableau.BasicVariables.At(row)) = Branchless.Min(Branchless.Max(tableau.BasicValues.At(row), tableau.BasicLower.At(row)), tableau.BasicUpper.At(row));
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    protected override void ReadPrices(Span<double> multipliers, bool isInfeasible)
    {
        Workspace<AnySolver<TLanes>> work = Work;
        Tableau<AnySolver<TLanes>> tableau = work.Tableau;
        ref double duals = ref work.Solution.Duals, source = ref isInfeasible ? ref tableau.Row(search.Witness) : ref tableau.ReducedCosts;
        for (nint row = 0, rows = work.Rows; row < rows; row++)
            duals.At((nint)tableau.BasicVariables.At(row)) = isInfeasible && row == search.Witness ? -1 : 0;
        for (nint column = 0, columns = work.Columns; column < columns; column++)
            duals.At((nint)tableau.Variables.At(column)) = source.At(column);

        double unit = !isInfeasible ? costUnit : tableau.BasicValues.At(search.Witness) < tableau.BasicLower.At(search.Witness) ? -1 : 1;
        ref double prices = ref work.Solution.Prices;
        for (int row = 0; row < multipliers.Length; row++)
            multipliers[row] = unit * rowScales.At(row) * prices.At(row);
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static double UnitOf(ReadOnlySpan<double> numbers) => Sparse.Scaling.NearestPowerOfTwo(CompilerServices.Perturbation.Largest(numbers));

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private Span<double> Vectors() => Unsafe.As<long, double>(ref Work.Tableau.Variables).Take(KeptVectors * Work.Length);
}
