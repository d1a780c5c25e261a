using System.Diagnostics;

namespace SimplexGen.Tool;

/// <summary>One line on a terminal that shows how far long work has come, and is wiped when it ends.</summary>
internal sealed class ProgressLine : IProgress<long>, IDisposable
{
    private static readonly TimeSpan Period = TimeSpan.FromSeconds(0.5);

    private readonly long start = Stopwatch.GetTimestamp();
    private readonly TextWriter terminal;
    private readonly Timer? timer;
    private readonly string unit;
    private long count;
    private int shownLength;
    private bool hasEnded;

    public ProgressLine(Host host, string unit)
    {
        (terminal, this.unit) = (host.Error, unit);
        timer = host.ShowsProgress ? new Timer(_ => Show(), null, Period, Period) : null;
    }

    public long Count => Volatile.Read(ref count);

    public void Report(long value) => Volatile.Write(ref count, value);

    public void Dispose()
    {
        timer?.Dispose();
        lock (terminal)
        {
            hasEnded = true;
            if (shownLength > 0)
                terminal.Write($"\r{new string(' ', shownLength)}\r");
            shownLength = 0;
        }
    }

    private void Show()
    {
        string line = FormattableString.Invariant($"{Count:N0} {unit}, {Stopwatch.GetElapsedTime(start).TotalSeconds:F0} s");
        lock (terminal)
        {
            if (hasEnded)
                return;
            terminal.Write($"\r{line.PadRight(shownLength)}");
            shownLength = Math.Max(shownLength, line.Length);
        }
    }
}
