using static SimplexGen.Linear;

namespace SimplexGen.Models.Tests;

[LinearProgram]
public partial record Workshop
{
    public double Wood { get; set; } = 400;
    public double Hours { get; set; } = 450;
    public double ChairPrice { get; set; } = 45;

    [Variable] public double Chairs { get; private set; }
    [Variable(Max = 18)] public double Tables { get; private set; }

    [Constraint] bool WoodLimit => 5 * Chairs + 20 * Tables <= Wood;
    [Constraint] bool Labour => 10 * Chairs + 15 * Tables <= Hours;

    [Maximize] public double Profit => ChairPrice * Chairs + 80 * Tables;
}

[LinearProgram]
public partial class Transport
{
    const int Plants = 2, Markets = 3;

    public double[] Supply { get; set; } = [30, 30];
    public double[] Demand { get; } = [10, 20, 15];
    public double[,] Cost { get; } = { { 1, 2, 6 }, { 4, 3, 2 } };

    [Variable] public double[,] Ship { get; set; } = new double[Plants, Markets];

    double Sent(int p) => Sum(Markets, m => Ship[p, m]);

    [Constraint] bool WithinSupply => All(Plants, p => Sent(p) <= Supply[p]);
    [Constraint] bool MeetsDemand => All(Markets, m => Sum(Plants, p => Ship[p, m]) >= Demand[m]);

    [Minimize] public double Freight => Sum(Plants, p => Sum(Markets, m => Cost[p, m] * Ship[p, m]));
}

/// <summary>Every number is data: min Cost·X with Lower &lt;= Matrix X &lt;= Upper and Min &lt;= X &lt;= Max.</summary>
[LinearProgram]
public partial class General
{
    public const int Rows = 4, Columns = 5;

    public double[] Cost { get; } = new double[Columns];
    public double[,] Matrix { get; } = new double[Rows, Columns];
    public double[] Lower { get; } = [.. Enumerable.Repeat(double.NegativeInfinity, Rows)];
    public double[] Upper { get; } = [.. Enumerable.Repeat(double.PositiveInfinity, Rows)];
    public double[] Min { get; } = new double[Columns];
    public double[] Max { get; } = [.. Enumerable.Repeat(double.PositiveInfinity, Columns)];

    [Variable(Free = true)] public double[] X { get; } = new double[Columns];

    double Activity(int i) => Sum(Columns, j => Matrix[i, j] * X[j]);

    [Constraint] bool Row => All(Rows, i => Activity(i) >= Lower[i] && Activity(i) <= Upper[i]);
    [Constraint] bool Bound => All(Columns, j => X[j] >= Min[j] && X[j] <= Max[j]);

    [Minimize] public double Total => Dot(Cost, X);

    public General With(int row, double lower, double[] entries, double upper)
    {
        (Lower[row], Upper[row]) = (lower, upper);
        for (int column = 0; column < entries.Length; column++)
            Matrix[row, column] = entries[column];
        return this;
    }

    public General Costing(params double[] costs)
    {
        costs.CopyTo(Cost, 0);
        return this;
    }
}

[LinearProgram]
public partial class Capped
{
    public double Floor { get; set; }

    [Variable(Max = 3)] public double X { get; private set; }
    [Variable] public double Y { get; private set; }

    [Constraint] bool AboveFloor => X >= Floor;
    [Constraint] bool Follows => Y >= X;

    [Minimize] public double Total => X + Y;
}
