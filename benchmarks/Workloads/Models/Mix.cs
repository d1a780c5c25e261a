namespace SimplexGen.Workloads;

/// <summary>The most profitable mix of two products that share three resources.</summary>
[LinearProgram]
public sealed partial class Mix
{
    public double ChairProfit { get; set; }
    public double TableProfit { get; set; }
    public double Wood { get; set; }
    public double Hours { get; set; }
    public double Varnish { get; set; }

    [Variable] public double Chairs { get; private set; }
    [Variable] public double Tables { get; private set; }

    [Constraint] bool WoodLimit => 5 * Chairs + 20 * Tables <= Wood;
    [Constraint] bool Labour => 10 * Chairs + 15 * Tables <= Hours;
    [Constraint] bool VarnishLimit => 4 * Chairs + 2 * Tables <= Varnish;

    [Maximize] public double Profit => ChairProfit * Chairs + TableProfit * Tables;
}
