using System.Runtime.CompilerServices;
using SimplexGen.CompilerServices;

namespace SimplexGen.Integer;

/// <summary>A basis that was saved. The default is none.</summary>
internal readonly record struct Snapshot(int Slot, int Stamp);

/// <summary>Hands out the places of saved bases. One that was just released is still in the cache, and is used first. Once all are taken, they are taken back in turn.</summary>
internal sealed class SnapshotSlots
{
    private const long MostBytes = 32 << 20;

    private int[] stamps = [], free = [];
    private int capacity, used, freeCount, victim, lastStamp;

    public void Begin(long bytesEach) => (capacity, used, freeCount, victim, lastStamp) = ((int)Math.Max(MostBytes / Math.Max(bytesEach, 1), 4), 0, 0, 0, 0);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public Snapshot Take()
    {
        int slot = freeCount > 0 ? free[--freeCount] : used < capacity ? used++ : victim = (victim + 1) % capacity;
        lastStamp = (lastStamp % int.MaxValue) + 1;
        return new(slot, Room.Next(ref stamps, slot) = lastStamp);
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public bool Holds(Snapshot snapshot) => snapshot.Stamp != 0 && stamps[snapshot.Slot] == snapshot.Stamp;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void Release(Snapshot snapshot)
    {
        if (Holds(snapshot))
            (stamps[snapshot.Slot], Room.Next(ref free, freeCount++)) = (0, snapshot.Slot);
    }

    /// <summary>A slot's part of a buffer that grows to hold it.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Span<T> PartOf<T>(ref T[] buffer, Snapshot snapshot, int length)
    {
        if ((snapshot.Slot + 1L) * length > buffer.Length)
            buffer = Room.Grown(buffer, (snapshot.Slot + 1L) * length);
        return buffer.AsSpan(snapshot.Slot * length, length);
    }
}
