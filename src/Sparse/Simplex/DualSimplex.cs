using System.Runtime.CompilerServices;
using SimplexGen.CompilerServices;

namespace SimplexGen.Sparse;

/// <summary>The dual simplex method with steepest-edge pricing. It shifts any cost that would break dual feasibility.</summary>
internal sealed class DualSimplex(Basis basis, PivotLines lines, Effort effort)
{
    /// <summary>The part of the tolerance that a ratio test may spend. What it spends shifts costs, which the primal method must undo at the end.</summary>
    private const double RatioTestShare = 0.01;

    private const double LeastWeight = 1e-4;

    /// <summary>Fresh factors may overturn an optimum by rounding alone, again and again. After so many times it counts as stuck.</summary>
    private const int MostOverturned = 20;

    private readonly BoundFlippingRatioTest ratioTest = new(basis, lines);
    private readonly RowPricing pricing = new(basis);
    private readonly WorkVector flipped = new(), products = new();
    private Perturbation perturbation;
    private double tolerance;

    /// <summary>How far the objective may still rise.</summary>
    private double headroom;

    /// <summary>When infeasible, the row that no variable can mend.</summary>
    public int Witness { get; private set; }

    /// <summary>Whether it takes such a row on any factors, for a caller that checks it and would rather not wait for fresh ones.</summary>
    public bool IsHasty { get; set; }

    public void Reset()
    {
        ratioTest.Reset();
        flipped.Reset(basis.Rows);
        products.Reset(basis.Rows);
        perturbation = default;
    }

    /// <param name="tolerance">How far values and reduced costs may be off.</param>
    /// <param name="hasValues">Whether the values are up to date, as the reduced costs must be.</param>
    /// <param name="mostSteps">The steps after which it counts as stuck, if fewer than usual.</param>
    /// <param name="cutoff">The objective's value at which it stops.</param>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public Ending Run(double tolerance, bool hasValues, int? mostSteps = null, double cutoff = double.PositiveInfinity)
    {
        this.tolerance = tolerance;
        (bool hasSetAside, int overturned) = (false, 0);
        if (perturbation.MakeDualFeasible(basis, tolerance) || !hasValues)
            basis.ComputeValues();
        pricing.MeasureAll(tolerance);
        headroom = double.IsFinite(cutoff) ? cutoff - basis.Objective() : cutoff;
        for (long left = mostSteps ?? Stalling.MostSparseSteps(basis.Size); left > 0; left--)
        {
            effort.Cancellation.ThrowIfCancellationRequested();
            if (headroom < 0)
                return Ending.CutOff;

            int updates = basis.Factors.Updates, row = ChooseRow();
            if (row < 0 && updates <= basis.TrustedUpdates)
                return hasSetAside ? Ending.Stuck : Ending.Optimal;
            if (row < 0 && overturned++ == MostOverturned)
                return Ending.Stuck;

            int place = row < 0 ? -1 : ChooseEntering(row, updates);
            if (place < 0 && (updates == 0 || (row >= 0 && IsHasty)))
            {
                Witness = row;
                return Ending.Infeasible;
            }

            if (place >= 0 && effort.IsSpent)
                return Ending.PivotLimit;
            bool hasPivoted = place >= 0 && TryPivot(row, place);
            if (!hasPivoted && updates == 0)
            {
                pricing.SetAside(row);
                hasSetAside = true;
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
        pricing.MeasureAll(tolerance);
    }

    /// <summary>The row with the steepest edge, whose inverse row is then in hand.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private int ChooseRow()
    {
        while (pricing.Steepest() is >= 0 and int row)
        {
            lines.FindInverseRow(row);
            double believed = basis.Weights[row];
            basis.Weights[row] = Math.Max(lines.InverseRow.SquaredLength(), LeastWeight);
            pricing.Touch(row);
            if (!(believed < 0.25 * basis.Weights[row]))
                return row;
        }

        return -1;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private int ChooseEntering(int row, int updates)
    {
        lines.FindRow();
        return ratioTest.Choose(basis.Excess(row), updates < 10 ? Tolerances.Pivot : Tolerances.PivotOnWornFactors, tolerance * RatioTestShare);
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
        headroom -= Math.Abs(basis.Excess(row) * basis.Reduced[entering] / inRow);
        lines.MovePrices(row, basis.Reduced[entering] / inRow);
        UpdateWeights(row, pivot);
        ApplyFlips();

        double step = (basis.BasicValues[row] - (isAbove ? basis.BasicUpper[row] : basis.BasicLower[row])) / pivot;
        MoveValues(lines.Column, step);
        basis.Exchange(row, entering, pivot, basis.Values[entering] + step, isAbove ? BasisStatus.AtUpper : BasisStatus.AtLower);
        pricing.Measure(row);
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
            double weight = weights.At(other) + (column.At(other) * ((own * column.At(other)) + (cross * crossed.At(other))));
            weights.At(other) = Branchless.Max(weight, LeastWeight);
        }

        weights[row] = Math.Max(own, LeastWeight);
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void ApplyFlips()
    {
        if (ratioTest.Flips.IsEmpty)
            return;

        flipped.Clear();
        foreach (BoundFlippingRatioTest.Candidate candidate in ratioTest.Flips)
        {
            double before = basis.Values[candidate.Variable];
            basis.Flip(candidate.Variable);
            headroom -= basis.Reduced[candidate.Variable] * (basis.Values[candidate.Variable] - before);
            flipped.Add(basis.Problem.ByColumn, candidate.Variable, basis.Values[candidate.Variable] - before);
        }

        basis.Factors.Solve(flipped);
        MoveValues(flipped, 1);
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void MoveValues(WorkVector column, double step)
    {
        (double[] values, double[] entries, RowPricing rows) = (basis.BasicValues, column.Values, pricing);
        foreach (int row in column.Listed)
        {
            values.At(row) -= step * entries.At(row);
            rows.Measure(row);
        }
    }
}
