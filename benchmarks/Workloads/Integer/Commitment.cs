using static SimplexGen.Linear;

namespace SimplexGen.Workloads;

/// <summary>Which generators run, and how hard, to meet a load.</summary>
[LinearProgram]
public sealed partial class Commitment(int units) : ISizedModel
{
    public double[] Most { get; } = new double[units];
    public double[] Least { get; } = new double[units];
    public double[] EnergyCost { get; } = new double[units];
    public double[] RunCost { get; } = new double[units];
    public double Load { get; set; }

    [Variable] public double[] Power { get; } = new double[units];
    [Variable] public bool[] On { get; } = new bool[units];

    [Constraint] bool Rating => All(On.Length, u => Power[u] <= (On[u] ? Most[u] : 0));
    [Constraint] bool Minimum => All(On.Length, u => Power[u] >= (On[u] ? Least[u] : 0));
    [Constraint] bool Balance => Power.Sum() == Load;

    [Minimize] public double Cost => Dot(EnergyCost, Power) + Sum(On.Length, u => On[u] ? RunCost[u] : 0);

    public void SetData(ReadOnlySpan<double> draw) => Load = new DrawReader(draw).Fill(Most).Fill(Least).Fill(EnergyCost).Fill(RunCost).Next;
}
