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

    private readonly DenseLayout layout = plan.Layout;

    private VectorWidth[] Widths => pinnedWidth is null
        ? [.. VectorWidth.All.Where(width => width.Bits < 512 || !layout.IsNarrow)]
        : [pinnedWidth.Bits == 512 && layout.IsNarrow ? new VectorWidth(256) : pinnedWidth];

    private VectorWidth[] SumWidths => plan.UnrollsSums ? Array.FindAll(Widths, static width => width.Lanes > 1) : [];

    public void Write() => code.Member("namespace SimplexGen.Generated", () =>
    {
        code.Line("""
            using global::SimplexGen.CompilerServices;
            using global::System;
            using global::System.Runtime.CompilerServices;
            using global::System.Runtime.InteropServices;
            using global::System.Runtime.Intrinsics;
            """);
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
        WriteDispatch("Eliminate", RowOperationEmitter.Parameters + ", nint width", RowOperationEmitter.Arguments, Widths);
        if (SumWidths.Length > 0)
        {
            code.Member("public static bool UnrollsSums => TLanes.Count > 1;");
            WriteDispatch("RowSums", SumsEmitter.Parameters, SumsEmitter.Arguments, SumWidths);
            WriteDispatch("ColumnSums", SumsEmitter.Parameters, SumsEmitter.Arguments, SumWidths);
        }

        if (plan.Table is { } table)
            new BasisTableEmitter(code, layout, offsets, table).WriteMethods();
    }

    private void WriteDispatch(string method, string parameters, string arguments, VectorWidth[] widths) =>
        code.Member($"[MethodImpl(MethodImplOptions.AggressiveInlining)]\npublic static void {method}({parameters})", () =>
            WriteChoice(widths, static width => $"typeof(TLanes) == typeof(Lanes{width.Suffix})", width => $"Shape.{method}{width.Suffix}({arguments});"));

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
            WriteEntry(Signature, static lanes => $"Interleaving<TModel, Solver<{lanes}>, {lanes}>.Solve(models, results, options)", prefix: "");
        }

        if (plan.Table is not null)
        {
            WriteEntry("nint Choose(ref double cells)", static lanes => $"Solver<{lanes}>.ChooseBasis(ref cells)");
            WriteEntry("bool Finish(ref DenseState state, ref double cells, in SolveOptions options, nint basis, out SolveResult result)", static lanes => $"Lookup<Solver<{lanes}>, {lanes}>.Finish(ref state, new(ref cells), options, basis, out result)");
        }

        foreach (VectorWidth width in Widths)
            new RowOperationEmitter(code, plan, width).Write();
        foreach (VectorWidth width in SumWidths)
            new SumsEmitter(code, plan, width).Write();
    }

    private void WriteRun()
    {
        const string Signature = "BriefResult Run(ref DenseState state, ref double cells, in SolveOptions options, bool isWarm)", Arguments = "(ref state, new(ref cells), options, isWarm)";
        bool canShare = plan.Table is null && plan.Model.Source.Rule == PivotRule.Default;
        if (canShare)
        {
            code.Member("// A Debug build optimises nothing here, so it takes the same steps in the library's own code.\n#if DEBUG");
            string pricing = plan.KeepsWeights ? "SteepestEdgePricing" : "DantzigPricing";
            WriteEntry(Signature, lanes => $"Driver<SharedSolver<Solver<{lanes}>, {lanes}, {pricing}>, {lanes}>.Run{Arguments}");
            code.Line("#else");
        }

        WriteEntry(Signature, lanes => $"{(plan.Table is null ? "Driver" : "Lookup")}<Solver<{lanes}>, {lanes}>.Run{Arguments}");
        if (canShare)
            code.Line("#endif");
    }

    /// <summary>A method that makes a call at the widest vectors that the processor has.</summary>
    private void WriteEntry(string signature, Func<string, string> call, string prefix = "return ") => code.Member($"[MethodImpl(MethodImplOptions.AggressiveInlining)]\npublic static {signature}", () =>
        WriteChoice(Widths, static width => $"Vector{width.Suffix}.IsHardwareAccelerated", width => $"{prefix}{call("Lanes" + width.Suffix)};"));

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

    /// <summary>A choice among the widths, which the JIT or the AOT compiler makes once.</summary>
    private void WriteChoice(VectorWidth[] widths, Func<VectorWidth, string> condition, Func<VectorWidth, string> statement)
    {
        for (int index = 0; index < widths.Length; index++)
        {
            string test = index == widths.Length - 1 ? "else" : $"{(index > 0 ? "else " : "")}if ({condition(widths[index])})";
            code.Line(widths.Length == 1 ? statement(widths[0]) : $"{test}\n    {statement(widths[index])}");
        }
    }
}
