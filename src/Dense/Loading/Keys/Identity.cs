using System.ComponentModel;
using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;

namespace SimplexGen.CompilerServices;

/// <summary>A test that two keys are the very same, which is far quicker than a hash. It may miss keys that are merely equal.</summary>
[EditorBrowsable(EditorBrowsableState.Never)]
public interface IIdentity<in TKey>
{
    static abstract bool AreSame(TKey left, TKey right);
}

[EditorBrowsable(EditorBrowsableState.Never)]
public readonly struct Identity<TKey> : IIdentity<TKey>
{
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    static bool IIdentity<TKey>.AreSame(TKey left, TKey right) => AreSame(left, right);

    /// <summary>Equal values may still differ, as one instant in two time zones does. The bits of a reference prove nothing alone, since objects move.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    internal static bool AreSame(TKey left, TKey right) => typeof(TKey).IsValueType
        ? HaveSameBits(left, right) && (!RuntimeHelpers.IsReferenceOrContainsReferences<TKey>() || EqualityComparer<TKey>.Default.Equals(left, right))
        : ReferenceEquals(left, right);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    internal static bool HaveSameBits(TKey left, TKey right) => Unsafe.SizeOf<TKey>() == sizeof(int)
        ? Unsafe.As<TKey, int>(ref left) == Unsafe.As<TKey, int>(ref right)
        : BytesOf(ref left).SequenceEqual(BytesOf(ref right));

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static ReadOnlySpan<byte> BytesOf(ref TKey key) => MemoryMarshal.CreateReadOnlySpan(ref Unsafe.As<TKey, byte>(ref key), Unsafe.SizeOf<TKey>());
}

[EditorBrowsable(EditorBrowsableState.Never)]
public readonly struct Identity<T1, T2> : IIdentity<(T1, T2)>
{
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    static bool IIdentity<(T1, T2)>.AreSame((T1, T2) left, (T1, T2) right) => Identity<T1>.AreSame(left.Item1, right.Item1) && Identity<T2>.AreSame(left.Item2, right.Item2);
}

[EditorBrowsable(EditorBrowsableState.Never)]
public readonly struct Identity<T1, T2, T3> : IIdentity<(T1, T2, T3)>
{
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    static bool IIdentity<(T1, T2, T3)>.AreSame((T1, T2, T3) left, (T1, T2, T3) right) =>
        Identity<T1>.AreSame(left.Item1, right.Item1) && Identity<T2>.AreSame(left.Item2, right.Item2) && Identity<T3>.AreSame(left.Item3, right.Item3);
}
