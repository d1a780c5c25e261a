using System.Numerics;
using SimplexGen.Problems;

namespace SimplexGen;

// The point that is reported, where it is not simply that of the basis: hidden variables, and several objectives.
internal abstract partial class Answer<T>
    where T : struct, INumber<T>
{
    private T[]? point;
    private Answer<T>? lastStage;

    /// <summary>
    /// Like <see cref="Values"/>, but where the last objective left them, and with each hidden variable at the value of
    /// its Abs, Max or Min. Where its row doesn't bind, the basis may leave one beyond that, and hide the row's slack.
    /// </summary>
    public T[] Point => point ??= Tighten(lastStage?.Values[..(Columns + Rows)] ?? Values);

    private bool HasHelpers => Columns > 0 && Problem.Variables[Columns - 1].IsHelper;

    public override void MoveTo(Answer later) => (lastStage, point) = ((Answer<T>)later, null);

    /// <summary>Every optimum rests on each bound that has a price, and every feasible point that does so is optimal.</summary>
    public override LinearProblem OptimalFace()
    {
        double[] sizes = SizesOfPrices();
        bool IsPriced(int index) => !T.IsZero(Duals[index]) && (index < Columns
            ? !IsRounding(Duals[index], sizes[index])
            : Problem.Constraints[index - Columns].TermArray.Any(term => !IsRounding(Duals[index] * Convert(term.Coefficient), sizes[term.Variable.Index])));

        return Problem.With((index, lower, upper) => IsPriced(index) && (T.IsPositive(Duals[index]) ? lower : upper) is { } bound ? (bound, bound) : (lower, upper));
    }

    public override LinearProblem NearOptimum()
    {
        LinearProblem copy = (Search?.Problem ?? Problem).With(static (_, lower, upper) => (lower, upper));
        Rational best = ToExact(ValueAt(Objective, Values)), room = typeof(T) == typeof(Rational) ? 0 : Rational.FromDouble(Tolerances.Rounding * SizeAt(Objective, Values));
        string name = new NamePool(copy.Constraints.Select(static row => row.Name)).Take(Problem.ObjectiveName ?? "objective");
        copy.AddConstraint(name, IsMaximum ? best - room : (Rational?)null, copy.Own(Objective), IsMaximum ? (Rational?)null : best + room);
        return copy;
    }

    public override bool IsMatchedBy(Answer later) => ((Answer<T>)later).Values is var moved
        && IsRounding(ValueAt(Objective, moved) - ValueAt(Objective, Values), SizeAt(Objective, Values) + SizeAt(Objective, moved));

    /// <summary>Whether a number is too small, beside the terms that it came from, for the answer check to tell it from zero.</summary>
    protected abstract bool IsRounding(T value, double size);

    private T ValueAt(LinearExpression expression, T[] values) =>
        expression.TermArray.Aggregate(Convert(expression.Constant), (sum, term) => sum + (Convert(term.Coefficient) * values[term.Variable.Index]));

    private static double SizeAt(LinearExpression expression, T[] values) =>
        expression.TermArray.Sum(term => Math.Abs(term.Coefficient.ToDouble() * double.CreateSaturating(values[term.Variable.Index])));

    /// <summary>For each variable, the size of the terms of its reduced cost.</summary>
    private double[] SizesOfPrices()
    {
        double[] sizes = new double[Columns];
        foreach (Term term in Objective.TermArray)
            sizes[term.Variable.Index] = Math.Abs(term.Coefficient.ToDouble());
        foreach (Constraint row in Problem.Constraints.Take(Rows))
        {
            foreach (Term term in row.TermArray)
                sizes[term.Variable.Index] += Math.Abs(term.Coefficient.ToDouble() * double.CreateSaturating(Duals[Columns + row.Index]));
        }

        return sizes;
    }

    /// <summary>The pieces of one extremum come after all the pieces of those within them, so one pass will do.</summary>
    private T[] Tighten(T[] values)
    {
        if (!HasHelpers || Status != SolveStatus.Optimal)
            return values;

        T[] tight = [.. values];
        HashSet<int> started = [];
        foreach (Constraint piece in Problem.Constraints.Take(Rows).Where(row => row.Defines >= 0 && Problem.Variables[row.Defines].IsExtremum && (row.Lower ?? row.Upper) is not null))
        {
            LinearExpression rest = LinearExpression.Of(piece.TermArray.Where(term => term.Variable.Index != piece.Defines));
            T value = Convert((piece.Lower ?? piece.Upper)!.Value) - ValueAt(rest, tight);
            value = IsRounding(value - values[piece.Defines], SizeAt(rest, tight)) ? values[piece.Defines] : value;
            tight[piece.Defines] = started.Add(piece.Defines) ? value : piece.Lower is not null ? T.Max(value, tight[piece.Defines]) : T.Min(value, tight[piece.Defines]);
        }

        foreach (Constraint row in Problem.Constraints.Take(Rows))
        {
            foreach (Term term in row.TermArray.Where(static term => term.Variable.IsHelper))
                tight[Columns + row.Index] += Convert(term.Coefficient) * (tight[term.Variable.Index] - values[term.Variable.Index]);
        }

        return tight;
    }
}
