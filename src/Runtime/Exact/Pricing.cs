using System.Numerics;

namespace SimplexGen.Exact;

/// <summary>Picks the entering column by a pivot rule, measured on the unscaled problem. The cost row is always minimised.</summary>
internal sealed class Pricing(ExactTableau tableau, RatioTest ratioTest)
{
    private readonly EdgeEstimates estimates = new(tableau);

    // The improving columns, in the order of their variables, so that ties go to the lowest index.
    private readonly List<int> candidates = [];

    public IReadOnlyList<int> Candidates => candidates;

    /// <summary>The way, 1 or -1, in which a column's variable lowers the cost.</summary>
    public static int Direction(TableauRow cost, int column) => -cost.Entries.Sign(column);

    /// <summary>Finds the columns that can lower the cost, for the methods that choose one. Returns whether there are any.</summary>
    public bool FindCandidates(TableauRow cost)
    {
        candidates.Clear();
        for (int variable = 0; variable < tableau.Statuses.Length; variable++)
        {
            BasisStatus status = tableau.Statuses[variable];
            if (status == BasisStatus.Basic)
                continue;

            int column = tableau.PositionOf(variable);
            int direction = Direction(cost, column);
            bool isBlocked = direction == 0 || status == (direction > 0 ? BasisStatus.AtUpper : BasisStatus.AtLower);
            if (!isBlocked && (status == BasisStatus.Free || tableau.Form.Lower[variable] != tableau.Form.Upper[variable]))
                candidates.Add(column);
        }

        tableau.Spend(8L * tableau.Statuses.Length);
        return candidates.Count > 0;
    }

    public int Choose(TableauRow cost, PivotRule rule)
    {
        if (rule == PivotRule.Bland || candidates.Count == 1)
            return candidates[0];
        if (rule == PivotRule.Default)
            return estimates.Steepest(cost, candidates);

        int best = -1;
        Score bestScore = default;
        foreach (int column in candidates)
        {
            Score score = rule switch
            {
                PivotRule.Dantzig => UnitImprovement(cost, column),
                PivotRule.GreatestIncrement => WholeImprovement(cost, column),
                _ => SquaredSlope(cost, column),
            };
            if (best < 0 || score.CompareTo(bestScore) > 0)
                (best, bestScore) = (column, score);
            tableau.SpendOnNumbers(1, tableau.Determinant);
        }

        return best;
    }

    /// <summary>
    /// Picks the column that gives up least of the objective for the infeasibility it removes. Like the ratio test of the
    /// dual simplex method, this keeps a nearly optimal basis nearly optimal through Phase I.
    /// </summary>
    public int ChooseCheapestRepair(TableauRow infeasibility, TableauRow objective)
    {
        var cheapest = new List<int>();
        Score bestScore = default;
        foreach (int column in candidates)
        {
            BigInteger rate = infeasibility.Entries[column];
            var score = new Score(rate.Sign * objective.Entries[column], BigInteger.Abs(rate));
            int order = cheapest.Count == 0 ? 1 : score.CompareTo(bestScore);
            if (order > 0)
            {
                cheapest.Clear();
                bestScore = score;
            }

            if (order >= 0)
                cheapest.Add(column);
            tableau.SpendOnNumbers(1, tableau.Determinant);
        }

        return estimates.Steepest(infeasibility, cheapest);
    }

    private Score UnitImprovement(TableauRow cost, int column)
    {
        Rational scale = tableau.Form.Scales[tableau.ColumnVariables[column]];
        return new Score(BigInteger.Abs(cost.Entries[column]) * scale.Numerator, scale.Denominator);
    }

    private Score WholeImprovement(TableauRow cost, int column) =>
        ratioTest.Find(column, Direction(cost, column), LeavingRule.LowestIndex) is { } move
            ? new Score(BigInteger.Abs(cost.Entries[column]) * move.Distance, move.Speed)
            : new Score(BigInteger.One, BigInteger.Zero);

    private Score SquaredSlope(TableauRow cost, int column)
    {
        Rational change = tableau.Determinant / tableau.Form.Scales[tableau.ColumnVariables[column]];
        Rational squaredLength = change * change;
        for (int index = 0; index < tableau.Rows.Length; index++)
        {
            TableauRow row = tableau.Rows[index];
            if (row.Entries.Sign(column) != 0)
            {
                tableau.Refresh(row);
                change = row.Entries[column] / tableau.Form.Scales[tableau.RowVariables[index]];
                squaredLength += change * change;
            }

            tableau.SpendOnNumbers(8, tableau.Determinant);
        }

        BigInteger rate = cost.Entries[column];
        return new Score(rate * rate * squaredLength.Denominator, squaredLength.Numerator);
    }

    /// <summary>A fraction that is only compared, and so is not reduced. A zero denominator means infinity.</summary>
    private readonly struct Score(BigInteger numerator, BigInteger denominator)
    {
        private readonly BigInteger numerator = numerator;
        private readonly BigInteger denominator = denominator;

        public int CompareTo(Score other) => (numerator * other.denominator).CompareTo(other.numerator * denominator);
    }
}
