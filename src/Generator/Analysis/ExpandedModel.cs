using System.Globalization;
using SimplexGen.CompilerServices;
using SimplexGen.Generator.Modeling;

namespace SimplexGen.Generator.Analysis;

/// <summary>A model with its loops unrolled: one column a variable and one row a comparison. Each number is a double, constant or data.</summary>
internal sealed record ExpandedModel(
    Model Source,
    IReadOnlyList<Column> Columns,
    IReadOnlyList<Row> Rows,
    IReadOnlyList<Entry> Costs,
    Datum ObjectiveConstant,
    IReadOnlyList<Assumption> Assumptions,
    Captures Captures)
{
    /// <summary>Whether it allows more than the model does, beside fractions: its logic is left out, and no extremum is tied to its pieces.</summary>
    public bool IsRelaxed { get; init; }

    /// <summary>What a load is expected to add for the logic and the ties.</summary>
    public LogicSize Logic { get; init; }

    public bool IsMaximum => Source.Objective?.IsMaximum ?? false;

    public static string ElementName(string name, IReadOnlyList<int> indexes) =>
        indexes.Count == 0 ? name : $"{name}[{string.Join(",", indexes.Select(static index => index.ToString(CultureInfo.InvariantCulture)))}]";
}

/// <summary>Data that the solver was compiled for, and that each solve must find again.</summary>
internal sealed record Assumption(Datum Actual, Literal Guess, bool MayChange);

/// <summary>One variable of the problem. The hidden variable of an Abs, a Max or a Min has its <paramref name="Extremum"/>.</summary>
internal sealed record Column(ModelVariable Variable, int[] Indexes, NewExtremum? Extremum = null)
{
    /// <summary>
    /// The sign that a hidden variable's coefficient must have, or 0 if it must have none, in a sum that is pushed down,
    /// up or both ways. A maximum stands for its pieces only where it is pushed down.
    /// </summary>
    public int RequiredSign(bool isPushedDown, bool isPushedUp) => isPushedDown && isPushedUp ? 0 : isPushedDown == Extremum!.IsMaximum ? 1 : -1;

    public string Name => ExpandedModel.ElementName(Variable.Name, Indexes);
}

internal sealed record Entry(int Column, Datum Value);

/// <summary>Lower &lt;= the sum of the entries &lt;= Upper. No entry is constant zero, and they are in column order.</summary>
internal sealed record Row(ModelConstraint Constraint, int[] Indexes, Entry[] Entries, Datum Lower, Datum Upper, Reversal Reversal, Site Site)
{
    public string Name => ExpandedModel.ElementName(Constraint.Name, Indexes);

    /// <summary>The hidden column that this row keeps on one side of a piece, or -1 for a row of the user's.</summary>
    public int Defines { get; init; } = -1;

    public bool IsHelper => Defines >= 0;

    /// <summary>Whether it is compiled to a bound on its one variable.</summary>
    public bool IsBound => Entries.Length == 1;

    public bool HasConstantEntries => Entries.All(static entry => entry.Value is Literal);

    public bool IsConstant => HasConstantEntries && Lower is Literal && Upper is Literal;

    // A row is itself alone, however like another it is.
    public bool Equals(Row? other) => ReferenceEquals(this, other);

    public override int GetHashCode() => System.Runtime.CompilerServices.RuntimeHelpers.GetHashCode(this);
}
