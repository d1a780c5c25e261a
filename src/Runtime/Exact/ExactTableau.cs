using System.Numerics;
using SimplexGen.Numbers;

namespace SimplexGen.Exact;

/// <summary>
/// A fraction-free simplex dictionary with bounded variables: a row for each basic variable and a column for each other one.
/// Every entry is a subdeterminant of the scaled problem, so no common divisor is ever sought. It knows no phases or rules.
/// </summary>
internal sealed class ExactTableau
{
    private readonly List<TableauRow> costRows = [];
    private readonly WorkBudget? budget;
    private readonly TimedCancellation abort;

    // The row of a basic variable, and the column of any other.
    private readonly int[] positions;

    /// <summary>Starts with every activity basic and every variable on a bound. The token throws wherever work is charged, even within a pivot.</summary>
    public ExactTableau(LinearProblem problem, WorkBudget? budget, TimedCancellation abort = default)
    {
        (this.budget, this.abort) = (budget, abort);
        Form = new IntegerForm(problem, abort);
        ColumnVariables = new int[problem.Variables.Count];
        RowVariables = new int[problem.Constraints.Count];
        Rows = new TableauRow[RowVariables.Length];
        Statuses = new BasisStatus[ColumnCount + Rows.Length];
        positions = new int[Statuses.Length];
        for (int column = 0; column < ColumnCount; column++)
        {
            ColumnVariables[column] = positions[column] = column;
            Statuses[column] = RestingStatus(column, BasisStatus.AtLower);
        }

        for (int row = 0; row < Rows.Length; row++)
        {
            RowVariables[row] = ColumnCount + row;
            positions[ColumnCount + row] = row;
            Rows[row] = CreateRow(problem.Constraints[row].TermArray, Form.Scales[ColumnCount + row]);
        }

        SpendOnNumbers(Statuses.Length, Form.ValueScale);
    }

    public IntegerForm Form { get; }

    public TableauRow[] Rows { get; }

    public int[] RowVariables { get; }

    public int[] ColumnVariables { get; }

    public BasisStatus[] Statuses { get; }

    public int ColumnCount => ColumnVariables.Length;

    /// <summary>The absolute determinant of the scaled basis.</summary>
    public BigInteger Determinant { get; private set; } = BigInteger.One;

    /// <summary>The row of a basic variable, or the column of any other.</summary>
    public int PositionOf(int variable) => positions[variable];

    /// <summary>The wanted status if the variable has that bound, and otherwise one that it can take outside the basis.</summary>
    public BasisStatus RestingStatus(int variable, BasisStatus wanted)
    {
        if (Form.Upper[variable].HasValue && (wanted == BasisStatus.AtUpper || !Form.Lower[variable].HasValue))
            return BasisStatus.AtUpper;

        return Form.Lower[variable].HasValue ? BasisStatus.AtLower : BasisStatus.Free;
    }

    /// <summary>The scaled value that a variable has outside the basis.</summary>
    public BigInteger RestingValue(int variable, BasisStatus status) => status switch
    {
        BasisStatus.AtLower => Form.Lower[variable]!.Value,
        BasisStatus.AtUpper => Form.Upper[variable]!.Value,
        _ => BigInteger.Zero,
    };

    /// <summary>The unscaled value of a variable.</summary>
    public Rational ValueOf(int variable)
    {
        Rational scale = Form.Scales[variable];
        return Statuses[variable] == BasisStatus.Basic
            ? ValueOf(Rows[positions[variable]], scale)
            : Reduce(RestingValue(variable, Statuses[variable]), Form.ValueScale) / scale;
    }

    /// <summary>The unscaled value of a row that has the given scale.</summary>
    public Rational ValueOf(TableauRow row, Rational scale) => Reduce(row.Value, row.Denominator * Form.ValueScale) / scale;

    /// <summary>The unscaled change of a row that has the given scale, per unit added to a column's variable.</summary>
    public Rational RateOf(TableauRow row, Rational scale, int column) => row.Entries.Sign(column) == 0
        ? Rational.Zero
        : Reduce(row.Entries[column], row.Denominator) * (Form.Scales[ColumnVariables[column]] / scale);

    /// <summary>The unscaled change of a row's basic variable, per unit added to a column's variable.</summary>
    public Rational RateOf(int row, int column) => RateOf(Rows[row], Form.Scales[RowVariables[row]], column);

    /// <summary>Adds a row, at first zero, that is carried through every pivot and is never pivoted on.</summary>
    public TableauRow AddCostRow()
    {
        costRows.Add(new TableauRow(ColumnCount, abort));
        return costRows[costRows.Count - 1];
    }

    public void RemoveCostRow(TableauRow cost) => costRows.Remove(cost);

    /// <summary>Adds weight × a scaled variable to a row.</summary>
    public void AddTerm(TableauRow target, int variable, BigInteger weight)
    {
        if (Statuses[variable] == BasisStatus.Basic)
        {
            TableauRow source = Rows[positions[variable]];
            Refresh(source);
            Refresh(target);
            Combine(target, BigInteger.One, source, weight, BigInteger.One);
            return;
        }

        BigInteger entry = weight * target.Denominator;
        target.Entries[positions[variable]] += entry;
        target.Value += entry * RestingValue(variable, Statuses[variable]);
        SpendOnNumbers(1, entry);
    }

    /// <summary>Adds scale × the terms to a row. The scale must make them whole.</summary>
    public void AddTerms(TableauRow target, Term[] terms, Rational scale)
    {
        BigInteger multiple = scale.Numerator;
        BigInteger divisor = scale.Denominator;
        foreach (Term term in terms)
            AddTerm(target, term.Variable.Index, IntegerForm.WholeProduct(term.Coefficient, multiple) / divisor);
    }

    /// <summary>Moves a column's variable to another bound, with no change of basis.</summary>
    public void MoveToBound(int column, BasisStatus status)
    {
        int variable = ColumnVariables[column];
        BigInteger change = RestingValue(variable, status) - RestingValue(variable, Statuses[variable]);
        Statuses[variable] = status;
        foreach (TableauRow row in Rows)
            row.Value += row.Entries[column] * change;
        foreach (TableauRow row in costRows)
            row.Value += row.Entries[column] * change;
        SpendOnNumbers(Rows.Length, Determinant);
    }

    /// <summary>Exchanges a row's variable, which comes to rest at the given status, with a column's. Their entry must not be zero.</summary>
    public void Pivot(int row, int column, BasisStatus leavingStatus)
    {
        int entering = ColumnVariables[column];
        int leaving = RowVariables[row];
        TableauRow pivotRow = Rows[row];
        Refresh(pivotRow);

        // The row is solved for the change of the entering variable, which is then substituted in the others.
        BigInteger pivot = pivotRow.Entries[column];
        pivotRow.Value -= Determinant * RestingValue(leaving, leavingStatus);
        pivotRow.Entries[column] = -Determinant;
        if (pivot.Sign > 0)
            Combine(pivotRow, BigInteger.MinusOne, pivotRow, BigInteger.Zero, BigInteger.One);
        pivotRow.Denominator = Determinant = BigInteger.Abs(pivot);
        foreach (TableauRow other in Rows)
        {
            if (other != pivotRow)
                Substitute(other, pivotRow, column);
        }

        foreach (TableauRow cost in costRows)
            Substitute(cost, pivotRow, column);
        pivotRow.Value += Determinant * RestingValue(entering, Statuses[entering]);

        (RowVariables[row], ColumnVariables[column]) = (entering, leaving);
        (positions[entering], positions[leaving]) = (row, column);
        (Statuses[entering], Statuses[leaving]) = (BasisStatus.Basic, leavingStatus);
    }

    /// <summary>Puts a row over the present determinant. A pivot passes over the rows that are zero in its column.</summary>
    public void Refresh(TableauRow row)
    {
        if (row.Denominator != Determinant)
        {
            Combine(row, Determinant, row, BigInteger.Zero, row.Denominator);
            row.Denominator = Determinant;
        }
    }

    public void Spend(long work)
    {
        abort.ThrowIfCancellationRequested();
        budget?.Spend(work);
    }

    /// <summary>Charges for BigInteger operations on numbers about as long as the given one.</summary>
    public void SpendOnNumbers(long count, BigInteger size)
    {
        abort.ThrowIfCancellationRequested();
        if (budget is not null)
        {
            long width = (IntegerMath.BitLength(size) >> 6) + 4;
            budget.Spend(count * 4 * width * width);
        }
    }

    private TableauRow CreateRow(Term[] terms, Rational scale)
    {
        var row = new TableauRow(ColumnCount, abort);
        AddTerms(row, terms, scale);
        Spend(ColumnCount);
        return row;
    }

    private Rational Reduce(BigInteger numerator, BigInteger denominator)
    {
        const int OperationsPerReduction = 4;
        SpendOnNumbers(OperationsPerReduction, denominator);
        return numerator.IsZero ? Rational.Zero : new Rational(numerator, denominator);
    }

    private void Substitute(TableauRow row, TableauRow pivotRow, int column)
    {
        if (row.Entries.Sign(column) == 0)
            return;

        BigInteger entry = row.Entries[column];
        row.Entries[column] = BigInteger.Zero;
        Combine(row, Determinant, pivotRow, entry, row.Denominator);
        row.Denominator = Determinant;
    }

    private void Combine(TableauRow row, BigInteger factor, TableauRow other, BigInteger otherFactor, BigInteger divisor)
    {
        row.Value = ((row.Value * factor) + (other.Value * otherFactor)) / divisor;
        Spend(row.Entries.Combine(factor, other.Entries, otherFactor, divisor));
        SpendOnNumbers(1, row.Value);
    }
}
