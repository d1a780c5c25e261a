using System.Runtime.CompilerServices;
using SimplexGen.CompilerServices;

namespace SimplexGen.Sparse;

/// <summary>
/// Solves for each objective after the first, among the optima of those before it. It does what <see cref="Priorities"/> does, on the
/// loaded numbers, and leaves to that whatever is out of the ordinary.
/// </summary>
internal sealed class LaterObjectives
{
    /// <summary>The problem with each bound that has a price closed up. Every optimum rests on those, and every feasible point that does so is optimal.</summary>
    private readonly LoadedProblem face = new();

    private double[] sizes = [], point = [];
    private BasisStatus[] start = [];

    public LoadedProblem Face => face;

    public FloatingSolver Solver { get; } = new();

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public SolveResult Solve(LoadedProblem problem, ReadOnlySpan<LoadedObjective> objectives, FloatingSolver first, SolveResult result, SolveOptions options, Countdown countdown)
    {
        Copy(problem);
        for (int rank = 1; rank < objectives.Length && result.IsOptimal; rank++)
        {
            BasicSolution optimum = (rank == 1 ? first : Solver).Solution;
            CloseUp(optimum);
            optimum.Values.AsSpan(0, face.Columns).CopyTo(Room.For(ref point, face.Columns));
            optimum.Basis.CopyTo(Room.For(ref start, optimum.Size));
            face.Objective = objectives[rank];

            SolveResult stage = Solver.Solve(face, countdown.Rest(options, result.Pivots), isWarm: false, start.AsSpan(0, optimum.Size));
            if (stage.IsOptimal ? !IsAsGood(objectives[rank - 1], Solver.Values) : stage.Status is not (SolveStatus.PivotLimit or SolveStatus.TimeLimit or SolveStatus.Cancelled))
                return default;
            result = new SolveResult(stage.Status, result.Objective, result.Pivots + stage.Pivots, result.UsedFallback || stage.UsedFallback);
        }

        return result;
    }

    private static bool IsRounding(double value, double size) => Math.Abs(value) <= Tolerances.Residual * size;

    private static void CloseUp(double dual, ref double lower, ref double upper)
    {
        if ((dual > 0 ? lower : upper) is var bound && double.IsFinite(bound))
            (lower, upper) = (bound, bound);
    }

    private void Copy(LoadedProblem problem)
    {
        (face.Terms, face.Objective, face.Columns, face.RowCount) = (problem.Terms, problem.Objective, problem.Columns, problem.RowCount);
        (face.StructureVersion, face.MatrixVersion, face.Width) = (problem.StructureVersion, problem.MatrixVersion, problem.Width);
        problem.Rows.CopyTo(Room.For(ref face.RowItems, face.RowCount));
        problem.Lower.AsSpan(0, face.Columns).CopyTo(Room.For(ref face.Lower, face.Columns));
        problem.Upper.AsSpan(0, face.Columns).CopyTo(Room.For(ref face.Upper, face.Columns));
    }

    /// <summary>A price counts only if it is more than the rounding of some reduced cost that it is part of.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void CloseUp(BasicSolution optimum)
    {
        Span<double> size = Room.Cleared(ref sizes, face.Columns), prices = optimum.Duals.AsSpan(face.Columns, face.RowCount);
        foreach (LoadedTerm term in face.Objective.Terms)
            size[(int)term.Column] += Math.Abs(term.Coefficient);
        for (int row = 0; row < prices.Length; row++)
        {
            foreach (LoadedTerm term in face.TermsOf(row))
                size[(int)term.Column] += Math.Abs(term.Coefficient * prices[row]);
        }

        for (int column = 0; column < face.Columns; column++)
        {
            if (!IsRounding(optimum.Duals[column], size[column]))
                CloseUp(optimum.Duals[column], ref face.Lower[column], ref face.Upper[column]);
        }

        for (int row = 0; row < prices.Length; row++)
        {
            bool isPriced = false;
            foreach (LoadedTerm term in face.TermsOf(row))
                isPriced |= !IsRounding(prices[row] * term.Coefficient, size[(int)term.Column]);
            if (isPriced)
                CloseUp(prices[row], ref face.RowItems[row].Lower, ref face.RowItems[row].Upper);
        }
    }

    /// <summary>Whether the new point is optimal for the objective before, which it is unless rounding has misjudged the face.</summary>
    private bool IsAsGood(LoadedObjective earlier, ReadOnlySpan<double> moved)
    {
        double change = 0, size = 0;
        foreach (LoadedTerm term in earlier.Terms)
        {
            (double before, double after) = (term.Coefficient * point[term.Column], term.Coefficient * moved[(int)term.Column]);
            (change, size) = (change + after - before, size + Math.Abs(before) + Math.Abs(after));
        }

        return IsRounding(change, size);
    }
}
