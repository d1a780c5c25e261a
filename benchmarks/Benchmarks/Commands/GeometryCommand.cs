using System.ComponentModel;
using System.Diagnostics;

namespace SimplexGen.Benchmarks;

/// <summary>Times whole runs of the command, its start-up and output included, beside those of lrs and cdd.</summary>
internal static class GeometryCommand
{
    const int Rounds = 3;

    // Below this, a run is mostly the start of its process.
    const double LeastSeconds = 0.1;
    const double MostSeconds = 20;

    public static void Run(Arguments arguments)
    {
        string[] files = arguments.TakeFiles("*.ine", "*.ext");
        arguments.RejectRest();
        string tool = Path.Combine(Publisher.Publish("src/Tool", "benchmark", "-f", "net10.0"), "SimplexGen.Tool.dll");
        var table = new MarkdownTable("Seconds", "simplexgen", "lrs", "cddexec_gmp", "Ours ÷ the faster");
        List<double> ratios = [];
        foreach (string file in files)
        {
            // Options after the matrix would give the peers other work.
            string[] lines = File.ReadAllLines(file);
            string text = string.Join('\n', lines.Take(Array.FindIndex(lines, line => line.Trim() == "end") + 1)) + '\n';
            double lrs = Best(text, "lrs"), cdd = Best(text, "cddexec_gmp", "--rep");
            if (Math.Min(lrs, cdd) < LeastSeconds)
                continue;

            double ours = Best("", "dotnet", tool, text.Contains("V-representation", StringComparison.Ordinal) ? "facets" : "vertices", file);
            ratios.Add(ours / Math.Min(lrs, cdd));
            table.Add(Path.GetFileName(file), Show(ours), Show(lrs), Show(cdd), $"{ratios[^1]:0.00}");
        }

        table.Add("**Geometric mean**", "", "", "", $"**{Math.Exp(ratios.DefaultIfEmpty(double.NaN).Average(Math.Log)):0.00}**");
        Console.WriteLine($"{Machine.Processor}. {Machine.Runtime}. The best of {Rounds} runs, on the files that take both peers {LeastSeconds} s or more.");
        Console.WriteLine();
        table.Print();
    }

    static string Show(double seconds) => seconds < MostSeconds ? $"{seconds:0.00}" : $"> {MostSeconds}";

    static double Best(string input, string program, params string[] arguments)
    {
        double best = Time(input, program, arguments);
        for (int round = 1; round < Rounds && best < MostSeconds / Rounds; round++)
            best = Math.Min(best, Time(input, program, arguments));
        return best;
    }

    static double Time(string input, string program, string[] arguments)
    {
        long start = Stopwatch.GetTimestamp();
        using Process process = Start(new ProcessStartInfo(program, arguments) { RedirectStandardInput = true, RedirectStandardOutput = true, RedirectStandardError = true });
        _ = process.StandardOutput.BaseStream.CopyToAsync(Stream.Null);
        _ = process.StandardError.BaseStream.CopyToAsync(Stream.Null);
        process.StandardInput.Write(input);
        process.StandardInput.Close();
        if (!process.WaitForExit(TimeSpan.FromSeconds(MostSeconds)))
        {
            process.Kill();
            return MostSeconds;
        }

        return process.ExitCode == 0 ? Stopwatch.GetElapsedTime(start).TotalSeconds : throw new BenchmarkException($"{program} ended with code {process.ExitCode}.");
    }

    static Process Start(ProcessStartInfo start)
    {
        try
        {
            return Process.Start(start)!;
        }
        catch (Win32Exception)
        {
            throw new BenchmarkException($"{start.FileName} was not found. On Debian or Ubuntu: apt-get install lrslib libcdd-tools");
        }
    }
}
