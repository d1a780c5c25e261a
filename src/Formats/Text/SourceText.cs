namespace SimplexGen.Text;

/// <summary>The text that a reader works on, as numbered lines.</summary>
internal sealed class SourceText(string text, string? path = null)
{
    // Old DOS editors end a file with Ctrl+Z.
    private readonly ReadOnlyMemory<char> content = text.AsMemory().TrimStart('\uFEFF').TrimEnd('\u001A');

    /// <summary>Whether the bytes weren't Unicode, so that a code page had to be assumed.</summary>
    public bool EncodingWasAssumed { get; private init; }

    /// <summary>The place after the last line that holds anything.</summary>
    public Token End => Lines().LastOrDefault(new Token(default, 1, 1)).End;

    public static SourceText FromFile(string path)
    {
        using FileStream stream = File.OpenRead(path);
        return FromStream(stream, path);
    }

    public static SourceText FromStream(Stream stream, string? path) =>
        new(Decoding.ToText(Unpacking.ReadAll(stream, path), out bool wasAssumed), path) { EncodingWasAssumed = wasAssumed };

    /// <summary>The lines that aren't blank, without their trailing white space.</summary>
    public IEnumerable<Token> Lines()
    {
        ReadOnlyMemory<char> rest = content;
        for (int number = 1; !rest.IsEmpty; number++)
        {
            int length = rest.Span.IndexOfAny('\n', '\r');
            var line = new Token(length < 0 ? rest : rest[..length], number, 1);
            rest = length < 0 ? default : rest[(length + (rest.Span[length..].StartsWith("\r\n") ? 2 : 1))..];
            if (line.IsEmpty)
                continue;
            if (line.Length > InputLimits.LineLength)
                throw Error(line.Slice(InputLimits.LineLength), FormattableString.Invariant($"The line is longer than {InputLimits.LineLength:N0} characters, which is the limit."));
            if (line.Span.IndexOfAnyInRange('\0', '\b') is >= 0 and int control)
                throw Error(line.Slice(control), "There is a control character here, so this is not a text file.");
            if (line.Text.TrimEnd() is { IsEmpty: false } trimmed)
                yield return line with { Text = trimmed };
        }
    }

    public InputFormatException Error(Token at, string cause) => new(path, at.Line, at.Column, cause);

    public string Warning(Token at, string cause) => InputFormatException.Locate(path, at.Line, at.Column, cause);
}
