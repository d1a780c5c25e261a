namespace SimplexGen.CompilerServices;

/// <summary>Puts the last load in the order in which the model was written, and gives it names and exact numbers.</summary>
internal sealed class LoadedOutline
{
    private readonly Loader loader;
    private readonly HiddenColumn[] hidden;

    public LoadedOutline(Loader loader)
        : this(loader, loader.Problem, [.. Enumerable.Range(0, loader.Hidden.Count).Select(loader.Hidden.ColumnAt).Select(column => loader.Hidden.PlanOf(column)!.At(column))])
    {
    }

    /// <param name="loader">What has loaded the model.</param>
    /// <param name="problem">Its rows, then any hidden ones.</param>
    /// <param name="hidden">The columns that the model doesn't declare.</param>
    public LoadedOutline(Loader loader, LoadedProblem problem, HiddenColumn[] hidden)
    {
        (this.loader, this.hidden, LoadPlan plan) = (loader, hidden, loader.Plan);
        var keys = new KeyReader(plan.KeyOf, plan.NameOf);
        ConstraintRecorder[] recorders = Array.ConvertAll(plan.Constraints, static constraint => constraint.NewRecorder());
        loader.Names.Replay(problem.Rows, recorders);

        LoadedSet[] sets = loader.Variables.ToArray();
        ObjectivePlan? first = plan.Objectives.FirstOrDefault();
        VariableGroup[] variables = Array.ConvertAll(sets, set => set.ToGroup(keys));
        Outline = new ModelOutline(plan.Name, first?.Name, first?.IsMaximum ?? false, variables, Array.ConvertAll(recorders, recorder => recorder.ToGroup(keys)));

        int ConstraintOf(int row) => problem.RowItems[row].Site is >= 0 and int site ? plan.Sites[site].Constraint : int.MaxValue;
        IEnumerable<int> declared = sets.SelectMany(static set => Enumerable.Range(0, set.Count).Select(set.ColumnAt));
        Columns = [.. declared, .. hidden.Select(static column => column.Column)];
        Rows = [.. Enumerable.Range(0, problem.RowCount).OrderBy(ConstraintOf)];
    }

    public ModelOutline Outline { get; }

    /// <summary>The loaded column at each position of the outline, then those of the hidden variables.</summary>
    public int[] Columns { get; }

    /// <summary>Likewise the rows, then the pieces.</summary>
    public int[] Rows { get; }

    /// <summary>The problem as it was loaded, or another with the same rows and columns, with the objective of that rank.</summary>
    public LinearProblem ToProblem(LoadedProblem problem, int rank) => Assemble(problem, [problem.Objective], rank).Problem;

    /// <summary>The same, with the objectives from that rank on.</summary>
    public ProblemAssembly Assemble(LoadedProblem problem, LoadedObjective[] objectives, int rank)
    {
        var declared = Columns[..Outline.ColumnCount].Select(column => (column, RoundedProblem.Limit(problem.Lower[column]), RoundedProblem.Limit(problem.Upper[column])));
        return new ProblemAssembly(Outline, [.. declared], hidden, Rows.Select(row => Written(problem, row)), objectives.Zip(loader.Plan.Objectives.Skip(rank), Written));
    }

    /// <summary>A solution in this order.</summary>
    public BasicSolution Reorder(BasicSolution loaded)
    {
        int[] order = [.. Columns, .. Rows.Select(row => Columns.Length + row)];
        return new BasicSolution
        {
            Status = loaded.Status,
            Witness = loaded.Witness is { } witness ? Array.IndexOf(order, witness) : null,
            Values = Array.ConvertAll(order, variable => loaded.Values[variable]),
            Duals = Array.ConvertAll(order, variable => loaded.Duals[variable]),
            Statuses = Array.ConvertAll(order, variable => loaded.Statuses[variable]),
            Size = order.Length,
        };
    }

    private static WrittenRow Written(LoadedProblem problem, int index)
    {
        LoadedRow row = problem.RowItems[index];
        ReadOnlySpan<LoadedTerm> terms = problem.TermsOf(index);
        int defines = row.Site == LoadedRow.OfPiece ? (int)terms[0].Column : -1;
        return new WrittenRow(LoadedProblem.Merge(terms), RoundedProblem.Limit(row.Lower), RoundedProblem.Limit(row.Upper), row.Reversal, defines);
    }

    private static WrittenObjective Written(LoadedObjective objective, ObjectivePlan plan) =>
        new(plan.Name, LoadedProblem.Merge(objective.Terms), RoundedProblem.Meant(objective.Constant), plan.IsMaximum);
}
