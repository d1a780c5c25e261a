namespace SimplexGen.Reports.Tests;

/// <summary>A model with helper variables, whose data makes it optimal, infeasible or unbounded.</summary>
[LinearProgram]
internal sealed partial class Placing
{
    public double Least { get; init; }

    public double Reward { get; init; } = -1;

    [Variable] public double X { get; set; }

    [Variable] public double Y { get; set; }

    [Constraint] public bool Near => Math.Abs(X - 3) <= 2;

    [Constraint] public bool Far => X >= Least;

    [Maximize] public double Gain => (Reward * Y) - Math.Max(X, 6 - X);
}
