namespace SimplexGen.Generator.Tests.Differential;

/// <summary>What a random model's source text implements, so that a test can drive it with no reflection.</summary>
public interface IRandomModel : IJudgedModel
{
    SolveResult Solve(SolveOptions options = default);

    SolveResult Resolve(SolveOptions options = default);

    LinearProblem ToProblem();

    string Explain();

    /// <summary>Calls <c>SolveAll</c> on instances of its own type.</summary>
    SolveResult[] SolveBatch(IRandomModel?[] models);
}
