using System.Globalization;
using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;

namespace SimplexGen.CompilerServices;

/// <summary>Buffers that are kept from solve to solve, and only grow.</summary>
internal static class Room
{
    /// <summary>A problem takes several times the memory of its largest buffer, so that may have only this share of what there is.</summary>
    private const int ShareOfMemory = 8;

    /// <summary>Below this many bytes, it isn't worth asking how much memory there is.</summary>
    private const long AlwaysAffordable = 1 << 24;

    /// <summary>The first items of a buffer, which is replaced if it is too short. They hold whatever they happen to.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Span<T> For<T>(ref T[] buffer, int count)
    {
        if (buffer.Length < count)
            buffer = Allocate<T>(buffer.Length == 0 ? count : count + (count / 4L));
        return buffer.AsSpan(0, count);
    }

    /// <summary>The same, all zero.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Span<T> Cleared<T>(ref T[] buffer, int count)
    {
        Span<T> items = For(ref buffer, count);
        items.Clear();
        return items;
    }

    /// <summary>An item of a buffer that is filled in order, and keeps what it holds as it grows.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static ref T Next<T>(ref T[] buffer, int index)
    {
        T[] items = buffer;
        if ((uint)index >= (uint)items.Length)
            buffer = items = Doubled(items);
        return ref Unsafe.Add(ref MemoryMarshal.GetArrayDataReference(items), index);
    }

    [MethodImpl(MethodImplOptions.NoInlining)]
    public static T[] Doubled<T>(T[] items) => Grown(items, 16);

    [MethodImpl(MethodImplOptions.NoInlining)]
    public static T[] Grown<T>(T[] items, long least)
    {
        T[] larger = Allocate<T>(Math.Max(2L * items.Length, least));
        items.CopyTo(larger, 0);
        return larger;
    }

    /// <summary>Refuses what would bring the whole process down, since the system hands out more memory than it has.</summary>
    [MethodImpl(MethodImplOptions.NoInlining)]
    public static T[] Allocate<T>(long count)
    {
        long bytes = count * Unsafe.SizeOf<T>();
        if (count > Array.MaxLength || (bytes > AlwaysAffordable && bytes > GC.GetGCMemoryInfo().TotalAvailableMemoryBytes / ShareOfMemory))
            throw new InsufficientMemoryException(string.Create(CultureInfo.InvariantCulture, $"The problem is too large for the memory that there is: one of its buffers alone needs {bytes >> 20:N0} MB."));
        return new T[count];
    }
}
