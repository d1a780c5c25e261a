using SimplexGen;

var shop = new Workshop { Wood = 400 };
SolveResult result = shop.Solve();
Console.WriteLine($"{result.Status}: {shop.Chairs} chairs, {shop.Tables} tables, {shop.Profit}");

[LinearProgram]
public partial class Workshop
{
    public double Wood { get; set; }

    [Variable] public double Chairs { get; private set; }
    [Variable(Max = 18)] public double Tables { get; private set; }

    [Constraint] bool WoodLimit => 5 * Chairs + 20 * Tables <= Wood;
    [Constraint] bool Labour => 10 * Chairs + 15 * Tables <= 450;

    [Maximize] public double Profit => 45 * Chairs + 80 * Tables;
}
