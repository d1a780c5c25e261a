using SimplexGen.Generator.Analysis;
using SimplexGen.Generator.Modeling;

namespace SimplexGen.Generator.Emit;

/// <summary>Puts together the one file that is generated for a model.</summary>
internal static class ModelFile
{
    public static string Write(Model model, VectorWidth? pinnedWidth, CancellationToken cancellation)
    {
        var code = new CodeWriter();
        EngineChoice choice = EngineChoice.For(model, cancellation);
        switch (choice.Engine)
        {
            case Engine.Unrolled:
                WriteUnrolled(code, new SolverPlan(choice.Expansion!.Model!), pinnedWidth);
                break;
            case Engine.Exact or Engine.SparseExact:
                HeaderEmitter.Write(code, model, ["Its variables are Rational, so it is solved in exact arithmetic."]);
                string solver = choice.Engine == Engine.Exact ? "ExactEngine.Solve" : "SparseEngine.SolveExact";
                WritePartialClass(code, model, () => ProblemModelEmitter.Write(code, model, solver));
                break;
            case Engine.Sparse:
                HeaderEmitter.Write(code, model, ["It can't be unrolled, so it describes itself to the sparse engine at each solve."]);
                WritePartialClass(code, model, () => ProblemModelEmitter.Write(code, model, "SparseEngine.Solve"));
                break;
            default:
                WriteStandIn(code, model);
                break;
        }

        if (choice.Engine != Engine.None && model.Support.Accessors.Count > 0)
            WriteAccessors(code, model);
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
            new FitEmitter(code, plan).Write();
            DescribeEmitter.Write(code, model);
            members.WriteState();
        });
        new SolverEmitter(code, plan, load.Values, pinnedWidth).Write();
    }

    private static void WriteAccessors(CodeWriter code, Model model) => code.Member("namespace SimplexGen.Generated", () => code.Block("file static class Accessors", () =>
    {
        foreach (string declaration in model.Support.Accessors)
            code.Member(declaration);
    }));

    private static void WriteStandIn(CodeWriter code, Model model)
    {
        model = model with { HasFaults = true };
        HeaderEmitter.Write(code, model, [$"{model.Type.Name} has errors, so these members only stand in for its solver."]);
        if (model.Type.Reach == Reach.PartialClass)
            WritePartialClass(code, model, () => StandInEmitter.WriteEngine(code, model));
        else
            StandInEmitter.WriteExtensions(code, model);
    }

    private static void WritePartialClass(CodeWriter code, Model model, Action writeEngine)
    {
        foreach (string type in model.Support.ExtensionTypes)
            code.Line($"using static {type};");

        string[] headers = [.. model.Type.Namespace is { } space ? ["namespace " + space] : (string[])[], .. model.Type.Declarations];
        headers[^1] = $"[{Known.Services}.Contract({Known.ContractNumber})]\n{headers[^1]}";
        code.Gap();
        foreach (string header in headers)
            code.Open(header);
        new SurfaceEmitter(code, model).Write();
        writeEngine();
        foreach (string _ in headers)
            code.Close();
    }
}
