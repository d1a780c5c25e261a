using System.Numerics;
using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;

namespace SimplexGen.Geometry;

/// <summary>For each extreme ray of a pointed cone, the inequalities that it lies on, as bits. They alone tell which rays are adjacent.</summary>
internal sealed class Incidence(int inequalities)
{
    private readonly int width = (inequalities >> 6) + 1;
    private readonly List<ulong> bits = [];
    private readonly List<int> near = [];

    /// <summary>The words that searches have read.</summary>
    public long Work { get; private set; }

    public int Count => bits.Count / width;

    private Span<ulong> this[int ray] => CollectionsMarshal.AsSpan(bits).Slice(ray * width, width);

    public int AddRay()
    {
        for (int word = 0; word < width; word++)
            bits.Add(0);
        return Count - 1;
    }

    /// <summary>Adds a ray that lies on what both of another table's rays lie on.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public int AddRay(Incidence source, int first, int second)
    {
        for (int word = 0; word < width; word++)
            bits.Add(source[first][word] & source[second][word]);
        return Count - 1;
    }

    public void Set(int ray, int inequality) => this[ray][inequality >> 6] |= 1UL << inequality;

    /// <summary>Lists the wanted rays that span a face of dimension 2 with the given one: no third ray lies on all that both do.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void FindNeighbors(int ray, int dimension, Func<int, bool> isWanted, List<int> neighbors)
    {
        FindNear(ray, dimension - 2);
        neighbors.Clear();

        // The inequalities of a nondegenerate ray are independent, so their number settles it.
        bool isSimple = Shared(this[ray], this[ray]) == dimension - 1;
        foreach (int other in CollectionsMarshal.AsSpan(near))
        {
            if (isWanted(other) && (isSimple || Shared(this[other], this[other]) == dimension - 1 || !HasThird(ray, other)))
                neighbors.Add(other);
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static int Shared(ReadOnlySpan<ulong> first, ReadOnlySpan<ulong> second)
    {
        int count = 0;
        for (int word = 0; word < first.Length; word++)
            count += BitOperations.PopCount(first[word] & second[word]);
        return count;
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void FindNear(int ray, int leastShared)
    {
        near.Clear();
        ReadOnlySpan<ulong> all = CollectionsMarshal.AsSpan(bits), own = this[ray];
        ulong firstWord = own[0];
        for (int other = 0, count = Count; other < count; other++)
        {
            int shared = own.Length == 1 ? BitOperations.PopCount(firstWord & all[other]) : Shared(own, all.Slice(other * own.Length, own.Length));
            if (shared >= leastShared && other != ray)
                near.Add(other);
        }

        Work += all.Length;
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private bool HasThird(int ray, int other)
    {
        ReadOnlySpan<ulong> all = CollectionsMarshal.AsSpan(bits), first = this[ray], second = this[other];
        foreach (int third in CollectionsMarshal.AsSpan(near))
        {
            int word = 0;
            while (word < first.Length && (first[word] & second[word] & ~all[(third * first.Length) + word]) == 0)
                word++;
            Work += 2;
            if (word == first.Length && third != other)
                return true;
        }

        return false;
    }
}
