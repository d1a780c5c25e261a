using SimplexGen.CompilerServices;

namespace SimplexGen;

/// <summary>How one variable stands at the last solve's optimum. With no optimum, its numbers are NaN.</summary>
public readonly struct VariableAnalysis
{
    private readonly AnswerReader reader;
    private readonly object model;
    private readonly int column;

    internal VariableAnalysis(AnswerReader reader, object model, int column, double reducedCost, bool isBasic)
    {
        (this.reader, this.model, this.column) = (reader, model, column);
        ReducedCost = reducedCost;
        IsBasic = isBasic;
    }

    /// <summary>The variable's name, with its indexes: <c>Ship[2,3]</c>.</summary>
    public string Name => column < 0 ? "" : reader.OutlineOf(model)!.ColumnName(column);

    /// <summary>Its name as it is shown to people, with keys in place of positions: <c>Ship[Leeds,York]</c>.</summary>
    public string Label => column < 0 ? "" : reader.ColumnLabel(model, column);

    /// <summary>The change of the objective, as declared, per unit that the variable is pushed up from its bound. It is 0 for a basic variable.</summary>
    public double ReducedCost { get; }

    /// <summary>Whether the constraints decide its value, and not its own Min or Max.</summary>
    public bool IsBasic { get; }

    /// <summary>The values of its coefficient in the objective for which this basis stays optimal. It is worked out when read.</summary>
    public Interval CostRange => reader.OptimumOf(model, column) is { } optimum ? Interval.Of(optimum.CostRange(column)) : Interval.Unknown;

    /// <summary>The label and reduced cost.</summary>
    public override string ToString() => FormattableString.Invariant($"{Label}: {(IsBasic ? "basic" : "not basic")}, reduced cost {ReducedCost:G6}");
}
