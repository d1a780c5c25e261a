using SimplexGen.Generator.Analysis;
using SimplexGen.Generator.Modeling;

namespace SimplexGen.Generator.Emit;

/// <summary>Writes a member's program with its variables left out, so that it runs its data once and leaves the <see cref="Captures"/> in their cells.</summary>
internal sealed class CaptureEmitter(CodeWriter code, NameScope names, DataPrinter data, SolverPlan plan, Offsets offsets, string cells) : ProgramEmitter(code, names, data)
{
    private readonly Captures captures = plan.Model.Captures;
    private readonly DataPrinter data = data;
    private readonly Dictionary<Loop, string> turns = new(ByReference<Loop>.Instance);

    public void Write(ModelMember member) => Names.Within(() => WriteAll(member.Body));

    protected override void Write(Statement statement)
    {
        foreach (CaptureSite site in captures.In(statement))
            WriteCapture(site);

        if (statement is Loop loop)
            WriteLoop(loop, captures.TurnsOf(loop) == 0 ? null : turns[loop] = Names.Take("turn"));
        else if (statement is not (Let or Assign) || !Walk.TargetOf(statement)!.Type.HoldsVariables)
            base.Write(statement);
    }

    protected override string Value(Datum datum) => datum.Type.HoldsVariables ? "default" : data.Print(datum);

    /// <summary>A loop may go on past its last capture, and those turns have no cells.</summary>
    private void WriteCapture(CaptureSite site)
    {
        string offset = site.Loops.Aggregate("", (outer, loop) => outer.Length == 0 ? turns[loop] : $"({outer}) * {CodeWriter.Number(captures.TurnsOf(loop))} + {turns[loop]}");
        string place = offsets.Print(plan.CapturesPlace + site.First) + (offset.Length == 0 ? "" : " + " + offset);
        string value = site.Value.Type.Kind == DataKind.Boolean ? data.Operand(site.Value) + " ? 1 : 0" : data.Print(ConstantFolder.Convert(site.Value, DataType.Double));
        string guard = string.Join(" && ", site.Loops.Select(loop => $"{turns[loop]} < {CodeWriter.Number(captures.TurnsOf(loop))}"));
        Code.Verbatim($"{(guard.Length == 0 ? "" : $"if ({guard}) ")}{Known.Compiler}.Unsafe.Add(ref {cells}, {place}) = {value};");
    }
}
