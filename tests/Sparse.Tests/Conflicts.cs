namespace SimplexGen.Sparse.Tests;

internal static class Conflicts
{
    /// <summary>A problem with only these limits of another.</summary>
    public static LinearProblem AsProblem(LinearProblem whole, IEnumerable<ConflictMember> members)
    {
        var part = new LinearProblem();
        Variable Copy(Variable variable) => part.TryGetVariable(variable.Name, out Variable? copy) ? copy : part.AddFreeVariable(variable.Name);
        foreach (ConflictMember member in members)
        {
            IEnumerable<Term> terms = member.IsBound ? whole.GetVariable(member.Name).Terms : whole.GetConstraint(member.Name).Terms;
            LinearExpression sum = LinearExpression.Of(terms.Select(term => term with { Variable = Copy(term.Variable) }));
            part.AddConstraint($"r{part.Constraints.Count}", member.IsLower ? sum >= member.Limit : sum <= member.Limit);
        }

        return part;
    }
}
