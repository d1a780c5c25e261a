using SimplexGen.Generator.Modeling;

namespace SimplexGen.Generator.Analysis;

/// <summary>A loop that does nothing but add up neighbours in an array of variables, so that its indexes need checking only at its ends.</summary>
/// <param name="Sum">What it adds to.</param>
/// <param name="Term">The variable of each turn.</param>
/// <param name="Factor">Its coefficient, unless that is 1.</param>
/// <param name="FactorMoves">Whether the coefficients are neighbours in an array too. If not, they are all the same.</param>
internal sealed record TermRun(Local Sum, VariableTerm Term, Datum? Factor, bool FactorMoves)
{
    public static TermRun? Of(For loop, Model model)
    {
        bool IsSteady(Datum datum) => Walk.Within(datum).All(node => node is not (Access { HasEffect: true } or Access { Written.Count: > 0 }) && (node as Local)?.Id != loop.Index.Id);
        bool Steps(EquatableArray<Datum> indexes) => indexes.Count > 0 && (indexes[indexes.Count - 1] as Local)?.Id == loop.Index.Id && indexes.Take(indexes.Count - 1).All(IsSteady);

        if (loop.Body.Count != 1 || loop.Body[0] is not Accumulate step)
            return null;

        (LinearNode operand, Datum? factor) = step.Value is Scaled { Divides: false } scaled ? (scaled.Operand, scaled.Factor) : (step.Value, null);
        if (operand is not VariableTerm term || model.Variables[term.Variable].Form is not (VariableForm.Array or VariableForm.List or VariableForm.Jagged) || !Steps(term.Indexes))
            return null;
        if (factor is null || IsSteady(factor))
            return new TermRun(step.Local, term, factor, FactorMoves: false);
        return ((factor as Assumed)?.Actual ?? factor) is Access element && IsElementOfDoubles(element) && Steps(element.Arguments) ? new TermRun(step.Local, term, element, FactorMoves: true) : null;
    }

    private static bool IsElementOfDoubles(Access access) => access switch
    {
        { HasEffect: true } => false,
        { Code: "{0}[{1}]" } => access.Arguments[0].Type.Code is "double[]",
        { Code: "{0}[{1}, {2}]" } => access.Arguments[0].Type.Code is "double[,]",
        { Code: "{0}[{1}, {2}, {3}]" } => access.Arguments[0].Type.Code is "double[,,]",
        _ => false,
    };
}
