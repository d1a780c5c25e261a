using SimplexGen.CompilerServices;
using SimplexGen.Generator.Analysis;
using SimplexGen.Generator.Modeling;
using static SimplexGen.Generator.Emit.SurfaceEmitter;

namespace SimplexGen.Generator.Emit;

/// <summary>Writes the private members that join a model to its unrolled solver.</summary>
internal sealed class DenseModelEmitter(CodeWriter code, SolverPlan plan)
{
    public const string Cells = GeneratedNames.Prefix + "Cells";
    public const string Open = GeneratedNames.Prefix + "Open";
    public const string SolveIn = GeneratedNames.Prefix + "SolveIn";
    public const string Publish = GeneratedNames.Prefix + "Publish";

    private const string Storage = GeneratedNames.Prefix + "Storage";
    private const string SolveResized = GeneratedNames.Prefix + "SolveResized";
    private const string Clear = GeneratedNames.Prefix + "Clear";

    private readonly Model model = plan.Model.Source;

    private bool HasKeys => model.Variables.Any(static variable => variable.Names.Count > 0)
        || Walk.Statements(model.Constraints.SelectMany(static constraint => constraint.Body)).Any(static statement => statement is Indexed { Level.Key: not null });

    public void WriteRun()
    {
        code.Member($"{Known.Optimized}\nprivate {Known.Result} {RunMethod}({Known.Options} options, bool isWarm)", () =>
            code.Line(Locked($"return this.{SolveIn}(ref this.{StateField}, ref this.{Open}(), options, isWarm);", isBrief: plan.Table is not null)));
        new DenseBatchEmitter(code, plan).Write();
        code.Member($"{Known.Inlined}\nprivate ref double {Open}()", () => code.Line($"""
            ref double cells = ref this.{StateField}.Align(this.{Cells});
            if (!this.{StateField}.IsPrepared)
                {SolverEmitter.Shape}.Prepare(ref this.{StateField}, ref cells);
            return ref cells;
            """));
        code.Member($"{Known.Inlined}\nprivate {Known.Result} {SolveIn}(ref {Known.Services}.DenseState state, ref double cells, {Known.Options} options, bool isWarm)", () =>
        {
            code.Line($"""
                if (!this.{LoadEmitter.MethodName}(ref cells))
                    return this.{(plan.MayBeResized ? $"{SolveResized}(ref state, options, isWarm)" : $"{Clear}(ref state, default)")};

                {Known.Result} result = {SolverEmitter.Shape}.Run(ref state, ref cells, options, isWarm);
                if (!result.IsOptimal)
                    return this.{Clear}(ref state, result);

                this.{Publish}(ref cells);
                return result;
                """);
        });
        code.Member($"{Known.Inlined}\nprivate void {Publish}(ref double cells)", WritePublish);
        code.Member($"// Leaves no earlier answer looking valid.\n{Known.NotInlined}\nprivate {Known.Result} {Clear}(ref {Known.Services}.DenseState state, {Known.Result} result)", WriteClear);
        if (plan.MayBeResized)
            WriteSolveResized();
    }

    public void WriteState()
    {
        code.Member($"""
            // The solver's whole memory lies inside the instance, so a solve allocates nothing and a copy shares nothing.
            private {Known.Services}.DenseState {StateField};
            private {Known.Services}.SolveLock {LockField};
            private {Storage} {Cells};
            """);
        if (model.MayTestVariablesUnseen)
            code.Member($"private {Known.Services}.DataProbe {FitEmitter.ProbeField};");
        code.Member($$"""
            // Always equal, so that solving doesn't change how records compare.
            [{{Known.Compiler}}.InlineArray({{CodeWriter.Number(plan.CapturesPlace + plan.Model.Captures.Size + DenseLayout.Alignment)}})]
            private struct {{Storage}} : global::System.IEquatable<{{Storage}}>
            {
                private double cell;

                public readonly bool Equals({{Storage}} other) => true;
                public readonly override bool Equals(object other) => other is {{Storage}};
                public readonly override int GetHashCode() => 0;
            }
            """);
        code.Member($"private sealed class {ReaderType}() : {Known.Services}.DenseAnswerReader(Outline())", () =>
        {
            code.Member($"public static readonly {ReaderType} Instance = new();");
            code.Member($"protected override ref {Known.Services}.DenseState StateOf(object model) => ref (({model.Type.Code})model).{StateField};");
            code.Member($"protected override global::System.Span<double> StorageOf(object model) => (({model.Type.Code})model).{Cells};");
            if (HasKeys)
                code.Member($"protected override global::System.Action<{Known.Writer}> DescriptionOf(object model) => (({model.Type.Code})model).{DescribeEmitter.MethodName};");
            new OutlineEmitter(code, plan.Model).Write();
        });
    }

    private void WritePublish()
    {
        int place = plan.Layout.Of(Part.Primal);
        string Take(int count) => $"{Known.Compiler}.Unsafe.Add(ref cells, {CodeWriter.Number((place += count) - count)})";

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
        foreach (ModelVariable variable in model.Variables)
            code.Line((variable.Form == VariableForm.Scalar ? variable.WriteOn("this", "double.NaN") : $"{Known.Services}.Variables.Clear({variable.ReadOn("this")})") + ";");
        code.Line("return result;");
    }

    private void WriteSolveResized() => code.Member($$"""
        // For other sizes than were compiled. The sparse engine also names any fault in the data.
        {{Known.NotInlined}}
        private {{Known.Result}} {{SolveResized}}(ref {{Known.Services}}.DenseState state, {{Known.Options}} options, bool isWarm)
        {
            var resized = state.LastResized();
            state.Resized(default);
            {{Known.Result}} result = {{Known.Services}}.SparseEngine.Solve(ref resized, {{CodeWriter.Quote(model.Type.Name)}}, this.{{DescribeEmitter.MethodName}}, options, isWarm);
            state.Resized(resized);
            return result;
        }
        """);
}
