using SimplexGen;

var shop = new Workshop { Wood = 400 };
SolveResult result = shop.Solve();
Console.WriteLine($"{result.Status}: {shop.Chairs:0.##} chairs and {shop.Tables:0.##} tables earn {shop.Profit:0.##}.");
Console.WriteLine($"One more hour of labour is worth {shop.Analysis.Labour.ShadowPrice:0.##}.");
Console.WriteLine($"One more unit of wood is worth {shop.Analysis.WoodLimit.ShadowPrice:0.##}.");

shop.Hours = 500;
result = shop.Resolve();
Console.WriteLine($"With 500 hours: {shop.Chairs:0.##} chairs and {shop.Tables:0.##} tables earn {result.Objective:0.##}.");

/// <summary>How many chairs and tables to make from the wood and the hours at hand.</summary>
[LinearProgram]
public partial class Workshop
{
    public double Wood { get; set; } = 400;
    public double Hours { get; set; } = 450;

    [Variable] public double Chairs { get; private set; }
    [Variable(Max = 18)] public double Tables { get; private set; }

    [Constraint] bool WoodLimit => 5 * Chairs + 20 * Tables <= Wood;
    [Constraint] bool Labour => 10 * Chairs + 15 * Tables <= Hours;

    [Maximize] public double Profit => 45 * Chairs + 80 * Tables;
}
