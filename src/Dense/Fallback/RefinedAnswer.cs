using System.Runtime.CompilerServices;

namespace SimplexGen.CompilerServices;

/// <summary>Reads an answer or a proof off a refined tableau into the solution, and checks it against the problem.</summary>
internal readonly ref struct RefinedAnswer<TLanes>
    where TLanes : unmanaged, ILanes<TLanes>
{
    /// <summary>Limits are eased by this many times what just closes a gap, so that rounding doesn't open it again.</summary>
    private const double EasingMargin = 4;

    private readonly Workspace<AnySolver<TLanes>> work;
    private readonly WorkingBounds bounds;
    private readonly ScaledTableau<TLanes> tableau;

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public RefinedAnswer(Workspace<AnySolver<TLanes>> work, WorkingBounds bounds, ScaledTableau<TLanes> tableau)
    {
        this.work = work;
        this.bounds = bounds;
        this.tableau = tableau;
    }

    /// <summary>
    /// An answer whose terms are far larger than the data is usually the work of a pivot on noise. It is not if its basis is far
    /// from singular, but where those terms cancel, not even the last bits of a reduced cost can be forgiven.
    /// </summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public bool IsOptimal(double noise)
    {
        if (PassesUsualCheck(noise))
            return true;
        return tableau.ValuesAreDetermined && tableau.PricesAreDetermined && Holds(pointOnly: false, besideData: false)
            && (noise == Tolerances.Refined || !RestsOnCancellation()) && IsInRange(SolveStatus.Optimal);
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public bool PassesUsualCheck(double noise, double dust = 0)
    {
        tableau.Read(noise, dust);
        return Holds(pointOnly: false, besideData: true) && IsInRange(SolveStatus.Optimal);
    }

    /// <summary>
    /// A zero whose terms are all rounding has a reach of rounding too, and so looks like a true number. The check itself
    /// tells whether the values that are too small for refinement to see can all be zero.
    /// </summary>
    public bool PassesWithoutDust() => PassesUsualCheck(Tolerances.LastBits, Tolerances.Refined * tableau.LargestValue);

    /// <summary>Whether a refined row is a Farkas combination.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public bool IsInfeasible(int row, double noise)
    {
        Tableau<AnySolver<TLanes>> cells = work.Tableau;
        Span<double> multipliers = work.Whole(ref work.Solution.Duals);
        double sign = cells.BasicValues.At(row) < cells.BasicLower.At(row) ? 1 : -1;
        tableau.Read(noise);
        multipliers.Clear();
        int stated = (int)cells.BasicVariables.At(row);
        multipliers[stated] = sign / tableau.Units[stated];
        for (nint column = 0; column < work.Columns; column++)
        {
            (int variable, double multiplier) = ((int)cells.Variables.At(column), -sign * cells.Row(row).At(column));
            if (double.IsFinite(multiplier > 0 ? cells.Lower.At(column) : cells.Upper.At(column)))
                multipliers[variable] = multiplier / tableau.Units[variable];
        }

        return Proofs.ContradictionIn(work.Any, bounds.Lower, bounds.Upper).Holds && IsInRange(SolveStatus.Infeasible);
    }

    /// <summary>Whether a refined column is a ray from a feasible point.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public bool IsUnbounded(int column, double noise)
    {
        Tableau<AnySolver<TLanes>> cells = work.Tableau;
        Span<double> ray = work.Whole(ref work.Solution.Duals);
        double sign = cells.ReducedCosts.At(column) < 0 ? 1 : -1;
        tableau.Read(noise);
        ray.Clear();
        int entering = (int)cells.Variables.At(column);
        ray[entering] = sign * tableau.Units[entering];
        for (nint row = 0; row < work.Rows; row++)
        {
            (int variable, double direction) = ((int)cells.BasicVariables.At(row), sign * cells.Row(row).At(column));
            if (AnswerCheck.CanRecede(direction, cells.BasicLower.At(row), cells.BasicUpper.At(row)))
                ray[variable] = direction * tableau.Units[variable];
        }

        return Proofs.RayHolds(work.Any, bounds.Lower, bounds.Upper) && Holds(pointOnly: true, besideData: !tableau.ValuesAreDetermined) && IsInRange(SolveStatus.Unbounded);
    }

    /// <summary>
    /// Moves the limits that keep a row from its target, each by the same share of its terms, if rounding can explain that share.
    /// The answer is still checked against the limits as they were stated.
    /// </summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public bool TryEase(int row, double target)
    {
        Tableau<AnySolver<TLanes>> cells = work.Tableau;
        tableau.Read(0);
        OptimumCheck<AnySolver<TLanes>, TLanes>.SumRows(work, ref work.Solution.Values);
        double shortfall = target - cells.BasicValues.At(row), weight = SizeAt(work.Width + row);
        for (nint column = 0; column < work.Columns; column++)
            weight += Math.Abs(cells.Row(row).At(column)) * SizeAt(column);

        double share = Math.Max(EasingMargin * Math.Abs(shortfall) / weight, Tolerances.LastBits);
        if (!(share <= Tolerances.NarrowMiss))
            return false;

        Move(work.Width + row, -Math.CopySign(share, shortfall));
        for (nint column = 0; column < work.Columns; column++)
        {
            if (cells.Row(row).At(column) != 0)
                cells.Values.At(column) += Move(column, Math.CopySign(share, shortfall * Math.Sign(cells.Row(row).At(column))));
        }

        return true;
    }

    /// <summary>The size of a row's terms, in its unit. A variable's own bounds are never eased.</summary>
    private double SizeAt(nint position) => work.Tableau.Variables.At(position) is var variable && variable >= work.Width
        ? work.Scratch.Sizes.At((nint)variable) / tableau.Units[(int)variable]
        : 0;

    /// <summary>Moves the upper limit up, or the lower down. An equality stays one.</summary>
    private double Move(nint position, double share)
    {
        ref double lower = ref work.Tableau.Lower.At(position), upper = ref work.Tableau.Upper.At(position);
        double distance = share * SizeAt(position);
        (lower, upper) = lower == upper ? (lower + distance, upper + distance) : share > 0 ? (lower, upper + distance) : (lower + distance, upper);
        return distance;
    }

    private bool Holds(bool pointOnly, bool besideData) => OptimumCheck<AnySolver<TLanes>, TLanes>.HoldsWithin(work, ref bounds.Lower[0], ref bounds.Upper[0], pointOnly, besideData);

    private bool IsInRange(SolveStatus status) => RangeCheck<TLanes>.Holds(work.Any, status);

    /// <summary>Reads the sizes that the check has left in the scratch.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private bool RestsOnCancellation()
    {
        double priced = 0, stated = 0;
        for (nint row = work.Width; row < work.Width + work.Rows; row++)
        {
            priced += Math.Abs(work.Solution.Duals.At(row)) * work.Scratch.Sizes.At(row);
            stated += Math.Abs(work.Solution.Duals.At(row) * work.Solution.Values.At(row));
        }

        for (nint column = 0; column < work.Columns; column++)
            stated += Math.Abs(work.Problem.Costs.At(column) * work.Solution.Values.At(column));
        return AnswerCheck.RestsOnCancellation(priced, stated);
    }
}
