using System.Numerics;
using System.Runtime.CompilerServices;

namespace SimplexGen.Sparse;

// Between the working costs and bounds, and those of the true problem.
internal sealed partial class Basis
{
    private readonly List<(int Variable, double Value)> forgiven = [];

    public bool HasShiftedCosts => !Cost.AsSpan(0, Size).SequenceEqual(Problem.Cost.AsSpan(0, Size));

    /// <summary>Moves a bound out to a basic variable for the rest of the solve.</summary>
    public void Forgive(int row) => forgiven.Add((Basic[row], BasicValues[row]));

    /// <summary>Puts back the bounds that were moved so.</summary>
    public void Forget() => forgiven.Clear();

    /// <summary>Undoes all shifts, and works out the values and reduced costs for the true problem.</summary>
    public void Restore()
    {
        RestoreBounds();
        if (Factors.Updates > TrustedUpdates || Factors.IsWorn)
            Refactor();
        ComputeValues();
        RestoreCosts();
    }

    public void RestoreCosts()
    {
        Problem.Cost.AsSpan(0, Size).CopyTo(Cost);
        ComputeReducedCosts();
    }

    /// <summary>Leaves the values of the basic variables to be worked out. Few bounds differ, as a rule.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void RestoreBounds()
    {
        (double[] lower, double[] upper, int size) = (Problem.Lower, Problem.Upper, Size);
        for (int first = 0; first < size; first += Vector<double>.Count)
        {
            if (first <= size - Vector<double>.Count && lower.VectorAt(first) == Lower.VectorAt(first) && upper.VectorAt(first) == Upper.VectorAt(first))
                continue;
            for (int variable = first, end = Math.Min(first + Vector<double>.Count, size); variable < end; variable++)
                SetBounds(variable, lower[variable], upper[variable]);
        }

        foreach ((int variable, double value) in forgiven)
            SetBounds(variable, Math.Min(Lower[variable], value), Math.Max(Upper[variable], value));
        CopyBasicBounds();
    }

    /// <summary>For a basic variable, <see cref="CopyBasicBounds"/> must follow.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void SetBounds(int variable, double lower, double upper)
    {
        (Lower[variable], Upper[variable]) = (lower, upper);
        if (Statuses[variable] != BasisStatus.Basic)
            Rest(variable, Statuses[variable]);
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void CopyBasicBounds()
    {
        (double[] lower, double[] upper, double[] basicLower, double[] basicUpper) = (Lower, Upper, BasicLower, BasicUpper);
        ReadOnlySpan<int> basic = Basic.AsSpan(0, Rows);
        for (int row = 0; row < basic.Length; row++)
            (basicLower.At(row), basicUpper.At(row)) = (lower.At(basic[row]), upper.At(basic[row]));
    }
}
