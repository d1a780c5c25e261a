using System.Buffers;
using System.ComponentModel;
using System.Runtime.CompilerServices;

namespace SimplexGen.CompilerServices;

/// <summary>
/// Solves a batch on several benches at once. Each step of a pivot waits for the one before, so the benches take each step in turn, and
/// the processor overlaps them. A bench takes the next model as soon as it is free. Every model gets the pivots that it would alone.
/// </summary>
[EditorBrowsable(EditorBrowsableState.Never)]
public static class Interleaving<TModel, TSolver, TLanes>
    where TModel : struct, IBatchedModel
    where TSolver : struct, IDenseSolver<TSolver>, IInterleavedSolver
    where TLanes : unmanaged, ILanes<TLanes>
{
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public static void Solve(ReadOnlySpan<object?> models, Span<SolveResult> results, in SolveOptions options)
    {
        int stride = DenseLayout.Aligned(TSolver.CellCount), count = (TSolver.Benches * stride) + DenseLayout.Alignment;
        double[] rented = ArrayPool<double>.Shared.Rent(count);
        Benches room = default;
        Span<Bench> benches = ((Span<Bench>)room)[..TSolver.Benches];
        try
        {
            rented.AsSpan(0, count).Clear();
            ref double cells = ref rented[Cells.ToNextLine(ref rented[0])];
            for (int index = 0; index < benches.Length; index++)
            {
                benches[index].Place = (index * stride) + TSolver.Lead;
                TSolver.Prepare(ref benches[index].State, ref cells.At(benches[index].Place));
            }

            Run(models, results, options, benches, ref cells);
        }
        finally
        {
            foreach (ref Bench bench in benches)
                Release(ref bench);
            ArrayPool<double>.Shared.Return(rented);
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization | MethodImplOptions.NoInlining)]
    private static void Run(ReadOnlySpan<object?> models, Span<SolveResult> results, in SolveOptions options, Span<Bench> benches, ref double cells)
    {
        // A model that can't be started waits for those before it, since its data may be their answers, and is then solved alone.
        (int next, bool isWaiting) = (0, false);
        while (true)
        {
            bool isBusy = false;
            foreach (ref Bench bench in benches)
            {
                var work = new Workspace<TSolver>(ref cells.At(bench.Place));
                if (bench.Stage >= BenchStage.AfterPhaseOne)
                    results[bench.Index] = Finish(ref bench, work);
                if (bench.Stage == BenchStage.Free && !isWaiting && next < models.Length)
                {
                    Batch.Prefetch(models, next, TSolver.InstanceBytes);
                    isWaiting = models[next] is not { } model || IsInHand(benches, model) || !TryStart(ref bench, work, model, options);
                    (bench.Index, next) = (next, isWaiting ? next : next + 1);
                }

                isBusy |= bench.Stage != BenchStage.Free;
            }

            if (isBusy)
                BenchSteps<TSolver, TLanes>.PivotUntilOneEnds(benches, ref cells);
            else if (!isWaiting)
                return;
            else
                (results[next], next, isWaiting) = (models[next] is { } model ? TModel.Solve(model, options) : Batch.NoModel, next + 1, false);
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static bool IsInHand(Span<Bench> benches, object model)
    {
        bool isInHand = false;
        foreach (ref Bench bench in benches)
            isInHand |= bench.Model == model;
        return isInHand;
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization | MethodImplOptions.NoInlining)]
    private static bool TryStart(ref Bench bench, Workspace<TSolver> work, object model, in SolveOptions options)
    {
        TModel.LockOf(model).Enter();
        bench.Model = model;
        if (options.CancellationToken.IsCancellationRequested || bench.State.HasUnusualConstants || !TModel.Load(model, ref work.Cells) || !Screening<TSolver, TLanes>.IsClean(work, out bench.Fingerprint))
        {
            Release(ref bench);
            return false;
        }

        bench.Search = new Search(options);
        BenchSteps<TSolver, TLanes>.Begin(ref bench, work);
        return true;
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization | MethodImplOptions.NoInlining)]
    private static BriefResult Finish(ref Bench bench, Workspace<TSolver> work)
    {
        Outcome outcome = bench is { Stage: BenchStage.AfterPhaseOne, Outcome: Outcome.Done } ? TSolver.PhaseTwo(work, ref bench.Search) : bench.Outcome;
        BriefResult result = Driver<TSolver, TLanes>.EndFreshSearch(ref bench.State, work, ref bench.Search, outcome, bench.Fingerprint);
        result = TModel.Adopt(bench.Model!, bench.State, ref work.Cells, result);
        Release(ref bench);
        return result;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static void Release(ref Bench bench)
    {
        if (bench.Model is { } model)
            TModel.LockOf(model).Exit();
        (bench.Model, bench.Stage) = (null, BenchStage.Free);
    }

    [InlineArray(DenseLayout.MostBenches)]
    private struct Benches
    {
        private Bench first;
    }
}
