namespace SimplexGen;

/// <summary>Two linear expressions joined by <c>&lt;=</c>, <c>&gt;=</c> or <c>==</c>, ready to be added to a problem as a constraint.</summary>
public sealed class LinearComparison
{
    internal LinearComparison(Rational? lower, LinearExpression difference, Rational? upper)
    {
        Lower = lower;
        Difference = difference;
        Upper = upper;
    }

    internal Rational? Lower { get; }

    /// <summary>The left side minus the right side.</summary>
    internal LinearExpression Difference { get; }

    internal Rational? Upper { get; }
}
