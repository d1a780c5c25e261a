using System.Numerics;

namespace SimplexGen.Geometry;

/// <summary>All faces of a polyhedron, and which lies in which.</summary>
public sealed class FaceLattice
{
    internal FaceLattice(Polyhedron whole)
    {
        (Whole, Vertices, Rays) = (whole, whole.Vertices(), whole.Rays());
        Faces = [.. whole.Options.Counted(Descend())];
        FVector = [.. Enumerable.Range(0, Math.Max(whole.Dimension, 0)).Select(dimension => Faces.Count(face => face.Dimension == dimension))];
    }

    /// <summary>The faces by falling dimension: first the polyhedron itself, and last the empty face.</summary>
    public IReadOnlyList<Face> Faces { get; }

    /// <summary>The numbers of vertices, edges and so on, up to the facets.</summary>
    public IReadOnlyList<int> FVector { get; }

    internal Polyhedron Whole { get; }

    internal IReadOnlyList<RationalVector> Vertices { get; }

    internal IReadOnlyList<RationalVector> Rays { get; }

    private static BigInteger Bits(IEnumerable<bool> flags) => flags.Reverse().Aggregate(BigInteger.Zero, static (bits, flag) => (bits << 1) + (flag ? 1 : 0));

    /// <summary>The facets of a face are the largest of its proper meetings with the inequalities.</summary>
    private IEnumerable<Face> Descend()
    {
        BigInteger[] sides = [.. Whole.Inequalities.Select(side => Bits(Vertices.Select(vertex => side.SlackAt(vertex) == 0).Concat(Rays.Select(ray => side.Normal.Dot(ray) == 0))))];
        BigInteger anyVertex = (BigInteger.One << Vertices.Count) - 1;
        var empty = new Face(this, 0, -1);
        List<Face> level = Whole.IsEmpty ? [] : [new Face(this, (BigInteger.One << (Vertices.Count + Rays.Count)) - 1, Whole.Dimension)];
        while (level.Count > 0)
        {
            Dictionary<BigInteger, Face> below = [];
            foreach (Face face in level)
            {
                BigInteger[] meetings = [.. sides.Select(side => side & face.Members).Where(meeting => meeting != face.Members && !(meeting & anyVertex).IsZero).Distinct()];
                BigInteger[] largest = Array.FindAll(meetings, meeting => !meetings.Any(other => other != meeting && (other & meeting) == meeting));
                foreach (BigInteger members in largest)
                    below.TryAdd(members, new Face(this, members, face.Dimension - 1));
                face.Facets = largest.Length == 0 ? [empty] : Array.ConvertAll(largest, members => below[members]);
                yield return face;
            }

            level = [.. below.Values];
        }

        yield return empty;
    }
}
