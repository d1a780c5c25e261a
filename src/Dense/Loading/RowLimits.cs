using System.ComponentModel;
using System.Runtime.CompilerServices;

namespace SimplexGen.CompilerServices;

/// <summary>Gives new limits to rows that are loaded, one row after another. A member holds this in a local, and so in registers.</summary>
[EditorBrowsable(EditorBrowsableState.Never)]
public struct RowLimits
{
    private readonly LoadedRow[] rows;

    internal RowLimits(LoadedRow[] rows, int next) => (this.rows, Next) = (rows, next);

    internal int Next { readonly get; private set; }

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
        ref LoadedRow row = ref rows[Next++];
        row.Lower = lower;
        row.Upper = upper;
    }
}
