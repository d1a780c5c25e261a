using SimplexGen.Text;

namespace SimplexGen.Formats;

internal enum LpSection
{
    Objective,
    Constraints,
    Bounds,
    Integers,
    Binaries,
    SemiContinuous,
    OrderedSets,
    Other,
    End,
}

/// <summary>The words that start the sections of an LP file.</summary>
internal static class LpKeywords
{
    private static readonly Dictionary<string, LpSection> Sections = new (LpSection Section, string Words)[]
    {
        (LpSection.Constraints, "subject to,such that,st,st.,s.t.,s.t"),
        (LpSection.Bounds, "bounds,bound"),
        (LpSection.Integers, "general,generals,gen,integer,integers,int"),
        (LpSection.Binaries, "binary,binaries,bin"),
        (LpSection.SemiContinuous, "semi,semis"),
        (LpSection.OrderedSets, "sos,sos1,sos2"),
        (LpSection.Other, "lazy constraints,user cuts,general constraints,pwlobj,pwl"),
        (LpSection.End, "end"),
    }.SelectMany(static entry => entry.Words.Split(','), static (entry, word) => (word, entry.Section)).ToDictionary(StringComparer.OrdinalIgnoreCase);

    public static int LongestWord { get; } = Sections.Keys.Max(static words => words.Split(' ')[0].Length);

    public static LpSection? Find(string words) => Sections.TryGetValue(words, out LpSection section) ? section : null;

    /// <summary>Whether this starts a section that comes after the constraints.</summary>
    public static bool StartsLaterSection(Token word) => Find(word.ToString()) is not (null or LpSection.Constraints);

    /// <summary>Whether some reader would take this name for a keyword.</summary>
    public static bool IsReserved(string name) => Sections.ContainsKey(name) || Draft.IsInfinityWord(name) || Senses.Of(new(name.AsMemory(), 0, 0)) is not null
        || name.ToUpperInvariant() is "FREE" or "SUBJECT" or "SUCH" or "NAN";
}
