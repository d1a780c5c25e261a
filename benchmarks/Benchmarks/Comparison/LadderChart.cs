using System.Globalization;
using System.Text;

namespace SimplexGen.Benchmarks;

/// <summary>Draws time against variables, both on logarithmic scales, with a panel for each family, as SVG.</summary>
internal static class LadderChart
{
    const int Left = 56, Top = 52, PanelWidth = 220, Gap = 24, DecadeHeight = 40, FirstDecade = 2, Decades = 6, Bottom = Top + Decades * DecadeHeight;
    const string Ours = "#0969da", Theirs = "#8c959f";

    static readonly string[] DecadeNames = ["100 ns", "1 µs", "10 µs", "100 µs", "1 ms", "10 ms", "100 ms"];

    public static string Draw(IReadOnlyList<(Mode Mode, Rung Rung, ContestResult Result)> steps)
    {
        var body = new StringBuilder();
        void Add(FormattableString element) => body.AppendLine(element.ToString(CultureInfo.InvariantCulture));

        var families = steps.GroupBy(step => step.Rung.Family).ToArray();
        int width = Left + families.Length * (PanelWidth + Gap);
        Add($"""<text x="{Left}" y="18"><tspan fill="{Ours}">● SimplexGen</tspan> <tspan fill="{Theirs}">● fastest peer</tspan> <tspan dx="12">solid: Solve, dashed: Resolve</tspan></text>""");
        for (int decade = 0; decade <= Decades; decade++)
        {
            int y = Bottom - decade * DecadeHeight;
            Add($"""<path d="M{Left} {y}H{width - Gap}" stroke="#e4e8ec"/><text x="{Left - 8}" y="{y + 4}" text-anchor="end" fill="#59636e">{DecadeNames[decade]}</text>""");
        }

        foreach ((int panel, var family) in families.Index())
        {
            int left = Left + panel * (PanelWidth + Gap), least = family.Min(step => VariablesOf(step.Result)), most = family.Max(step => VariablesOf(step.Result));
            double X(ContestResult result) => left + 10 + (PanelWidth - 20) * Math.Log((double)VariablesOf(result) / least) / Math.Log((double)most / least);
            Add($"""<text x="{left}" y="{Top - 10}" font-weight="600">{family.Key}</text>""");
            Add($"""<text x="{left}" y="{Bottom + 18}" fill="#59636e">{least:N0}</text><text x="{left + PanelWidth}" y="{Bottom + 18}" text-anchor="end" fill="#59636e">{most:N0} variables</text>""");
            foreach (var line in family.GroupBy(step => step.Mode, step => step.Result))
            {
                body.AppendLine(Line(line.Select(result => (X(result), result.FastestPeerNanoseconds)), Theirs, line.Key));
                body.AppendLine(Line(line.Select(result => (X(result), result.Jit.Nanoseconds)), Ours, line.Key));
            }
        }

        return string.Create(CultureInfo.InvariantCulture, $"""
            <svg xmlns="http://www.w3.org/2000/svg" width="{width}" height="{Bottom + 30}" font-family="system-ui, sans-serif" font-size="12" fill="#1f2328">
            <title>Time a solve as models grow, beside the fastest peer</title>
            <rect width="100%" height="100%" fill="#fff"/>
            {body}</svg>

            """);
    }

    static int VariablesOf(ContestResult result) => result.Workload.Program.Columns.Count;

    static string Line(IEnumerable<(double X, double Nanoseconds)> times, string colour, Mode mode)
    {
        (int X, int Y)[] points = [.. times.Select(time => ((int)time.X, (int)(Bottom - (Math.Log10(time.Nanoseconds) - FirstDecade) * DecadeHeight)))];
        string path = string.Join(' ', points.Select(point => $"{point.X},{point.Y}")), dashes = mode == Mode.Drift ? " stroke-dasharray=\"4 3\"" : "";
        string dots = string.Concat(points.Select(point => $"""<circle cx="{point.X}" cy="{point.Y}" r="2.5" fill="{colour}"/>"""));
        return $"""<polyline points="{path}" fill="none" stroke="{colour}" stroke-width="1.5"{dashes}/>{dots}""";
    }
}
