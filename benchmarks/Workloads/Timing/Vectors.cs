using System.Runtime.Intrinsics;
using System.Runtime.Intrinsics.Arm;
using System.Runtime.Intrinsics.X86;

namespace SimplexGen.Workloads;

public static class Vectors
{
    /// <summary>The widest vectors that this process accelerates, and whether it has fused multiply-add.</summary>
    public static string Description => $"{Width}, {(Fma.IsSupported || AdvSimd.Arm64.IsSupported ? "FMA" : "no FMA")}";

    static string Width =>
        Vector512.IsHardwareAccelerated ? "512-bit vectors"
        : Vector256.IsHardwareAccelerated ? "256-bit vectors"
        : Vector128.IsHardwareAccelerated ? "128-bit vectors"
        : "no vectors";
}
