using System.Globalization;

namespace SimplexGen.Workloads;

/// <summary>What a round of a generated solver showed. Time, bytes and pivots are means a solve; the rest are totals over the draws.</summary>
public sealed record Measurement(double Nanoseconds, double Bytes, double Pivots, int Fallbacks, int Optimal, double ObjectiveSum)
{
    /// <summary>Reads what <see cref="ToFields"/> wrote.</summary>
    public static Measurement FromFields(ReadOnlySpan<string> fields)
    {
        CultureInfo culture = CultureInfo.InvariantCulture;
        return new Measurement(
            double.Parse(fields[0], culture), double.Parse(fields[1], culture), double.Parse(fields[2], culture),
            int.Parse(fields[3], culture), int.Parse(fields[4], culture), double.Parse(fields[5], culture));
    }

    /// <summary>The members in order, separated by tabs.</summary>
    public string ToFields() =>
        string.Create(CultureInfo.InvariantCulture, $"{Nanoseconds}\t{Bytes}\t{Pivots}\t{Fallbacks}\t{Optimal}\t{ObjectiveSum}");

    /// <summary>Keeps the best time of the rounds, since noise only adds time, and the worst of their faults.</summary>
    public static Measurement Combine(IReadOnlyList<Measurement> rounds) => rounds[^1] with
    {
        Nanoseconds = rounds.Min(round => round.Nanoseconds),
        Bytes = rounds.Max(round => round.Bytes),
        Fallbacks = rounds.Max(round => round.Fallbacks),
    };
}
