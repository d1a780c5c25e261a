using System.Globalization;

namespace SimplexGen.CompilerServices;

/// <summary>Puts what a model wrote in order: its variables as declared and then the hidden ones, its constraints likewise, each with its name and label.</summary>
internal sealed class ProblemAssembly
{
    private readonly ProblemWriter writer;

    /// <summary>The variable of each column, in the order in which they were met.</summary>
    private readonly Variable[] variables;

    public ProblemAssembly(string name, ProblemWriter writer)
    {
        (this.writer, Problem, variables) = (writer, new LinearProblem(name), new Variable[writer.Columns.Count]);
        if (writer.Columns.Count == 0 && writer.Sets.Find(static set => set.IsPlaceholder) is { } unsized)
            throw new InvalidModelDataException($"{unsized.Name} is still the empty array that it was declared as, so the model has no variables. Give it a size.");

        WrittenObjective? first = writer.Objectives.Count == 0 ? null : writer.Objectives.GetValueAtIndex(0);
        VariableGroup[] groups = [.. writer.Sets.Select(set => set.ToGroup(writer.Keys))];
        Outline = new ModelOutline(name, first?.Name, first?.IsMaximum ?? false, groups, [.. writer.Constraints.Values.Select(recorder => recorder.ToGroup(writer.Keys))]);
        AddVariables();
        AddRows();

        Objectives = [.. writer.Objectives.Values.Select(objective => new Goal(objective.Name, Sum(objective.Terms).WithConstant(objective.Constant), objective.IsMaximum))];
        Objectives.FirstOrDefault()?.SetOn(Problem);
    }

    public LinearProblem Problem { get; }

    public ModelOutline Outline { get; }

    /// <summary>The highest priority first, which is the problem's own.</summary>
    public Goal[] Objectives { get; }

    /// <summary>Two keys may be shown alike, and a name is one of a kind.</summary>
    private static string Unique(string name, Dictionary<string, int> repeats, bool isTaken) =>
        isTaken ? string.Create(CultureInfo.InvariantCulture, $"{name}#{repeats[name] = repeats.GetValueOrDefault(name) + 1}") : name;

    private void AddVariables()
    {
        Dictionary<string, int> repeats = [];
        for (int index = 0; index < writer.Sets.Count; index++)
        {
            (VariableSet set, VariableGroup group) = (writer.Sets[index], Outline.Variables[index]);
            for (int offset = 0; offset < group.Count; offset++)
            {
                string name = group.NameAt(group.First + offset);
                Variable variable = variables[set.ColumnAt(offset)] = Problem.AddVariable(Unique(name, repeats, Problem.TryGetVariable(name, out _)), set.Min, set.Max);
                variable.Shown = group.LabelAt(group.First + offset);
            }
        }

        foreach (int column in Enumerable.Range(0, variables.Length).Where(column => writer.Columns[column].Set is null))
        {
            Extremum extremum = writer.Extrema[writer.Columns[column].Offset];
            variables[column] = Problem.AddFreeVariable(string.Create(CultureInfo.InvariantCulture, $"{extremum.Owner}.{(extremum.IsMaximum ? "max" : "min")}[{writer.Columns[column].Offset}]"));
            variables[column].IsHelper = true;
        }
    }

    private void AddRows()
    {
        Dictionary<string, int> repeats = [];
        foreach ((ConstraintRecorder recorder, ConstraintGroup group) in writer.Constraints.Values.Zip(Outline.Constraints))
        {
            for (int offset = 0; offset < group.Count; offset++)
            {
                string name = group.NameAt(group.First + offset);
                Add(Unique(name, repeats, Problem.TryGetConstraint(name, out _)), recorder.Rows[offset]).Shown = group.LabelAt(group.First + offset);
            }
        }

        foreach (WrittenRow piece in writer.Pieces)
        {
            Variable hidden = variables[piece.Defines];
            Add(Unique(hidden.Name, repeats, isTaken: true), piece).Defines = hidden.Index;
        }
    }

    private Constraint Add(string name, WrittenRow row) => Problem.AddConstraint(name, row.Lower, Sum(row.Terms), row.Upper);

    private LinearExpression Sum((int Column, Rational Coefficient)[] terms) => LinearExpression.Of(Array.ConvertAll(terms, term => new Term(variables[term.Column], term.Coefficient)));
}

/// <summary>One objective of a model.</summary>
internal sealed record Goal(string Name, LinearExpression Value, bool IsMaximum)
{
    /// <summary>Makes it the objective of a problem that has the same variables in the same order.</summary>
    public void SetOn(LinearProblem problem)
    {
        problem.ObjectiveName = Name;
        if (IsMaximum)
            problem.Maximize(problem.Own(Value));
        else
            problem.Minimize(problem.Own(Value));
    }
}
