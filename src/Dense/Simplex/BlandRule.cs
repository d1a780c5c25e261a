using System.ComponentModel;

namespace SimplexGen.CompilerServices;

/// <summary>
/// Bland's rule: of the variables that qualify, the first. It cannot cycle, so a stalled search turns to it. Each
/// method answers as its namesake among the primal or dual rules does.
/// </summary>
[EditorBrowsable(EditorBrowsableState.Never)]
public static class BlandRule
{
    public static nint ImprovingColumn(ref double cells, int rows, int columns)
    {
        DenseView view = View(ref cells, rows, columns);
        var first = new FirstOfLeast();
        for (int column = 0; column < columns; column++)
        {
            if (Improves(view[Part.Reduced][column], view[Part.Rise][column], view[Part.Fall][column]))
                first.Offer(column, view.Variables[column], 0);
        }

        return first.Position;
    }

    public static nint LeavingRow(ref double cells, int rows, int columns, nint column, out double target)
    {
        DenseView view = View(ref cells, rows, columns);
        double direction = view[Part.Reduced][(int)column] < 0 ? 1 : -1;
        var first = new FirstOfLeast();
        first.Offer(-1, view.Variables[(int)column], view[Part.High][(int)column] - view[Part.Low][(int)column]);
        target = 0;
        for (int row = 0; row < rows; row++)
        {
            int position = view.Width + row;
            double speed = direction * view.TableauRow(row)[(int)column];
            double bound = view[speed > 0 ? Part.High : Part.Low][position];
            if (Math.Abs(speed) > Tolerances.Pivot && first.Offer(row, view.Variables[position], Math.Max((bound - view[Part.Value][position]) / speed, 0)))
                target = bound;
        }

        return first.Position;
    }

    public static nint InfeasibleRow(ref double cells, int rows, int columns)
    {
        DenseView view = View(ref cells, rows, columns);
        var first = new FirstOfLeast();
        for (int position = view.Width; position < view.Width + rows; position++)
        {
            if (IsOutside(view[Part.Value][position], view[Part.Low][position], view[Part.High][position]))
                first.Offer(position - view.Width, view.Variables[position], 0);
        }

        return first.Position;
    }

    public static nint EnteringColumn(ref double cells, int rows, int columns, nint row, double target)
    {
        DenseView view = View(ref cells, rows, columns);
        double direction = view[Part.Value][view.Width + (int)row] < target ? 1 : -1;
        var first = new FirstOfLeast();
        for (int column = 0; column < columns; column++)
        {
            double entry = direction * view.TableauRow((int)row)[column];
            double help = Math.Max(entry * view[Part.Rise][column], entry * view[Part.Fall][column]);
            if (help > Tolerances.Pivot)
                first.Offer(column, view.Variables[column], Math.Abs(view[Part.Reduced][column]) / help);
        }

        return first.Position;
    }

    internal static bool Improves(double reduced, double rise, double fall) => Math.Min(reduced * rise, reduced * fall) < -Tolerances.Optimality;

    internal static bool IsOutside(double value, double low, double high) => low - value > Tolerances.Feasibility || value - high > Tolerances.Feasibility;

    private static DenseView View(ref double cells, int rows, int columns) => new(ref cells, new DenseLayout(rows, columns, 0));

    /// <summary>Keeps the least finite ratio offered, and among ties the first variable.</summary>
    private struct FirstOfLeast()
    {
        private long variable = -1;
        private double ratio = double.PositiveInfinity;

        public int Position { get; private set; } = -1;

        public bool Offer(int position, long variable, double ratio)
        {
            bool wins = Math.Abs(ratio - this.ratio) <= Tolerances.TieBreak ? variable < this.variable : ratio < this.ratio;
            if (wins)
                (Position, this.variable, this.ratio) = (position, variable, ratio);
            return wins;
        }
    }
}
