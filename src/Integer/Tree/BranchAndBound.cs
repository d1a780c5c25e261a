using System.Runtime.CompilerServices;
using SimplexGen.CompilerServices;

namespace SimplexGen.Integer;

internal enum SearchEnd
{
    /// <summary>No better answer is left.</summary>
    Finished,

    /// <summary>It has had the nodes that it was given, and no limit of the caller's was reached.</summary>
    Unfinished,

    /// <summary>The relaxation is unbounded, which says nothing of whether there is an answer.</summary>
    Unbounded,
    Stopped,

    /// <summary>Only exact arithmetic can tell.</summary>
    Undecided,
}

/// <summary>Splits the domain on a fractional integer, until each part is dropped on a bound or a contradiction that has been checked.</summary>
internal sealed class BranchAndBound(SearchContext context)
{
    /// <summary>Only integers with no bounds take a path this much deeper than there are columns, and then it seldom has an end.</summary>
    private const int MostExtraDepth = 20_000;

    /// <summary>A plunge goes on while its bound is within this share of the way from the best bound to the cutoff.</summary>
    private const double PlungeShare = 0.25;

    private const int NodesBetweenReports = 16;

    private readonly NodeTree tree = new(context.Domain);
    private double[] rootCosts = [], rootLower = [], rootUpper = [];
    private double rootBound, rootCutoff;
    private Strategy strategy = null!;
    private int current, plunge;
    private bool isDepthFirst, keepsBases;

    /// <summary>What the objective is at least, in all that is still open.</summary>
    public double Bound => current == NodeTree.None ? tree.LeastOpenBound() : Math.Min(tree.LeastOpenBound(), tree[current].Bound);

    /// <summary>Deeper than this, a plunge may be one that never ends.</summary>
    private int UsualDepth => (2 * context.Problem.Integers.Length) + 50;

    public void Begin() => (current, plunge, rootBound) = (tree.Begin(), 0, double.NaN);

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public SearchEnd Run(Strategy chosen, long mostNodes, Action? report)
    {
        (strategy, isDepthFirst, keepsBases, Budget budget) = (chosen, chosen.IsDepthFirst, chosen.KeepsBases, context.Budget);
        for (long nodes = 0; current != NodeTree.None || TryJump(); nodes++)
        {
            if (nodes == mostNodes)
                return SearchEnd.Unfinished;
            if (tree.Alive >= NodeTree.MostNodes || tree[current].Depth > context.Problem.Columns + MostExtraDepth)
                budget.Stop = SolveStatus.NodeLimit;
            if (context.IsNested ? budget.IsSpent : !budget.TryCountNode())
                return SearchEnd.Stopped;
            if (report is not null && nodes % (NodesBetweenReports + (tree.OpenCount / 16)) == 0)
                report();

            switch (Process())
            {
                case NodeState.Dropped:
                    tree.Close(current, context.Relaxation);
                    current = NodeTree.None;
                    break;
                case NodeState.Unbounded:
                    return SearchEnd.Unbounded;
                case NodeState.Stopped:
                    return SearchEnd.Stopped;
            }
        }

        return SearchEnd.Finished;
    }

    /// <summary>If the node stays open, the current one is then a child, none, or the same within tighter bounds.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private NodeState Process()
    {
        (NodeSolver solver, Incumbent incumbent, Domain domain) = (context.Solver, context.Incumbent, context.Domain);
        for (bool isFirst = true; ; isFirst = false)
        {
            NodeState state = solver.Solve(keepsValues: !isDepthFirst);
            ref Node node = ref tree[current];
            if (isFirst && !isDepthFirst && node.Parent != NodeTree.None && (state == NodeState.Open || (state == NodeState.Dropped && double.IsFinite(incumbent.Cutoff))))
                strategy.Learn(node, (state == NodeState.Open ? solver.Bound : incumbent.Cutoff) - node.Bound);
            if (state != NodeState.Open)
                return state;

            node.Bound = Branchless.Max(node.Bound, solver.Bound);
            strategy.Round(node.Depth);
            if (incumbent.Drops(node.Bound))
                return NodeState.Dropped;
            if (context.Budget.IsSpent)
                return NodeState.Stopped;

            if (node.Depth == 0 && !isDepthFirst)
                KeepRoot();
            int solvedMark = domain.Mark;
            solver.FixByReducedCosts(solver.ReducedCosts, solver.Bound, domain.Lower, domain.Upper);
            if (!isDepthFirst)
                KeepBasis(ref node);
            if ((solver.Candidates.IsEmpty ? NearlyWhole() : strategy.Choose(node.Depth, node.Basis)) is { } branch)
                return branch.IsNeither ? NodeState.Dropped : Split(branch);

            // Reduced costs may have fixed an integer away from the point that was offered.
            if (solver.Candidates.IsEmpty && domain.Mark == solvedMark)
            {
                incumbent.Close(node.Bound);
                return NodeState.Dropped;
            }

            // What is left when a side has been ruled out counts as a node, since there may be no end of those.
            if (isDepthFirst)
                return NodeState.Open;
        }
    }

    /// <summary>
    /// For a point that looked whole, and whose answer was worse than its bound or was refused: something has leaked through a
    /// tiny fraction. Null if every integer is fixed.
    /// </summary>
    [MethodImpl(MethodImplOptions.NoInlining)]
    private Branch? NearlyWhole()
    {
        (Branch? best, double largest) = (null, -1);
        foreach (int column in context.Problem.Integers)
        {
            double value = context.Solver.Values[column], whole = Math.Round(value), upper = context.Domain.Upper[column];
            if (!context.Domain.IsFixed(column) && Math.Abs(value - whole) > largest)
                (best, largest) = (new Branch(column, Math.Min(value, upper - 0.5), IsUpFirst: whole > value || whole == upper), Math.Abs(value - whole));
        }

        return best;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private NodeState Split(Branch branch)
    {
        (int parent, double floor) = (current, Math.Floor(branch.Value));
        if (isDepthFirst)
            KeepBasis(ref tree[parent]);
        tree.Settle(parent);
        int down = tree.AddChild(parent, branch.Column, isUp: false, floor, branch.Value - floor);
        int up = tree.AddChild(parent, branch.Column, isUp: true, floor + 1, floor + 1 - branch.Value);
        (current, int later) = branch.IsUpFirst ? (up, down) : (down, up);
        bool goesOn = isDepthFirst || IsWorthPlunging(tree[parent].Bound);
        Shelve(later);
        if (goesOn && tree.TryEnterChild(current))
            return NodeState.Open;

        Shelve(current);
        current = NodeTree.None;
        return NodeState.Open;
    }

    private bool IsWorthPlunging(double bound)
    {
        double best = Math.Min(tree.FirstKey, bound), cutoff = context.Incumbent.Cutoff;
        return ++plunge < UsualDepth && (bound - best <= PlungeShare * (cutoff - best) || tree.IsHalfFull);
    }

    /// <summary>Once half of the memory is used, the search goes depth first, which needs next to none.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private void Shelve(int node)
    {
        int depth = tree[node].Depth;
        if (isDepthFirst || tree.IsHalfFull)
            tree.Push(node);
        else
            tree.Shelve(node, context.Incumbent.Raise(tree[node].Bound), depth < UsualDepth ? -depth : depth);
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private bool TryJump()
    {
        if (context.Incumbent.Cutoff < rootCutoff && !double.IsNaN(rootBound) && tree.OpenCount > 0)
            TightenRoot();
        for (plunge = 0; tree.TryTake(out current); tree.Close(current, context.Relaxation))
        {
            if (context.Incumbent.Drops(tree[current].Bound) || !(isDepthFirst ? tree.TryEnterChild(current) : tree.TryEnter(current)))
                continue;
            if (keepsBases)
                context.Relaxation.Restore(tree[tree[current].Parent].Basis);
            return true;
        }

        current = NodeTree.None;
        return false;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private void KeepBasis(ref Node node)
    {
        if (!keepsBases)
            return;
        context.Relaxation.Release(node.Basis);
        node.Basis = context.Relaxation.Keep();
    }

    private void KeepRoot()
    {
        (NodeSolver solver, int columns) = (context.Solver, context.Problem.Width);
        (rootBound, rootCutoff) = (solver.ReducedCosts.IsEmpty ? double.NaN : solver.Bound, context.Incumbent.Cutoff);
        solver.ReducedCosts.CopyTo(Room.For(ref rootCosts, columns));
        context.Domain.Lower.AsSpan(0, columns).CopyTo(Room.For(ref rootLower, columns));
        context.Domain.Upper.AsSpan(0, columns).CopyTo(Room.For(ref rootUpper, columns));
    }

    /// <summary>A better answer lets the root's reduced costs fix more, for the whole tree.</summary>
    private void TightenRoot()
    {
        rootCutoff = context.Incumbent.Cutoff;
        int root = tree.EnterRoot();
        if (rootBound < rootCutoff)
            context.Solver.FixByReducedCosts(rootCosts.AsSpan(0, context.Problem.Width), rootBound, rootLower, rootUpper);
        tree.Settle(root);
    }
}
