using System.ComponentModel;
using System.Runtime.CompilerServices;

namespace SimplexGen.CompilerServices;

/// <summary>
/// Searches a presolved form of the problem, and checks its optimum as an answer to the problem as loaded. So a form can only cost time.
/// Whatever else comes of it is left to the usual search.
/// </summary>
[EditorBrowsable(EditorBrowsableState.Never)]
public static class PresolvedSearch<TSolver, TLanes, TPricing>
    where TSolver : struct, IDenseSolver<TSolver>
    where TLanes : unmanaged, ILanes<TLanes>
    where TPricing : struct, IPricing
{
    /// <summary>The search of the problem as loaded takes about this many times the pivots of its form's.</summary>
    private const int PivotsAsLoaded = 2;

    /// <summary>True if the solution is a checked optimum, and its nonbasic variables are listed.</summary>
    /// <typeparam name="TShape">The form's sizes.</typeparam>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static bool Try<TShape>(ref DenseState state, Workspace<TSolver> work, ref Search search, bool isWarm, double fingerprint, in PresolveMap map)
        where TShape : struct, IShape => Search<ShapedSolver<TShape, TLanes, RowOperation<TLanes, TPricing>>>(ref state, work, ref search, isWarm, fingerprint, map);

    /// <summary>The same for a Debug build, with the sizes in the cells.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public static bool TryShared(ref DenseState state, Workspace<TSolver> work, ref Search search, bool isWarm, double fingerprint, in PresolveMap map) =>
        Try<AnyShape>(ref state, work, ref search, isWarm, fingerprint, map);

    [MethodImpl(MethodImplOptions.AggressiveOptimization | MethodImplOptions.NoInlining)]
    private static bool Search<TForm>(ref DenseState state, Workspace<TSolver> work, ref Search search, bool isWarm, double fingerprint, in PresolveMap map)
        where TForm : struct, IDenseSolver<TForm>
    {
        // A warm solve goes on where the last one ended, unless that has left no tableau, or one in poor units.
        bool prefersForm = map.StaysWarm && (state.WarmStart is WarmStart.Presolved or WarmStart.Basis || state.HasUnusualConstants);
        if (isWarm && state.WarmStart != WarmStart.None && !prefersForm)
            return false;

        // An answer that fails its check has still overwritten the list of the model's own tableau.
        isWarm &= state.WarmStart == WarmStart.Presolved;
        state.WarmStart = state.WarmStart is WarmStart.None or WarmStart.Presolved ? state.WarmStart : WarmStart.Basis;
        var form = new Workspace<TForm>(ref work.Cells.At(map.Place));
        bool hasNewMatrix = TSolver.MatrixIsData && (!isWarm || fingerprint != state.Fingerprint);
        if (!map.IsDual)
            ScaledForm.Load(work, form, map);
        else if (!DualForm.TryLoad(work, form, map, hasNewMatrix))
            return false;

        if (!(isWarm && TryWarm(ref state, work, form, ref search, map, hasNewMatrix)))
        {
            int before = search.Pivots;
            search.Begin(form.Rows, form.Columns, Stalling.MostPivots(form.Rows, form.Columns));
            if (!Holds(state, work, form, TForm.Solve(form, ref search), ref search, map))
                return false;
            state.TableauAge = search.Pivots - before;
            state.NoteFreshSolve(state.TableauAge * (map.StaysWarm ? 1 : PivotsAsLoaded));
        }

        (state.WarmStart, state.Fingerprint, state.HasNeededRepair) = (WarmStart.Presolved, fingerprint, false);
        return true;
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization | MethodImplOptions.NoInlining)]
    private static bool TryWarm<TForm>(ref DenseState state, Workspace<TSolver> work, Workspace<TForm> form, ref Search search, in PresolveMap map, bool hasNewMatrix)
        where TForm : struct, IDenseSolver<TForm>
    {
        bool isRebuilt = hasNewMatrix || state.TableauAge > Stalling.OldestTableau;
        if (isRebuilt)
        {
            Refactoring<TForm, TLanes>.Rebuild(form);
        }
        else
        {
            Start<TForm, TLanes>.Rebound(form);
            Start<TForm, TLanes>.Reprice(form);
        }

        search.Begin(form.Rows, form.Columns, (int)state.UsualPivots + Stalling.WarmAllowance);
        bool holds = Holds(state, work, form, Phases<TForm, TLanes>.Both(form, ref search), ref search, map);
        state.TableauAge = (isRebuilt ? 0 : state.TableauAge) + search.Pivots;
        return holds;
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization | MethodImplOptions.NoInlining)]
    private static bool Holds<TForm>(in DenseState state, Workspace<TSolver> work, Workspace<TForm> form, Outcome outcome, ref Search search, in PresolveMap map)
        where TForm : struct, IDenseSolver<TForm>
    {
        if (outcome == Outcome.Done && search.IsPerturbed)
        {
            Start<TForm, TLanes>.Reprice(form);
            search.IsPerturbed = false;
            outcome = Phases<TForm, TLanes>.Both(form, ref search);
        }

        if (outcome != Outcome.Done || search.IsPerturbed)
            return false;

        Optimum<TForm, TLanes>.Read(form, Tolerances.Rounding);
        for (nint variable = 0, length = work.Length; variable < length; variable += TLanes.Count)
            TLanes.Store(TLanes.Zero, ref work.Solution.Duals, variable);
        if (map.IsDual)
            DualForm.Restore(work, form, map);
        else
            ScaledForm.Restore<TSolver, TForm, TLanes>(work, form, map);
        WriteActivities(work);
        return OptimumCheck<TSolver, TLanes>.Holds(work) && IsAtVertex(work) && (!state.HasUnusualConstants || RangeCheck<TLanes>.Holds(work.Any, SolveStatus.Optimal));
    }

    /// <summary>Ranges are read off the basis, so each nonbasic variable must rest on a bound, or have none.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static bool IsAtVertex(Workspace<TSolver> work)
    {
        bool rests = true;
        foreach (nint variable in work.Tableau.Variables.Take(work.Columns))
        {
            (double value, double lower, double upper) = (work.Solution.Values.At(variable), work.Problem.Lower.At(variable), work.Problem.Upper.At(variable));
            rests &= value == lower | value == upper | (value == 0 & lower == double.NegativeInfinity & upper == double.PositiveInfinity);
        }

        return rests;
    }

    /// <summary>A row with a price is put on the limit that the price is for. The check then says whether it lies there.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static void WriteActivities(Workspace<TSolver> work)
    {
        OptimumCheck<TSolver, TLanes>.SumRows(work, ref work.Solution.Values);
        for (nint row = work.Width, end = row + work.Rows; row < end; row += TLanes.Count)
        {
            TLanes price = TLanes.Load(ref work.Solution.Duals, row), lower = TLanes.Load(ref work.Problem.Lower, row), upper = TLanes.Load(ref work.Problem.Upper, row);
            TLanes least = TLanes.Select(TLanes.Less(price, TLanes.Zero), upper, lower), most = TLanes.Select(TLanes.Less(TLanes.Zero, price), lower, upper);
            TLanes noise = AnswerCheck.RoundingOf(TLanes.Load(ref work.Scratch.Sizes, row));
            TLanes.Store(Optimum<TSolver, TLanes>.Tidied(TLanes.Load(ref work.Scratch.Sums, row), least, most, noise), ref work.Solution.Values, row);
        }
    }
}
