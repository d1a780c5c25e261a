using System.ComponentModel;
using System.Runtime.CompilerServices;

namespace SimplexGen.CompilerServices;

/// <summary>
/// Writes coefficients over those that an earlier load left in the tableau's cells, row after row. It takes the same calls as a
/// <see cref="TermList"/>, for terms that lie where they did and repeat no column.
/// </summary>
[EditorBrowsable(EditorBrowsableState.Never)]
public ref struct CellRows
{
    private readonly nint width;
    private readonly bool negates;
    private ref double row;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    internal CellRows(ref double row, nint width, int rowsLeft, bool negates)
    {
        this.row = ref row;
        (this.width, RowsLeft, this.negates) = (width, rowsLeft, negates);
    }

    internal int RowsLeft { readonly get; private set; }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public readonly void Add(double coefficient, StoredSum column) => At(column) = negates ? -coefficient : coefficient;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public readonly void AddRun(double coefficient, StoredSum first, StoredSum last) => Runs.Fill(ref At(first), first.Id - last.Id + 1, negates ? -coefficient : coefficient);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public readonly void AddRun(in double firstCoefficient, in double lastCoefficient, StoredSum first, StoredSum last, bool isNegated = false) =>
        Runs.Copy(ref Unsafe.AsRef(in firstCoefficient), ref At(first), TermList.LengthOfRun(in firstCoefficient, in lastCoefficient, first, last), isNegated != negates);

    /// <summary>A row too many has been written into the tableau, which follows the matrix, and so has done no harm.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void EndRow()
    {
        if (--RowsLeft < 0)
            Loader.Refuse();
        row = ref row.At(width);
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private readonly ref double At(StoredSum column) => ref row.At((nint)(uint)~column.Id);
}
