namespace SimplexGen.Tool;

/// <summary>Turns names from a file into C#. Only letters, digits and underscores get through, so no name can become code.</summary>
internal static class Identifiers
{
    private const int LongestName = 100;

    private static readonly HashSet<string> Reserved = [.. """
        abstract as base bool break byte case catch char checked class const continue decimal default delegate do double else enum event explicit
        extern false finally fixed float for foreach goto if implicit in int interface internal is lock long namespace new null object operator out
        override params private protected public readonly ref return sbyte sealed short sizeof stackalloc static string struct switch this throw
        true try typeof uint ulong unchecked unsafe ushort using virtual void volatile while
        async await field file global nameof partial record required scoped var when with _
        Equals Finalize GetHashCode GetType MemberwiseClone ReferenceEquals ToString
        Analysis AnalysisView Resolve Solve SolveAll ToProblem Conflict Explain IsDegenerate IsUnique Ray Status
        """.Split((char[])[' ', '\r', '\n'], StringSplitOptions.RemoveEmptyEntries)];

    public static bool IsClassName(string name) => name.Length > 0 && Of(name) == name && name is not ("System" or "SimplexGen");

    public static string Of(string name)
    {
        string[] words = string.Concat(name.Take(LongestName).Select(static character => char.IsLetter(character) || char.IsAsciiDigit(character) || character == '_' ? character : ' '))
            .Split(' ', StringSplitOptions.RemoveEmptyEntries);
        string joined = string.Join('_', words);

        // Accessors are named get_ and set_, and generated members start with two underscores or the library's name.
        bool clashes = joined.Length == 0 || char.IsAsciiDigit(joined[0]) || joined is ['g' or 's', 'e', 't', '_', ..] or ['_', '_', ..] || joined.StartsWith("SimplexGen", StringComparison.Ordinal);
        return clashes ? "N" + joined : Reserved.Contains(joined) ? joined + "_1" : joined;
    }

    /// <summary>The name as it can stand in a comment, on one line.</summary>
    public static string InComment(string name) => string.Concat(name.Take(LongestName).Select(static character => character is >= ' ' and <= '~' || char.IsLetter(character) ? character : '?')).TrimEnd();
}
