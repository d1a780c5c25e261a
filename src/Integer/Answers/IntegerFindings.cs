using SimplexGen.CompilerServices;

namespace SimplexGen.Integer;

/// <summary>Answers what takes further searches, when it is asked.</summary>
internal sealed class IntegerFindings(LinearProblem problem, SolveResult result) : SearchFindings(problem, result)
{
    /// <summary>How far, beside its size, a continuous variable must move for the answer to be another.</summary>
    private const double LeastMove = 1e-4;

    // The problem may grow after the solve.
    private readonly (int Columns, int Rows, LinearExpression Objective, ObjectiveSense Sense) solved = (problem.Variables.Count, problem.Constraints.Count, problem.Objective, problem.Sense);

    public override Conflict FindConflict(CancellationToken cancellation) => new ConflictFilter(Problem, cancellation).Find();

    /// <summary>One search moves any integer off its bound, and two more try each that lies between its bounds. With hidden integers, so do two for each continuous variable.</summary>
    public override bool HasRival(IReadOnlyList<Rational> point)
    {
        (HeldProblem held, IntegerSolver solver) = (new(), new());
        LoadedProblem loaded = ProblemSearch.Load(Problem);
        double[] values = [.. point.Select(static value => value.ToDouble())];
        if (solved.Columns != Problem.Variables.Count || solved.Rows != Problem.Constraints.Count || !ReferenceEquals(solved.Objective, Problem.Objective) || solved.Sense != Problem.Sense)
            throw new InvalidOperationException("The problem has changed since this solve. Solve it again, or analyse a solution before changing its problem.");

        bool Admits(LoadedTerm[] terms, double least)
        {
            held.Begin(loaded);
            held.Hold(loaded.Objective, values);
            foreach (Goal goal in LaterGoals)
                held.Hold(ObjectiveOf(goal), values);
            held.AddRow(terms, least, double.PositiveInfinity);
            return terms.Length > 0 && solver.Solve(held.Problem, [], default, isWarm: false).Status != SolveStatus.Infeasible;
        }

        bool CanMove(int column, double step) => Admits([TermOf(column, 1)], values[column] + step) || Admits([TermOf(column, -1)], step - values[column]);
        int Inward(int column) => values[column] == loaded.Lower[column] ? 1 : values[column] == loaded.Upper[column] ? -1 : 0;

        ILookup<bool, int> visible = Problem.Variables.Where(static variable => !variable.IsHelper).ToLookup(static variable => variable.IsInteger, static variable => variable.Index);
        LoadedTerm[] onBounds = [.. visible[true].Where(column => Inward(column) != 0).Select(column => TermOf(column, Inward(column)))];
        bool hasHiddenIntegers = Problem.Variables.Any(static variable => variable is { IsHelper: true, IsInteger: true });
        return Admits(onBounds, 1 + onBounds.Sum(term => term.Coefficient * values[term.Column]))
            || visible[true].Any(column => Inward(column) == 0 && CanMove(column, 1))
            || (hasHiddenIntegers && visible[false].Any(column => CanMove(column, LeastMove * (1 + Math.Abs(values[column])))));
    }

    private static LoadedTerm TermOf(int column, double coefficient) => new() { Column = column, Coefficient = coefficient };

    private static LoadedObjective ObjectiveOf(Goal goal) => new()
    {
        Items = [.. goal.Value.Terms.Select(static term => TermOf(term.Variable.Index, term.Coefficient.ToDouble()))],
        Count = goal.Value.Terms.Count,
        IsMaximum = goal.IsMaximum,
    };
}
