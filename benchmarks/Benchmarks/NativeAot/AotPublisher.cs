using System.Runtime.Intrinsics.X86;

namespace SimplexGen.Benchmarks;

/// <summary>Publishes the Native AOT benchmark program.</summary>
internal static class AotPublisher
{
    /// <summary>Null for the default settings, then the <c>IlcInstructionSet</c> that matches this CPU, if one does.</summary>
    public static IEnumerable<string?> InstructionSets()
    {
        yield return null;
        if (Avx512F.VL.IsSupported && Avx512BW.IsSupported && Avx512CD.IsSupported && Avx512DQ.IsSupported)
            yield return "x86-64-v4";
        else if (Avx2.IsSupported && Fma.IsSupported && Bmi2.IsSupported)
            yield return "x86-64-v3";
    }

    /// <summary>Returns the path of the executable.</summary>
    public static string Publish(string? instructionSet)
    {
        string name = instructionSet ?? "default";
        string output = Publisher.Publish("benchmarks/Aot", name, instructionSet is null ? [] : [$"-p:IlcInstructionSet={instructionSet}"]);
        return Path.Combine(output, OperatingSystem.IsWindows() ? "SimplexGen.Benchmarks.Aot.exe" : "SimplexGen.Benchmarks.Aot");
    }
}
