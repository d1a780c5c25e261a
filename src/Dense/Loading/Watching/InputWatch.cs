using System.ComponentModel;
using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;

namespace SimplexGen.CompilerServices;

/// <summary>A copy of the data that a model's terms depend on, which each load compares with its own.</summary>
[EditorBrowsable(EditorBrowsableState.Never)]
public sealed class InputWatch
{
    /// <summary>Collections that keep changing are copied for only the first few of every so many loads.</summary>
    private const int LoadsWatched = 3, LoadsInCycle = 16;

    /// <summary>A list with far more items than the model has terms is quicker read again than watched.</summary>
    private const int ItemsAlwaysWatched = 1024, ItemsForEachTerm = 4;

    private Input[] inputs = [];
    private int changesInRow;
    private long mostItems = ItemsAlwaysWatched;
    private bool hasChanged, hasGap;

    internal InputWatch()
    {
    }

    /// <summary>False if the data has changed in each of the last two loads.</summary>
    internal bool IsSteady => changesInRow <= 1;

    internal bool CopiesCollections => changesInRow < LoadsWatched;

    /// <summary>The places of so many inputs.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public Inputs Begin(int count) => new(this, ref MemoryMarshal.GetArrayDataReference(inputs.Length >= count ? inputs : inputs = new Input[count]));

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    internal bool WatchesList(int items) => CopiesCollections && items <= mostItems;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    internal void NoteTerms(long terms) => mostItems = ItemsAlwaysWatched + (ItemsForEachTerm * terms);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    internal void NoteChange() => hasChanged = true;

    /// <summary>Data that isn't noted counts as changed in this load and the next.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    internal void NoteGap() => hasChanged = hasGap = true;

    /// <summary>Whether all that this load has noted is what the one before noted.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    internal bool Close()
    {
        bool isSame = !hasChanged;
        changesInRow = isSame ? 0 : (changesInRow + 1) % LoadsInCycle;
        (hasChanged, hasGap) = (hasGap, false);
        return isSame;
    }

    /// <summary>The same, but a change is kept for the next <see cref="Close"/> to find, whether or not the data is noted again.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    internal bool TryClose()
    {
        if (hasChanged)
            return false;
        changesInRow = 0;
        return true;
    }
}
