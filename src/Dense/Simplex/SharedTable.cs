using System.ComponentModel;
using System.Runtime.CompilerServices;

namespace SimplexGen.CompilerServices;

/// <summary>Reads a generated table of bases in a Debug build, where each step of the generated reader would be a call. It does the same arithmetic, in the same order.</summary>
/// <param name="scores">For each score, its constant and then its weight on each datum, across all the bases.</param>
/// <param name="answers">For each basis, the same for its values and then its duals.</param>
/// <param name="bounds">The cells of the bounds that are data.</param>
/// <param name="costs">Likewise of the costs.</param>
/// <param name="boundScores">How many scores depend on the bounds. They come first.</param>
/// <param name="costScores">How many depend on the costs.</param>
[EditorBrowsable(EditorBrowsableState.Never)]
public sealed class SharedTable(double[] scores, double[] answers, int[] bounds, int[] costs, int boundScores, int costScores)
{
    /// <inheritdoc cref="IBasisTable.ChooseBasis"/>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public nint ChooseBasis<TLanes>(ref double cells, int bases)
        where TLanes : unmanaged, ILanes<TLanes>
    {
        TLanes best = TLanes.Of(double.MinValue), tags = Ranking<TLanes>.FirstTags;
        for (int basis = 0, stride = DenseLayout.Aligned(bases); basis < bases; basis += TLanes.Count)
        {
            int place = basis;
            TLanes least = default;
            for (int kind = 0; kind < boundScores + costScores; kind++)
            {
                TLanes score = Combine<TLanes>(ref cells, kind < boundScores ? bounds : costs, scores, ref place, stride);
                least = kind == 0 ? score : TLanes.Min(least, score);
            }

            TableSteps<TLanes>.Rank(least, ref best, ref tags);
        }

        return TableSteps<TLanes>.Winner(best);
    }

    /// <inheritdoc cref="IBasisTable.ReadAnswer"/>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public bool ReadAnswer<TLanes>(ref double cells, nint basis)
        where TLanes : unmanaged, ILanes<TLanes>
    {
        var work = new Workspace<AnyShape>(ref cells);
        TLanes holds = TLanes.OfBits(-1);
        for (int index = 0, length = (int)work.Length; index < work.Width + work.Rows; index += TLanes.Count)
        {
            int place = ((int)basis * (2 + bounds.Length + costs.Length) * length) + index;
            TLanes values = Combine<TLanes>(ref cells, bounds, answers, ref place, length), duals = Combine<TLanes>(ref cells, costs, answers, ref place, length);
            holds &= TableSteps<TLanes>.Put(work, index, values, duals);
        }

        return Masks.All(holds);
    }

    /// <summary>A constant plus each datum times its weight, from the next lines of a table.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static TLanes Combine<TLanes>(ref double cells, int[] data, double[] table, ref int place, int stride)
        where TLanes : unmanaged, ILanes<TLanes>
    {
        TLanes sum = TLanes.Load(ref table[place], 0);
        foreach (int datum in data)
            TLanes.AddProduct(ref sum, TLanes.Of(cells.At(datum)), ref table[place += stride], 0);
        place += stride;
        return sum;
    }
}
