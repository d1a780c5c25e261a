using System.Runtime.CompilerServices;
using SimplexGen.CompilerServices;

namespace SimplexGen;

/// <summary>
/// What a floating-point answer must satisfy before it is reported, for every engine. Each row's activity counts as
/// a variable bounded by the row's limits, and the problem is a minimisation. NaN fails every test.
/// </summary>
internal static class AnswerCheck
{
    /// <summary>Lanes where a residual is small beside the size of the terms that it came from. A size that overflowed excuses no more than the largest double.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static TLanes IsSmall<TLanes>(TLanes residual, TLanes size)
        where TLanes : unmanaged, ILanes<TLanes> =>
        TLanes.AtMost(TLanes.Abs(residual), TLanes.Min(TLanes.Of(double.MaxValue), size) * TLanes.Of(Tolerances.Residual));

    /// <summary>
    /// Lanes where it is also small beside <paramref name="data"/>: the largest limit in force, or the largest cost,
    /// plus the value that is checked. Any answer that comes of floating-point pivots must pass this.
    /// </summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static TLanes IsSmall<TLanes>(TLanes residual, TLanes size, TLanes data)
        where TLanes : unmanaged, ILanes<TLanes> =>
        IsSmall(residual, size) & TLanes.AtMost(TLanes.MultiplyAdd(size, TLanes.Of(Tolerances.Summation), TLanes.Abs(residual)), data * TLanes.Of(Tolerances.ResidualBesideData));

    /// <summary>Lanes where a residual is rounding, of terms that cancel little. That is stricter than being small, and quicker to test.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static TLanes IsAllButExact<TLanes>(TLanes residual, TLanes size, TLanes data)
        where TLanes : unmanaged, ILanes<TLanes> => IsAllButExact(residual, size) & CancelsLittle(size, data);

    /// <summary>The same for the answer of a basis that is far from singular, whose terms can't cancel much.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static TLanes IsAllButExact<TLanes>(TLanes residual, TLanes size)
        where TLanes : unmanaged, ILanes<TLanes> => TLanes.AtMost(TLanes.Abs(residual), RoundingOf(size));

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static TLanes RoundingOf<TLanes>(TLanes size)
        where TLanes : unmanaged, ILanes<TLanes> => size * TLanes.Of(Tolerances.Rounding);

    /// <summary>The rounding of the largest of a kind of number. Whatever is too small for its products to be trusted counts as noise too.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static TLanes NoiseBeside<TLanes>(TLanes largest)
        where TLanes : unmanaged, ILanes<TLanes> => TLanes.Max(RoundingOf(largest), TLanes.Of(1 / Tolerances.WidestDatum));

    /// <summary>Lanes where the rounding of terms of this size is small beside the data.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static TLanes CancelsLittle<TLanes>(TLanes size, TLanes data)
        where TLanes : unmanaged, ILanes<TLanes> => TLanes.Less(size * TLanes.Of(2 * Tolerances.Rounding / Tolerances.ResidualBesideData), data + TLanes.Of(Tolerances.LeastSize));

    /// <summary>
    /// Lanes where a variable is within its bounds, and is at the one that its dual's sign calls for. With small
    /// residuals, that makes the duality gap small too.
    /// </summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static TLanes IsComplementary<TLanes>(TLanes value, TLanes dual, TLanes lower, TLanes upper)
        where TLanes : unmanaged, ILanes<TLanes> =>
        TLanes.AtMost(lower, value) & TLanes.AtMost(value, upper)
        & (TLanes.AtMost(dual, TLanes.Zero) | TLanes.Equal(value, lower))
        & (TLanes.AtMost(TLanes.Zero, dual) | TLanes.Equal(value, upper));

    /// <summary>The same with a margin to keep from both bounds, which is zero for a variable that has a dual.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static TLanes IsComplementary<TLanes>(TLanes value, TLanes dual, TLanes lower, TLanes upper, TLanes margin)
        where TLanes : unmanaged, ILanes<TLanes> =>
        IsWithin(value, lower, upper, margin) & (TLanes.Equal(value, TLanes.Select(TLanes.Less(dual, TLanes.Zero), upper, lower)) | TLanes.Equal(dual, TLanes.Zero));

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static TLanes IsWithin<TLanes>(TLanes value, TLanes lower, TLanes upper, TLanes margin)
        where TLanes : unmanaged, ILanes<TLanes> => TLanes.AtMost(margin, value - lower) & TLanes.AtMost(margin, upper - value);

    /// <summary>The size of each value that lies on a bound, and zero for the others.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static TLanes LimitInForce<TLanes>(TLanes value, TLanes lower, TLanes upper)
        where TLanes : unmanaged, ILanes<TLanes> => TLanes.Abs(value) & (TLanes.Equal(value, lower) | TLanes.Equal(value, upper));

    /// <summary>
    /// Whether the terms of the binding rows, each times its price, dwarf those of the objective and its data. A reduced cost that
    /// passes for rounding can then be worth as much as the whole objective, so none may be forgiven.
    /// </summary>
    public static bool RestsOnCancellation(double pricedTerms, double objectiveTerms) => pricedTerms > Tolerances.MostCancellation * objectiveTerms;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static bool IsComplementary(double value, double dual, double lower, double upper) =>
        Lanes64.Bits(IsComplementary(Lanes64.Of(value), Lanes64.Of(dual), Lanes64.Of(lower), Lanes64.Of(upper))) != 0;

    /// <summary>The number where it is so small that a product with it may vanish, and zero elsewhere.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static TLanes IfTiny<TLanes>(TLanes numbers)
        where TLanes : unmanaged, ILanes<TLanes> => numbers & TLanes.Less(TLanes.Abs(numbers), TLanes.Of(1 / Tolerances.WidestDatum));

    /// <summary>Lanes where a product with the number can neither vanish nor overflow.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static TLanes IsModerate<TLanes>(TLanes numbers)
        where TLanes : unmanaged, ILanes<TLanes> => TLanes.Equal(IfTiny(numbers), TLanes.Zero) & TLanes.AtMost(TLanes.Abs(numbers), TLanes.Of(Tolerances.WidestDatum));

    /// <summary>The size of a product, which is zero only if a factor is.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static double SizeOf(double left, double right) => left == 0 || right == 0 ? 0 : Math.Max(Math.Abs(left * right), double.Epsilon);

    /// <summary>Whether terms of this size can be added up with no overflow, and no underflow that matters.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static bool IsInRange(double size) => size is 0 or (>= Tolerances.LeastSize and <= double.MaxValue);

    /// <summary>Whether terms of this size cancel as well as rounding lets them.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static bool Cancels(double residual, double size) => Math.Abs(residual) - (Tolerances.Rounding * size) <= 0;

    /// <summary>Whether a variable may move along a ray for ever.</summary>
    public static bool CanRecede(double direction, double lower, double upper) =>
        direction == 0 || (direction > 0 ? upper == double.PositiveInfinity : direction < 0 && lower == double.NegativeInfinity);

    /// <summary>Whether a ray's cost is clearly negative.</summary>
    public static bool Improves(double cost, double size) => cost < -Tolerances.Residual * size;

    /// <summary>
    /// A Farkas combination, added up one variable at a time. The combination is identically zero, so if its least
    /// value over the bounds is clearly above zero, nothing is feasible.
    /// </summary>
    /// <param name="least">What has been added up so far.</param>
    /// <param name="size">The size of its terms.</param>
    public struct Contradiction(double least, double size)
    {
        private double least = least;
        private double size = size;
        private double sizeAtPoint;

        public readonly bool Holds => least > Tolerances.Rounding * (size + sizeAtPoint) && IsInRange(size);

        /// <summary>Whether it is so narrow that a point may pass the check in spite of it. Huge values make no miss narrow.</summary>
        public readonly bool IsNarrow => Math.Abs(least) <= Tolerances.NarrowMiss * size;

        /// <summary>
        /// Counts a variable's terms at the point where the search stopped. What is forgiven as rounding on a variable
        /// with no bound can, times a huge value, be the whole of the contradiction.
        /// </summary>
        public void Weigh(double size, double value) => sizeAtPoint += Math.Abs(size * value);

        /// <summary>Adds a variable's multiplier, which was itself summed from terms of the given size.</summary>
        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        public void Add(double multiplier, double size, double lower, double upper)
        {
            double bound = multiplier > 0 ? lower : upper;
            if (multiplier == 0 || (double.IsInfinity(bound) && Cancels(multiplier, size)))
                return;
            least += multiplier * bound;
            this.size += Math.Abs(size * bound);
        }
    }
}
