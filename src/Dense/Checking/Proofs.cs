namespace SimplexGen.CompilerServices;

/// <summary>
/// Reads a proof of infeasibility or unboundedness off the tableau into the dual vector, and checks it against the
/// problem as loaded. A proof that can't be trusted is left as zeros, which prove nothing.
/// </summary>
internal static class Proofs
{
    /// <summary>A row that no column can bring within its bounds is a Farkas combination of the rows.</summary>
    public static void ReadContradiction(DenseView view, int row, double noise)
    {
        Span<double> multipliers = view[Part.Dual];
        Span<double> entries = view.TableauRow(row);
        Span<long> variables = view.Variables;
        int position = view.Width + row;
        double sign = view[Part.Value][position] < view[Part.Low][position] ? 1 : -1;
        double largest = Math.Max(LargestOf(entries), 1), least = noise * largest;
        multipliers.Clear();
        if (largest > Tolerances.LargestProofEntry)
            return;

        multipliers[(int)variables[position]] = sign;
        for (int column = 0; column < entries.Length; column++)
        {
            double multiplier = -sign * entries[column];
            if (Math.Abs(multiplier) > least && double.IsFinite(view[multiplier > 0 ? Part.Low : Part.High][column]))
                multipliers[(int)variables[column]] = multiplier;
        }
    }

    public static bool ContradictionHolds(DenseView view)
    {
        Span<double> multipliers = view[Part.Dual], sizes = view[Part.Scratch], lower = view[Part.Lower], upper = view[Part.Upper];
        multipliers[..view.Columns].Clear();
        sizes[..view.Columns].Clear();
        var contradiction = default(AnswerCheck.Contradiction);
        for (int row = 0; row < view.Rows; row++)
        {
            double multiplier = multipliers[view.Width + row];
            if (multiplier == 0)
                continue;

            contradiction.Add(multiplier, Math.Abs(multiplier), lower[view.Width + row], upper[view.Width + row]);
            Span<double> entries = view.MatrixRow(row);
            for (int column = 0; column < entries.Length; column++)
            {
                multipliers[column] -= multiplier * entries[column];
                sizes[column] += Math.Abs(multiplier * entries[column]);
            }
        }

        for (int column = 0; column < view.Columns; column++)
            contradiction.Add(multipliers[column], sizes[column], lower[column], upper[column]);
        for (int position = view.Width; position < view.Width + view.Rows; position++)
        {
            if (view.Variables[position] is var basic && basic < view.Columns)
                contradiction.Weigh(sizes[(int)basic], view[Part.Value][position]);
        }

        return contradiction.Holds;
    }

    /// <summary>An improving column that no row stops is a ray.</summary>
    public static void ReadRay(DenseView view, int column, double noise)
    {
        Span<double> ray = view[Part.Dual];
        double sign = view[Part.Reduced][column] < 0 ? 1 : -1;
        double largest = 1;
        for (int row = 0; row < view.Rows; row++)
            largest = Math.Max(largest, Math.Abs(view.TableauRow(row)[column]));

        ray.Clear();
        if (largest > Tolerances.LargestProofEntry)
            return;

        ray[(int)view.Variables[column]] = sign;
        for (int row = 0; row < view.Rows; row++)
        {
            int position = view.Width + row;
            double direction = sign * view.TableauRow(row)[column];
            if (Math.Abs(direction) > noise * largest && AnswerCheck.CanRecede(direction, view[Part.Low][position], view[Part.High][position]))
                ray[(int)view.Variables[position]] = direction;
        }
    }

    /// <summary>Checks the ray, and that the point it starts from is within its bounds.</summary>
    public static bool RayHolds(DenseView view)
    {
        Span<double> ray = view[Part.Dual], lower = view[Part.Lower], upper = view[Part.Upper];
        for (int index = 0; index < view.Length; index++)
        {
            if (!AnswerCheck.CanRecede(ray[index], lower[index], upper[index]) || !AnswerCheck.IsComplementary(view[Part.Primal][index], 0, lower[index], upper[index]))
                return false;
        }

        for (int row = 0; row < view.Rows; row++)
        {
            (double activity, double size) = Dot(view.MatrixRow(row), ray);
            if (!AnswerCheck.Cancels(activity - ray[view.Width + row], size))
                return false;
        }

        (double cost, double costSize) = Dot(view[Part.Cost][..view.Columns], ray);
        return AnswerCheck.Improves(cost, costSize);
    }

    public static (double Sum, double Size) Dot(ReadOnlySpan<double> coefficients, ReadOnlySpan<double> values)
    {
        double sum = 0, size = 0;
        for (int index = 0; index < coefficients.Length; index++)
        {
            sum += coefficients[index] * values[index];
            size += Math.Abs(coefficients[index] * values[index]);
        }

        return (sum, size);
    }

    private static double LargestOf(ReadOnlySpan<double> values)
    {
        double largest = 0;
        foreach (double value in values)
            largest = Math.Max(largest, Math.Abs(value));
        return largest;
    }
}
