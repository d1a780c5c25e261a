using SimplexGen.CompilerServices;
using SimplexGen.Generator.Modeling;

namespace SimplexGen.Generator.Reading;

/// <summary>Recognises a lower and an upper limit on one expression, in either order and written either way round.</summary>
internal static class RangedRows
{
    public static Ranged? Join(Comparison first, Comparison second, Site site)
    {
        if (LimitOf(first) is not { } one || LimitOf(second) is not { } other || one.IsUpper == other.IsUpper || one.Body != other.Body)
            return null;

        (Limit lower, Limit upper) = one.IsUpper ? (other, one) : (one, other);
        return new Ranged(lower.Value, one.Body, upper.Value, (lower.IsOnLeft ? Reversal.Lower : 0) | (upper.IsOnLeft ? Reversal.Upper : 0), site);
    }

    private static Limit? LimitOf(Comparison comparison) => comparison switch
    {
        { Relation: Relation.Equal } or { Left: DataTerm, Right: DataTerm } => null,
        { Right: DataTerm limit } => new Limit(comparison.Left, limit.Value, comparison.Relation == Relation.AtMost, false),
        { Left: DataTerm limit } => new Limit(comparison.Right, limit.Value, comparison.Relation == Relation.AtLeast, true),
        _ => null,
    };

    private sealed record Limit(LinearNode Body, Datum Value, bool IsUpper, bool IsOnLeft);
}
