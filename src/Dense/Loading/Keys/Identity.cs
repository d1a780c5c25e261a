using System.ComponentModel;
using System.Runtime.CompilerServices;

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

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    internal static bool AreSame(TKey left, TKey right) => typeof(TKey).IsValueType ? EqualityComparer<TKey>.Default.Equals(left, right) : ReferenceEquals(left, right);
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
