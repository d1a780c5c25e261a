using SimplexGen.Generator.Analysis;
using SimplexGen.Generator.Modeling;

namespace SimplexGen.Generator.Emit;

/// <summary>Puts together the one file that is generated for a model.</summary>
internal static class ModelFile
{
    public static string Write(Model model, VectorWidth? pinnedWidth, CancellationToken cancellation)
    {
        var code = new CodeWriter();
        if (!model.HasFaults && model.NumberType == DataType.Double && Expander.Expand(model, cancellation).Model is { } expanded && SolverPlan.FindExcess(expanded) is null)
            WriteUnrolled(code, new SolverPlan(expanded), pinnedWidth);
        else
            WriteStandIn(code, model);
        return code.ToString();
    }

    private static void WriteUnrolled(CodeWriter code, SolverPlan plan, VectorWidth? pinnedWidth)
    {
        Model model = plan.Model.Source;
        var load = new LoadEmitter(plan);
        var members = new DenseModelEmitter(code, plan);
        HeaderEmitter.Write(code, model, HeaderEmitter.Decisions(plan));
        WritePartialClass(code, model, () =>
        {
            members.WriteRun();
            load.Write(code);
            DescribeEmitter.Write(code, model);
            members.WriteState();
        });
        new SolverEmitter(code, plan, load.Values, pinnedWidth).Write();
    }

    /// <summary>A faulty model still gets its members, so that its own error isn't buried under those of its callers.</summary>
    private static void WriteStandIn(CodeWriter code, Model model)
    {
        HeaderEmitter.Write(code, model with { HasFaults = true }, [$"{model.Type.Name} has errors, so these members only stand in for its solver."]);
        string refuse = $"throw new global::System.InvalidOperationException({GeneratedNames.Rejected});";
        WritePartialClass(code, model, () => code.Member($$"""
            private const string {{GeneratedNames.Rejected}} = {{CodeWriter.Quote($"No solver was generated for {model.Type.Name}. Build with analyzers on to see its SPLX errors.")}};

            private {{Known.Result}} {{SurfaceEmitter.RunMethod}}({{Known.Options}} options, bool isWarm) => {{refuse}}

            private void {{DescribeEmitter.MethodName}}({{Known.Writer}} problem) => {{refuse}}

            private static class {{SurfaceEmitter.ReaderType}}
            {
                public static {{Known.Services}}.AnswerReader Instance => {{refuse}}
            }
            """));
    }

    private static void WritePartialClass(CodeWriter code, Model model, Action writeEngine)
    {
        foreach (string type in model.ExtensionTypes)
            code.Line($"using static {type};");

        string[] headers = [.. model.Type.Namespace is { } space ? ["namespace " + space] : (string[])[], .. model.Type.Declarations];
        code.Gap();
        foreach (string header in headers)
            code.Open(header);
        new SurfaceEmitter(code, model).Write();
        writeEngine();
        foreach (string _ in headers)
            code.Close();
    }
}
