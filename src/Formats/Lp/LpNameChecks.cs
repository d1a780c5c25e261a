using System.Globalization;
using System.Text;
using SimplexGen.Text;

namespace SimplexGen.Formats;

/// <summary>
/// Finds the variables of an LP file that are really typing slips. A name that can hardly be meant is refused, and a doubtful one gets a warning.
/// What the writer makes is never refused, since it first names each variable in the objective, with a space on both sides.
/// </summary>
internal sealed class LpNameChecks(SourceText source, LpLexer lexer, Draft draft)
{
    private const string IfMeant = "If it is a variable, move it to the left side or name it under Bounds.";

    private readonly List<LpNameUses> uses = [];
    private readonly List<Token> rightSides = [];
    private int lastRowWithRightSide;

    /// <summary>Whether the file puts spaces around its signs, so that a hyphen with none stands out.</summary>
    public bool HasSpacedSigns { get; set; }

    public static string Unbalanced(Token name) => $"The brackets of {name.Quoted} don't match. The format has no brackets around sums, and a name has no spaces.";

    public Draft.Column TakeVariable(LpPlace place, bool isFirstTerm)
    {
        (LpToken before, LpToken name) = (lexer.Previous, lexer.Take());
        Draft.Column column = draft.ColumnNamed(name.Text);
        if (column.Index == uses.Count)
        {
            uses.Add(new(name.Text, place));
            if (IsSectionInLine(name, place))
                throw source.Error(name.Text, LpFaults.SectionInLine(name.Text));
        }

        uses[column.Index].Add(place, before, lexer, isFirstTerm);
        if (place == LpPlace.RightSide && lastRowWithRightSide != draft.Rows.Count)
        {
            lastRowWithRightSide = draft.Rows.Count;
            rightSides.Add(name.Text);
        }

        return column;
    }

    public void Finish()
    {
        LookAlikeNames.Refuse(source, uses.Select(static name => name.First));
        foreach (LpNameUses name in uses)
        {
            CheckNumberBefore(name);
            CheckPlace(name);
            CheckSpelling(name);
        }

        if (rightSides is [Token only] && uses.TrueForAll(static name => name.OnRightSide < name.Count))
            draft.Warn(only, "This is read as a variable, though no other row has one on its right side.");
    }

    /// <summary>Letters, digits and accents of any script, subscripts, primes, and the marks that CPLEX allows.</summary>
    private static bool IsUsual(Rune rune) => rune.IsAscii
        ? rune.Value is not ('/' or '|')
        : !(rune.IsBmp && Characters.IsInvisible((char)rune.Value))
            && (Rune.IsLetterOrDigit(rune) || rune.Value is (>= '₀' and <= '₉') or '′' or '‘' or '’'
                || Rune.GetUnicodeCategory(rune) is UnicodeCategory.NonSpacingMark or UnicodeCategory.SpacingCombiningMark);

    private bool IsSectionInLine(LpToken name, LpPlace place)
    {
        if (name.StartsLine || place is LpPlace.Objective or LpPlace.LeftSide || !LpKeywords.StartsLaterSection(name.Text))
            return false;

        LpToken next = lexer.Peek();
        if (place == LpPlace.Declaration)
            return !next.IsRelation && !next.Text.Is("free");

        bool continuesRow = next.IsOperator && lexer.Peek(2) is not { IsRelation: true, StartsLine: false };
        return next.Symbol == LpSymbol.EndOfFile || !(next.StartsLine || continuesRow || lexer.Peek(1).Symbol == LpSymbol.Colon);
    }

    private void CheckNumberBefore(LpNameUses name)
    {
        bool isAlwaysExponent = name.AsExponent == name.Count;
        if (name.AsSignedExponent == name.Count || (isAlwaysExponent && (name.Count == 1 || name.OnRightSide == name.Count)))
            throw source.Error(name.First, LpFaults.Exponent(name.First));
        if (name.AsRestOfWord == name.Count && name.OnRightSide < name.Count && LpSpelling.IsBalanced(name.First.Span))
            throw source.Error(name.NumberBefore, LpFaults.DigitFirst($"{name.NumberBefore}{name.First}"));
        if ((isAlwaysExponent ? name.First : name.SignedExponentAt) is { } doubtful)
            draft.Warn(doubtful, "This is read as a variable, and not as an exponent. Write an exponent with E and no spaces, as in 1E+3.");
    }

    private void CheckPlace(LpNameUses name)
    {
        Token at = name.First;
        if (name.FirstPlace == LpPlace.Declaration)
            draft.Warn(at, "This variable is in no constraint, and not in the objective. Case matters in names.");
        if (name.OnRightSide < name.Count)
            return;

        if (LpKeywords.StartsLaterSection(at))
            throw source.Error(at, $"{LpFaults.SectionInLine(at)} {IfMeant}");
        if (name.AsUnit == name.Count)
            throw source.Error(at, $"{at.Quoted} stands only after the limit of a row, so it looks like a unit or a remark. Write the number alone. {IfMeant}");
        if (at.Is("nan") || (char.IsAscii(at.Span[0]) && !char.IsAsciiLetter(at.Span[0]) && at.Span[0] != '_'))
            throw source.Error(at, $"{at.Quoted} is not a number. Write the limit with no currency sign or other mark. {IfMeant}");
        draft.Warn(at, "This is read as a variable, though it is only on the right side of rows. The format has no named constants.");
    }

    private void CheckSpelling(LpNameUses name)
    {
        Token at = name.First;
        string text = at.ToString();
        if (!LpSpelling.IsBalanced(text))
        {
            if (name.FirstPlace != LpPlace.Objective || name.AsRestOfWord > 0 || at.Span.ContainsAny('[', ']'))
                throw source.Error(at, Unbalanced(at));
            draft.Warn(at, "This is read as one name. The format has no brackets around sums.");
        }
        else if (!text.EnumerateRunes().All(IsUsual))
        {
            CheckUnusualCharacter(name, text);
        }
        else if (text is ['$' or '~', >= '0' and <= '9', ..] or ['(' or '"', ..])
        {
            draft.Warn(at, "This is read as one name, its first mark included. The format has no currency signs, quotes or brackets around terms.");
        }
        else if (text.TrimEnd(',', ';', '!', '.', '?', '~', '$', '%', '&', '#', '"') is var stem && stem.Length < text.Length)
        {
            CheckLastMark(name, stem);
        }
        else if (HasSpacedSigns && name.BeforeHyphen == name.Count && name.Count > 1)
        {
            draft.Warn(at.End, "This hyphen is read as a minus sign. A name can hold one only inside brackets.");
        }
    }

    private void CheckUnusualCharacter(LpNameUses name, string text)
    {
        Rune odd = text.EnumerateRunes().First(static rune => !IsUsual(rune));
        string character = odd.IsBmp && Characters.IsInvisible((char)odd.Value) ? $"the invisible character {Characters.CodeOf(odd.Value)}" : $"'{odd}'";
        bool isDivision = text.Split('/') is [_, string divisor] && NumberReader.TryRead(divisor, out _);
        string stem = isDivision ? text.Split('/')[0] : string.Concat(text.EnumerateRunes().Where(IsUsual));
        if (name.Count == 1 && draft.ColumnsByName.ContainsKey(stem))
            throw source.Error(name.First, $"{name.First.Quoted} would be another variable than {Token.Quote(stem)}, since {character} has no meaning in an LP file.");
        draft.Warn(name.First, $"This is read as one name, with {character} as a part of it.");
    }

    private void CheckLastMark(LpNameUses name, string stem)
    {
        char mark = name.First.Span[^1];
        LpNameUses? twin = name.Count == 1 && draft.ColumnsByName.TryGetValue(stem, out Draft.Column? column) ? uses[column.Index] : null;
        bool areBothInObjective = name.FirstPlace == LpPlace.Objective && twin?.FirstPlace == LpPlace.Objective;
        if (twin is not null && mark is ',' or ';' or '!' && !areBothInObjective)
            throw source.Error(name.First, $"{name.First.Quoted} would be another variable than {Token.Quote(stem)}. Remove the '{mark}'.");
        if (twin is not null || mark is ',' or ';')
            draft.Warn(name.First, $"This is read as one name, with '{mark}' as a part of it.");
    }
}
