using System.Diagnostics;
using System.Reflection;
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
        string project = Path.GetFullPath(typeof(AotPublisher).Assembly.GetCustomAttributes<AssemblyMetadataAttribute>()
            .Single(attribute => attribute.Key == "AotProjectDirectory").Value!);
        string output = Path.Combine(project, "bin", "publish", name);
        Console.Error.WriteLine($"Publishing Native AOT ({name})");

        // A build node that outlived the publish would hold the output pipe open.
        var start = new ProcessStartInfo("dotnet", ["publish", project, "-c", "Release", "-o", output, "-v:q", "-nodeReuse:false"])
        {
            RedirectStandardOutput = true,
        };
        if (instructionSet is not null)
            start.ArgumentList.Add($"-p:IlcInstructionSet={instructionSet}");

        using Process publish = Process.Start(start)!;
        string log = publish.StandardOutput.ReadToEnd();
        publish.WaitForExit();
        if (publish.ExitCode != 0)
            throw new BenchmarkException($"{log}Publishing Native AOT ({name}) failed. Pass --no-aot to run without it.");

        Console.Error.Write(log);
        return Path.Combine(output, OperatingSystem.IsWindows() ? "SimplexGen.Benchmarks.Aot.exe" : "SimplexGen.Benchmarks.Aot");
    }
}
