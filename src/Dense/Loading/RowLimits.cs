using System.ComponentModel;
using System.Runtime.CompilerServices;

namespace SimplexGen.CompilerServices;

/// <summary>Gives new limits to rows that are loaded, one row after another. A member holds this in a local, and so in registers.</summary>
[EditorBrowsable(EditorBrowsableState.Never)]
public ref struct RowLimits
{
    private readonly nint toUpper, toNext;
    private ref double place;

    /// <param name="place">The next row's lower limit.</param>
    /// <param name="toUpper">How many doubles on its upper limit lies.</param>
    /// <param name="toNext">The same for the row after it.</param>
    /// <param name="left">The rows that there are from that one on.</param>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    internal RowLimits(ref double place, nint toUpper, nint toNext, int left)
    {
        this.place = ref place;
        (this.toUpper, this.toNext, Left) = (toUpper, toNext, left);
    }

    internal int Left { readonly get; private set; }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void AtMost(double constant) => Set(double.NegativeInfinity, 0 - constant);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void AtLeast(double constant) => Set(0 - constant, double.PositiveInfinity);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void Equal(double constant) => Set(0 - constant, 0 - constant);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void Between(double constant, double lower, double upper) => Set(Shifted(lower, constant, double.NegativeInfinity), Shifted(upper, constant, double.PositiveInfinity));

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    internal static double Shifted(double limit, double constant, double none) => limit == none && !double.IsNaN(constant) ? none : Limits.Difference(limit, constant);

    /// <summary>No engine takes NaN, or an infinity on the wrong side.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    internal static void RequireValid(double lower, double upper)
    {
        if (!(lower < double.PositiveInfinity) || !(upper > double.NegativeInfinity))
            Loader.Refuse();
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private void Set(double lower, double upper)
    {
        RequireValid(lower, upper);
        if (--Left < 0)
            Loader.Refuse();
        place = lower;
        place.At(toUpper) = upper;
        place = ref place.At(toNext);
    }
}
