using SimplexGen;

// A craft docks under a simple controller. Each tick, the solver shares the wanted push among the thrusters.
const double Tick = 0.01;
const int Ticks = 1200, FailureTick = 300;

var allocation = new Allocation();
allocation.Solve(); // The first solve compiles the solver, unless the app is Native AOT.

Axis x = new(4), y = new(-3), heading = new(1);
double fuel = 0;
long allocated = 0;

Console.WriteLine("  time       x       y  heading    fuel");
for (int tick = 0; tick <= Ticks; tick++)
{
    if (tick == FailureTick)
    {
        allocation.Health[0] = 0;
        Console.WriteLine("  thruster 0 fails");
    }

    long before = GC.GetAllocatedBytesForCurrentThread();
    (allocation.ForceX, allocation.ForceY, allocation.Torque) = (x.Wanted, y.Wanted, heading.Wanted);
    SolveResult result = allocation.Resolve();

    // When the thrusters can't give all that is asked, ask for less.
    while (result.Status == SolveStatus.Infeasible)
    {
        (allocation.ForceX, allocation.ForceY, allocation.Torque) = (allocation.ForceX / 2, allocation.ForceY / 2, allocation.Torque / 2);
        result = allocation.Resolve();
    }

    allocated += GC.GetAllocatedBytesForCurrentThread() - before;
    if (!result.IsOptimal)
    {
        Console.Error.WriteLine($"The solve ended as {result.Status}.");
        return 1;
    }

    (x, y, heading) = (x.Pushed(allocation.ForceX, Tick), y.Pushed(allocation.ForceY, Tick), heading.Pushed(allocation.Torque, Tick));
    fuel += result.Objective * Tick;
    if (tick % 150 == 0)
        Console.WriteLine($"{tick * Tick,6:0.0}{x.Position,8:0.00}{y.Position,8:0.00}{heading.Position,9:0.00}{fuel,8:0.00}");
}

Console.WriteLine($"Docked on {fuel:0.00} units of fuel. The solver allocated {allocated} bytes.");
return 0;

/// <summary>One direction in which the craft can move.</summary>
readonly record struct Axis(double Position, double Speed = 0)
{
    public double Wanted => -Position - 2 * Speed;

    public Axis Pushed(double force, double seconds) => new(Position + Speed * seconds, Speed + force * seconds);
}
