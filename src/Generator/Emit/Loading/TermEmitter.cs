using SimplexGen.CompilerServices;
using SimplexGen.Generator.Analysis;
using SimplexGen.Generator.Modeling;

namespace SimplexGen.Generator.Emit;

/// <summary>Writes one member's program so that it loads its rows, or its objective, in doubles. A streamed local holds only its constant.</summary>
internal sealed class TermEmitter(CodeWriter code, Model model, NameScope names, RoundedPrinter data, ColumnsEmitter columns, PlanEmitter plan, string loader, ModelMember member, int position)
    : MemberEmitter(code, names, data, loader + ".Sums")
{
    private readonly RoundedPrinter data = data;
    private readonly string terms = names.Take("terms");
    private readonly Streaming streaming = new(member.Body);

    /// <summary>The streamed locals that are yet to be multiplied, each with the locals that say where its terms start and end.</summary>
    private readonly List<(Local Local, string Start, string End)> runs = [];

    private bool isReserved;

    protected override string NumberType => "double";

    public void Write()
    {
        columns.WriteLocals(member);
        Code.Line($"var {terms} = {loader}.{(member is ModelConstraint ? "BeginConstraint()" : $"BeginObjective({CodeWriter.Number(position)})")};");
        WriteAll(member.Body);
        if (member is ModelConstraint)
            Code.Line($"{loader}.EndConstraint({terms});");
    }

    protected override void Write(Statement statement)
    {
        if (statement is Let or Assign or Accumulate && Walk.TargetOf(statement) is { } local && streaming.Of(local) is { } sum)
            WriteStreamed(statement, local, sum);
        else if (statement is Goal goal)
            WriteGoal(goal);
        else if (statement is RowStatement { Target: { } target } stored)
            WriteStoredRows(stored, target);
        else if (statement is RowStatement row)
            WriteRow(row);
        else if (statement is For plain && TermRun.Of(plain, model) is { } neighbours && streaming.Of(neighbours.Sum) is not null)
            WriteRun(plain, neighbours);
        else if (statement is For loop && streaming.TermsEachTurn(loop) is > 0 and int count)
            WriteReserved(loop, count);
        else
            base.Write(statement);

        foreach ((Local _, string _, string end) in runs.Where(run => ReferenceEquals(streaming.Of(run.Local)!.LastWriter, statement)))
            Code.Line($"int {end} = {terms}.Count;");
    }

    protected override string Number(Datum datum) => data.Number(datum);

    protected override string ColumnOf(VariableTerm term) => columns.ColumnOf(term, data);

    protected override string Extremum(NewExtremum extremum) => $"{loader}.Hidden.Add({plan.AddExtremum(member, extremum)})";

    protected override string Data(Datum datum) => datum.Type.IsPlain ? data.Print(datum) : data.Silently(datum);

    private static string Turned(Reversal reversal) => reversal == Reversal.None ? "" : ", reversal: " + CodeWriter.Number((int)reversal);

    private void WriteStreamed(Statement statement, Local local, StreamedSum sum)
    {
        if (statement is Let && sum.IsScaled)
        {
            runs.Add((local, Names.Take("start"), Names.Take("end")));
            Code.Line($"int {runs[^1].Start} = {terms}.Count;");
        }

        List<string> constants = [];
        if (Streaming.ValueOf(statement) is { } value)
            Stream(value, null, streaming.IsNegated(local), constants);
        if (statement is Let && streaming.HasConstant(local))
            Code.Verbatim($"double {data.Print(local)} = {Total(constants)};");
        else if (constants.Count > 0)
            Code.Verbatim($"{data.Print(local)} = {Total(statement is Accumulate ? [data.Print(local), .. constants] : constants)};");
    }

    private void WriteRun(For loop, TermRun run) => Code.Block($"if ({data.Operand(loop.From)} < {data.Operand(loop.To)})", () =>
    {
        (string index, string column, bool isNegated) = (data.Print(loop.Index), Names.Take("firstColumn"), streaming.IsNegated(run.Sum));
        string? coefficient = run.FactorMoves ? Names.Take("firstCoefficient") : null;
        Code.Verbatim($"int {index} = {Data(loop.From)};");
        Code.Verbatim($"var {column} = {ColumnOf(run.Term)};");
        if (coefficient is not null)
            Code.Verbatim($"ref double {coefficient} = ref {data.Silently(run.Factor!)};");
        Code.Verbatim($"{index} = {data.Operand(loop.To)} - 1;");
        Code.Verbatim(coefficient is null
            ? $"{terms}.AddRun({(isNegated ? "-" : "")}{(run.Factor is null ? "1" : Number(run.Factor))}, {column}, {ColumnOf(run.Term)});"
            : $"{terms}.AddRun(in {coefficient}, in {data.Silently(run.Factor!)}, {column}, {ColumnOf(run.Term)}{(isNegated ? ", isNegated: true" : "")});");
    });

    private void WriteReserved(For loop, int termsEachTurn)
    {
        Code.Verbatim($"{terms}.Reserve({Data(loop.From)}, {Data(loop.To)}, {CodeWriter.Number(termsEachTurn)});");
        isReserved = true;
        base.Write(loop);
        isReserved = false;
    }

    private void WriteGoal(Goal goal)
    {
        string constant = Stream(goal.Value);
        Code.Verbatim($"{loader}.Goal({CodeWriter.Number(position)}, {terms}, {constant});");
    }

    private void WriteRow(RowStatement statement)
    {
        (string site, int[] keyLogs) = plan.AddSite(position, Path, KeyedLevels);
        if (statement is Require require)
        {
            Code.Block($"if ({loader}.Require(ref {terms}, {data.Print(require.Rows)}, {site}))", () => WriteName(keyLogs));
            return;
        }

        string constant = Stream(Streaming.ValueOf(statement)!);
        Code.Verbatim(statement is Ranged range
            ? $"{loader}.Between({terms}.Count, {constant}, {Number(range.Lower)}, {Number(range.Upper)}, {site}{Turned(range.Reversal)});"
            : $"{loader}.{((Comparison)statement).Relation}({terms}.Count, {constant}, {site}{Turned(((Comparison)statement).Reversal)});");
        WriteName(keyLogs);
    }

    private void WriteName(int[] keyLogs)
    {
        for (int depth = 0; depth < Path.Count; depth++)
        {
            Code.Verbatim($"{loader}.Names.Index({data.Silently(Path[depth].Index)});");
            if (Path[depth].Key is { } key)
                Code.Verbatim($"{loader}.Names.Key({CodeWriter.Number(keyLogs[depth])}, {data.Silently(key)});");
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
            _ => data.Print(((Require)statement).Rows),
        };
        Code.Verbatim($"{loader}.Sums.Store(ref {data.Print(target)}, {rows});");
    }

    /// <summary>Writes the terms of a row or an objective, and gives its constant.</summary>
    private string Stream(LinearNode value)
    {
        List<string> constants = [];
        Stream(value, null, false, constants);
        return Total(constants);
    }

    private void Stream(LinearNode node, string? scale, bool isNegated, List<string> constants)
    {
        (string sign, string times) = (isNegated ? "-" : "", scale is null ? "" : scale + " * ");
        switch (node)
        {
            case StoredTerm { Holder: Boxed boxed }:
                Stream(boxed.Value, scale, isNegated, constants);
                break;
            case StoredTerm { Holder: Local local } when streaming.Of(local) is not null:
                if (runs.FindIndex(run => run.Local == local) is >= 0 and int run)
                {
                    Code.Line($"{terms}.Scale({runs[run].Start}, {runs[run].End}, {scale});");
                    runs.RemoveAt(run);
                }

                constants.AddRange(streaming.HasConstant(local) ? [times + data.Print(local)] : []);
                break;
            case StoredTerm stored when !streaming.IsColumn(stored.Holder):
                (string holder, string constant) = (Value(stored.Holder), Names.Take("constant"));
                Code.Verbatim($"double {constant} = {terms}.Add({sign}{scale ?? "1"}, {holder}, {loader}.Sums);");
                constants.Add(constant);
                break;
            case VariableTerm or StoredTerm:
                Code.Verbatim($"{terms}.{(isReserved ? "Put" : "Add")}({sign}{scale ?? "1"}, {(node is VariableTerm term ? ColumnOf(term) : Value(((StoredTerm)node).Holder))});");
                break;
            case DataTerm { Value: not Literal { IsZero: true } } datum:
                constants.Add(sign + times + Number(datum.Value));
                break;
            case Addition addition:
                foreach (Signed<LinearNode> part in addition.Parts)
                    Stream(part.Value, scale, isNegated != part.IsNegated, constants);
                break;
            case Scaled scaled:
                Stream(scaled.Operand, Product(scale, scaled, isShared: scaled.Operand is Addition or StoredTerm), isNegated, constants);
                break;
        }
    }

    /// <summary>A long chain is added up in statements, which the compiler needs no deep recursion for.</summary>
    private string Total(List<string> constants)
    {
        if (constants.Count <= 2)
            return constants is [var first, var second] ? $"{Known.Services}.Limits.Sum({first}, {second})" : constants.FirstOrDefault() ?? "0";

        string total = Names.Take("constant");
        Code.Verbatim($"double {total} = {constants[0]};");
        constants.Skip(1).ToList().ForEach(constant => Code.Verbatim($"{total} = {Total([total, constant])};"));
        return total;
    }
}
