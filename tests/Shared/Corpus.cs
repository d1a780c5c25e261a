namespace SimplexGen.Tests;

/// <summary>The public test files, which lie outside the repository, in the folder that SIMPLEXGEN_CORPUS names.</summary>
internal static class Corpus
{
    private static readonly string? Root = Environment.GetEnvironmentVariable("SIMPLEXGEN_CORPUS") is { Length: > 0 } root ? root : null;

    public static string? ReasonToSkip => Root is null ? "SIMPLEXGEN_CORPUS doesn't name the folder of public test files." : null;

    public static string PathOf(string folder, string file) => Path.Combine(Root!, folder, file);

    /// <summary>The programs of one kind, which lie in the folder "models" beside the corpus.</summary>
    public static string[] Programs(string kind) =>
        Root is not null && Path.Combine(Root, "..", "models", kind) is var folder && Directory.Exists(folder) ? [.. Directory.GetFiles(folder, "*.cs").Order(StringComparer.Ordinal)] : [];

    /// <summary>The rows of a table, each by column name. With no corpus there are none.</summary>
    public static IReadOnlyList<IReadOnlyDictionary<string, string>> Table(string folder, string file = "expected.tsv")
    {
        if (Root is null)
            return [];

        string[][] lines = [.. File.ReadLines(PathOf(folder, file)).Where(static line => line.Length > 0).Select(static line => line.Split('\t'))];
        return [.. lines.Skip(1).Select(cells => lines[0].Zip(cells).ToDictionary())];
    }
}

internal sealed class CorpusTheoryAttribute : TheoryAttribute
{
    public CorpusTheoryAttribute() => Skip = Corpus.ReasonToSkip;
}
