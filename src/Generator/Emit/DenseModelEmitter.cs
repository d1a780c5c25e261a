using SimplexGen.CompilerServices;
using SimplexGen.Generator.Analysis;
using SimplexGen.Generator.Modeling;
using static SimplexGen.Generator.Emit.SurfaceEmitter;

namespace SimplexGen.Generator.Emit;

/// <summary>Writes the private members that join a model to its unrolled solver.</summary>
internal sealed class DenseModelEmitter(CodeWriter code, SolverPlan plan, Offsets offsets)
{
    public const string Cells = GeneratedNames.Prefix + "Cells";
    public const string Open = GeneratedNames.Prefix + "Open";
    public const string SolveIn = GeneratedNames.Prefix + "SolveIn";
    public const string Publish = GeneratedNames.Prefix + "Publish";
    public const string Clear = GeneratedNames.Prefix + "Clear";

    private const string Kept = GeneratedNames.Prefix + "Kept";
    private const string Storage = GeneratedNames.Prefix + "Storage";
    private const string SolveResized = GeneratedNames.Prefix + "SolveResized";
    private const string ResizedField = GeneratedNames.Prefix + "Resized";

    private readonly Model model = plan.Model.Source;

    private bool HasKeys => model.Variables.Any(static variable => variable.Names.Count > 0)
        || Walk.Statements(model.Constraints.SelectMany(static constraint => constraint.Body)).Any(static statement => statement is Indexed { Level.Key: not null });

    /// <summary>The argument that says how many cells come before the header.</summary>
    public static string Lead(SolverPlan plan) => "lead: " + CodeWriter.Number(plan.Layout.Lead);

    public void WriteRun()
    {
        string solve = $"this.{SolveIn}(ref this.{StateField}, ref this.{Open}(), options, isWarm)";
        string run = plan.KeepsAnswer ? $"{Known.BriefResult} result = {solve};\n    this.{Cells}.Keep(this.{Kept});\n    return result;" : $"return {solve};";
        string cells = plan.IsOnHeap
            ? $"{Cells}.Open(this, ref this.{StateField}, length: {CodeWriter.Number(plan.CellCount)}, {Lead(plan)})"
            : $"{StateField}.Align(this.{Cells}, {Lead(plan)})";
        code.Member($"{Known.Optimized}\nprivate {Known.BriefResult} {RunMethod}(in {Known.Options} options, bool isWarm)", () => code.Line(Locked(run, isBrief: plan.Table is not null)));
        new DenseBatchEmitter(code, plan).Write();
        code.Member($"{Known.Inlined}\nprivate ref double {Open}()", () => code.Line($"""
            ref double cells = ref this.{cells};
            if (!this.{StateField}.IsPrepared)
                {SolverEmitter.Shape}.Prepare(ref this.{StateField}, ref cells);
            return ref cells;
            """));
        code.Member($"{Known.Inlined}\nprivate {Known.BriefResult} {SolveIn}(ref {Known.Services}.DenseState state, ref double cells, in {Known.Options} options, bool isWarm)", () =>
        {
            code.Line($"""
                if (!this.{LoadEmitter.MethodName}(ref cells))
                    return this.{(plan.MayBeResized ? $"{SolveResized}(ref state, options, isWarm)" : $"{Clear}(ref state, default)")};

                {Known.BriefResult} result = {SolverEmitter.Shape}.Run(ref state, ref cells, options, isWarm);
                if (!result.IsOptimal)
                    return this.{Clear}(ref state, result);

                this.{Publish}(ref cells);
                return result;
                """);
        });
        code.Member($"{Known.Inlined}\nprivate void {Publish}(ref double cells)", WritePublish);
        code.Member($"// Leaves no earlier answer looking valid.\n{Known.NotInlined}\nprivate {Known.BriefResult} {Clear}(ref {Known.Services}.DenseState state, {Known.BriefResult} result)", WriteClear);
        if (plan.MayBeResized)
            WriteSolveResized();
    }

    public void WriteState()
    {
        code.Member($"private {Known.Services}.DenseState {StateField};\nprivate {Known.Services}.SolveLock {LockField};");
        if (model.MayTestVariablesUnseen)
            code.Member($"private {Known.Services}.DataProbe {FitEmitter.ProbeField};");
        if (plan.IsOnHeap)
            code.Member($"// The solver's memory is allocated with the instance, so a solve allocates nothing.\nprivate {Known.Services}.HeapCells {Cells} = new({CodeWriter.Number(plan.CellCount)});");
        else
            WriteStorage("The solver's whole memory lies inside the instance, so a solve allocates nothing and a copy shares nothing.", Cells, plan.CellCount + DenseLayout.Alignment);
        if (plan.KeepsAnswer)
            WriteStorage("The last answer, which a copy takes along.", Kept, plan.Layout.Lead + plan.Layout.AnswerSize);
        code.Member($"private sealed class {ReaderType}() : {Known.Services}.DenseAnswerReader(Outline())", WriteReader);
    }

    private void WriteStorage(string reason, string field, int count) => code.Member($$"""
        // {{reason}}
        private {{Storage}} {{field}};

        // Always equal, so that solving doesn't change how records compare.
        [{{Known.Compiler}}.InlineArray({{CodeWriter.Number(count)}})]
        private struct {{Storage}} : global::System.IEquatable<{{Storage}}>
        {
            private double cell;

            public readonly bool Equals({{Storage}} other) => true;
            public readonly override bool Equals(object other) => other is {{Storage}};
            public readonly override int GetHashCode() => 0;
        }
        """);

    private void WriteReader()
    {
        string self = $"(({model.Type.Code})model)";
        string cells = !plan.IsOnHeap ? $"{StateField}.Find({self}.{Cells}, {Lead(plan)})"
            : plan.KeepsAnswer && !plan.MatrixIsData ? $"{Cells}.Find({Lead(plan)})"
            : $"{Cells}.FindLastSolve({Lead(plan)})";
        code.Member($"public static readonly {ReaderType} Instance = new();");
        if (plan.Area >= ModelLimits.FactoredProofArea)
            code.Member($"protected override {Known.Services}.ExactSolver Prover => {Known.Services}.SparseEngine.ByFactoring;");
        code.Member($"protected override ref {Known.Services}.DenseState StateOf(object model) => ref {self}.{StateField};");
        code.Member($"protected override ref double CellsOf(object model) => ref {self}.{cells};");
        if (plan.MayBeResized)
            code.Member($"protected override {Known.Services}.ProblemState ResizedStateOf(object model) => {self}.{ResizedField};");
        if (plan.KeepsAnswer)
            code.Member($"protected override ref double KeptCellsOf(object model) => ref {self}.{Kept}[{CodeWriter.Number(plan.Layout.Lead)}];");
        if (HasKeys)
            code.Member($"protected override global::System.Action<{Known.Writer}> DescriptionOf(object model) => {self}.{DescribeEmitter.MethodName};");
        new OutlineEmitter(code, plan.Model).Write();
    }

    private void WritePublish()
    {
        int place = plan.Layout.Of(Slot.Values);
        string Take(int count) => count == 0 ? "cells" : $"{Known.Compiler}.Unsafe.Add(ref cells, {offsets.Print((place += count) - count)})";

        foreach (ModelVariable variable in model.Variables)
        {
            if (variable.Form == VariableForm.Scalar)
                code.Line(variable.WriteOn("this", Take(1)) + ";");
            foreach ((string elements, int count) in FitEmitter.ArraysOf(variable, FitEmitter.LengthsOf(variable)))
                code.Line($"{Known.Services}.Variables.Copy(ref {Take(count)}, {CodeWriter.Number(count)}, {elements});");
        }
    }

    private void WriteClear()
    {
        code.Line($"""
            if (result.Status is {Known.Library}.SolveStatus.NotSolved or {Known.Library}.SolveStatus.InvalidData)
                result = state.Reject({Known.Writer}.FindDataProblem(this.{DescribeEmitter.MethodName}, this.{FitEmitter.MethodName}));
            """);
        if (plan.Model.Rows.Any(static row => row.IsHelper))
        {
            code.Line($$"""
                else if (state.HasEndlessLimit && {{Known.Writer}}.FindFault(this.{{DescribeEmitter.MethodName}}, this.{{FitEmitter.MethodName}}) is { } fault)
                    result = state.Reject(fault);
                """);
        }

        foreach (ModelVariable variable in model.Variables)
            code.Line((variable.Form == VariableForm.Scalar ? variable.WriteOn("this", "double.NaN") : $"{Known.Services}.Variables.Clear({variable.ReadOn("this")})") + ";");
        code.Line("return result;");
    }

    private void WriteSolveResized() => code.Member($$"""
        // For other sizes than were compiled. This also names any fault in the data.
        {{Known.NotInlined}}
        private {{Known.BriefResult}} {{SolveResized}}(ref {{Known.Services}}.DenseState state, in {{Known.Options}} options, bool isWarm)
        {
            state.Resized(default);
            var result = {{LoaderEmitter.Solve(model, ResizedField)}};
            state.Resized(result.Status);
            return result;
        }

        private {{Known.Services}}.ProblemState {{ResizedField}};
        """);
}
