using System.Diagnostics;
using System.Runtime.InteropServices;

namespace SimplexGen.Benchmarks;

/// <summary>Times one solve. On Linux, the time for which the thread was put aside doesn't count.</summary>
internal readonly partial struct SolveClock()
{
    const int ThreadCpuClock = 3;

    readonly double busy = BusyMicroseconds();
    readonly long start = Stopwatch.GetTimestamp();

    public double Microseconds()
    {
        double elapsed = (Stopwatch.GetTimestamp() - start) * 1e6 / Stopwatch.Frequency;
        return OperatingSystem.IsLinux() ? Math.Min(elapsed, BusyMicroseconds() - busy) : elapsed;
    }

    static double BusyMicroseconds()
    {
        Span<nint> time = [0, 0];
        return OperatingSystem.IsLinux() && ReadClock(ThreadCpuClock, time) == 0 ? (time[0] * 1e6) + (time[1] / 1e3) : 0;
    }

    [LibraryImport("libc", EntryPoint = "clock_gettime")]
    private static partial int ReadClock(int clock, Span<nint> time);
}
