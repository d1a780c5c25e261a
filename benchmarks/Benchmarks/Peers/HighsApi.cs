using System.Runtime.InteropServices;

namespace SimplexGen.Benchmarks;

/// <summary>The part of HiGHS's C interface that the benchmark calls. OrTools builds it with 32-bit integers.</summary>
internal static partial class HighsApi
{
    public const int Error = -1;
    public const int Minimize = 1, Maximize = -1;
    public const int ColumnWise = 1, RowWise = 2;
    public const int Optimal = 7, Infeasible = 8, Unbounded = 10;
    public const int DualStrategy = 1, PrimalStrategy = 4;
    public const int NoScaling = 0, DantzigPricing = 0;

    public static string Version => Marshal.PtrToStringUTF8(GetVersion())!;

    [LibraryImport(NativeLibraries.Highs, EntryPoint = "Highs_create")]
    public static partial nint Create();

    [LibraryImport(NativeLibraries.Highs, EntryPoint = "Highs_destroy")]
    public static partial void Destroy(nint highs);

    [LibraryImport(NativeLibraries.Highs, EntryPoint = "Highs_setBoolOptionValue", StringMarshalling = StringMarshalling.Utf8)]
    public static partial int SetBoolOption(nint highs, string option, int value);

    [LibraryImport(NativeLibraries.Highs, EntryPoint = "Highs_setIntOptionValue", StringMarshalling = StringMarshalling.Utf8)]
    public static partial int SetIntOption(nint highs, string option, int value);

    [LibraryImport(NativeLibraries.Highs, EntryPoint = "Highs_setDoubleOptionValue", StringMarshalling = StringMarshalling.Utf8)]
    public static partial int SetDoubleOption(nint highs, string option, double value);

    [LibraryImport(NativeLibraries.Highs, EntryPoint = "Highs_setStringOptionValue", StringMarshalling = StringMarshalling.Utf8)]
    public static partial int SetStringOption(nint highs, string option, string value);

    [LibraryImport(NativeLibraries.Highs, EntryPoint = "Highs_passLp")]
    public static partial int PassProgram(
        nint highs, int columns, int rows, int nonZeros, int format, int sense, double offset,
        ReadOnlySpan<double> costs, ReadOnlySpan<double> columnLower, ReadOnlySpan<double> columnUpper,
        ReadOnlySpan<double> rowLower, ReadOnlySpan<double> rowUpper,
        ReadOnlySpan<int> starts, ReadOnlySpan<int> indexes, ReadOnlySpan<double> values);

    [LibraryImport(NativeLibraries.Highs, EntryPoint = "Highs_passMip")]
    public static partial int PassIntegerProgram(
        nint highs, int columns, int rows, int nonZeros, int format, int sense, double offset,
        ReadOnlySpan<double> costs, ReadOnlySpan<double> columnLower, ReadOnlySpan<double> columnUpper,
        ReadOnlySpan<double> rowLower, ReadOnlySpan<double> rowUpper,
        ReadOnlySpan<int> starts, ReadOnlySpan<int> indexes, ReadOnlySpan<double> values, ReadOnlySpan<int> integrality);

    [LibraryImport(NativeLibraries.Highs, EntryPoint = "Highs_changeColsCostByRange")]
    public static partial int ChangeCosts(nint highs, int first, int last, ReadOnlySpan<double> costs);

    [LibraryImport(NativeLibraries.Highs, EntryPoint = "Highs_changeRowsBoundsByRange")]
    public static partial int ChangeRowBounds(nint highs, int first, int last, ReadOnlySpan<double> lower, ReadOnlySpan<double> upper);

    [LibraryImport(NativeLibraries.Highs, EntryPoint = "Highs_getBasis")]
    public static partial int GetBasis(nint highs, Span<int> columnStatuses, Span<int> rowStatuses);

    [LibraryImport(NativeLibraries.Highs, EntryPoint = "Highs_setBasis")]
    public static partial int SetBasis(nint highs, ReadOnlySpan<int> columnStatuses, ReadOnlySpan<int> rowStatuses);

    [LibraryImport(NativeLibraries.Highs, EntryPoint = "Highs_clearSolver")]
    public static partial int ClearSolver(nint highs);

    [LibraryImport(NativeLibraries.Highs, EntryPoint = "Highs_run")]
    public static partial int Run(nint highs);

    [LibraryImport(NativeLibraries.Highs, EntryPoint = "Highs_getModelStatus"), SuppressGCTransition]
    public static partial int GetStatus(nint highs);

    [LibraryImport(NativeLibraries.Highs, EntryPoint = "Highs_getObjectiveValue"), SuppressGCTransition]
    public static partial double GetObjective(nint highs);

    [LibraryImport(NativeLibraries.Highs, EntryPoint = "Highs_getRunTime"), SuppressGCTransition]
    public static partial double GetRunTime(nint highs);

    [LibraryImport(NativeLibraries.Highs, EntryPoint = "Highs_version")]
    private static partial nint GetVersion();
}
