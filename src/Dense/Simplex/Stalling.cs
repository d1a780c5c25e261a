namespace SimplexGen;

/// <summary>When a floating-point search is taken to be stuck.</summary>
internal static class Stalling
{
    /// <summary>Steps that are longer than this on average are progress, whatever the size of the data.</summary>
    public const double LongestStillStep = 1e-4;

    /// <summary>Pivots after which a rule that the model asks for is given up, since rounding voids any proof that it ends.</summary>
    public const int MostPivotsOfOwnRule = 1_000_000;

    /// <summary>Pivots after which a warm start looks at their rounding error, and rebuilds its tableau to shed it.</summary>
    public const int OldestTableau = 500;

    /// <summary>A warm start is abandoned once it has taken this many pivots more than a fresh solve usually does.</summary>
    public const int WarmAllowance = 4;

    /// <summary>Pivots between two looks at the progress, the pivot limit and the cancellation token.</summary>
    public static int InspectionInterval(nint rows, nint columns) => 12 + (int)(Math.Min(rows, columns) / 4);

    /// <summary>Pivots after which a search turns to steepest-edge pricing.</summary>
    public static int LongRun(nint rows, nint columns) => (int)(rows + columns) / 2;

    /// <summary>Pivots that a basis usually takes when it has both infeasible rows and improving columns, so many in all.</summary>
    public static int PivotsToMend(int violations) => 3 * violations;

    /// <summary>Pivots after which a generated solver hands over to the fallback.</summary>
    public static int MostPivots(nint rows, nint columns) => (4 * (int)(rows + columns)) + 8;

    /// <summary>Pivots after which the fallback gives up on a basis that should have been near the answer.</summary>
    public static int MostMendingPivots(nint rows, nint columns) => (int)(rows + columns) + 8;

    /// <summary>Pivots after which the fallback gives up on any other start. Exact arithmetic is so slow that much is worth trying first.</summary>
    public static int MostRepairPivots(nint rows, nint columns) => 2 * MostPivots(rows, columns);

    /// <summary>Steps after which a run of the sparse engine is given up, far past what any real problem takes.</summary>
    public static long MostSparseSteps(int variablesAndRows) => (20L * variablesAndRows) + 1000;
}
