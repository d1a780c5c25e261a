using System.Runtime.CompilerServices;
using SimplexGen.CompilerServices;

namespace SimplexGen.Sparse;

/// <summary>Many lists of entries in one pool. A list that outgrows its room moves to the end, and only a reset frees room.</summary>
internal sealed class PackedLists
{
    /// <summary>Up to this length, a plain loop finds an entry sooner than a vector search is set up.</summary>
    private const int ShortList = 12;

    public Place[] Places = [];
    public int[] Indexes = [];
    public double[] Values = [];

    private int lists, used;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public int CountOf(int list) => Places[list].Count;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public Span<int> IndexesOf(int list) => Indexes.AsSpan(Places[list].Start, Places[list].Count);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public Span<double> ValuesOf(int list) => Values.AsSpan(Places[list].Start, Places[list].Count);

    public void Reset(int count)
    {
        Room.Cleared(ref Places, lists = count);
        used = 0;
    }

    public void Empty(int list) => Places[list].Count = 0;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void Reserve(int list, int room)
    {
        ref Place place = ref Places[list];
        if (room <= place.Room)
            return;
        if (place.Count > 0 || room > Indexes.Length - used)
            Move(place, room);
        (place.Start, place.Room) = (used, room);
        used += room;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void Add(int list, int index, double value)
    {
        ref Place place = ref Places[list];
        if (place.Count == place.Room)
            Reserve(list, (2 * place.Room) + 4);
        int entry = place.Start + place.Count++;
        (Indexes.At(entry), Values.At(entry)) = (index, value);
    }

    /// <summary>Where in the pool the entry with this index is, which must be there.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public int Find(int list, int index)
    {
        (Place place, int[] indexes) = (Places[list], Indexes);
        if (place.Count > ShortList)
            return place.Start + IndexesOf(list).IndexOf(index);
        int entry = place.Start;
        while (indexes[entry] != index)
            entry++;
        return entry;
    }

    /// <summary>Removes the entry with this index, which must be there, and gives its value.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public double Remove(int list, int index)
    {
        int found = Find(list, index), last = Places[list].Start + --Places[list].Count;
        double value = Values[found];
        (Indexes[found], Values[found]) = (Indexes[last], Values[last]);
        return value;
    }

    /// <summary>Becomes the transpose of as many other lists, and gives the number of entries.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public int Transpose(PackedLists source, int spare)
    {
        Reset(source.lists);
        (Place[] places, int[] crossing, int total) = (Places, source.Indexes, 0);
        foreach (Place line in source.Places.AsSpan(0, lists))
        {
            total += line.Count;
            for (int entry = line.Start; entry < line.Start + line.Count; entry++)
                places.At(crossing.At(entry)).Room++;
        }

        Move(default, checked(total + (spare * lists)));
        foreach (ref Place place in places.AsSpan(0, lists))
            (place.Start, used) = (used, used + (place.Room += spare));

        (int[] indexes, double[] values, double[] entries) = (Indexes, Values, source.Values);
        for (int list = 0; list < lists; list++)
        {
            Place line = source.Places[list];
            for (int entry = line.Start; entry < line.Start + line.Count; entry++)
            {
                ref Place place = ref places.At(crossing.At(entry));
                int next = place.Start + place.Count++;
                (indexes.At(next), values.At(next)) = (list, entries.At(entry));
            }
        }

        return total;
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization | MethodImplOptions.NoInlining)]
    private void Move(Place place, int room)
    {
        while (room > Indexes.Length - used)
            (Indexes, Values) = (Room.Doubled(Indexes), Room.Doubled(Values));
        Indexes.AsSpan(place.Start, place.Count).CopyTo(Indexes.AsSpan(used));
        Values.AsSpan(place.Start, place.Count).CopyTo(Values.AsSpan(used));
    }

    public struct Place
    {
        public int Start, Count, Room;
    }
}
