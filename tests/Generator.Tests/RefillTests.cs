using System.Reflection;

namespace SimplexGen.Generator.Tests;

/// <summary>An instance that writes its numbers straight into the tableau answers as a new one does, whatever has changed.</summary>
public class RefillTests
{
    private const string Rows = "All(Limit.Length, r => Sum(X.Length, c => Use[r, c] * X[c]) <= Limit[r])", Worth = "Dot(Price, X)";

    /// <summary>Each has a family of rows, and an objective.</summary>
    private static readonly (string Rows, string Objective)[] Cases =
    [
        (Rows, Worth),
        (Rows, $"Limit[0] + {Worth} - Spare"),
        (Rows, $"Rate * {Worth}"),
        (Rows, $"{Worth} + X[0]"),
        (Rows, "Sum(X.Length, c => Price[c] > 5 ? Price[c] * X[c] : 0)"),
        (Rows, "Sum(Counted, c => Price[c] * X[c])"),
        ("All(Limit.Length, r => Limit[r] >= Sum(X.Length, c => Use[r, c] * X[c]) - Spare)", Worth),
        ("All(Limit.Length, r => Rate * Sum(X.Length, c => Use[r, c] * X[c]) <= Limit[r])", Worth),
        ("All(Limit.Length, r => Sum(X.Length, c => Use[r, c] * X[c]) + X[0] <= Limit[r])", Worth),
        ("All(Limit.Length, r => Sum(X.Length, c => Use[r, c] > 3 ? Use[r, c] * X[c] : 0) <= Limit[r])", Worth),
        ($"{Rows} && Rate * X[0] <= 2", Worth),
        ("All(Limit.Length, r => Use[r, 0] * X[r % X.Length] + Rate * Spare <= Limit[r])", Worth),
        ("All(Limit.Length, r => Sum(X.Length, c => Use[r, c] * X[c]) + Spare >= (Rate > 1.5 ? Limit[r] / 9 : 0) && Sum(Counted, c => Rate * X[c]) + Spare <= Limit[r])", Worth),
    ];

    private static readonly Lazy<Assembly> Loaded = new(static () => new Compiled([.. Cases.Select(static (_, index) => Source(index))]).Load());

    public static TheoryData<int> Indexes => [.. Enumerable.Range(0, Cases.Length)];

    [Theory]
    [MemberData(nameof(Indexes))]
    public void ItAnswersAsANewInstanceDoes(int index)
    {
        var model = new ChangingModel(Loaded.Value.GetType($"Case{index}.Model")!);
        Assert.InRange(model.AssertEachAnswerIsAsNew(new Random(index), 1500), 500, 1499);
    }

    private static string Source(int index) => $$"""
        namespace Case{{index}};

        [LinearProgram]
        public sealed partial class Model
        {
            double[,] Use = new double[0, 0];
            double[] Price = [], Limit = [];
            double Rate = 1;
            int Counted = 2;

            [Variable(Max = 9)] public double[] X { get; set; } = [];
            [Variable(Max = 1)] public double Spare { get; private set; }
            [Constraint] bool Within => {{Cases[index].Rows}};
            [Maximize] double Total => {{Cases[index].Objective}};

            public SolveResult Run(bool isWarm) => isWarm ? Resolve() : Solve();

            public string Describe(bool explains) => string.Join(" ", X) + " " + Spare + (explains ? Analysis.Explain() : "");

            public Model Copy() => new() { Use = Use, Price = Price, Limit = Limit, Rate = Rate, Counted = Counted, X = new double[X.Length] };

            public bool Change(Random random, int step)
            {
                double Draw() => 1 + 9 * random.NextDouble();
                if (step % 100 == 0)
                {
                    (int rows, int columns) = (random.Next(1, 40), random.Next(3, 30));
                    (Use, X, Price, Limit) = (new double[rows, columns], new double[columns], new double[columns], new double[rows]);
                    for (int cell = 0; cell < Use.Length; cell++)
                        (Use[cell / columns, cell % columns], Price[cell % columns], Limit[cell / columns]) = (Draw(), Draw(), 10 * Draw());
                }

                // A spoiled datum is mended at the next step.
                (Price[0], Limit[0], Use[0, 0]) = (Mended(Price[0]), Mended(Limit[0]), Mended(Use[0, 0]));
                switch (random.Next(step % 100 < 70 ? 40 : 46))
                {
                    case < 12: Price[random.Next(Price.Length)] = Draw(); break;
                    case < 24: Limit[random.Next(Limit.Length)] = 10 * Draw(); break;
                    case < 30: Use[random.Next(Limit.Length), random.Next(X.Length)] = Draw(); break;
                    case 30: Rate = 1 + random.NextDouble(); break;
                    case 31: Counted = random.Next(2, 4); break;
                    case 32: X = new double[X.Length]; break;
                    case 33: Limit[0] = -100; break;
                    case 40: Price[0] = double.NaN; break;
                    case 41: Limit[0] = double.NaN; break;
                    case 42: Use[0, 0] = double.PositiveInfinity; break;
                    case 43: Use[0, 0] = 1e-200; break;
                }

                return true;
            }

            static double Mended(double datum) => datum is > 0.5 and < 1000 ? datum : 7;
        }
        """;
}
