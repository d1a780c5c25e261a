using System.ComponentModel;
using System.Diagnostics.CodeAnalysis;
using System.Runtime.CompilerServices;

namespace SimplexGen.CompilerServices;

/// <summary>Keeps a second solve out of an instance that is being solved. All locks are equal, so that they don't change a record's equality.</summary>
[EditorBrowsable(EditorBrowsableState.Never)]
public record struct SolveLock
{
    private nint holder;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void Enter()
    {
        if (Interlocked.Exchange(ref holder, 1) != 0)
            Refuse();
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void Exit() => Volatile.Write(ref holder, 0);

    /// <summary>
    /// For a solve from a table of bases, which an atomic step would slow by a third. Two threads may both get in, if they come
    /// within nanoseconds. Each leaves the address of its own stack as a mark, and the one whose mark is gone throws as it leaves.
    /// </summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public unsafe nint Mark()
    {
        RequireFree();
        byte onStack;
        Volatile.Write(ref holder, (nint)(&onStack));
        return (nint)(&onStack);
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void Unmark(nint mark)
    {
        if (Volatile.Read(ref holder) != mark)
            Refuse();
        Exit();
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void RequireFree()
    {
        if (Volatile.Read(ref holder) != 0)
            Refuse();
    }

    public readonly bool Equals(SolveLock other) => true;

    public readonly override int GetHashCode() => 0;

    [DoesNotReturn]
    private static void Refuse() => throw new InvalidOperationException("This instance is already being solved. Give each thread an instance of its own.");
}
