using static SimplexGen.Linear;

namespace SimplexGen.Workloads;

/// <summary><see cref="Transport"/> for any plants and markets.</summary>
[LinearProgram]
public sealed partial class SizedTransport(int plants, int markets) : ISizedModel
{
    public double[] Supply { get; } = new double[plants];
    public double[] Demand { get; } = new double[markets];
    public double[,] Cost { get; } = new double[plants, markets];

    [Variable] public double[,] Ship { get; } = new double[plants, markets];

    [Constraint] bool WithinSupply => All(Supply.Length, p => Sum(Demand.Length, m => Ship[p, m]) <= Supply[p]);
    [Constraint] bool MeetsDemand => All(Demand.Length, m => Sum(Supply.Length, p => Ship[p, m]) >= Demand[m]);

    [Minimize] public double Freight => Sum(Supply.Length, p => Sum(Demand.Length, m => Cost[p, m] * Ship[p, m]));

    public void SetData(ReadOnlySpan<double> draw)
    {
        draw[..Cost.Length].CopyTo(Cost.Elements());
        draw.Slice(Cost.Length, Supply.Length).CopyTo(Supply);
        draw[^Demand.Length..].CopyTo(Demand);
    }
}
