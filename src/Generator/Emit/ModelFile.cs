using SimplexGen.CompilerServices;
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
                WritePartialClass(code, model, body => ProblemModelEmitter.Write(body, model, choice.Engine, pinnedWidth));
                break;
            case Engine.Loaded:
                HeaderEmitter.Write(code, model, ["It is not unrolled. Each solve loads it, and picks the tableau or the sparse engine by its size and density."]);
                WritePartialClass(code, model, body => ProblemModelEmitter.Write(body, model, choice.Engine, pinnedWidth));
                break;
            case Engine.Integer:
                WriteInteger(code, model, NodesEmitter.LayoutOf(choice.Expansion!), pinnedWidth);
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
        var offsets = new Offsets(plan);
        var load = new LoadEmitter(plan, offsets);
        HeaderEmitter.Write(code, model, HeaderEmitter.Decisions(plan));
        WritePartialClass(code, model, body =>
        {
            var members = new DenseModelEmitter(body, plan, offsets);
            members.WriteRun();
            load.Write(body);
            new FitEmitter(body, plan).Write();
            if (plan.MayBeResized)
                new LoaderEmitter(body, model, pinnedWidth).Write(mayRefill: false);
            DescribeEmitter.Write(body, model);
            members.WriteState();
        });
        new SolverEmitter(code, plan, load.Values, offsets, pinnedWidth).Write();
    }

    private static void WriteInteger(CodeWriter code, Model model, DenseLayout? nodes, VectorWidth? pinnedWidth)
    {
        const string Search = "It has integers. Each solve loads it, and searches by branch and bound.";
        HeaderEmitter.Write(code, model, nodes is null ? [Search] : [Search, NodesEmitter.Decision(nodes.Value)]);
        WritePartialClass(code, model, body => ProblemModelEmitter.Write(body, model, Engine.Integer, pinnedWidth, hasNodes: nodes is not null));
        if (nodes is not null)
            new NodesEmitter(code, nodes.Value, pinnedWidth).Write();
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
            WritePartialClass(code, model, body => StandInEmitter.WriteEngine(body, model));
        else
            StandInEmitter.WriteExtensions(code, model);
    }

    private static void WritePartialClass(CodeWriter code, Model model, Action<CodeWriter> writeEngine)
    {
        foreach (string type in model.Support.ExtensionTypes)
            code.Line($"using static {type};");

        var body = new CodeWriter(depth: model.Type.Namespace is null ? 0 : 1);
        string[] headers = [.. model.Type.Declarations];
        headers[^1] = $"[{Known.Services}.Contract({Known.ContractNumber})]\n{headers[^1]}";
        var names = new ShortNames(model);
        foreach (string header in headers)
            body.Open(header);
        int start = body.Length;
        new SurfaceEmitter(body, model).Write();
        writeEngine(body);
        foreach (string _ in headers)
            body.Close();

        string text = body.ToString();
        text = model.HasFaults ? text : text[..start] + names.Shorten(text[start..]);
        code.Gap();
        if (model.Type.Namespace is { } space)
            code.Open("namespace " + space);
        foreach (string directive in names.Usings)
            code.Line(directive);
        code.Gap();
        code.Append(text);
        if (model.Type.Namespace is not null)
            code.Close();
    }
}
