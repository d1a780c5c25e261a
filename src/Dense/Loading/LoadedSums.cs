using System.ComponentModel;
using System.Numerics;
using System.Runtime.CompilerServices;

namespace SimplexGen.CompilerServices;

/// <summary>The sums and rows that a member keeps for later, and its hidden variables with their pieces.</summary>
[EditorBrowsable(EditorBrowsableState.Never)]
public sealed class LoadedSums
{
    private readonly Loader loader;
    private Tape<Approximate>? tape;
    private RowStore<double>? stored;
    private List<(int Column, Approximate Coefficient)>? expanded;
    private TermList pieceTerms = new([]);
    private (int End, int Column, double Constant)[] pieces = [];
    private int pieceCount;

    internal LoadedSums(Loader loader) => this.loader = loader;

    /// <summary>The constant of the sum that was last expanded.</summary>
    internal double LastConstant { get; private set; }

    private Tape<Approximate> Tape => tape ??= new(one: new(1));

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void Add(ref StoredSum sum, double coefficient, StoredSum operand) => sum = Tape.Add(sum, new(coefficient), operand);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void Add(ref StoredSum sum, double constant) => Add(ref sum, constant, StoredSum.One);

    /// <summary>Keeps a row. A limit that was not written is infinite.</summary>
    public void Store(ref StoredRows rows, StoredSum sum, double lower, double upper, int reversal = 0) => rows = (stored ??= new()).Add(rows, new RowForm<double>(sum, lower, upper, reversal));

    public void Store(ref StoredRows rows, StoredRows more) => rows = (stored ??= new()).Add(rows, more);

    /// <summary>States that a hidden variable is on its side of one piece.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void Piece(StoredSum extremum, StoredSum piece)
    {
        pieceTerms.Add(1, extremum);
        double constant = pieceTerms.Add(-1, piece, this);
        Room.Next(ref pieces, pieceCount++) = (pieceTerms.Count, ~extremum.Id, constant);
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    internal void Clear()
    {
        tape?.Clear();
        stored?.Clear();
        (pieceTerms.Length, pieceCount) = (0, 0);
    }

    internal List<RowForm<double>> List(StoredRows rows) => (stored ??= new()).List(rows);

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    internal TermList Expand(TermList terms, double coefficient, StoredSum sum)
    {
        (expanded ??= []).Clear();
        double constant = Tape.Expand(sum, expanded).Value;
        for (int index = expanded.Count - 1; index >= 0; index--)
            terms.Add(coefficient * expanded[index].Coefficient.Value, StoredSum.OfColumn(expanded[index].Column));
        LastConstant = coefficient * constant;
        return terms;
    }

    /// <summary>The pieces come after all the constraints.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    internal TermList StatePieces(TermList terms)
    {
        for (int piece = 0, term = 0; piece < pieceCount; piece++)
        {
            (int end, int column, double constant) = pieces[piece];
            for (; term < end; term++)
                terms.Add(pieceTerms.Items[term].Coefficient, StoredSum.OfColumn((int)pieceTerms.Items[term].Column));
            if (loader.Hidden.PlanOf(column)!.IsMaximum)
                loader.AtLeast(terms.Count, constant, LoadedRow.OfPiece);
            else
                loader.AtMost(terms.Count, constant, LoadedRow.OfPiece);
        }

        return terms;
    }

    /// <summary>A double in whose sums terms cancel when they differ only in their last bits.</summary>
    private readonly record struct Approximate(double Value) : IAdditionOperators<Approximate, Approximate, Approximate>, IMultiplyOperators<Approximate, Approximate, Approximate>
    {
        public static Approximate operator +(Approximate left, Approximate right) => new(Limits.Sum(left.Value, right.Value));

        public static Approximate operator *(Approximate left, Approximate right) => new(left.Value * right.Value);
    }
}
