using System.Globalization;
using SimplexGen.Text;

namespace SimplexGen.Geometry;

/// <summary>What a file holds: one of the two representations.</summary>
internal sealed record PolyhedronText(HRepresentation? Constraints, VRepresentation? Generators);

/// <summary>Reads the .ine and .ext files of lrs and cdd.</summary>
internal sealed class PolyhedronReader
{
    /// <summary>A header alone could otherwise ask for a square matrix of any size.</summary>
    private const int MostColumns = 2_000;

    private readonly SourceText source;
    private readonly List<(Token Start, Rational[] Numbers)> rows = [];
    private readonly List<(Token Token, int Row)> linearities = [];
    private bool isOfGenerators;
    private bool isNonnegative;
    private int columns;

    private PolyhedronReader(SourceText source) => this.source = source;

    public static PolyhedronText Read(string path) => Read(SourceText.FromFile(path));

    public static PolyhedronText Read(SourceText source) => new PolyhedronReader(source).ReadAll();

    private static bool IsComment(Token word) => word.Span[0] is '*' or '#' or '%';

    /// <summary>lrs prints stars for the number of rows, which it doesn't know yet.</summary>
    private static bool IsUnknownCount(Token word) => word.Length > 1 && !word.Span.ContainsAnyExcept('*');

    private static bool TryCount(Token word, out int count) => int.TryParse(word.Span, NumberStyles.None, CultureInfo.InvariantCulture, out count);

    private PolyhedronText ReadAll()
    {
        bool hasMatrix = false;
        using IEnumerator<Token> lines = source.Lines().GetEnumerator();
        while (lines.MoveNext())
        {
            Token word = lines.Current.FirstWord(out Token rest);
            if (!word.Is("begin"))
            {
                ReadOption(word, rest, hasMatrix);
                continue;
            }

            if (hasMatrix)
                throw source.Error(word, "A second matrix begins here, and a file may hold only one.");
            ReadMatrix(rest, lines);
            hasMatrix = true;
        }

        if (!hasMatrix)
            throw source.Error(source.End, "The file has no line 'begin', so it is not an .ine or .ext file.");

        foreach ((Token token, int row) in linearities)
        {
            if (row < 1 || row > rows.Count)
                throw source.Error(token, FormattableString.Invariant($"The linearity names row {row}, but the rows are numbered from 1 to {rows.Count}."));
        }

        HashSet<int> linear = [.. linearities.Select(static linearity => linearity.Row - 1)];
        return isOfGenerators ? new(null, ToGenerators(linear)) : new(ToConstraints(linear), null);
    }

    /// <summary>Titles, and options that only steer the other programs, are passed over.</summary>
    private void ReadOption(Token word, Token rest, bool isAfterMatrix)
    {
        if (word.Is("V-representation") || (word.Is("hull") && rest.IsEmpty))
            isOfGenerators = true;
        else if (word.Is("nonnegative") && rest.IsEmpty)
            isNonnegative = true;
        else if (word.Is("linearity") || ((word.Is("equality") || word.Is("partial_enum")) && TryCount(rest.FirstWord(out _), out _)))
            ReadLinearity(word, rest);
        else if (!isAfterMatrix && !word.Is("H-representation") && !IsComment(word) && word.Length > 1 && word.Span[1..].Contains("representation", StringComparison.OrdinalIgnoreCase))
            throw source.Error(word, $"{word.Quoted} should be 'H-representation' or 'V-representation'.");
        else if (!isAfterMatrix && (word.Is("V") || word.Is("H")) && rest.FirstWord(out _).Is("representation"))
            isOfGenerators = word.Is("V");
    }

    private void ReadLinearity(Token keyword, Token rest)
    {
        (Token Token, int Row)[] numbers = [.. rest.Words().TakeWhile(static word => !IsComment(word))
            .Select(word => (word, TryCount(word, out int number) ? number : throw source.Error(word, $"{word.Quoted} is not a row number.")))];
        if (numbers.Length == 0 || numbers[0].Row != numbers.Length - 1)
            throw source.Error(keyword, "A linearity line gives a count, and then that many row numbers.");
        linearities.AddRange(numbers.Skip(1));
    }

    private void ReadMatrix(Token afterBegin, IEnumerator<Token> lines)
    {
        using IEnumerator<Token> words = WordsFrom(afterBegin, lines).GetEnumerator();
        Token Next() => words.MoveNext() ? words.Current : throw source.Error(source.End, "The file stops before 'end'.");

        const string Header = "After 'begin' come the numbers of rows and columns, and 'integer', 'rational' or 'real'.";
        Token height = Next();
        int? promised = TryCount(height, out int count) ? count : IsUnknownCount(height) ? null : throw source.Error(height, Header);
        Token width = Next();
        if (!TryCount(width, out columns) || columns == 0)
            throw source.Error(width, Header);
        if (columns > MostColumns)
            throw source.Error(width, FormattableString.Invariant($"There are more than {MostColumns:N0} columns, which is the limit."));
        if (Next() is var type && !type.Is("integer") && !type.Is("rational") && !type.Is("real"))
            throw source.Error(type, Header);

        Token word;
        for (word = Next(); !word.Is("end"); word = Next())
        {
            if (rows.Count == promised)
                throw source.Error(word, FormattableString.Invariant($"The header promises {promised} rows of {columns} numbers, so 'end' should be here."));
            rows.Add((word, ReadRow(word, Next)));
        }

        if (rows.Count < promised)
            throw source.Error(word, FormattableString.Invariant($"The header promises {promised} rows, but there are {rows.Count}."));
    }

    /// <summary>A long row may be wrapped over several lines.</summary>
    private Rational[] ReadRow(Token first, Func<Token> next)
    {
        var numbers = new Rational[columns];
        numbers[0] = source.Number(first);
        for (int column = 1; column < columns; column++)
        {
            Token word = next();
            numbers[column] = word.Is("end") ? throw ShortRow(first) : source.Number(word);
        }

        return numbers;
    }

    private InputFormatException ShortRow(Token last)
    {
        // The first row that doesn't start a line shows where the count went wrong.
        Token[] starts = [.. rows.Select(static row => row.Start), last];
        HashSet<(int, int)> lineStarts = [.. source.Lines().Select(static line => (line.Line, line.FirstWord(out _).Column))];
        int shifted = Array.FindIndex(starts, start => !lineStarts.Contains((start.Line, start.Column)));
        return source.Error(shifted > 0 ? starts[shifted - 1] : last, FormattableString.Invariant($"The row that starts here should have {columns} numbers."));
    }

    private static IEnumerable<Token> WordsFrom(Token afterBegin, IEnumerator<Token> lines)
    {
        bool isFirst = true;
        for (Token line = afterBegin; ; line = lines.Current)
        {
            foreach (Token word in line.Words())
            {
                if (IsComment(word) && !(isFirst && IsUnknownCount(word) && line.Words().Skip(1).Take(1).Any(static width => TryCount(width, out _))))
                    break;
                isFirst = false;
                yield return word;
            }

            if (!lines.MoveNext())
                yield break;
        }
    }

    private HRepresentation ToConstraints(HashSet<int> linear)
    {
        ILookup<bool, Rational[]> byKind = rows.Select(static (row, index) => (row.Numbers, index)).ToLookup(row => linear.Contains(row.index), static row => row.Numbers);
        IEnumerable<Rational[]> signs = Enumerable.Range(1, isNonnegative ? columns - 1 : 0).Select(column =>
        {
            var row = new Rational[columns];
            row[column] = 1;
            return row;
        });
        return new(columns - 1, [.. byKind[false], .. signs], [.. byKind[true]]);
    }

    private VRepresentation ToGenerators(HashSet<int> linear)
    {
        List<Rational[]> points = [], rays = [], lines = [];
        foreach ((int index, (Token start, Rational[] numbers)) in rows.Select(static (row, index) => (index, row)))
        {
            Rational weight = numbers[0];
            if (weight.Sign < 0)
                throw source.Error(start, "A generator starts with 1 for a point, or 0 for a ray or line.");
            if (weight.Sign > 0 && linear.Contains(index))
                throw source.Error(start, "The linearity names this point, but only a direction, which starts with 0, can be a line.");
            (weight.Sign > 0 ? points : linear.Contains(index) ? lines : rays).Add(weight.Sign > 0 ? [.. numbers.Skip(1).Select(number => number / weight)] : numbers[1..]);
        }

        // Both programs leave out the apex of a cone.
        if (points.Count == 0 && rows.Count > 0)
            points.Add(new Rational[columns - 1]);
        return new(columns - 1, points, rays, lines);
    }
}
