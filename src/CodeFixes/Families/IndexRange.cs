using Microsoft.CodeAnalysis;
using static System.FormattableString;

namespace SimplexGen.CodeFixes;

/// <summary>Infers the values of an int parameter from the arrays and lists that it indexes.</summary>
internal static class IndexRange
{
    /// <summary>The arguments of All before its lambda, or null if they can't be told.</summary>
    public static string? Of(Lookups lookups)
    {
        // X[i + 1] and X[i - 1] narrow the range, unless the body looks after the ends itself.
        bool isTested = lookups.IsTested;
        Lookup[] uses = [.. lookups.All.Where(use => (use.Offset == 0 || !isTested) && SizeOf(use) is not null)];
        if (uses.Where(lookups.IsInReach).OrderByDescending(static use => (use.Offset, use.HoldsVariables)).FirstOrDefault() is not { } farthest)
            return null;

        int from = -uses.Min(static use => use.Offset);
        string to = $"{farthest.Collection.Syntax}.{SizeOf(farthest)}" + (farthest.Offset == 0 ? "" : Invariant($" {(farthest.Offset > 0 ? '-' : '+')} {Math.Abs(farthest.Offset)}"));
        return from > 0 ? Invariant($"{from}, {to}") : to;
    }

    private static string? SizeOf(Lookup use) => use.Collection.Type switch
    {
        IArrayTypeSymbol array => array.Rank == 1 ? "Length" : Invariant($"GetLength({use.Dimension})"),
        { Name: "Span" or "ReadOnlySpan" or "ImmutableArray" } => "Length",
        { } list when list.AllInterfaces.Prepend(list).Any(static type =>
            type.OriginalDefinition.SpecialType is SpecialType.System_Collections_Generic_IList_T or SpecialType.System_Collections_Generic_IReadOnlyList_T) => "Count",
        _ => null,
    };
}
