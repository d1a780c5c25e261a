using SimplexGen.CompilerServices;
using SimplexGen.Generator.Analysis;

namespace SimplexGen.Generator.Emit;

/// <summary>Writes the sizes of a solver's presolved form, the map between the two, and the call that searches it.</summary>
internal sealed class PresolveEmitter(CodeWriter code, SolverPlan plan)
{
    private readonly PresolvePlan presolve = plan.Presolve!;

    public void WriteSearch()
    {
        const string Arguments = "(ref state, work, ref search, isWarm, fingerprint, Presolved.Map);";
        string search = $"PresolvedSearch<TSolver, TLanes, {(presolve.KeepsWeights ? "SteepestEdgePricing" : "DantzigPricing")}>";
        code.Member("public static bool HasPresolve => true;");
        code.Member($"""
            [MethodImpl(MethodImplOptions.AggressiveInlining)]
            public static bool TryPresolved<TSolver>(ref DenseState state, Workspace<TSolver> work, ref Search search, bool isWarm, double fingerprint)
                where TSolver : struct, IDenseSolver<TSolver> =>
            #if DEBUG
                {search}.TryShared{Arguments}
            #else
                {search}.Try<Presolved>{Arguments}
            #endif
            """);
    }

    public void WriteShape() => code.Member("// The form of the problem that is searched first.\nfile readonly struct Presolved : IShape", () =>
    {
        DenseLayout layout = presolve.Layout;
        foreach ((string name, int size) in ((string, int)[])[("Rows", layout.Rows), ("Columns", layout.Columns), ("Width", layout.Width), ("Height", layout.Height), ("Length", layout.Length)])
            code.Line($"public static nint {name}(ref double cells) => {CodeWriter.Number(size)};");
        code.Member("public static PresolveMap Map", () =>
        {
            code.Open("[MethodImpl(MethodImplOptions.AggressiveInlining)]\nget => new()");
            code.Line($"Place = {CodeWriter.Number(plan.PresolvePlace)}, Rows = {CodeWriter.Number(layout.Rows)}, Columns = {CodeWriter.Number(layout.Columns)},");
            code.Line($"IsDual = {CodeWriter.Truth(presolve.IsDual)}, StaysWarm = {CodeWriter.Truth(presolve.StaysWarm)}, FurtherLimits = {CodeWriter.Number(presolve.FurtherLimits)},");
            code.Line("Variables = Variables, Limits = Limits, Dropped = Dropped, Numbers = Numbers,");
            code.Close("};");
        });
        WriteTable("Variables", presolve.Variables);
        WriteTable("Limits", presolve.Limits);
        WriteTable("Dropped", presolve.Dropped);
        code.Table("private static ReadOnlySpan<double> Numbers", presolve.Numbers.Select(LiteralPrinter.Double));
    });

    private void WriteTable(string name, int[] numbers) => code.Table($"private static ReadOnlySpan<int> {name}", numbers.Select(static number => CodeWriter.Number(number)));
}
