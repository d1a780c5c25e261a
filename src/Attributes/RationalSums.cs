using System.Numerics;

namespace SimplexGen;

/// <summary>The <c>Sum</c> that LINQ has for the built-in numbers.</summary>
public static class RationalSums
{
    /// <summary>The exact sum, which is zero if there are no values.</summary>
    public static Rational Sum(this IEnumerable<Rational> values) => values.Aggregate(Rational.Zero, static (sum, value) => sum + value);

    /// <summary>The exact sum of a term for each item.</summary>
    /// <remarks>Every number converts to a <see cref="Rational"/>. The constraint keeps this from being chosen for a sum of other numbers.</remarks>
    public static Rational Sum<TItem, TValue>(this IEnumerable<TItem> items, Func<TItem, TValue> term)
        where TValue : IAdditionOperators<TValue, Rational, Rational> => items.Select(term).Aggregate(Rational.Zero, static (sum, value) => value + sum);
}
