namespace SimplexGen.CompilerServices;

/// <summary>
/// A verdict with its basis and its numbers, by variable: the columns, then each row's activity. The duals are prices,
/// Farkas multipliers or a ray. The arrays may be longer than <see cref="Size"/>.
/// </summary>
internal sealed class BasicSolution
{
    public double[] Values = [], Duals = [];
    public BasisStatus[] Statuses = [];
    public int Size;

    public SolveStatus Status { get; set; }

    /// <summary>When infeasible, the basic variable whose row of the tableau is the proof.</summary>
    public int? Witness { get; set; }

    public Span<BasisStatus> Basis => Statuses.AsSpan(0, Size);

    /// <summary>Makes as many variables basic as there are rows. Which ones matters little, since factoring replaces any that depend on the others.</summary>
    public static void Balance(Span<BasisStatus> statuses, int rows)
    {
        int surplus = -rows;
        foreach (BasisStatus status in statuses)
            surplus += status == BasisStatus.Basic ? 1 : 0;
        for (int variable = 0; surplus > 0; variable++)
        {
            if (statuses[variable] == BasisStatus.Basic)
                (statuses[variable], surplus) = (BasisStatus.AtLower, surplus - 1);
        }

        for (int variable = statuses.Length - 1; surplus < 0; variable--)
        {
            if (statuses[variable] != BasisStatus.Basic)
                (statuses[variable], surplus) = (BasisStatus.Basic, surplus + 1);
        }
    }

    public BasicSolution Copy() => new() { Values = Values[..Size], Duals = Duals[..Size], Statuses = Statuses[..Size], Size = Size, Status = Status, Witness = Witness };

    /// <summary>For a solve that ends with no verdict. The basis stays.</summary>
    public void Stop(SolveStatus status)
    {
        (Status, Witness) = (status, null);
        Values.AsSpan(0, Size).Clear();
        Duals.AsSpan(0, Size).Clear();
    }

    public void Resize(int size)
    {
        Room.For(ref Values, Size = size);
        Room.For(ref Duals, size);
        Room.For(ref Statuses, size);
    }
}
