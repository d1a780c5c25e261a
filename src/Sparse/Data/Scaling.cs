using System.Runtime.CompilerServices;
using SimplexGen.CompilerServices;

namespace SimplexGen.Sparse;

/// <summary>A loaded problem in units that bring its numbers near 1. They are powers of two, so nothing is rounded.</summary>
internal sealed class Scaling
{
    /// <summary>The bits of a power of two and of its inverse add up to this.</summary>
    public const long InverseBits = 2046L << 52;

    private const int Passes = 4;

    /// <summary>Typical costs and bounds are brought between 1 and this, where the absolute tolerances suit them.</summary>
    private const double LargestTypical = 1024;

    /// <summary>Units still hold while the scaled entries stay within this factor of the extremes that they were chosen for.</summary>
    private const double MostDrift = 16;

    private double[] units = [], least = [], most = [];
    private (double Least, double Most) balanced;
    private double boundUnit;
    private bool entriesAreExact, entriesAreFinite;

    public SparseProblem Scaled { get; } = new();

    public double CostUnit { get; private set; }

    /// <summary>The size of the smallest scaled entry.</summary>
    public double LeastEntry { get; private set; }

    /// <summary>Whether no scaled number overflowed or underflowed, so that what is proved here holds for the problem as it was loaded.</summary>
    public bool IsExact { get; private set; }

    /// <summary>Whether each coefficient and cost was a finite number.</summary>
    public bool IsFinite { get; private set; }

    /// <summary>Whether some lower bound lies above its upper one.</summary>
    public bool BoundsCross { get; private set; }

    public static Scaling Of(LoadedProblem loaded)
    {
        var scaling = new Scaling();
        scaling.LoadMatrix(loaded, keepsUnits: false);
        scaling.LoadCostsAndBounds(loaded);
        return scaling;
    }

    /// <summary>A variable's true value for 1 of its scaled one.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public double UnitOf(int variable) => units[variable] * boundUnit;

    /// <summary>Whether a product with a power of two has kept all the bits of a number.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static bool Keeps(double number, double product) => double.IsNormal(product) | (product == number);

    /// <param name="loaded">The problem.</param>
    /// <param name="keepsUnits">Whether to keep the units of the last load, which had the same rows and columns, if they still hold.</param>
    public void LoadMatrix(LoadedProblem loaded, bool keepsUnits)
    {
        Scaled.LoadRows(loaded);
        if (!keepsUnits)
        {
            Room.For(ref units, Scaled.Size).Fill(1);
            for (int pass = 0; pass < Passes && !AreAllOnes(); pass++)
                Balance(isLast: pass == Passes - 1);
        }

        (double low, double high) = ScaleEntries();
        if (keepsUnits && (low * MostDrift < balanced.Least || high > MostDrift * balanced.Most))
        {
            LoadMatrix(loaded, keepsUnits: false);
            return;
        }

        (LeastEntry, balanced) = (low, keepsUnits ? balanced : (low, high));
        Scaled.IndexColumns();
    }

    /// <summary>The units of costs and of bounds change no entry, so they are chosen anew each time.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void LoadCostsAndBounds(LoadedProblem loaded)
    {
        Scaled.LoadCostsAndBounds(loaded);
        Span<double> cost = Scaled.Cost.AsSpan(0, Scaled.Size), lower = Scaled.Lower.AsSpan(0, cost.Length), upper = Scaled.Upper.AsSpan(0, cost.Length), own = units.AsSpan(0, cost.Length);
        (bool isFinite, bool crosses) = (entriesAreFinite, false);
        for (int variable = 0; variable < cost.Length; variable++)
            (isFinite, crosses) = (isFinite & (Math.Abs(cost[variable]) <= double.MaxValue), crosses | (lower[variable] > upper[variable]));

        boundUnit = UnitFor(Rescaling.MeanExponent(lower, upper, own, inverts: true), 1);
        (CostUnit, IsFinite, BoundsCross) = (UnitFor(Rescaling.MeanExponent(cost, cost, own, inverts: false), boundUnit), isFinite, crosses);
        IsExact = entriesAreExact
            & Rescaling.Apply(cost, own, inverts: false, boundUnit / CostUnit)
            & Rescaling.Apply(lower, own, inverts: true, 1 / boundUnit)
            & Rescaling.Apply(upper, own, inverts: true, 1 / boundUnit);
    }

    /// <summary>Turns values, or a ray, back into the problem's own units. False if a number doesn't come through whole.</summary>
    public bool TryUnscaleValues(Span<double> values) => Rescaling.Apply(values, units, inverts: false, boundUnit);

    public bool TryUnscaleDuals(Span<double> duals) => Rescaling.Apply(duals, units, inverts: true, CostUnit / boundUnit);

    /// <summary>One over a power of two, with no division.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static double InverseOf(double unit) => BitConverter.Int64BitsToDouble(InverseBits - BitConverter.DoubleToInt64Bits(unit));

    /// <summary>The unit that brings typical numbers, which have this exponent beside a factor, to where they belong.</summary>
    private static double UnitFor(int? exponent, double factor)
    {
        double typical = exponent is { } mean ? Math.ScaleB(factor, mean) : 1;
        return double.IsNormal(typical) ? typical / Math.Clamp(typical, 1, LargestTypical) : 1;
    }

    /// <summary>The very largest and smallest are left out, so that each has an inverse.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static double NearestPowerOfTwo(double value) =>
        value is > 1e-300 and < 1e300 ? BitConverter.Int64BitsToDouble(BitConverter.DoubleToInt64Bits(value * Math.Sqrt(2)) & (2047L << 52)) : 1;

    /// <summary>A network needs no balancing.</summary>
    private bool AreAllOnes()
    {
        foreach (double entry in Scaled.ByRow.Values.AsSpan(0, Scaled.ByRow.Count))
        {
            if (Math.Abs(entry) != 1)
                return false;
        }

        return true;
    }

    /// <summary>Divides each row, and then each column, by the geometric mean of its extremes.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void Balance(bool isLast)
    {
        (SparseMatrix matrix, int columns, double[] own) = (Scaled.ByRow, Scaled.Columns, units);
        Span<double> lows = Room.For(ref least, columns), highs = Room.Cleared(ref most, columns);
        lows.Fill(double.PositiveInfinity);
        for (int row = 0; row < Scaled.Rows; row++)
        {
            ReadOnlySpan<int> indexes = matrix.IndexesOf(row)[..^1];
            ReadOnlySpan<double> values = matrix.ValuesOf(row);
            (double low, double high) = (double.PositiveInfinity, 0);
            for (int entry = 0; entry < indexes.Length; entry++)
            {
                double size = Math.Abs(values[entry]) * own[indexes[entry]];
                (low, high) = (Branchless.Min(size, low), Branchless.Max(size, high));
            }

            double inverse = InverseOf(own[columns + row] = NearestPowerOfTwo(Math.Sqrt(low) * Math.Sqrt(high)));
            for (int entry = 0; entry < indexes.Length; entry++)
            {
                (int column, double size) = (indexes[entry], Math.Abs(values[entry]) * inverse);
                (lows[column], highs[column]) = (Branchless.Min(size, lows[column]), Branchless.Max(size, highs[column]));
            }
        }

        for (int column = 0; column < columns; column++)
            own[column] = InverseOf(NearestPowerOfTwo(isLast ? highs[column] : Math.Sqrt(lows[column]) * Math.Sqrt(highs[column])));
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private (double Least, double Most) ScaleEntries()
    {
        (SparseMatrix matrix, double low, double high, bool isExact, bool isFinite) = (Scaled.ByRow, 1, 1, true, true);
        for (int row = 0; row < Scaled.Rows; row++)
        {
            double inverse = InverseOf(units[Scaled.Columns + row]);
            ReadOnlySpan<int> indexes = matrix.IndexesOf(row);
            Span<double> values = matrix.ValuesOf(row);
            for (int entry = 0; entry < indexes.Length; entry++)
            {
                isFinite &= double.IsFinite(values[entry]);
                double size = Math.Abs(values[entry] *= units[indexes[entry]] * inverse);
                (low, high, isExact) = (Branchless.Min(size, low), Branchless.Max(size, high), isExact & double.IsNormal(size));
            }
        }

        (entriesAreExact, entriesAreFinite) = (isExact, isFinite);
        return (low, high);
    }
}
