using SimplexGen.CompilerServices;
using SimplexGen.Generator.Analysis;
using SimplexGen.Generator.Modeling;

namespace SimplexGen.Generator.Emit;

/// <summary>
/// Writes the solver proper. It stands outside the model, local to the file, so that a generic model doesn't make it
/// shared generic code.
/// </summary>
internal sealed class SolverEmitter(CodeWriter code, SolverPlan plan, CellValues values, VectorWidth? pinnedWidth)
{
    public const string Shape = Known.Generated + ".Shape";

    private readonly DenseLayout layout = plan.Layout;

    private VectorWidth[] Widths => pinnedWidth is null
        ? [.. VectorWidth.All.Where(width => width.Bits < 512 || !layout.IsNarrow)]
        : [pinnedWidth.Bits == 512 && layout.IsNarrow ? new VectorWidth(256) : pinnedWidth];

    private VectorWidth[] SumWidths => SumsEmitter.Pays(plan) ? Array.FindAll(Widths, static width => width.Lanes > 1) : [];

    public void Write() => code.Member("namespace SimplexGen.Generated", () =>
    {
        code.Line("""
            using global::SimplexGen.CompilerServices;
            using global::System;
            using global::System.Runtime.CompilerServices;
            using global::System.Runtime.InteropServices;
            using global::System.Runtime.Intrinsics;
            """);
        code.Member("// The two-phase, bounded-variable simplex method, for any vector width.\nfile readonly struct Solver<TLanes> : IDenseSolver" + (plan.Table is null ? "" : ", IBasisTable") + "\n    where TLanes : unmanaged, ILanes<TLanes>", WriteSolver);
        code.Member("// The model's sizes and constants, and its row operation at each vector width.\nfile static class Shape", WriteShape);
        if (plan.Table is { } table)
            code.Member("// Every basis that can be optimal.\nfile static class Tables", new BasisTableEmitter(code, layout, table).WriteTables);
    });

    private static string Truth(bool value) => value ? "true" : "false";

    private void WriteSolver()
    {
        foreach (string size in (string[])["Rows", "Columns", "Width", "Height", "BoundRows"])
            code.Line($"public static int {size} => Shape.{size};");
        code.Line($"""
            public static bool IsMaximum => {Truth(plan.Model.IsMaximum)};
            public static bool MatrixIsData => {Truth(plan.MatrixIsData)};
            public static bool CostsAreData => {Truth(plan.CostsAreData)};
            public static bool BoundsAreData => {Truth(plan.BoundsAreData)};
            public static bool KeepsWeights => {Truth(plan.KeepsWeights)};
            """);

        code.Member("[MethodImpl(MethodImplOptions.AggressiveOptimization)]\npublic static SolveStatus Solve(ref double cells, ref Search search)", () =>
        {
            code.Line(plan.Start is { } start
                ? FormattableString.Invariant($"Start<Solver<TLanes>, TLanes>.FromCompiledBasis(ref cells, {layout.StartTableau}, {layout.StartPairs}, {start.Pairs.Count});")
                : "Start<Solver<TLanes>, TLanes>.FromSlackBasis(ref cells);");
            code.Line(plan.NeedsPhaseOne
                ? $"""
                  Outcome outcome = Driver<Solver<TLanes>, TLanes>.PhaseOne(ref cells, ref search{(plan.OpeningRows.Length == 0 ? "" : $", openingRows: [{string.Join(", ", plan.OpeningRows.Select(static row => CodeWriter.Number(row)))}]")});
                  if (outcome == Outcome.Done)
                      outcome = PhaseTwo(ref cells, ref search);
                  """
                : """
                  Start<Solver<TLanes>, TLanes>.AtOrigin(ref cells);
                  Outcome outcome = PhaseTwo(ref cells, ref search);
                  """);
            code.Line("return Driver<Solver<TLanes>, TLanes>.Check(ref cells, outcome, ref search);");
        });

        WriteDualLoop();
        WritePrimalLoop();
        WriteDispatch("Eliminate", RowOperationEmitter.Parameters, RowOperationEmitter.Arguments, Widths);
        if (SumWidths.Length > 0)
        {
            code.Member("public static bool UnrollsSums => TLanes.Count > 1;");
            WriteDispatch("RowSums", SumsEmitter.Parameters, SumsEmitter.Arguments, SumWidths);
            WriteDispatch("ColumnSums", SumsEmitter.Parameters, SumsEmitter.Arguments, SumWidths);
        }

        if (plan.Table is { } table)
            new BasisTableEmitter(code, layout, table).WriteMethods();
    }

    private void WriteDispatch(string method, string parameters, string arguments, VectorWidth[] widths) =>
        code.Member($"[MethodImpl(MethodImplOptions.AggressiveInlining)]\npublic static void {method}({parameters})", () =>
            WriteChoice(widths, static width => $"typeof(TLanes) == typeof(Lanes{width.Suffix})", width => $"Shape.{method}{width.Suffix}({arguments});"));

    private void WriteDualLoop() => code.Member($$"""
        // {{(plan.NeedsPhaseOne ? "The pivots of Phase I" : "For Resolve and the fallback, whose basis may be infeasible")}}: the dual simplex method.
        [MethodImpl(MethodImplOptions.AggressiveOptimization)]
        public static Outcome RestoreFeasibility(ref double cells, ref Search search)
        {
            while (true)
            {
                nint row = search.IsStalling ? BlandRule.InfeasibleRow(ref cells, Rows, Columns) : DualRule<Solver<TLanes>, TLanes>.MostInfeasibleRow(ref cells);
                if (row < 0)
                    return Outcome.Done;
                if (!search.TryPivot<Solver<TLanes>>(ref cells))
                    return Outcome.Stopped;

                double target = DualRule<Solver<TLanes>, TLanes>.ViolatedBound(ref cells, row);
                nint column = search.IsStalling
                    ? BlandRule.EnteringColumn(ref cells, Rows, Columns, row, target)
                    : DualRule<Solver<TLanes>, TLanes>.EnteringColumn(ref cells, row, target);
                if (column >= 0)
                    Exchange<Solver<TLanes>, TLanes>.Pivot(ref cells, row, column, target);
                else if (!DualRule<Solver<TLanes>, TLanes>.ForgiveRounding(ref cells, row, target))
                    return search.ProvedInfeasibleBy(row);
            }
        }
        """);

    private void WritePrimalLoop()
    {
        string Choose(string bland, string usual) => plan.Rule == PivotRule.Bland ? bland : $"search.IsStalling\n            ? {bland}\n            : {usual}";

        code.Member($$"""
            // Phase II: the primal simplex method.
            [MethodImpl(MethodImplOptions.AggressiveOptimization)]
            public static Outcome PhaseTwo(ref double cells, ref Search search)
            {
                while (true)
                {
                    nint column = {{Choose("BlandRule.ImprovingColumn(ref cells, Rows, Columns)", $"PrimalRule<Solver<TLanes>, TLanes>.{plan.Rule}(ref cells)")}};
                    if (column < 0)
                        return Outcome.Done;

                    double target;
                    nint row = {{Choose("BlandRule.LeavingRow(ref cells, Rows, Columns, column, out target)", "PrimalRule<Solver<TLanes>, TLanes>.LeavingRow(ref cells, column, out target)")}};
                    if (row < 0 && !PrimalRule<Solver<TLanes>, TLanes>.CanFlip(ref cells, column))
                        return search.ProvedUnboundedBy(column);
                    if (!search.TryPivot<Solver<TLanes>>(ref cells))
                        return Outcome.Stopped;

                    if (row < 0)
                        Exchange<Solver<TLanes>, TLanes>.Flip(ref cells, column);
                    else
                        Exchange<Solver<TLanes>, TLanes>.Pivot(ref cells, row, column, target);
                }
            }
            """);
    }

    private void WriteShape()
    {
        code.Line($"""
            public const int Rows = {CodeWriter.Number(layout.Rows)}, Columns = {CodeWriter.Number(layout.Columns)}, BoundRows = {CodeWriter.Number(layout.BoundRows)};
            public const int Width = {CodeWriter.Number(layout.Width)}, Height = {CodeWriter.Number(layout.Height)};
            """);
        WriteTable("// The cells that no data can change, and what they hold.\nprivate static ReadOnlySpan<int> Places =>", static cell => CodeWriter.Number(cell.Place));
        WriteTable("private static ReadOnlySpan<double> Constants =>", static cell => LiteralPrinter.Print((Literal)cell.Value));
        code.Member("[MethodImpl(MethodImplOptions.AggressiveOptimization | MethodImplOptions.NoInlining)]\npublic static void Prepare(ref DenseState state, ref double cells)", () =>
        {
            code.Line($"state.Prepare(contract: {Known.ContractNumber}, ref cells, Rows, Columns, BoundRows, Places, Constants);");
            if (plan.Table is not null)
                code.Member("// Tables that exist before the JIT compiles the solver are constants to it.\nGC.KeepAlive(Tables.Bases);");
        });
        WriteEntry("SolveResult Run(ref DenseState state, ref double cells, SolveOptions options, bool isWarm)", lanes => $"{(plan.Table is null ? "Driver" : "Lookup")}<Solver<{lanes}>, {lanes}>.Run(ref state, ref cells, options, isWarm)");
        if (plan.Table is not null)
        {
            WriteEntry("nint Choose(ref double cells)", static lanes => $"Solver<{lanes}>.ChooseBasis(ref cells)");
            WriteEntry("bool Finish(ref DenseState state, ref double cells, SolveOptions options, nint basis, out SolveResult result)", static lanes => $"Lookup<Solver<{lanes}>, {lanes}>.Finish(ref state, ref cells, options, basis, out result)");
        }

        foreach (VectorWidth width in Widths)
            new RowOperationEmitter(code, plan, width).Write();
        foreach (VectorWidth width in SumWidths)
            new SumsEmitter(code, plan, width).Write();
    }

    /// <summary>A method that makes a call at the widest vectors that the processor has.</summary>
    private void WriteEntry(string signature, Func<string, string> call) => code.Member($"[MethodImpl(MethodImplOptions.AggressiveInlining)]\npublic static {signature}", () =>
        WriteChoice(Widths, static width => $"Vector{width.Suffix}.IsHardwareAccelerated", width => $"return {call("Lanes" + width.Suffix)};"));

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
