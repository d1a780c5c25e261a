using System.Text;

namespace SimplexGen.Formats;

/// <summary>The nearest name that GLPK, Clp, HiGHS and CPLEX all accept.</summary>
internal static class LegalNames
{
    /// <summary>Clp's limit is 100 bytes, and a suffix may be added.</summary>
    private const int MostBytes = 90;

    private const string LpMarks = "!\"#$%&(),.;?@_'`{}~";

    public static string ForLp(string name)
    {
        string legal = Shorten(string.Concat(name.Select(static character => character switch
        {
            '[' => '(',
            ']' => ')',
            _ => char.IsAsciiLetterOrDigit(character) || LpMarks.Contains(character, StringComparison.Ordinal) ? character : '_',
        })));
        return legal[0] is (>= '0' and <= '9') or '.' or ',' or ';' || LpKeywords.IsReserved(legal) || StartsLikeNumber(legal) ? "_" + legal : legal;
    }

    public static string ForMps(string name)
    {
        string legal = Shorten(string.Concat(name.Select(static character => character is > ' ' and <= '~' || char.IsLetterOrDigit(character) ? character : '_')));
        return legal[0] is '$' or '\'' || legal is "+" or "-" ? "_" + legal : legal;
    }

    /// <summary>HiGHS takes a line that starts with one of these for a section, however it is indented.</summary>
    public static string ForMpsColumn(string name)
    {
        string legal = ForMps(name);
        return legal.ToUpperInvariant() is "NAME" or "OBJSENSE" or "QSECTION" or "QCMATRIX" or "CSECTION" ? "_" + legal : legal;
    }

    /// <summary>CPLEX keeps e, e9 and eels for exponents, and HiGHS reads inf and nan as numbers whatever follows them.</summary>
    private static bool StartsLikeNumber(string name) => name is ['e' or 'E'] or ['e' or 'E', 'e' or 'E' or (>= '0' and <= '9'), ..]
        || name.StartsWith("inf", StringComparison.OrdinalIgnoreCase) || name.StartsWith("nan", StringComparison.OrdinalIgnoreCase);

    private static string Shorten(string name)
    {
        int length = Math.Min(name.Length, MostBytes);
        while (Encoding.UTF8.GetByteCount(name.AsSpan(0, length)) > MostBytes)
            length--;
        return name[..length];
    }
}
