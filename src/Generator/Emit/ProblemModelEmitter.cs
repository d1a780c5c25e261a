using SimplexGen.Generator.Analysis;
using SimplexGen.Generator.Modeling;
using static SimplexGen.Generator.Emit.SurfaceEmitter;

namespace SimplexGen.Generator.Emit;

/// <summary>Writes the private members of a model that is not unrolled, and hands itself at each solve to one of the runtime's engines.</summary>
internal static class ProblemModelEmitter
{
    public static void Write(CodeWriter code, Model model, Engine engine, VectorWidth? pinnedWidth, bool hasNodes = false)
    {
        string name = CodeWriter.Quote(model.Type.Name), exactly = engine == Engine.Exact ? "ExactEngine.Solve" : "SparseEngine.SolveExact";
        string solve = engine is Engine.Loaded or Engine.Integer
            ? LoaderEmitter.Solve(model, StateField, hasNodes ? ", " + NodesEmitter.Factory : "")
            : $"{Known.Services}.{exactly}(ref this.{StateField}, {name}, this.{DescribeEmitter.MethodName}, options, isWarm, {Known.Library}.PivotRule.{model.Rule})";
        code.Member($"{Known.Optimized}\nprivate {(engine == Engine.Loaded ? Known.BriefResult : Known.Result)} {RunMethod}(in {Known.Options} options, bool isWarm)", () => code.Line(Locked($"return {solve};")));
        code.Member(OneByOne(model));
        if (engine is Engine.Loaded or Engine.Integer)
            new LoaderEmitter(code, model, pinnedWidth).Write(mayRefill: engine == Engine.Loaded);
        DescribeEmitter.Write(code, model);
        code.Member($"private {Known.Services}.ProblemState {StateField};\nprivate {Known.Services}.SolveLock {LockField};");
        code.Member($"private sealed class {ReaderType}() : {Known.Services}.ProblemAnswerReader({name})", () =>
        {
            code.Member($"public static readonly {ReaderType} Instance = new();");
            code.Member($"protected override {Known.Services}.ProblemState StateOf(object model) => (({model.Type.Code})model).{StateField};");
        });
    }
}
