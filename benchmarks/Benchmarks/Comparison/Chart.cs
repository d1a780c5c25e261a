using System.Globalization;
using System.Text;

namespace SimplexGen.Benchmarks;

/// <summary>Draws each workload's time beside its fastest peer's, on a logarithmic scale, as SVG.</summary>
internal static class Chart
{
    const int Left = 96, DecadeWidth = 100, FirstDecade = 1, Decades = 6, RowHeight = 22, Width = Left + Decades * DecadeWidth + 30;

    static readonly string[] DecadeNames = ["10 ns", "100 ns", "1 µs", "10 µs", "100 µs", "1 ms", "10 ms"];

    public static string Draw(IEnumerable<(Mode Mode, IReadOnlyList<ContestResult> Results)> panels)
    {
        var body = new StringBuilder();
        void Add(FormattableString element) => body.AppendLine(element.ToString(CultureInfo.InvariantCulture));

        int y = 8;
        foreach ((Mode mode, IReadOnlyList<ContestResult> results) in panels)
        {
            Add($"""<text x="8" y="{y += 18}" font-weight="600">{(mode == Mode.Fresh ? "Fresh draws, Solve" : "Drifting data, Resolve")}</text>""");
            Add($"""<text x="{Width - 30}" y="{y}" text-anchor="end"><tspan fill="#0969da">● SimplexGen</tspan> <tspan fill="#8c959f">● fastest peer</tspan></text>""");
            int bottom = y + 12 + results.Count * RowHeight;
            for (int decade = 0; decade <= Decades; decade++)
            {
                Add($"""<path d="M{Left + decade * DecadeWidth} {y + 10}V{bottom}" stroke="#e4e8ec"/>""");
                Add($"""<text x="{Left + decade * DecadeWidth}" y="{bottom + 14}" text-anchor="middle" fill="#59636e">{DecadeNames[decade]}</text>""");
            }

            foreach (ContestResult result in results)
            {
                (double ours, double theirs) = (Position(result.Jit.Nanoseconds), Position(result.FastestPeerNanoseconds));
                Add($"""<text x="8" y="{(y += RowHeight) + 4}">{result.Workload.Name}</text><path d="M{ours:F0} {y}H{theirs:F0}" stroke="#c3cad1" stroke-width="2"/>""");
                Add($"""<circle cx="{ours:F0}" cy="{y}" r="5" fill="#0969da"/><circle cx="{theirs:F0}" cy="{y}" r="5" fill="#8c959f"/>""");
                Add($"""<text x="{theirs + 10:F0}" y="{y + 4}">{result.FastestPeerNanoseconds / result.Jit.Nanoseconds:F0}×</text>""");
            }

            y = bottom + 26;
        }

        return string.Create(CultureInfo.InvariantCulture, $"""
            <svg xmlns="http://www.w3.org/2000/svg" width="{Width}" height="{y}" font-family="system-ui, sans-serif" font-size="12" fill="#1f2328">
            <title>Time a solve, beside the fastest peer</title>
            <rect width="100%" height="100%" fill="#fff"/>
            {body}</svg>

            """);
    }

    static double Position(double nanoseconds) => Left + (Math.Log10(nanoseconds) - FirstDecade) * DecadeWidth;
}
