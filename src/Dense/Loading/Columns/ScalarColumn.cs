using System.ComponentModel;
using System.Runtime.CompilerServices;

namespace SimplexGen.CompilerServices;

/// <summary>A single variable of the model.</summary>
[EditorBrowsable(EditorBrowsableState.Never)]
public sealed class ScalarColumn<TValue>(string name, double min, double max, Action<TValue> write) : LoadedSet(name, min, max)
    where TValue : struct
{
    private int column;

    public StoredSum Column => StoredSum.OfColumn(column);

    internal override int Count => 1;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void Open() => Loader.AddColumns(1, ref column);

    internal override int ColumnAt(int offset) => column;

    internal override long SignatureAt(int offset) => 0;

    internal override VariableGroup ToGroup(KeyReader keys) => new ArrayGroup(Name, Min, Max, []);

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    internal override void Publish(ReadOnlySpan<double> values) => write(ValueTypes.From<TValue>(values.IsEmpty ? double.NaN : values[column]));
}
