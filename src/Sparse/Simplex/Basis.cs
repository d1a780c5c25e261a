using System.Runtime.CompilerServices;
using SimplexGen.CompilerServices;

namespace SimplexGen.Sparse;

/// <summary>
/// A basis with its factors, values and reduced costs. Its costs and bounds are working copies, which a search may shift.
/// The arrays are kept from solve to solve, and may be longer than the problem.
/// </summary>
internal sealed partial class Basis
{
    public BasisStatus[] Statuses = [];
    public double[] Cost = [], Lower = [], Upper = [];

    /// <summary>The value of each nonbasic variable, and zero for a basic one.</summary>
    public double[] Values = [];

    /// <summary>1 for a variable that can only rise, -1 for one that can only fall, and otherwise 0.</summary>
    public double[] Moves = [];

    /// <summary>Whether a variable is neither basic nor fixed. Pivots keep up the reduced costs of only these.</summary>
    public bool[] CanEnter = [];

    public double[] Reduced = [];

    /// <summary>The variable of each row.</summary>
    public int[] Basic = [];

    public double[] BasicValues = [], BasicLower = [], BasicUpper = [];

    /// <summary>The squared length of each row of the inverse, as far as it is known.</summary>
    public double[] Weights = [];

    private int[] before = [];

    public SparseProblem Problem { get; private set; } = null!;

    public BasisFactors Factors { get; } = new();

    public CancellationToken Cancellation { get; set; }

    /// <summary>The updates that the factors may have had, and still give an answer.</summary>
    public int TrustedUpdates { get; set; }

    public int Rows => Problem.Rows;

    public int Size => Problem.Size;

    /// <summary>The start must name as many basic variables as there are rows. With none, they are the activities.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void Reset(SparseProblem problem, ReadOnlySpan<BasisStatus> start)
    {
        (Problem, IsPrecise, TrustedUpdates) = (problem, false, 0);
        MakeRoom();
        Forget();
        problem.Cost.AsSpan(0, Size).CopyTo(Cost);
        problem.Lower.AsSpan(0, Size).CopyTo(Lower);
        problem.Upper.AsSpan(0, Size).CopyTo(Upper);
        for (int variable = 0, row = 0; variable < Size; variable++)
        {
            BasisStatus status = !start.IsEmpty ? start[variable] : variable < problem.Columns ? BasisStatus.AtLower : BasisStatus.Basic;
            if (status == BasisStatus.Basic)
                Basic[row++] = variable;
            else
                Rest(variable, status);
        }

        Refactor();
    }

    /// <summary>Puts a variable on the wanted bound or, if it has none there, where it can be.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void Rest(int variable, BasisStatus wanted)
    {
        (double lower, double upper) = (Lower[variable], Upper[variable]);
        (BasisStatus status, double value, double move) =
            (wanted == BasisStatus.AtUpper || !double.IsFinite(lower)) && double.IsFinite(upper) ? (BasisStatus.AtUpper, upper, -1.0)
            : double.IsFinite(lower) ? (BasisStatus.AtLower, lower, 1.0)
            : (BasisStatus.Free, 0.0, 0.0);
        (Statuses.At(variable), Values.At(variable), Moves.At(variable), CanEnter.At(variable)) = (status, value, lower < upper ? move : 0, lower < upper);
    }

    public void Flip(int variable) => Rest(variable, Statuses[variable] == BasisStatus.AtLower ? BasisStatus.AtUpper : BasisStatus.AtLower);

    /// <summary>The factors must have last solved the entering column and the leaving row.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void Exchange(int row, int entering, double pivot, double enteringValue, BasisStatus leavingStatus)
    {
        Rest(Basic[row], leavingStatus);
        Seat(row, entering);
        BasicValues[row] = enteringValue;
        Factors.Replace(row, pivot);
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void Refactor()
    {
        // Factoring moves variables between rows, and may drop some.
        Span<int> earlier = before.AsSpan(0, Rows);
        Basic.AsSpan(0, Rows).CopyTo(earlier);
        double[] weightOf = Reduced;
        Factors.Factor(Basic, Cancellation);
        for (int row = 0; row < earlier.Length; row++)
            weightOf[Basic[row]] = 1;
        for (int row = 0; row < earlier.Length; row++)
            (weightOf[earlier[row]], Statuses[earlier[row]]) = (Weights[row], BasisStatus.Free);
        for (int row = 0; row < earlier.Length; row++)
        {
            Weights[row] = weightOf[Basic[row]];
            Seat(row, Basic[row]);
        }

        foreach (int variable in earlier)
        {
            if (Statuses[variable] != BasisStatus.Basic)
                Rest(variable, BasisStatus.AtLower);
        }
    }

    private void MakeRoom()
    {
        Room.For(ref Statuses, Size);
        Room.For(ref Cost, Size);
        Room.For(ref Lower, Size);
        Room.For(ref Upper, Size);
        Room.For(ref Values, Size);
        Room.For(ref Moves, Size);
        Room.For(ref CanEnter, Size);
        Room.For(ref Reduced, Size);
        Room.For(ref attractive, Size + 1);
        Room.For(ref Basic, Rows);
        Room.For(ref before, Rows);
        Room.For(ref BasicValues, Rows);
        Room.For(ref BasicLower, Rows);
        Room.For(ref BasicUpper, Rows);
        Room.For(ref Prices, Rows);
        Room.For(ref Weights, Rows).Fill(1);
        scratch.Reset(Rows);
        Factors.Reset(Problem);
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private void Seat(int row, int variable)
    {
        (Basic[row], BasicLower[row], BasicUpper[row]) = (variable, Lower[variable], Upper[variable]);
        (Statuses[variable], Values[variable], Moves[variable], CanEnter[variable], Reduced[variable]) = (BasisStatus.Basic, 0, 0, false, 0);
    }
}
