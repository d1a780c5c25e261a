using System.Runtime.InteropServices;
using System.Runtime.Intrinsics.X86;
using System.Text;

namespace SimplexGen.Benchmarks;

/// <summary>What a reader needs to know about where the figures were measured.</summary>
internal static class Machine
{
    const int FirstBrandLeaf = unchecked((int)0x80000002), BrandLeaves = 3;

    public static string Processor => $"{Brand()}, {Environment.ProcessorCount} logical cores";

    public static string Runtime => $"{RuntimeInformation.FrameworkDescription} on {RuntimeInformation.OSDescription}";

    static string Brand()
    {
        if (!X86Base.IsSupported)
            return RuntimeInformation.ProcessArchitecture.ToString();

        List<int> registers = [];
        for (int leaf = 0; leaf < BrandLeaves; leaf++)
        {
            (int eax, int ebx, int ecx, int edx) = X86Base.CpuId(FirstBrandLeaf + leaf, 0);
            registers.AddRange(eax, ebx, ecx, edx);
        }

        return Encoding.ASCII.GetString(MemoryMarshal.AsBytes(CollectionsMarshal.AsSpan(registers))).Trim('\0', ' ');
    }
}
