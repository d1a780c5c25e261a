using SimplexGen.Formats;
using SimplexGen.Text;

namespace SimplexGen;

/// <summary>Reads and writes MPS and CPLEX LP files. Decimals are kept exactly.</summary>
public static class ProblemFile
{
    /// <summary>Reads a file, gzipped or not. Its first word tells its format or, failing that, its name does.</summary>
    /// <exception cref="InputFormatException">The file is malformed, or holds more than a linear program.</exception>
    public static LinearProblem Read(string path, ProblemFileOptions options = default) => Read(SourceText.FromFile(path), path, options);

    /// <summary>Reads the text of a file.</summary>
    /// <exception cref="InputFormatException">The text is malformed, or holds more than a linear program.</exception>
    public static LinearProblem Parse(string text, FileFormat format, ProblemFileOptions options = default)
    {
        ArgumentNullException.ThrowIfNull(text);
        return Read(new SourceText(text), format, options);
    }

    /// <summary>Writes a file whose name ends in .mps or .lp, and then .gz if it is to be gzipped. A failure leaves an existing file as it was.</summary>
    /// <exception cref="ArgumentException">The name has another ending.</exception>
    public static void WriteFile(this LinearProblem problem, string path, ProblemFileOptions options = default) => problem.WriteFile(path, options, CancellationToken.None);

    /// <summary>Writes the text of a file.</summary>
    public static void WriteTo(this LinearProblem problem, TextWriter writer, FileFormat format, ProblemFileOptions options = default)
    {
        ArgumentNullException.ThrowIfNull(problem);
        ArgumentNullException.ThrowIfNull(writer);
        var portable = new PortableProblem(problem, format, options.OnWarning);
        if (format == FileFormat.Lp)
            new LpWriter(portable, writer).Write();
        else
            new MpsWriter(portable, writer).Write();
    }

    internal static LinearProblem Read(SourceText source, string path, ProblemFileOptions options)
    {
        LinearProblem problem = Read(source, Recognize(source) ?? FormatOf(path) ?? FileFormat.Mps, options);
        if (source.EncodingWasAssumed)
            options.OnWarning?.Invoke(InputFormatException.Locate(path, 0, 0, "The file is not Unicode, so it was read as Windows-1252."));
        return problem;
    }

    internal static void WriteFile(this LinearProblem problem, string path, ProblemFileOptions options, CancellationToken cancellation)
    {
        ArgumentNullException.ThrowIfNull(path);
        FileFormat format = FormatOf(path) ?? throw new ArgumentException($"'{path}' should end in .mps, .lp, .mps.gz or .lp.gz.", nameof(path));
        OutputFile.Write(path, writer => problem.WriteTo(writer, format, options), cancellation);
    }

    internal static FileFormat? FormatOf(string path) =>
        Path.GetExtension(path.EndsWith(".gz", StringComparison.OrdinalIgnoreCase) ? path[..^3] : path).ToUpperInvariant() switch
        {
            ".MPS" => FileFormat.Mps,
            ".LP" => FileFormat.Lp,
            _ => null,
        };

    private static FileFormat? Recognize(SourceText source) => source.Lines().FirstOrDefault().FirstWord(out _) switch
    {
        { IsEmpty: true } => null,
        var word when word.Span[0] is '\\' or '/' || Senses.Of(word.Span.IndexOf(':') is >= 0 and int colon ? word.Slice(0, colon) : word) is not null => FileFormat.Lp,
        var word when word.Span[0] == '*' || word.Is("NAME") || word.Is("ROWS") => FileFormat.Mps,
        _ => null,
    };

    private static LinearProblem Read(SourceText source, FileFormat format, ProblemFileOptions options)
    {
        Draft draft = format == FileFormat.Lp ? new LpReader(source).Read() : MpsReader.Read(source);
        foreach (string warning in draft.Warnings)
            options.OnWarning?.Invoke(warning);
        return draft.ToProblem(options.Relax);
    }
}
