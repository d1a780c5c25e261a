namespace SimplexGen.Tail;

/// <summary>A model that draws its own data. Its source has a constant named Size, which the benchmark replaces.</summary>
public interface IFamily
{
    /// <summary>Sets the data for the next solve. A controller takes it from its last answer.</summary>
    void Draw(Dice dice);

    SolveResult Solve(SolveOptions options = default);

    SolveResult Resolve(SolveOptions options = default);

    LinearProblem ToProblem();
}

/// <summary>The values of Size at which a family is measured.</summary>
[AttributeUsage(AttributeTargets.Class)]
public sealed class SizesAttribute(params int[] sizes) : Attribute
{
    public IReadOnlyList<int> Sizes { get; } = sizes;

    /// <summary>Whether its data is beyond double precision, so that it is reported but not held to the targets.</summary>
    public bool IsIllPosed { get; set; }
}
