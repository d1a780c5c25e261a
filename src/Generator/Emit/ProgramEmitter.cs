using SimplexGen.Generator.Modeling;

namespace SimplexGen.Generator.Emit;

/// <summary>Writes a member's program as C#. This is its data and its flow of control; a subclass deals with what holds variables.</summary>
internal abstract class ProgramEmitter(CodeWriter code, NameScope names, DataPrinter data)
{
    protected CodeWriter Code => code;

    protected NameScope Names => names;

    protected void WriteAll(IEnumerable<Statement> statements)
    {
        foreach (Statement statement in statements)
            Write(statement);
    }

    protected virtual void Write(Statement statement)
    {
        switch (statement)
        {
            case Let let:
                string value = let.Value is null ? "default" : Value(let.Value);
                code.Verbatim($"{TypeOf(let.Local)} {data.Print(let.Local)} = {value};");
                break;
            case Assign assign:
                code.Verbatim($"{data.Print(assign.Local)} = {Value(assign.Value)};");
                break;
            case Run run:
                code.Verbatim(Value(run.Code));
                break;
            case Append append:
                code.Verbatim($"{data.Print(append.Buffer)}.Add({Value(append.Value)});");
                break;
            case Clear clear:
                code.Verbatim($"{data.Print(clear.Buffer)}.Clear();");
                break;
            case SetItem set:
                code.Verbatim($"{data.Print(set.Item)} = {Value(set.Value)};");
                break;
            case If branch:
                code.Block($"if ({Value(branch.Condition)})", () => WriteAll(branch.Then));
                if (branch.Else.Count > 0)
                    code.Block("else", () => WriteAll(branch.Else));
                break;
            case Loop loop:
                WriteLoop(loop, null);
                break;
            case Block block:
                WriteAll(block.Body);
                code.Line(data.Print(block.Label) + ":;");
                break;
            case Exit exit:
                code.Line($"goto {data.Print(exit.Label)};");
                break;
            case Indexed indexed:
                WriteAll(indexed.Body);
                break;
        }
    }

    /// <summary>The code of a value, after whatever statements it needs.</summary>
    protected abstract string Value(Datum datum);

    protected static string TypeOf(Local local) => local.Type.IsNameable ? local.Type.Code : "var";

    /// <param name="loop">The loop.</param>
    /// <param name="turn">A name for a local that counts its turns from 0, if one is wanted.</param>
    protected void WriteLoop(Loop loop, string? turn)
    {
        turn = loop is ForEach each ? data.Print(each.Position) : turn;
        if (turn is not null)
            code.Line($"int {turn} = -1;");

        code.Block(HeaderOf(loop), () =>
        {
            if (turn is not null)
                code.Line(turn + "++;");
            if (loop is While { Test.Count: > 0 } tested)
            {
                WriteAll(tested.Test);
                code.Line($"if (!({Value(tested.Condition)}))\n    break;");
            }

            WriteAll(loop.Body);
        });
    }

    private string HeaderOf(Loop loop) => loop switch
    {
        For { To: Literal or Local { IsMutable: false } } counted when data.Print(counted.Index) is var index =>
            $"for (int {index} = {Value(counted.From)}; {index} < {data.Print(counted.To)}; {index}++)",
        For counted when (data.Print(counted.Index), names.Take("end")) is var (index, end) =>
            $"for (int {index} = {Value(counted.From)}, {end} = {Value(counted.To)}; {index} < {end}; {index}++)",
        ForEach each => $"foreach ({TypeOf(each.Item)} {data.Print(each.Item)} in {Value(each.Source)})",
        _ => $"while ({(loop is While { Test.Count: 0 } plain ? Value(plain.Condition) : "true")})",
    };
}
