using System.Runtime.CompilerServices;

namespace SimplexGen.CompilerServices;

/// <summary>Carries a basis over to a load whose rows and columns are others, by the keys of those that stay.</summary>
internal sealed class BasisCarrier
{
    private const int None = -1;

    private Signatures earlier = new(), current = new();
    private Dictionary<long, int>? places;
    private int[] sources = [];
    private bool[] isTaken = [];
    private BasisStatus[] carried = [];

    /// <summary>Takes note of a load that differs from the one before, which another carrier may have seen.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void Sign(Loader loader, BasisCarrier? before)
    {
        (earlier, current) = before is null || before == this ? (current, earlier) : (before.current, current);
        LoadedProblem problem = loader.Problem;
        (current.Columns, current.Size) = (problem.Columns, problem.Columns + problem.RowCount);
        Span<long> signatures = Room.For(ref current.Items, current.Size);
        for (int variable = 0; variable < loader.Variables.Length; variable++)
        {
            LoadedSet set = loader.Variables[variable];
            for (int offset = 0; offset < set.Count; offset++)
                signatures[set.ColumnAt(offset)] = Signature.Of(set.SignatureAt(offset), variable);
        }

        for (int offset = 0; offset < loader.Hidden.Count; offset++)
            signatures[loader.Hidden.ColumnAt(offset)] = Signature.Of(offset, None);
        loader.Names.Sign(problem.Rows, signatures[problem.Columns..]);
    }

    /// <summary>Finds where each row and column was before. True if that is just where it is.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public bool Match()
    {
        Room.For(ref sources, current.Size);
        Room.Cleared(ref isTaken, earlier.Size);
        bool isInPlace = Match(0, earlier.Columns, 0, current.Columns) & Match(earlier.Columns, earlier.Size, current.Columns, current.Size);
        return isInPlace && earlier.Columns == current.Columns && earlier.Size == current.Size;
    }

    /// <summary>After <see cref="Match()"/>. New columns rest on a bound, and new rows are basic.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public ReadOnlySpan<BasisStatus> Carry(ReadOnlySpan<BasisStatus> basis)
    {
        Span<BasisStatus> statuses = Room.For(ref carried, current.Size);
        for (int variable = 0; variable < statuses.Length; variable++)
            statuses[variable] = sources[variable] != None ? basis[sources[variable]] : variable < current.Columns ? BasisStatus.AtLower : BasisStatus.Basic;
        BasicSolution.Balance(statuses, current.Size - current.Columns);
        return statuses;
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private bool Match(int earlierStart, int earlierEnd, int start, int end)
    {
        (places ??= []).Clear();
        for (int variable = earlierStart; variable < earlierEnd; variable++)
            places.TryAdd(earlier.Items[variable], variable);

        for (int variable = start; variable < end; variable++)
        {
            bool stays = places.TryGetValue(current.Items[variable], out int source) && !isTaken[source];
            sources[variable] = stays ? source : None;
            if (stays)
                isTaken[source] = true;
        }

        // A record whose data has changed is a new key, but it stands where the old one did.
        bool isInPlace = true;
        for (int variable = start, twin = earlierStart; variable < end; variable++, twin++)
        {
            if (sources[variable] == None && twin < earlierEnd && !isTaken[twin])
                sources[variable] = twin;
            isInPlace &= sources[variable] == variable;
        }

        return isInPlace;
    }

    private sealed class Signatures
    {
        public long[] Items = [];
        public int Columns, Size;
    }
}
