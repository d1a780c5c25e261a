using System.Runtime.CompilerServices;

namespace SimplexGen.CompilerServices;

/// <summary>
/// Iterative refinement. The tableau holds the inverse of the basis, so a residual against the matrix can be carried back to the
/// numbers that caused it. The sizes of the residual's terms, carried back likewise, give each number its reach: how far it
/// moves if the data changes by its own size. That is the scale on which the number is told from zero, however small it is.
/// </summary>
internal readonly ref struct Refinement<TLanes>
    where TLanes : unmanaged, ILanes<TLanes>
{
    /// <summary>The vectors of room that it needs.</summary>
    public const int Vectors = 4;

    private const int MostSteps = 8;

    /// <summary>A correction that is this share of its number leaves an error in the last bits at most.</summary>
    private const double Settled = 1e-9;

    private readonly Workspace<AnySolver<TLanes>> work;
    private readonly ReadOnlySpan<double> units;
    private readonly Span<double> byVariable, residuals, sizes, corrections;

    /// <param name="work">The cells.</param>
    /// <param name="units">The tableau's unit for each variable.</param>
    /// <param name="room">Zeros.</param>
    public Refinement(Workspace<AnySolver<TLanes>> work, ReadOnlySpan<double> units, Span<double> room)
    {
        int length = (int)work.Length;
        this.work = work;
        this.units = units;
        byVariable = room[..length];
        residuals = room.Slice(length, length);
        sizes = room.Slice(2 * length, length);
        corrections = room.Slice(3 * length, length);
    }

    /// <summary>Corrects the basic part of a vector by position, and gives the reach of each row. False if it doesn't settle.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public bool OfColumn(Span<double> values, Span<double> reach)
    {
        (int rows, int width) = ((int)work.Rows, (int)work.Width);
        Span<long> variables = work.Tableau.Variables.Take(work.Length);
        Span<double> rowResiduals = work.Whole(ref work.Scratch.Sums), rowSizes = work.Whole(ref work.Scratch.Sizes);
        for (int step = 0; step < MostSteps; step++)
        {
            for (int position = 0; position < width + rows; position++)
                byVariable[(int)variables[position]] = values[position] * units[(int)variables[position]];
            Residuals<TLanes>.OfRows(work, byVariable);
            for (int position = 0; position < width + rows; position++)
            {
                int variable = (int)variables[position];
                (residuals[position], sizes[position]) = variable < width ? (0, 0) : (rowResiduals[variable] / units[variable], rowSizes[variable] / units[variable]);
            }

            Products<AnySolver<TLanes>, TLanes>.RowSums(work, ref work.Tableau.Entries, ref sizes[0], ref corrections[0], ref reach[0]);
            Products<AnySolver<TLanes>, TLanes>.Multiply(work, ref work.Tableau.Entries, ref residuals[0], ref corrections[0]);
            bool isSettled = true;
            for (int row = 0; row < rows; row++)
                isSettled &= Correct(ref values[width + row], residuals[width + row] - corrections[row], reach[row] += sizes[width + row]);
            if (isSettled)
                return true;
        }

        return false;
    }

    /// <summary>Corrects the row that states a basic variable, or with -1 the objective, and gives the reach of each column. False if it doesn't settle.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public bool OfRow(Span<double> entries, int stated, Span<double> reach)
    {
        (int rows, int columns, int width) = ((int)work.Rows, (int)work.Columns, (int)work.Width);
        Span<long> variables = work.Tableau.Variables.Take(work.Length);
        Span<double> columnResiduals = work.Whole(ref work.Scratch.Sums), columnSizes = work.Whole(ref work.Scratch.Sizes);
        byVariable.Clear();
        if (stated >= 0)
            byVariable[stated] = -1 / units[stated];
        for (int step = 0; step < MostSteps; step++)
        {
            for (int column = 0; column < columns; column++)
                byVariable[(int)variables[column]] = entries[column] / units[(int)variables[column]];
            Residuals<TLanes>.OfColumns(work, byVariable, withCosts: stated < 0);
            for (int position = 0; position < width + rows; position++)
            {
                int variable = (int)variables[position];
                (residuals[position], sizes[position]) = variable >= columns ? (0, 0) : (columnResiduals[variable] * units[variable], columnSizes[variable] * units[variable]);
            }

            Products<AnySolver<TLanes>, TLanes>.ColumnSums(work, ref work.Tableau.Entries, ref sizes[width], ref corrections[0], ref reach[0]);
            Products<AnySolver<TLanes>, TLanes>.AddRows(work, ref work.Tableau.Entries, ref residuals[width], ref residuals[0]);
            bool isSettled = true;
            for (int column = 0; column < columns; column++)
                isSettled &= Correct(ref entries[column], residuals[column], reach[column] += sizes[column]);
            if (isSettled)
                return true;
        }

        return false;
    }

    /// <summary>Noise where a zero belongs would shrink at each step and never settle, so what a correction all but cancels is made zero.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static bool Correct(ref double number, double correction, double reach)
    {
        number += correction;
        if (Math.Abs(correction) - (Settled * Math.Abs(number)) - (Tolerances.LastBits * reach) <= 0)
            return true;
        if (Math.Abs(number) <= Settled * Math.Abs(correction))
            number = 0;
        return false;
    }
}
