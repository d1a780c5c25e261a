using SimplexGen.Text;

namespace SimplexGen.Formats;

/// <summary>Splits a line of fixed MPS, where a name may hold spaces, into its fields.</summary>
internal static class MpsLayout
{
    /// <summary>Where each field starts, from 0, and where the next begins. Numbers may run on into the gap after them.</summary>
    private static readonly (int Start, int Gap, int End)[] Places = [(1, 3, 4), (4, 12, 14), (14, 22, 24), (24, 38, 39), (39, 47, 49), (49, 64, 64)];

    /// <summary>Whether a line's first field stands in the third place, so that the name before it is blank.</summary>
    public static bool FollowsBlankName(Token first) => first.Column > Places[2].Start && first.Column <= Places[2].Gap;

    /// <summary>Adds the fields that aren't blank, or returns false if the line isn't laid out this way.</summary>
    public static bool TrySplit(Token line, List<Token> fields, Func<Token, bool> isName)
    {
        if (!char.IsWhiteSpace(line.Span[0]))
            return false;

        foreach ((int start, int gap, int end) in Places.TakeWhile(place => place.Start < line.Length))
        {
            Token field = line.Slice(start, Math.Min(end, line.Length) - start).Trim();
            if (field.IsEmpty)
                continue;
            if (field.Span[0] == '$' && start is 14 or 39 && !isName(field))
            {
                fields.Add(field);
                return true;
            }

            if (field.Column - 1 + field.Length > gap)
                return false;
            fields.Add(field);
        }

        // What lies past the last field is a card's number, unless it is the rest of a value.
        int last = Places[^1].End;
        return line.Length <= last || char.IsWhiteSpace(line.Span[last - 1]) || char.IsWhiteSpace(line.Span[last]);
    }
}
