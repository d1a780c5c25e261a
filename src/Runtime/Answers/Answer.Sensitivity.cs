using System.Numerics;
using SimplexGen.CompilerServices;

namespace SimplexGen;

/// <summary>
/// An answer in one kind of number, and its sensitivity. Indexes run through the variables, then the rows' activities,
/// and duals are those of the problem as minimised.
/// </summary>
internal abstract partial class Answer<T>(LinearProblem problem, SolveStatus status, ModelOutline? outline) : Answer(problem, status, outline)
    where T : struct, INumber<T>
{
    public abstract T[] Values { get; }

    public abstract T[] Duals { get; }

    public abstract bool[] IsBasic { get; }

    public override bool IsDegenerate => Status == SolveStatus.Optimal && Indexes.Any(index => IsBasic[index] && IsOnBound(index));

    /// <summary>Another optimum is a move from this vertex by nonbasic variables that cost nothing, which no degenerate basic variable blocks.</summary>
    public override bool IsUnique
    {
        get
        {
            if (Status != SolveStatus.Optimal || (Search is { } search && (!search.Result.IsOptimal || search.HasRival(Array.ConvertAll(Point[..Columns], ToExact)))))
                return false;
            if (lastStage is not null)
                return lastStage.IsUnique;

            (int[] idle, int[] blockers) = IdleAndBlockers();
            return idle.Length == 0 || (HasHelpers ? !CanMove(idle, blockers, steps => ChangesOfVisible(idle, steps)) : blockers.Length > 0 && !CanMove(idle, blockers, Inward));
        }
    }

    private IEnumerable<int> Indexes => Enumerable.Range(0, Columns + Rows);

    public T ReducedCost(int column) => (IsMaximum ? -Duals[column] : Duals[column]) + T.Zero;

    public T ShadowPrice(int row) => Duals[Columns + row] is var dual && ReversalAt(row).Negates(T.IsPositive(dual), IsMaximum) ? T.Zero - dual : dual + T.Zero;

    public T? Slack(int row) => Least(Point[Columns + row] - Lower(Columns + row), Upper(Columns + row) - Point[Columns + row]);

    public (T? Lower, T? Upper) CostRange(int column)
    {
        // A change of a basic variable's cost reaches each reduced cost through its row of the tableau.
        T[]? rates = IsBasic[column] ? RowOf(column) : null;
        var change = new Leeway();
        foreach (int index in rates is null ? [column] : Indexes.Where(index => !IsBasic[index] && !T.IsZero(rates[index])))
            change.Keep(Duals[index], rates?[index] ?? T.One, IsAtUpper(index) ? null : T.Zero, IsAtLower(index) ? null : T.Zero);

        T cost = Convert(Objective.TermArray.FirstOrDefault(term => term.Variable.Index == column).Coefficient);
        return IsMaximum ? (cost - change.Most, cost - change.Least) : (cost + change.Least, cost + change.Most);
    }

    public (T? Lower, T? Upper) LimitRange(int row)
    {
        int index = Columns + row;
        (T value, T? lower, T? upper) = (Values[index], Lower(index), Upper(index));
        bool isEquality = lower is not null && lower == upper;
        bool isLower = upper is null || value - lower < upper - value;
        var change = new Leeway();
        if (!IsBasic[index] && (lower ?? upper) is not null)
        {
            T[] rates = ColumnOf(index);
            foreach (int basic in Indexes.Where(other => IsBasic[other] && !T.IsZero(rates[other])))
                change.Keep(Values[basic], rates[basic], Lower(basic), Upper(basic));
            if (!isEquality)
                change.Keep(value, T.One, isLower ? null : lower, isLower ? upper : null);
        }
        else if ((lower ?? upper) is not null)
        {
            // A limit that doesn't bind may come as far as the activity.
            change.Keep(T.Zero, T.One, isEquality || !isLower ? T.Zero : null, isEquality || isLower ? T.Zero : null);
        }

        return ReversalAt(row).HasFlag(Reversal.Turned) ? (-(value + change.Most), -(value + change.Least)) : (value + change.Least, value + change.Most);
    }

    public override (Rational Objective, Rational[] Values, Rational?[] Prices) Summarize() => (
        ToShow(ObjectiveValue()),
        Array.ConvertAll(Point[..Columns], ToShow),
        [.. Enumerable.Range(0, Rows).Select(row => Slack(row) == T.Zero ? ToShow(ShadowPrice(row)) : (Rational?)null)]);

    protected virtual T ObjectiveValue() => ValueAt(Objective, Values);

    protected abstract T Convert(Rational value);

    protected abstract Rational ToExact(T value);

    /// <summary>The value without digits that are only rounding.</summary>
    protected virtual Rational ToShow(T value) => ToExact(value);

    /// <summary>By index, the change of a basic variable per unit of each nonbasic one.</summary>
    protected abstract T[] RowOf(int basic);

    /// <summary>By index, the change of each basic variable per unit of a nonbasic one.</summary>
    protected abstract T[] ColumnOf(int nonbasic);

    protected T? Lower(int index) => (index < Columns ? Problem.Variables[index].Lower : Problem.Constraints[index - Columns].Lower) is { } bound ? Convert(bound) : null;

    protected T? Upper(int index) => (index < Columns ? Problem.Variables[index].Upper : Problem.Constraints[index - Columns].Upper) is { } bound ? Convert(bound) : null;

    private static T? Least(T? first, T? second) => first is null || second < first ? second : first;

    private bool IsAtLower(int index) => Values[index] <= Lower(index);

    private bool IsAtUpper(int index) => Values[index] >= Upper(index);

    private bool IsOnBound(int index) => IsAtLower(index) || IsAtUpper(index);

    private (int[] Idle, int[] Blockers) IdleAndBlockers() => (
        [.. Indexes.Where(index => !IsBasic[index] && T.IsZero(Duals[index]) && !(IsAtLower(index) && IsAtUpper(index)))],
        [.. Indexes.Where(index => IsBasic[index] && IsOnBound(index))]);

    /// <summary>A cone of moves has more than its apex just when one of these is unbounded over it.</summary>
    private static IEnumerable<LinearExpression> Inward(Variable[] steps) => steps
        .Where(static step => (step.Lower ?? step.Upper) is null)
        .SelectMany(static step => (LinearExpression[])[step, -step])
        .Prepend(LinearExpression.Of(steps.Select(static step => new Term(step, step.Lower is not null ? 1 : step.Upper is not null ? -1 : 0))));

    /// <summary>A move of hidden variables alone leads to no other answer.</summary>
    private IEnumerable<LinearExpression> ChangesOfVisible(int[] idle, Variable[] steps)
    {
        T[][] rates = Array.ConvertAll(idle, ColumnOf);
        return Problem.Variables.Take(Columns).Where(static variable => !variable.IsHelper)
            .Select(variable => LinearExpression.Of(steps.Select(step => new Term(step, idle[step.Index] == variable.Index ? 1 : ToExact(rates[step.Index][variable.Index])))))
            .Where(static change => change.TermArray.Length > 0)
            .SelectMany(static change => (LinearExpression[])[change, -change]);
    }

    private bool CanMove(int[] idle, int[] blockers, Func<Variable[], IEnumerable<LinearExpression>> goals)
    {
        var moves = new LinearProblem();
        Rational? Stop(bool isOnBound) => isOnBound ? Rational.Zero : (Rational?)null;

        Variable[] steps = [.. idle.Select(index => moves.AddVariable(Exact.Wording.Number(index), Stop(IsAtLower(index)), Stop(IsAtUpper(index))))];
        foreach (int blocker in blockers)
        {
            T[] rates = RowOf(blocker);
            moves.AddConstraint(
                Exact.Wording.Number(blocker), Stop(IsAtLower(blocker)), LinearExpression.Of(steps.Select(step => new Term(step, ToExact(rates[idle[step.Index]])))), Stop(IsAtUpper(blocker)));
        }

        return goals(steps).Any(goal =>
        {
            moves.Maximize(goal);
            return moves.SolveOnTableau().Status == SolveStatus.Unbounded;
        });
    }

    /// <summary>How far a change may go each way, where null is no end.</summary>
    private struct Leeway
    {
        public T? Least { get; private set; }

        public T? Most { get; private set; }

        /// <summary>Narrows it so that value + rate × change stays between the bounds.</summary>
        public void Keep(T value, T rate, T? lower, T? upper)
        {
            if (T.IsZero(rate))
                return;

            (T? down, T? up) = T.IsPositive(rate) ? ((lower - value) / rate, (upper - value) / rate) : ((upper - value) / rate, (lower - value) / rate);
            Least = Least is null || down > Least ? down : Least;
            Most = Most is null || up < Most ? up : Most;
        }
    }
}
