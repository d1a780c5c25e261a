using SimplexGen.Problems;

namespace SimplexGen.Exact;

/// <summary>
/// The variables of a tableau as a user sees them. The tableau holds each constraint's activity, and a user sees its slack:
/// the distance below the upper limit, or else above the lower one. With neither limit, it is the activity itself.
/// </summary>
internal sealed class TableauLabels
{
    private readonly LinearProblem problem;
    private readonly int variableCount;

    public TableauLabels(LinearProblem problem)
    {
        this.problem = problem;
        variableCount = problem.Variables.Count;
        Names = new string[variableCount + problem.Constraints.Count];
        foreach (Variable variable in problem.Variables)
            Names[variable.Index] = variable.Name;
        foreach (Constraint constraint in problem.Constraints)
            Names[variableCount + constraint.Index] = constraint.Name;

        var pool = new NamePool(Names);
        for (int slack = variableCount; slack < Names.Length; slack++)
        {
            if (problem.TryGetVariable(Names[slack], out _))
                Names[slack] = pool.Take($"slack({Names[slack]})");
        }
    }

    /// <summary>The variables, then the slacks. No two are the same.</summary>
    public string[] Names { get; }

    /// <summary>-1 for a slack that falls as its activity rises, and otherwise 1.</summary>
    public int SignOf(int variable) => RowOf(variable)?.Upper is null ? 1 : -1;

    /// <summary>What a user sees when the tableau's variable has the given value.</summary>
    public Rational Shown(int variable, Rational value) =>
        RowOf(variable) is { } row ? SignOf(variable) * (value - (row.Upper ?? row.Lower ?? Rational.Zero)) : value;

    public Rational? LowerOf(int variable) => RowOf(variable) is { } row
        ? (row.Upper ?? row.Lower) is null ? null : Rational.Zero
        : problem.Variables[variable].Lower;

    public Rational? UpperOf(int variable) => RowOf(variable) is { } row ? row.Upper - row.Lower : problem.Variables[variable].Upper;

    /// <summary>The distance from a value, as shown, to the variable's range.</summary>
    public Rational Violation(int variable, Rational shown) =>
        Rational.Max(LowerOf(variable) - shown ?? Rational.Zero, Rational.Zero) + Rational.Max(shown - UpperOf(variable) ?? Rational.Zero, Rational.Zero);

    private Constraint? RowOf(int variable) => variable < variableCount ? null : problem.Constraints[variable - variableCount];
}
