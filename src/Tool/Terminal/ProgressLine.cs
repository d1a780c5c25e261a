using System.Diagnostics;

namespace SimplexGen.Tool;

/// <summary>One line on a terminal that shows how far long work has come, and is wiped when it ends.</summary>
internal sealed class ProgressLine : IProgress<long>, IProgress<SearchProgress>, IDisposable
{
    private static readonly TimeSpan Period = TimeSpan.FromSeconds(0.5);

    private readonly long start = Stopwatch.GetTimestamp();
    private readonly TextWriter terminal;
    private readonly Timer? timer;
    private readonly string unit;
    private long count;
    private SearchProgress? search;
    private int shownLength;
    private bool hasEnded;

    public ProgressLine(Host host, string unit)
    {
        (terminal, this.unit) = (host.Error, unit);
        timer = host.ShowsProgress ? new Timer(_ => Show(), null, Period, Period) : null;
    }

    public long Count => Volatile.Read(ref count);

    public void Report(long value) => Volatile.Write(ref count, value);

    public void Report(SearchProgress value)
    {
        lock (terminal)
            search = value;
    }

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

    private static string Describe(SearchProgress search)
    {
        double gap = 100 * Math.Abs(search.Objective - search.Bound) / Math.Abs(search.Objective);
        string?[] parts =
        [
            FormattableString.Invariant($"{search.Nodes:N0} nodes"),
            double.IsFinite(search.Objective) ? FormattableString.Invariant($"best {search.Objective:G8}") : "no answer yet",
            double.IsFinite(search.Bound) ? FormattableString.Invariant($"bound {search.Bound:G8}") : null,
            double.IsFinite(gap) ? FormattableString.Invariant($"gap {gap:G3}%") : null,
        ];
        return string.Join(", ", parts.OfType<string>());
    }

    private void Show()
    {
        lock (terminal)
        {
            if (hasEnded)
                return;
            string done = search is { } known ? Describe(known) : FormattableString.Invariant($"{Count:N0} {unit}");
            string line = FormattableString.Invariant($"{done}, {Stopwatch.GetElapsedTime(start).TotalSeconds:F0} s");
            terminal.Write($"\r{line.PadRight(shownLength)}");
            shownLength = Math.Max(shownLength, line.Length);
        }
    }
}
