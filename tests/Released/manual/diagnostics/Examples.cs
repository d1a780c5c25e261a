using SimplexGen;
using static SimplexGen.Linear;

namespace SPLX001
{
    [LinearProgram]
    public partial class Example
    {
        public double Limit = 10;

        [Variable(Max = 10)] public double X, Y;
        [Variable(Max = 10)] public double[] V { get; } = new double[3];

        [Constraint] bool Budget => X + Y + V.Sum() <= 2 * Limit;

        // Accepted
        [Constraint] bool Area => Limit * X <= 10;
    }
}

namespace SPLX002
{
    [LinearProgram]
    public partial class Example
    {
        public double Limit = 10;

        [Variable(Max = 10)] public double X, Y;
        [Variable(Max = 10)] public double[] V { get; } = new double[3];

        [Constraint] bool Budget => X + Y + V.Sum() <= 2 * Limit;

        // Accepted
        [Constraint] bool Share => X <= 0.3 * (X + Y);
    }
}

namespace SPLX003
{
    [LinearProgram]
    public partial class Example
    {
        public double Limit = 10;

        [Variable(Max = 10)] public double X, Y;
        [Variable(Max = 10)] public double[] V { get; } = new double[3];

        [Constraint] bool Budget => X + Y + V.Sum() <= 2 * Limit;

        // Accepted
        [Constraint] bool Near => -Limit <= X - Y && X - Y <= Limit;
    }
}

namespace SPLX004
{
    [LinearProgram]
    public partial class Example
    {
        public double Limit = 10;

        [Variable(Max = 10)] public double X, Y;
        [Variable(Max = 10)] public double[] V { get; } = new double[3];

        [Constraint] bool Budget => X + Y + V.Sum() <= 2 * Limit;

        // Accepted
        [Constraint] bool Tiered => (Limit >= 5 ? 2 : 3) * X + Y <= 20;
    }
}

namespace SPLX005
{
    [LinearProgram]
    public partial class Example
    {
        public double Limit = 10;

        [Variable(Max = 10)] public double X, Y;
        [Variable(Max = 10)] public double[] V { get; } = new double[3];

        [Constraint] bool Budget => X + Y + V.Sum() <= 2 * Limit;

        // Accepted
        [Constraint] bool Chosen => V[1] <= Y;
    }
}

namespace SPLX006
{
    [LinearProgram]
    public partial class Example
    {
        public double Limit = 10;

        [Variable(Max = 10)] public double X, Y;
        [Variable(Max = 10)] public double[] V { get; } = new double[3];

        [Constraint] bool Budget => X + Y + V.Sum() <= 2 * Limit;

        // Accepted
        double Total() => X + Y;
        [Constraint] bool Fits => Total() <= Limit;
    }
}

namespace SPLX007
{
    [LinearProgram]
    public partial class Example
    {
        public double Limit = 10;

        [Variable(Max = 10)] public double X, Y;
        [Variable(Max = 10)] public double[] V { get; } = new double[3];

        [Constraint] bool Budget => X + Y + V.Sum() <= 2 * Limit;

        // Accepted
        [Constraint] bool Fits => X + Y <= Limit;
    }
}

namespace SPLX008
{
    [LinearProgram]
    public partial class Example
    {
        public double Limit = 10;

        [Variable(Max = 10)] public double X, Y;
        [Variable(Max = 10)] public double[] V { get; } = new double[3];

        [Constraint] bool Budget => X + Y + V.Sum() <= 2 * Limit;

        // Accepted
        [Constraint] bool Either => Limit > 5 || Y <= 1;
    }
}

namespace SPLX009
{
    [LinearProgram]
    public partial class Example
    {
        public double Limit = 10;

        [Variable(Max = 10)] public double X, Y;
        [Variable(Max = 10)] public double[] V { get; } = new double[3];

        [Constraint] bool Budget => X + Y + V.Sum() <= 2 * Limit;

        // Accepted
        [Constraint] bool Rises => All(2, i => V[i] <= V[i + 1]);
    }
}

namespace SPLX010
{
    [LinearProgram]
    public partial class Example
    {
        public double Limit = 10;

        [Variable(Max = 10)] public double X, Y;
        [Variable(Max = 10)] public double[] V { get; } = new double[3];

        [Constraint] bool Budget => X + Y + V.Sum() <= 2 * Limit;

        // Accepted
        double Upto(int i) => Sum(i + 1, k => V[k]);
        [Constraint] bool Fits => Upto(2) <= Limit;
    }
}

namespace SPLX011
{
    [LinearProgram]
    public partial class Example
    {
        public double Limit = 10;

        [Variable(Max = 10)] public double X, Y;
        [Variable(Max = 10)] public double[] V { get; } = new double[3];

        [Constraint] bool Budget => X + Y + V.Sum() <= 2 * Limit;

        // Accepted
        [Maximize] double Net => X - 0.1 * Y;
    }
}

namespace SPLX012
{
    // Accepted
    [LinearProgram] partial class Plan { }
}

namespace SPLX013
{
    [LinearProgram]
    public partial class Example
    {
        public double Limit = 10;

        [Variable(Max = 10)] public double X, Y;
        [Variable(Max = 10)] public double[] V { get; } = new double[3];

        [Constraint] bool Budget => X + Y + V.Sum() <= 2 * Limit;

        // Accepted
        [Variable] public double Count { get; set; }
        [Constraint] bool Fits => Count + X <= Limit;
    }
}

namespace SPLX014
{
    [LinearProgram]
    public partial class Example
    {
        public double Limit = 10;

        [Variable(Max = 10)] public double X, Y;
        [Variable(Max = 10)] public double[] V { get; } = new double[3];

        [Constraint] bool Budget => X + Y + V.Sum() <= 2 * Limit;

        // Accepted
        [Variable] public double Z { get; private set; }
        [Constraint] bool Fits => Z + X <= Limit;
    }
}

namespace SPLX015
{
    [LinearProgram]
    public partial class Example
    {
        public double Limit = 10;

        [Variable(Max = 10)] public double X, Y;
        [Variable(Max = 10)] public double[] V { get; } = new double[3];

        [Constraint] bool Budget => X + Y + V.Sum() <= 2 * Limit;

        // Accepted
        [Variable(Free = true, Max = -1)] public double Z;
        [Constraint] bool Fits => Z + X <= Limit;
    }
}

namespace SPLX016
{
    [LinearProgram]
    public partial class Example
    {
        public double Limit = 10;

        [Variable(Max = 10)] public double X, Y;
        [Variable(Max = 10)] public double[] V { get; } = new double[3];

        [Constraint] bool Budget => X + Y + V.Sum() <= 2 * Limit;

        // Accepted
        [Constraint] bool Fits => Sum(3, i => V[i] / (i + 1)) <= Limit;
    }
}

namespace SPLX017
{
    // Accepted
    [LinearProgram] partial class Plan
    {
        [Variable(Max = 1)] public double X { get; set; }
        [Maximize] double Goal => X;
    }
}

namespace SPLX018
{
    [LinearProgram]
    public partial class Example
    {
        public double Limit = 10;

        [Variable(Max = 10)] public double X, Y;
        [Variable(Max = 10)] public double[] V { get; } = new double[3];

        [Constraint] bool Budget => X + Y + V.Sum() <= 2 * Limit;

        // Accepted
        public void SolveAndPrint() => Console.WriteLine(Solve());
    }
}

namespace SPLX019
{
    [LinearProgram]
    public partial class Example
    {
        public double Limit = 10;

        [Variable(Max = 10)] public double X, Y;
        [Variable(Max = 10)] public double[] V { get; } = new double[3];

        [Constraint] bool Budget => X + Y + V.Sum() <= 2 * Limit;

        // Accepted
        [Constraint] bool Picked => All(2, i => (i == 0 ? X : Y) <= Limit);
    }
}

namespace SPLX020
{
    [LinearProgram]
    public partial class Example
    {
        public double Limit = 10;

        [Variable(Max = 10)] public double X, Y;
        [Variable(Max = 10)] public double[] V { get; } = new double[3];

        [Constraint] bool Budget => X + Y + V.Sum() <= 2 * Limit;

        // Accepted
        [Constraint] bool Fits => X + Y <= Limit;
    }
}

namespace SPLX021
{
    [LinearProgram]
    public partial class Example
    {
        public double Limit = 10;

        [Variable(Max = 10)] public double X, Y;
        [Variable(Max = 10)] public double[] V { get; } = new double[3];

        [Constraint] bool Budget => X + Y + V.Sum() <= 2 * Limit;

        // Accepted
        [Constraint] bool Small => All(1, 4, i => i * X + Y <= Limit);
    }
}

namespace SPLX022
{
    // Accepted
    [LinearProgram] partial class Plan { }
}

namespace SPLX023
{
    [LinearProgram]
    public partial class Example
    {
        public double Limit = 10;

        [Variable(Max = 10)] public double X, Y;
        [Variable(Max = 10)] public double[] V { get; } = new double[3];

        [Constraint] bool Budget => X + Y + V.Sum() <= 2 * Limit;

        // Accepted
        [Constraint] bool Fits => 1.0 / 3 * X + Y <= Limit;
    }
}

namespace SPLX024
{
    [LinearProgram]
    public partial class Example
    {
        public double Limit = 10;

        [Variable(Max = 10)] public double X, Y;
        [Variable(Max = 10)] public double[] V { get; } = new double[3];

        [Constraint] bool Budget => X + Y + V.Sum() <= 2 * Limit;

        // Accepted
        [Variable] public double Z;
        [Constraint] bool Fits => Z <= X;
    }
}

namespace SPLX025
{
    [LinearProgram]
    public partial class Example
    {
        public double Limit = 10;

        [Variable(Max = 10)] public double X, Y;
        [Variable(Max = 10)] public double[] V { get; } = new double[3];

        [Constraint] bool Budget => X + Y + V.Sum() <= 2 * Limit;

        // Accepted
        [Variable] public double Z;
        [Constraint] bool Fits => Z <= Limit;
    }
}

namespace SPLX026
{
    [LinearProgram]
    public partial class Example
    {
        public double Limit = 10;

        [Variable(Max = 10)] public double X, Y;
        [Variable(Max = 10)] public double[] V { get; } = new double[3];

        [Constraint] bool Budget => X + Y + V.Sum() <= 2 * Limit;

        // Accepted
        [Constraint] bool Fits => All(3, i => V[i] + X <= Limit);
    }
}

namespace SPLX027
{
    [LinearProgram]
    public partial class Example
    {
        public double Limit = 10;

        [Variable(Max = 10)] public double X, Y;
        [Variable(Max = 10)] public double[] V { get; } = new double[3];

        [Constraint] bool Budget => X + Y + V.Sum() <= 2 * Limit;

        // Accepted
        [Constraint] bool Fits => X + Y <= Limit;
    }
}

namespace SPLX028
{
    [LinearProgram]
    public partial class Example
    {
        public double Limit = 10;

        [Variable(Max = 10)] public double X, Y;
        [Variable(Max = 10)] public double[] V { get; } = new double[3];

        [Constraint] bool Budget => X + Y + V.Sum() <= 2 * Limit;

        // Accepted
        [Constraint] bool Fits => 1e-3 * X + 1e3 * Y <= Limit;
    }
}

namespace SPLX029
{
    [LinearProgram]
    public partial class Example
    {
        public double Limit = 10;

        [Variable(Max = 10)] public double X, Y;
        [Variable(Max = 10)] public double[] V { get; } = new double[3];

        [Constraint] bool Budget => X + Y + V.Sum() <= 2 * Limit;

        // Accepted
        [Constraint] bool Demand => X + Y >= 5;
        [Constraint] bool Capacity => 2 * X + 2 * Y <= Limit;
    }
}

namespace SPLX030
{
    [LinearProgram]
    public partial class Example
    {
        public double Limit = 10;

        [Variable(Max = 10)] public double X, Y;
        [Variable(Max = 10)] public double[] V { get; } = new double[3];

        [Constraint] bool Budget => X + Y + V.Sum() <= 2 * Limit;

        // Accepted
        [Variable] public double Z;
        [Constraint] bool Fits => Z <= X + Limit;
        [Maximize] double Gain => Z;
    }
}

namespace SPLX031
{
    [LinearProgram]
    public partial class Example
    {
        public double Limit = 10;

        [Variable(Max = 10)] public double X, Y;
        [Variable(Max = 10)] public double[] V { get; } = new double[3];

        [Constraint] bool Budget => X + Y + V.Sum() <= 2 * Limit;

        // Accepted
        [Constraint] bool Fits => X + Y <= 15;
    }
}

namespace SPLX032
{
    [LinearProgram]
    public partial class Example
    {
        public double Limit = 10;

        [Variable(Max = 10)] public double X, Y;
        [Variable(Max = 10)] public double[] V { get; } = new double[3];

        [Constraint] bool Budget => X + Y + V.Sum() <= 2 * Limit;

        // Accepted
        [Constraint] bool First => X == Y + 1;
        [Constraint] bool Second => Y == V[0] + 1;
    }
}

namespace SPLX033
{
    [LinearProgram]
    public partial class Example
    {
        public double Limit = 10;

        [Variable(Max = 10)] public double X, Y;
        [Variable(Max = 10)] public double[] V { get; } = new double[3];

        [Constraint] bool Budget => X + Y + V.Sum() <= 2 * Limit;

        // Accepted
        [Constraint] bool Fits => X + Y <= 1;
    }
}

namespace SPLX034
{
    [LinearProgram]
    public partial class Example
    {
        public double Limit = 10;

        [Variable(Max = 10)] public double X, Y;
        [Variable(Max = 10)] public double[] V { get; } = new double[3];

        [Constraint] bool Budget => X + Y + V.Sum() <= 2 * Limit;

        // Accepted
        [Variable(Max = 1)] public double[] W { get; } = new double[150];
        [Constraint] bool Cuts => All(90, i => Sum(150, j => ((i * i + 1) * (j + 3) * (j + i) % 1009) * W[j]) <= Limit);
    }
}

namespace SPLX035
{
    [LinearProgram]
    public partial class Example
    {
        public double Limit = 10;

        [Variable(Max = 10)] public double X, Y;
        [Variable(Max = 10)] public double[] V { get; } = new double[3];

        [Constraint] bool Budget => X + Y + V.Sum() <= 2 * Limit;

        // Accepted
        [Constraint] bool Steps => All(1, 4, i => i * X + Y <= Limit);
    }
}
