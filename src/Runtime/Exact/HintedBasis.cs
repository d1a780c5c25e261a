namespace SimplexGen.Exact;

/// <summary>Takes a fresh tableau as near to a hinted basis as it can go.</summary>
internal static class HintedBasis
{
    /// <summary>
    /// A hinted variable that depends on the others stays on a bound, and an activity stays basic if nothing can replace it.
    /// A hint that is too short leaves the rest as it is.
    /// </summary>
    public static void Install(ExactTableau tableau, BasisStatus[] hint, Func<bool> isInterrupted)
    {
        // A variable keeps its own column until its turn comes.
        for (int variable = 0; variable < Math.Min(tableau.ColumnCount, hint.Length) && !isInterrupted(); variable++)
        {
            if (hint[variable] == BasisStatus.Basic)
                BringIn(tableau, hint, variable);
            else if (tableau.RestingStatus(variable, hint[variable]) is var status && status != tableau.Statuses[variable])
                tableau.MoveToBound(variable, status);
        }
    }

    private static void BringIn(ExactTableau tableau, BasisStatus[] hint, int column)
    {
        for (int row = 0; row < tableau.Rows.Length; row++)
        {
            int leaving = tableau.RowVariables[row];
            if (leaving < hint.Length && hint[leaving] != BasisStatus.Basic && tableau.Rows[row].Entries.Sign(column) != 0)
            {
                tableau.Pivot(row, column, tableau.RestingStatus(leaving, hint[leaving]));
                return;
            }
        }
    }
}
