using System.Globalization;

namespace SimplexGen.Benchmarks;

/// <summary>Prints a comparison as Markdown.</summary>
internal static class Report
{
    public static void PrintMachine(IReadOnlyList<PeerKind> peers, IReadOnlyList<AotProcess> aotBuilds)
    {
        Console.WriteLine($"- CPU: {Machine.Processor}");
        Console.WriteLine($"- Runtime: {Machine.Runtime}");
        Console.WriteLine($"- JIT: {Vectors.Description}");
        foreach (AotProcess build in aotBuilds)
            Console.WriteLine($"- {build.Name}: {build.VectorDescription}");
        if (peers.Count > 0)
            Console.WriteLine($"- Peers: {string.Join(", ", peers.Select(peer => $"{peer.Name} {peer.Version}"))}");
        Console.WriteLine();
    }

    public static void PrintMode(Mode mode, IReadOnlyList<ContestResult> results)
    {
        bool hasPeers = results[0].Peers.Count > 0;
        PrintParagraph(mode == Mode.Fresh ? "## Fresh draws, `Solve`" : "## Drifting data, `Resolve`");
        PrintParagraph($"Times are ns a solve, in the best of up to {Runner.Rounds} rounds. Pivots and bytes allocated are means a solve."
            + (hasPeers ? " The speed-up is over the fastest peer. Each draw was confirmed by a peer, and contradicted by none." : ""));
        PrintJit(results, hasPeers);

        foreach (int build in Enumerable.Range(0, results[0].AotBuilds.Count))
        {
            PrintParagraph($"### {results[0].AotBuilds[build].Name}");
            PrintAot(results, hasPeers, result => result.AotBuilds[build].Measurement);
        }

        if (hasPeers)
        {
            PrintParagraph("### The peers' fastest settings");
            PrintSettings(results);
        }
    }

    static void PrintJit(IReadOnlyList<ContestResult> results, bool hasPeers)
    {
        List<Column> columns = [Time("SimplexGen", result => result.Jit.Nanoseconds)];
        columns.AddRange(results[0].Peers.Select((peer, index) => Time(peer.Name, result => result.Peers[index].Nanoseconds)));
        if (hasPeers)
            columns.Add(SpeedUp(result => result.Jit));
        columns.Add(new("Optimal", "P0", result => (double)result.Jit.Optimal / result.Workload.DrawCount));
        PrintTable(results, [.. columns, .. Counters(result => result.Jit)]);
    }

    static void PrintAot(IReadOnlyList<ContestResult> results, bool hasPeers, Func<ContestResult, Measurement> aot)
    {
        List<Column> columns =
        [
            Time("SimplexGen", result => aot(result).Nanoseconds),
            new("Time ÷ JIT's", "N2", result => aot(result).Nanoseconds / result.Jit.Nanoseconds, HasMean: true),
        ];
        if (hasPeers)
            columns.Add(SpeedUp(aot));
        PrintTable(results, [.. columns, .. Counters(aot)]);
    }

    static void PrintSettings(IReadOnlyList<ContestResult> results)
    {
        var table = new MarkdownTable(["Workload", .. results[0].Peers.Select(peer => peer.Name)]) { IsNumeric = false };
        foreach (ContestResult result in results)
            table.Add([result.Workload.Name, .. result.Peers.Select(peer => Describe(peer.Settings))]);
        table.Print();
    }

    static void PrintTable(IReadOnlyList<ContestResult> results, Column[] columns)
    {
        var table = new MarkdownTable(["Workload", .. columns.Select(column => column.Heading)]);
        foreach (ContestResult result in results)
            table.Add([result.Workload.Name, .. columns.Select(column => column.Text(column.Value(result)))]);
        table.Add(["**Geometric mean**", .. columns.Select(Mean)]);
        table.Print();

        string Mean(Column column) => column.HasMean ? $"**{column.Text(GeometricMean(results.Select(column.Value)))}**" : "";
    }

    static Column Time(string heading, Func<ContestResult, double> nanoseconds) => new(heading, "N0", nanoseconds, HasMean: true);

    static Column SpeedUp(Func<ContestResult, Measurement> ours) =>
        new("Speed-up", "N1", result => result.FastestPeerNanoseconds / ours(result).Nanoseconds, HasMean: true);

    // Bytes are shown to significant digits, so that a rare allocation is not rounded to 0.
    static Column[] Counters(Func<ContestResult, Measurement> ours) =>
    [
        new("Pivots", "N2", result => ours(result).Pivots),
        new("Fallbacks", "N0", result => ours(result).Fallbacks),
        new("Bytes", "G6", result => ours(result).Bytes),
    ];

    static string Describe(PeerSettings settings)
    {
        (PeerSettings Switch, string Words)[] extras =
        [
            (PeerSettings.KeepBasis, "basis kept"), (PeerSettings.Presolve, "presolve"), (PeerSettings.Scaling, "scaled"),
            (PeerSettings.PlainPricing, "Dantzig"), (PeerSettings.LongStep, "long step"),
        ];
        string method = settings.HasFlag(PeerSettings.Dual) ? "dual" : "primal";
        return string.Join(", ", extras.Where(extra => settings.HasFlag(extra.Switch)).Select(extra => extra.Words).Prepend(method));
    }

    static double GeometricMean(IEnumerable<double> values) => Math.Exp(values.Average(Math.Log));

    static void PrintParagraph(string text) => Console.WriteLine(text + Environment.NewLine);

    sealed record Column(string Heading, string Format, Func<ContestResult, double> Value, bool HasMean = false)
    {
        public string Text(double value) => value.ToString(Format, CultureInfo.InvariantCulture);
    }
}
