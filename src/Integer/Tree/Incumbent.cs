using System.Runtime.CompilerServices;
using SimplexGen.CompilerServices;

namespace SimplexGen.Integer;

/// <summary>The best answer so far, and the cutoff that a better one must pass. Values are those of the objective as it is minimised.</summary>
internal sealed class Incumbent(IntegerProblem problem, Postsolve postsolve, Budget budget)
{
    /// <summary>What is added to the next better value that an objective can take, as a share of its step.</summary>
    private const double StepMargin = 1e-4;

    private LoadedProblem original = null!;
    private double[] point = [], offered = [];
    private double relativeGap, step;
    private Sizes size;

    /// <summary>No answer from here up is better at all. Between the cutoff and this, none is better by more than the gap.</summary>
    private double strictCutoff;

    private bool isChecked;

    /// <summary>Whether the last solve of the fixed problem was at this answer.</summary>
    private bool isInHand;

    public FixedProblem Fixed { get; } = new();

    /// <summary>Whether each answer is checked as it is offered. If not, only the last is, which is quicker and almost always enough.</summary>
    public bool ChecksEach { get; set; }

    public bool Exists { get; private set; }

    public double Value { get; private set; }

    public double Cutoff { get; private set; }

    /// <summary>The least bound of what was dropped for being within the gap.</summary>
    public double LeastDropped { get; private set; }

    /// <summary>
    /// The least bound of a leaf whose answer the check did not bear out. Presolve errs toward keeping a point, and may
    /// have given up true answers in favour of that one, so nothing is proved from here up.
    /// </summary>
    public double LeastRefused { get; private set; }

    public bool IsInDoubt => LeastRefused < Cutoff - (step > 0 ? 0 : Noise(Tolerances.RoughSearch, LeastCost * Tolerances.LeastSubstitution));

    /// <summary>The smallest cost that isn't zero, which gives an objective near zero its scale.</summary>
    public double LeastCost { get; private set; }

    /// <summary>In the columns of the problem as it was loaded. Only its integers count.</summary>
    public ReadOnlySpan<double> Point => point.AsSpan(0, Exists ? original.Columns : 0);

    /// <param name="loaded">The problem as it was loaded.</param>
    /// <param name="gap">The share of the objective by which an answer need not be the best.</param>
    /// <param name="value">What an answer must improve on.</param>
    public void Begin(LoadedProblem loaded, double gap, double value)
    {
        (original, relativeGap, step, size, LeastCost, LeastDropped) = (loaded, gap, 0, default, 0, double.PositiveInfinity);
        (Exists, isInHand, Value, LeastRefused) = (false, false, value, double.PositiveInfinity);
        SetCutoff();
    }

    /// <summary>Takes up the objective as presolve has left it. One that has only integers in it moves in steps.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void ReadObjective()
    {
        (double least, bool hasContinuous) = (double.PositiveInfinity, false);
        ReadOnlySpan<double> costs = problem.Cost.AsSpan(0, problem.Columns);
        for (int column = 0; column < costs.Length; column++)
        {
            if (costs[column] != 0)
                (least, hasContinuous) = (Branchless.Min(Math.Abs(costs[column]), least), hasContinuous | !problem.IsInteger[column]);
        }

        (LeastCost, step) = (double.IsFinite(least) ? least : 0, hasContinuous ? 0 : WholeNumbers.CommonDivisor(costs));
        SetCutoff();
    }

    /// <summary>Whether nothing with this bound is worth having.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public bool Drops(double bound)
    {
        if (!(bound >= Cutoff))
            return false;
        if (bound < strictCutoff)
            LeastDropped = Math.Min(LeastDropped, bound);
        return true;
    }

    /// <summary>By how much a bound may be too high, and still drop no answer that counts as better.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public double SlightBeside(double bound) => step > 0 ? StepMargin / 2 * step : Tolerances.LeastImprovement * (Math.Abs(bound) + (LeastCost / Tolerances.LeastSubstitution));

    /// <summary>Ends a leaf whose answer has been offered.</summary>
    public void Close(double bound)
    {
        if (!Drops(bound))
            LeastRefused = Math.Min(LeastRefused, bound);
    }

    /// <summary>The least value that the objective can take from a bound up.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public double Raise(double bound) => step == 0 || !double.IsFinite(bound) ? bound : Math.Max(bound, problem.Offset + (step * Math.Ceiling(((bound - problem.Offset) / step) - StepMargin)));

    /// <summary>Takes a point of the presolved problem, with its integers rounded, if that is better.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void Offer(ReadOnlySpan<double> values)
    {
        (double value, Sizes terms) = (problem.Offset, new(problem.OffsetSize, 0));
        ReadOnlySpan<double> costs = problem.Cost.AsSpan(0, values.Length);
        ReadOnlySpan<bool> isInteger = problem.IsInteger.AsSpan(0, values.Length);
        for (int column = 0; column < values.Length; column++)
        {
            double amount = isInteger[column] ? Math.Round(values[column]) : values[column];
            (value, terms) = (value + (costs[column] * amount), terms.With(costs[column], amount));
        }

        if (!ChecksEach && !(value < Value))
            return;

        Span<double> whole = Room.For(ref offered, original.Columns);
        postsolve.Apply(values, whole);
        if (ChecksEach)
            Try(whole);
        else
            Accept(whole, value, terms, isChecked: false);
    }

    /// <summary>Takes the best point that has these integers, if there is one and it is better.</summary>
    public void Try(ReadOnlySpan<double> integers, bool isWarm = false)
    {
        isInHand = false;
        SolveResult result = budget.Spend(Fixed.Solve(original, integers, budget.Rest, isWarm));
        if (result.IsOptimal && Minimised(result) < Value)
            Accept(integers, Minimised(result), SizeAt(Fixed.Solver.Values), isChecked: true);
    }

    /// <summary>Leaves the fixed problem solved at this answer, whatever limit has been reached. False if that is worse than the answer was taken to be.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public bool TryConfirm()
    {
        if (!Exists || isInHand)
            return true;

        SolveResult result = budget.Spend(Fixed.Solve(original, Point, default));
        if (!result.IsOptimal || (!isChecked && Minimised(result) > Value + Noise(Tolerances.LeastImprovement, LeastCost)))
            return false;
        (Value, isChecked, isInHand) = (Minimised(result), true, true);
        SetCutoff();
        return true;
    }

    private double Minimised(SolveResult result) => original.Objective.IsMaximum ? -result.Objective : result.Objective;

    private Sizes SizeAt(ReadOnlySpan<double> values)
    {
        var terms = new Sizes(Math.Abs(original.Objective.Constant), 0);
        foreach (LoadedTerm term in original.Objective.Terms)
            terms = terms.With(term.Coefficient, values[(int)term.Column]);
        return terms;
    }

    private void Accept(ReadOnlySpan<double> integers, double value, Sizes terms, bool isChecked)
    {
        integers.CopyTo(Room.For(ref point, original.Columns));
        (Exists, this.isChecked, isInHand, Value, size) = (true, isChecked, isChecked, value, terms);
        SetCutoff();
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void SetCutoff()
    {
        if (!double.IsFinite(Value))
        {
            Cutoff = strictCutoff = Value;
            return;
        }

        double rounding = Noise(Tolerances.LeastImprovement, LeastCost * Tolerances.LeastSubstitution);
        double nextBetter = step == 0 ? Value : problem.Offset + (step * (Math.Ceiling(((Value - rounding - problem.Offset) / step) - StepMargin) - 1 + StepMargin)) + rounding;
        strictCutoff = Math.Min(Value - rounding, nextBetter);
        Cutoff = Math.Min(strictCutoff, Value - (relativeGap * Math.Abs(Value)));
    }

    /// <summary>
    /// A share of what a solve rounds. The constant is no part of that, nor is a distance from zero that cancels, so those count only
    /// by their last bits. Where the objective moves in steps, the share never hides one.
    /// </summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private double Noise(double share, double least)
    {
        double uncancelled = Math.Min(size.Whole - Math.Abs(original.Objective.Constant), Math.Abs(Value)), solved = share * (Math.Max(size.Near, uncancelled) + least);
        return (step > 0 ? Math.Min(solved, step / 4) : solved) + (Tolerances.LastBits * size.Whole);
    }

    /// <summary>The size of an objective's terms, and the same without the constant and their distance from zero.</summary>
    private readonly record struct Sizes(double Whole, double Near)
    {
        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        public Sizes With(double cost, double value) => new(Whole + Math.Abs(cost * value), Near + Centring.NearSize(cost, value));
    }
}
