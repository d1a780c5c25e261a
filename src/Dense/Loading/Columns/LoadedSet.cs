using System.ComponentModel;
using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;

namespace SimplexGen.CompilerServices;

/// <summary>The columns of one member marked [Variable] in the last load, and the place where their values go.</summary>
[EditorBrowsable(EditorBrowsableState.Never)]
public abstract class LoadedSet
{
    private protected LoadedSet(string name, double min, double max) => (Name, Min, Max) = (name, min, max);

    internal string Name { get; }

    internal double Min { get; }

    internal double Max { get; }

    internal Loader Loader { get; set; } = null!;

    internal abstract int Count { get; }

    /// <inheritdoc cref="VariableSet.IsFoundLate"/>
    internal virtual bool IsFoundLate => false;

    /// <inheritdoc cref="VariableSet.Items"/>
    internal virtual IEnumerable<object> Items => [];

    internal abstract int ColumnAt(int offset);

    /// <summary>A number for an element that stays the same for as long as its key or its indexes do.</summary>
    internal abstract long SignatureAt(int offset);

    internal abstract VariableGroup ToGroup(KeyReader keys);

    /// <summary>Ends a run of the model. True if a key was first used after the keys had been read.</summary>
    internal virtual bool Close() => false;

    /// <summary>Takes its part of the values of all columns. With none, it leaves no earlier answer looking valid.</summary>
    internal abstract void Publish(ReadOnlySpan<double> values);

    /// <summary>Writes a run of columns into the elements of an array.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private protected static void Publish<TValue>(ReadOnlySpan<double> values, int first, Span<TValue> elements)
        where TValue : struct
    {
        if (values.IsEmpty)
        {
            elements.Fill(ValueTypes.From<TValue>(double.NaN));
        }
        else if (typeof(TValue) == typeof(double))
        {
            Runs.Copy(ref MemoryMarshal.GetReference(values.Slice(first, elements.Length)), ref Unsafe.As<TValue, double>(ref MemoryMarshal.GetReference(elements)), elements.Length);
        }
        else
        {
            for (int offset = 0; offset < elements.Length; offset++)
                elements[offset] = ValueTypes.From<TValue>(values[first + offset]);
        }
    }
}
