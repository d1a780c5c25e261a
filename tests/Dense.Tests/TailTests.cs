using System.Reflection;
using SimplexGen.Tail;

namespace SimplexGen.Dense.Tests;

/// <summary>What the tail benchmark demands, but for the times.</summary>
public class TailTests
{
    private const int Draws = 1500, DrawsBetweenComparisons = 25, MostPivotsPerDimension = 10;

    public static TheoryData<string, bool> Families
    {
        get
        {
            var cases = new TheoryData<string, bool>();
            foreach (Type type in typeof(IFamily).Assembly.GetExportedTypes().Where(static type => type.GetCustomAttribute<SizesAttribute>() is { IsIllPosed: false }))
            {
                cases.Add(type.Name, false);
                cases.Add(type.Name, true);
            }

            return cases;
        }
    }

    [Theory]
    [MemberData(nameof(Families))]
    public void NoDrawWandersOrAllocates(string family, bool isWarm)
    {
        var model = (IFamily)Activator.CreateInstance(typeof(IFamily).Assembly.GetType($"{typeof(IFamily).Namespace}.{family}")!)!;
        var dice = new Dice(drifts: isWarm, seed: 2);
        int size = 0;
        for (int draw = 0; draw < Draws; draw++)
        {
            dice.StartDraw();
            model.Draw(dice);
            long before = GC.GetAllocatedBytesForCurrentThread();
            SolveResult result = isWarm ? model.Resolve() : model.Solve();
            long bytes = GC.GetAllocatedBytesForCurrentThread() - before;

            if (draw % DrawsBetweenComparisons == 0)
            {
                LinearProblem problem = model.ToProblem();
                size = problem.Variables.Count + problem.Constraints.Count;
                AssertAgrees(problem, result);
            }

            Assert.InRange(result.Pivots, 0, MostPivotsPerDimension * size);
            Assert.True(draw == 0 || bytes == 0, $"Draw {draw} allocated {bytes} bytes.");
        }
    }

    /// <summary>Late in a plan that has reached zero, values are the rounding of other values' rounding.</summary>
    [Fact]
    public void ALongClosedLoopNeverReachesExactArithmetic()
    {
        var (model, dice) = (new UnstableControl(), new Dice(drifts: true));
        for (int draw = 0; draw <= 20_000; draw++)
        {
            dice.StartDraw();
            model.Draw(dice);
            long before = GC.GetAllocatedBytesForCurrentThread();
            model.Resolve();
            long bytes = GC.GetAllocatedBytesForCurrentThread() - before;
            Assert.True(draw == 0 || bytes == 0, $"Draw {draw} allocated {bytes} bytes.");
        }
    }

    [Fact]
    public void AFitInRawPowersIsStillRight()
    {
        var (model, dice) = (new RawPowerFit(), new Dice(drifts: false));
        for (int draw = 0; draw < 5; draw++)
        {
            dice.StartDraw();
            model.Draw(dice);
            AssertAgrees(model.ToProblem(), model.Solve());
        }
    }

    /// <summary>A target within rounding of the optimum may be called feasible, as the manual says.</summary>
    private static void AssertAgrees(LinearProblem problem, SolveResult result)
    {
        ExactSolution exact = problem.SolveExact();
        if (exact.Status == SolveStatus.Infeasible && result.IsOptimal)
            Assert.InRange(RelativeMiss(problem, exact), 0, 1e-9);
        else
            Assert.Equal(exact.Status, result.Status);
        if (exact.IsOptimal)
            Assert.Equal(exact.Objective.ToDouble(), result.Objective, 1e-7 * Math.Abs(exact.Objective.ToDouble()));
    }

    private static double RelativeMiss(LinearProblem problem, ExactSolution infeasible)
    {
        Rational miss = 0, size = 0;
        foreach (Constraint row in problem.Constraints)
        {
            Rational multiplier = infeasible.Multipliers[row.Index];
            Rational term = multiplier.Sign == 0 ? 0 : multiplier * (multiplier.Sign > 0 ? row.Lower : row.Upper)!.Value;
            (miss, size) = (miss + term, size + Rational.Abs(term));
        }

        return (miss / size).ToDouble();
    }
}
