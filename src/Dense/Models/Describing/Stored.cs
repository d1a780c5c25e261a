using System.ComponentModel;

namespace SimplexGen.CompilerServices;

/// <summary>A linear expression, as a place on its writer's tape. The default is zero.</summary>
[EditorBrowsable(EditorBrowsableState.Never)]
public readonly struct StoredSum
{
    private const int ConstantId = int.MinValue;

    internal StoredSum(int id) => Id = id;

    internal static StoredSum One => new(ConstantId);

    /// <summary>A node of the tape, from 1; or the complement of a column.</summary>
    internal int Id { get; }

    internal bool IsConstant => Id == ConstantId;

    internal static StoredSum OfColumn(int column) => new(~column);
}

/// <summary>Rows that have been stated and not yet required. The default is none.</summary>
[EditorBrowsable(EditorBrowsableState.Never)]
public readonly struct StoredRows
{
    internal StoredRows(int link) => Link = link;

    /// <summary>Its last link in the <see cref="RowStore{TLimit}"/>, from 1.</summary>
    internal int Link { get; }
}
