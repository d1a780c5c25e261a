using System.Runtime.CompilerServices;
using SimplexGen.CompilerServices;
using SimplexGen.Sparse;

namespace SimplexGen.Integer;

/// <summary>
/// A sum of multiples of rows, each less its own activity, which is zero at every point. It is added up from the rows themselves,
/// so it holds however poor the multipliers are.
/// </summary>
internal sealed class Combination(IntegerProblem problem)
{
    private readonly WorkVector sums = new();
    private double[] sizes = [];

    public ReadOnlySpan<int> Variables => sums.Listed;

    /// <summary>What has cancelled to rounding is zero.</summary>
    public double this[int variable]
    {
        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        get => Math.Abs(sums.Values[variable]) <= Tolerances.Rounding * sizes[variable] ? 0 : sums.Values[variable];
    }

    /// <summary>How far a variable's coefficient, as it is read, may be from the true sum.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public double DoubtOf(int variable) => (Tolerances.LastBits * sizes[variable]) + Math.Abs(sums.Values[variable] - this[variable]);

    public void Resize(int variables)
    {
        sums.Reset(variables);
        Room.Cleared(ref sizes, variables);
    }

    public void Clear()
    {
        foreach (int variable in sums.Listed)
            sizes[variable] = 0;
        sums.Clear();
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void AddRow(int row, double multiplier)
    {
        AddTerms(row, multiplier);
        Add(problem.Columns + row, -multiplier);
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void AddTerms(int row, double multiplier)
    {
        SparseMatrix matrix = problem.ByRow;
        for (int entry = matrix.Starts[row], end = matrix.Starts[row + 1]; entry < end; entry++)
            Add(matrix.Indexes.At(entry), multiplier * matrix.Values.At(entry));
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void Add(int variable, double amount)
    {
        if (amount == 0)
            return;
        sums.Add(variable, amount);
        sizes[variable] += Math.Abs(amount);
    }
}
