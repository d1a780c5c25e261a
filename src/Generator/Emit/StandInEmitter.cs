using SimplexGen.Generator.Modeling;

namespace SimplexGen.Generator.Emit;

/// <summary>A faulty model still gets its members, which throw, so that its own error isn't buried under those of its callers.</summary>
internal static class StandInEmitter
{
    private const string Refuse = $"throw new global::System.InvalidOperationException({GeneratedNames.Rejected});";

    public static void WriteEngine(CodeWriter code, Model model) => code.Member($$"""
        {{Reason(model)}}

        private {{Known.Result}} {{SurfaceEmitter.RunMethod}}(in {{Known.Options}} options, bool isWarm) => {{Refuse}}

        {{SurfaceEmitter.EachHeader(model)}} => {{Refuse}}

        private void {{DescribeEmitter.MethodName}}({{Known.Writer}} problem) => {{Refuse}}

        private static class {{SurfaceEmitter.ReaderType}}
        {
            public static {{Known.Services}}.ProblemAnswerReader Instance => {{Refuse}}
        }
        """);

    /// <summary>For a class that can't be joined, such as one that isn't partial. In the global namespace, every caller sees them.</summary>
    public static void WriteExtensions(CodeWriter code, Model model)
    {
        string self = model.Type.Code;
        code.Member($"internal static class {GeneratedNames.Prefix}_{string.Concat(model.Type.FileName.Where(char.IsLetterOrDigit))}", () =>
        {
            code.Line($"""
                {Reason(model)}

                public static {Known.Result} Solve(this {self} model, {Known.Options} options = default({Known.Options})) => {Refuse}
                public static {Known.Result} Resolve(this {self} model, {Known.Options} options = default({Known.Options})) => {Refuse}
                public static {Known.Library}.LinearProblem ToProblem(this {self} model) => {Refuse}
                """);
            if (model.Type.Reach == Reach.ExtensionMembers)
            {
                code.Member($"extension({self} model)", () => code.Line($"""
                    public dynamic Analysis => {Refuse}
                    public static void SolveAll(global::System.ReadOnlySpan<{self}> models, global::System.Span<{Known.Result}> results, {Known.Options} options = default) => {Refuse}
                    public static void SolveAll({SurfaceEmitter.ScenarioParameters(self)}) => {Refuse}
                    """));
            }
        });
    }

    private static string Reason(Model model) =>
        $"private const string {GeneratedNames.Rejected} = {CodeWriter.Quote($"No solver was generated for {model.Type.Name}. Build with analyzers on to see its SPLX errors.")};";
}
