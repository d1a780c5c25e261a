using System.Numerics;
using System.Runtime.CompilerServices;

namespace SimplexGen.Sparse;

/// <summary>The dual simplex method with steepest-edge pricing. It shifts any cost that would break dual feasibility.</summary>
internal sealed class DualSimplex(Basis basis, PivotLines lines, Effort effort)
{
    private const double LeastWeight = 1e-4;

    private readonly BoundFlippingRatioTest ratioTest = new(basis, lines);
    private readonly WorkVector flipped = new(basis.Problem.Rows);
    private readonly WorkVector products = new(basis.Problem.Rows);
    private readonly double[] squaredExcess = new double[basis.Problem.Rows];
    private readonly Perturbation perturbation = new();
    private double tolerance;

    /// <summary>When infeasible, the row that no variable can mend.</summary>
    public int Witness { get; private set; }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public Ending Run(double tolerance)
    {
        this.tolerance = tolerance;
        bool hasSetAside = false;
        Rebuild();
        for (long left = Stalling.MostSparseSteps(basis.Problem.Size); left > 0; left--)
        {
            effort.Cancellation.ThrowIfCancellationRequested();
            int updates = basis.Factors.Updates, row = ChooseRow();
            if (row < 0 && updates == 0)
                return hasSetAside ? Ending.Stuck : Ending.Optimal;

            int place = row < 0 ? -1 : ChooseEntering(row, updates);
            if (place < 0 && updates == 0)
            {
                Witness = row;
                return Ending.Infeasible;
            }

            if (place >= 0 && effort.IsSpent)
                return Ending.PivotLimit;
            bool hasPivoted = place >= 0 && TryPivot(row, place);
            if (!hasPivoted && updates == 0)
            {
                (squaredExcess[row], hasSetAside) = (0, true);
            }
            else if (!hasPivoted || basis.Factors.IsWorn)
            {
                Rebuild();
                hasSetAside = false;
            }
        }

        return Ending.Stuck;
    }

    private void Rebuild()
    {
        if (basis.Factors.Updates > 0)
            basis.Refactor();
        basis.ComputeReducedCosts();
        perturbation.MakeDualFeasible(basis, tolerance);
        basis.ComputeValues();
        for (int row = 0; row < squaredExcess.Length; row++)
            Measure(row);
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private void Measure(int row)
    {
        double value = basis.BasicValues[row], below = basis.BasicLower[row] - value, above = value - basis.BasicUpper[row], excess = below > above ? below : above;
        squaredExcess[row] = excess > tolerance ? excess * excess : 0;
    }

    /// <summary>The row with the steepest edge, whose inverse row is then in hand.</summary>
    private int ChooseRow()
    {
        while (Steepest() is >= 0 and int row)
        {
            lines.FindInverseRow(row);
            double believed = basis.Weights[row];
            basis.Weights[row] = Math.Max(lines.InverseRow.SquaredLength(), LeastWeight);
            if (!(believed < 0.25 * basis.Weights[row]))
                return row;
        }

        return -1;
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private int Steepest()
    {
        (double[] squares, double[] weights, double merit, int best) = (squaredExcess, basis.Weights, 0, -1);
        for (int start = 0; start < squares.Length; start += Vector<double>.Count)
        {
            int end = Math.Min(start + Vector<double>.Count, squares.Length);
            if (end - start == Vector<double>.Count && !Vector.GreaterThanAny(new Vector<double>(squares, start), merit * new Vector<double>(weights, start)))
                continue;

            for (int row = start; row < end; row++)
            {
                if (squares[row] > merit * weights[row])
                    (merit, best) = (squares[row] / weights[row], row);
            }
        }

        return best;
    }

    private int ChooseEntering(int row, int updates)
    {
        lines.FindRow();
        return ratioTest.Choose(basis.Excess(row), updates < 10 ? Tolerances.Pivot : Tolerances.PivotOnWornFactors, tolerance);
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private bool TryPivot(int row, int place)
    {
        (int entering, double inRow) = (lines.RowVariables[place], lines.RowEntries[place]);
        lines.FindColumn(entering);
        double pivot = lines.Column.Values[row];
        if (!PivotLines.Agree(inRow, pivot))
        {
            if (basis.Factors.Updates < 10)
                basis.Factors.PivotMoreStrictly();
            return false;
        }

        // The ratio test allows a reduced cost that is a little wrong, which must not take the prices backward.
        bool isAbove = basis.Excess(row) > 0;
        if (basis.Reduced[entering] / inRow * (isAbove ? 1 : -1) < 0)
            (basis.Cost[entering], basis.Reduced[entering]) = (basis.Cost[entering] - basis.Reduced[entering], 0);
        lines.MovePrices(row, basis.Reduced[entering] / inRow);
        UpdateWeights(row, pivot);
        ApplyFlips();

        double step = (basis.BasicValues[row] - (isAbove ? basis.BasicUpper[row] : basis.BasicLower[row])) / pivot;
        MoveValues(lines.Column, step);
        basis.Exchange(row, entering, pivot, basis.Values[entering] + step, isAbove ? BasisStatus.AtUpper : BasisStatus.AtLower);
        Measure(row);
        effort.Count();
        return true;
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void UpdateWeights(int row, double pivot)
    {
        products.CopyFrom(lines.InverseRow);
        basis.Factors.Solve(products);
        (double[] weights, double[] column, double[] crossed) = (basis.Weights, lines.Column.Values, products.Values);
        double own = weights[row] / (pivot * pivot), cross = -2 / pivot;
        foreach (int other in lines.Column.Listed)
        {
            double weight = weights[other] + (column[other] * ((own * column[other]) + (cross * crossed[other])));
            weights[other] = weight > LeastWeight ? weight : LeastWeight;
        }

        weights[row] = Math.Max(own, LeastWeight);
    }

    private void ApplyFlips()
    {
        if (ratioTest.Flips.IsEmpty)
            return;

        flipped.Clear();
        foreach (BoundFlippingRatioTest.Candidate candidate in ratioTest.Flips)
        {
            double before = basis.Values[candidate.Variable];
            basis.Flip(candidate.Variable);
            flipped.Add(basis.Problem.ByColumn, candidate.Variable, basis.Values[candidate.Variable] - before);
        }

        basis.Factors.Solve(flipped);
        MoveValues(flipped, 1);
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void MoveValues(WorkVector column, double step)
    {
        foreach (int row in column.Listed)
        {
            basis.BasicValues[row] -= step * column.Values[row];
            Measure(row);
        }
    }
}
