using System.Numerics;
using System.Runtime.CompilerServices;

namespace SimplexGen.Geometry;

/// <summary>
/// A vertex of a cone's section, as a dictionary. Its rows are the basic slacks, the cost and the coordinates; its columns are the
/// constant and the other slacks. Slack i is thought of as raised by εⁱ, so that no two rows tie.
/// </summary>
internal sealed class Cobasis
{
    private readonly WordMatrix matrix;
    private readonly int[] rowSlacks;
    private readonly int[] columnSlacks;

    /// <summary>The columns, in the order of their slacks.</summary>
    private readonly int[] order;

    /// <summary>Numbers the basic slacks first, which makes the first dictionary feasible under the perturbation.</summary>
    public Cobasis(WordMatrix matrix, int basicSlacks)
    {
        this.matrix = matrix;
        rowSlacks = [.. Enumerable.Range(0, basicSlacks)];
        columnSlacks = [.. Enumerable.Range(basicSlacks - 1, matrix.Columns)];
        order = [.. Enumerable.Range(1, matrix.Columns - 1)];
    }

    public long PivotWork => matrix.PivotWork;

    private int CostRow => rowSlacks.Length;

    /// <summary>Of the many bases of a degenerate vertex, just one is the least, and only that one reports it.</summary>
    public bool IsLeastOfItsVertex
    {
        [MethodImpl(MethodImplOptions.AggressiveOptimization)]
        get
        {
            for (int row = 0; row < CostRow; row++)
            {
                for (int rank = 0; matrix.Estimate(row, 0) == 0 && rank < order.Length && columnSlacks[order[rank]] < rowSlacks[row]; rank++)
                {
                    if (matrix.Estimate(row, order[rank]) != 0)
                        return false;
                }
            }

            return true;
        }
    }

    public Cobasis CreateBlank() => new(new WordMatrix(matrix.Rows, matrix.Columns), CostRow);

    public BigInteger[] Coordinates()
    {
        var coordinates = new BigInteger[matrix.Rows - CostRow - 1];
        for (int index = 0; index < coordinates.Length; index++)
            coordinates[index] = matrix[CostRow + 1 + index, 0];
        return coordinates;
    }

    /// <summary>The pivot toward the root: the least slack that raises the cost. The root has none.</summary>
    public (int Row, int Column)? PivotToParent()
    {
        foreach (int column in order)
        {
            if (matrix.Estimate(CostRow, column) > 0)
                return (LeavingRow(column), column);
        }

        return null;
    }

    /// <summary>The first pivot, in a column after the given one, to a dictionary whose parent this is.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public (int Row, int Column)? PivotToChild(int afterColumn)
    {
        for (int column = afterColumn + 1; column < matrix.Columns; column++)
        {
            if (matrix.Estimate(CostRow, column) < 0 && LeavingRow(column) is var row && ComesBack(row, column))
                return (row, column);
        }

        return null;
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void PivotInto(Cobasis target, int row, int column)
    {
        matrix.PivotInto(target.matrix, row, column);
        rowSlacks.CopyTo(target.rowSlacks, 0);
        columnSlacks.CopyTo(target.columnSlacks, 0);
        (target.rowSlacks[row], target.columnSlacks[column]) = (columnSlacks[column], rowSlacks[row]);

        int count = 0;
        foreach (int other in order)
        {
            if (other != column && columnSlacks[other] < rowSlacks[row])
                target.order[count++] = other;
        }

        target.order[count++] = column;
        foreach (int other in order)
        {
            if (other != column && columnSlacks[other] > rowSlacks[row])
                target.order[count++] = other;
        }
    }

    /// <summary>The section is bounded, so every column has one.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private int LeavingRow(int column)
    {
        int best = -1;
        for (int row = 0; row < CostRow; row++)
        {
            if (matrix.Estimate(row, column) < 0 && (best < 0 || BlocksSooner(row, best, column)))
                best = row;
        }

        return best;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private bool BlocksSooner(int row, int other, int column)
    {
        int sign = matrix.MinorSign(row, other, 0, column);
        int firstOwnSlack = Math.Min(rowSlacks[row], rowSlacks[other]);
        for (int rank = 0; sign == 0 && rank < order.Length && columnSlacks[order[rank]] < firstOwnSlack; rank++)
            sign = order[rank] == column ? 0 : -matrix.MinorSign(row, other, order[rank], column);
        return sign == 0 ? rowSlacks[row] > rowSlacks[other] : sign > 0;
    }

    /// <summary>Whether, after this pivot, no slack below the one that left raises the cost.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private bool ComesBack(int row, int column)
    {
        for (int rank = 0; rank < order.Length && columnSlacks[order[rank]] < rowSlacks[row]; rank++)
        {
            if (order[rank] != column && matrix.MinorSign(CostRow, row, order[rank], column) < 0)
                return false;
        }

        return true;
    }
}
