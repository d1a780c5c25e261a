using SimplexGen.Problems;

namespace SimplexGen;

public sealed partial class LinearProblem
{
    /// <summary>The dual problem, whose optimum equals this one's.</summary>
    /// <remarks>
    /// Each variable becomes a constraint of the same name, and each constraint a variable of the same name whose value is
    /// its shadow price. A range gives two variables, <c>lower(name)</c> and <c>upper(name)</c>, and a row with no limit gives none.
    /// A bound other than zero gives a variable too: <c>lower(name)</c>, <c>upper(name)</c> or <c>fixed(name)</c>.
    /// </remarks>
    /// <exception cref="InvalidOperationException">It has integer variables. Ask its <see cref="Relaxation"/>.</exception>
    public LinearProblem Dual()
    {
        RequireContinuous("dual");
        var dual = new LinearProblem(Name is null ? null : $"dual({Name})") { ObjectiveName = ObjectiveName };
        var names = new NamePool(constraints.Select(constraint => constraint.Name));
        bool minimizes = Sense == ObjectiveSense.Minimize;
        List<Term> objective = [];
        List<Term>[] columns = [.. variables.Select(_ => new List<Term>())];
        foreach (Constraint row in constraints)
        {
            bool isRange = row.Lower is { } lower && row.Upper is { } upper && lower != upper;
            AddPrices(row.Lower, row.TermArray, row.Upper, side => isRange ? names.Take($"{side}({row.Name})") : row.Name);
        }

        foreach (Variable variable in variables)
        {
            // The price of a zero bound adds nothing to the objective, so it is left as the slack of the variable's row.
            AddPrices(UnlessZero(variable.Lower), variable.TermArray, UnlessZero(variable.Upper), side => names.Take($"{side}({variable.Name})"));
        }

        var costs = new Rational[variables.Count];
        foreach (Term term in Objective.TermArray)
            costs[term.Variable.Index] = term.Coefficient;
        foreach (Variable variable in variables)
        {
            Rational? LimitUnlessZero(Rational? bound) => bound == Rational.Zero ? null : costs[variable.Index];
            (Rational? lower, Rational? upper) = minimizes ? (variable.Lower, variable.Upper) : (variable.Upper, variable.Lower);
            dual.AddConstraint(variable.Name, LimitUnlessZero(lower), LinearExpression.Of(columns[variable.Index]), LimitUnlessZero(upper));
        }

        dual.SetObjective(LinearExpression.Of(objective) + Objective.Constant, minimizes ? ObjectiveSense.Maximize : ObjectiveSense.Minimize);
        return dual;

        static Rational? UnlessZero(Rational? bound) => bound == Rational.Zero ? null : bound;

        void AddPrices(Rational? lower, Term[] terms, Rational? upper, Func<string, string> nameOf)
        {
            Variable Signed(string side, bool isPositive) => isPositive ? dual.AddVariable(nameOf(side)) : dual.AddVariable(nameOf(side), null, Rational.Zero);
            if (lower is { } least)
                Enter(lower == upper ? dual.AddFreeVariable(nameOf("fixed")) : Signed("lower", minimizes), least, terms);
            if (upper is { } most && lower != upper)
                Enter(Signed("upper", !minimizes), most, terms);
        }

        void Enter(Variable price, Rational limit, Term[] terms)
        {
            objective.Add(new Term(price, limit));
            foreach (Term term in terms)
                columns[term.Variable.Index].Add(new Term(price, term.Coefficient));
        }
    }
}
