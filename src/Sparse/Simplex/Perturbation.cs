using System.Runtime.CompilerServices;

namespace SimplexGen.Sparse;

/// <summary>Small uneven shifts of costs and bounds, which break the ties that make a search stall. They are the same at every solve.</summary>
internal struct Perturbation
{
    private const double CostShare = 5e-7;

    private ulong state;

    /// <summary>A number from 1 to 2.</summary>
    public double Next()
    {
        state = (state * 6364136223846793005) + 1442695040888963407;
        return 1 + ((state >> 40) / (double)(1 << 24));
    }

    /// <summary>Each cost moves the way that keeps its variable on its bound.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void ShiftCosts(Basis basis)
    {
        for (int variable = 0; variable < basis.Problem.Columns; variable++)
        {
            (double lower, double upper, double cost) = (basis.Lower[variable], basis.Upper[variable], basis.Cost[variable]);
            double sign = lower == upper ? 0 : double.IsFinite(lower) && double.IsFinite(upper) ? Math.CopySign(1, cost) : double.IsFinite(lower) ? 1 : double.IsFinite(upper) ? -1 : 0;
            basis.Cost[variable] += sign * (Math.Abs(cost) + 1) * CostShare * Next();
        }
    }

    /// <summary>Sends a variable that is worth moving to its other bound or, if it has none, shifts its cost. True if one has moved.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public bool MakeDualFeasible(Basis basis, double tolerance)
    {
        bool hasMoved = false;
        foreach (int variable in basis.ListAttractive(tolerance))
        {
            if (double.IsFinite(basis.Upper[variable] - basis.Lower[variable]))
            {
                basis.Flip(variable);
                hasMoved = true;
                continue;
            }

            double wanted = basis.Moves[variable] * Next() * tolerance;
            (basis.Cost[variable], basis.Reduced[variable]) = (basis.Cost[variable] + wanted - basis.Reduced[variable], wanted);
        }

        return hasMoved;
    }

    /// <summary>Moves a bound out past a basic variable that has crossed it.</summary>
    public void Admit(Basis basis, int row, double tolerance)
    {
        (int variable, double value) = (basis.Basic[row], basis.BasicValues[row]);
        if (value < basis.BasicLower[row] - tolerance)
            basis.Lower[variable] = basis.BasicLower[row] = value - (Next() * tolerance);
        else if (value > basis.BasicUpper[row] + tolerance)
            basis.Upper[variable] = basis.BasicUpper[row] = value + (Next() * tolerance);
    }

    /// <summary>Gives room to each basic variable that lies on a bound.</summary>
    public void WidenBounds(Basis basis, double room)
    {
        for (int row = 0; row < basis.Rows; row++)
        {
            (int variable, double value) = (basis.Basic[row], basis.BasicValues[row]);
            if (value < basis.BasicLower[row] + room)
                basis.Lower[variable] = basis.BasicLower[row] -= Next() * room;
            if (value > basis.BasicUpper[row] - room)
                basis.Upper[variable] = basis.BasicUpper[row] += Next() * room;
        }
    }
}
