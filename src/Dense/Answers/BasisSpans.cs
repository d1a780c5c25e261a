namespace SimplexGen.CompilerServices;

internal static class BasisSpans
{
    /// <summary><see cref="BasisStatus.Basic"/> is zero.</summary>
    public static void MakeBasic(this Span<BasisStatus> statuses) => statuses.Clear();
}
