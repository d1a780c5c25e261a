using System.ComponentModel;
using System.Runtime.CompilerServices;

namespace SimplexGen.CompilerServices;

/// <summary>How a phase of the search ended. Nothing is reported until it has been checked.</summary>
[EditorBrowsable(EditorBrowsableState.Never)]
public enum Outcome
{
    Done,
    Infeasible,
    Unbounded,
    Stopped,
}

/// <summary>A shape with its phases and its row operation: those generated for one model, or <see cref="AnySolver{TLanes}"/>.</summary>
[EditorBrowsable(EditorBrowsableState.Never)]
public interface IDenseSolver<TSelf> : IShape, IRowOperation
    where TSelf : struct, IDenseSolver<TSelf>
{
    static abstract bool IsMaximum { get; }

    static abstract bool MatrixIsData { get; }

    /// <summary>Also true where the matrix counts as constant, and whoever loads it says when it has changed.</summary>
    static virtual bool MatrixMayChange => TSelf.MatrixIsData;

    static abstract bool CostsAreData { get; }

    static abstract bool BoundsAreData { get; }

    /// <summary>False only if the columns' bounds are constants that don't cross.</summary>
    static virtual bool ColumnBoundsAreData => true;

    /// <summary>Whether <see cref="RowSums"/> and <see cref="ColumnSums"/> are written out for this model and vector width.</summary>
    static virtual bool UnrollsSums => false;

    /// <summary>Whether the cells may list the terms of the matrix, for the check.</summary>
    static virtual bool MayListTerms => false;

    /// <summary>Whether its start puts the variables that are fixed last, so that the ratio test can stop short of them.</summary>
    static virtual bool ParksColumns => false;

    /// <summary>Whether it has a smaller or better scaled form of the problem, to <see cref="TryPresolved"/> first.</summary>
    static virtual bool HasPresolve => false;

    /// <summary>Whether the model asks for a pivot rule, which is then followed however many pivots it takes.</summary>
    static virtual bool HasOwnRule => false;

    /// <summary>What decides a problem that floating point can't. Null leaves it unsolved, for another engine.</summary>
    static virtual ExactSolver? Exact => ExactSolver.OnTableau;

    /// <summary>Where the kernel of a basis is kept among the cells, or 0 if none is.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    static virtual nint KernelPlace(ref double cells) => 0;

    /// <summary>Whether its kernel has room for the matrix column by column, which spares the check the sums across rows.</summary>
    static virtual bool KeepsColumns => false;

    /// <summary>Runs both phases from the starting basis, with no regard to any earlier solve.</summary>
    /// <typeparam name="TSolver">This solver, or one that stands in for it.</typeparam>
    static abstract Outcome Solve<TSolver>(Workspace<TSolver> work, ref Search search)
        where TSolver : struct, IDenseSolver<TSolver>;

    /// <inheritdoc cref="PresolvedSearch{TSolver, TLanes, TPricing}.Try"/>
    static virtual bool TryPresolved<TSolver>(ref DenseState state, Workspace<TSolver> work, ref Search search, bool isWarm, double fingerprint)
        where TSolver : struct, IDenseSolver<TSolver> => false;

    /// <summary>Dual simplex pivots, from a dual feasible basis until it is primal feasible too.</summary>
    static abstract Outcome RestoreFeasibility(Workspace<TSelf> work, ref Search search);

    /// <summary>Primal simplex pivots, from a feasible basis until it is optimal.</summary>
    static abstract Outcome PhaseTwo(Workspace<TSelf> work, ref Search search);

    /// <summary>Each row of a constant matrix times the values, and the size of those terms.</summary>
    static virtual void RowSums(ref double values, ref double sums, ref double sizes) => throw new NotSupportedException();

    /// <summary>Each column of a constant matrix times the prices, and the size of those terms.</summary>
    static virtual void ColumnSums(ref double values, ref double sums, ref double sizes) => throw new NotSupportedException();
}
