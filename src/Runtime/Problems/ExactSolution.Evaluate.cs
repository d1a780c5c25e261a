namespace SimplexGen;

public sealed partial class ExactSolution
{
    /// <summary>The value of an expression at the optimum.</summary>
    public Rational Evaluate(LinearExpression expression)
    {
        ArgumentNullException.ThrowIfNull(expression);
        return IsOptimal ? expression.Terms.Aggregate(expression.Constant, (sum, term) => sum + (term.Coefficient * this[term.Variable])) : throw NoValues();
    }
}
