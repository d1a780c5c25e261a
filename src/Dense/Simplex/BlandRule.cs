using System.ComponentModel;

namespace SimplexGen.CompilerServices;

/// <summary>Bland's rule, for a model that asks for it: of the variables that qualify, the first. Each method answers as its namesake among the primal rules does.</summary>
[EditorBrowsable(EditorBrowsableState.Never)]
public static class BlandRule<TShape>
    where TShape : struct, IShape
{
    public static nint ImprovingColumn(Workspace<TShape> work, in Search search)
    {
        Tableau<TShape> tableau = work.Tableau;
        var first = new FirstOfLeast();
        for (nint column = 0; column < work.Columns; column++)
        {
            if (Improves(tableau, column, search))
                first.Offer(column, tableau.Variables.At(column), 0);
        }

        return first.Position;
    }

    public static nint LeavingRow(Workspace<TShape> work, in Search search, nint column, out double target)
    {
        Tableau<TShape> tableau = work.Tableau;
        double direction = tableau.ReducedCosts.At(column) < 0 ? 1 : -1;
        var first = new FirstOfLeast { Tie = Tolerances.TieShare * search.Feasibility };
        first.Offer(-1, tableau.Variables.At(column), tableau.Upper.At(column) - tableau.Lower.At(column));
        target = 0;
        for (nint row = 0; row < work.Rows; row++)
        {
            double speed = direction * tableau.Row(row).At(column);
            double bound = speed > 0 ? tableau.BasicUpper.At(row) : tableau.BasicLower.At(row);
            if (Math.Abs(speed) > search.LeastPivot && first.Offer(row, tableau.BasicVariables.At(row), Math.Max((bound - tableau.BasicValues.At(row)) / speed, 0)))
                target = bound;
        }

        return first.Position;
    }

    internal static bool Improves(Tableau<TShape> tableau, nint column, in Search search)
    {
        double reduced = tableau.ReducedCosts.At(column);
        return Math.Min(reduced * tableau.CanRise.At(column), reduced * tableau.CanFall.At(column)) < -search.Optimality;
    }

    /// <summary>Keeps the least finite ratio offered, and among ties the first variable.</summary>
    private struct FirstOfLeast()
    {
        private long variable = -1;
        private double ratio = double.PositiveInfinity;

        public double Tie { get; init; }

        public nint Position { get; private set; } = -1;

        public bool Offer(nint position, long variable, double ratio)
        {
            bool wins = Math.Abs(ratio - this.ratio) <= Tie ? variable < this.variable : ratio < this.ratio;
            if (wins)
                (Position, this.variable, this.ratio) = (position, variable, ratio);
            return wins;
        }
    }
}
