using SimplexGen;

var shop = new Workshop();
if (shop.Solve().IsOptimal)
{
    ConstraintAnalysis labour = shop.Analysis.Labour;
    Console.WriteLine($"An hour is worth {labour.ShadowPrice:0.##} while there are {labour.LimitRange} of them.");
    Console.WriteLine($"The plan stays best while a chair earns {shop.Analysis.Chairs.CostRange}.");
}

Console.WriteLine(shop.Analysis.Explain());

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
