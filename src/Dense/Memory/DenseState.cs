using System.ComponentModel;
using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;

namespace SimplexGen.CompilerServices;

/// <summary>What the next <c>Resolve</c> can start from.</summary>
internal enum WarmStart : byte
{
    None,
    Basis,
    Tableau,

    /// <summary>A basis that only the fallback could prove.</summary>
    RepairedBasis,

    /// <summary>The same with its tableau.</summary>
    RepairedTableau,

    /// <summary>A basis of the table that a tiny model has.</summary>
    Table,

    /// <summary>A basis with no tableau of its own, beside the tableau of the presolved form.</summary>
    Presolved,
}

/// <summary>What a model remembers beside its cells. All states are equal, so that solving doesn't change a record's equality.</summary>
[EditorBrowsable(EditorBrowsableState.Never)]
public struct DenseState : IEquatable<DenseState>
{
    private static readonly object ResizedMark = new();

    private byte offset;

    /// <summary>What <see cref="NeedsScaling"/> last found, and for the matrix of which sum.</summary>
    private (bool? IsWide, double Fingerprint) spread;

    /// <summary>Whether the cells hold the model's constants.</summary>
    public bool IsPrepared { readonly get; internal set; }

    /// <summary>Whether a product with one of those constants may vanish, so that the check itself must be checked.</summary>
    internal bool HasTinyConstant { readonly get; private set; }

    /// <summary>Whether the constants alone rule out the usual path, being tiny or in mixed units.</summary>
    internal bool HasUnusualConstants { readonly get; set; }

    /// <summary>Whether the fallback has run since the last fresh search.</summary>
    internal bool HasNeededRepair { readonly get; set; }

    internal WarmStart WarmStart { readonly get; set; }

    /// <summary>Whether the data of the last search passed its screening.</summary>
    internal bool WasClean { readonly get; set; }

    /// <summary>Whether the last data that failed its screening had a limit of infinity on the wrong side.</summary>
    internal bool HadEndlessLimit { readonly get; set; }

    /// <summary>Whether the last solve was infeasible by such a limit. If that is a piece of an Abs, a Max or a Min, the data is invalid instead.</summary>
    public readonly bool HasEndlessLimit => Status == SolveStatus.Infeasible && HadEndlessLimit && !WasClean;

    /// <summary>Whether the cells hold the kernel of the last basis.</summary>
    internal bool HasKernel { readonly get; set; }

    /// <summary>Whether the matrix has changed since the kernel was inverted.</summary>
    internal bool HasNewMatrix { readonly get; set; }

    /// <summary>Whether the kernel's transpose, and all else that a constant matrix makes worth keeping, is up to date.</summary>
    internal bool HasTransposes { readonly get; set; }

    /// <summary>Whether the kernel has the matrix column by column.</summary>
    internal bool HasColumns { readonly get; set; }

    /// <summary>How many more of the recent warm solves have kept their basis than have left it.</summary>
    internal sbyte Calm { readonly get; set; }

    /// <summary>With sizes from data, whether the cells hold bounds of the columns that last as long as the structure does.</summary>
    internal bool KeepsColumnBounds { readonly get; set; }

    internal byte TableBasis { readonly get; set; }

    internal SolveStatus Status { readonly get; set; }

    /// <summary>Pivots since the tableau was last built from the matrix, each of which adds rounding error.</summary>
    internal int TableauAge { readonly get; set; }

    /// <summary>A running mean of the pivots of fresh solves, which is what a warm start has to beat.</summary>
    internal float UsualPivots { readonly get; set; }

    /// <summary>The sum of the matrix that the tableau was built from.</summary>
    internal double Fingerprint { readonly get; set; }

    /// <summary>What was wrong with the data, when the status says so, or the <see cref="Answer"/> once it has been asked for; or the mark of a solve with other sizes.</summary>
    internal object? Detail { readonly get; set; }

    internal readonly bool WasResized => Detail == ResizedMark;

    public static bool operator ==(DenseState left, DenseState right) => left.Equals(right);

    public static bool operator !=(DenseState left, DenseState right) => !left.Equals(right);

    /// <summary>
    /// The header of cells that lie in the instance, on a cache line. The collector moves objects, so they are slid back into
    /// line when it has.
    /// </summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public ref double Align(Span<double> storage, int lead)
    {
        ref double first = ref MemoryMarshal.GetReference(storage);
        int offset = Cells.ToNextLine(ref first);
        if (offset != this.offset)
            Slide(storage, offset);
        return ref Unsafe.Add(ref first, offset + lead);
    }

    /// <summary>The header where it is, with no sliding, so that many may read at once.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public readonly ref double Find(Span<double> storage, int lead) => ref storage[offset + lead];

    /// <summary>The same for cells that have an array to themselves.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    internal readonly ref double Find(double[] storage) => ref MemoryMarshal.GetArrayDataReference(storage).At(offset);

    /// <summary>Writes what no data can change into new cells. Others default to a cost of 0, variables from 0 up, and rows with no limits.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization | MethodImplOptions.NoInlining)]
    public void Prepare(int contract, ref double cells, int rows, int columns, int boundRows, ReadOnlySpan<int> places, ReadOnlySpan<double> constants)
    {
        ContractAttribute.Require(contract);
        var layout = new DenseLayout(rows, columns, boundRows);
        AnyShape.Write(ref cells, layout);
        (int width, int length, int matrix, int end) = (layout.Width, layout.Length, layout.Matrix, layout.Size);
        ref double lower = ref cells.At(layout.Of(Slot.Lower)), upper = ref lower.At(length);
        ref long variables = ref Unsafe.As<double, long>(ref cells.At(layout.Of(Slot.Variables)));
        for (int variable = 0; variable < length; variable++)
        {
            lower.At(variable) = variable < width ? 0 : double.NegativeInfinity;
            upper.At(variable) = variable < columns || variable >= width ? double.PositiveInfinity : 0;
            variables.At(variable) = variable;
        }

        for (int index = 0; index < places.Length; index++)
        {
            double size = Math.Abs(cells.At(places[index]) = constants[index]);
            bool isEntry = places[index] >= matrix && places[index] < end;
            HasTinyConstant |= size is > 0 and < 1 / Tolerances.WidestDatum;
            HasUnusualConstants |= HasTinyConstant || (isEntry && size is < 1 / Tolerances.WidestEntry or > Tolerances.WidestEntry);
        }

        (IsPrepared, WarmStart, HasKernel) = (true, WarmStart.None, false);
    }

    /// <summary>Lists, from the cell <paramref name="first"/> on, the only entries of a prepared matrix that may be other than zero.</summary>
    public static void ListTerms(ref double cells, int first, ReadOnlySpan<int> entries) => new ListedTerms(new(ref cells)).List(first, entries);

    /// <summary>Takes over a solve made in another instance's cells: all that Analysis reads, and the basis, but not the tableau.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void Adopt<TSolver>(ref double cells, in DenseState solved, ref double source, int lead, int answerSize)
        where TSolver : struct, IDenseSolver<TSolver>
    {
        Workspace<TSolver> own = new(ref cells), other = new(ref source);
        DataArrays.Copy(ref cells.At(-lead), lead + answerSize, ref source.At(-lead));
        if (TSolver.MatrixIsData)
            DataArrays.Copy(ref own.Problem.Matrix, (int)(own.Rows * own.Width), ref other.Problem.Matrix);

        (Status, Detail, UsualPivots, HasKernel) = (solved.Status, solved.Detail, solved.UsualPivots, false);
        WarmStart = WithoutTableau(solved.WarmStart);
    }

    /// <summary>Whether the matrix is in such mixed units that the fallback should scale it first.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    internal bool NeedsScaling(Workspace<AnyShape> work, double fingerprint)
    {
        if (spread.IsWide is null || spread.Fingerprint != fingerprint)
            spread = (Scaling.IsCalledFor(work), fingerprint);
        return spread.IsWide.GetValueOrDefault();
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    internal void NoteFreshSolve(int pivots) => UsualPivots = UsualPivots == 0 ? pivots : (0.75f * UsualPivots) + (0.25f * pivots);

    /// <summary>For a matrix that counts as constant, and has been loaded anew.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    internal void NoteNewMatrix()
    {
        WarmStart kept = WarmStart == WarmStart.Table ? WarmStart.None : WithoutTableau(WarmStart);
        (HasNewMatrix, HasColumns, HasKernel, spread, WarmStart) = (true, false, HasKernel && !HasUnusualConstants, default, kept);
    }

    /// <summary>Records that the data could not be loaded.</summary>
    [MethodImpl(MethodImplOptions.NoInlining)]
    public BriefResult Reject(string problem)
    {
        Status = SolveStatus.InvalidData;
        Detail = problem;
        return new BriefResult(Status);
    }

    /// <summary>Records a solve that was made elsewhere, since the data had other sizes than were compiled.</summary>
    public void Resized(SolveStatus status) => (Status, Detail, WarmStart, HasKernel) = (status, ResizedMark, WarmStart.None, false);

    public readonly bool Equals(DenseState other) => true;

    public readonly override bool Equals(object? obj) => obj is DenseState;

    public readonly override int GetHashCode() => 0;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static WarmStart WithoutTableau(WarmStart start) => start switch
    {
        WarmStart.Tableau or WarmStart.Presolved => WarmStart.Basis,
        WarmStart.RepairedTableau => WarmStart.RepairedBasis,
        _ => start,
    };

    [MethodImpl(MethodImplOptions.NoInlining)]
    private void Slide(Span<double> storage, int offset)
    {
        storage.Slice(this.offset, storage.Length - DenseLayout.Alignment).CopyTo(storage[offset..]);
        this.offset = (byte)offset;
    }
}
