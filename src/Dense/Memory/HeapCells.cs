using System.ComponentModel;

namespace SimplexGen.CompilerServices;

/// <summary>
/// The cells of a model that is too large to hold them in itself: a record's == can't pass a struct of 64 KB, and Mono
/// allows none of 1 MiB. A copy of the model takes cells of its own when it is first solved.
/// </summary>
/// <remarks>All are equal, so that solving doesn't change a record's equality.</remarks>
[EditorBrowsable(EditorBrowsableState.Never)]
public record struct HeapCells
{
    private Block? block;

    /// <summary>The block's count of solves after this instance's last.</summary>
    private long solves;

    public HeapCells(int length) => block = new Block(length);

    /// <summary>The header, for a solve.</summary>
    public ref double Open(object model, ref DenseState state, int length, int lead)
    {
        if (block is null || (block.Owner != model && Interlocked.CompareExchange(ref block.Owner, model, null) is not null))
            (block, state.IsPrepared) = (new Block(length) { Owner = model }, false);
        solves = Interlocked.Increment(ref block.Solves);
        return ref Find(lead);
    }

    /// <summary>The header, for reading the constants, which every copy has in common.</summary>
    public readonly ref double Find(int lead) => ref block!.Cells[block.First + lead];

    /// <summary>The header, for reading this instance's last solve.</summary>
    public readonly ref double FindLastSolve(int lead)
    {
        // Whatever was read before this test must not move after it.
        Interlocked.MemoryBarrier();
        if (Volatile.Read(ref block!.Solves) != solves)
            throw new InvalidOperationException("This is a copy of a large model that has been solved again since. Solve the copy, or read its Analysis before that.");
        return ref Find(lead);
    }

    /// <summary>Copies what prices and slacks are read from into the instance, where a copy of a record takes it along.</summary>
    public readonly void Keep(Span<double> answer) => block!.Cells.AsSpan(block.First, answer.Length).CopyTo(answer);

    public readonly bool Equals(HeapCells other) => true;

    public readonly override int GetHashCode() => 0;

    private sealed class Block
    {
        public object? Owner;
        public long Solves;

        public Block(int length)
        {
            Cells = GC.AllocateArray<double>(length + DenseLayout.Alignment, pinned: true);
            First = CompilerServices.Cells.ToNextLine(ref Cells[0]);
        }

        public double[] Cells { get; }

        /// <summary>The first cell that starts a cache line.</summary>
        public int First { get; }
    }
}
