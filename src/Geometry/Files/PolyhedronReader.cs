using SimplexGen.Text;
using static SimplexGen.Geometry.PolyhedronWords;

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
    private readonly PolyhedronWords words;
    private readonly PolyhedronOptions options;
    private int columns;

    private PolyhedronReader(SourceText source)
    {
        (this.source, words) = (source, new PolyhedronWords(source));
        options = new(source, words);
    }

    public static PolyhedronText Read(string path) => Read(SourceText.FromFile(path));

    public static PolyhedronText Read(SourceText source) => new PolyhedronReader(source).ReadAll();

    private PolyhedronText ReadAll()
    {
        if (options.ReadUpToBegin(isAfterMatrix: false) is null)
            throw source.Error(source.End, "The file has no line 'begin', so it is not an .ine or .ext file.");
        ReadMatrix();
        if (options.ReadUpToBegin(isAfterMatrix: true) is { } second)
            throw source.Error(second, "A second matrix begins here, and a file may hold only one.");

        HashSet<int> linear = options.LinearRows(rows.Count);
        return options.IsOfGenerators() ? new(null, ToGenerators(linear)) : new(ToConstraints(linear), null);
    }

    private Token Next() => words.Take() is { IsEmpty: false } word ? word : throw source.Error(source.End, "The file stops before 'end'.");

    private void ReadMatrix()
    {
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
            if (promised is null && (word.Is("begin") || word.Is("linearity") || word.Is("H-representation") || word.Is("V-representation")))
                throw source.Error(word, "lrs restarted here with longer numbers, so its output is in two parts. Run it again as lrs IN OUT, which writes OUT in one part.");
            rows.Add((word, ReadRow(word)));
        }

        if (rows.Count < promised)
            throw source.Error(word, FormattableString.Invariant($"The header promises {promised} rows, but there are {rows.Count}."));
    }

    /// <summary>A long row may be wrapped over several lines.</summary>
    private Rational[] ReadRow(Token first)
    {
        var numbers = new Rational[columns];
        numbers[0] = source.Number(first);
        for (int column = 1; column < columns; column++)
        {
            Token word = Next();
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

    /// <summary>Whether the rows say by themselves that no coordinate is negative.</summary>
    private bool HasAllSignRows()
    {
        IEnumerable<Rational[]> signRows = rows.Select(static row => row.Numbers).Where(static row => row.Count(static number => number.Sign != 0) == 1);
        return signRows.Select(static row => Array.FindIndex(row, static number => number.Sign > 0)).Where(static column => column > 0).Distinct().Count() == columns - 1;
    }

    private HRepresentation ToConstraints(HashSet<int> linear)
    {
        ILookup<bool, Rational[]> byKind = rows.Select(static (row, index) => (row.Numbers, index)).ToLookup(row => linear.Contains(row.index), static row => row.Numbers);
        IEnumerable<Rational[]> signs = Enumerable.Range(1, options.IsNonnegative(HasAllSignRows) ? columns - 1 : 0).Select(column =>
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
