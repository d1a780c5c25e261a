using SimplexGen;
using static SimplexGen.Linear;

// One model for each way that a solve can go.

[LinearProgram]
public partial class Workshop
{
    public double Wood { get; set; } = 400;

    [Variable] public double Chairs { get; private set; }
    [Variable(Max = 18)] public double Tables { get; private set; }

    [Constraint] bool WoodLimit => 5 * Chairs + 20 * Tables <= Wood;
    [Constraint] bool Labour => 10 * Chairs + 15 * Tables <= 450;

    [Maximize] public double Profit => 45 * Chairs + 80 * Tables;
}

/// <summary>The transportation problem of Dantzig's "Linear Programming and Extensions", with a coefficient that is data.</summary>
[LinearProgram]
public partial class Haulage
{
    public double[] Supply { get; } = [350, 600];
    public double[] Demand { get; } = [325, 300, 275];
    public double[,] Miles { get; } = { { 2.5, 1.7, 1.8 }, { 2.5, 1.8, 1.4 } };
    public double Arrives { get; set; } = 1;

    [Variable] public double[,] Ship { get; } = new double[2, 3];

    [Constraint] bool Stock => All(2, p => Sum(3, m => Ship[p, m]) <= Supply[p]);
    [Constraint] bool Served => All(3, m => Sum(2, p => Arrives * Ship[p, m]) >= Demand[m]);

    [Minimize] public double Freight => Sum(2, p => Sum(3, m => 0.09 * Miles[p, m] * Ship[p, m]));

    public static SolveResult AfterAChange()
    {
        var plan = new Haulage();
        plan.Solve();
        plan.Demand[0] += 10;
        return plan.Resolve();
    }
}

[LinearProgram]
public partial class Knapsack(double[] values, double[] weights)
{
    [Variable(Max = 1)] public double[] Take { get; } = new double[values.Length];

    [Constraint] bool Fits => Dot(weights, Take) <= 50;

    [Maximize] public double Worth => Dot(values, Take);
}

[LinearProgram]
public partial class Thirds
{
    [Variable] public Rational X { get; private set; }
    [Variable] public Rational Y { get; private set; }

    [Constraint] bool First => 3 * X + Y <= 1;
    [Constraint] bool Second => X + 3 * Y <= 1;

    [Maximize] public Rational Total => X + Y;
}

/// <summary>Its cells take more than the 1 MiB that Mono allows a struct.</summary>
[LinearProgram]
public partial class Stockpile
{
    const int Days = 150;

    public double[] Price { get; } = [.. Enumerable.Range(0, Days).Select(day => day % 2 == 0 ? 1.0 : 3.0)];
    public double Keeps { get; set; } = 1;

    [Variable] public double[] Buy { get; } = new double[Days];
    [Variable(Max = 5)] public double[] Stock { get; } = new double[Days];

    [Constraint] bool Balance => All(Days, t => Stock[t] == (t == 0 ? 0 : Keeps * Stock[t - 1]) + Buy[t] - 1);

    [Minimize] public double Cost => Dot(Price, Buy);
}
