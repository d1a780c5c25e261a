using System.ComponentModel;

namespace SimplexGen.CompilerServices;

/// <summary>A solver whose fresh search can be taken a step at a time.</summary>
[EditorBrowsable(EditorBrowsableState.Never)]
public interface IInterleavedSolver
{
    /// <summary>How many models are in hand at once. Their cells must stay in the nearest cache together.</summary>
    static abstract int Benches { get; }

    /// <summary>The cells of one, those before the header included.</summary>
    static abstract int CellCount { get; }

    static abstract int Lead { get; }

    /// <summary>The bytes at the start of an instance that a solve on a bench reads or writes.</summary>
    static abstract int InstanceBytes { get; }

    static abstract bool NeedsPhaseOne { get; }

    static virtual ReadOnlySpan<byte> OpeningRows => default;

    /// <inheritdoc cref="DenseState.Prepare"/>
    static abstract void Prepare(ref DenseState state, ref double cells);

    /// <summary>Sets up the starting tableau.</summary>
    static abstract void Begin<TSolver>(Workspace<TSolver> work, ref Search search)
        where TSolver : struct, IDenseSolver<TSolver>;
}

/// <summary>What only a model's own class can do to its instances.</summary>
[EditorBrowsable(EditorBrowsableState.Never)]
public interface IBatchedModel
{
    static abstract ref SolveLock LockOf(object model);

    /// <summary>False if some of its data can't be read.</summary>
    static abstract bool Load(object model, ref double cells);

    /// <summary>Takes over a solve that was made in other cells, and writes the variables.</summary>
    static abstract BriefResult Adopt(object model, in DenseState solved, ref double cells, BriefResult result);

    /// <summary>Solves it in its own cells.</summary>
    static abstract BriefResult Solve(object model, in SolveOptions options);
}
