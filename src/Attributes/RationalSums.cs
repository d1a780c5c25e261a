namespace SimplexGen;

/// <summary>The <c>Sum</c> that LINQ has for the built-in numbers.</summary>
public static class RationalSums
{
    /// <summary>The exact sum, which is zero if there are no values.</summary>
    public static Rational Sum(this IEnumerable<Rational> values) => values.Aggregate(Rational.Zero, static (sum, value) => sum + value);
}
