using System.ComponentModel;
using System.Runtime.CompilerServices;

namespace SimplexGen.CompilerServices;

/// <summary>The arithmetic of loading a row's limits. NaN always comes through, to be found by the screening.</summary>
[EditorBrowsable(EditorBrowsableState.Never)]
public static class Limits
{
    /// <summary>A limit made from data on both sides of a comparison. Data that differ only in their last bits cancel.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static double Difference(double left, double right) =>
        Math.Abs(left - right) < Tolerances.LastBits * Math.Abs(left) ? 0 : left - right;

    /// <summary>A sum that cancels in the same way.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static double Sum(double left, double right) => Math.Abs(left + right) < Tolerances.LastBits * Math.Abs(left) ? 0 : left + right;

    /// <summary>The lower bound that lower &lt;= coefficient × x &lt;= upper puts on x: +∞ if no x will do.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static double ImpliedLower(double coefficient, double lower, double upper)
    {
        if (!double.IsFinite(coefficient) || double.IsNaN(lower) || double.IsNaN(upper))
            return double.NaN;
        if (coefficient == 0)
            return lower > 0 || upper < 0 ? double.PositiveInfinity : double.NegativeInfinity;

        // A quotient that underflows keeps its side of zero, since a contradiction may rest on that.
        double limit = coefficient > 0 ? lower : upper, bound = limit / coefficient;
        return bound == 0 && limit != 0 ? Math.CopySign(double.Epsilon, bound) : bound;
    }

    /// <summary>The upper bound that lower &lt;= coefficient × x &lt;= upper puts on x: -∞ if no x will do.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static double ImpliedUpper(double coefficient, double lower, double upper) => -ImpliedLower(-coefficient, lower, upper);
}
