using System.Numerics;

namespace SimplexGen.Sparse;

/// <summary>The LU factors of a whole-numbered basis modulo a prime, where nothing rounds and nothing grows.</summary>
internal sealed class ModularFactors
{
    public const ulong Prime = (1UL << 61) - 1;

    private readonly List<Step> steps = [];
    private readonly List<Step> eliminations = [];

    private ModularFactors()
    {
    }

    /// <summary>
    /// Eliminates the columns in the given order. Column i has its pivot in row i if it can, so the fill is that of the
    /// floating-point factors. Null if the matrix is singular, or the prime divides its determinant.
    /// </summary>
    public static ModularFactors? Of((int Row, BigInteger Value)[][] columns, ReadOnlySpan<int> order, TimedCancellation cancellation)
    {
        var factors = new ModularFactors();
        (ulong[] work, bool[] isPivoted, List<int> touched) = (new ulong[columns.Length], new bool[columns.Length], []);
        foreach (int column in order)
        {
            cancellation.ThrowIfCancellationRequested();
            foreach ((int row, BigInteger value) in columns[column])
                Touch(row, Reduce(value));
            foreach (Step step in factors.eliminations)
            {
                ulong factor = work[step.Row];
                for (int entry = 0; factor != 0 && entry < step.Below.Length; entry++)
                    Touch(step.Below[entry].Row, SubtractProduct(work[step.Below[entry].Row], factor, step.Below[entry].Value));
            }

            (int Row, ulong Value)[] entries = [.. touched.Distinct().Where(row => work[row] != 0).Select(row => (row, work[row]))];
            int pivotRow = work[column] != 0 && !isPivoted[column] ? column : entries.Select(static entry => entry.Row).FirstOrDefault(row => !isPivoted[row], -1);
            if (pivotRow < 0)
                return null;

            ulong inverse = Invert(work[pivotRow]);
            factors.steps.Add(new(
                pivotRow, column, inverse, Array.FindAll(entries, entry => isPivoted[entry.Row]),
                [.. entries.Where(entry => !isPivoted[entry.Row] && entry.Row != pivotRow).Select(entry => (entry.Row, Multiply(entry.Value, inverse)))]));
            if (factors.steps[^1].Below.Length > 0)
                factors.eliminations.Add(factors.steps[^1]);
            isPivoted[pivotRow] = true;
            touched.ForEach(row => work[row] = 0);
            touched.Clear();
        }

        return factors;

        void Touch(int row, ulong value)
        {
            if (work[row] == 0)
                touched.Add(row);
            work[row] = value;
        }
    }

    public static ulong Reduce(BigInteger value) => (long)(value % Prime) is var rest && rest < 0 ? (ulong)rest + Prime : (ulong)rest;

    /// <summary>From a value for each row, which is overwritten, to a weight for each column.</summary>
    public ulong[] Solve(ulong[] byRow)
    {
        ulong[] byColumn = new ulong[byRow.Length];
        foreach (Step step in eliminations)
            Scatter(step.Below, byRow[step.Row], byRow);
        for (int index = steps.Count - 1; index >= 0; index--)
            Scatter(steps[index].Above, byColumn[steps[index].Column] = Multiply(byRow[steps[index].Row], steps[index].Inverse), byRow);
        return byColumn;
    }

    /// <summary>From a value for each column to a weight for each row.</summary>
    public ulong[] SolveTransposed(ulong[] byColumn)
    {
        ulong[] byRow = new ulong[byColumn.Length];
        foreach (Step step in steps)
            byRow[step.Row] = Multiply(Gather(step.Above, byColumn[step.Column], byRow), step.Inverse);
        for (int index = eliminations.Count - 1; index >= 0; index--)
            byRow[eliminations[index].Row] = Gather(eliminations[index].Below, byRow[eliminations[index].Row], byRow);
        return byRow;
    }

    private static void Scatter((int Row, ulong Value)[] entries, ulong factor, ulong[] vector)
    {
        foreach ((int row, ulong value) in factor == 0 ? [] : entries)
            vector[row] = SubtractProduct(vector[row], factor, value);
    }

    private static ulong Gather((int Row, ulong Value)[] entries, ulong start, ulong[] vector)
    {
        foreach ((int row, ulong value) in entries)
            start = SubtractProduct(start, vector[row], value);
        return start;
    }

    /// <summary>2⁶¹ is 1 modulo the prime, so the high part of a product is just added to the low.</summary>
    private static ulong Multiply(ulong left, ulong right)
    {
        ulong high = Math.BigMul(left, right, out ulong low);
        return Normalize((low & Prime) + (low >> 61) + (high << 3));
    }

    private static ulong SubtractProduct(ulong start, ulong left, ulong right) => Normalize(start + Prime - Multiply(left, right));

    private static ulong Normalize(ulong belowTwicePrime) => belowTwicePrime - (Prime & (ulong)((long)(Prime - 1 - belowTwicePrime) >> 63));

    private static ulong Invert(ulong value)
    {
        ulong power = 1;
        for (ulong exponent = Prime - 2; exponent > 0; exponent >>= 1, value = Multiply(value, value))
            power = (exponent & 1) == 1 ? Multiply(power, value) : power;
        return power;
    }

    private sealed record Step(int Row, int Column, ulong Inverse, (int Row, ulong Value)[] Above, (int Row, ulong Value)[] Below);
}
