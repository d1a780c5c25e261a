using static SimplexGen.Linear;

namespace SimplexGen.Models.Tests;

public partial class IntegerModelTests
{
    [Fact]
    public void EveryFormOfVariableIsWritten()
    {
        var forms = new Forms();
        Assert.Equal(35, forms.Solve().Objective);
        Assert.Equal((2L, true, 1, 2, true, 2.0), (forms.Count, forms.Flags[1], forms.Grid[0, 1], forms.Rows[1][0], forms.ByName["b"], forms.Whole));
        Assert.Equal([true, true], forms.Shifts[0].Works);
        Assert.Equal(2, forms.Shifts[1].Staff);
    }

    [Fact]
    public void WithNoSolutionIntegersAreZero()
    {
        var plant = new Plant();
        plant.Solve();
        plant.Load = 15;
        Assert.Equal(SolveStatus.Infeasible, plant.Solve().Status);
        Assert.Equal([false, false, false], plant.On);
        Assert.All(plant.Power, static power => Assert.Equal(double.NaN, power));
        Assert.True(plant.Analysis.Conflict.IsOfIntegrality);
        Assert.Contains(plant.Analysis.Conflict, static member => member.Name == "Balance");
    }

    [Theory]
    [InlineData(0)]
    [InlineData(1_800_000_000)]
    [InlineData(1_800_000_000_000)]
    public void ALateClockNeedsNoHugeBigM(long clock)
    {
        var line = new JobLine { Clock = clock };
        line.Solve();
        long before = GC.GetAllocatedBytesForCurrentThread();
        SolveResult result = line.Solve();
        Assert.Equal(before, GC.GetAllocatedBytesForCurrentThread());
        Assert.Equal((6759, false), (result.Objective, result.UsedFallback));
        Assert.Equal([2052, 1359, 3704, 237, 5010], line.Start.Select(start => start - clock));
    }

    [Fact]
    public void PricesAreThoseOfTheFixedProblem()
    {
        var plant = new Plant();
        Assert.Equal(1030, plant.Solve().Objective, 1e-9);
        Assert.Equal(12, plant.Analysis.Balance.ShadowPrice, 1e-9);
        Assert.Contains("These prices hold while the integers stay as they are.", plant.Analysis.Explain(), StringComparison.Ordinal);
        Assert.DoesNotContain("switch", plant.Analysis.Explain(), StringComparison.Ordinal);
    }

    [Fact]
    public void ResolveHasTheLastAnswerBeforeItsFirstNode()
    {
        var plant = new Plant();
        plant.Solve();
        plant.Load = 76;
        SolveResult result = plant.Resolve(new SolveOptions { MaxNodes = 0 });
        Assert.Equal((SolveStatus.NodeLimit, true), (result.Status, result.HasSolution));
        Assert.Equal(76, plant.Power.Sum(), 1e-9);
        Assert.Equal(12, plant.Analysis.Balance.ShadowPrice, 1e-9);
    }

    [Fact]
    public void LaterSolvesAllocateNothing()
    {
        var plant = new Plant();
        long Allocated()
        {
            long before = GC.GetAllocatedBytesForCurrentThread();
            for (plant.Load = 10; plant.Load < 150; plant.Load += 7)
                _ = plant.Solve().IsOptimal && plant.Resolve().IsOptimal;
            return GC.GetAllocatedBytesForCurrentThread() - before;
        }

        Assert.Equal(0, Math.Min(Allocated(), Math.Min(Allocated(), Allocated())));
    }

    [Fact]
    public void ABigMComesFromWhatTheRowsImplyOrIsRefusedByName()
    {
        var gap = new Gap { Share = 0.5 };
        Assert.Equal(8, gap.Solve().Objective, 1e-9);
        Assert.Equal(8, gap.ToProblem().SolveExact().Objective);

        gap.Share = 1;
        Assert.Equal(SolveStatus.InvalidData, gap.Solve().Status);
        Assert.Equal("Gap has invalid data: Apart makes a choice that needs an upper bound on X. Give it a Max, or a constraint that limits it.", gap.Analysis.Explain());
    }

    [Theory]
    [InlineData(1e3)]
    [InlineData(9e7)]
    [InlineData(1e12)]
    [InlineData(1e20)]
    [InlineData(1e300)]
    public void AHugeChoiceSwallowsNothing(double huge)
    {
        var lifted = new Lifted { Huge = huge };
        Assert.Equal(-3 - 2.25 + 0.5, lifted.Solve().Objective, 1e-7);
        Assert.Equal((true, 3, 2.25), (lifted.On, lifted.Count, Math.Round(lifted.Amount, 7)));
    }

    [Fact]
    public void AnAnswerThatItsTypeCannotHoldIsRefused()
    {
        var pile = new Pile { Least = 3e9 };
        Assert.Equal((SolveStatus.InvalidData, 0), (pile.Solve().Status, pile.Coins[0]));
        Assert.Contains("Coins is too large for its type", pile.Analysis.Explain(), StringComparison.Ordinal);
    }

    [Fact]
    public void DataThatReadsAnIntegerIsRefused()
    {
        var pile = new Pile { Least = 4 };
        pile.Spare = pile.Coins;
        Assert.Equal(SolveStatus.InvalidData, pile.Solve().Status);
        Assert.Contains("is taken for data, but reads a variable", pile.Analysis.Explain(), StringComparison.Ordinal);
        pile.Spare = [1];
        Assert.Equal(3, pile.Solve().Objective);
    }

    [Fact]
    public void PrioritiesHoldInExactArithmetic()
    {
        var hire = new ExactHire();
        Assert.Equal(7, hire.Solve().Objective);
        Assert.Equal((1, 2, new Rational(2, 3)), (hire.Large, hire.Small, hire.Spare));
    }

    [LinearProgram]
    public partial class Forms
    {
        public List<Shift> Shifts { get; } = [new(), new()];

        [Variable(Max = 2.5)] public long Count { get; private set; }
        [Variable] public List<bool> Flags { get; } = [false, false];
        [Variable(Max = 1)] public int[,] Grid { get; } = new int[2, 2];
        [Variable(Max = 2)] public int[][] Rows { get; } = [new int[1], new int[2]];
        [Variable] public Dictionary<string, bool> ByName { get; } = [];
        [Variable(Integer = true)] public double Whole { get; private set; }

        [Constraint] bool Named => ByName["a"] || ByName["b"];
        [Constraint] bool Small => Whole <= 2.9 && Shifts.All(static shift => 2 * shift.Staff <= 5);

        [Maximize]
        public double Total => Count + Flags.Count(static flag => flag) + Grid.Cast<int>().Sum() + Rows.Sum(static row => row.Sum()) + ByName.Count(static pair => pair.Value) + Whole
            + Shifts.Sum(static shift => shift.Staff + (3 * shift.Works.Count(static works => works))) + 1;
    }

    public class Shift
    {
        [Variable] public int Staff { get; set; }
        [Variable] public bool[] Works { get; } = new bool[2];
    }

    [LinearProgram]
    public partial class Plant
    {
        public double Load { get; set; } = 75;

        [Variable] public bool[] On { get; } = new bool[3];
        [Variable(Max = 50)] public double[] Power { get; } = new double[3];

        [Constraint] bool Running => All(3, u => On[u] ? Power[u] >= 20 : Power[u] <= 0);
        [Constraint] bool Balance => Power.Sum() == Load;

        [Minimize] public double Cost => Sum(3, u => ((10 + (2 * u)) * Power[u]) + (On[u] ? 100 + (30 * u) : 0));
    }

    /// <summary>No one row bounds a variable, and the two together do while the share is under 1.</summary>
    [LinearProgram]
    public partial class Gap
    {
        public double Share { get; set; }

        [Variable] public double X { get; private set; }
        [Variable] public double Y { get; private set; }
        [Variable] public bool Far { get; private set; }

        [Constraint] bool Near => X <= Y + 1;
        [Constraint] bool Behind => Y <= (Share * X) + 3;
        [Constraint] bool Apart => Far || X <= 2;

        [Maximize] public double Reach => X;
    }

    [LinearProgram]
    public partial class Lifted
    {
        public double Huge { get; set; }

        [Variable] public bool On { get; private set; }
        [Variable(Max = 10)] public int Count { get; private set; }
        [Variable(Max = 10)] public double Amount { get; private set; }

        [Constraint] bool Few => Count <= (On ? 3 : Huge);
        [Constraint] bool Little => Amount <= 2.25 + (On ? 0 : Huge);

        [Minimize] public double Cost => (On ? 0.5 : Huge) - Count - Amount;
    }

    [LinearProgram]
    public partial class Pile
    {
        public double Least { get; set; }
        public int[] Spare { get; set; } = [0];

        [Variable] public int[] Coins { get; } = new int[1];

        [Constraint] bool Enough => Coins[0] + Spare[0] >= Least;

        [Minimize] public int Count => Coins[0];
    }

    [LinearProgram]
    public partial class JobLine
    {
        private readonly long[] lengths = [1652, 693, 1306, 1122, 3551], releases = [1159, 1086, 1247, 237, 1874], latest = [2318, 8560, 7282, 2913, 8803];

        public long Clock { get; init; }

        [Variable] public long[] Start { get; } = new long[5];

        [Constraint] bool InWindow => All(5, job => Start[job] >= Clock + releases[job] && Start[job] <= Clock + latest[job]);
        [Constraint] bool Apart => All(5, first => All(first, second => Start[first] + lengths[first] <= Start[second] || Start[second] + lengths[second] <= Start[first]));

        [Minimize] double Wait => Sum(5, job => Start[job] - Clock - releases[job]);
    }

    [LinearProgram]
    public partial class ExactHire
    {
        [Variable] public int Large { get; private set; }
        [Variable] public int Small { get; private set; }
        [Variable] public Rational Spare { get; private set; }

        [Constraint] bool Seated => (3 * Large) + (2 * Small) == 5 + (3 * Spare) && Large >= 1 && Small >= 1 && 2 * Spare >= 1;

        [Minimize(Priority = 1)] public int Price => (3 * Large) + (2 * Small);
        [Maximize] public Rational Room => Spare;
    }
}
