using SimplexGen.CompilerServices;
using SimplexGen.Generator.Modeling;

namespace SimplexGen.Generator.Reading;

/// <summary>Recognises a lower and an upper limit on one expression, in either order and written either way round.</summary>
internal static class RangedRows
{
    /// <summary>Each part is a comparison after the statements that work out its sides. Null unless they make one row.</summary>
    public static Statement[]? Join(Statement[] first, Statement[] second, Site site)
    {
        if (LimitOf(first) is not { } one || LimitOf(second) is not { } other || one.IsUpper == other.IsUpper || ((Comparison)first[^1]).Kind != ((Comparison)second[^1]).Kind)
            return null;

        (Statement[] firstSteps, Statement[] secondSteps) = ([.. first.Take(first.Length - 1)], [.. second.Take(second.Length - 1)]);
        List<Statement> repeated = StepsFor(other.Body, secondSteps);
        if (!AreAlike([.. StepsFor(one.Body, firstSteps), one.Body], [.. repeated, other.Body]))
            return null;

        List<Statement> forLimit = StepsFor(other.Value, secondSteps);
        (Limit lower, Limit upper) = one.IsUpper ? (other, one) : (one, other);
        Reversal reversal = (lower.IsOnLeft ? Reversal.Lower : 0) | (upper.IsOnLeft ? Reversal.Upper : 0);
        var range = new Ranged(((Comparison)first[^1]).Target, lower.Value, one.Body, upper.Value, reversal, site) { Kind = ((Comparison)first[^1]).Kind };
        return [.. firstSteps, .. secondSteps.Where(step => !repeated.Contains(step) || forLimit.Contains(step)), range];
    }

    private static Limit? LimitOf(Statement[] part) => part.LastOrDefault() switch
    {
        not Comparison or Comparison { Relation: Relation.Equal } or Comparison { Kind: RowKind.Binary } or Comparison { Left: DataTerm, Right: DataTerm } => null,
        _ when Walk.Statements(part).Count(static statement => statement is RowStatement) > 1 => null,
        Comparison { Right: DataTerm limit } comparison => new Limit(comparison.Left, limit.Value, comparison.Relation == Relation.AtMost, false),
        Comparison { Left: DataTerm limit } comparison => new Limit(comparison.Right, limit.Value, comparison.Relation == Relation.AtLeast, true),
        _ => null,
    };

    /// <summary>The statements that an expression's value depends on.</summary>
    private static List<Statement> StepsFor(Node value, Statement[] steps)
    {
        HashSet<Local> needed = [.. Walk.Within(value).OfType<Local>()];
        List<Statement> found = [];
        foreach (Statement step in Enumerable.Reverse(steps))
        {
            if (!Walk.Statements([step]).Select(Walk.TargetOf).Any(target => target is not null && needed.Contains(target)))
                continue;
            needed.UnionWith(Walk.Within(step).OfType<Local>());
            found.Insert(0, step);
        }

        return found;
    }

    /// <summary>Whether they are the same but for the names of the locals that each declares.</summary>
    private static bool AreAlike(object[] first, object[] second)
    {
        static IEnumerable<object> Outline(object[] roots)
        {
            List<object> nodes = [.. Walk.All(roots)];
            List<Local> own = [.. nodes.SelectMany(DeclaredBy)];
            return nodes.Select(node => node is Local local && own.IndexOf(local) is >= 0 and int position ? position : Tag(node));
        }

        return Outline(first).SequenceEqual(Outline(second));
    }

    private static IEnumerable<Local> DeclaredBy(object node) => node switch
    {
        Let let => [let.Local],
        For loop => [loop.Index],
        ForEach loop => [loop.Item, loop.Position],
        Block block => [block.Label],
        Function function => [function.Name, .. function.Parameters],
        _ => [],
    };

    /// <summary>What sets a node apart from others, leaving out its children.</summary>
    private static object Tag(object node) => node is Literal or Local or ColumnSet ? node : (node.GetType(), (node as Datum)?.Type, Walk.Children(node).Count(), node switch
    {
        DataSum sum => string.Concat(sum.Parts.Select(static part => part.IsNegated)),
        Addition addition => string.Concat(addition.Parts.Select(static part => part.IsNegated)),
        Binary binary => binary.Operator,
        Unary unary => unary.Operator,
        Access access => access.Code,
        NewExtremum extremum => extremum.IsMaximum,
        VariableTerm term => (term.Variable, term.IsByPosition),
        Scaled scaled => scaled.Divides,
        If branch => branch.Then.Count,
        While loop => loop.Test.Count,
        _ => (object?)null,
    });

    private sealed record Limit(LinearNode Body, Datum Value, bool IsUpper, bool IsOnLeft);
}
