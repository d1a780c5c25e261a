using System.Diagnostics;
using System.Globalization;
using System.Reflection;
using Microsoft.CodeAnalysis;

namespace SimplexGen.Benchmarks;

/// <summary>Times what a developer meets first: the first solve of a process, and the solves of a Debug build.</summary>
internal static class StartUpCommand
{
    const int Processes = 5;
    const string Usings = "global using System; global using System.Collections.Generic; global using System.Linq;";

    public static void Run(Arguments arguments)
    {
        IReadOnlyList<Workload> workloads = arguments.TakeWorkloads();
        bool isChild = arguments.TakeFlag("--once");
        arguments.RejectRest();
        if (isChild)
        {
            Console.WriteLine(TimeFirstSolve(workloads[0]).ToString(CultureInfo.InvariantCulture));
            return;
        }

        Assembly debugBuild = CompileForDebugging();
        var table = new MarkdownTable("Workload", "First `Solve`, ms", "Release, ns", "Debug, ns", "Debug ÷ Release");
        foreach (Workload workload in workloads)
        {
            double first = Enumerable.Range(0, Processes).Min(_ => TimeInNewProcess(workload));
            (double release, double debug) = (BestTime(typeof(Workload).Assembly, workload.Name), BestTime(debugBuild, workload.Name));
            table.Add(workload.Name, $"{first:N0}", $"{release:N0}", $"{debug:N0}", $"{debug / release:N1}");
        }

        table.Print();
    }

    static double TimeFirstSolve(Workload workload)
    {
        GeneratedRunner runner = workload.CreateRunner(Mode.Fresh, drawCount: 1);
        long start = Stopwatch.GetTimestamp();
        runner.Solve(0, 1);
        return Stopwatch.GetElapsedTime(start).TotalMilliseconds;
    }

    static double TimeInNewProcess(Workload workload)
    {
        using Process child = Process.Start(new ProcessStartInfo(Environment.ProcessPath!, ["start-up", "--once", "--workloads", workload.Name]) { RedirectStandardOutput = true })!;
        string output = child.StandardOutput.ReadToEnd();
        child.WaitForExit();
        return child.ExitCode == 0 ? double.Parse(output, CultureInfo.InvariantCulture) : throw new BenchmarkException($"The first solve of {workload.Name} failed.");
    }

    static Assembly CompileForDebugging()
    {
        Assembly built = typeof(Workload).Assembly;
        string Read(string name)
        {
            using var source = new StreamReader(built.GetManifestResourceStream(name)!);
            return source.ReadToEnd();
        }

        return Compiler.Load("DebugWorkloads", OptimizationLevel.Debug, [Usings, .. built.GetManifestResourceNames().Select(Read)]);
    }

    /// <summary>The two builds have types of their own, so they are reached by name.</summary>
    static double BestTime(Assembly build, string workload) =>
        (double)build.GetType(typeof(WarmUp).FullName!)!.GetMethod(nameof(WarmUp.BestTimeOf))!.Invoke(null, [workload])!;
}
