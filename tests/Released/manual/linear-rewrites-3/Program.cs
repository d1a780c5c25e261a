using SimplexGen;

var week = new Week { Orders = 130 };
week.Solve();
Console.WriteLine($"{week.Made:0.##} made, with {week.Overtime:0.##} hours over and {week.Late:0.##} late");

[LinearProgram]
public partial class Week
{
    public double Orders { get; init; }

    [Variable] public double Made { get; private set; }
    [Variable(Max = 10)] public double Overtime { get; private set; }
    [Variable] public double Late { get; private set; }

    [Constraint] bool Time => 0.4 * Made <= 40 + Overtime;
    [Constraint] bool Delivery => Made + Late >= Orders;

    [Minimize] public double Cost => 30 * Overtime + 100 * Late;
}
