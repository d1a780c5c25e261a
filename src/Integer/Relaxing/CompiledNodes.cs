using System.ComponentModel;
using SimplexGen.Integer;
using SimplexGen.Sparse;

namespace SimplexGen.CompilerServices;

/// <summary>The dual simplex method that was generated for a small model's width. It solves the nodes of a search for as long as presolve leaves their rows as wide.</summary>
[EditorBrowsable(EditorBrowsableState.Never)]
public abstract class CompiledNodes
{
    private protected CompiledNodes()
    {
    }

    /// <param name="columns">The most that its row operation covers.</param>
    public static CompiledNodes Of<TNodes, TLanes>(int columns)
        where TNodes : struct, INodeRows
        where TLanes : unmanaged, ILanes<TLanes> => new Compiled<TNodes, TLanes>(columns);

    internal abstract bool Fits(DenseLayout layout);

    internal abstract TableauRelaxation NewRelaxation(IntegerProblem problem, Domain domain, Effort effort);

    private sealed class Compiled<TNodes, TLanes>(int columns) : CompiledNodes
        where TNodes : struct, INodeRows
        where TLanes : unmanaged, ILanes<TLanes>
    {
        internal override bool Fits(DenseLayout layout) => layout.Width == TNodes.Width && layout.Columns <= columns;

        internal override TableauRelaxation NewRelaxation(IntegerProblem problem, Domain domain, Effort effort) =>
            new TableauRelaxation<ShapedSolver<NodeShape<TNodes>, TLanes, TNodes>, TLanes>(problem, domain, effort);
    }
}
