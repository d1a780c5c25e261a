namespace SimplexGen.CompilerServices;

/// <summary>
/// The vectors in a model's cells. Each has a part as wide as the tableau, then a part as high. By variable, those are
/// the model's variables, then each row's activity. By position, they are the nonbasic variables, then the basic ones.
/// </summary>
internal enum Part
{
    // By variable: the problem as loaded, always to be minimised, and the answer.
    Cost,
    Lower,
    Upper,
    Primal,
    Dual,

    // By position: the search.
    Variable,
    Low,
    High,
    Value,

    /// <summary>The reduced costs, then the entering column.</summary>
    Reduced,

    /// <summary>1 where a nonbasic variable can rise, else 0.</summary>
    Rise,

    /// <summary>-1 where a nonbasic variable can fall, else 0.</summary>
    Fall,

    /// <summary>The squared length of each edge, for steepest-edge pricing.</summary>
    Weight,
    Scratch,

    /// <summary>The size of the terms of each column and row, for the check.</summary>
    Sizes,
    Count,
}

/// <summary>
/// Where everything lies in the one block of doubles that a model holds: the vectors, the matrix as loaded, the
/// tableau, the objective's constant, and the constraints that were compiled to bounds.
/// </summary>
internal readonly struct DenseLayout(int rows, int columns, int boundRows)
{
    /// <summary>Doubles in a cache line. The block is slid by up to this much to start on one.</summary>
    public const int Alignment = 8;

    /// <summary>A bound row keeps its coefficient, lower limit and upper limit.</summary>
    public const int BoundRowCells = 3;

    public int Rows { get; } = rows;

    public int Columns { get; } = columns;

    public int BoundRows { get; } = boundRows;

    /// <summary>Models this small are padded for 256 bits only.</summary>
    public bool IsNarrow => Rows <= 4 && Columns <= 4;

    // With rows a multiple of 512 bytes apart, a column would fall in only a few cache sets.
    public int Width => Pad(Columns) + (Pad(Columns) % 64 == 0 && Rows > 32 ? Alignment : 0);

    public int Height => Pad(Rows);

    public int Length => Width + Height;

    public int Matrix => Of(Part.Count);

    public int Tableau => Matrix + (Height * Width);

    public int ObjectiveConstant => Tableau + (Height * Width);

    public int Size => BoundRow(BoundRows);

    /// <summary>Past the end, a model with a starting basis of its own keeps that tableau, then each row and column that it exchanges.</summary>
    public int StartTableau => (Size + Alignment - 1) / Alignment * Alignment;

    public int StartPairs => StartTableau + (Rows * Width);

    public int Of(Part part) => (int)part * Length;

    public int BoundRow(int index) => ObjectiveConstant + 1 + (index * BoundRowCells);

    private int Pad(int count) => IsNarrow ? 4 : (Math.Max(count, 1) + Alignment - 1) / Alignment * Alignment;
}
