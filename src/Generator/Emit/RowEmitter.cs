using SimplexGen.CompilerServices;
using SimplexGen.Generator.Modeling;

namespace SimplexGen.Generator.Emit;

/// <summary>Writes one member's program so that it states its rows, or its objective, to a problem writer.</summary>
/// <param name="code">Where it goes.</param>
/// <param name="names">The method's names.</param>
/// <param name="data">Prints its data.</param>
/// <param name="sets">The model's variables.</param>
/// <param name="writer">The name of the writer.</param>
internal sealed class RowEmitter(CodeWriter code, NameScope names, ExactPrinter data, SetEmitter sets, string writer) : MemberEmitter(code, names, data, writer)
{
    private readonly ExactPrinter data = data;
    private readonly string writer = writer;
    private (int Rank, bool IsMaximum) goal;

    /// <summary>Every row is built in this one local, in its turn.</summary>
    private string row = "";

    protected override string NumberType => Known.Amount;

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
            case Goal objective:
                Code.Line($"{writer}.Goal({CodeWriter.Number(goal.Rank)}, {Sum(objective.Value)}, isMaximum: {CodeWriter.Truth(goal.IsMaximum)});");
                break;
            case RowStatement rows:
                WriteRows(rows);
                break;
            default:
                base.Write(statement);
                break;
        }
    }

    protected override string Number(Datum datum) => data.Typed(datum);

    protected override string ColumnOf(VariableTerm term) => sets.ColumnOf(term, data);

    protected override string Extremum(NewExtremum extremum) => $"{writer}.Extremum(isMaximum: {CodeWriter.Truth(extremum.IsMaximum)}, {CodeWriter.Quote(extremum.Display)})";

    protected override string Data(Datum datum)
    {
        if (datum.Type.IsPlain)
            return data.Watched(datum);
        if (data.Step(datum) is { } step)
            Code.Line(step);
        return data.Silently(datum);
    }

    private void WriteRows(RowStatement statement)
    {
        string Row(LinearNode body, string lower, string upper) => $"{Sum(body)}, {lower}, {upper}";

        (string rows, Reversal reversal) = statement switch
        {
            Comparison { Relation: var relation } comparison =>
                (Row(Addition.Difference(comparison.Left, comparison.Right), relation == Relation.AtMost ? "null" : "0", relation == Relation.AtLeast ? "null" : "0"), comparison.Reversal),
            Ranged range => (Row(range.Body, data.Typed(range.Lower), data.Typed(range.Upper)), range.Reversal),
            _ => (Value(((Require)statement).Rows), Reversal.None),
        };
        string turned = reversal == Reversal.None ? "" : ", reversal: " + CodeWriter.Number((int)reversal);
        Code.Verbatim(statement.Target is { } target
            ? $"{Keeper}.Store(ref {data.Print(target)}, {rows}{turned}{KindOf(statement)});"
            : $"{(statement is Require ? Keeper + ".Require" : writer + ".Row")}({rows}, [{string.Join(", ", Path.Select(level => data.Silently(level.Index)))}]{turned}{Keys()});");
    }

    private string Keys()
    {
        if (Path.TrueForAll(static level => level.Key is null))
            return "";

        string keys = string.Join(", ", Path.Select(level => level.Key is null ? "null" : data.Silently(level.Key)));
        return $", keys: [{keys}]{(KeyedLevels == 0 ? "" : ", keyedLevels: " + CodeWriter.Number(KeyedLevels))}";
    }

    private string Sum(LinearNode value)
    {
        Code.Line(row + " = default;");
        Store(row, value, null, false);
        return row;
    }
}
