using SimplexGen.Generator.Modeling;

namespace SimplexGen.Generator.Analysis;

/// <summary>
/// A lower bound on the steps of unrolling, from the loops whose lengths are plain constants, so that a model which is
/// far too large is known for it at once.
/// </summary>
internal static class SizeEstimate
{
    public static double Of(ModelVariable variable) =>
        variable.Lengths.Aggregate(1.0, static (count, length) => count * (length is Literal known ? known.ToDouble() : 0));

    public static double Of(ConditionNode node) => 1 + node switch
    {
        Comparison comparison => Of(comparison.Left) + Of(comparison.Right),
        Ranged range => Of(range.Body),
        Conjunction conjunction => conjunction.Parts.Sum(Of),
        Family family => Turns(family.Loop) * Of(family.Body),
        Branch branch => Math.Min(Of(branch.WhenTrue), Of(branch.WhenFalse)),
        _ => 0,
    };

    public static double Of(LinearNode node) => 1 + node switch
    {
        Addition addition => addition.Parts.Sum(static part => Of(part.Value)),
        Scaled scaled => Of(scaled.Operand) + Of(scaled.Factor),
        DataTerm data => Of(data.Value),
        Summation summation => Turns(summation.Loop) * Of(summation.Body),
        Selection selection => Math.Min(Of(selection.WhenTrue), Of(selection.WhenFalse)),
        _ => 0,
    };

    private static double Of(Datum datum) => datum is Total { IsStatic: true } total ? Turns(total.Loop) * (1 + Of(total.Body)) : 0;

    private static double Turns(Loop loop) => loop is { From: Literal from, To: Literal to } ? Math.Max(to.ToDouble() - from.ToDouble(), 0) : 0;
}
