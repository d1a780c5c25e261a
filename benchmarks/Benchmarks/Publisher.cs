using System.Diagnostics;
using System.Reflection;

namespace SimplexGen.Benchmarks;

/// <summary>Publishes a project of the repository, to be timed as its own process.</summary>
internal static class Publisher
{
    /// <summary>Returns the folder of the output.</summary>
    public static string Publish(string projectFolder, string variant, params IEnumerable<string> options)
    {
        string root = typeof(Publisher).Assembly.GetCustomAttributes<AssemblyMetadataAttribute>().Single(attribute => attribute.Key == "RepositoryRoot").Value!;
        string project = Path.GetFullPath(Path.Combine(root, projectFolder)), output = Path.Combine(project, "bin", "publish", variant);
        Console.Error.WriteLine($"Publishing {projectFolder} ({variant})");

        // A build node that outlived the publish would hold the output pipe open.
        using Process publish = Process.Start(new ProcessStartInfo("dotnet", ["publish", project, "-c", "Release", "-o", output, "-v:q", "-nodeReuse:false", .. options]) { RedirectStandardOutput = true })!;
        string log = publish.StandardOutput.ReadToEnd();
        publish.WaitForExit();
        if (publish.ExitCode != 0)
            throw new BenchmarkException($"{log}Publishing {projectFolder} ({variant}) failed.");

        Console.Error.Write(log);
        return output;
    }
}
