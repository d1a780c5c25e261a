using System.Runtime.CompilerServices;

namespace SimplexGen.Geometry;

// What holds at a vertex.
public sealed partial class Polyhedron
{
    /// <summary>The first tight inequalities that fix a vertex.</summary>
    /// <exception cref="ArgumentException">The point is not a vertex.</exception>
    public VertexBasis BasisAt(RationalVector vertex)
    {
        IEnumerable<int> independent = Constraints.Reduce(Active(Corner(vertex)), Cancellation).IndependentRows.Where(row => row >= Equations.Count);
        int[] tight = [.. Enumerable.Range(0, Inequalities.Count).Where(index => Inequalities[index].SlackAt(vertex) == 0)];
        return new(Constraints, vertex, [.. independent.Select(row => tight[row - Equations.Count])]);
    }

    /// <summary>Every edge that starts at a vertex, degenerate or not.</summary>
    /// <exception cref="ArgumentException">The point is not a vertex.</exception>
    public IReadOnlyList<Edge> EdgesAt(RationalVector vertex) => [.. TangentCone(Corner(vertex)).Rays().Select(direction => EdgeFrom(vertex, direction))];

    /// <summary>The vertices that share an edge with this one.</summary>
    /// <exception cref="ArgumentException">The point is not a vertex.</exception>
    public IReadOnlyList<RationalVector> Neighbors(RationalVector vertex) => [.. EdgesAt(vertex).Select(static edge => edge.End).OfType<RationalVector>()];

    /// <summary>Whether two vertices are the ends of an edge.</summary>
    /// <exception cref="ArgumentException">A point is not a vertex.</exception>
    public bool AreAdjacent(RationalVector first, RationalVector second) => Freedom(new Rational(1, 2) * (Corner(first) + Corner(second))).Count == 1;

    /// <summary>The multipliers that prove a vertex optimal, or else an edge that improves on it.</summary>
    /// <exception cref="ArgumentException">The point is not a vertex.</exception>
    public Optimality TestOptimality(RationalVector vertex, RationalVector objective, ObjectiveSense sense)
    {
        (RationalVector gain, ConstraintSystem cone) = (Gain(objective, sense), TangentCone(Corner(vertex)).Constraints);
        ExactSolution best = cone.Maximize(gain, Cancellation);
        if (best.IsOptimal)
            return new(null, [.. Active(vertex).Zip(best.Multipliers)], [.. Equations.Zip(best.Multipliers[cone.Inequalities.Count..])]);

        var improving = new RationalVector(best.Direction);
        RationalVector extreme = SectionThrough(cone, improving).Purify(improving, gain, ObjectiveSense.Maximize);
        return new(EdgeFrom(vertex, extreme.InLowestTerms()), [], []);
    }

    /// <summary>A polytope through one direction of a pointed cone, whose vertices are the cone's extreme rays.</summary>
    private static Polyhedron SectionThrough(ConstraintSystem cone, RationalVector direction)
    {
        RationalVector normal = RationalVector.Sum(cone.Dimension, cone.Inequalities.Select(static side => (side.Normal, Rational.One)));
        return new(cone.With([new Hyperplane(normal, normal.Dot(direction))]), null, null, default);
    }

    private RationalVector Corner(RationalVector vertex, [CallerArgumentExpression(nameof(vertex))] string? name = null) =>
        Freedom(Inside(vertex, name)).Count is > 0 and var dimension ? throw new ArgumentException($"{vertex} is not a vertex. It lies inside a face of dimension {dimension}.", name) : vertex;
}
