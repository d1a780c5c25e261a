namespace SimplexGen.Workloads;

/// <summary>Runs a generated solver.</summary>
public abstract class GeneratedRunner(Draws draws) : Runner(draws)
{
    /// <summary>The latest result of each draw.</summary>
    public SolveResult[] Results { get; } = new SolveResult[draws.Count];

    /// <summary>Sets the model's data to one draw, and returns the model as a run-time problem.</summary>
    public abstract LinearProblem ToProblem(int draw);

    public Measurement MeasureRound()
    {
        (double nanoseconds, double bytes) = TimeRound();

        // A plain loop gives the JIT nothing new to compile beside the next round.
        long pivots = 0;
        int fallbacks = 0, optimal = 0;
        double objectiveSum = 0;
        foreach (SolveResult result in Results)
        {
            pivots += result.Pivots;
            fallbacks += result.UsedFallback ? 1 : 0;
            optimal += result.IsOptimal ? 1 : 0;
            objectiveSum += result.IsOptimal ? result.Objective : 0;
        }

        return new Measurement(nanoseconds, bytes, (double)pivots / Results.Length, fallbacks, optimal, objectiveSum);
    }
}

internal sealed class GeneratedRunner<TDriver>(TDriver sharedDriver, Draws draws, Mode mode) : GeneratedRunner(draws)
    where TDriver : struct, IDriver
{
    public override void Solve(int first, int count)
    {
        if (mode == Mode.Drift)
            ResolveEach(sharedDriver, Draws, first, Results.AsSpan(first, count));
        else
            SolveEach(sharedDriver, Draws, first, Results.AsSpan(first, count));
    }

    public override LinearProblem ToProblem(int draw)
    {
        sharedDriver.SetData(Draws[draw]);
        return sharedDriver.ToProblem();
    }

    static void SolveEach(TDriver driver, Draws draws, int first, Span<SolveResult> results)
    {
        for (int index = 0; index < results.Length; index++)
        {
            driver.SetData(draws[first + index]);
            results[index] = driver.Solve();
        }
    }

    static void ResolveEach(TDriver driver, Draws draws, int first, Span<SolveResult> results)
    {
        for (int index = 0; index < results.Length; index++)
        {
            driver.SetData(draws[first + index]);
            results[index] = driver.Resolve();
        }
    }
}
