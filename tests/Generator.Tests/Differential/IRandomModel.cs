namespace SimplexGen.Generator.Tests.Differential;

/// <summary>What a random model's source text implements, so that a test can drive it with no reflection.</summary>
public interface IRandomModel
{
    double[] D { get; }

    double[] Point { get; }

    /// <summary>Each row's sum of terms, by the model's own C#.</summary>
    double[] Activities { get; }

    double[] Prices { get; }

    double Goal { get; }

    SolveResult Solve(SolveOptions options = default);

    SolveResult Resolve(SolveOptions options = default);

    LinearProblem ToProblem();

    string Explain();
}
