using System.Globalization;
using System.Numerics;
using SimplexGen.CompilerServices;

namespace SimplexGen.Integer;

/// <summary>How far sums can go, by the bounds that are declared and those that follow from the rows that always hold.</summary>
internal sealed class ImpliedBounds<T>(Sheet<T> sheet, Definitions<T> definitions)
    where T : struct, INumber<T>
{
    private Bounds[] columns = [];
    private LinearProblem? relaxation;
    private int count;
    private bool hasPropagated, hasTightened, hasFound;

    /// <summary>Every column starts with none.</summary>
    public void Begin(int columnCount)
    {
        Room.Cleared(ref columns, count = columnCount);
        (relaxation, hasPropagated, hasTightened) = (null, false, false);
        for (int place = 0; place < definitions.Count; place++)
        {
            if (definitions[place].Kind == HiddenKind.Switch)
                Declare(definitions[place].Column, T.Zero, T.One);
        }
    }

    public void Declare(int column, T? lower, T? upper) => columns[column] = new Bounds { Lower = new(lower, IsDeclared: lower is not null), Upper = new(upper, IsDeclared: upper is not null) };

    /// <summary>The most that a sum can be, or the least. Null if it has no end. It looks no further than it needs to.</summary>
    public T? Farthest(Sum<T> sum, bool isUp)
    {
        if (ByBounds(sum, isUp) is { } known)
            return known;
        if (!hasPropagated)
            Propagate();
        return ByBounds(sum, isUp) ?? BySolving(sum, isUp);
    }

    /// <summary>Lets the rows improve on the declared bounds too. False if they have already.</summary>
    public bool TryTighten()
    {
        if (hasTightened)
            return false;

        foreach (ref Bounds column in columns.AsSpan(0, count))
            (column.Lower, column.Upper) = (column.Lower with { IsDeclared = false }, column.Upper with { IsDeclared = false });
        Propagate();
        return hasTightened = true;
    }

    /// <summary>The declared column that lets a sum go that way without end, and whether it is its upper bound that it lacks.</summary>
    public (int Column, bool IsUp)? FindUnbounded(Sum<T> sum, bool isUp)
    {
        foreach ((int column, T coefficient) in sheet.TermsOf(sum))
        {
            bool rises = coefficient > T.Zero == isUp;
            if (BoundOf(column, rises).Value is not null)
                continue;
            if (definitions.PlaceOf(column) is not (>= 0 and int place))
                return (column, rises);
            foreach (Sum<T> operand in definitions.OperandsOf(place))
            {
                if (FindUnbounded(operand, rises) is { } within)
                    return within;
            }
        }

        return null;
    }

    private static Rational? Exactly(T? number) => number is double rounded ? RoundedProblem.Meant(rounded) : number as Rational?;

    private ref Bound BoundOf(int column, bool isUp) => ref isUp ? ref columns[column].Upper : ref columns[column].Lower;

    private T? ByBounds(Sum<T> sum, bool isUp)
    {
        T? total = sum.Constant;
        foreach ((int column, T coefficient) in sheet.TermsOf(sum))
            total += coefficient * BoundOf(column, coefficient > T.Zero == isUp).Value;
        return total;
    }

    /// <summary>It only supplies bounds that are missing, so it ends, and a big M rests on few rows. The search tightens them later.</summary>
    private void Propagate()
    {
        for (hasPropagated = hasFound = true; hasFound;)
        {
            hasFound = false;
            foreach (ref Line<T> line in sheet.Lines)
            {
                if (line is { Excuse: null, Role: not BigMRole.HasBigM } && (Imply(line.Terms, line.Upper, isUp: true) | Imply(line.Terms, line.Lower, isUp: false)))
                    line.Role = BigMRole.GivesBound;
            }

            for (int place = 0; place < definitions.Count; place++)
            {
                Offer(definitions[place].Column, isUp: true, Extent(place, isUp: true));
                Offer(definitions[place].Column, isUp: false, Extent(place, isUp: false));
            }
        }
    }

    /// <summary>Each term can go as far toward a limit as the others leave it, when they keep as far away as they can.</summary>
    private bool Imply(Sum<T> sum, T? limit, bool isUp)
    {
        (T? room, int unbounded, bool hasImplied) = (limit, 0, false);
        foreach ((int column, T coefficient) in limit is null ? [] : sheet.TermsOf(sum))
        {
            T? away = BoundOf(column, coefficient > T.Zero != isUp).Value;
            (room, unbounded) = (room - (coefficient * away.GetValueOrDefault()), unbounded + (away is null ? 1 : 0));
        }

        foreach ((int column, T coefficient) in limit is null || unbounded > 1 ? [] : sheet.TermsOf(sum))
        {
            bool rises = coefficient > T.Zero == isUp;
            if (!BoundOf(column, rises).IsDeclared && BoundOf(column, !rises).Value is var away && (unbounded == 0 || away is null))
                hasImplied |= Offer(column, rises, away.GetValueOrDefault() + (room / coefficient));
        }

        return hasImplied;
    }

    /// <summary>How far a hidden column's true value can go. A product may be 0, and an extremum is within one piece on one side and all on the other.</summary>
    private T? Extent(int place, bool isUp)
    {
        HiddenKind kind = definitions[place].Kind;
        (T? extent, bool needsAll, bool takesGreater) = kind == HiddenKind.Product ? (T.Zero, true, isUp) : (default(T?), kind == HiddenKind.Maximum == isUp, kind == HiddenKind.Maximum);
        foreach (Sum<T> operand in definitions.OperandsOf(place))
        {
            T? own = ByBounds(operand, isUp);
            if (own is null && needsAll)
                return null;
            extent = extent is null || (takesGreater ? own > extent : own < extent) ? own : extent;
        }

        return extent;
    }

    private bool Offer(int column, bool isUp, T? value)
    {
        ref Bound bound = ref BoundOf(column, isUp);
        if (bound.IsDeclared || value is not { } offered || !T.IsFinite(offered) || (isUp ? offered >= bound.Value : offered <= bound.Value))
            return false;
        hasFound |= bound.Value is null;
        bound = new(offered, IsDeclared: false);
        return true;
    }

    /// <summary>Rows may bound a sum together where none does alone. That takes a linear program, first for each declared variable that lacks a bound.</summary>
    private T? BySolving(Sum<T> sum, bool isUp)
    {
        while (FindUnbounded(sum, isUp) is var (column, rises) && Offer(column, rises, Optimize(sheet.Of(column), rises)))
            Propagate();
        return ByBounds(sum, isUp) ?? Optimize(sum, isUp);
    }

    private T? Optimize(Sum<T> sum, bool isUp)
    {
        LinearProblem problem = relaxation ??= Relax();
        problem.Maximize((isUp ? 1 : -1) * Expression(problem, sum));
        ExactSolution solution = problem.SolveExact();

        // With no point at all, any bound is true.
        Rational farthest = solution.IsOptimal ? (isUp ? 1 : -1) * solution.Objective : 0;
        return solution.Status == SolveStatus.Unbounded ? null : sum.Constant + ValueTypes.From<T>(farthest);
    }

    private LinearProblem Relax()
    {
        var problem = new LinearProblem();
        for (int column = 0; column < count; column++)
            problem.AddVariable(column.ToString(CultureInfo.InvariantCulture), Exactly(columns[column].Lower.Value), Exactly(columns[column].Upper.Value));
        foreach (ref Line<T> line in sheet.Lines)
        {
            if (line is { Excuse: not null } or { Role: BigMRole.HasBigM })
                continue;
            problem.AddConstraint(problem.Constraints.Count.ToString(CultureInfo.InvariantCulture), Exactly(line.Lower), Expression(problem, line.Terms), Exactly(line.Upper));
            line.Role = BigMRole.GivesBound;
        }

        return problem;
    }

    private LinearExpression Expression(LinearProblem problem, Sum<T> sum) =>
        LinearExpression.Of(sheet.TermsOf(sum).ToArray().Select(term => new Term(problem.Variables[term.Column], Exactly(term.Coefficient)!.Value)));

    private readonly record struct Bound(T? Value, bool IsDeclared);

    private struct Bounds
    {
        public Bound Lower, Upper;
    }
}
