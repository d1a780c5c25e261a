using SimplexGen.CompilerServices;

namespace SimplexGen.Sparse;

/// <summary>A verdict with the numbers that should prove it. The duals are prices, Farkas multipliers or a ray.</summary>
internal sealed record Claim(SolveStatus Status, double[] Values, double[] Duals)
{
    /// <summary>When infeasible, the basic variable whose row of the tableau is the proof.</summary>
    public int? Witness { get; init; }

    /// <summary>The same claim about the problem before it was scaled.</summary>
    public Claim Unscale(Scaling scaling)
    {
        double[] values = new double[Values.Length], duals = new double[Duals.Length];
        for (int variable = 0; variable < values.Length; variable++)
        {
            double unit = scaling.Units[variable];
            values[variable] = Values[variable] * unit;
            duals[variable] = Status == SolveStatus.Unbounded ? Duals[variable] * unit : Duals[variable] * scaling.CostUnit / unit;
        }

        return this with { Values = values, Duals = duals };
    }

    /// <summary>The answer check. Only in scaled units does it make sense to compare a residual with the largest datum.</summary>
    public bool HoldsFor(SparseProblem problem, bool isScaled) => Status switch
    {
        SolveStatus.Optimal => IsFeasible(problem, isScaled) && PricesHold(problem, isScaled) && !RestsOnCancellation(problem),
        SolveStatus.Unbounded => IsFeasible(problem, isScaled) && RowsCancel(problem, Values) && RayHolds(problem),
        _ => ContradictionIn(problem).Holds,
    };

    public AnswerCheck.Contradiction ContradictionIn(SparseProblem problem)
    {
        var contradiction = default(AnswerCheck.Contradiction);
        double[] multipliers = Duals[problem.Columns..];
        for (int variable = 0; variable < problem.Size; variable++)
        {
            (double multiplier, double size) = problem.ByColumn.SubtractInRange(0, variable, multipliers);
            contradiction.Add(multiplier, size, problem.Lower[variable], problem.Upper[variable]);
            contradiction.Weigh(size, Values[variable]);
        }

        return contradiction;
    }

    private static bool IsSmall((double Residual, double Size) sum, double data) => Lanes64.Bits(AnswerCheck.IsSmall(Lanes64.Of(sum.Residual), Lanes64.Of(sum.Size), Lanes64.Of(data))) != 0;

    private static bool RowsCancel(SparseProblem problem, double[] values)
    {
        for (int row = 0; row < problem.Rows; row++)
        {
            (double residual, double size) = problem.ByRow.SubtractInRange(0, row, values);
            if (!AnswerCheck.Cancels(residual, size))
                return false;
        }

        return true;
    }

    private bool IsFeasible(SparseProblem problem, bool isScaled)
    {
        double limits = isScaled ? 0 : double.MaxValue;
        for (int variable = 0; variable < Values.Length; variable++)
        {
            if (!AnswerCheck.IsComplementary(Values[variable], 0, problem.Lower[variable], problem.Upper[variable]))
                return false;
            if (Values[variable] == problem.Lower[variable] || Values[variable] == problem.Upper[variable])
                limits = Math.Max(limits, Math.Abs(Values[variable]));
        }

        for (int row = 0; row < problem.Rows; row++)
        {
            if (!IsSmall(problem.ByRow.SubtractInRange(0, row, Values), limits + Math.Abs(Values[problem.Columns + row])))
                return false;
        }

        return true;
    }

    private bool PricesHold(SparseProblem problem, bool isScaled)
    {
        double costs = isScaled ? 0 : double.MaxValue;
        foreach (double cost in problem.Cost)
            costs = Math.Max(costs, Math.Abs(cost));

        double[] prices = Duals[problem.Columns..];
        for (int variable = 0; variable < problem.Size; variable++)
        {
            (double residual, double size) = problem.ByColumn.SubtractInRange(problem.Cost[variable], variable, prices);
            bool breaksEven = IsSmall((residual - Duals[variable], size), costs + Math.Abs(Duals[variable]));
            if (!breaksEven || !AnswerCheck.IsComplementary(Values[variable], Duals[variable], problem.Lower[variable], problem.Upper[variable]))
                return false;
        }

        return true;
    }

    private bool RestsOnCancellation(SparseProblem problem)
    {
        double priced = 0, stated = 0;
        for (int row = 0; row < problem.Rows; row++)
        {
            double price = Math.Abs(Duals[problem.Columns + row]);
            priced += price == 0 ? 0 : price * problem.ByRow.Subtract(0, row, Values).Size;
            stated += price * Math.Abs(Values[problem.Columns + row]);
        }

        for (int column = 0; column < problem.Columns; column++)
            stated += Math.Abs(problem.Cost[column] * Values[column]) + Math.Abs(Duals[column] * Values[column]);
        return AnswerCheck.RestsOnCancellation(priced, stated);
    }

    private bool RayHolds(SparseProblem problem)
    {
        double cost = 0, size = 0;
        for (int variable = 0; variable < problem.Size; variable++)
        {
            if (!AnswerCheck.CanRecede(Duals[variable], problem.Lower[variable], problem.Upper[variable]))
                return false;
            double term = problem.Cost[variable] * Duals[variable];
            (cost, size) = (cost + term, size + Math.Abs(term));
        }

        return RowsCancel(problem, Duals) && AnswerCheck.Improves(cost, size);
    }
}
