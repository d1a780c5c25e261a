namespace SimplexGen;

public partial class LinearExpression
{
    /// <summary>The sum of the expressions, which is zero if there are none.</summary>
    public static LinearExpression Sum(IEnumerable<LinearExpression> expressions)
    {
        ArgumentNullException.ThrowIfNull(expressions);
        return expressions.Aggregate(Zero, (sum, expression) => sum + expression);
    }

    /// <summary>The sum of an expression for each index from 0 up to the count, which is excluded.</summary>
    public static LinearExpression Sum(int count, Func<int, LinearExpression> term)
    {
        ArgumentNullException.ThrowIfNull(term);
        return Sum(Enumerable.Range(0, count).Select(term));
    }
}
