namespace SimplexGen.Reports;

/// <summary>The stretch of one axis that a picture shows.</summary>
internal readonly record struct Extent(double Low, double High)
{
    private const double Margin = 0.15, OpenMargin = 0.7;

    /// <summary>Beyond this, products of coordinates could overflow.</summary>
    private const double Largest = 1e100;

    public double Length => High - Low;

    public bool IsDrawable => Math.Abs(Low) < Largest && Math.Abs(High) < Largest && Length > 1 / Largest;

    /// <summary>Round numbers within it.</summary>
    public IEnumerable<double> Ticks(double leastStep = 0)
    {
        double rough = Length / 7, power = Math.Pow(10, Math.Floor(Math.Log10(rough))), step = Math.Max(power * (rough > 5 * power ? 10 : rough > 2 * power ? 5 : 2), leastStep);
        double first = Math.Ceiling(Low / step), high = High;
        return Enumerable.Range(0, 10).Select(index => (first + index) * step).TakeWhile(tick => tick <= high);
    }

    /// <summary>Holds the values with a margin, which is wide on a side where the region goes on.</summary>
    public static Extent Around(IEnumerable<double> values, bool isOpenBelow = false, bool isOpenAbove = false)
    {
        double[] all = [.. values.DefaultIfEmpty()];
        (double low, double high) = (all.Min(), all.Max());
        if (high - low > 1e-6 * Math.Abs(high))
            return new(low - ((isOpenBelow ? OpenMargin : Margin) * (high - low)), high + ((isOpenAbove ? OpenMargin : Margin) * (high - low)));

        double reach = high == 0 ? 1 : Math.Abs(high) / 2;
        return new(low - (isOpenAbove && !isOpenBelow ? reach / 4 : reach), high + (isOpenAbove ? 2 * reach : reach));
    }

    /// <summary>Where a value lies, from 0 at the low end to 1 at the high.</summary>
    public double Share(double value) => (value - Low) / Length;
}
