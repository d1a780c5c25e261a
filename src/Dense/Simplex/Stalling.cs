namespace SimplexGen;

/// <summary>When a floating-point search is taken to be stuck.</summary>
internal static class Stalling
{
    /// <summary>Inspections in a row without progress, under Bland's rule, before the search is given up.</summary>
    public const int Patience = 8;

    /// <summary>Inspections after which the search is given up in any case, since rounding voids any proof that it ends.</summary>
    public const int MostInspections = 2000;

    /// <summary>Pivots between two looks at the objective, the pivot limit and the cancellation token.</summary>
    public static int InspectionInterval(int rows, int columns) => rows + columns + 8;

    /// <summary>Steps after which a run of the sparse engine is given up, far past what any real problem takes.</summary>
    public static long MostSparseSteps(int variablesAndRows) => (20L * variablesAndRows) + 1000;

    public static bool HasMoved(double before, double after) =>
        !(Math.Abs(after - before) <= Tolerances.Rounding * (Math.Abs(before) + Math.Abs(after)) + Tolerances.TieBreak);
}
