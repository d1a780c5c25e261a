using System.Runtime.CompilerServices;
using SimplexGen.CompilerServices;

namespace SimplexGen.Integer;

/// <summary>A column as a multiple of another plus a constant. One that is fixed has no other.</summary>
internal readonly record struct Substitution(int Column, int Other, double Slope, double Constant)
{
    public const int NoOther = -1;
}

/// <summary>
/// Leads from a point of the presolved problem back to the integers of the problem as it was loaded. That is all that an answer needs,
/// since the other columns are solved for again.
/// </summary>
internal sealed class Postsolve
{
    private int[] originals = [];
    private Substitution[] removed = [];
    private double[] origins = [];
    private int count, loadedColumns;
    private bool isShifted;

    public void Begin(int columns)
    {
        Span<int> own = Room.For(ref originals, columns);
        for (int column = 0; column < own.Length; column++)
            own[column] = column;
        (count, loadedColumns, isShifted) = (0, columns, false);
    }

    /// <summary>A column's value at a point of the problem as it was loaded.</summary>
    public double ValueAt(ReadOnlySpan<double> original, int column) => original[originals[column]] - (isShifted ? origins[originals[column]] : 0);

    /// <summary>Notes that a column is measured from an origin from now on.</summary>
    public void Shift(int column, double origin)
    {
        if (!isShifted)
            Room.Cleared(ref origins, loadedColumns);
        (origins[originals[column]], isShifted) = (origins[originals[column]] + origin, true);
        Remove(new(column, column, 1, origin));
    }

    /// <summary>Comes before the columns are renumbered.</summary>
    public void Remove(Substitution integer) =>
        Room.Next(ref removed, count++) = integer with { Column = originals[integer.Column], Other = integer.Other < 0 ? integer.Other : originals[integer.Other] };

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void Renumber(int column, int number) => originals[number] = originals[column];

    /// <summary>Every column is rounded, and only the integers mean anything.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void Apply(ReadOnlySpan<double> values, Span<double> original)
    {
        for (int column = 0; column < values.Length; column++)
            original[originals[column]] = Math.Round(values[column]);
        for (int index = count - 1; index >= 0; index--)
        {
            Substitution integer = removed[index];
            original[integer.Column] = integer.Other < 0 ? integer.Constant : Math.Round(integer.Constant + (integer.Slope * original[integer.Other]));
        }
    }
}
