using SimplexGen.Generator.Analysis;
using SimplexGen.Generator.Modeling;

namespace SimplexGen.Generator.Emit;

/// <summary>Writes the checks, made before each load, that an instance is what its unrolled solver was compiled for.</summary>
internal sealed class FitEmitter(CodeWriter code, SolverPlan plan)
{
    public const string MethodName = GeneratedNames.Prefix + "Misfit";
    public const string ProbeField = GeneratedNames.Prefix + "Probe";

    private readonly Model model = plan.Model.Source;

    /// <summary>Each array of variables, and each row of a jagged one, with the number of its columns.</summary>
    public static IEnumerable<(string Elements, int Count)> ArraysOf(ModelVariable variable, int[] lengths) => variable.Form switch
    {
        VariableForm.Scalar => [],
        VariableForm.Jagged => lengths.Skip(1).Select((length, row) => ($"{Known.Services}.Variables.Flatten({variable.ReadOn("this")}[{CodeWriter.Number(row)}])", length)),
        _ => [($"{Known.Services}.Variables.Flatten({variable.ReadOn("this")})", lengths.Aggregate(1, static (product, length) => product * length))],
    };

    public static int[] LengthsOf(ModelVariable variable) => variable.Lengths.Map(static length => ((Literal)((Assumed)length).Guess).ToInt());

    public void Write() => code.Member($"// How the instance differs from what was compiled, or null.\n{Known.Inlined}\nprivate string {MethodName}()", () =>
    {
        var data = new DataPrinter(model, new NameScope(model));
        foreach (Assumption assumption in plan.Model.Assumptions)
        {
            string problem = $"{Readable.Unescape(new Readable().Of(assumption.Actual))} is no longer {new Readable().Of(assumption.Guess)}, which the solver was compiled for.";
            code.Line($"if ({data.Operand(assumption.Actual)} != {data.Operand(assumption.Guess)})\n    return {CodeWriter.Quote(problem)};");
        }

        WriteOwnershipCheck();
        if (model.MayTestVariablesUnseen)
            code.Line($"if (!this.{ProbeField}.HasPassed)\n    return this.{ProbeField}.FindFault(this.{DescribeEmitter.MethodName});");
        code.Line("return null;");
    });

    /// <summary>Makes data that reads a variable give itself away. Only the user's own code, or a read through another object, can do that unseen.</summary>
    public void WriteBlanking()
    {
        bool runsCode = plan.Model.Captures.Members.Count > 0;
        Access[] reads = [.. Walk.All(model.Members.SelectMany(static member => member.Body)).OfType<Access>().Where(static read => read.Arguments.Count > 0 && read.Type == DataType.Double)];
        foreach (ModelVariable variable in model.Variables.Where(_ => runsCode || reads.Length > 0))
        {
            if (variable.Form == VariableForm.Scalar && (runsCode || Array.Exists(reads, read => read.Code == variable.Read)))
                code.Line(variable.BlankOn("this", Known.Services + ".Variables.Unknown") + ";");
            foreach ((string elements, int count) in ArraysOf(variable, LengthsOf(variable)))
                code.Line($"{Known.Services}.Variables.Blank({CodeWriter.Number(count)}, {elements});");
        }
    }

    /// <summary>A mark that is written into each array is lost if two of them are one, or if a getter gives copies.</summary>
    private void WriteOwnershipCheck()
    {
        (string Name, string Elements)[] arrays = [.. model.Variables.SelectMany(static variable => ArraysOf(variable, LengthsOf(variable)).Select(array => (variable.Name, array.Elements)))];
        if (!model.Variables.Any(variable => variable.MayBeCopied || (arrays.Length > 1 && (variable.MayBeShared || variable.Form == VariableForm.Jagged))))
            return;

        for (int index = 0; index < arrays.Length; index++)
            code.Line($"{arrays[index].Elements}[0] = {CodeWriter.Number(-1 - index)};");
        for (int index = 0; index < arrays.Length; index++)
            code.Line($"if ({arrays[index].Elements}[0] != {CodeWriter.Number(-1 - index)})\n    return {CodeWriter.Quote(arrays[index].Name + " doesn't keep what is written into it.")};");
    }
}
