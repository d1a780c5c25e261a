using SimplexGen;
using SimplexGen.Geometry;

Polyhedron region = new Workshop().ToProblem().FeasibleRegion();
foreach (RationalVector corner in region.Vertices().OrderBy(corner => (corner[0], corner[1])))
    Console.WriteLine($"{corner} on {string.Join(" and ", region.ActiveInequalities(corner).Select(side => side.Name))}");
Console.WriteLine($"The feasible plan nearest to (40, 20) is {region.NearestPoint([40, 20])}.");

[LinearProgram]
public partial class Workshop
{
    [Variable] public double Chairs { get; private set; }
    [Variable(Max = 18)] public double Tables { get; private set; }

    [Constraint] bool Wood => 5 * Chairs + 20 * Tables <= 400;
    [Constraint] bool Labour => 10 * Chairs + 15 * Tables <= 450;

    [Maximize] public double Profit => 45 * Chairs + 80 * Tables;
}
