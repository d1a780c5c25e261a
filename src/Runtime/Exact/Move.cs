using System.Numerics;

namespace SimplexGen.Exact;

/// <summary>A move along an edge, up to the point where a variable reaches a bound.</summary>
/// <param name="column">The column of the variable that moves.</param>
/// <param name="blocker">The variable that reaches a bound: a basic one, or the moving one itself.</param>
/// <param name="bound">The bound that it reaches.</param>
/// <param name="distance">The numerator of the scaled step length.</param>
/// <param name="speed">The positive denominator of the scaled step length.</param>
internal sealed class Move(int column, int blocker, BasisStatus bound, BigInteger distance, BigInteger speed)
{
    public int Column { get; } = column;

    public int Blocker { get; } = blocker;

    public BasisStatus Bound { get; } = bound;

    public BigInteger Distance { get; } = distance;

    public BigInteger Speed { get; } = speed;

    public bool IsDegenerate => Distance.IsZero;
}
