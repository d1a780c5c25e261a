using System.ComponentModel;

namespace SimplexGen.CompilerServices;

/// <summary>One variable in each object of a class that the model reads it on, or in the model itself.</summary>
/// <param name="declared">Its attribute.</param>
/// <param name="write">Sets the member.</param>
/// <param name="blank">Sets it while data is read, if that is done another way.</param>
[EditorBrowsable(EditorBrowsableState.Never)]
public sealed class ItemVariables<TItem, TValue>(Declared declared, Action<TItem, TValue> write, Action<TItem, TValue>? blank = null) : VariableSet<TValue>(declared)
    where TItem : class
    where TValue : struct
{
    private readonly KeyIndex<TItem> items = new(ReferenceEqualityComparer.Instance);
    private bool isScalar;

    internal override IEnumerable<object> Items => isScalar ? [] : Enumerable.Range(0, items.Count).Select(items.KeyAt);

    /// <summary>Makes it a single variable of the model.</summary>
    public StoredSum Of(TItem model)
    {
        isScalar = true;
        return At(model);
    }

    public StoredSum At(TItem item)
    {
        if (!items.Contains(item))
        {
            items.Add(item);
            AddColumns(1);
            if (IsSolving)
                (blank ?? write)(item, Unknown);
        }

        return At(items.PositionOf(item));
    }

    internal override VariableGroup ToGroup(KeyReader keys)
    {
        var group = new ArrayGroup(Name, double.NaN, double.NaN, isScalar ? [] : [Count]);
        if (!isScalar)
            group.Keys = items.ToKeys(group, keys);
        return group;
    }

    private protected override void Write(ReadOnlySpan<TValue> values)
    {
        for (int offset = 0; offset < values.Length; offset++)
            write(items.KeyAt(offset), values[offset]);
    }
}
