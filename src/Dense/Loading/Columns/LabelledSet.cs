using System.ComponentModel;
using System.Runtime.CompilerServices;

namespace SimplexGen.CompilerServices;

/// <summary>A set whose dimensions may be labelled by the items of lists.</summary>
[EditorBrowsable(EditorBrowsableState.Never)]
public abstract class LabelledSet : LoadedSet
{
    private KeyLog?[] labels = [];

    private protected LabelledSet(string name, double min, double max)
        : base(name, min, max)
    {
    }

    /// <summary>The most items that any dimension needs.</summary>
    private protected abstract int LongestDimension { get; }

    /// <summary>The list may change after the solve, so its items are noted.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void Label<TItem>(int dimension, IEnumerable<TItem>? list)
    {
        if (labels.Length <= dimension)
            Array.Resize(ref labels, dimension + 1);
        KeyLog<TItem> log = KeyLog.In<TItem>(ref labels[dimension]);
        log.Count = 0;
        if (list is not IReadOnlyList<TItem> indexed)
        {
            foreach (TItem item in list?.Take(LongestDimension) ?? [])
                log.Add(item);
            return;
        }

        for (int position = 0, count = Math.Min(indexed.Count, LongestDimension); position < count; position++)
            log.Add(indexed[position]);
    }

    public void Label(int dimension, System.Collections.IEnumerable? list) => Label(dimension, list?.Cast<object?>());

    private protected TGroup Labelled<TGroup>(TGroup group, KeyReader keys)
        where TGroup : VariableGroup
    {
        object?[][] names = Array.ConvertAll(labels, static log => Enumerable.Range(0, log?.Count ?? 0).Select(position => log!.At(position)).ToArray());
        group.Keys = ElementKeys.OfLabels(group, keys, names);
        return group;
    }
}
