using System.Runtime.CompilerServices;

namespace SimplexGen.CompilerServices;

/// <summary>Decides what to do with a problem that did not screen clean.</summary>
internal static class Triage
{
    /// <summary>The status, or <see cref="SolveStatus.NotSolved"/> if it may be solved. Its bounds may then still cross by rounding.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public static SolveStatus Decide(Workspace<AnyShape> work, double sumOfMatrix, out bool boundsCross)
    {
        Problem<AnyShape> problem = work.Problem;
        boundsCross = false;
        bool matrixIsFinite = double.IsFinite(sumOfMatrix) || AreFinite(problem.Matrix.Take(work.Rows * work.Width));
        if (!matrixIsFinite || !AreFinite(problem.Costs.Take(work.Columns)) || !double.IsFinite(problem.ObjectiveConstant))
            return SolveStatus.InvalidData;

        SolveStatus status = SolveStatus.NotSolved;
        if (AreInOrder(work))
            return status;

        for (nint variable = 0; variable < work.Length; variable++)
        {
            (double lower, double upper) = (problem.Lower.At(variable), problem.Upper.At(variable));
            if (double.IsNaN(lower) || double.IsNaN(upper))
                return SolveStatus.InvalidData;

            // The gap is NaN where both bounds are the same infinity.
            boundsCross |= lower > upper;
            status = upper - Uncrossed(lower, upper) >= 0 ? status : SolveStatus.Infeasible;
        }

        return status;
    }

    public static bool HasEndlessLimit(Workspace<AnyShape> work) =>
        work.Whole(ref work.Problem.Lower).Contains(double.PositiveInfinity) || work.Whole(ref work.Problem.Upper).Contains(double.NegativeInfinity);

    /// <summary>A lower bound as it is meant: one that passes the upper by rounding alone is the upper.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static double Uncrossed(double lower, double upper) =>
        lower > upper && double.IsFinite(upper - lower) && AnswerCheck.Cancels(upper - lower, Math.Abs(lower) + Math.Abs(upper)) ? upper : lower;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static bool AreInOrder(Workspace<AnyShape> work)
    {
        Lanes128 holds = Lanes128.OfBits(-1);
        for (nint variable = 0, length = work.Length; variable < length; variable += Lanes128.Count)
            holds &= Lanes128.AtMost(Lanes128.Zero, Lanes128.Load(ref work.Problem.Upper, variable) - Lanes128.Load(ref work.Problem.Lower, variable));
        return Masks.All(holds);
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private static bool AreFinite(ReadOnlySpan<double> values)
    {
        foreach (double value in values)
        {
            if (!double.IsFinite(value))
                return false;
        }

        return true;
    }
}
