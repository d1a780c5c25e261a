using System.Text.RegularExpressions;

namespace SimplexGen.Generator.Modeling;

/// <summary>What an <see cref="Access"/> does, where that is something that an analysis can follow.</summary>
internal enum AccessForm
{
    Other,

    /// <summary>Reads a member of the model, a static one, or a parameter of the constructor.</summary>
    OwnMember,

    /// <summary>Reads a member of its one argument, or the length of one of its dimensions.</summary>
    Member,

    /// <summary>Indexes its first argument by the others.</summary>
    Element,
    MathFunction,

    /// <summary>Is a text, compares two, or makes a tuple.</summary>
    Value,
}

/// <summary>Knows each form by the code that the reader writes for it.</summary>
internal static class AccessForms
{
    private static readonly (Regex Code, AccessForm Form)[] Patterns =
    [
        (new(@"^(this\.|global::[\w.]+\.)?@?\w+$"), AccessForm.OwnMember),
        (new(@"^\{0\}\.(@?\w+|GetLength\(\d\))$"), AccessForm.Member),
        (new(@"^\{0\}\[\{1\}(, \{\d\})*\]$"), AccessForm.Element),
        (new(@"^global::System\.Math\.\w+\((\{\d\}(, )?)+\)$"), AccessForm.MathFunction),
        (new(@"^""([^""\\]|\\.)*""$|^\(\{0\} [=!]= \{1\}\)$|^(\(\(.+\))?\(\{0\}(, \{\d\})+\)\)?$"), AccessForm.Value),
    ];

    public static AccessForm Of(string code) => Array.Find(Patterns, pattern => pattern.Code.IsMatch(code)).Form;
}
