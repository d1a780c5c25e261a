using System.Runtime.CompilerServices;

namespace SimplexGen.Sparse;

/// <summary>A basis with its factors, values and reduced costs. Its costs and bounds are working copies, which a search may shift.</summary>
internal sealed class Basis
{
    private readonly WorkVector scratch;
    private readonly CancellationToken cancellation;
    private readonly List<(int Variable, double Value)> forgiven = [];

    /// <summary>The statuses must name as many basic variables as there are rows.</summary>
    public Basis(SparseProblem problem, BasisStatus[] statuses, CancellationToken cancellation)
    {
        (Problem, this.cancellation, int rows, int size) = (problem, cancellation, problem.Rows, problem.Size);
        (Statuses, Cost, Lower, Upper) = ([.. statuses], [.. problem.Cost], [.. problem.Lower], [.. problem.Upper]);
        (Values, Moves, Reduced, CanEnter) = (new double[size], new double[size], new double[size], new bool[size]);
        (BasicValues, BasicLower, BasicUpper, Weights) = (new double[rows], new double[rows], new double[rows], new double[rows]);
        (Factors, scratch, Basic) = (new BasisFactors(problem), new WorkVector(rows), new int[rows]);
        Array.Fill(Weights, 1);
        for (int variable = 0, row = 0; variable < size; variable++)
        {
            if (statuses[variable] == BasisStatus.Basic)
                Basic[row++] = variable;
            else
                Rest(variable, statuses[variable]);
        }

        Refactor();
    }

    public SparseProblem Problem { get; }

    public BasisFactors Factors { get; }

    /// <summary>Whether values and prices are refined to the last bit each time they are worked out.</summary>
    public bool IsPrecise { get; set; }

    public BasisStatus[] Statuses { get; }

    public double[] Cost { get; }

    public double[] Lower { get; }

    public double[] Upper { get; }

    /// <summary>The value of each nonbasic variable, and zero for a basic one.</summary>
    public double[] Values { get; }

    /// <summary>1 for a variable that can only rise, -1 for one that can only fall, and otherwise 0.</summary>
    public double[] Moves { get; }

    /// <summary>Whether a variable is neither basic nor fixed. Pivots keep up the reduced costs of only these.</summary>
    public bool[] CanEnter { get; }

    public double[] Reduced { get; }

    /// <summary>The variable of each row.</summary>
    public int[] Basic { get; }

    public double[] BasicValues { get; }

    public double[] BasicLower { get; }

    public double[] BasicUpper { get; }

    /// <summary>The squared length of each row of the inverse, as far as it is known.</summary>
    public double[] Weights { get; }

    /// <summary>Puts a variable on the wanted bound or, if it has none there, where it can be.</summary>
    public void Rest(int variable, BasisStatus wanted)
    {
        (double lower, double upper) = (Lower[variable], Upper[variable]);
        (Statuses[variable], Values[variable], Moves[variable]) =
            double.IsFinite(upper) && (wanted == BasisStatus.AtUpper || !double.IsFinite(lower)) ? (BasisStatus.AtUpper, upper, -1)
            : double.IsFinite(lower) ? (BasisStatus.AtLower, lower, 1)
            : (BasisStatus.Free, 0, 0);
        CanEnter[variable] = lower < upper;
        Moves[variable] *= lower < upper ? 1 : 0;
    }

    public void Flip(int variable) => Rest(variable, Statuses[variable] == BasisStatus.AtLower ? BasisStatus.AtUpper : BasisStatus.AtLower);

    /// <summary>How far a reduced cost is on the side that makes its variable worth moving.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public double Attraction(int variable) => Statuses[variable] == BasisStatus.Free ? Math.Abs(Reduced[variable]) : -Moves[variable] * Reduced[variable];

    /// <summary>How far a basic variable lies above its bounds or, if negative, below them.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public double Excess(int row) => BasicValues[row] is var value && value < BasicLower[row] ? value - BasicLower[row] : value > BasicUpper[row] ? value - BasicUpper[row] : 0;

    public bool IsPrimalFeasible(double tolerance) => Enumerable.Range(0, Basic.Length).All(row => Math.Abs(Excess(row)) <= tolerance);

    public bool IsDualFeasible(double tolerance) => Enumerable.Range(0, Statuses.Length).All(variable => Attraction(variable) <= tolerance);

    /// <summary>The factors must have last solved the entering column and the leaving row.</summary>
    public void Exchange(int row, int entering, double pivot, double enteringValue, BasisStatus leavingStatus)
    {
        Rest(Basic[row], leavingStatus);
        Seat(row, entering);
        BasicValues[row] = enteringValue;
        Factors.Replace(row, pivot);
    }

    public void Refactor()
    {
        // Factoring moves variables between rows, and may drop some.
        int[] before = [.. Basic];
        double[] weightOf = Reduced;
        Factors.Factor(Basic, cancellation);
        for (int row = 0; row < before.Length; row++)
            weightOf[Basic[row]] = 1;
        for (int row = 0; row < before.Length; row++)
            (weightOf[before[row]], Statuses[before[row]]) = (Weights[row], BasisStatus.Free);
        for (int row = 0; row < before.Length; row++)
        {
            Weights[row] = weightOf[Basic[row]];
            Seat(row, Basic[row]);
        }

        foreach (int variable in before)
        {
            if (Statuses[variable] != BasisStatus.Basic)
                Rest(variable, BasisStatus.AtLower);
        }
    }

    /// <summary>Takes up changes to the bounds.</summary>
    public void ApplyBounds()
    {
        for (int variable = 0; variable < Statuses.Length; variable++)
        {
            if (Statuses[variable] != BasisStatus.Basic)
                Rest(variable, Statuses[variable]);
        }

        for (int row = 0; row < Basic.Length; row++)
            Seat(row, Basic[row]);
    }

    /// <summary>Moves a bound out to a basic variable for good.</summary>
    public void Forgive(int row) => forgiven.Add((Basic[row], BasicValues[row]));

    /// <summary>Undoes all shifts, and works out the values and reduced costs for the true problem.</summary>
    public void Restore()
    {
        Problem.Cost.CopyTo(Cost, 0);
        Problem.Lower.CopyTo(Lower, 0);
        Problem.Upper.CopyTo(Upper, 0);
        foreach ((int variable, double value) in forgiven)
            (Lower[variable], Upper[variable]) = (Math.Min(Lower[variable], value), Math.Max(Upper[variable], value));
        if (Factors.Updates > 0)
            Refactor();
        ApplyBounds();
        ComputeValues();
        ComputeReducedCosts();
    }

    public void ComputeValues()
    {
        double[] point = IsPrecise ? [.. Values] : Values;
        if (IsPrecise)
        {
            Complete(point);
            for (int row = 0; row < Basic.Length; row++)
                BasicValues[row] = point[Basic[row]];
            return;
        }

        scratch.Clear();
        for (int variable = 0; variable < point.Length; variable++)
        {
            if (point[variable] != 0)
                scratch.Add(Problem.ByColumn, variable, -point[variable]);
        }

        Factors.Solve(scratch);
        scratch.Values.CopyTo(BasicValues, 0);
    }

    public void ComputeReducedCosts()
    {
        double[] prices = PricesFor(Cost);
        for (int variable = 0; variable < Reduced.Length; variable++)
            Reduced[variable] = Statuses[variable] == BasisStatus.Basic ? 0 : Cost[variable] - Problem.ByColumn.Dot(variable, prices);
    }

    /// <summary>Fills in the basic part of a point or a direction so that every row adds up to zero.</summary>
    public void Complete(double[] point)
    {
        for (int round = 0; round < Rounds; round++)
        {
            double unit = LoadResiduals(row => Problem.ByRow.Subtract(0, row, point).Residual);
            Factors.Solve(scratch);
            foreach (int row in scratch.Listed)
                point[Basic[row]] += unit * scratch.Values[row];
        }
    }

    /// <summary>The prices of the rows at which every basic variable breaks even.</summary>
    public double[] PricesFor(double[] cost)
    {
        double[] prices = new double[Basic.Length];
        for (int round = 0; round < Rounds; round++)
        {
            double unit = round == 0 ? LoadResiduals(row => cost[Basic[row]]) : LoadResiduals(row => Problem.ByColumn.Subtract(cost[Basic[row]], Basic[row], prices).Residual);
            Factors.SolveTransposed(scratch);
            foreach (int row in scratch.Listed)
                prices[row] += unit * scratch.Values[row];
        }

        return prices;
    }

    private int Rounds => IsPrecise ? 2 : 1;

    /// <summary>Small residuals are magnified, or the solve would drop them as noise.</summary>
    private double LoadResiduals(Func<int, double> residualOf)
    {
        scratch.Clear();
        double largest = 0;
        for (int row = 0; row < Basic.Length; row++)
        {
            if (residualOf(row) is not 0 and double residual)
            {
                scratch.Add(row, residual);
                largest = Math.Max(largest, Math.Abs(residual));
            }
        }

        double unit = double.IsNormal(largest) && largest < 1 ? Math.ScaleB(1, Math.ILogB(largest)) : 1;
        foreach (int row in scratch.Listed)
            scratch.Values[row] /= unit;
        return unit;
    }

    private void Seat(int row, int variable)
    {
        (Basic[row], BasicLower[row], BasicUpper[row]) = (variable, Lower[variable], Upper[variable]);
        (Statuses[variable], Values[variable], Moves[variable], CanEnter[variable], Reduced[variable]) = (BasisStatus.Basic, 0, 0, false, 0);
    }
}
