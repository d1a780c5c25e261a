using System.Collections.Concurrent;
using System.Reflection;

namespace SimplexGen.Generator.Tests.Differential;

/// <summary>A tiny model of run-time size gives the exact solver's answer from the bases that it has learned, and the very bits that a new instance gives.</summary>
public class LearnedTableTests
{
    private const string Source = """
        [LinearProgram]
        public sealed partial class Tiny(int rows, int columns, int capped)
        {
            public double[,] Use = new double[rows, columns];
            public double[] Price = new double[columns], Least = new double[rows], Most = new double[rows], Cap = new double[capped];

            [Variable(Min = -2, Max = 9)] public double[] Boxed { get; } = new double[columns / 2];
            [Variable] public double[] Open { get; } = new double[columns - columns / 2];
            [Constraint] bool Within => All(Most.Length, r => Least[r] <= Used(r) && Used(r) <= Most[r]);
            [Constraint] bool Capped => All(Cap.Length, c => Open[c] <= Cap[c]);
            [Maximize] public double Total => 3 + Sum(Boxed.Length, c => Price[c] * Boxed[c]) + Sum(Open.Length, c => Price[Boxed.Length + c] * Open[c]);

            double Used(int r) => Sum(Boxed.Length, c => Use[r, c] * Boxed[c]) + Sum(Open.Length, c => Use[r, Boxed.Length + c] * Open[c]);

            public Tiny Copy() => new(Most.Length, Price.Length, Cap.Length) { Use = Use, Price = Price, Least = Least, Most = Most, Cap = Cap };

            public string Describe(bool explains) => string.Join(" ", Boxed.Concat(Open)) + (explains ? Analysis.Explain() : "");
        }
        """;

    private static readonly double[] Extremes = [double.NaN, double.PositiveInfinity, double.NegativeInfinity, 1e-200, -1e-320, 1e200, 0];
    private static readonly ConcurrentDictionary<int, Lazy<Assembly>> Loaded = [];

    public enum Change
    {
        Limits,
        Costs,
        WholeNumbers,
        Anything,
    }

    public static TheoryData<int, Change> Cases
    {
        get
        {
            var cases = new TheoryData<int, Change>();
            foreach (int bits in (int[])[64, 128, 256, 512])
                Array.ForEach(Enum.GetValues<Change>(), change => cases.Add(bits, change));
            return cases;
        }
    }

    [Theory]
    [MemberData(nameof(Cases))]
    public void ItAgreesWithANewInstanceAndTheExactSolver(int bits, Change change)
    {
        Type type = Loaded.GetOrAdd(bits, static bits => new(() => new Compiled(Compiled.Parse(Source), bits).Load())).Value.GetType("Tiny")!;
        (int optima, int tabled) = (0, 0);
        for (int seed = 0; seed < 32 * Soak.Factor; seed++)
        {
            var random = new Random((1000 * seed) + bits + (int)change);
            dynamic model = Activator.CreateInstance(type, 1 + (seed % 4), 1 + (seed / 4 % 8), random.Next(4) == 0 ? 1 : 0)!;
            for (int step = 0; step < 40; step++)
            {
                Draw(model, random, change, isFirst: step == 0);
                bool isOptimal = Judge(model, random);
                (optima, tabled) = (optima + (isOptimal ? 1 : 0), tabled + (isOptimal && Loading.WasTabled((object)model) ? 1 : 0));
            }
        }

        Assert.InRange(tabled, change is Change.Limits or Change.Costs ? optima * 3 / 4 : optima / 4, optima);
        Assert.InRange(optima, 400, int.MaxValue);
    }

    private static bool Judge(dynamic model, Random random)
    {
        (bool isWarm, bool explains) = (random.Next(3) == 0, random.Next(((double[])model.Price).Length == 1 ? 2 : 16) == 0);
        SolveOptions options = !isWarm && random.Next(8) == 0 ? new() { MaxPivots = random.Next(4) } : default;
        dynamic fresh = model.Copy();
        SolveResult expected = fresh.Solve(options), found = isWarm ? model.Resolve(options) : model.Solve(options);
        Assert.Equal(expected.Status, found.Status);
        if (!isWarm)
        {
            Assert.Equal(expected, found);
            Assert.Equal<string>(fresh.Describe(explains), model.Describe(explains));
        }

        if (found.Status is SolveStatus.InvalidData or SolveStatus.PivotLimit)
            return false;
        ExactSolution exact = ((LinearProblem)model.ToProblem()).SolveExact();
        Assert.Equal(exact.Status, found.Status);
        if (!found.IsOptimal)
            return false;

        Assert.Equal(exact.Objective.ToDouble(), found.Objective, 1e-9 * (1 + Math.Abs(found.Objective)));
        Assert.Equal((double)model.Total, found.Objective, 1e-9 * (1 + Math.Abs(found.Objective)));
        return true;
    }

    private static void Draw(dynamic model, Random random, Change change, bool isFirst)
    {
        double Number(double least, double most) => least + ((most - least) * random.NextDouble()) is var number && change == Change.WholeNumbers ? Math.Round(number) : number;

        (double[,] use, double[] prices, double[] least, double[] most, double[] caps) =
            ((double[,])model.Use, (double[])model.Price, (double[])model.Least, (double[])model.Most, (double[])model.Cap);
        for (int cell = 0; cell < use.Length && (isFirst || (change == Change.Anything && random.Next(4) == 0)); cell++)
            use[cell / prices.Length, cell % prices.Length] = cell < prices.Length ? Number(1, 4) : Number(-2, 4);
        for (int column = 0; column < prices.Length && (isFirst || change != Change.Limits); column++)
            prices[column] = Number(-2, 4);
        for (int row = 0; row < most.Length; row++)
        {
            most[row] = Number(4, 12);
            least[row] = random.Next(6) switch { 0 => most[row], < 3 => Number(-6, 3), _ => double.NegativeInfinity };
        }

        caps.AsSpan().Fill(Number(0, 4));
        double[] spoiled = random.GetItems((double[][])[prices, least, most], 1)[0];
        if (change == Change.Anything && random.Next(4) == 0)
            spoiled[random.Next(spoiled.Length)] = random.GetItems(Extremes, 1)[0];
    }
}
