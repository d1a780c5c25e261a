namespace SimplexGen.CompilerServices;

/// <summary>Where the sparse engine becomes quicker than the tableau. That lies past the largest model that is unrolled.</summary>
internal static class Crossover
{
    /// <summary>A tableau of this many cells is the quicker however empty it is.</summary>
    private const long AlwaysDenseCells = 40_000;

    /// <summary>The cells that a tableau may have for each term, beyond those.</summary>
    private const long CellsForEachTerm = 40;

    /// <summary>With vectors of 512 bits it may have this many times as many of both.</summary>
    private const double WidestVectorsGain = 1.4;

    /// <summary>Past this, the memory of a tableau counts for more than its speed.</summary>
    private const long MostCells = 1 << 22;

    /// <param name="rows">The rows that have several terms. The others are bounds.</param>
    /// <param name="columns">The variables.</param>
    /// <param name="terms">The terms of those rows.</param>
    /// <param name="hasWidestVectors">Whether the tableau would run at 512 bits.</param>
    public static bool FavoursTableau(int rows, int columns, long terms, bool hasWidestVectors) =>
        FitsTableau(rows, columns) && (long)rows * columns <= (AlwaysDenseCells + (CellsForEachTerm * terms)) * (hasWidestVectors ? WidestVectorsGain : 1);

    public static bool FitsTableau(int rows, int columns) =>
        columns > 0 && Math.Max(rows, columns) <= DenseLayout.MostPositions - (2 * DenseLayout.Alignment) && (long)rows * columns <= MostCells;
}
