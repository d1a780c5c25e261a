namespace SimplexGen.Geometry;

/// <summary>Independent inequalities that, with the equations, fix a vertex. Their slacks are coordinates that have the vertex as origin.</summary>
public sealed class VertexBasis
{
    private readonly ConstraintSystem system;
    private readonly int[] tight;

    internal VertexBasis(ConstraintSystem system, RationalVector vertex, int[] tight)
    {
        (this.system, Vertex, this.tight) = (system, vertex, tight);
        Inequalities = [.. tight.Select(index => system.Inequalities[index])];
        Directions = [.. system.Reduce(Inequalities, CancellationToken.None).Transform.TakeLast(tight.Length).Select(static column => -column)];
    }

    /// <summary>The point where they meet.</summary>
    public RationalVector Vertex { get; }

    /// <summary>The inequalities of the basis.</summary>
    public IReadOnlyList<Halfspace> Inequalities { get; }

    /// <summary>For each inequality, the move that gives it a slack of 1 and keeps the others tight.</summary>
    public IReadOnlyList<RationalVector> Directions { get; }

    /// <summary>The slacks of the basis at a point.</summary>
    public RationalVector ToSlacks(RationalVector point) => new([.. Inequalities.Select(side => side.SlackAt(Dimensions.Require(point, Vertex.Count)))]);

    /// <summary>The point that satisfies the equations and has these slacks.</summary>
    public RationalVector FromSlacks(RationalVector slacks) => Vertex + RationalVector.Sum(Vertex.Count, Directions.Zip(Dimensions.Require(slacks, tight.Length)));

    /// <summary>How far one can go in one of the directions. It may be zero at a degenerate vertex, and is null if there is no end.</summary>
    public Rational? StepLength(int position) => Reach(position)?.Length;

    /// <summary>The basis at the end of that step, with the first inequality that stops it in the same position. It is null if there is no end.</summary>
    public VertexBasis? Pivot(int position) => Reach(position) is (Rational length, int blocker)
        ? new(system, Vertex.Plus(length, Directions[position]), [.. tight[..position], blocker, .. tight[(position + 1)..]])
        : null;

    private (Rational Length, int Blocker)? Reach(int position) => system.Reach(Vertex, Directions[Dimensions.Axis(position, tight.Length)]);
}
