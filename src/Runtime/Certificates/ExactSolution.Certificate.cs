namespace SimplexGen;

public sealed partial class ExactSolution
{
    /// <summary>The proof of the verdict, for <see cref="CertificateChecker"/>.</summary>
    /// <exception cref="InvalidOperationException">The solve ended without a verdict, or the problem has integer variables.</exception>
    public Certificate Certificate => Status switch
    {
        _ when Search is not null => throw new InvalidOperationException("A search among integers has no short certificate. Solve the problem's Relaxation() for one of its bound."),
        SolveStatus.Optimal => Certificate.Optimal(Point, Multipliers),
        SolveStatus.Infeasible => Certificate.Infeasible(Multipliers),
        SolveStatus.Unbounded => Certificate.Unbounded(Point, Direction),
        _ => throw new InvalidOperationException($"The solution has no certificate, because its status is {Status}."),
    };
}
