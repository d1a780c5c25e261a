using SimplexGen;
using static SimplexGen.Linear;

var line = new Machines();
line.Solve();
Console.WriteLine($"{string.Join(", ", line.Work.Select(work => Math.Round(work, 6)))} in {line.Finish:0.##} hours");

[LinearProgram]
public partial class Machines
{
    public double[] Speed { get; } = [10, 20, 30];

    [Variable] public double[] Work { get; } = new double[3];
    [Variable] public double Finish { get; private set; }

    [Constraint] bool AllDone => Work.Sum() == 120;
    [Constraint] bool NoneLater => All(3, m => Finish >= Work[m] / Speed[m]);

    [Minimize] public double Hours => Finish;
}
