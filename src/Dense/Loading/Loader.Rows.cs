using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;

namespace SimplexGen.CompilerServices;

// What members call. A row is the terms since the row before, up to an end, plus a constant.
public sealed partial class Loader
{
    private int rowCount;

    /// <summary>So far in this load.</summary>
    internal int RowCount => rowCount;

    internal bool KeepsTerms { get; private set; }

    /// <summary>Comes after the variables are opened and the inputs noted. If true, the rows and their terms are those of the load before, and only their limits are to be loaded.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public bool TryKeepTerms() => KeepsTerms = Shapes.Close() & Coefficients.Close() && difference == 0;

    /// <summary>The same place, in a model that finds its columns as it loads its terms, and so loads them all.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void EndInputs() => (_, _, KeepsTerms) = (Shapes.Close(), Coefficients.Close(), false);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public RowLimits BeginLimits() => refillsLimits ? tableau!.RefillLimits(rowCount)
        : new(ref MemoryMarshal.GetArrayDataReference(Problem.RowItems).At(rowCount).Lower, 1, Unsafe.SizeOf<LoadedRow>() / sizeof(double), Problem.RowCount - rowCount);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void EndLimits(RowLimits loaded) => rowCount = Problem.RowCount - loaded.Left;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public TermList BeginConstraint() => terms;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void EndConstraint(TermList loaded)
    {
        terms.Length = loaded.Length;
        if (terms.Items != loaded.Items)
            terms.Items = loaded.Items;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public TermList BeginObjective(int rank) => new(objectives[rank].Items);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void Goal(int rank, TermList loaded, double constant)
    {
        ref LoadedObjective objective = ref objectives[rank];
        (objective.Count, objective.Constant) = (loaded.Length, constant);
        if (objective.Items != loaded.Items)
            objective.Items = loaded.Items;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void AtMost(int end, double constant, int site, int reversal = 0) => Add(end, double.NegativeInfinity, 0 - constant, site, reversal);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void AtLeast(int end, double constant, int site, int reversal = 0) => Add(end, 0 - constant, double.PositiveInfinity, site, reversal);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void Equal(int end, double constant, int site, int reversal = 0) => Add(end, 0 - constant, 0 - constant, site, reversal);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void Between(int end, double constant, double lower, double upper, int site, int reversal = 0) =>
        Add(end, RowLimits.Shifted(lower, constant, double.NegativeInfinity), RowLimits.Shifted(upper, constant, double.PositiveInfinity), site, reversal);

    /// <summary>States stored rows. False if there are none, and so nothing to name.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public bool Require(ref TermList loaded, StoredRows rows, int site)
    {
        int before = rowCount;
        loaded = Require(loaded, rows, site);
        return rowCount > before;
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private TermList Require(TermList loaded, StoredRows rows, int site)
    {
        List<RowForm<double>> forms = Sums.List(rows);
        for (int ordinal = 0; ordinal < forms.Count; ordinal++)
        {
            RowForm<double> row = forms[ordinal];
            double constant = loaded.Add(1, row.Sum, Sums);
            Between(loaded.Count, constant, row.Lower, row.Upper, site, row.Reversal);
            Problem.RowItems[rowCount - 1].Ordinal = forms.Count == 1 ? LoadedRow.Alone : ordinal;
        }

        return loaded;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private void Add(int end, double lower, double upper, int site, int reversal)
    {
        RowLimits.RequireValid(lower, upper);
        ref LoadedRow row = ref Room.Next(ref Problem.RowItems, rowCount++);
        difference |= row.End ^ end;
        row = new LoadedRow { Lower = lower, Upper = upper, End = end, Site = site, Ordinal = LoadedRow.Alone, Reversal = reversal };
    }
}
