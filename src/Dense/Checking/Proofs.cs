using System.Runtime.CompilerServices;

namespace SimplexGen.CompilerServices;

/// <summary>
/// Reads a proof of infeasibility or unboundedness off the tableau into the solution, and checks it against the
/// problem as loaded. A proof that can't be trusted is left as zeros, which prove nothing.
/// </summary>
internal static class Proofs
{
    /// <summary>A row that no column can bring within its bounds is a Farkas combination of the rows.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public static void ReadContradiction(Workspace<AnyShape> work, int row)
    {
        Tableau<AnyShape> tableau = work.Tableau;
        Span<double> multipliers = work.Whole(ref work.Solution.Duals), entries = tableau.Row(row).Take(work.Columns);
        ref double values = ref work.Solution.Values, byPosition = ref tableau.Values;
        ref long variables = ref tableau.Variables;
        for (nint position = 0, end = work.Width + work.Rows; position < end; position++)
            values.At((nint)variables.At(position)) = byPosition.At(position);

        double sign = tableau.BasicValues.At(row) < tableau.BasicLower.At(row) ? 1 : -1;
        double largest = Math.Max(Perturbation.Largest(entries), 1);
        multipliers.Clear();
        if (largest > Tolerances.LargestProofEntry)
            return;

        multipliers[(int)tableau.BasicVariables.At(row)] = sign;
        for (int column = 0; column < entries.Length; column++)
        {
            double multiplier = -sign * entries[column];
            if (Math.Abs(multiplier) > Tolerances.Rounding * largest && double.IsFinite(multiplier > 0 ? tableau.Lower.At(column) : tableau.Upper.At(column)))
                multipliers[(int)tableau.Variables.At(column)] = multiplier;
        }
    }

    /// <summary>Adds up the multipliers of the rows, and works out those of the variables from them.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public static AnswerCheck.Contradiction ContradictionIn(Workspace<AnyShape> work, ReadOnlySpan<double> lower, ReadOnlySpan<double> upper)
    {
        (int width, int columns) = ((int)work.Width, (int)work.Columns);
        Span<double> multipliers = work.Solution.Duals.Take(width), sizes = work.Scratch.Sizes.Take(width);
        multipliers.Clear();
        sizes.Clear();
        var contradiction = default(AnswerCheck.Contradiction);
        for (int row = 0; row < work.Rows; row++)
        {
            double multiplier = work.Solution.Prices.At(row);
            if (multiplier == 0)
                continue;

            contradiction.Add(multiplier, Math.Abs(multiplier), lower[width + row], upper[width + row]);
            ref double entries = ref work.Problem.Row(row), sums = ref work.Solution.Duals, terms = ref work.Scratch.Sizes;
            for (nint column = 0; column < columns; column += Lanes128.Count)
            {
                Lanes128 term = Lanes128.Of(multiplier) * Lanes128.Load(ref entries, column);
                Lanes128.Store(Lanes128.Load(ref sums, column) - term, ref sums, column);
                Lanes128.Store(Lanes128.Load(ref terms, column) + Lanes128.Abs(term), ref terms, column);
            }
        }

        for (int column = 0; column < columns; column++)
            contradiction.Add(multipliers[column], sizes[column], lower[column], upper[column]);
        foreach (long basic in work.Tableau.BasicVariables.Take(work.Rows))
        {
            if (basic < columns)
                contradiction.Weigh(sizes[(int)basic], work.Solution.Values.At((nint)basic));
        }

        return contradiction;
    }

    /// <summary>An improving column that no row stops is a ray.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public static void ReadRay(Workspace<AnyShape> work, int column)
    {
        Tableau<AnyShape> tableau = work.Tableau;
        Span<double> ray = work.Whole(ref work.Solution.Duals);
        double sign = tableau.ReducedCosts.At(column) < 0 ? 1 : -1;
        double largest = 1;
        for (int row = 0; row < work.Rows; row++)
            largest = Math.Max(largest, Math.Abs(tableau.Row(row).At(column)));

        ray.Clear();
        if (largest > Tolerances.LargestProofEntry)
            return;

        ray[(int)tableau.Variables.At(column)] = sign;
        for (int row = 0; row < work.Rows; row++)
        {
            double direction = sign * tableau.Row(row).At(column);
            if (Math.Abs(direction) > Tolerances.Rounding * largest && AnswerCheck.CanRecede(direction, tableau.BasicLower.At(row), tableau.BasicUpper.At(row)))
                ray[(int)tableau.BasicVariables.At(row)] = direction;
        }
    }

    /// <summary>Checks the ray, and the point it starts from. Any miss beyond rounding may mean that nothing is feasible.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public static bool RayHolds(Workspace<AnyShape> work, ReadOnlySpan<double> lower, ReadOnlySpan<double> upper)
    {
        Span<double> ray = work.Whole(ref work.Solution.Duals);
        for (int index = 0; index < ray.Length; index++)
        {
            if (!AnswerCheck.CanRecede(ray[index], lower[index], upper[index]) || !AnswerCheck.IsComplementary(work.Solution.Values.At(index), 0, lower[index], upper[index]))
                return false;
        }

        for (int row = 0; row < work.Rows; row++)
        {
            if (!Cancels(work, row, ray) || !Cancels(work, row, work.Whole(ref work.Solution.Values)))
                return false;
        }

        (double cost, double costSize) = Dot(work.Problem.Costs.Take(work.Columns), ray);
        return AnswerCheck.Improves(cost, costSize);
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private static bool Cancels(Workspace<AnyShape> work, int row, ReadOnlySpan<double> values)
    {
        (double activity, double size) = Dot(work.Problem.Row(row).Take(work.Columns), values);
        return AnswerCheck.Cancels(activity - values[(int)work.Width + row], size);
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private static (double Sum, double Size) Dot(ReadOnlySpan<double> coefficients, ReadOnlySpan<double> values)
    {
        double sum = 0, size = 0;
        for (int index = 0; index < coefficients.Length; index++)
        {
            sum += coefficients[index] * values[index];
            size += Math.Abs(coefficients[index] * values[index]);
        }

        return (sum, size);
    }
}
