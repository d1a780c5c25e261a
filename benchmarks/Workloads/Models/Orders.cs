using static SimplexGen.Linear;

namespace SimplexGen.Workloads;

/// <summary>About one draw in ten is infeasible: four machines may not have the hours for five orders.</summary>
[LinearProgram]
public sealed partial class Orders
{
    public const int Machines = 4, Jobs = 5;

    public double[] Hours { get; } = new double[Machines];
    public double[] Ordered { get; } = new double[Jobs];

    [Variable] public double[,] Run { get; } = new double[Machines, Jobs];

    public static int Rate(int m, int j) => 2 + (3 * m + 2 * j + m * j) % 5;

    [Constraint] bool InTime => All(Machines, m => Sum(Jobs, j => Run[m, j]) <= Hours[m]);
    [Constraint] bool Filled => All(Jobs, j => Sum(Machines, m => Rate(m, j) * Run[m, j]) == Ordered[j]);

    [Minimize] public double Wear => Sum(Machines, m => Sum(Jobs, j => (3 + m) * Run[m, j]));
}
