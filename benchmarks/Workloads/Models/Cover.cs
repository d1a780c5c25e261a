using static SimplexGen.Linear;

namespace SimplexGen.Workloads;

/// <summary>More rows than variables: six shifts must cover thirty hourly needs.</summary>
[LinearProgram]
public sealed partial class Cover
{
    public const int Hours = 30, Shifts = 6;

    public double[] Wage { get; } = new double[Shifts];
    public double[] Need { get; } = new double[Hours];

    [Variable] public double[] Staff { get; } = new double[Shifts];

    public static int Output(int h, int s) => 1 + (h * h * (s + 2) + 5 * h + 3 * s * s) % 31;

    [Constraint] bool Covered => All(Hours, h => Sum(Shifts, s => Output(h, s) * Staff[s]) >= Need[h]);

    [Minimize] public double Wages => Dot(Wage, Staff);
}
