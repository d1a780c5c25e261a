namespace SimplexGen.CompilerServices;

/// <summary>A basis of a tiny problem, in bits by column and by row.</summary>
internal readonly record struct BasisBits(byte BasicColumns, byte BindingRows);

/// <summary>What a table keeps of a basis beside its vectors.</summary>
internal unsafe struct BasisNotes
{
    public const int Cells = 4;

    /// <summary>Whatever is too small for its products to be trusted counts as a tie.</summary>
    public const double LeastMargin = 1 / Tolerances.WidestDatum;

    public BasisBits Bits;

    /// <summary>For each row, the cell of the limit that it rests at, or one that holds zero.</summary>
    public fixed byte LimitPlaces[LearnedTable.MostRows];

    /// <summary>Of the matrix.</summary>
    public double LargestEntry;

    /// <summary>The largest entry of the inverse, times the strictness that is asked of an answer.</summary>
    public double Margin;

    /// <summary>The part of the values' margin that comes of the columns which rest at a bound.</summary>
    public double RestingMargin;
}
