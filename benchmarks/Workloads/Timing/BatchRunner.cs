namespace SimplexGen.Workloads;

/// <summary>Sets each draw on an instance of its own, then solves them with a loop of <c>Solve</c> or, given a number of threads, with <c>SolveAll</c>.</summary>
internal sealed class BatchRunner<TDriver, TModel> : GeneratedRunner
    where TDriver : struct, IDriver<TModel>
{
    readonly TDriver[] drivers;
    readonly TModel[] models;
    readonly int? threads;

    public BatchRunner(Draws draws, int? threads)
        : base(draws)
    {
        drivers = [.. Enumerable.Range(0, draws.Count).Select(_ => new TDriver())];
        models = Array.ConvertAll(drivers, driver => driver.Model);
        this.threads = threads;
    }

    public override LinearProblem ToProblem(int draw)
    {
        drivers[draw].SetData(Draws[draw]);
        return drivers[draw].ToProblem();
    }

    public override void Solve(int first, int count)
    {
        for (int draw = first; draw < first + count; draw++)
            drivers[draw].SetData(Draws[draw]);
        if (threads is int degree)
        {
            TDriver.SolveAll(models.AsSpan(first, count), Results.AsSpan(first, count), new SolveOptions { MaxDegreeOfParallelism = degree });
            return;
        }

        for (int draw = first; draw < first + count; draw++)
            Results[draw] = drivers[draw].Solve();
    }
}
