using SimplexGen.Generator.Analysis;

namespace SimplexGen.Generator.Emit;

/// <summary>Writes a solver's start, and the loops of its two phases.</summary>
internal sealed class PhaseEmitter(CodeWriter code, SolverPlan plan, Offsets offsets)
{
    /// <summary>A phase is short but inlines much. Inlined itself, it would use up the JIT's budget, and leave vector operations as calls.</summary>
    private const string Phase = "[MethodImpl(MethodImplOptions.AggressiveOptimization | MethodImplOptions.NoInlining)]";

    private const string Work = "Workspace<Solver<TLanes>> work, ref Search search", Generic = "<Solver<TLanes>, TLanes>";

    public void Write()
    {
        WriteSolve();
        WriteDualLoop();
        WritePrimalLoop();
    }

    private void WriteSolve()
    {
        const string AnyGeneric = "<TSolver, TLanes>", AnyWork = "<TSolver>(Workspace<TSolver> work, ref Search search)\n    where TSolver : struct, IDenseSolver<TSolver>";
        if (plan.OpeningRows.Length > 0)
            code.Member($"public static ReadOnlySpan<byte> OpeningRows => [{string.Join(", ", plan.OpeningRows.Select(static row => CodeWriter.Number(row)))}];");
        code.Member($"[MethodImpl(MethodImplOptions.AggressiveInlining)]\npublic static void Begin{AnyWork}", () =>
        {
            code.Line(plan.Start is { } start
                ? $"Start{AnyGeneric}.FromCompiledBasis(work, {offsets.Print(plan.Layout.StartTableau).Replace(Known.Generated + ".", "")}, Shape.StartVariables{(start.ReducedCosts.Length > 0 ? ", Shape.StartCosts" : "")});"
                : $"Start{AnyGeneric}.FromSlackBasis(work);");
            if (plan.Start is { ParksColumns: true } parking)
                code.Line($"search.MovableColumns = {CodeWriter.Number(parking.MovableColumns)};");
        });
        code.Member($"{Phase}\npublic static Outcome Solve{AnyWork}", () => code.Line(plan.NeedsPhaseOne
            ? $"""
                Begin(work, ref search);
                Outcome outcome = Phases{AnyGeneric}.PhaseOne(work, ref search{(plan.OpeningRows.Length > 0 ? ", OpeningRows" : "")});
                return outcome == Outcome.Done ? TSolver.PhaseTwo(work, ref search) : outcome;
                """
            : $"""
                Begin(work, ref search);
                Start{AnyGeneric}.AtOrigin(work);
                return TSolver.PhaseTwo(work, ref search);
                """));
    }

    private void WriteDualLoop() => code.Member($$"""
        // {{(plan.NeedsPhaseOne ? "The pivots of Phase I" : "For Resolve, whose basis may be infeasible")}}: the dual simplex method.
        {{Phase}}
        public static Outcome RestoreFeasibility({{Work}})
        {
            while (true)
            {
                nint row = DualRule{{Generic}}.MostInfeasibleRow(work, search);
                if (row < 0)
                    return Outcome.Done;
                if (search.IsLong)
                    return LongSearch{{Generic}}.RestoreFeasibility(work, ref search);

                Outcome outcome = DualRule{{Generic}}.Step(work, ref search, row);
                if (outcome != Outcome.Done)
                    return outcome;
            }
        }
        """);

    private void WritePrimalLoop()
    {
        (string rule, string entering) = plan.Rule == PivotRule.Bland ? ("BlandRule<Solver<TLanes>>", "ImprovingColumn") : ("PrimalRule" + Generic, plan.Rule.ToString());
        bool mayChangeRule = plan.Model.Source.Rule == PivotRule.Default && !plan.KeepsWeights;
        string whenLong = mayChangeRule ? $"\n        if (search.IsLong)\n            return LongSearch{Generic}.PhaseTwo(work, ref search);" : "";
        if (mayChangeRule)
        {
            code.Member($"""
                // Phase I mostly ends at the optimum, and the pivots of Phase II then need not even be compiled.
                {Phase}
                public static Outcome PhaseTwo({Work}) =>
                    {rule}.{entering}(work, search) < 0 ? Outcome.Done : Improve(work, ref search);
                """);
        }

        code.Member($$"""
            // Phase II: the primal simplex method.
            {{Phase}}
            {{(mayChangeRule ? "private static Outcome Improve" : "public static Outcome PhaseTwo")}}({{Work}})
            {
                while (true)
                {
                    nint column = {{rule}}.{{entering}}(work, search);
                    if (column < 0)
                        return Outcome.Done;{{whenLong}}

                    nint row = {{rule}}.LeavingRow(work, search, column, out double target);
                    Outcome outcome = PrimalRule{{Generic}}.Step(work, ref search, row, column, target);
                    if (outcome != Outcome.Done)
                        return outcome;
                }
            }
            """);
    }
}
