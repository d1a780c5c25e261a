using SimplexGen.Geometry;

namespace SimplexGen;

/// <summary>The polyhedra of a linear program. Their coordinates are its variables.</summary>
public static class ProblemGeometry
{
    /// <summary>The points that satisfy its constraints and bounds. A constraint keeps its name, and a bound is named like <c>Tables &lt;= 18</c>.</summary>
    /// <exception cref="InvalidOperationException">It has integer variables. Ask for that of its <see cref="LinearProblem.Relaxation"/>.</exception>
    public static Polyhedron FeasibleRegion(this LinearProblem problem)
    {
        ArgumentNullException.ThrowIfNull(problem);
        problem.RequireContinuous("polyhedron");
        (List<Halfspace> inequalities, List<Hyperplane> equations) = ([], []);
        foreach (Constraint constraint in problem.Constraints)
            Add(Coefficients(problem, constraint.Terms), constraint.Lower, constraint.Upper, (_, _) => constraint.Name);
        foreach (Variable variable in problem.Variables)
            Add(Coefficients(problem, variable.Terms), variable.Lower, variable.Upper, (relation, limit) => $"{variable.Name} {relation} {limit}");
        return Polyhedron.FromConstraints(problem.Variables.Count, inequalities, equations).WithNames(problem.Variables.Select(static variable => variable.Name));

        void Add(RationalVector normal, Rational? lower, Rational? upper, Func<string, Rational, string> name)
        {
            if (lower is { } value && lower == upper)
            {
                equations.Add(new(normal, value, name("==", value)));
                return;
            }

            if (lower is { } least)
                inequalities.Add(Halfspace.AtLeast(normal, least, name(">=", least)));
            if (upper is { } most)
                inequalities.Add(new(normal, most, name("<=", most)));
        }
    }

    /// <summary>All its optimal points. There are none if it is infeasible or unbounded.</summary>
    public static Polyhedron OptimalFace(this LinearProblem problem) => problem.FeasibleRegion().OptimalFace(problem.ObjectiveVector(), problem.Sense);

    /// <summary>The objective's coefficient for each variable.</summary>
    public static RationalVector ObjectiveVector(this LinearProblem problem)
    {
        ArgumentNullException.ThrowIfNull(problem);
        return Coefficients(problem, problem.Objective.Terms);
    }

    private static RationalVector Coefficients(LinearProblem problem, IEnumerable<Term> terms)
    {
        var coefficients = new Rational[problem.Variables.Count];
        foreach (Term term in terms)
            coefficients[term.Variable.Index] = term.Coefficient;
        return new(coefficients);
    }
}
