using SimplexGen;
using static SimplexGen.Linear;

[LinearProgram]
public partial class Transport
{
    const int Plants = 5, Markets = 8;

    public double[] Supply { get; } = new double[Plants];
    public double[] Demand { get; } = new double[Markets];
    public double[,] Cost { get; } = new double[Plants, Markets];

    [Variable] public double[,] Ship { get; } = new double[Plants, Markets];

    double Sent(int p) => Sum(Markets, m => Ship[p, m]);

    [Constraint] bool WithinSupply => All(Plants, p => Sent(p) <= Supply[p]);
    [Constraint] bool MeetsDemand => All(Markets, m => Sum(Plants, p => Ship[p, m]) >= Demand[m]);

    [Minimize] public double Freight => Sum(Plants, p => Sum(Markets, m => Cost[p, m] * Ship[p, m]));
}
