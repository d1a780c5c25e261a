using SimplexGen.Generator.Modeling;

namespace SimplexGen.Generator.Analysis;

/// <summary>
/// The part of a model that no data can change: its bounds, and the constant limits of rows whose coefficients are
/// constant. Whatever this part implies holds for all data.
/// </summary>
internal sealed class ConstantPart(ExpandedModel model, WorkBudget budget, CancellationToken cancellation)
{
    /// <summary>What it costs to put one term or variable into a problem, in units of the budget.</summary>
    private const int WorkForATerm = 200;

    public ExpandedModel Model { get; } = model;

    /// <summary>The rows still taken into account. One that is found redundant is dropped, so that it justifies no other.</summary>
    public List<Row> Rows { get; } = [.. model.Rows.Where(static row => row.HasConstantEntries && (Finite(row.Lower) ?? Finite(row.Upper)) is not null)];

    public ExactOptions Options { get; } = new() { Budget = budget, CancellationToken = cancellation };

    public static Rational? Finite(Datum limit) => limit is Literal { Infinity: 0 } literal ? literal.Value : (Rational?)null;

    public static LinearExpression Sum(LinearProblem problem, IEnumerable<Entry> entries) =>
        LinearExpression.Of(entries.Select(entry => new Term(problem.Variables[entry.Column], ((Literal)entry.Value).Value)));

    /// <summary>A problem with the model's variables and the given rows, in the same order.</summary>
    public LinearProblem Problem(IEnumerable<Row> rows) => Problem(
        (column, _) => (column.Variable.Min, column.Variable.Max),
        rows.Select(static row => (row, (IReadOnlyList<Entry>)row.Entries, Finite(row.Lower), Finite(row.Upper))));

    public LinearProblem Problem(
        Func<Column, int, (Rational? Min, Rational? Max)> bounds, IEnumerable<(Row Row, IReadOnlyList<Entry> Entries, Rational? Lower, Rational? Upper)> rows)
    {
        Spend(Model.Columns.Count);
        var problem = new LinearProblem();
        foreach (Column column in Model.Columns)
        {
            (Rational? min, Rational? max) = bounds(column, problem.Variables.Count);
            problem.AddVariable(Unique(column.Name, name => problem.TryGetVariable(name, out _)), min, max);
        }

        foreach ((Row row, IReadOnlyList<Entry> entries, Rational? lower, Rational? upper) in rows)
        {
            // The tableau is dense, so a row costs its whole width.
            Spend(entries.Count + 1 + (Model.Columns.Count / 50));
            problem.AddConstraint(Unique(row.Name, name => problem.TryGetConstraint(name, out _)), lower, Sum(problem, entries), upper).Defines = row.Defines;
        }

        return problem;
    }

    /// <exception cref="BudgetSpentException">The budget ran out first.</exception>
    public ExactSolution Solve(LinearProblem problem)
    {
        ExactSolution solution = problem.SolveOnTableau(Options);
        return solution.Status is SolveStatus.PivotLimit or SolveStatus.Cancelled ? throw Stop() : solution;
    }

    public void Spend(long terms)
    {
        budget.Spend(terms * WorkForATerm);
        if (budget.IsSpent || cancellation.IsCancellationRequested)
            throw Stop();
    }

    public BudgetSpentException Stop()
    {
        cancellation.ThrowIfCancellationRequested();
        return new BudgetSpentException();
    }

    /// <summary>The two sides of a condition on data share a name, and half-typed code repeats members.</summary>
    private static string Unique(string name, Func<string, bool> isTaken)
    {
        while (isTaken(name))
            name += "'";
        return name;
    }
}

internal sealed class BudgetSpentException : Exception;
