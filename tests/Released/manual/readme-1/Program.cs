using SimplexGen;

var shop = new Workshop { Wood = 400 };
SolveResult result = shop.Solve();
Console.WriteLine($"{result.Status}: {shop.Chairs} chairs, {shop.Tables} tables, {shop.Profit}");
Console.WriteLine($"One more hour is worth {shop.Analysis.Labour.ShadowPrice}");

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
