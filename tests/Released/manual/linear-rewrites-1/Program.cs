using SimplexGen;
using static SimplexGen.Linear;

var fit = new Fit { Readings = [1, 3, 5, 40, 9] };
fit.Solve();
Console.WriteLine($"y = {fit.Slope:0.##} t + {fit.Start:0.##}");

[LinearProgram]
public partial class Fit
{
    const int Count = 5;

    public double[] Readings { get; init; } = [];

    [Variable(Free = true)] public double Slope { get; private set; }
    [Variable(Free = true)] public double Start { get; private set; }
    [Variable] public double[] Error { get; } = new double[Count];

    double Miss(int t) => Slope * t + Start - Readings[t];

    [Constraint] bool CoversMiss => All(Count, t => Error[t] >= Miss(t) && Error[t] >= -Miss(t));

    [Minimize] public double TotalError => Error.Sum();
}
