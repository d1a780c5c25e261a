using SimplexGen.CompilerServices;
using SimplexGen.Generator.Modeling;

namespace SimplexGen.Generator.Emit;

/// <summary>Writes one member's program so that it states its rows, or its objective, to a problem writer.</summary>
/// <param name="code">Where it goes.</param>
/// <param name="names">The method's names.</param>
/// <param name="data">Prints its data.</param>
/// <param name="sets">The model's variables.</param>
/// <param name="writer">The name of the writer.</param>
internal sealed class RowEmitter(CodeWriter code, NameScope names, ExactPrinter data, SetEmitter sets, string writer) : ProgramEmitter(code, names, data)
{
    private readonly ExactPrinter data = data;
    private readonly List<Level> path = [];
    private (int Rank, bool IsMaximum) goal;

    /// <summary>Every row is built in this one local, in its turn.</summary>
    private string row = "";

    public void Write(ModelMember member, int rank)
    {
        goal = (rank, member is ModelObjective { IsMaximum: true });
        row = Names.Take("row");
        Code.Line($"{DataType.Linear.Code} {row};");
        WriteAll(member.Body);
    }

    protected override void Write(Statement statement)
    {
        switch (statement)
        {
            case Let or Assign when Walk.TargetOf(statement) is { } local && data.TwinOf(local) is { } twin:
                Datum value = (statement as Let)?.Value ?? (statement as Assign)?.Value ?? Literal.Zero;
                Code.Line($"{(statement is Let ? Known.Amount + " " : "")}{twin} = {data.Amount(value)};");
                base.Write(statement);
                break;
            case Accumulate accumulate:
                bool readsItself = Walk.Within(accumulate.Value).Contains(accumulate.Local);
                WriteTerms(data.Print(accumulate.Local), readsItself ? new StoredTerm(new Boxed(accumulate.Value)) : accumulate.Value, null, false);
                break;
            case Indexed indexed:
                path.Add(indexed.Level);
                WriteAll(indexed.Body);
                path.RemoveAt(path.Count - 1);
                break;
            case Function function:
                Code.Block($"{DataType.Linear.Code} {data.Print(function.Name)}({string.Join(", ", function.Parameters.Select(parameter => $"{TypeOf(parameter)} {data.Print(parameter)}"))})", () =>
                {
                    Code.Line($"{Known.Compiler}.RuntimeHelpers.EnsureSufficientExecutionStack();");
                    WriteAll(function.Body);
                    Code.Line($"return {data.Print(function.Result)};");
                });
                break;
            case Piece piece:
                Code.Line($"{writer}.Piece({data.Print(piece.Extremum)}, {Sum(piece.Value)});");
                break;
            case Goal objective:
                Code.Line($"{writer}.Goal({CodeWriter.Number(goal.Rank)}, {Sum(objective.Value)}, isMaximum: {(goal.IsMaximum ? "true" : "false")});");
                break;
            case RowStatement rows:
                WriteRows(rows);
                break;
            default:
                base.Write(statement);
                break;
        }
    }

    protected override string Value(Datum datum)
    {
        switch (datum)
        {
            case Boxed { Value: VariableTerm term }:
                return sets.ColumnOf(term, data);
            case Boxed boxed:
                string sum = Names.Take("sum");
                Code.Line($"{DataType.Linear.Code} {sum} = default;");
                WriteTerms(sum, boxed.Value, null, false);
                return sum;
            case NewExtremum extremum:
                return $"{writer}.Extremum(isMaximum: {(extremum.IsMaximum ? "true" : "false")}, {CodeWriter.Quote(extremum.Display)})";
            case Call call:
                return $"{data.Print(call.Function)}({string.Join(", ", call.Arguments.Select(Value))})";
            case { Type.IsPlain: true }:
                return data.Watched(datum);
            default:
                if (data.Step(datum) is { } step)
                    Code.Line(step);
                return data.Silently(datum);
        }
    }

    private void WriteRows(RowStatement statement)
    {
        string Row(LinearNode body, string lower, string upper) => $"{Sum(body)}, {lower}, {upper}";

        (string rows, Reversal reversal) = statement switch
        {
            Comparison { Relation: var relation } comparison =>
                (Row(Addition.Difference(comparison.Left, comparison.Right), relation == Relation.AtMost ? "null" : "0", relation == Relation.AtLeast ? "null" : "0"), comparison.Reversal),
            Ranged range => (Row(range.Body, data.Typed(range.Lower), data.Typed(range.Upper)), range.Reversal),
            _ => (data.Print(((Require)statement).Rows), Reversal.None),
        };
        string turned = reversal == Reversal.None ? "" : ", reversal: " + CodeWriter.Number((int)reversal);
        Code.Verbatim(statement.Target is { } target
            ? $"{Known.Writer}.Store(ref {data.Print(target)}, {rows}{turned});"
            : $"{writer}.{(statement is Require ? "Require" : "Row")}({rows}, [{string.Join(", ", path.Select(level => data.Silently(level.Index)))}]{turned}{Keys()});");
    }

    private string Keys()
    {
        if (path.TrueForAll(static level => level.Key is null))
            return "";

        int keyedLevels = path.Select(static (level, depth) => level is { IsKeyed: true, Key: not null } ? 1 << depth : 0).Aggregate(static (bits, bit) => bits | bit);
        string keys = string.Join(", ", path.Select(level => level.Key is null ? "null" : data.Silently(level.Key)));
        return $", keys: [{keys}]{(keyedLevels == 0 ? "" : ", keyedLevels: " + CodeWriter.Number(keyedLevels))}";
    }

    private string Sum(LinearNode value)
    {
        Code.Line(row + " = default;");
        WriteTerms(row, value, null, false);
        return row;
    }

    /// <summary>Adds a linear expression to a sum, times the amount <paramref name="scale"/> if there is one.</summary>
    private void WriteTerms(string sum, LinearNode node, string? scale, bool isNegated)
    {
        string sign = isNegated ? "-" : "";
        switch (node)
        {
            case VariableTerm or StoredTerm:
                string operand = node is VariableTerm term ? sets.ColumnOf(term, data) : Value(((StoredTerm)node).Holder);
                Code.Verbatim($"{writer}.Add(ref {sum}, {sign}{scale ?? "1"}, {operand});");
                break;
            case DataTerm { Value: not Literal { IsZero: true } } constant:
                Code.Verbatim($"{writer}.Add(ref {sum}, {sign}{(scale is null ? "" : scale + " * ")}{data.Typed(constant.Value)});");
                break;
            case Addition addition:
                foreach (Signed<LinearNode> part in addition.Parts)
                    WriteTerms(sum, part.Value, scale, isNegated != part.IsNegated);
                break;
            case Scaled scaled:
                WriteTerms(sum, scaled.Operand, Product(scale, scaled), isNegated);
                break;
        }
    }

    /// <summary>A factor of several terms is worked out once.</summary>
    private string Product(string? scale, Scaled scaled)
    {
        string factor = data.Typed(scaled.Factor);
        string product = scaled.Divides ? $"{scale ?? "1"} / {factor}" : scale is null ? factor : $"{scale} * {factor}";
        if (scaled.Operand is not Addition)
            return product;

        string local = Names.Take("scale");
        Code.Verbatim($"{Known.Amount} {local} = {product};");
        return local;
    }
}
