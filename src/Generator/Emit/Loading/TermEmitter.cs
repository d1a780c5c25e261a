using SimplexGen.CompilerServices;
using SimplexGen.Generator.Analysis;
using SimplexGen.Generator.Modeling;

namespace SimplexGen.Generator.Emit;

/// <summary>Writes one member's program so that it loads its rows, or its objective.</summary>
internal class TermEmitter(CodeWriter code, Model model, NameScope names, RoundedPrinter data, ColumnsEmitter columns, PlanEmitter plan, string loader, ModelMember member, int position)
    : StreamEmitter(code, names, data, new Streaming(member.Body), loader)
{
    private readonly string terms = names.Take("terms");

    /// <summary>The streamed locals that are yet to be multiplied, each with the locals that say where its terms start and end.</summary>
    private readonly List<(Local Local, string Start, string End)> runs = [];

    private bool isReserved;

    protected string Terms => terms;

    protected virtual bool Reserves => true;

    public void Write()
    {
        columns.WriteLocals(member);
        if (model.HasIntegers && Walk.All(member.Body).Any(static part => part is NewExtremum or Modeling.Product or Datum { Type.Kind: DataKind.Truth }))
            Code.Line($"var {Logic = Names.Take("logic")} = {Known.Services}.LoadedLogic.Begin({Loader}, {CodeWriter.Quote(member.Name)});");
        WriteBody();
    }

    protected virtual void WriteBody()
    {
        Code.Line($"var {terms} = {Loader}.{(member is ModelConstraint ? "BeginConstraint()" : $"BeginObjective({CodeWriter.Number(position)})")};");
        WriteAll(member.Body);
        if (member is ModelConstraint)
            Code.Line($"{Loader}.EndConstraint({terms});");
    }

    protected override void Write(Statement statement)
    {
        if (statement is Let or Assign or Accumulate && Walk.TargetOf(statement) is { } local && Streaming.Of(local) is { } sum)
            WriteStreamed(statement, local, sum);
        else if (statement is Goal goal)
            WriteGoal(goal);
        else if (statement is RowStatement { Target: { } target } stored)
            WriteStoredRows(stored, target);
        else if (statement is RowStatement row)
            WriteRow(row);
        else if (statement is For plain && TermRun.Of(plain, model) is { } neighbours && Streaming.Of(neighbours.Sum) is not null)
            WriteRun(plain, neighbours);
        else if (statement is For loop && Reserves && Streaming.TermsEachTurn(loop) is > 0 and int count)
            WriteReserved(loop, count);
        else
            base.Write(statement);

        foreach ((Local _, string _, string end) in runs.Where(run => ReferenceEquals(Streaming.Of(run.Local)!.LastWriter, statement)))
            Code.Line($"int {end} = {terms}.Count;");
    }

    protected override string ColumnOf(VariableTerm term) => columns.ColumnOf(term, Printer);

    protected override string Extremum(NewExtremum extremum) => $"{Loader}.Hidden.Add({plan.AddExtremum(member, extremum)})";

    protected override void Stream(LinearNode node, string? scale, bool isNegated, List<string> constants)
    {
        string factor = (isNegated ? "-" : "") + (scale ?? "1");
        switch (node)
        {
            case StoredTerm { Holder: Local local } when Streaming.Of(local) is not null:
                if (runs.FindIndex(run => run.Local == local) is >= 0 and int run)
                {
                    Code.Line($"{terms}.Scale({runs[run].Start}, {runs[run].End}, {scale});");
                    runs.RemoveAt(run);
                }

                base.Stream(node, scale, isNegated, constants);
                break;
            case StoredTerm { Holder: not Boxed } stored when !Streaming.IsColumn(stored.Holder):
                (string holder, string constant) = (Value(stored.Holder), Names.Take("constant"));
                Code.Verbatim($"double {constant} = {terms}.Add({factor}, {holder}, {Loader}.Sums);");
                constants.Add(constant);
                break;
            case VariableTerm or StoredTerm { Holder: not Boxed }:
                WriteTerm(factor, node);
                break;
            default:
                base.Stream(node, scale, isNegated, constants);
                break;
        }
    }

    protected virtual void WriteTerm(string factor, LinearNode term) =>
        Code.Verbatim($"{terms}.{(isReserved ? "Put" : "Add")}({factor}, {(term is VariableTerm variable ? ColumnOf(variable) : Value(((StoredTerm)term).Holder))});");

    private static string Turned(Reversal reversal) => reversal == Reversal.None ? "" : ", reversal: " + CodeWriter.Number((int)reversal);

    private void WriteStreamed(Statement statement, Local local, StreamedSum sum)
    {
        if (statement is Let && sum.IsScaled)
        {
            runs.Add((local, Names.Take("start"), Names.Take("end")));
            Code.Line($"int {runs[^1].Start} = {terms}.Count;");
        }

        WriteStreamed(statement, local);
    }

    private void WriteRun(For loop, TermRun run) => Code.Block($"if ({Printer.Operand(loop.From)} < {Printer.Operand(loop.To)})", () =>
    {
        (string index, string column, bool isNegated) = (Printer.Print(loop.Index), Names.Take("firstColumn"), Streaming.IsNegated(run.Sum));
        string? coefficient = run.FactorMoves ? Names.Take("firstCoefficient") : null;
        Code.Verbatim($"int {index} = {Data(loop.From)};");
        Code.Verbatim($"var {column} = {ColumnOf(run.Term)};");
        if (coefficient is not null)
            Code.Verbatim($"ref double {coefficient} = ref {Printer.Silently(run.Factor!)};");
        Code.Verbatim($"{index} = {Printer.Operand(loop.To)} - 1;");
        Code.Verbatim(coefficient is null
            ? $"{terms}.AddRun({(isNegated ? "-" : "")}{(run.Factor is null ? "1" : Number(run.Factor))}, {column}, {ColumnOf(run.Term)});"
            : $"{terms}.AddRun(in {coefficient}, in {Printer.Silently(run.Factor!)}, {column}, {ColumnOf(run.Term)}{(isNegated ? ", isNegated: true" : "")});");
    });

    private void WriteReserved(For loop, int termsEachTurn)
    {
        Code.Verbatim($"{terms}.Reserve({Data(loop.From)}, {Data(loop.To)}, {CodeWriter.Number(termsEachTurn)});");
        isReserved = true;
        base.Write(loop);
        isReserved = false;
    }

    protected virtual void WriteGoal(Goal goal)
    {
        string constant = Stream(goal.Value);
        Code.Verbatim($"{Loader}.Goal({CodeWriter.Number(position)}, {terms}, {constant});");
    }

    protected virtual void WriteRow(RowStatement statement)
    {
        (string site, int[] keyLogs) = plan.AddSite(position, Path, KeyedLevels);
        if (statement is Require require)
        {
            Code.Block($"if ({Logic ?? Loader}.Require(ref {terms}, {Value(require.Rows)}, {site}))", () => WriteName(keyLogs));
            return;
        }

        string constant = Stream(Streaming.ValueOf(statement)!);
        Code.Verbatim(statement is Ranged range
            ? $"{Loader}.Between({terms}.Count, {constant}, {Number(range.Lower)}, {Number(range.Upper)}, {site}{Turned(range.Reversal)});"
            : $"{Loader}.{((Comparison)statement).Relation}({terms}.Count, {constant}, {site}{Turned(((Comparison)statement).Reversal)});");
        WriteName(keyLogs);
    }

    private void WriteName(int[] keyLogs)
    {
        for (int depth = 0; depth < Path.Count; depth++)
        {
            Code.Verbatim($"{Loader}.Names.Index({Printer.Silently(Path[depth].Index)});");
            WriteKey(Path[depth], keyLogs[depth]);
        }
    }

    private void WriteStoredRows(RowStatement statement, Local target)
    {
        string Limit(Relation relation, Relation without, string infinity) => relation == without ? infinity : "0";

        string rows = statement switch
        {
            Comparison { Relation: var relation } comparison => Stored(Addition.Difference(comparison.Left, comparison.Right))
                + $", {Limit(relation, Relation.AtMost, "double.NegativeInfinity")}, {Limit(relation, Relation.AtLeast, "double.PositiveInfinity")}{Turned(comparison.Reversal)}",
            Ranged range => $"{Stored(range.Body)}, {Number(range.Lower)}, {Number(range.Upper)}{Turned(range.Reversal)}",
            _ => Value(((Require)statement).Rows),
        };
        Code.Verbatim($"{Keeper}.Store(ref {Printer.Print(target)}, {rows}{KindOf(statement)});");
    }
}
