using System.Globalization;
using SimplexGen.CompilerServices;
using SimplexGen.Exact;

namespace SimplexGen;

/// <summary>
/// A floating-point engine's answer. The duals hold the Farkas multipliers when it is infeasible, and the ray when it
/// is unbounded.
/// </summary>
internal abstract class RoundedAnswer(LinearProblem problem, SolveStatus status, ModelOutline? outline, double[] values, double[] duals, bool[] isBasic)
    : Answer<double>(problem, status, outline)
{
    public override double[] Values { get; } = values;

    public override double[] Duals { get; } = duals;

    public override bool[] IsBasic { get; } = isBasic;

    protected override double Convert(Rational value) => value.ToDouble();

    protected override Rational ToExact(double value) => RoundedProblem.Meant(value);

    protected override Rational ToShow(double value) => Rational.Parse(Math.Clamp(value, double.MinValue, double.MaxValue).ToString("G10", CultureInfo.InvariantCulture));

    protected override bool IsRounding(double value, double size) => Math.Abs(value) <= Tolerances.Residual * size;

    protected override double[] RayRates() => Duals[..Columns];

    /// <summary>The rows that the engine's proof uses are tried alone first, which keeps the exact work small.</summary>
    protected override Contradiction? FindContradiction(CancellationToken cancellation) =>
        FindAmong(row => Duals[Columns + row.Index] != 0 || row.TermArray.Length == 1 || row.Lower > row.Upper, cancellation) ?? FindAmong(static _ => true, cancellation);

    private Contradiction? FindAmong(Func<Constraint, bool> isWanted, CancellationToken cancellation)
    {
        var part = new LinearProblem();
        Variable Copy(Variable variable)
        {
            if (!part.TryGetVariable(variable.Name, out Variable? copy))
                (copy = part.AddVariable(variable.Name, variable.Lower, variable.Upper)).Shown = variable.Shown;
            return copy;
        }

        foreach (Variable crossed in Problem.Variables.Take(Columns).Where(static variable => variable.Lower > variable.Upper))
            Copy(crossed);
        foreach (Constraint row in Problem.Constraints.Take(Rows).Where(isWanted))
        {
            Constraint copy = part.AddConstraint(row.Name, row.Lower, LinearExpression.Of(Array.ConvertAll(row.TermArray, term => term with { Variable = Copy(term.Variable) })), row.Upper);
            (copy.Shown, copy.Defines) = (row.Shown, row.Defines);
        }

        var options = new ExactOptions { CancellationToken = cancellation };
        ExactSolution solution = part.SolveOnTableau(options);
        return solution.Status == SolveStatus.Infeasible ? Contradiction.Find(part, solution, options) : null;
    }
}
