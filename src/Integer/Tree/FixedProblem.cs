using System.Runtime.CompilerServices;
using SimplexGen.CompilerServices;
using SimplexGen.Sparse;

namespace SimplexGen.Integer;

/// <summary>
/// The problem as it was loaded, with each integer held at a whole number. Every answer that is reported is the checked optimum
/// of this, so nothing can leak through a switch that is nearly shut, and no slip in presolve or in a cut can show in it.
/// </summary>
internal sealed class FixedProblem
{
    private (LoadedProblem? Problem, int Structure, int Matrix) source;

    public LoadedProblem Problem { get; } = new();

    public FloatingSolver Solver { get; } = new();

    /// <param name="original">The problem.</param>
    /// <param name="point">The values of its integers. With none, they are left free to be fractions.</param>
    /// <param name="options">The limits on the solve.</param>
    /// <param name="isWarm">Whether to start from the last basis.</param>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public SolveResult Solve(LoadedProblem original, ReadOnlySpan<double> point, in SolveOptions options, bool isWarm = false)
    {
        Share(original);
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

        return Solver.Solve(Problem, options, isWarm, []);
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private void Share(LoadedProblem original)
    {
        LoadedProblem problem = Problem;
        bool isSameStructure = source.Problem == original && source.Structure == original.StructureVersion;
        problem.StructureVersion += isSameStructure ? 0 : 1;
        problem.MatrixVersion += isSameStructure && source.Matrix == original.MatrixVersion ? 0 : 1;
        source = (original, original.StructureVersion, original.MatrixVersion);
        (problem.Terms, problem.RowItems, problem.Objective, problem.Width) = (original.Terms, original.RowItems, original.Objective, original.Width);
        (problem.Columns, problem.RowCount) = (original.Columns, original.RowCount);
    }
}
