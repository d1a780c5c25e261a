namespace SimplexGen;

public sealed partial class LinearProblem
{
    /// <summary>A copy with other bounds and limits. Indexes run through the variables, then the rows.</summary>
    internal LinearProblem With(Func<int, Rational?, Rational?, (Rational? Lower, Rational? Upper)> limits, Func<string, string, string>? rename = null, bool keepsIntegers = true)
    {
        var copy = new LinearProblem(Name) { ObjectiveName = ObjectiveName };
        foreach (Variable variable in variables)
        {
            (Rational? lower, Rational? upper) = limits(variable.Index, variable.Lower, variable.Upper);
            Variable added = copy.AddVariable(rename?.Invoke(variable.Name, variable.Label) ?? variable.Name, lower, upper);
            (added.Shown, added.IsHelper, added.IsExtremum) = (variable.Shown, variable.IsHelper, variable.IsExtremum);
            if (variable.IsInteger && keepsIntegers)
                copy.MakeInteger(added, IntegerMethod!);
        }

        foreach (Constraint row in constraints)
        {
            (Rational? lower, Rational? upper) = limits(variables.Count + row.Index, row.Lower, row.Upper);
            Constraint added = copy.AddConstraint(rename?.Invoke(row.Name, row.Label) ?? row.Name, lower, copy.Own(row.TermArray), upper);
            (added.Shown, added.Defines, added.BigMRole) = (row.Shown, row.Defines, row.BigMRole);
        }

        copy.SetObjective(copy.Own(Objective), Sense);
        return copy;
    }

    /// <summary>The same expression in this problem's variables, which have the same indexes.</summary>
    internal LinearExpression Own(LinearExpression expression) => Own(expression.TermArray).WithConstant(expression.Constant);

    private LinearExpression Own(Term[] terms) => LinearExpression.Of(Array.ConvertAll(terms, term => term with { Variable = variables[term.Variable.Index] }));
}
