namespace SimplexGen.CompilerServices;

/// <summary>The vectors among the cells, in their order. Each is as long as the tableau is wide and high together.</summary>
internal enum Slot
{
    // The problem.
    Costs,
    Lower,
    Upper,

    // The solution.
    Values,
    Duals,

    // The tableau.
    Variables,
    PositionLower,
    PositionUpper,
    PositionValues,
    ReducedCosts,
    CanRise,
    CanFall,
    EdgeWeights,

    // Scratch.
    Column,
    Sums,
    Sizes,
    Count,
}

/// <summary>The vectors of a kernel, in their order.</summary>
internal enum KernelSlot
{
    BasicColumns,
    BindingRows,
    LimitPlaces,
    Positions,
    InUse,
    RestingSums,
    Lower,
    Upper,
    Values,
    Prices,
    Count,
}

/// <summary>The cells before the vectors, which tell code that wasn't compiled for a shape what its sizes are.</summary>
internal enum Header
{
    Rows,
    Columns,
    Width,
    Height,
    Length,
    BoundRows,
    ObjectiveConstant,
    ListedTerms,
    Count = DenseLayout.Alignment,
}

/// <summary>Where everything lies in a solver's one block of doubles, counted from its header. docs/architecture.md draws it.</summary>
internal readonly struct DenseLayout(int rows, int columns, int boundRows)
{
    /// <summary>Doubles in a cache line.</summary>
    public const int Alignment = 8;

    /// <summary>Doubles in 256 bits.</summary>
    public const int NarrowSide = 4;

    /// <summary>The most rows, and the most columns, padding included, that a ranking can tell apart.</summary>
    public const int MostPositions = 4096;

    /// <summary>A bound row keeps its coefficient, lower limit and upper limit.</summary>
    public const int BoundRowCells = 3;

    /// <summary>The most models of a batch that are solved at once.</summary>
    public const int MostBenches = 4;

    /// <summary>The nodes of a search with no more columns gain nothing from vectors of more than 256 bits.</summary>
    public const int MostNarrowNodeColumns = 32;

    /// <summary>A wider inverse keeps the processor busy as it is, and gains nothing from being kept transposed too.</summary>
    public const int MostTransposedWidth = 16;

    /// <summary>Past this many cells of the matrix, a basis seldom holds for long enough to pay for its kernel.</summary>
    private const int MostKernelArea = 2048;

    /// <summary>A listed term costs the check as much as this many cells of the whole matrix do.</summary>
    private const int CellsForEachTerm = 8;

    /// <summary>Below this, whole rows are summed in less time than a list takes to keep up.</summary>
    private const int LeastListedArea = 1000;

    public int Rows { get; } = rows;

    public int Columns { get; } = columns;

    public int BoundRows { get; } = boundRows;

    /// <summary>Models this small are padded for 256 bits only.</summary>
    public bool IsNarrow => Rows <= NarrowSide && Columns <= NarrowSide;

    // With rows a multiple of 512 bytes apart, a column would fall in only a few cache sets.
    public int Width => Pad(Columns) + (Pad(Columns) % 64 == 0 && Rows > 32 ? Alignment : 0);

    public int Height => Pad(Rows);

    public int Length => Width + Height;

    /// <summary>The cells before the header, which hold the bound rows.</summary>
    public int Lead => Aligned(BoundRows * BoundRowCells);

    /// <summary>The cells from the header on that prices, slacks and the basis are read from.</summary>
    public int AnswerSize => Of(Slot.Variables) + Width;

    public int Matrix => Of(Slot.Count);

    public int Size => Matrix + (2 * Height * Width);

    /// <summary>Past the end, a model with a starting basis of its own keeps that tableau.</summary>
    public int StartTableau => Size;

    public int StartEnd => StartTableau + (Rows * Width);

    /// <summary>The cells that the kernel of a basis takes, or zero if none is kept: its vectors by variable, its notes, its own vectors and its inverse.</summary>
    public int KernelCells => Aligned(Math.Min(Rows, Columns)) is > 0 and var width && Height * Width <= MostKernelArea
        ? (4 * Length) + Alignment + (((int)KernelSlot.Count + (width <= MostTransposedWidth ? 2 * width : width)) * width)
        : 0;

    /// <summary>With sizes from data, a kernel is followed by two vectors of the rows, and the matrix column by column.</summary>
    public int KernelColumnCells => KernelCells == 0 ? 0 : (2 + Columns) * Height;

    public static int Aligned(int count) => (count + Alignment - 1) / Alignment * Alignment;

    /// <summary>The cells that a list of the matrix's terms takes, or zero if they are too many to be worth listing.</summary>
    public int ListedCells(int terms) => (long)Rows * Columns >= LeastListedArea && (long)terms * CellsForEachTerm <= (long)Height * Width ? Rows + (2 * terms) : 0;

    public int Of(Slot slot) => (int)Header.Count + ((int)slot * Length);

    /// <summary>They end at the header, wherever the block begins.</summary>
    public int BoundRow(int index) => (index - BoundRows) * BoundRowCells;

    private int Pad(int count) => IsNarrow ? NarrowSide : Aligned(Math.Max(count, 1));
}
