namespace SimplexGen;

/// <summary>A file can't be read as what it should be. The message says where, and why.</summary>
public sealed class InputFormatException : FormatException
{
    internal InputFormatException(string? path, int line, int column, string cause)
        : base(Locate(path, line, column, cause)) => (Path, Line, Column, Cause) = (path, line, column, cause);

    /// <summary>The file, or null for text that came from elsewhere.</summary>
    public string? Path { get; }

    /// <summary>The line, from 1, or 0 for a fault of the whole file.</summary>
    public int Line { get; }

    /// <summary>The column, from 1, or 0 for a fault of the whole file.</summary>
    public int Column { get; }

    /// <summary>The message without the place.</summary>
    public string Cause { get; }

    internal static string Locate(string? path, int line, int column, string cause)
    {
        string place = string.Join(", ", new[] { path, line > 0 ? FormattableString.Invariant($"line {line}, column {column}") : null }.OfType<string>());
        return place.Length > 0 ? $"{place}: {cause}" : cause;
    }
}
