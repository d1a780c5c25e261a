using System.Diagnostics;
using SimplexGen.Tail;

namespace SimplexGen.Benchmarks;

/// <summary>The solves of one family, each timed by itself: independent draws with Solve, or drifting and jumping ones with Resolve.</summary>
internal sealed class Series
{
    const int FewestPasses = 2, MostPasses = 3, WarmUpDraws = 2000;

    /// <summary>A series that has taken this long gets only the fewest passes. One alone would time the JIT, at the first use of a rare path.</summary>
    static readonly TimeSpan RepeatedFor = TimeSpan.FromSeconds(4);

    readonly Func<IFamily> create;
    readonly bool isWarm;

    /// <summary>The same draws give the same solves, so the least of several passes is a draw's time without the machine's interruptions.</summary>
    public Series(Func<IFamily> create, bool isWarm, int draws)
    {
        (this.create, this.isWarm) = (create, isWarm);
        (Results, Bytes, Microseconds) = (new SolveResult[draws], new long[draws], new double[draws]);
        Array.Fill(Microseconds, double.PositiveInfinity);
        Array.Fill(Bytes, long.MaxValue);

        Pass(Math.Min(draws, WarmUpDraws) / 4);
        var clock = Stopwatch.StartNew();
        for (int pass = 0; pass < (clock.Elapsed < RepeatedFor ? MostPasses : FewestPasses); pass++)
            Pass(draws);
    }

    public SolveResult[] Results { get; }

    public long[] Bytes { get; }

    public double[] Microseconds { get; }

    public double Percentile(double share) => Microseconds.Order().ElementAt((int)Math.Ceiling(share * Microseconds.Length) - 1);

    /// <summary>Some of the draws, in rising order, as problems for another solver.</summary>
    public List<LinearProblem> Problems(IEnumerable<int> draws)
    {
        (IFamily model, Dice dice, List<LinearProblem> problems) = (create(), new Dice(drifts: isWarm), []);
        foreach (int draw in draws)
        {
            while (dice.Step < draw)
                DrawAndSolve(model, dice);
            problems.Add(model.ToProblem());
        }

        return problems;
    }

    SolveResult Solve(IFamily model) => isWarm ? model.Resolve() : model.Solve();

    void DrawAndSolve(IFamily model, Dice dice)
    {
        dice.StartDraw();
        model.Draw(dice);
        Solve(model);
    }

    /// <summary>An instance's first solve also sets it up, as building a model does for a peer, so it is not timed.</summary>
    void Pass(int draws)
    {
        (IFamily model, Dice dice) = (create(), new Dice(drifts: isWarm));
        DrawAndSolve(model, dice);
        for (int draw = 0; draw < draws; draw++)
        {
            dice.StartDraw();
            model.Draw(dice);
            long bytes = GC.GetAllocatedBytesForCurrentThread();
            var clock = new SolveClock();
            Results[draw] = Solve(model);
            Microseconds[draw] = Math.Min(Microseconds[draw], clock.Microseconds());
            Bytes[draw] = Math.Min(Bytes[draw], GC.GetAllocatedBytesForCurrentThread() - bytes);
        }
    }
}
