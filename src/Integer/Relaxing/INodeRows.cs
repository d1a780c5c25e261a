using System.ComponentModel;
using System.Runtime.CompilerServices;

namespace SimplexGen.CompilerServices;

/// <summary>A generated row operation, and the width of the rows that it is for.</summary>
[EditorBrowsable(EditorBrowsableState.Never)]
public interface INodeRows : IRowOperation
{
    /// <summary>The columns, padded to whole vectors.</summary>
    static abstract int Width { get; }
}

/// <summary>A constant width and any height, since big Ms, presolve and cuts make the rows depend on the data.</summary>
internal readonly struct NodeShape<TRows> : IShape
    where TRows : struct, INodeRows
{
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static nint Width(ref double cells) => TRows.Width;
}
