using System.Runtime.CompilerServices;

namespace SimplexGen.CompilerServices;

/// <summary>The collections that hold a model's variables. They are compared with each other only when one is new.</summary>
internal sealed class Claims
{
    private const int MostComparedInPairs = 8;

    private Slot[] claimed = [];
    private HashSet<object>? seen;
    private int count, verified;

    public void Begin() => count = 0;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void Add(object collection)
    {
        ref Slot slot = ref Room.Next(ref claimed, count++);
        if (slot.Collection != collection)
            (slot.Collection, verified) = (collection, 0);
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public bool AreSeparate() => count <= verified || Verify();

    private bool Verify()
    {
        seen?.Clear();
        for (int index = 0; index < count; index++)
        {
            if (claimed[index].Collection is not Array { Length: 0 } && IsRepeated(index))
                return false;
        }

        verified = count;
        return true;
    }

    private bool IsRepeated(int index)
    {
        if (count > MostComparedInPairs)
            return !(seen ??= new(ReferenceEqualityComparer.Instance)).Add(claimed[index].Collection);
        foreach (Slot earlier in claimed.AsSpan(0, index))
        {
            if (earlier.Collection == claimed[index].Collection)
                return true;
        }

        return false;
    }

    /// <summary>An array of structs needs no check of its type at each store.</summary>
    private struct Slot
    {
        public object Collection;
    }
}
