namespace SimplexGen;

/// <summary>The <c>Sum</c> that LINQ has for numbers, for the variables and expressions of a <see cref="LinearProblem"/>.</summary>
public static class LinearSums
{
    /// <summary>The sum, which is zero if there are no expressions.</summary>
    public static LinearExpression Sum(this IEnumerable<LinearExpression> expressions) => LinearExpression.Sum(expressions);

    /// <summary>The sum of an expression for each item, as in <c>keys.Sum(key => variables[key])</c>.</summary>
    /// <remarks>A number converts to an expression. The constraint keeps this from being chosen for a sum of numbers.</remarks>
    public static LinearExpression Sum<TItem, TExpression>(this IEnumerable<TItem> items, Func<TItem, TExpression> term)
        where TExpression : LinearExpression => LinearExpression.Sum(items.Select(term));
}
