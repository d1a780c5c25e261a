namespace SimplexGen.Geometry;

/// <summary>The vertices of a polyhedron and the bounded edges between them. If it holds a line, its minimal faces stand for vertices.</summary>
public sealed class VertexGraph
{
    private readonly Polyhedron whole;
    private readonly List<int>[] neighbors;
    private int? diameter;

    internal VertexGraph(Polyhedron whole)
    {
        (this.whole, Vertices) = (whole, whole.Vertices());
        IReadOnlyList<Halfspace> sides = whole.Inequalities;
        var incidence = new Incidence(sides.Count);
        foreach (RationalVector vertex in Vertices)
            Add(side => side.SlackAt(vertex) == 0);

        // A vertex is a ray of the cone over the polyhedron. A bounded edge holds no other vertex and no direction.
        foreach (RationalVector ray in whole.Rays())
            Add(side => side.Normal.Dot(ray) == 0);
        int RankWith(IEnumerable<Halfspace> tight) => whole.Constraints.Reduce(tight, whole.Options.CancellationToken).Rank;
        int coneDimension = RankWith(sides) - RankWith([]) + 1;
        neighbors = [.. Vertices.Select(static _ => new List<int>())];
        for (int vertex = 0; vertex < Vertices.Count; vertex++)
        {
            whole.Options.CancellationToken.ThrowIfCancellationRequested();
            incidence.FindNeighbors(vertex, coneDimension, other => other < Vertices.Count, neighbors[vertex]);
        }

        Edges = [.. neighbors.SelectMany(static (others, vertex) => others.Where(other => other > vertex).Select(other => (vertex, other)))];

        void Add(Func<Halfspace, bool> isTight)
        {
            int added = incidence.AddRay();
            foreach (int side in Enumerable.Range(0, sides.Count).Where(side => isTight(sides[side])))
                incidence.Set(added, side);
        }
    }

    /// <summary>The vertices.</summary>
    public IReadOnlyList<RationalVector> Vertices { get; }

    /// <summary>Each edge once, as two positions in <see cref="Vertices"/>.</summary>
    public IReadOnlyList<(int First, int Second)> Edges { get; }

    /// <summary>The most edges that the shortest path between two vertices has.</summary>
    public int Diameter => diameter ??= Enumerable.Range(0, Vertices.Count).Select(Farthest).DefaultIfEmpty().Max();

    /// <summary>The number of facets less the dimension, lines apart. Hirsch conjectured that no diameter passes it, and few do.</summary>
    public int HirschBound => whole.IsEmpty ? 0 : whole.Facets().Count - whole.Dimension + whole.LinealitySpace().Dimension;

    /// <summary>The positions of the vertices next to the one at this position.</summary>
    public IReadOnlyList<int> NeighborsOf(int vertex) => neighbors[vertex];

    private int Farthest(int start)
    {
        whole.Options.CancellationToken.ThrowIfCancellationRequested();
        bool[] isReached = new bool[Vertices.Count];
        isReached[start] = true;
        List<(int Vertex, int Distance)> reached = [(start, 0)];
        for (int index = 0; index < reached.Count; index++)
        {
            foreach (int next in neighbors[reached[index].Vertex])
            {
                if (!isReached[next])
                    reached.Add((next, reached[index].Distance + 1));
                isReached[next] = true;
            }
        }

        return reached[^1].Distance;
    }
}
