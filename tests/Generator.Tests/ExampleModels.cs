namespace SimplexGen.Generator.Tests;

/// <summary>Sound models that several tests start from.</summary>
internal static class ExampleModels
{
    public const string Workshop = """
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
        """;

    public const string Storage = """
        namespace Energy;

        [LinearProgram]
        public sealed partial record Storage(double Start)
        {
            const int Hours = 6;
            const double Efficiency = 0.95;

            public double[] Price { get; } = new double[Hours];
            public double? Ceiling { get; init; }

            [Variable(Min = -1.5, Max = 3)] public double[] Flow { get; } = new double[Hours];
            [Variable] public double[] Level { get; } = new double[Hours];

            double Before(int t) => t == 0 ? Start : Level[t - 1];

            [Constraint] bool Balance => All(Hours, t => Level[t] == Before(t) + Flow[t] / Efficiency);
            [Constraint] bool Room => All(Level.Length, t => 0.5 <= Level[t] && Level[t] <= (Ceiling ?? double.PositiveInfinity));

            [Minimize] public double Bill => Dot(Price, Flow) + 1.0 / 3 * Level.Sum() + Sum(Hours, t => Math.Abs(Price[t]));
        }
        """;

    public const string Packing = """
        [LinearProgram]
        public partial class Packing
        {
            public double[,] Use { get; } = new double[5, 6];

            [Variable] public double[] Make { get; } = new double[6];

            [Constraint] bool Fits => All(5, i => Sum(6, j => Use[i, j] * Make[j]) <= 1);

            [Maximize] public double Made => Make.Sum();
        }
        """;
}
