using System.Runtime.CompilerServices;
using SimplexGen.CompilerServices;

namespace SimplexGen.Sparse;

/// <summary>What the answer check learns of the variables with no look at the matrix.</summary>
/// <param name="IsWithinBounds">Whether each value is.</param>
/// <param name="IsComplementary">Whether each dual is finite, and has the sign that its value calls for.</param>
/// <param name="LargestLimit">The largest value that lies on a bound.</param>
/// <param name="LargestCost">The largest cost.</param>
/// <param name="StatedTerms">The size of the terms of the objective and of its dual.</param>
internal readonly record struct VariableSurvey(bool IsWithinBounds, bool IsComplementary, double LargestLimit, double LargestCost, double StatedTerms)
{
    public static VariableSurvey Of(SparseProblem problem, BasicSolution solution)
    {
        int whole = problem.Size - (problem.Size % Lanes256.Count);
        VariableSurvey most = Of<Lanes256>(problem, solution, 0, whole), rest = Of<Lanes64>(problem, solution, whole, problem.Size);
        return new(
            most.IsWithinBounds && rest.IsWithinBounds,
            most.IsComplementary && rest.IsComplementary,
            Math.Max(most.LargestLimit, rest.LargestLimit),
            Math.Max(most.LargestCost, rest.LargestCost),
            most.StatedTerms + rest.StatedTerms);
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private static VariableSurvey Of<TLanes>(SparseProblem problem, BasicSolution solution, int start, int end)
        where TLanes : unmanaged, ILanes<TLanes>
    {
        (double[] values, double[] duals, double[] lowers, double[] uppers, double[] costs) = (solution.Values, solution.Duals, problem.Lower, problem.Upper, problem.Cost);
        TLanes within = TLanes.OfBits(-1), complementary = within, largestLimit = TLanes.Zero, largestCost = TLanes.Zero, stated = TLanes.Zero;
        for (int variable = start; variable < end; variable += TLanes.Count)
        {
            TLanes value = TLanes.Load(ref values.At(variable), 0), dual = TLanes.Load(ref duals.At(variable), 0), cost = TLanes.Abs(TLanes.Load(ref costs.At(variable), 0));
            TLanes lower = TLanes.Load(ref lowers.At(variable), 0), upper = TLanes.Load(ref uppers.At(variable), 0);
            within &= TLanes.AtMost(lower, value) & TLanes.AtMost(value, upper);
            complementary &= AnswerCheck.IsComplementary(value, dual, lower, upper) & TLanes.AtMost(TLanes.Abs(dual), TLanes.Of(double.MaxValue));
            largestLimit = TLanes.Max(largestLimit, AnswerCheck.LimitInForce(value, lower, upper));
            largestCost = TLanes.Max(largestCost, cost);
            stated += (cost + TLanes.Abs(dual)) * TLanes.Abs(value);
        }

        return new(Masks.All(within), Masks.All(complementary), TLanes.Largest(largestLimit), TLanes.Largest(largestCost), TLanes.Sum(stated));
    }
}
