using System.Runtime.CompilerServices;
using SimplexGen.CompilerServices;
using SimplexGen.Sparse;

namespace SimplexGen.Integer;

// What a node reads off the tableau: its values, its fractions, and the prices that bound it.
internal sealed partial class TableauRelaxation<TSolver, TLanes>
{
    /// <summary>Up to this, the matrix is multiplied as a whole, with its sums in registers.</summary>
    private const int MostVectorsForEachBlock = 2;

    /// <summary>The matrix is as it was loaded, and scaling rounds nothing, so this is as good a check as one on the problem's own rows.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public override void AddRows(double[] multipliers, double[] sums, double[]? sizes)
    {
        Workspace<TSolver> work = Work;
        ref double scaled = ref work.Scratch.Column, matrix = ref work.Problem.Matrix, totals = ref sums.At(0);
        for (nint row = 0, rows = work.Rows; row < rows; row += TLanes.Count)
            TLanes.Store(TLanes.Load(ref multipliers.At(0), row) * (TLanes.Of(1) / TLanes.Load(ref rowScales.At(0), row)), ref scaled, row);
        if (sizes is null && MostVectorsForEachBlock * blockCount * TLanes.Count >= work.Rows * work.Columns)
        {
            Products<TSolver, TLanes>.AddRows(work, ref matrix, ref scaled, ref totals);
            return;
        }

        for (nint column = 0, columns = work.Columns, width = work.Width; column < columns; column += TLanes.Count)
        {
            TLanes total = TLanes.Zero, size = TLanes.Zero;
            ref int listed = ref RowsOfVector(column, work.Rows);
            for (nint index = 1; index <= listed; index++)
            {
                TLanes term = TLanes.Of(scaled.At(listed.At(index))) * TLanes.Load(ref matrix, (listed.At(index) * width) + column);
                (total, size) = (total + term, size + TLanes.Abs(term));
            }

            TLanes.Store(total, ref totals, column);
            if (sizes is not null)
                TLanes.Store(size, ref sizes.At(0), column);
        }
    }

    /// <summary>Only a basic variable can lie between whole numbers.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public override int ListCandidates(Span<Candidate> room)
    {
        Workspace<TSolver> work = Work;
        ref double values = ref work.Tableau.BasicValues;
        ref long variables = ref work.Tableau.BasicVariables;
        int count = 0;
        for (nint first = 0, rows = work.Rows; first < rows; first += TLanes.Count)
        {
            TLanes value = TLanes.Load(ref values, first), fraction = value - TLanes.Floor(value);
            TLanes isFractional = TLanes.Less(TLanes.Of(Tolerances.Integrality), TLanes.Min(fraction, TLanes.Of(1) - fraction)) & TLanes.Gather(ref integerMask.At(0), ref variables.At(first));
            for (uint left = TLanes.Bits(isFractional); left != 0; left &= left - 1)
            {
                nint row = first + (nint)uint.TrailingZeroCount(left);
                ref Candidate candidate = ref room[count++];
                (candidate.Column, candidate.Value, candidate.Row) = ((int)variables.At(row), values.At(row), (int)row);
            }
        }

        return count;
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    protected override void ReadActivities(double[] point, Span<double> activities)
    {
        ReadOnlySpan<double> scaled = point.AsSpan((int)Work.Width, activities.Length);
        for (int row = 0; row < activities.Length; row++)
            activities[row] = scaled[row] * Sparse.Scaling.InverseOf(rowScales[row]);
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    protected override void Read(Span<double> point)
    {
        Workspace<TSolver> work = Work;
        Tableau<TSolver> tableau = work.Tableau;
        ref double values = ref point[..(int)(work.Width + work.Rows)][0];
        for (nint column = 0, columns = work.Columns; column < columns; column++)
            values.At((nint)tableau.Variables.At(column)) = tableau.Values.At(column);
        for (nint row = 0, rows = work.Rows; row < rows; row++)
            values.At((nint)tableau.BasicVariables.At(row)) = Branchless.Min(Branchless.Max(tableau.BasicValues.At(row), tableau.BasicLower.At(row)), tableau.BasicUpper.At(row));
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public override void ReadPrices(double[] multipliers, bool isInfeasible)
    {
        Workspace<TSolver> work = Work;
        Tableau<TSolver> tableau = work.Tableau;
        ref double duals = ref work.Solution.Duals, prices = ref work.Solution.Prices, reduced = ref tableau.ReducedCosts, source = ref work.Scratch.Sums;
        nint rows = work.Rows, columns = work.Columns;
        for (nint row = 0; row < rows; row += TLanes.Count)
            TLanes.Store(TLanes.Zero, ref prices, row);

        // Either kind of price is a share of the reduced costs, less a multiple of one row.
        (int leaving, double dual) = isInfeasible ? (search.Witness, tableau.BasicValues.At(search.Witness) < tableau.BasicLower.At(search.Witness) ? 1 : -1) : foreseen;
        if (leaving >= 0)
        {
            ref double entries = ref tableau.Row(leaving);
            for (nint column = 0; column < columns; column += TLanes.Count)
                TLanes.Store(TLanes.MultiplyAdd(TLanes.Of(-dual), TLanes.Load(ref entries, column), TLanes.Load(ref reduced, column) & TLanes.OfBits(isInfeasible ? 0 : -1)), ref source, column);
            duals.At((nint)tableau.BasicVariables.At(leaving)) = dual;
            reduced = ref source;
        }

        ref long variables = ref tableau.Variables;
        for (nint column = 0; column < columns; column += 4)
        {
            ref long places = ref variables.At(column);
            ref double numbers = ref reduced.At(column);
            (duals.At((nint)places), duals.At((nint)places.At(1)), duals.At((nint)places.At(2)), duals.At((nint)places.At(3))) = (numbers, numbers.At(1), numbers.At(2), numbers.At(3));
        }
        TLanes unit = TLanes.Of(isInfeasible ? 1 : costUnit);
        for (nint row = 0; row < rows; row += TLanes.Count)
            TLanes.Store(unit * TLanes.Load(ref rowScales.At(0), row) * TLanes.Gather(ref prices.At(row), 1), ref multipliers.At(0), row);
    }
}
