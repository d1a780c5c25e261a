using System.Diagnostics;
using SimplexGen.Tail;

namespace SimplexGen.Benchmarks;

/// <summary>The solves of one family, each timed by itself: independent draws with Solve, or drifting and jumping ones with Resolve.</summary>
internal sealed class Series
{
    const int MostPasses = 3, WarmUpDraws = 2000;

    /// <summary>A series is not repeated once it has taken this long. Its solves are then too slow for an interrupt to show.</summary>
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
        for (int pass = 0; pass < MostPasses && clock.Elapsed < RepeatedFor; pass++)
            Pass(draws);
    }

    public SolveResult[] Results { get; }

    public long[] Bytes { get; }

    public double[] Microseconds { get; }

    public double Percentile(double share) => Microseconds.Order().ElementAt((int)Math.Ceiling(share * Microseconds.Length) - 1);

    /// <summary>The first draws, as problems for another solver.</summary>
    public IEnumerable<LinearProblem> Problems()
    {
        (IFamily model, Dice dice) = (create(), new Dice(drifts: isWarm));
        foreach (SolveResult _ in Results)
        {
            dice.StartDraw();
            model.Draw(dice);
            yield return model.ToProblem();
            Solve(model);
        }
    }

    SolveResult Solve(IFamily model) => isWarm ? model.Resolve() : model.Solve();

    void Pass(int draws)
    {
        (IFamily model, Dice dice) = (create(), new Dice(drifts: isWarm));
        for (int draw = 0; draw < draws; draw++)
        {
            dice.StartDraw();
            model.Draw(dice);
            long bytes = GC.GetAllocatedBytesForCurrentThread(), start = Stopwatch.GetTimestamp();
            Results[draw] = Solve(model);
            long end = Stopwatch.GetTimestamp();
            Bytes[draw] = Math.Min(Bytes[draw], GC.GetAllocatedBytesForCurrentThread() - bytes);
            Microseconds[draw] = Math.Min(Microseconds[draw], (end - start) * 1e6 / Stopwatch.Frequency);
        }
    }
}
