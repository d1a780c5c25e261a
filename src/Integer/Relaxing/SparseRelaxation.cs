using System.Runtime.CompilerServices;
using SimplexGen.CompilerServices;
using SimplexGen.Sparse;

namespace SimplexGen.Integer;

/// <summary>A relaxation on the sparse engine, whose rows can come and go.</summary>
internal sealed class SparseRelaxation(IntegerProblem problem, Domain domain, Effort effort) : Relaxation(problem, domain)
{
    private const double Tolerance = Tolerances.Pivot;

    /// <summary>A node that has taken this many plain pivots, and one more for each row, is perturbed.</summary>
    private const int FewSteps = 200;

    private readonly LoadedProblem loaded = new();
    private readonly Sparse.Scaling scaling = new();
    private readonly Sparse.Search search = new(effort);
    private readonly WorkVector inverseRow = new();
    private BasisStatus[] start = [];
    private byte[] keptStatuses = [];
    private (int Variable, float Weight)[] keptRows = [];

    /// <summary>The bounds that the engine has, in the problem's own units.</summary>
    private double[] lower = [], upper = [];

    private bool isFar, hasValues, hasReducedCosts;

    /// <summary>The snapshot that the basis is still the same as.</summary>
    private Snapshot current;

    private Basis Basis => search.Basis;

    public override void Load() => Load([]);

    public bool IsSlack(int row) => Basis.Statuses[Problem.Columns + row] == BasisStatus.Basic;

    /// <summary>Takes the problem after some slack rows have left it and others have joined it, and keeps the basis.</summary>
    /// <param name="isKept">For each row that it had.</param>
    public void Reload(ReadOnlySpan<bool> isKept)
    {
        Span<BasisStatus> statuses = Room.For(ref start, Problem.Columns + Problem.Rows);
        statuses.MakeBasic();
        for (int variable = 0, place = 0; variable < Basis.Size; variable++)
        {
            if (variable < Problem.Columns || isKept[variable - Problem.Columns])
                statuses[place++] = Basis.Statuses[variable];
        }

        Load(statuses);
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public override Ending Solve(double cutoff, int mostPivots = int.MaxValue)
    {
        if (isFar)
            return SolveAfresh();

        FollowBounds();
        if (!hasReducedCosts)
            Basis.RestoreCosts();
        (Basis.TrustedUpdates, search.Dual.IsHasty, Basis.IsPrecise) = (int.MaxValue, true, false);
        int steps = Math.Min(mostPivots, FewSteps + Basis.Rows);
        Ending ending = search.Dual.Run(Tolerance, hasValues, steps, (cutoff - Problem.Offset) / scaling.CostUnit);
        (hasValues, hasReducedCosts, current) = (true, ending != Ending.Infeasible, default);
        Objective = Problem.Offset + (scaling.CostUnit * Basis.Objective());
        return ending == Ending.Stuck && steps < mostPivots ? SolveAfresh() : ending;
    }

    public override Ending SolveAfresh()
    {
        FollowBounds();
        search.Resume(hasNewMatrix: false);
        search.Distrust();
        search.Dual.IsHasty = false;
        Ending ending = search.Run(Tolerances.RoughSearch, isFar);
        if (ending == Ending.Optimal)
        {
            search.Refine();
            ending = search.Run(Tolerances.TieBreak, isFar: false);
        }

        Basis.RestoreBounds();
        (isFar, hasValues, hasReducedCosts, current) = (false, ending == Ending.Optimal, ending == Ending.Optimal, default);
        Objective = Problem.Offset + (scaling.CostUnit * Basis.Objective());
        return ending;
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public override Snapshot Keep()
    {
        current = Slots.Take();
        Span<byte> statuses = SnapshotSlots.PartOf(ref keptStatuses, current, Basis.Size);
        Span<(int, float)> rows = SnapshotSlots.PartOf(ref keptRows, current, Basis.Rows);
        for (int variable = 0; variable < statuses.Length; variable++)
            statuses[variable] = (byte)Basis.Statuses.At(variable);
        for (int row = 0; row < rows.Length; row++)
            rows[row] = (Basis.Basic.At(row), (float)Math.Min(Basis.Weights.At(row), float.MaxValue));
        return current;
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public override void Restore(Snapshot snapshot)
    {
        if (snapshot == current || !Slots.Holds(snapshot))
            return;

        Basis basis = Basis;
        Span<byte> statuses = SnapshotSlots.PartOf(ref keptStatuses, snapshot, basis.Size);
        Span<(int, float)> rows = SnapshotSlots.PartOf(ref keptRows, snapshot, basis.Rows);
        for (int variable = 0; variable < statuses.Length; variable++)
        {
            if ((BasisStatus)statuses[variable] is not BasisStatus.Basic and var status && status != basis.Statuses.At(variable))
                basis.Rest(variable, status);
        }

        for (int row = 0; row < rows.Length; row++)
            (basis.Basic[row], basis.Weights[row]) = rows[row];
        basis.Refactor();
        (current, hasValues, hasReducedCosts) = (snapshot, false, false);
    }

    /// <summary>The position of each basic column is its row of the tableau.</summary>
    public ReadOnlySpan<int> BasicVariables => Basis.Basic.AsSpan(0, Basis.Rows);

    /// <summary>The multipliers of the rows that add up to one row of the tableau. The next call overwrites them.</summary>
    public WorkVector MultipliersOf(int position)
    {
        inverseRow.Clear();
        inverseRow.Add(position, 1);
        Basis.Factors.SolveTransposed(inverseRow);
        double unit = scaling.UnitOf(Basis.Basic[position]);
        foreach (int row in inverseRow.Listed)
            inverseRow.Values[row] *= unit / scaling.UnitOf(Problem.Columns + row);
        return inverseRow;
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    protected override void Read(Span<double> point)
    {
        (Basis basis, int columns) = (Basis, Problem.Columns);
        for (int column = 0; column < columns; column++)
            point[column] = basis.Values.At(column) * scaling.UnitOf(column);
        for (int row = 0, rows = basis.Rows; row < rows; row++)
        {
            if (basis.Basic.At(row) is var column && column < columns)
                point[column] = Branchless.Min(Branchless.Max(basis.BasicValues.At(row), basis.BasicLower.At(row)), basis.BasicUpper.At(row)) * scaling.UnitOf(column);
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public override void AddRows(double[] multipliers, double[] sums, double[]? sizes)
    {
        (int[] starts, int[] indexes, double[] entries) = (Problem.ByRow.Starts, Problem.ByRow.Indexes, Problem.ByRow.Values);
        for (int row = 0, rows = Problem.Rows; row < rows; row++)
        {
            double multiplier = multipliers[row];
            for (int entry = starts.At(row), end = multiplier == 0 ? 0 : starts.At(row + 1); entry < end; entry++)
            {
                double term = multiplier * entries.At(entry);
                sums.At(indexes.At(entry)) += term;
                if (sizes is not null)
                    sizes.At(indexes.At(entry)) += Math.Abs(term);
            }
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public override void ReadPrices(double[] multipliers, bool isInfeasible)
    {
        Span<double> prices = multipliers.AsSpan(0, Problem.Rows);
        prices.Clear();
        if (isInfeasible)
        {
            (WorkVector proof, double sign) = (MultipliersOf(search.Dual.Witness), Math.CopySign(1, Basis.Excess(search.Dual.Witness)));
            foreach (int row in proof.Listed)
                prices[row] = sign * proof.Values[row];
            return;
        }

        Basis.FindPrices(scaling.Scaled.Cost, Basis.Prices);
        for (int row = 0; row < prices.Length; row++)
            prices[row] = Basis.Prices[row] * scaling.CostUnit * Sparse.Scaling.InverseOf(scaling.UnitOf(Problem.Columns + row));
    }

    private void Load(ReadOnlySpan<BasisStatus> statuses)
    {
        Problem.CopyTo(loaded, Problem.Rows, Domain.Lower, Domain.Upper);
        (lower, upper) = (loaded.Lower, loaded.Upper);
        scaling.LoadMatrix(loaded, keepsUnits: false);
        scaling.LoadCostsAndBounds(loaded);
        search.Reset(scaling.Scaled, statuses);
        inverseRow.Reset(Problem.Rows);
        Slots.Begin(Basis.Size + (8L * Basis.Rows));
        (isFar, hasValues, hasReducedCosts, current) = (statuses.IsEmpty, false, false, default);
    }

    /// <summary>Pivots don't keep up the reduced cost of a fixed variable, so one that is set free needs them all worked out again.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void FollowBounds()
    {
        (Basis basis, SparseProblem scaled, double[] wantedLower, double[] wantedUpper) = (Basis, scaling.Scaled, Domain.Lower, Domain.Upper);
        foreach (int column in Problem.Integers)
        {
            if (wantedLower.At(column) == lower.At(column) && wantedUpper.At(column) == upper.At(column))
                continue;

            hasReducedCosts &= lower[column] < upper[column];
            (double before, double scale) = (basis.Values[column], Sparse.Scaling.InverseOf(scaling.UnitOf(column)));
            (lower[column], upper[column]) = (wantedLower[column], wantedUpper[column]);
            basis.SetBounds(column, scaled.Lower[column] = scale * lower[column], scaled.Upper[column] = scale * upper[column]);
            hasValues &= basis.Values[column] == before;
        }

        basis.CopyBasicBounds();
    }
}
