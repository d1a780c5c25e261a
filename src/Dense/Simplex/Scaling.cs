namespace SimplexGen.CompilerServices;

/// <summary>
/// Changes each variable's unit, a row's activity included, so that the problem's numbers lie near 1. The units are
/// powers of two, which round nothing.
/// </summary>
internal static class Scaling
{
    private const int Passes = 6;

    /// <summary>How much finer the working tolerances become, in effect, at each new attempt.</summary>
    private const double Magnification = 1024;

    /// <summary>Scales the problem in place. An original value is the scaled one times its unit. Gives the objective's unit.</summary>
    public static double Apply(DenseView view, Span<double> units)
    {
        units.Fill(1);
        for (int pass = 0; pass < Passes; pass++)
            Balance(view, units);

        var bounds = new Spread();
        var costs = new Spread();
        for (int index = 0; index < view.Length; index++)
        {
            bounds.Add(view[Part.Lower][index] / units[index]);
            bounds.Add(view[Part.Upper][index] / units[index]);
            costs.Add(view[Part.Cost][index] * units[index]);
        }

        for (int row = 0; row < view.Rows; row++)
        {
            Span<double> entries = view.MatrixRow(row);
            for (int column = 0; column < entries.Length; column++)
                entries[column] *= units[column] / units[view.Width + row];
        }

        for (int index = 0; index < view.Length; index++)
        {
            view[Part.Cost][index] *= units[index] / costs.Middle;
            units[index] *= bounds.Middle;
            view[Part.Lower][index] /= units[index];
            view[Part.Upper][index] /= units[index];
        }

        return costs.Middle * bounds.Middle;
    }

    /// <summary>Enlarges the bounds and costs, so that what hid below the working tolerances shows.</summary>
    public static void Magnify(DenseView view, Span<double> units, ref double costUnit)
    {
        costUnit /= Magnification * Magnification;
        for (int index = 0; index < view.Length; index++)
        {
            units[index] /= Magnification;
            view[Part.Lower][index] *= Magnification;
            view[Part.Upper][index] *= Magnification;
            view[Part.Cost][index] *= Magnification;
        }
    }

    /// <summary>Carries an answer back to the original units.</summary>
    public static void Undo(DenseView scaled, DenseView original, ReadOnlySpan<double> units, double costUnit, Outcome outcome)
    {
        for (int index = 0; index < units.Length; index++)
        {
            original[Part.Primal][index] = scaled[Part.Primal][index] * units[index];
            original[Part.Dual][index] = scaled[Part.Dual][index] * (outcome == Outcome.Unbounded ? units[index] : costUnit / units[index]);
        }
    }

    private static void Balance(DenseView view, Span<double> units)
    {
        for (int row = 0; row < view.Rows; row++)
        {
            var spread = new Spread();
            Span<double> entries = view.MatrixRow(row);
            for (int column = 0; column < entries.Length; column++)
                spread.Add(entries[column] * units[column]);
            units[view.Width + row] = spread.Middle;
        }

        for (int column = 0; column < view.Columns; column++)
        {
            var spread = new Spread();
            for (int row = 0; row < view.Rows; row++)
                spread.Add(view.MatrixRow(row)[column] / units[view.Width + row]);
            units[column] = 1 / spread.Middle;
        }
    }

    /// <summary>The geometric mean of the finite, non-zero sizes added, as a power of two.</summary>
    private struct Spread
    {
        private int exponents;
        private int count;

        public readonly double Middle => count == 0 ? 1 : Math.ScaleB(1, exponents / count);

        public void Add(double value)
        {
            if (!double.IsNormal(value))
                return;
            exponents += Math.ILogB(value);
            count++;
        }
    }
}
