using System.Runtime.CompilerServices;

namespace SimplexGen.CompilerServices;

/// <summary>The answer, by variable. Where there is no optimum, the duals hold the proof: Farkas multipliers, or a ray.</summary>
internal readonly ref struct Solution<TShape>
    where TShape : struct, IShape
{
    private readonly ref double cells;
    private readonly nint length, width;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public Solution(ref double cells)
    {
        this.cells = ref cells;
        length = TShape.Length(ref cells);
        width = TShape.Width(ref cells);
    }

    public ref double Values
    {
        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        get => ref Unsafe.Add(ref cells, (nint)Header.Count + ((nint)Slot.Values * length));
    }

    public ref double Duals
    {
        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        get => ref Unsafe.Add(ref cells, (nint)Header.Count + ((nint)Slot.Duals * length));
    }

    /// <summary>The duals of the rows.</summary>
    public ref double Prices
    {
        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        get => ref Unsafe.Add(ref cells, (nint)Header.Count + ((nint)Slot.Duals * length) + width);
    }
}
