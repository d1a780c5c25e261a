using System.Runtime.InteropServices;

namespace SimplexGen.Benchmarks;

/// <summary>The part of GLPK's C interface that the benchmark calls. Rows, columns and arrays count from 1.</summary>
internal static partial class GlpkApi
{
    public const int Minimize = 1, Maximize = 2;
    public const int Free = 1, LowerBounded = 2, UpperBounded = 3, DoubleBounded = 4, Fixed = 5;
    public const int NoFeasiblePoint = 4, Optimal = 5, Unbounded = 6;
    public const int PrimalMethod = 1, DualThenPrimalMethod = 2;
    public const int TextbookPricing = 0x11, LongStepRatioTest = 0x33, AutomaticScaling = 0x80;
    public const int PresolveFoundInfeasible = 0x0A, GapReached = 0x0E;
    public const int IntegerColumn = 2, PseudoCostBranching = 5;

    public static string Version => Marshal.PtrToStringUTF8(GetVersion())!;

    [LibraryImport(NativeLibraries.Glpk, EntryPoint = "glp_term_out")]
    public static partial int SetTerminalOutput(int isOn);

    [LibraryImport(NativeLibraries.Glpk, EntryPoint = "glp_create_prob")]
    public static partial nint CreateProblem();

    [LibraryImport(NativeLibraries.Glpk, EntryPoint = "glp_delete_prob")]
    public static partial void DeleteProblem(nint problem);

    [LibraryImport(NativeLibraries.Glpk, EntryPoint = "glp_set_obj_dir")]
    public static partial void SetDirection(nint problem, int direction);

    [LibraryImport(NativeLibraries.Glpk, EntryPoint = "glp_add_rows")]
    public static partial int AddRows(nint problem, int count);

    [LibraryImport(NativeLibraries.Glpk, EntryPoint = "glp_add_cols")]
    public static partial int AddColumns(nint problem, int count);

    [LibraryImport(NativeLibraries.Glpk, EntryPoint = "glp_set_col_bnds")]
    public static partial void SetColumnBounds(nint problem, int column, int kind, double lower, double upper);

    [LibraryImport(NativeLibraries.Glpk, EntryPoint = "glp_set_row_bnds"), SuppressGCTransition]
    public static partial void SetRowBounds(nint problem, int row, int kind, double lower, double upper);

    [LibraryImport(NativeLibraries.Glpk, EntryPoint = "glp_set_obj_coef"), SuppressGCTransition]
    public static partial void SetCost(nint problem, int column, double cost);

    [LibraryImport(NativeLibraries.Glpk, EntryPoint = "glp_load_matrix")]
    public static partial void LoadMatrix(nint problem, int count, ReadOnlySpan<int> rows, ReadOnlySpan<int> columns, ReadOnlySpan<double> values);

    [LibraryImport(NativeLibraries.Glpk, EntryPoint = "glp_scale_prob")]
    public static partial void Scale(nint problem, int method);

    [LibraryImport(NativeLibraries.Glpk, EntryPoint = "glp_std_basis"), SuppressGCTransition]
    public static partial void SetSlackBasis(nint problem);

    [LibraryImport(NativeLibraries.Glpk, EntryPoint = "glp_init_smcp")]
    public static partial void GetDefaults(out SimplexParameters parameters);

    [LibraryImport(NativeLibraries.Glpk, EntryPoint = "glp_simplex")]
    public static partial int Simplex(nint problem, in SimplexParameters parameters);

    [LibraryImport(NativeLibraries.Glpk, EntryPoint = "glp_exact")]
    public static partial int Exact(nint problem, in SimplexParameters parameters);

    [LibraryImport(NativeLibraries.Glpk, EntryPoint = "glp_get_status"), SuppressGCTransition]
    public static partial int GetStatus(nint problem);

    [LibraryImport(NativeLibraries.Glpk, EntryPoint = "glp_get_obj_val"), SuppressGCTransition]
    public static partial double GetObjective(nint problem);

    [LibraryImport(NativeLibraries.Glpk, EntryPoint = "glp_set_col_kind")]
    public static partial void SetColumnKind(nint problem, int column, int kind);

    [LibraryImport(NativeLibraries.Glpk, EntryPoint = "glp_init_iocp")]
    public static partial void GetDefaults(out SearchParameters parameters);

    [LibraryImport(NativeLibraries.Glpk, EntryPoint = "glp_intopt")]
    public static partial int Search(nint problem, in SearchParameters parameters);

    [LibraryImport(NativeLibraries.Glpk, EntryPoint = "glp_mip_status"), SuppressGCTransition]
    public static partial int GetSearchStatus(nint problem);

    [LibraryImport(NativeLibraries.Glpk, EntryPoint = "glp_mip_obj_val"), SuppressGCTransition]
    public static partial double GetSearchObjective(nint problem);

    [LibraryImport(NativeLibraries.Glpk, EntryPoint = "glp_version")]
    private static partial nint GetVersion();

    /// <summary>The fields of <c>glp_smcp</c> that the benchmark sets.</summary>
    [StructLayout(LayoutKind.Explicit, Size = 352)]
    public struct SimplexParameters
    {
        [FieldOffset(0)] public int MessageLevel;
        [FieldOffset(4)] public int Method;
        [FieldOffset(8)] public int Pricing;
        [FieldOffset(12)] public int RatioTest;
        [FieldOffset(60)] public int Milliseconds;
        [FieldOffset(72)] public int Presolve;
    }

    /// <summary>The fields of <c>glp_iocp</c> that the benchmark sets.</summary>
    [StructLayout(LayoutKind.Explicit, Size = 328)]
    public struct SearchParameters
    {
        [FieldOffset(0)] public int MessageLevel;
        [FieldOffset(4)] public int Branching;
        [FieldOffset(32)] public int Milliseconds;
        [FieldOffset(72)] public double Gap;
        [FieldOffset(80)] public int RoundingCuts;
        [FieldOffset(84)] public int GomoryCuts;
        [FieldOffset(88)] public int CoverCuts;
        [FieldOffset(92)] public int CliqueCuts;
        [FieldOffset(96)] public int Presolve;
        [FieldOffset(116)] public int SimpleRounding;
    }
}
