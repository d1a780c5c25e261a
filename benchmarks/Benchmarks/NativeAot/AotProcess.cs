using System.Diagnostics;

namespace SimplexGen.Benchmarks;

/// <summary>A running Native AOT build, which is idle until it is asked to time a round.</summary>
internal sealed class AotProcess : IDisposable
{
    readonly Process process;

    public AotProcess(string name, string executable)
    {
        Name = $"AOT {name}";
        process = Process.Start(new ProcessStartInfo(executable, "--on-request") { RedirectStandardInput = true, RedirectStandardOutput = true })!;
        VectorDescription = ReadLine();
    }

    public string Name { get; }

    public string VectorDescription { get; }

    public Measurement MeasureRound(Workload workload, Mode mode)
    {
        process.StandardInput.WriteLine($"{workload.Name} {mode}");

        // The reply repeats the workload and the mode before its figures.
        return Measurement.FromFields(ReadLine().Split('\t').AsSpan(2));
    }

    public void Dispose()
    {
        process.StandardInput.Close();
        process.WaitForExit();
        process.Dispose();
    }

    string ReadLine() => process.StandardOutput.ReadLine() ?? throw new BenchmarkException($"{Name} ended without an answer.");
}
