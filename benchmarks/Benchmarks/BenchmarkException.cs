namespace SimplexGen.Benchmarks;

/// <summary>The run can't give figures that deserve trust. The message tells the user why.</summary>
internal sealed class BenchmarkException(string message) : Exception(message);
