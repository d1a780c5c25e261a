using SimplexGen.CompilerServices;
using SimplexGen.Generator.Analysis;
using SimplexGen.Generator.Modeling;

namespace SimplexGen.Generator.Emit;

/// <summary>
/// Writes the solver proper. It stands outside the model, local to the file, so that a generic model doesn't make it
/// shared generic code.
/// </summary>
internal sealed class SolverEmitter(CodeWriter code, SolverPlan plan, CellValues values, Offsets offsets, VectorWidth? pinnedWidth)
{
    public const string Shape = Known.Generated + ".Shape";

    public const string Usings = """
        using global::SimplexGen.CompilerServices;
        using global::System;
        using global::System.Runtime.CompilerServices;
        using global::System.Runtime.InteropServices;
        using global::System.Runtime.Intrinsics;
        """;

    private readonly DenseLayout layout = plan.Layout;

    private VectorWidth[] Widths => WidthChoice.UpTo(layout.IsNarrow ? 256 : 512, pinnedWidth);

    private WidthChoice Choice => new(code, Widths);

    private VectorWidth[] SumWidths => plan.UnrollsSums ? Array.FindAll(Widths, static width => width.Lanes > 1) : [];

    public void Write() => code.Member("namespace SimplexGen.Generated", () =>
    {
        code.Line(Usings);
        code.Member("// The two-phase, bounded-variable simplex method, for any vector width.\nfile readonly struct Solver<TLanes> : IDenseSolver<Solver<TLanes>>" + (plan.Table is null ? "" : ", IBasisTable") + (plan.Interleaves ? ", IInterleavedSolver" : "") + "\n    where TLanes : unmanaged, ILanes<TLanes>", WriteSolver);
        code.Member("// The model's sizes and constants, and its row operation at each vector width.\nfile static class Shape", WriteShape);
        code.Member("// Where each member's numbers begin among the cells.\nfile static class Offsets", () => offsets.Write(code));
        if (plan.Presolve is not null)
            new PresolveEmitter(code, plan).WriteShape();
        if (plan.Table is { } table)
            code.Member("// Every basis that can be optimal.\nfile static class Tables", new BasisTableEmitter(code, layout, offsets, table).WriteTables);
    });

    private static string Truth(bool value) => value ? "true" : "false";

    private void WriteSolver()
    {
        foreach (string size in (string[])["Rows", "Columns", "Width", "Height", "Length"])
            code.Line($"public static nint {size}(ref double cells) => Shape.{size};");
        code.Line($"""
            public static bool IsMaximum => {Truth(plan.Model.IsMaximum)};
            public static bool MatrixIsData => {Truth(plan.MatrixIsData)};
            public static bool CostsAreData => {Truth(plan.CostsAreData)};
            public static bool BoundsAreData => {Truth(plan.BoundsAreData)};
            public static bool ColumnBoundsAreData => {Truth(plan.ColumnBoundsAreData)};
            public static bool KeepsWeights => {Truth(plan.KeepsWeights)};
            """);

        if (plan.Model.Source.Rule != PivotRule.Default)
            code.Line("public static bool HasOwnRule => true;");
        if (plan.Start is { ParksColumns: true })
            code.Line("public static bool ParksColumns => true;");
        if (plan.KeepsKernel)
            code.Line($"public static nint KernelPlace(ref double cells) => {CodeWriter.Number(plan.KernelPlace)};");
        if (plan.ListsTerms)
            code.Line("public static bool MayListTerms => true;");
        if (plan.Area >= ModelLimits.FactoredFallbackArea)
            code.Line("public static ExactSolver Exact => SparseEngine.ByFactoring;");

        if (plan.Interleaves)
            new DenseBatchEmitter(code, plan).WriteBenches();
        new PhaseEmitter(code, plan, offsets).Write();
        if (plan.Presolve is not null)
            new PresolveEmitter(code, plan).WriteSearch();
        RowOperationEmitter.WriteDispatch(Choice);
        if (SumWidths.Length > 0)
        {
            code.Member("public static bool UnrollsSums => TLanes.Count > 1;");
            foreach (string sums in (string[])["RowSums", "ColumnSums"])
                new WidthChoice(code, SumWidths).WriteDispatch(sums, SumsEmitter.Parameters, SumsEmitter.Arguments);
        }

        if (plan.Table is { } table)
            new BasisTableEmitter(code, layout, offsets, table).WriteMethods();
    }

    private void WriteShape()
    {
        code.Line($"""
            public const int Rows = {CodeWriter.Number(layout.Rows)}, Columns = {CodeWriter.Number(layout.Columns)}, BoundRows = {CodeWriter.Number(layout.BoundRows)};
            public const int Width = {CodeWriter.Number(layout.Width)}, Height = {CodeWriter.Number(layout.Height)}, Length = Width + Height;
            """);
        WriteTable("// The cells that no data can change, and what they hold.\nprivate static ReadOnlySpan<int> Places =>", static cell => CodeWriter.Number(cell.Place));
        WriteTable("private static ReadOnlySpan<double> Constants =>", static cell => LiteralPrinter.Print((Literal)cell.Value));
        if (plan.ListsTerms)
            WriteTerms();
        if (plan.Start is { } start)
            WriteStart(start);
        code.Member("[MethodImpl(MethodImplOptions.AggressiveOptimization | MethodImplOptions.NoInlining)]\npublic static void Prepare(ref DenseState state, ref double cells)", () =>
        {
            code.Line($"state.Prepare(contract: {Known.ContractNumber}, ref cells, Rows, Columns, BoundRows, Places, Constants);");
            if (plan.ListsTerms)
                code.Line($"DenseState.ListTerms(ref cells, first: {CodeWriter.Number(plan.TermsPlace)}, Terms);");
            if (plan.Presolve is not null)
                code.Line("Presolved.Map.Prepare(ref cells);");
            if (plan.Table is not null)
                code.Member("// Tables that exist before the JIT compiles the solver are constants to it.\nGC.KeepAlive(Tables.Bases);");
        });
        WriteRun();
        if (plan.Interleaves)
        {
            const string Signature = "void Interleave<TModel>(ReadOnlySpan<object> models, Span<SolveResult> results, in SolveOptions options)\n    where TModel : struct, IBatchedModel";
            Choice.WriteEntry(Signature, static lanes => $"Interleaving<TModel, Solver<{lanes}>, {lanes}>.Solve(models, results, options)", prefix: "");
        }

        foreach (VectorWidth width in Widths)
            new RowOperationEmitter(code, layout, plan.KeepsWeights, width).Write();
        foreach (VectorWidth width in SumWidths)
            new SumsEmitter(code, plan, width).Write();
    }

    private void WriteRun()
    {
        if (plan.Table is not null)
            Choice.WriteEntry("nint Choose(ref double cells)", static lanes => $"Solver<{lanes}>.ChooseBasis(ref cells)");
        if (plan.Model.Source.Rule != PivotRule.Default)
        {
            WriteRun(static lanes => $"Solver<{lanes}>");
            return;
        }

        code.Member(WidthChoice.IfDebug);
        WriteRun(lanes => $"SharedSolver<Solver<{lanes}>, {lanes}, {(plan.KeepsWeights ? "SteepestEdgePricing" : "DantzigPricing")}>");
        code.Line("#else");
        WriteRun(static lanes => $"Solver<{lanes}>");
        code.Line("#endif");
    }

    private void WriteRun(Func<string, string> solver)
    {
        const string Parameters = "ref DenseState state, ref double cells, in SolveOptions options", Arguments = "ref state, new(ref cells), options";
        string Driver(string lanes) => plan.Table is null ? $"Driver<{solver(lanes)}, {lanes}>" : $"Lookup<{solver(lanes)}, Solver<{lanes}>, {lanes}>";

        Choice.WriteEntry($"BriefResult Run({Parameters}, bool isWarm)", lanes => $"{Driver(lanes)}.Run({Arguments}, isWarm)");
        if (plan.Table is not null)
            Choice.WriteEntry($"bool Finish({Parameters}, nint basis, out SolveResult result)", lanes => $"{Driver(lanes)}.Finish({Arguments}, basis, out result)");
    }

    private void WriteTerms() => code.Table(
        "// The entries of the matrix that may be other than zero, each as row * Width + column.\nprivate static ReadOnlySpan<int> Terms",
        plan.Rows.SelectMany((row, index) => row.Entries.Select(entry => CodeWriter.Number((index * layout.Width) + entry.Column))));

    private void WriteStart(CompiledStart start)
    {
        code.Table("// The variable at each position of the starting tableau.\npublic static ReadOnlySpan<long> StartVariables", start.Variables.Select(static variable => CodeWriter.Number(variable)));
        if (start.ReducedCosts.Length > 0)
            code.Table("public static ReadOnlySpan<double> StartCosts", start.ReducedCosts.Select(static cost => LiteralPrinter.Print(Literal.Real(cost))));
    }

    private void WriteTable(string header, Func<CellValue, string> item)
    {
        code.Gap();
        code.Open(header, "[");
        foreach (IGrouping<string, CellValue> member in values.Constants.GroupBy(static cell => cell.Owner))
        {
            code.Line("// " + member.Key);
            code.List(member.Select(item));
        }

        code.Close("];");
    }
}
