namespace SimplexGen;

/// <summary>
/// The numbers that prove a verdict, in the order of a problem's variables and constraints. It is immutable and holds
/// no reference to the problem. <see cref="CertificateChecker"/> says whether it is a proof.
/// </summary>
public sealed class Certificate
{
    private Certificate(SolveStatus status, IEnumerable<Rational> point, IEnumerable<Rational> multipliers, IEnumerable<Rational> ray)
    {
        ArgumentNullException.ThrowIfNull(point);
        ArgumentNullException.ThrowIfNull(multipliers);
        ArgumentNullException.ThrowIfNull(ray);
        Status = status;
        Point = [.. point];
        Multipliers = [.. multipliers];
        Ray = [.. ray];
    }

    /// <summary>The verdict that is claimed: optimal, infeasible or unbounded.</summary>
    public SolveStatus Status { get; }

    /// <summary>Per variable: the optimum, or the feasible point where the ray starts. It is empty when infeasible.</summary>
    public IReadOnlyList<Rational> Point { get; }

    /// <summary>Per constraint: the shadow prices when optimal, and a Farkas combination when infeasible. It is empty when unbounded.</summary>
    public IReadOnlyList<Rational> Multipliers { get; }

    /// <summary>Per variable: a direction that stays feasible and improves the objective. It is empty unless unbounded.</summary>
    public IReadOnlyList<Rational> Ray { get; }

    /// <summary>Claims that a point is optimal, because the multipliers give a bound on the objective that the point attains.</summary>
    public static Certificate Optimal(IEnumerable<Rational> point, IEnumerable<Rational> multipliers) => new(SolveStatus.Optimal, point, multipliers, []);

    /// <summary>
    /// Claims that the constraints add up to an inequality that no point within the variables' bounds satisfies.
    /// A positive multiplier takes its constraint's lower limit, and a negative one its upper limit.
    /// </summary>
    public static Certificate Infeasible(IEnumerable<Rational> multipliers) => new(SolveStatus.Infeasible, [], multipliers, []);

    /// <summary>Claims that the objective improves without end along a ray from a feasible point.</summary>
    public static Certificate Unbounded(IEnumerable<Rational> point, IEnumerable<Rational> ray) => new(SolveStatus.Unbounded, point, [], ray);
}
