using System.ComponentModel;

namespace SimplexGen.CompilerServices;

/// <summary>Solves many scenarios of a model in one instance for each thread.</summary>
[EditorBrowsable(EditorBrowsableState.Never)]
public static class Scenarios
{
    /// <summary>Enough runs that one slow run doesn't leave the other threads idle.</summary>
    private const int RunsForEachThread = 16;

    public static void Solve<TModel>(
        int count, Func<TModel> create, Action<TModel, int> set, Action<TModel, int, SolveResult> read, SolveOptions options, Func<TModel, SolveOptions, SolveResult> solve, Action<TModel[]> refuseSharing)
        where TModel : class
    {
        ArgumentOutOfRangeException.ThrowIfNegative(count);
        ArgumentNullException.ThrowIfNull(create);
        ArgumentNullException.ThrowIfNull(set);
        ArgumentNullException.ThrowIfNull(read);
        var job = new Job<TModel>(create, set, read, options, solve);
        int threads = Math.Min(Batch.ThreadsOf(options), count);
        if (threads == 1)
            job.Solve(job.Create(), 0, count);
        else if (threads > 1)
            SolveInParallel(job, count, threads, refuseSharing);
    }

    /// <summary>The instances are made beforehand, on the caller's thread.</summary>
    private static void SolveInParallel<TModel>(Job<TModel> job, int count, int threads, Action<TModel[]> refuseSharing)
        where TModel : class
    {
        TModel[] models = [.. Enumerable.Range(0, threads).Select(_ => job.Create())];
        if (models.Distinct(ReferenceEqualityComparer.Instance).Count() < threads)
            throw new InvalidOperationException("With several threads, the function that creates a model must give a new one each time.");
        refuseSharing(models);

        (long runs, long taken) = (Math.Min(count, (long)threads * RunsForEachThread), 0);
        Parallel.ForEach(models, new ParallelOptions { MaxDegreeOfParallelism = threads }, (model, loop) =>
        {
            for (long run; !loop.IsExceptional && (run = Interlocked.Increment(ref taken) - 1) < runs;)
                job.Solve(model, (int)(count * run / runs), (int)(count * (run + 1) / runs));
        });

        // Which objects of an item class a model writes into is known only once it has been solved.
        refuseSharing(models);
    }

    private readonly struct Job<TModel>(Func<TModel> create, Action<TModel, int> set, Action<TModel, int, SolveResult> read, SolveOptions options, Func<TModel, SolveOptions, SolveResult> solve)
        where TModel : class
    {
        public TModel Create() => create() ?? throw new InvalidOperationException("The function that creates a model gave null.");

        public void Solve(TModel model, int first, int end)
        {
            for (int scenario = first; scenario < end; scenario++)
            {
                set(model, scenario);
                read(model, scenario, solve(model, options));
            }
        }
    }
}
