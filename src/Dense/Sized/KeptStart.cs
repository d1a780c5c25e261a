using System.Runtime.CompilerServices;

namespace SimplexGen.CompilerServices;

/// <summary>The cells past the tableau: what the start was chosen for and its opening, then the start's tableau and its variables.</summary>
internal readonly ref struct KeptStart(Workspace<AnyShape> work)
{
    /// <summary>No pattern is this, since each is odd.</summary>
    public const long NoEqualities = 0;

    public const int MostOpeningRows = 4 * sizeof(double);

    private const int Notes = DenseLayout.Alignment;

    private readonly Workspace<AnyShape> work = work;

    /// <summary>Whether there are cells for more than these notes.</summary>
    public ref bool HasRoom => ref Unsafe.As<double, bool>(ref work.Cells.At(First));

    public ref long Pattern => ref Unsafe.As<double, long>(ref work.Cells.At(First + 1));

    public ref long PairCount => ref Unsafe.As<double, long>(ref work.Cells.At(First + 2));

    public ref long OpeningCount => ref Unsafe.As<double, long>(ref work.Cells.At(First + 3));

    /// <summary>Rows that share no variable, for <see cref="Opening{TSolver, TLanes}"/>.</summary>
    public Span<byte> OpeningRows => Unsafe.As<double, byte>(ref work.Cells.At(First + 4)).Take((nint)OpeningCount);

    public int Tableau => First + Notes;

    public Span<long> Variables => Unsafe.As<double, long>(ref work.Cells.At(Tableau + (work.Rows * work.Width))).Take(work.Length);

    private int First
    {
        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        get => (int)((nint)Header.Count + ((nint)Slot.Count * work.Length) + (2 * (work.Length - work.Width) * work.Width));
    }

    public static int CellsFor(DenseLayout layout, bool hasRoom) => Notes + (hasRoom ? (layout.Rows * layout.Width) + layout.Length : 0);
}
