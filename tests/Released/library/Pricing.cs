using SimplexGen;

namespace Pricing;

public static class Quotes
{
    public static double BestProfit(double wood) => new Workshop { Wood = wood }.Solve().Objective;
}

[LinearProgram]
internal sealed partial class Workshop
{
    public double Wood { get; set; }

    [Variable] public double Chairs { get; private set; }
    [Variable(Max = 18)] public double Tables { get; private set; }

    [Constraint] bool WoodLimit => 5 * Chairs + 20 * Tables <= Wood;
    [Constraint] bool Labour => 10 * Chairs + 15 * Tables <= 450;

    [Maximize] public double Profit => 45 * Chairs + 80 * Tables;
}
