using System.Numerics;

namespace SimplexGen.Exact;

/// <summary>Finds the bound that first stops a move along an edge.</summary>
internal sealed class RatioTest(ExactTableau tableau, InfeasibilityCost infeasibility)
{
    // The variables whose bounds the lexicographic rule widens by ε, ε² and so on.
    private readonly List<int> perturbed = [];

    /// <summary>Perturbs the present basis, which puts each of its variables strictly inside its widened bounds.</summary>
    public void ResetPerturbation()
    {
        perturbed.Clear();
        for (int variable = 0; variable < tableau.Statuses.Length; variable++)
        {
            if (tableau.Statuses[variable] == BasisStatus.Basic)
                perturbed.Add(variable);
        }
    }

    /// <summary>The longest move of a column's variable in a direction of 1 or -1, or null if nothing stops it.</summary>
    public Move? Find(int column, int direction, LeavingRule rule)
    {
        Move? shortest = MoveToOtherBound(column, direction);
        for (int row = 0; row < tableau.Rows.Length; row++)
        {
            if (MoveUntilBlocked(row, column, direction) is { } move && (shortest is null || Precedes(move, shortest, rule)))
                shortest = move;
            tableau.SpendOnNumbers(1, tableau.Determinant);
        }

        return shortest;
    }

    /// <summary>The unscaled distance that a move's variable goes.</summary>
    public Rational LengthOf(Move move) =>
        new Rational(move.Distance, move.Speed * tableau.Form.ValueScale) / tableau.Form.Scales[tableau.ColumnVariables[move.Column]];

    /// <summary>The move of a column's variable across its own range, if it has two bounds.</summary>
    public Move? MoveToOtherBound(int column, int direction)
    {
        int entering = tableau.ColumnVariables[column];
        return tableau.Form.Upper[entering] - tableau.Form.Lower[entering] is { } range
            ? new Move(column, entering, direction > 0 ? BasisStatus.AtUpper : BasisStatus.AtLower, range, BigInteger.One)
            : null;
    }

    /// <summary>The move that takes one row's variable to a bound, if it is heading for one.</summary>
    public Move? MoveUntilBlocked(int rowIndex, int column, int direction)
    {
        TableauRow row = tableau.Rows[rowIndex];
        int variable = tableau.RowVariables[rowIndex];
        int heading = direction * row.Entries.Sign(column);
        int side = infeasibility.SideOf(variable);
        if (heading == 0 || heading == side)
            return null;

        // A variable outside its bounds stops at the one it violates, where the cost of Phase I changes.
        bool stopsAtUpper = (side == 0 ? heading : side) > 0;
        if ((stopsAtUpper ? tableau.Form.Upper : tableau.Form.Lower)[variable] is not { } bound)
            return null;

        BigInteger distance = BigInteger.Abs(row.Value - (bound * row.Denominator));
        return new Move(column, variable, stopsAtUpper ? BasisStatus.AtUpper : BasisStatus.AtLower, distance, BigInteger.Abs(row.Entries[column]));
    }

    private bool Precedes(Move move, Move rival, LeavingRule rule)
    {
        int order = (move.Distance * rival.Speed).CompareTo(rival.Distance * move.Speed);
        for (int power = 0; order == 0 && rule == LeavingRule.Lexicographic && power < perturbed.Count; power++)
        {
            order = (AddedDistance(move, perturbed[power]) * rival.Speed).CompareTo(AddedDistance(rival, perturbed[power]) * move.Speed);
            tableau.SpendOnNumbers(1, tableau.Determinant);
        }

        return order == 0 ? move.Blocker < rival.Blocker : order < 0;
    }

    /// <summary>What a move's distance gains when both bounds of a variable are widened by one unit.</summary>
    private BigInteger AddedDistance(Move move, int widened)
    {
        if (tableau.Statuses[move.Blocker] != BasisStatus.Basic)
            return widened == move.Blocker ? 2 : 0;

        TableauRow row = tableau.Rows[tableau.PositionOf(move.Blocker)];
        int heading = move.Bound == BasisStatus.AtUpper ? 1 : -1;
        BigInteger gain = tableau.Statuses[widened] switch
        {
            BasisStatus.AtLower => heading * row.Entries[tableau.PositionOf(widened)],
            BasisStatus.AtUpper => -heading * row.Entries[tableau.PositionOf(widened)],
            _ => widened == move.Blocker ? row.Denominator : BigInteger.Zero,
        };

        // A variable outside its bounds comes at the bound from the other side.
        return infeasibility.SideOf(move.Blocker) == 0 ? gain : -gain;
    }
}
