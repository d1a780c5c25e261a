using System.Runtime.CompilerServices;

namespace SimplexGen.CompilerServices;

/// <summary>Keys in the order in which they were met. They are boxed only when a name is asked for.</summary>
internal abstract class KeyLog
{
    public int Count;

    /// <summary>The log in a slot, which always has keys of one type.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static KeyLog<TKey> In<TKey>(ref KeyLog? slot) => Unsafe.As<KeyLog<TKey>>(slot ??= new KeyLog<TKey>());

    public abstract object? At(int position);

    public abstract int HashAt(int position);

    /// <summary>Null for a value, which has none.</summary>
    public abstract int? IdentityAt(int position);
}

internal sealed class KeyLog<TKey> : KeyLog
{
    private TKey[] keys = [];

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void Add(TKey key) => Room.Next(ref keys, Count++) = key;

    public override object? At(int position) => position < Count ? keys[position] : null;

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public override int HashAt(int position) => EqualityComparer<TKey>.Default.GetHashCode(keys[position]!);

    public override int? IdentityAt(int position) => typeof(TKey).IsValueType ? null : RuntimeHelpers.GetHashCode(keys[position]);
}
