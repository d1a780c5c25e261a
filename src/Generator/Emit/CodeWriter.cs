using System.Globalization;
using System.Text;

namespace SimplexGen.Generator.Emit;

/// <summary>Writes indented C#, with the same line ends on every system.</summary>
internal sealed class CodeWriter(int depth = 0)
{
    private const int LineLength = 120;

    private readonly StringBuilder text = new();
    private bool wantsGap;
    private bool isAtStart = true;

    public int Length => text.Length;

    public static string Number(long value) => value.ToString(CultureInfo.InvariantCulture);

    public static string Truth(bool value) => value ? "true" : "false";

    public static string Identifier(string name) => Microsoft.CodeAnalysis.CSharp.SyntaxFacts.GetKeywordKind(name) == default ? name : "@" + name;

    public static string Quote(string text) => Microsoft.CodeAnalysis.CSharp.SymbolDisplay.FormatLiteral(text, quote: true);

    /// <summary>Writes one line or several, each at the current depth.</summary>
    public void Line(string lines)
    {
        if (wantsGap && !isAtStart)
            text.Append('\n');
        for (int start = 0, end; start <= lines.Length; start = end + 1)
        {
            end = lines.IndexOf('\n', start) is >= 0 and int found ? found : lines.Length;
            text.Append(' ', end == start ? 0 : 4 * depth).Append(lines, start, end - start).Append('\n');
        }

        wantsGap = isAtStart = false;
    }

    /// <summary>Writes the user's own code, whose line breaks may lie inside a string and must stay as they are.</summary>
    public void Verbatim(string code)
    {
        Line("");
        text.Length--;
        text.Append(' ', 4 * depth).Append(code).Append('\n');
    }

    /// <summary>Writes whole lines that another writer has indented.</summary>
    public void Append(string lines)
    {
        Line("");
        text.Length--;
        text.Append(lines);
    }

    /// <summary>Asks for a blank line, if anything follows in this block.</summary>
    public void Gap() => wantsGap = true;

    public void Open(string header, string bracket = "{")
    {
        Line(header.Length == 0 ? bracket : header + "\n" + bracket);
        depth++;
        isAtStart = true;
    }

    public void Close(string bracket = "}")
    {
        depth--;
        wantsGap = false;
        Line(bracket);
    }

    public void Block(string header, Action body)
    {
        Open(header);
        body();
        Close();
    }

    /// <summary>Writes a member, set apart from its neighbours.</summary>
    public void Member(string header, Action body)
    {
        Gap();
        Block(header, body);
        Gap();
    }

    public void Member(string lines)
    {
        Gap();
        Line(lines);
        Gap();
    }

    /// <summary>Writes items with a comma after each, as many to a line as fit.</summary>
    /// <summary>A property that gives a list of constants.</summary>
    public void Table(string header, IEnumerable<string> items)
    {
        Gap();
        Open(header + " =>", "[");
        List(items);
        Close("];");
    }

    public void List(IEnumerable<string> items)
    {
        var line = new StringBuilder();
        foreach (string item in items)
        {
            if (line.Length > 0 && (4 * depth) + line.Length + item.Length > LineLength)
            {
                Line(line.ToString());
                line.Clear();
            }

            line.Append(line.Length == 0 ? "" : " ").Append(item).Append(',');
        }

        if (line.Length > 0)
            Line(line.ToString());
    }

    public override string ToString() => text.ToString();
}
