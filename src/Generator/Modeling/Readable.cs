using System.Globalization;
using System.Text;
using SimplexGen.Exact;

namespace SimplexGen.Generator.Modeling;

/// <summary>Writes expressions for people, in the model's own names.</summary>
internal sealed class Readable(Model model, IReadOnlyList<string> indexNames, Func<Datum, string?>? replace = null)
{
    /// <summary>Fills the numbered holes of a text, telling each whether a member or index follows it. Doubled braces stay.</summary>
    public static string Fill(string text, Func<int, bool, string> argument)
    {
        var filled = new StringBuilder();
        int done = 0;
        for (int open; (open = text.IndexOf('{', done)) >= 0;)
        {
            int close = text[open + 1] == '{' ? open + 1 : text.IndexOf('}', open);
            if (text[close] == '{')
                filled.Append(text, done, close + 1 - done);
            else
                filled.Append(text, done, open - done).Append(argument(int.Parse(text[(open + 1)..close], CultureInfo.InvariantCulture), close + 1 < text.Length && text[close + 1] is '.' or '['));
            done = close + 1;
        }

        return done == 0 ? text : filled.Append(text, done, text.Length - done).ToString();
    }

    public static string[] With(IReadOnlyList<string> names, int depth, string name)
    {
        string[] extended = [.. names, .. Enumerable.Repeat("", Math.Max(depth + 1 - names.Count, 0))];
        extended[depth] = name;
        return extended;
    }

    public string Of(Datum datum) => replace?.Invoke(datum) ?? datum switch
    {
        Literal { Type.Kind: DataKind.Boolean } truth => truth.IsZero ? "false" : "true",
        Literal literal => literal.Infinity == 0 ? Wording.Number(literal.Value) : literal.Infinity > 0 ? "infinity" : "-infinity",
        LoopIndex index => indexNames[index.Depth],
        DataSum sum => Chain(sum.Parts, Operand),
        Binary binary => $"{Operand(binary.Left)} {binary.Operator} {Operand(binary.Right)}",
        Unary unary => unary.Operator + Operand(unary.Operand),
        Cast cast => Of(cast.Operand),
        Choice choice => $"{Of(choice.Condition)} ? {Operand(choice.WhenTrue)} : {Operand(choice.WhenFalse)}",
        Table table => $"[{string.Join(", ", table.Items.Select(Of))}]",
        Pick pick => $"{Of(pick.Table)}[{Of(pick.Index)}]",
        Total total => new Readable(model, [.. total.OuterIndexes.Select(Operand)]).Over("Sum", total.Loop, inner => inner.Of(total.Body)),
        Access access => Fill(access.Display, (index, isReceiver) => isReceiver ? Operand(access.Arguments[index]) : Of(access.Arguments[index])),
        Verbatim verbatim => Fill(verbatim.Display, (index, _) => Operand(verbatim.Arguments[index])),
        _ => throw new ArgumentOutOfRangeException(nameof(datum)),
    };

    public string Of(LinearNode node) => node switch
    {
        VariableTerm term => model.Variables[term.Variable].Name + (term.Indexes.Count == 0 ? "" : $"[{string.Join(", ", term.Indexes.Select(Of))}]"),
        DataTerm data => Operand(data.Value),
        Addition addition => Chain(addition.Parts, Operand),
        Scaled scaled => scaled.Divides ? $"{Operand(scaled.Operand)} / {Operand(scaled.Factor)}" : $"{Operand(scaled.Factor)} * {Operand(scaled.Operand)}",
        Summation summation => Over("Sum", summation.Loop, inner => inner.Of(summation.Body)),
        Selection selection => $"{Of(selection.Condition)} ? {Operand(selection.WhenTrue)} : {Operand(selection.WhenFalse)}",
        _ => throw new ArgumentOutOfRangeException(nameof(node)),
    };

    public string Of(ConditionNode node) => node switch
    {
        Comparison comparison => $"{Side(comparison.Left)} {comparison.Relation switch { Relation.AtMost => "<=", Relation.AtLeast => ">=", _ => "==" }} {Side(comparison.Right)}",
        Ranged range => $"{Of(range.Lower)} <= {Side(range.Body)} <= {Of(range.Upper)}",
        Conjunction conjunction => string.Join(" && ", conjunction.Parts.Select(Of)),
        Family family => Over("All", family.Loop, inner => inner.Of(family.Body)),
        Branch branch => $"({Of(branch.Condition)} ? {Of(branch.WhenTrue)} : {Of(branch.WhenFalse)})",
        _ => "true",
    };

    private static string Chain<T>(EquatableArray<Signed<T>> parts, Func<T, string> print) =>
        string.Concat(parts.Select((part, position) => (part.IsNegated ? position == 0 ? "-" : " - " : position == 0 ? "" : " + ") + print(part.Value)));

    private string Over(string function, Loop loop, Func<Readable, string> body)
    {
        string range = loop.From is Literal { IsZero: true } ? Of(loop.To) : $"{Of(loop.From)}, {Of(loop.To)}";
        return $"{function}({range}, {loop.Name} => {body(new Readable(model, With(indexNames, loop.Depth, loop.Name)))})";
    }

    private string Side(LinearNode node) => node is Selection ? Operand(node) : Of(node);

    private string Operand(LinearNode node) => node is Addition or Selection ? $"({Of(node)})" : Of(node);

    private string Operand(Datum datum) => replace?.Invoke(datum) ?? datum switch
    {
        Cast cast => Operand(cast.Operand),
        DataSum or Binary or Choice => $"({Of(datum)})",
        _ => Of(datum),
    };
}
