using System.Runtime.InteropServices;

namespace SimplexGen.Workloads;

internal static class Matrix
{
    /// <summary>The elements row after row, so that one copy fills them.</summary>
    public static Span<double> Elements(this double[,] matrix) => MemoryMarshal.CreateSpan(ref matrix[0, 0], matrix.Length);
}
