using System.Runtime.CompilerServices;
using SimplexGen.CompilerServices;
using SimplexGen.Sparse;

namespace SimplexGen.Integer;

/// <summary>
/// The problem as it was loaded, with each integer held at a whole number. Every answer that is reported is the checked optimum
/// of this, so nothing can leak through a switch that is nearly shut, and no slip in presolve or in a cut can show in it.
/// The integers' terms are taken over to the limits, so that a big M doesn't widen the tolerance of its row.
/// </summary>
internal sealed class FixedProblem
{
    private (LoadedProblem Problem, int Structure, int Matrix, bool IsRelaxed) source;

    public LoadedProblem Problem { get; } = new();

    public FloatingSolver Solver { get; } = new();

    /// <param name="original">The problem.</param>
    /// <param name="point">The values of its integers. With none, they are left free to be fractions.</param>
    /// <param name="options">The limits on the solve.</param>
    /// <param name="isWarm">Whether to start from the last basis.</param>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public SolveResult Solve(LoadedProblem original, ReadOnlySpan<double> point, in SolveOptions options, bool isWarm = false)
    {
        Span<double> lower = Room.For(ref Problem.Lower, original.Columns), upper = Room.For(ref Problem.Upper, original.Columns);
        for (int column = 0; column < lower.Length; column++)
        {
            (lower[column], upper[column]) = (original.Lower[column], original.Upper[column]);
            if (point.IsEmpty || !original.IsInteger[column])
                continue;
            if (!(point[column] >= lower[column] && point[column] <= upper[column] && double.IsFinite(point[column])))
                return new SolveResult(SolveStatus.Infeasible);
            lower[column] = upper[column] = point[column] + 0.0;
        }

        Follow(original, point.IsEmpty);
        return TryWriteRows(original, point) ? Solver.Solve(Problem, options, isWarm, []) : new SolveResult(SolveStatus.InvalidData);
    }

    /// <summary>The solution that a solver has for this, as one of the problem that has the integers' terms in its rows.</summary>
    public BasicSolution Read(FloatingSolver solver)
    {
        (LoadedProblem original, BasicSolution solution) = (source.Problem, solver.Solution.Copy());
        for (int row = 0; row < original.RowCount && !source.IsRelaxed; row++)
        {
            foreach (LoadedTerm term in original.TermsOf(row))
            {
                if (!original.IsInteger[term.Column])
                    continue;
                solution.Values[original.Columns + row] = Limits.Sum(solution.Values[original.Columns + row], term.Coefficient * solution.Values[term.Column]);
                solution.Duals[term.Column] = Limits.Difference(solution.Duals[term.Column], term.Coefficient * solution.Duals[original.Columns + row]);
            }
        }

        return solution;
    }

    /// <summary>What is left of a limit. If that is only the rounding of the terms, it is nothing.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static double Rest(double limit, double taken, double size)
    {
        double rest = limit - taken;
        return Math.Abs(rest) <= Tolerances.LastBits * size && Math.Abs(rest) < 1 ? 0 : rest;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private void Follow(LoadedProblem original, bool isRelaxed)
    {
        LoadedProblem problem = Problem;
        bool isSameStructure = source.Problem == original && source.Structure == original.StructureVersion && source.IsRelaxed == isRelaxed;
        problem.StructureVersion += isSameStructure ? 0 : 1;
        problem.MatrixVersion += isSameStructure && source.Matrix == original.MatrixVersion ? 0 : 1;
        source = (original, original.StructureVersion, original.MatrixVersion, isRelaxed);
        (problem.Objective, problem.Width, problem.Columns, problem.RowCount) = (original.Objective, original.Width, original.Columns, original.RowCount);
    }

    /// <summary>False if a sum overflows.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private bool TryWriteRows(LoadedProblem original, ReadOnlySpan<double> point)
    {
        Span<LoadedTerm> kept = Room.For(ref Problem.Terms, original.TermCount);
        Span<LoadedRow> rows = Room.For(ref Problem.RowItems, original.RowCount);
        (bool[] isInteger, int count, bool isFinite) = (original.IsInteger, 0, true);
        for (int row = 0; row < rows.Length; row++)
        {
            (double taken, double size) = (0, 0);
            foreach (ref readonly LoadedTerm term in original.TermsOf(row))
            {
                if (point.IsEmpty || !isInteger[term.Column])
                    kept[count++] = term;
                else
                    (taken, size) = (taken + (term.Coefficient * point[(int)term.Column]), size + Math.Abs(term.Coefficient * point[(int)term.Column]));
            }

            ref LoadedRow whole = ref original.RowItems[row];
            rows[row] = whole with { Lower = Rest(whole.Lower, taken, size), Upper = Rest(whole.Upper, taken, size), End = count };
            isFinite &= double.IsFinite(size);
        }

        return isFinite;
    }
}
