using SimplexGen.Text;
using static SimplexGen.Geometry.PolyhedronWords;

namespace SimplexGen.Geometry;

/// <summary>Reads the words around the matrix of an .ine or .ext file. Titles, and options that only steer the other programs, are passed over.</summary>
internal sealed class PolyhedronOptions(SourceText source, PolyhedronWords words)
{
    private const string Linearity = "linearity", Nonnegative = "nonnegative", Hull = "hull", Representation = "representation";
    private const string LinearityForm = "A linearity gives a count, and then that many row numbers.";

    private readonly List<(Token At, int Row)> linearities = [];
    private readonly List<(Token At, bool IsOfGenerators, bool IsInTitle)> representations = [];
    private Token? doubtfulHull, doubtfulNonnegative;
    private bool isNonnegative;
    private int titleLine;

    /// <summary>Reads on to the next 'begin' and gives it, or to the end of the file.</summary>
    public Token? ReadUpToBegin(bool isAfterMatrix)
    {
        while (!words.Peek().IsEmpty)
        {
            Token word = words.Take();
            bool isInTitle = word.Line == titleLine;
            if (word.Is("begin") && (!isInTitle || IsMatrixNext()))
                return word;
            if (!TryReadLinearity(word, isInTitle) && !TryReadRepresentation(word, isInTitle, isAfterMatrix) && !TryReadFlag(word, isInTitle))
                titleLine = word.Line;
        }

        return null;
    }

    /// <summary>The rows that are equations or lines, from 0.</summary>
    public HashSet<int> LinearRows(int rowCount)
    {
        foreach ((Token at, int row) in linearities)
        {
            if (row < 1 || row > rowCount)
                throw source.Error(at, FormattableString.Invariant($"The linearity names row {row}, but the rows are numbered from 1 to {rowCount}."));
        }

        return [.. linearities.Select(static linearity => linearity.Row - 1)];
    }

    /// <summary>The last word on it holds, as in lrs, but it may overrule only a title.</summary>
    public bool IsOfGenerators()
    {
        if (representations.Count == 0)
            return doubtfulHull is { } hull ? throw Doubtful(hull, Hull) : false;

        (Token at, bool isOfGenerators, _) = representations[^1];
        if (representations.Exists(other => other.IsOfGenerators != isOfGenerators && !other.IsInTitle))
            throw source.Error(at, "The file says both that it is an H-representation and that it is a V-representation. Remove one, or put * before it.");
        return isOfGenerators;
    }

    public bool IsNonnegative(Func<bool> holdsAnyway) =>
        isNonnegative || (doubtfulNonnegative is { } word && !holdsAnyway() ? throw Doubtful(word, Nonnegative) : false);

    private static bool IsKeyword(Token word) =>
        word.Is("begin") || word.Is(Linearity) || word.Is(Nonnegative) || word.Is(Hull) || word.Is("H-" + Representation) || word.Is("V-" + Representation);

    /// <summary>Whether at most this many characters must be added, dropped or changed to make the keyword.</summary>
    private static bool IsNear(ReadOnlySpan<char> word, ReadOnlySpan<char> keyword, int edits = 2)
    {
        while (!word.IsEmpty && !keyword.IsEmpty && char.ToLowerInvariant(word[0]) == keyword[0])
        {
            word = word[1..];
            keyword = keyword[1..];
        }

        if (word.IsEmpty || keyword.IsEmpty)
            return word.Length + keyword.Length <= edits;
        return edits > 0 && (IsNear(word[1..], keyword, edits - 1) || IsNear(word, keyword[1..], edits - 1) || IsNear(word[1..], keyword[1..], edits - 1));
    }

    private bool IsMatrixNext() => (TryCount(words.Peek(), out _) || IsUnknownCount(words.Peek())) && TryCount(words.Peek(1), out _);

    private bool TryReadLinearity(Token keyword, bool isInTitle)
    {
        bool hasCount = TryCount(words.Peek(), out int count);
        if (keyword.Is(Linearity) ? isInTitle && !hasCount : !(hasCount && (keyword.Is("equality") || keyword.Is("partial_enum"))))
        {
            bool isMisspelt = hasCount && (IsNear(keyword.Span, Linearity) || keyword.Is("linearities"));
            return isMisspelt ? throw source.Error(keyword, $"{keyword.Quoted} should be '{Linearity}'.") : false;
        }

        TakeNumber(keyword);
        for (; count > 0; count--)
            linearities.Add((words.Peek(), TakeNumber(keyword)));

        // A title may start with a number, but one with no word after it is left over from the list.
        (Token next, Token after) = (words.Peek(), words.Peek(1));
        bool isLeftOver = TryCount(next, out _) && (next.Line == words.Previous.Line || after.Line != next.Line || TryCount(after, out _));
        return isLeftOver ? throw source.Error(keyword, LinearityForm) : true;
    }

    private int TakeNumber(Token keyword)
    {
        (Token before, Token word) = (words.Previous, words.Take());
        if (TryCount(word, out int number))
            return number;
        throw word.Line == before.Line ? source.Error(word, $"{word.Quoted} is not a row number. {LinearityForm}") : source.Error(keyword, LinearityForm);
    }

    private bool TryReadRepresentation(Token word, bool isInTitle, bool isAfterMatrix)
    {
        char letter = char.ToUpperInvariant(word.Span[0]);
        bool isInTwoWords = word.Length == 1 && words.Peek().Line == word.Line && words.Peek().Is(Representation);
        if (letter is 'H' or 'V' && (isInTwoWords || word.Slice(1).Is("-" + Representation)))
        {
            if (isInTwoWords)
                words.Take();
            if (!(isAfterMatrix && isInTitle))
                representations.Add((word, letter == 'V', isInTitle));
            return true;
        }

        // Only the loss of a V would change the set.
        bool isMisspelt = (letter == 'V' && (IsNear(word.Span, "v-" + Representation) || (!isInTitle && (word.Is("V-rep") || words.Peek().Is("-")))))
            || (!isInTitle && word.Span[1..].Contains(Representation, StringComparison.OrdinalIgnoreCase));
        return isMisspelt && !isAfterMatrix ? throw source.Error(word, $"{word.Quoted} should be 'H-representation' or 'V-representation'.") : false;
    }

    /// <summary>lrs obeys these even in a title, and cdd doesn't.</summary>
    private bool TryReadFlag(Token word, bool isInTitle)
    {
        bool standsAlone = !isInTitle && (words.Peek().Line != word.Line || IsKeyword(words.Peek()));
        if (word.Is(Hull) && standsAlone)
            representations.Add((word, true, IsInTitle: false));
        else if (word.Is(Hull))
            doubtfulHull ??= word;
        else if (word.Is(Nonnegative) && standsAlone)
            isNonnegative = true;
        else if (word.Is(Nonnegative) || (standsAlone && IsNear(word.Span, Nonnegative)))
            doubtfulNonnegative ??= word;
        else
            return false;
        return standsAlone;
    }

    private InputFormatException Doubtful(Token word, string option) =>
        source.Error(word, $"{word.Quoted} could be part of a title, or an option that changes the set. Put '{option}' on a line of its own, or * before the title.");
}
