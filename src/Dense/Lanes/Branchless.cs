using System.Runtime.CompilerServices;
using System.Runtime.Intrinsics;
using System.Runtime.Intrinsics.X86;

namespace SimplexGen.CompilerServices;

/// <summary>The JIT compiles ?: on doubles to a jump, and which bound a variable takes is a coin toss to the predictor.</summary>
internal static class Branchless
{
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static double IfLess(double left, double right, double whenLess, double otherwise) => Vector128.IsHardwareAccelerated
        ? Vector128.ConditionalSelect(
            Vector128.LessThan(Vector128.CreateScalarUnsafe(left), Vector128.CreateScalarUnsafe(right)),
            Vector128.CreateScalarUnsafe(whenLess),
            Vector128.CreateScalarUnsafe(otherwise)).ToScalar()
        : left < right ? whenLess : otherwise;

    /// <summary>One instruction, with no promise of which it gives if either is NaN.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static double Max(double left, double right) =>
        Sse2.IsSupported ? Sse2.MaxScalar(Vector128.CreateScalarUnsafe(left), Vector128.CreateScalarUnsafe(right)).ToScalar() : left > right ? left : right;

    /// <inheritdoc cref="Max"/>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static double Min(double left, double right) =>
        Sse2.IsSupported ? Sse2.MinScalar(Vector128.CreateScalarUnsafe(left), Vector128.CreateScalarUnsafe(right)).ToScalar() : left < right ? left : right;
}
