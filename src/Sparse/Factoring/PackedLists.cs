using System.Runtime.CompilerServices;

namespace SimplexGen.Sparse;

/// <summary>Many lists of entries in one pool. A list that outgrows its room moves to the end, and only clearing frees room.</summary>
internal sealed class PackedLists(int lists)
{
    private readonly (int Start, int Count, int Room)[] places = new (int, int, int)[lists];
    private int[] indexes = new int[4 * lists];
    private double[] values = new double[4 * lists];
    private int used;

    public int CountOf(int list) => places[list].Count;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public Span<int> IndexesOf(int list) => indexes.AsSpan(places[list].Start, places[list].Count);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public Span<double> ValuesOf(int list) => values.AsSpan(places[list].Start, places[list].Count);

    public void Clear()
    {
        Array.Clear(places);
        used = 0;
    }

    public void Empty(int list) => places[list].Count = 0;

    public void Reserve(int list, int room)
    {
        ref (int Start, int Count, int Room) place = ref places[list];
        if (room <= place.Room)
            return;
        if (used + room > indexes.Length)
        {
            Array.Resize(ref indexes, 2 * (used + room));
            Array.Resize(ref values, indexes.Length);
        }

        if (place.Count > 0)
        {
            IndexesOf(list).CopyTo(indexes.AsSpan(used));
            ValuesOf(list).CopyTo(values.AsSpan(used));
        }

        (place.Start, place.Room) = (used, room);
        used += room;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void Add(int list, int index, double value)
    {
        ref (int Start, int Count, int Room) place = ref places[list];
        if (place.Count == place.Room)
            Reserve(list, (2 * place.Room) + 4);
        indexes[place.Start + place.Count] = index;
        values[place.Start + place.Count++] = value;
    }

    /// <summary>Removes the entry with this index, which must be there, and gives its value.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public double Remove(int list, int index)
    {
        ref (int Start, int Count, int Room) place = ref places[list];
        int found = place.Start + IndexesOf(list).IndexOf(index), last = place.Start + --place.Count;
        double value = values[found];
        (indexes[found], values[found]) = (indexes[last], values[last]);
        return value;
    }

    /// <summary>Becomes the transpose of as many other lists, and gives the number of entries.</summary>
    public int Transpose(PackedLists source, int spare)
    {
        Clear();
        int[] counts = new int[lists];
        int total = 0;
        for (int list = 0; list < lists; list++)
        {
            total += source.CountOf(list);
            foreach (int index in source.IndexesOf(list))
                counts[index]++;
        }

        for (int list = 0; list < lists; list++)
            Reserve(list, counts[list] + spare);
        for (int list = 0; list < lists; list++)
        {
            Span<int> crossing = source.IndexesOf(list);
            Span<double> entries = source.ValuesOf(list);
            for (int entry = 0; entry < crossing.Length; entry++)
                Add(crossing[entry], list, entries[entry]);
        }

        return total;
    }
}
