using System.Buffers;
using System.ComponentModel;
using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;
using System.Runtime.Intrinsics.X86;

namespace SimplexGen.CompilerServices;

/// <summary>Solves a run of models on one thread.</summary>
[EditorBrowsable(EditorBrowsableState.Never)]
public delegate void BatchSolver<TModel>(ReadOnlySpan<TModel> models, Span<SolveResult> results, SolveOptions options);

/// <summary>Shares the models of a <c>SolveAll</c> among threads.</summary>
[EditorBrowsable(EditorBrowsableState.Never)]
public static class Batch
{
    /// <summary>How many models ahead memory is fetched, and bases are chosen.</summary>
    public const int Lookahead = 8;

    /// <summary>Fewer models don't pay for setting up several benches.</summary>
    public const int FewestInterleaved = 48;

    /// <summary>Enough runs that one slow run doesn't leave the other threads idle.</summary>
    private const int RunsForEachThread = 4;

    private const int CacheLine = 64, MostPrefetched = 1024;

    /// <summary>The result for a null model.</summary>
    public static SolveResult NoModel => new(SolveStatus.InvalidData);

    /// <summary>Checks the arguments, and says whether one thread is to do it all.</summary>
    public static bool IsSerial(int modelCount, Span<SolveResult> results, SolveOptions options)
    {
        ArgumentOutOfRangeException.ThrowIfLessThan(results.Length, modelCount, nameof(results));
        return options.MaxDegreeOfParallelism == 1 || modelCount < 2;
    }

    /// <summary>The last model that isn't null.</summary>
    public static TModel? Last<TModel>(ReadOnlySpan<TModel?> models)
        where TModel : class
    {
        while (models is [.. var rest, null])
            models = rest;
        return models.IsEmpty ? null : models[^1];
    }

    public static ReadOnlySpan<object?> AsObjects<TModel>(ReadOnlySpan<TModel> models)
        where TModel : class? => MemoryMarshal.CreateReadOnlySpan(ref Unsafe.As<TModel, object?>(ref MemoryMarshal.GetReference(models)), models.Length);

    /// <summary>Starts fetching a later model, since each solve is too long for the processor to look ahead by itself.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static unsafe void Prefetch<TModel>(ReadOnlySpan<TModel> models, int current, int bytes)
        where TModel : class?
    {
        if (!Sse.IsSupported || current + Lookahead >= models.Length)
            return;

        // A prefetch never faults, so a null or moved model does no harm.
        byte* start = (byte*)Unsafe.As<TModel, nint>(ref Unsafe.AsRef(in models[current + Lookahead]));
        for (int offset = 0; offset < Math.Min(bytes + (2 * CacheLine), MostPrefetched); offset += CacheLine)
            Sse.Prefetch0(start + offset);
    }

    internal static int ThreadsOf(in SolveOptions options) => options.MaxDegreeOfParallelism < 0 ? Environment.ProcessorCount : options.MaxDegreeOfParallelism;

    public static unsafe void SolveInParallel<TModel>(ReadOnlySpan<TModel> models, Span<SolveResult> results, SolveOptions options, BatchSolver<TModel> solve)
        where TModel : class
    {
        int count = models.Length;
        int threads = ThreadsOf(options);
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
