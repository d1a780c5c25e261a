using SimplexGen.Generator.Modeling;

namespace SimplexGen.Generator.Analysis;

/// <summary>
/// A lower bound on the steps of unrolling, from the loops whose lengths are plain constants, so that a model which is
/// far too large is known for it at once.
/// </summary>
internal static class SizeEstimate
{
    public static double Of(ModelVariable variable) => variable.Form == VariableForm.Array
        ? variable.Lengths.Aggregate(1.0, static (count, length) => count * (length is Assumed { Guess: Literal known } ? known.ToDouble() : 0))
        : 1;

    public static double Of(IEnumerable<Statement> statements) => statements.Sum(static statement => statement switch
    {
        For { From: Literal from, To: Literal to } loop when !StatementFacts.ReadsDataOnly(loop) && !Walk.Statements(loop.Body).OfType<Exit>().Any() =>
            Math.Max(to.ToDouble() - from.ToDouble(), 0) * Of(loop.Body),
        If branch => Math.Min(Of(branch.Then), Of(branch.Else)),
        Indexed indexed => Of(indexed.Body),
        _ => 1,
    });
}
