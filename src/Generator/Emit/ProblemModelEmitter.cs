using SimplexGen.Generator.Modeling;
using static SimplexGen.Generator.Emit.SurfaceEmitter;

namespace SimplexGen.Generator.Emit;

/// <summary>Writes the private members of a model that describes itself, at each solve, to one of the runtime's engines.</summary>
internal static class ProblemModelEmitter
{
    public static void Write(CodeWriter code, Model model, string solver, string moreArguments)
    {
        string name = CodeWriter.Quote(model.Type.Name);
        string noAnswer = model.NumberType == DataType.Rational ? Known.Rational + ".Zero" : "double.NaN";
        code.Member($"private {Known.Result} {RunMethod}({Known.Options} options, bool isWarm)", () =>
        {
            code.Line($"{Known.Result} result = {Known.Services}.{solver}(ref this.{StateField}, {name}, this.{DescribeEmitter.MethodName}, options, isWarm{moreArguments});");
            for (int index = 0; index < model.Variables.Count; index++)
            {
                (ModelVariable variable, string group) = (model.Variables[index], CodeWriter.Number(index));
                code.Line(variable.Lengths.Count == 0
                    ? $"{Member(variable)} = this.{StateField}.Value({group}, {noAnswer});"
                    : $"this.{StateField}.Fill({group}, {Elements(variable)}, {noAnswer});");
            }

            code.Line("return result;");
        });
        code.Member(EachHeader(model), () => code.Line($$"""
            for (int index = 0; index < models.Length; index++)
                results[index] = models[index] is { } model ? model.{{RunMethod}}(options, isWarm: false) : {{Known.Services}}.Batch.NoModel;
            """));
        DescribeEmitter.Write(code, model);
        code.Member($"private {Known.Services}.ProblemState {StateField};");
        code.Member($"private sealed class {ReaderType}() : {Known.Services}.ProblemAnswerReader({name})", () =>
        {
            code.Member($"public static readonly {ReaderType} Instance = new();");
            code.Member($"protected override {Known.Services}.ProblemState StateOf(object model) => (({model.Type.Code})model).{StateField};");
        });
    }
}
