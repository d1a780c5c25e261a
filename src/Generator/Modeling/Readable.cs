using System.Globalization;
using System.Text;
using SimplexGen.Exact;

namespace SimplexGen.Generator.Modeling;

/// <summary>Writes data for people, in the model's own names. Braces stay doubled.</summary>
internal sealed class Readable(Func<Datum, string?>? replace = null)
{
    /// <summary>Fills the numbered holes of a text, telling each whether it stands as an operand, and not as a whole argument. Doubled braces stay unless it is code.</summary>
    public static string Fill(string text, Func<int, bool, string> argument, bool isCode = false)
    {
        var filled = new StringBuilder();
        int done = 0;
        for (int open; (open = text.IndexOfAny(['{', '}'], done)) >= 0;)
        {
            filled.Append(text, done, open - done);
            int close = text[open + 1] == text[open] ? open + 1 : text.IndexOf('}', open);
            if (close == open + 1)
                filled.Append(text[open], isCode ? 1 : 2);
            else
                filled.Append(argument(int.Parse(text[(open + 1)..close], CultureInfo.InvariantCulture), IsOperand(text, open, close)));
            done = close + 1;
        }

        return done == 0 ? text : filled.Append(text, done, text.Length - done).ToString();
    }

    public static string Escape(string text) => text.Replace("{", "{{").Replace("}", "}}");

    public static string Unescape(string text) => text.Replace("{{", "{").Replace("}}", "}");

    public static string Hole(int index) => "{" + index.ToString(CultureInfo.InvariantCulture) + "}";

    /// <summary>Holes for a list of arguments, from the given one on.</summary>
    public static string Holes(int first, int count) => string.Join(", ", Enumerable.Range(first, count).Select(Hole));

    public string Of(Datum datum) => replace?.Invoke(datum) ?? Parts(datum);

    public string Operand(Datum datum) => replace?.Invoke(datum) ?? datum switch
    {
        Cast cast => Operand(cast.Operand),
        DataSum or Binary or Choice => $"({Parts(datum)})",
        _ => Parts(datum),
    };

    private static bool IsOperand(string text, int open, int close) =>
        !(open == 0 || text[open - 1] is '(' or '[' || (open > 1 && text[open - 2] == ',')) || !(close == text.Length - 1 || text[close + 1] is ')' or ']' or ',');

    private string Parts(Datum datum) => datum switch
    {
        Literal { Type.Kind: DataKind.Boolean } truth => truth.IsZero ? "false" : "true",
        Literal literal => literal.Infinity == 0 ? Wording.Number(literal.Value) : literal.Infinity > 0 ? "infinity" : "-infinity",
        Local local => local.Name,
        DataSum sum => string.Concat(sum.Parts.Select((part, position) => (position == 0 ? part.IsNegated ? "-" : "" : part.IsNegated ? " - " : " + ") + Operand(part.Value))),
        Binary binary => $"{Operand(binary.Left)} {binary.Operator} {Operand(binary.Right)}",
        Unary unary => unary.Operator + Operand(unary.Operand),
        Cast cast => Of(cast.Operand),
        Choice choice => $"{Of(choice.Condition)} ? {Operand(choice.WhenTrue)} : {Operand(choice.WhenFalse)}",
        Table table => $"[{string.Join(", ", table.Items.Select(Of))}]",
        Pick pick => $"{Of(pick.Table)}[{Of(pick.Index)}]",
        Access access => Fill(access.Display, (index, isOperand) => isOperand ? Operand(access.Arguments[index]) : Of(access.Arguments[index])),
        Assumed assumed => Of(assumed.Actual),
        BufferItem item => $"{Of(item.Buffer)}[{Of(item.Index)}]",
        BufferCount count => Of(count.Buffer) + ".Count",
        _ => "a value",
    };
}
