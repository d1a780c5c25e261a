using System.Runtime.CompilerServices;
using SimplexGen.CompilerServices;

namespace SimplexGen.Sparse;

/// <summary>The primal simplex method with Devex pricing and Harris's ratio test. It shifts any bound that would break feasibility.</summary>
internal sealed class PrimalSimplex(Basis basis, PivotLines lines, Effort effort)
{
    private const int StallLength = 50;
    private const double HeaviestWeight = 1e6;

    private double[] weights = [];
    private Perturbation perturbation;
    private double tolerance;
    private int stalled;

    /// <summary>When unbounded, the variable that nothing stops, and the way that it moves.</summary>
    public (int Variable, double Direction) Witness { get; private set; }

    public void Reset()
    {
        Room.For(ref weights, basis.Size);
        perturbation = default;
    }

    /// <summary>The values and the reduced costs must be up to date, and the basis feasible.</summary>
    public Ending Run(double tolerance, int? mostSteps = null)
    {
        (this.tolerance, stalled) = (tolerance, 0);
        bool hasSetAside = false;
        weights.AsSpan(0, basis.Size).Fill(1);
        for (long left = mostSteps ?? Stalling.MostSparseSteps(basis.Size); left > 0; left--)
        {
            effort.Cancellation.ThrowIfCancellationRequested();
            int updates = basis.Factors.Updates, entering = ChooseEntering();
            Ending? ending = entering >= 0 ? Step(entering) : hasSetAside ? Ending.Stuck : Ending.Optimal;
            if (ending == Ending.Stuck && entering >= 0 && updates == 0)
            {
                (basis.Reduced[entering], hasSetAside) = (0, true);
            }
            else if (ending is { } end && (updates <= (end == Ending.Optimal ? basis.TrustedUpdates : 0) || end == Ending.PivotLimit))
            {
                return end;
            }
            else if (ending is not null || basis.Factors.IsWorn)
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
        basis.ComputeValues();
        basis.ComputeReducedCosts();
        for (int row = 0; row < basis.Rows; row++)
            perturbation.Admit(basis, row, tolerance);
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private int ChooseEntering()
    {
        (double merit, int best) = (0, -1);
        foreach (int variable in basis.ListAttractive(tolerance))
        {
            double attraction = basis.Attraction(variable);
            if (attraction * attraction > merit * weights[variable])
                (merit, best) = (attraction * attraction / weights[variable], variable);
        }

        return best;
    }

    /// <summary>Null if the step was taken.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private Ending? Step(int entering)
    {
        double direction = basis.Reduced[entering] < 0 ? 1 : -1, range = basis.Upper[entering] - basis.Lower[entering];
        lines.FindColumn(entering);
        (int row, double length) = ChooseLeaving(direction);
        if (row < 0 && double.IsInfinity(range))
        {
            Witness = (entering, direction);
            return Ending.Unbounded;
        }

        if (effort.IsSpent)
            return Ending.PivotLimit;
        if (range <= length)
        {
            MoveValues(direction * range);
            basis.Flip(entering);
        }
        else if (row < 0 || !TryPivot(row, entering, direction, length))
        {
            return Ending.Stuck;
        }

        effort.Count();
        stalled = length > tolerance ? 0 : stalled + 1;
        if (stalled % StallLength == StallLength - 1)
            perturbation.WidenBounds(basis, 100 * tolerance);
        return null;
    }

    /// <summary>The largest pivot among the rows that block within the step that the tolerance allows.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private (int Row, double Length) ChooseLeaving(double direction)
    {
        double leastPivot = basis.Factors.Updates < 10 ? Tolerances.Pivot : Tolerances.PivotOnWornFactors, longest = double.PositiveInfinity, largest = leastPivot;
        double[] column = lines.Column.Values;
        double RoomOf(int row) => direction * column[row] > 0 ? basis.BasicValues[row] - basis.BasicLower[row] : basis.BasicUpper[row] - basis.BasicValues[row];
        foreach (int row in lines.Column.Listed)
        {
            if (Math.Abs(column[row]) > leastPivot)
                longest = Math.Min(longest, Math.Max(RoomOf(row) + tolerance, 0) / Math.Abs(column[row]));
        }

        (int Row, double Length) best = (-1, double.PositiveInfinity);
        foreach (int row in double.IsFinite(longest) ? lines.Column.Listed : [])
        {
            if (Math.Abs(column[row]) > largest && RoomOf(row) / Math.Abs(column[row]) <= longest)
                (best, largest) = ((row, RoomOf(row) / Math.Abs(column[row])), Math.Abs(column[row]));
        }

        return best;
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private bool TryPivot(int row, int entering, double direction, double length)
    {
        double pivot = lines.Column.Values[row];
        lines.FindInverseRow(row);
        if (!PivotLines.Agree(basis.Problem.ByColumn.Dot(entering, lines.InverseRow.Values), pivot))
            return false;

        // A variable that is a little past its bound takes the bound with it, so that no step goes backward.
        (int leaving, bool falls) = (basis.Basic[row], direction * pivot > 0);
        if (length < 0)
            ((falls ? basis.Lower : basis.Upper)[leaving], length) = (basis.BasicValues[row], 0);
        lines.FindRow();
        lines.MovePrices(row, basis.Reduced[entering] / pivot);
        UpdateWeights(entering, leaving, pivot);
        MoveValues(direction * length);
        basis.Exchange(row, entering, pivot, basis.Values[entering] + (direction * length), falls ? BasisStatus.AtLower : BasisStatus.AtUpper);
        return true;
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void UpdateWeights(int entering, int leaving, double pivot)
    {
        double own = weights[entering] / (pivot * pivot);
        ReadOnlySpan<int> variables = lines.RowVariables;
        ReadOnlySpan<double> entries = lines.RowEntries;
        for (int place = 0; place < variables.Length; place++)
            weights[variables[place]] = Math.Max(weights[variables[place]], own * entries[place] * entries[place]);
        weights[leaving] = Math.Max(own, 1);
        if (own > HeaviestWeight)
            weights.AsSpan(0, basis.Size).Fill(1);
    }

    private void MoveValues(double step)
    {
        foreach (int row in lines.Column.Listed)
            basis.BasicValues[row] -= step * lines.Column.Values[row];
    }
}
