using System.Runtime.CompilerServices;
using SimplexGen.CompilerServices;

namespace SimplexGen.Integer;

/// <summary>One side of a branch: a column's new lower bound, or its new upper one.</summary>
internal struct Node
{
    public int Parent, Depth, Column;
    public bool IsUp;

    /// <summary>How many of its children are still alive.</summary>
    public byte Children;

    public double Limit;

    /// <summary>How far the branch moves the column from its value in the parent.</summary>
    public double Distance;

    /// <summary>What its objective is at least.</summary>
    public double Bound;

    /// <summary>Its last basis, once it has children.</summary>
    public Snapshot Basis;
}

/// <summary>The nodes that are open and their ancestors, and the path of those whose bounds are in the domain.</summary>
internal sealed class NodeTree(Domain domain)
{
    public const int None = -1;

    /// <summary>With its place in the queue, a node takes about 70 bytes.</summary>
    public const int MostNodes = 1 << 21;

    private readonly PriorityQueue<int, Rank> open = new();
    private Node[] nodes = [];

    /// <summary>Each node from the root down, with the domain's mark after it.</summary>
    private (int Node, int Mark)[] path = [];

    private int[] pending = [], stack = [];
    private int used, firstFree, pathLength, stacked;

    public int Alive { get; private set; }

    public bool IsHalfFull => Alive > MostNodes / 2;

    public int OpenCount => open.Count + stacked;

    /// <summary>The rank of the node that would be taken next.</summary>
    public double FirstKey => stacked > 0 ? double.NegativeInfinity : open.TryPeek(out _, out Rank rank) ? rank.Key : double.PositiveInfinity;

    public ref Node this[int node] => ref nodes[node];

    /// <summary>Gives the root, which is entered.</summary>
    public int Begin()
    {
        open.Clear();
        (used, firstFree, Alive, pathLength, stacked) = (0, None, 0, 1, 0);
        int root = Add();
        nodes[root] = new Node { Parent = None, Bound = double.NegativeInfinity };
        Room.Next(ref path, 0) = (root, domain.Mark);
        return root;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public int AddChild(int parent, int column, bool isUp, double limit, double distance)
    {
        int place = Add();
        ref Node above = ref nodes[parent], child = ref nodes[place];
        above.Children++;
        (child.Parent, child.Depth, child.Column, child.IsUp, child.Children) = (parent, above.Depth + 1, column, isUp, 0);
        (child.Limit, child.Distance, child.Bound, child.Basis) = (limit, distance, above.Bound, default);
        return place;
    }

    /// <summary>Nodes are taken by their least key, and among those by their least order.</summary>
    public void Shelve(int node, double key, int order) => open.Enqueue(node, new Rank(key, order));

    /// <summary>For a search that goes depth first. The last that was pushed is taken before any other.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void Push(int node) => Room.Next(ref stack, stacked++) = node;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public bool TryTake(out int node)
    {
        if (stacked == 0)
            return open.TryDequeue(out node, out _);
        node = stack[--stacked];
        return true;
    }

    public double LeastOpenBound()
    {
        double least = double.PositiveInfinity;
        foreach ((int node, _) in open.UnorderedItems)
            least = Math.Min(least, nodes[node].Bound);
        foreach (int node in stack.AsSpan(0, stacked))
            least = Math.Min(least, nodes[node].Bound);
        return least;
    }

    /// <summary>Makes what the domain has gained since a node was entered part of that node, for all below it.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void Settle(int node) => path[nodes[node].Depth].Mark = domain.Mark;

    /// <summary>Takes the domain back to that of the root, which may then be tightened and settled again.</summary>
    public int EnterRoot()
    {
        domain.Undo(path[0].Mark);
        pathLength = 1;
        return path[0].Node;
    }

    /// <summary>Takes the domain back to the nearest ancestor on the path, and down from there. False if bounds cross on the way.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public bool TryEnter(int node)
    {
        int count = 0;
        for (; nodes[node].Depth >= pathLength || path[nodes[node].Depth].Node != node; node = nodes[node].Parent)
            Room.Next(ref pending, count++) = node;

        pathLength = nodes[node].Depth + 1;
        domain.Undo(path[pathLength - 1].Mark);
        while (count > 0)
        {
            ref Node next = ref nodes[pending[--count]];
            if (!domain.Tighten(next.Column, next.IsUp, next.Limit))
                return false;
            Room.Next(ref path, pathLength++) = (pending[count], domain.Mark);
        }

        return true;
    }

    /// <summary>The same for a child of a node on the path, as every node is that a search takes depth first.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public bool TryEnterChild(int child)
    {
        ref Node node = ref nodes[child];
        pathLength = node.Depth;
        if (domain.Mark != path[node.Depth - 1].Mark)
            domain.Undo(path[node.Depth - 1].Mark);
        if (!domain.Tighten(node.Column, node.IsUp, node.Limit))
            return false;
        Room.Next(ref path, pathLength++) = (child, domain.Mark);
        return true;
    }

    /// <summary>Forgets a leaf, and each ancestor that it was the last of.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void Close(int node, Relaxation relaxation)
    {
        while (node != None)
        {
            ref Node closed = ref nodes[node];
            int parent = closed.Parent;
            relaxation.Release(closed.Basis);
            if (closed.Depth < pathLength && path[closed.Depth].Node == node)
                pathLength = closed.Depth;
            (closed.Parent, firstFree, Alive) = (firstFree, node, Alive - 1);
            node = parent != None && --nodes[parent].Children == 0 ? parent : None;
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private int Add()
    {
        int place = firstFree == None ? used++ : firstFree;
        ref Node added = ref Room.Next(ref nodes, place);
        (firstFree, Alive) = (firstFree == None ? None : added.Parent, Alive + 1);
        return place;
    }

    private readonly record struct Rank(double Key, int Order) : IComparable<Rank>
    {
        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        public int CompareTo(Rank other) => Key < other.Key ? -1 : Key > other.Key ? 1 : Order - other.Order;
    }
}
