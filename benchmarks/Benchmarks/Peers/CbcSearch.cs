using System.Runtime.InteropServices;

namespace SimplexGen.Benchmarks;

/// <summary>CBC through its C interface, which runs what its command does. A model can be solved only once.</summary>
internal sealed partial class CbcSearch(PeerProgram program, PeerSettings settings, double seconds) : IPeer
{
    readonly int[] starts = program.ColumnStarts();

    readonly (string Name, string Value)[] parameters =
    [
        ("log", "0"), ("slog", "0"), ("seconds", $"{seconds}"), ("ratioGap", $"{Answer.Gap}"),
        .. Unless(settings, PeerSettings.Presolve, ("preprocess", "off"), ("presolve", "off")),
        .. Unless(settings, PeerSettings.Cuts, ("cutsOnOff", "off")),
        .. Unless(settings, PeerSettings.Heuristics, ("heuristicsOnOff", "off")),
        .. Unless(settings, PeerSettings.StrongBranching, ("strongBranching", "0"), ("trustPseudoCosts", "0")),
    ];

    public static string Version => Marshal.PtrToStringUTF8(GetVersion())!;

    public Answer Solve()
    {
        nint model = NewModel();
        Load(model, program.Costs.Length, program.RowLower.Length, starts, program.CoefficientRows, program.Coefficients, program.ColumnLower, program.ColumnUpper, program.Costs, program.RowLower, program.RowUpper);
        SetSense(model, program.Maximizes ? -1 : 1);
        Array.ForEach(program.Integers, column => SetInteger(model, column));
        Array.ForEach(parameters, parameter => SetParameter(model, parameter.Name, parameter.Value));
        _ = Run(model);
        Answer answer = IsOptimal(model) != 0 ? new(SolveStatus.Optimal, GetObjective(model)) : new(IsInfeasible(model) != 0 ? SolveStatus.Infeasible : SolveStatus.NotSolved);
        DeleteModel(model);
        return answer;
    }

    public void Dispose()
    {
    }

    static (string, string)[] Unless(PeerSettings settings, PeerSettings flag, params (string, string)[] parameters) => settings.HasFlag(flag) ? [] : parameters;

    [LibraryImport(NativeLibraries.Cbc, EntryPoint = "Cbc_getVersion")]
    private static partial nint GetVersion();

    [LibraryImport(NativeLibraries.Cbc, EntryPoint = "Cbc_newModel")]
    private static partial nint NewModel();

    [LibraryImport(NativeLibraries.Cbc, EntryPoint = "Cbc_deleteModel")]
    private static partial void DeleteModel(nint model);

    [LibraryImport(NativeLibraries.Cbc, EntryPoint = "Cbc_loadProblem")]
    private static partial void Load(
        nint model, int columns, int rows, ReadOnlySpan<int> starts, ReadOnlySpan<int> indexes, ReadOnlySpan<double> values,
        ReadOnlySpan<double> columnLower, ReadOnlySpan<double> columnUpper, ReadOnlySpan<double> costs, ReadOnlySpan<double> rowLower, ReadOnlySpan<double> rowUpper);

    [LibraryImport(NativeLibraries.Cbc, EntryPoint = "Cbc_setObjSense")]
    private static partial void SetSense(nint model, double sense);

    [LibraryImport(NativeLibraries.Cbc, EntryPoint = "Cbc_setInteger")]
    private static partial void SetInteger(nint model, int column);

    [LibraryImport(NativeLibraries.Cbc, EntryPoint = "Cbc_setParameter", StringMarshalling = StringMarshalling.Utf8)]
    private static partial void SetParameter(nint model, string name, string value);

    [LibraryImport(NativeLibraries.Cbc, EntryPoint = "Cbc_solve")]
    private static partial int Run(nint model);

    [LibraryImport(NativeLibraries.Cbc, EntryPoint = "Cbc_isProvenOptimal")]
    private static partial int IsOptimal(nint model);

    [LibraryImport(NativeLibraries.Cbc, EntryPoint = "Cbc_isProvenInfeasible")]
    private static partial int IsInfeasible(nint model);

    [LibraryImport(NativeLibraries.Cbc, EntryPoint = "Cbc_getObjValue")]
    private static partial double GetObjective(nint model);
}
