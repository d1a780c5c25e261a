using System.Runtime.CompilerServices;

namespace SimplexGen.Geometry;

// What holds at one of its points. All but Contains and IsVertex throw ArgumentException for a point outside.
public sealed partial class Polyhedron
{
    /// <summary>Whether the point satisfies every constraint.</summary>
    public bool Contains(RationalVector point) => Broken(Dimensions.Require(point, AmbientDimension)) is null;

    /// <summary>The inequalities that are tight at one of its points.</summary>
    /// <exception cref="ArgumentException">The point lies outside.</exception>
    public IReadOnlyList<Halfspace> ActiveInequalities(RationalVector point) => Active(Inside(point));

    /// <summary>Whether the point lies in it, and between no two of its other points.</summary>
    public bool IsVertex(RationalVector point) => Contains(point) && Freedom(point).Count == 0;

    /// <summary>Whether the point is a vertex at which more inequalities are tight than it takes to fix it.</summary>
    public bool IsDegenerateVertex(RationalVector point) => IsVertex(point) && Active(point).Length > AmbientDimension - Constraints.Reduce([], Cancellation).Rank;

    /// <summary>The face that has the point in its relative interior.</summary>
    /// <exception cref="ArgumentException">The point lies outside.</exception>
    public Polyhedron SmallestFace(RationalVector point) =>
        Derive(Constraints.With(Active(Inside(point)).Select(static side => side.Boundary)) with { Inequalities = [.. Inequalities.Where(side => side.SlackAt(point) != 0)] });

    /// <summary>The edge that has the point inside it. It is null at a vertex, and inside a larger face.</summary>
    /// <exception cref="ArgumentException">The point lies outside.</exception>
    public Edge? EdgeThrough(RationalVector point)
    {
        if (Freedom(Inside(point)) is not [RationalVector direction])
            return null;

        foreach (RationalVector way in (RationalVector[])[direction, -direction])
        {
            if (Constraints.Reach(point, -way) is (Rational back, _))
                return EdgeFrom(point.Plus(-back, way), way);
        }

        return new Edge(point, direction, null, IsLine: true);
    }

    /// <summary>A vertex of the smallest face that holds the point, reached in at most as many moves as that face has dimensions.</summary>
    /// <exception cref="ArgumentException">The point lies outside.</exception>
    /// <exception cref="InvalidOperationException">The polyhedron holds a line, so it has no vertex.</exception>
    public RationalVector Purify(RationalVector point) => Purify(point, RationalVector.Zero(AmbientDimension), ObjectiveSense.Maximize);

    /// <summary>A vertex at which the objective is no worse than at the point.</summary>
    /// <exception cref="ArgumentException">The point lies outside.</exception>
    /// <exception cref="InvalidOperationException">There is none: the polyhedron holds a line, or the point is far along a ray that improves the objective.</exception>
    public RationalVector Purify(RationalVector point, RationalVector objective, ObjectiveSense sense)
    {
        (RationalVector gain, RationalVector place) = (Gain(objective, sense), Inside(point));
        if (LinealitySpace().Dimension > 0)
            throw new InvalidOperationException("The polyhedron holds a line, so it has no vertex.");

        while (Freedom(place) is [RationalVector direction, ..])
        {
            Cancellation.ThrowIfCancellationRequested();
            if (gain.Dot(direction) < 0)
                direction = -direction;
            if (Constraints.Reach(place, direction) is null)
                direction = -direction;
            place = place.Plus(Constraints.Reach(place, direction)!.Value.Length, direction);
        }

        // Only an improving ray forces a move the wrong way, and then no local rule finds a good vertex.
        return gain.Dot(place) >= gain.Dot(point)
            ? place
            : EnumerateGenerators().FirstOrDefault(found => found.Kind == GeneratorKind.Vertex && gain.Dot(found.Vector) >= gain.Dot(point)).Vector
                ?? throw new InvalidOperationException($"The objective improves without end, and no vertex is as good as {point}.");
    }

    /// <summary>The directions in which one can move from the point and stay inside.</summary>
    /// <exception cref="ArgumentException">The point lies outside.</exception>
    public Polyhedron TangentCone(RationalVector point) => Derive((Constraints with { Inequalities = Active(Inside(point)) }).Map(AmbientDimension, static (normal, _) => (normal, 0)));

    private Halfspace? Broken(RationalVector point) => Constraints.AllSides.FirstOrDefault(side => side.SlackAt(point) < 0);

    private RationalVector Inside(RationalVector point, [CallerArgumentExpression(nameof(point))] string? name = null) =>
        Broken(Dimensions.Require(point, AmbientDimension, name)) is { } side ? throw new ArgumentException($"{point} lies outside the polyhedron. It breaks {side}.", name) : point;

    private Halfspace[] Active(RationalVector point) => [.. Inequalities.Where(side => side.SlackAt(point) == 0)];

    /// <summary>A basis of the directions that keep every tight constraint tight.</summary>
    private IReadOnlyList<RationalVector> Freedom(RationalVector point) => Constraints.Reduce(Active(point), Cancellation).Kernel.Basis;

    private Edge EdgeFrom(RationalVector start, RationalVector direction) => new(start, direction, Constraints.Reach(start, direction)?.Length, IsLine: false);
}
