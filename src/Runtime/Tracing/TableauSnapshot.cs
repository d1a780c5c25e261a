namespace SimplexGen;

/// <summary>The numbers of one tableau, unscaled. It is immutable.</summary>
public sealed class TableauSnapshot
{
    internal TableauSnapshot(IReadOnlyList<TableauColumn> columns, IReadOnlyList<TableauEquation> rows, TableauEquation objectiveRow)
    {
        Columns = columns;
        Rows = rows;
        ObjectiveRow = objectiveRow;
    }

    /// <summary>The problem's variables, then any artificial ones, then the slacks. An equation's slack is left out unless it is basic.</summary>
    public IReadOnlyList<TableauColumn> Columns { get; }

    /// <summary>One for each basic variable: the sum of the coefficients × the columns' variables equals the constant.</summary>
    public IReadOnlyList<TableauEquation> Rows { get; }

    /// <summary>The objective as declared, which is the constant plus the coefficients × the columns' variables. These are the reduced costs.</summary>
    public TableauEquation ObjectiveRow { get; }

    /// <summary>The objective of Phase I, in the same form as <see cref="ObjectiveRow"/>, or null in Phase II.</summary>
    public TableauEquation? PhaseOneRow { get; internal init; }

    /// <summary>The position in <see cref="Rows"/> of the variable that leaves the basis, or null if none does.</summary>
    public int? PivotRow { get; internal init; }

    /// <summary>The position in <see cref="Columns"/> of the variable that moves, or null if none does.</summary>
    public int? PivotColumn { get; internal init; }
}
