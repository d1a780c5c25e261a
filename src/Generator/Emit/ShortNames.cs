using System.Text;
using Microsoft.CodeAnalysis.CSharp;
using SimplexGen.Generator.Modeling;

namespace SimplexGen.Generator.Emit;

/// <summary>
/// Makes the generated half of a class easier to read. It is written with full names, which nothing in the model can capture, and
/// then those that nothing does capture are shortened. Aliases stand for them, since importing a namespace would bring in extension
/// methods that could change what copied code means.
/// </summary>
internal sealed class ShortNames
{
    private const string Global = "global::";

    /// <summary>Longest first, so that a type is found before its namespace.</summary>
    private readonly (string Name, string FullName)[] known;

    private readonly SortedDictionary<string, string> aliases = new(StringComparer.Ordinal);
    private readonly string ownName;

    public ShortNames(Model model)
    {
        HashSet<string> hidden = [.. model.Type.HiddenNames, .. model.Type.TakenNames, .. model.Support.ReservedNames];
        ownName = model.Type.Name;
        IEnumerable<(string Name, string FullName)> names = GeneratedNames.Shortened.Where(known => known.Name != ownName);
        if (model.Type.Code.EndsWith(ownName, StringComparison.Ordinal) && char.IsUpper(ownName[0]))
            names = names.Append((ownName, model.Type.Code[Global.Length..]));
        known = [.. names.Where(name => !hidden.Contains(name.Name)).OrderByDescending(static name => name.FullName.Length)];
    }

    /// <summary>The directives that the shortened code needs.</summary>
    public IEnumerable<string> Usings =>
        from alias in aliases
        let suffix = alias.Key == "MethodImpl" ? "Attribute" : ""
        select $"using {alias.Key}{suffix} = {Global}{alias.Value}{suffix};";

    /// <summary>Code with a kind of string whose end is hard to find is left as it is.</summary>
    public string Shorten(string code)
    {
        var shortened = new StringBuilder(code.Length);
        int copied = 0;
        for (int at = 0; at < code.Length; at++)
        {
            if (code[at] == '/' && code[at + 1] is '/' or '*')
            {
                at = code.IndexOf(code[at + 1] == '/' ? "\n" : "*/", at + 2, StringComparison.Ordinal);
            }
            else if (code[at] is '"' or '\'')
            {
                if (code[at - 1] is '@' or '$' || StartsWith(code, at, "\"\"\""))
                    return code;
                at = EndOfLiteral(code, at);
            }
            else if (code[at] == 'g' && StartsWith(code, at, Global) && Find(code, at + Global.Length) is ({ } name, { } fullName))
            {
                shortened.Append(code, copied, at - copied).Append(name);
                copied = at + Global.Length + fullName.Length;
                if (name != fullName && name != ownName)
                    aliases[name] = fullName;
            }
        }

        return shortened.Append(code, copied, code.Length - copied).ToString();
    }

    private static bool StartsWith(string code, int at, string text) => string.CompareOrdinal(code, at, text, 0, text.Length) == 0;

    private static int EndOfLiteral(string code, int start)
    {
        int at = start + 1;
        while (code[at] != code[start])
            at += code[at] == '\\' ? 2 : 1;
        return at;
    }

    private (string? Name, string? FullName) Find(string code, int at) => Array.Find(known, name =>
        StartsWith(code, at, name.FullName) && code[at + name.FullName.Length] is not '<' and var next && !SyntaxFacts.IsIdentifierPartCharacter(next));
}
