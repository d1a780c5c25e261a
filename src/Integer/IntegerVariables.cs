using SimplexGen.Integer;

namespace SimplexGen;

/// <summary>Adds variables that must be whole numbers to a <see cref="LinearProblem"/>.</summary>
public static class IntegerVariables
{
    /// <summary>Adds an integer that is at least zero.</summary>
    /// <exception cref="ArgumentException">The name is blank or taken.</exception>
    public static Variable AddIntegerVariable(this LinearProblem problem, string name) => problem.AddIntegerVariable(name, Rational.Zero, null);

    /// <summary>Adds an integer between two bounds, which need not be whole. Null means no bound.</summary>
    /// <exception cref="ArgumentException">The name is blank or taken.</exception>
    public static Variable AddIntegerVariable(this LinearProblem problem, string name, Rational? lower, Rational? upper)
    {
        ArgumentNullException.ThrowIfNull(problem);
        Variable variable = problem.AddVariable(name, lower, upper);
        problem.MakeInteger(variable, ProblemSearch.Instance);
        return variable;
    }

    /// <summary>Adds a variable that is 0 or 1.</summary>
    /// <exception cref="ArgumentException">The name is blank or taken.</exception>
    public static Variable AddBinaryVariable(this LinearProblem problem, string name) => problem.AddIntegerVariable(name, Rational.Zero, Rational.One);
}
