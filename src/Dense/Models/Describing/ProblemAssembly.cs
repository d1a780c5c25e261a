using System.Globalization;

namespace SimplexGen.CompilerServices;

internal enum HiddenKind
{
    Maximum,
    Minimum,

    /// <summary>A binary that picks an alternative.</summary>
    Switch,

    /// <summary>A sum if a binary is 1, and else 0.</summary>
    Product,
}

/// <summary>A column that the model doesn't declare, with the member that it is in.</summary>
internal readonly record struct HiddenColumn(int Column, string Owner, HiddenKind Kind);

/// <summary>Makes a problem of what a model wrote: its variables as declared and then the hidden ones, its constraints likewise, each with its name and label.</summary>
internal sealed class ProblemAssembly
{
    /// <summary>The variable of each column, in the order in which they were met.</summary>
    private readonly Variable[] variables;

    /// <param name="outline">The members.</param>
    /// <param name="declared">The columns of its variables, in the outline's order.</param>
    /// <param name="hidden">The other columns.</param>
    /// <param name="rows">The rows in the outline's order, then the pieces.</param>
    /// <param name="objectives">The highest priority first.</param>
    public ProblemAssembly(
        ModelOutline outline, (int Column, Rational? Min, Rational? Max)[] declared, HiddenColumn[] hidden, IEnumerable<WrittenRow> rows, IEnumerable<WrittenObjective> objectives)
    {
        (Outline, Problem, variables) = (outline, new LinearProblem(outline.Name), new Variable[declared.Length + hidden.Length]);
        AddDeclared(declared);
        AddHidden(hidden);
        AddRows(rows);
        Objectives = [.. objectives.Select(objective => new Goal(objective.Name, Sum(objective.Terms).WithConstant(objective.Constant), objective.IsMaximum))];
        Objectives.FirstOrDefault()?.SetOn(Problem);
    }

    public LinearProblem Problem { get; }

    public ModelOutline Outline { get; }

    /// <summary>The highest priority first, which is the problem's own.</summary>
    public Goal[] Objectives { get; }

    public Variable VariableAt(int column) => variables[column];

    /// <summary>Two keys may be shown alike, and a name is one of a kind.</summary>
    private static string Unique(string name, Dictionary<string, int> repeats, bool isTaken) =>
        isTaken ? string.Create(CultureInfo.InvariantCulture, $"{name}#{repeats[name] = repeats.GetValueOrDefault(name) + 1}") : name;

    private void AddDeclared((int Column, Rational? Min, Rational? Max)[] declared)
    {
        Dictionary<string, int> repeats = [];
        for (int position = 0; position < declared.Length; position++)
        {
            ((int column, Rational? min, Rational? max), string name) = (declared[position], Outline.ColumnName(position));
            variables[column] = Problem.AddVariable(Unique(name, repeats, Problem.TryGetVariable(name, out _)), min, max);
            variables[column].Shown = Outline.VariableOf(position).LabelAt(position);
        }
    }

    private void AddHidden(HiddenColumn[] hidden)
    {
        for (int offset = 0; offset < hidden.Length; offset++)
        {
            (int column, string owner, HiddenKind kind) = hidden[offset];
            string word = kind switch { HiddenKind.Maximum => "max", HiddenKind.Minimum => "min", HiddenKind.Switch => "switch", _ => "product" };
            string name = string.Create(CultureInfo.InvariantCulture, $"{owner}.{word}[{offset}]");
            variables[column] = kind == HiddenKind.Switch ? Problem.AddVariable(name, 0, 1) : Problem.AddFreeVariable(name);
            (variables[column].IsHelper, variables[column].IsExtremum) = (true, kind is HiddenKind.Maximum or HiddenKind.Minimum);
        }
    }

    private void AddRows(IEnumerable<WrittenRow> rows)
    {
        Dictionary<string, int> repeats = [];
        foreach (WrittenRow row in rows)
        {
            int position = Problem.Constraints.Count;
            if (row.Defines >= 0)
            {
                Variable hidden = variables[row.Defines];
                Add(Unique(hidden.Name, repeats, isTaken: true), row).Defines = hidden.Index;
                continue;
            }

            string name = Outline.RowName(position);
            Add(Unique(name, repeats, Problem.TryGetConstraint(name, out _)), row).Shown = Outline.ConstraintOf(position).LabelAt(position);
        }
    }

    private Constraint Add(string name, WrittenRow row)
    {
        Constraint added = Problem.AddConstraint(name, row.Lower, Sum(row.Terms), row.Upper);
        added.BigMRole = row.Role;
        return added;
    }

    private LinearExpression Sum((int Column, Rational Coefficient)[] terms) => LinearExpression.Of(Array.ConvertAll(terms, term => new Term(variables[term.Column], term.Coefficient)));
}
