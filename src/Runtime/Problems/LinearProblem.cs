using System.Diagnostics.CodeAnalysis;
using SimplexGen.Exact;
using SimplexGen.Problems;

namespace SimplexGen;

/// <summary>A linear program with exact data, built at run time.</summary>
/// <param name="name">A name for the problem.</param>
public sealed partial class LinearProblem(string? name = null)
{
    private readonly List<Variable> variables = [];
    private readonly List<Constraint> constraints = [];
    private readonly Dictionary<string, Variable> variablesByName = [];
    private readonly Dictionary<string, Constraint> constraintsByName = [];

    /// <summary>The name of the problem, if it has one.</summary>
    public string? Name { get; set; } = name;

    /// <summary>The variables, in the order they were added.</summary>
    public IReadOnlyList<Variable> Variables => variables;

    /// <summary>The constraints, in the order they were added.</summary>
    public IReadOnlyList<Constraint> Constraints => constraints;

    /// <summary>What is optimised. It is zero until set, which makes every feasible point optimal.</summary>
    public LinearExpression Objective { get; private set; } = LinearExpression.Zero;

    /// <summary>Which way the objective is optimised.</summary>
    public ObjectiveSense Sense { get; private set; }

    /// <summary>The name of the objective, if it has one.</summary>
    public string? ObjectiveName { get; set; }

    /// <summary>Adds a variable that is at least zero.</summary>
    /// <exception cref="ArgumentException">The name is blank or taken.</exception>
    public Variable AddVariable(string name) => AddVariable(name, Rational.Zero, null);

    /// <summary>Adds a variable that has no bounds.</summary>
    /// <exception cref="ArgumentException">The name is blank or taken.</exception>
    public Variable AddFreeVariable(string name) => AddVariable(name, null, null);

    /// <summary>Adds a variable between two bounds. Null means no bound, and crossed bounds make the problem infeasible.</summary>
    /// <exception cref="ArgumentException">The name is blank or taken.</exception>
    public Variable AddVariable(string name, Rational? lower, Rational? upper)
    {
        RequireNewName(name, variablesByName, "variable");
        var variable = new Variable(variables.Count, name, lower, upper);
        variablesByName.Add(name, variable);
        variables.Add(variable);
        return variable;
    }

    /// <summary>
    /// Adds a comparison such as <c>5 * x + 20 * y &lt;= 400</c>. Its terms are those of the left side minus the right,
    /// and its limit is the right side's constant minus the left's.
    /// </summary>
    /// <exception cref="ArgumentException">The name is blank or taken, or a variable belongs to another problem.</exception>
    public Constraint AddConstraint(string name, LinearComparison comparison) =>
        AddConstraint(name, Argument.NotNull(comparison).Lower, comparison.Difference, comparison.Upper);

    /// <summary>
    /// Holds an expression between two limits. Null means no limit, and crossed limits make the problem infeasible.
    /// A constant in the expression is moved into the limits.
    /// </summary>
    /// <exception cref="ArgumentException">The name is blank or taken, or a variable belongs to another problem.</exception>
    public Constraint AddConstraint(string name, Rational? lower, LinearExpression expression, Rational? upper)
    {
        RequireNewName(name, constraintsByName, "constraint");
        RequireOwnVariables(expression);
        var constraint = new Constraint(constraints.Count, name, lower - expression.Constant, expression.TermArray, upper - expression.Constant);
        constraintsByName.Add(name, constraint);
        constraints.Add(constraint);
        return constraint;
    }

    /// <summary>Asks for the least value of an expression, in place of any earlier objective.</summary>
    /// <exception cref="ArgumentException">A variable belongs to another problem.</exception>
    public void Minimize(LinearExpression expression) => SetObjective(expression, ObjectiveSense.Minimize);

    /// <summary>Asks for the greatest value of an expression, in place of any earlier objective.</summary>
    /// <exception cref="ArgumentException">A variable belongs to another problem.</exception>
    public void Maximize(LinearExpression expression) => SetObjective(expression, ObjectiveSense.Maximize);

    /// <summary>The variable with this name, or else the first with this label. Case matters.</summary>
    /// <exception cref="KeyNotFoundException">There is none.</exception>
    public Variable GetVariable(string name) =>
        TryGetVariable(name, out Variable? variable) ? variable
        : variables.Find(other => other.Shown == name) ?? throw new KeyNotFoundException($"The problem has no variable named '{name}'.");

    /// <summary>The constraint with this name, or else the first with this label. Case matters.</summary>
    /// <exception cref="KeyNotFoundException">There is none.</exception>
    public Constraint GetConstraint(string name) =>
        TryGetConstraint(name, out Constraint? constraint) ? constraint
        : constraints.Find(other => other.Shown == name) ?? throw new KeyNotFoundException($"The problem has no constraint named '{name}'.");

    /// <summary>Finds the variable with this name, if there is one.</summary>
    public bool TryGetVariable(string name, [NotNullWhen(true)] out Variable? variable) =>
        variablesByName.TryGetValue(Argument.NotNull(name), out variable);

    /// <summary>Finds the constraint with this name, if there is one.</summary>
    public bool TryGetConstraint(string name, [NotNullWhen(true)] out Constraint? constraint) =>
        constraintsByName.TryGetValue(Argument.NotNull(name), out constraint);

    /// <summary>The two-phase simplex method in exact arithmetic.</summary>
    internal ExactSolution SolveOnTableau(ExactOptions? options = null) => StagedSolve.Solve(this, options ?? new ExactOptions());

    /// <summary>The position of a variable in a solve that had this many.</summary>
    internal int IndexOf(Variable variable, int count) => Owns(Argument.NotNull(variable)) && variable.Index < count
        ? variable.Index
        : throw new ArgumentException($"The variable '{variable.Name}' belongs to another problem, or was added after this solve.", nameof(variable));

    internal int IndexOf(Constraint constraint, int count) => Owns(Argument.NotNull(constraint)) && constraint.Index < count
        ? constraint.Index
        : throw new ArgumentException($"The constraint '{constraint.Name}' belongs to another problem, or was added after this solve.", nameof(constraint));

    internal bool Owns(Variable variable) => variable.Index < variables.Count && ReferenceEquals(variables[variable.Index], variable);

    internal bool Owns(Constraint constraint) => constraint.Index < constraints.Count && constraints[constraint.Index] == constraint;

    private static void RequireNewName<T>(string name, Dictionary<string, T> taken, string kind)
    {
        if (string.IsNullOrWhiteSpace(Argument.NotNull(name)))
            throw new ArgumentException($"A {kind} needs a name that is not blank.", nameof(name));
        if (taken.ContainsKey(name))
            throw new ArgumentException($"The problem already has a {kind} named '{name}'.", nameof(name));
    }

    private void SetObjective(LinearExpression expression, ObjectiveSense sense)
    {
        RequireOwnVariables(expression);
        Objective = expression.Flatten();
        Sense = sense;
    }

    private void RequireOwnVariables(LinearExpression expression)
    {
        foreach (Term term in Argument.NotNull(expression).TermArray)
        {
            if (!Owns(term.Variable))
                throw new ArgumentException($"The variable '{term.Variable.Name}' belongs to another problem.", nameof(expression));
        }
    }
}
