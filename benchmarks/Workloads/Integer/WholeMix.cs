using static SimplexGen.Linear;

namespace SimplexGen.Workloads;

/// <summary>The most profitable whole numbers of products.</summary>
[LinearProgram]
public sealed partial class WholeMix(int products, int resources) : ISizedModel
{
    public const int MostOfEach = 50;

    public double[] Margin { get; } = new double[products];
    public double[,] Use { get; } = new double[resources, products];
    public double[] Stock { get; } = new double[resources];

    [Variable(Max = MostOfEach)] public int[] Make { get; } = new int[products];

    [Constraint] bool InStock => All(Stock.Length, r => Sum(Make.Length, p => Use[r, p] * Make[p]) <= Stock[r]);

    [Maximize] public double Profit => Sum(Make.Length, p => Margin[p] * Make[p]);

    public void SetData(ReadOnlySpan<double> draw) => new DrawReader(draw).Fill(Margin).Fill(Use).Fill(Stock);
}
