using System.Buffers;
using System.ComponentModel;

namespace SimplexGen.CompilerServices;

/// <summary>Solves a run of models on one thread.</summary>
[EditorBrowsable(EditorBrowsableState.Never)]
public delegate void BatchSolver<TModel>(ReadOnlySpan<TModel> models, Span<SolveResult> results, SolveOptions options);

/// <summary>Shares the models of a <c>SolveAll</c> among threads.</summary>
[EditorBrowsable(EditorBrowsableState.Never)]
public static class Batch
{
    /// <summary>Enough runs that one slow run doesn't leave the other threads idle.</summary>
    private const int RunsForEachThread = 4;

    /// <summary>The result for a null model.</summary>
    public static SolveResult NoModel => new(SolveStatus.InvalidData);

    /// <summary>Checks the arguments, and says whether one thread is to do it all.</summary>
    public static bool IsSerial(int modelCount, Span<SolveResult> results, SolveOptions options)
    {
        ArgumentOutOfRangeException.ThrowIfLessThan(results.Length, modelCount, nameof(results));
        return options.MaxDegreeOfParallelism == 1 || modelCount < 2;
    }

    public static unsafe void SolveInParallel<TModel>(ReadOnlySpan<TModel> models, Span<SolveResult> results, SolveOptions options, BatchSolver<TModel> solve)
        where TModel : class
    {
        int count = models.Length;
        int threads = options.MaxDegreeOfParallelism < 0 ? Environment.ProcessorCount : options.MaxDegreeOfParallelism;
        int runs = (int)Math.Min(count, (long)threads * RunsForEachThread);

        // Other threads can't see a span, and one of references can't be pinned.
        TModel[] shared = ArrayPool<TModel>.Shared.Rent(count);
        try
        {
            models.CopyTo(shared);
            fixed (SolveResult* pinned = results)
            {
                SolveResult* first = pinned;
                Parallel.For(0, runs, new ParallelOptions { MaxDegreeOfParallelism = threads }, run =>
                {
                    int start = (int)((long)count * run / runs), length = (int)((long)count * (run + 1) / runs) - start;
                    solve(shared.AsSpan(start, length), new Span<SolveResult>(first + start, length), options);
                });
            }
        }
        finally
        {
            shared.AsSpan(0, count).Clear();
            ArrayPool<TModel>.Shared.Return(shared);
        }
    }
}
