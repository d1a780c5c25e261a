using System.Runtime.CompilerServices;
using SimplexGen.CompilerServices;

namespace SimplexGen.Integer;

/// <summary>What a unit's move of each column, down and up, has added to the objective so far.</summary>
internal sealed class PseudoCosts
{
    private Mean[] means = [];
    private Mean ofAll;

    /// <summary>The least that a side counts for in a score, so that the other side can still tell two columns apart.</summary>
    public double LeastGain => ofAll.Total > 0 ? 1e-4 * ofAll.Total / ofAll.Count : 1e-6;

    public void Begin(int columns)
    {
        Room.Cleared(ref means, 2 * columns);
        ofAll = default;
    }

    public int Trials(int column) => Math.Min(means[2 * column].Count, means[(2 * column) + 1].Count);

    /// <summary>One that has not been tried is taken to be like the others.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public double Of(int column, bool isUp) =>
        means[(2 * column) + (isUp ? 1 : 0)] is { Count: > 0 } own ? own.Total / own.Count : ofAll.Count > 0 ? ofAll.Total / ofAll.Count : 1;

    public void Learn(int column, bool isUp, double distance, double gain)
    {
        if (distance < Tolerances.Integrality || !double.IsFinite(gain))
            return;

        double rate = Math.Max(gain, 0) / distance;
        ref Mean own = ref means[(2 * column) + (isUp ? 1 : 0)];
        (own, ofAll) = (new(own.Total + rate, own.Count + 1), new(ofAll.Total + rate, ofAll.Count + 1));
    }

    private readonly record struct Mean(double Total, int Count);
}
