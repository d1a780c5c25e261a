using System.Reflection;
using System.Runtime.InteropServices;

namespace SimplexGen.Benchmarks;

/// <summary>Finds the peers' C libraries, whose file names differ between systems.</summary>
internal static class NativeLibraries
{
    public const string Glpk = "glpk", Highs = "highs", Cbc = "cbc";

    public static void Load()
    {
        Assembly assembly = typeof(NativeLibraries).Assembly;
        nint glpk = LoadFirst(assembly, "libglpk.so.40", "libglpk.40.dylib", "glpk_5_0.dll") ?? throw new BenchmarkException(
            "GLPK was not found. Install it (on Debian or Ubuntu: apt-get install libglpk40), or pass --no-peers.");
        nint highs = LoadFirst(assembly, "libhighs.so.1", "libhighs.1.dylib", "highs.dll") ?? throw new BenchmarkException(
            $"The HiGHS library of Google.OrTools was not found for {RuntimeInformation.RuntimeIdentifier}. Pass --no-peers to run without peers.");

        NativeLibrary.SetDllImportResolver(assembly, (name, _, _) => name switch { Glpk => glpk, Highs => highs, Cbc => LoadCbc(assembly), _ => 0 });
    }

    static nint LoadCbc(Assembly assembly) => LoadFirst(assembly, "libCbcSolver.so.2", "libCbcSolver.2.dylib") ?? throw new BenchmarkException(
        $"The CBC library of Google.OrTools was not found for {RuntimeInformation.RuntimeIdentifier}. Pass --no-peers to run without peers.");

    static nint? LoadFirst(Assembly assembly, params ReadOnlySpan<string> fileNames)
    {
        foreach (string fileName in fileNames)
        {
            if (NativeLibrary.TryLoad(fileName, assembly, searchPath: null, out nint handle))
                return handle;
        }

        return null;
    }
}
