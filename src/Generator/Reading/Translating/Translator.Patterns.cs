using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.Operations;
using SimplexGen.CompilerServices;
using SimplexGen.Generator.Modeling;

namespace SimplexGen.Generator.Reading;

// Patterns that a variable must match.
internal sealed partial class Translator
{
    private static bool IsPartOfRange(IPatternOperation pattern) => pattern is IConstantPatternOperation or IBinaryPatternOperation { OperatorKind: BinaryOperatorKind.And }
        or IRelationalPatternOperation { OperatorKind: BinaryOperatorKind.LessThanOrEqual or BinaryOperatorKind.GreaterThanOrEqual };

    private void RequirePattern(Node subject, IIsPatternOperation test, Frame frame, Demand demand)
    {
        if (AsDatum(subject) is { } data)
        {
            Require(Matches(data, test.Pattern, null, frame), demand, test.Syntax);
            return;
        }

        bool isRange = subject is LinearNode && !demand.IsNegated && test.Pattern.DescendantsAndSelf().OfType<IPatternOperation>().All(IsPartOfRange);
        if (context.AllowsLogic && !isRange)
        {
            RequireMatch(subject, test.Pattern, IsWhole(test.Value, frame), frame, demand);
            return;
        }

        Comparison Limit(IOperation constant, BinaryOperatorKind kind, Demand asked) =>
            new(asked.Target, AsLinear(subject, test.Value.Syntax), RelationOf(kind, asked, constant.Parent!.Syntax), AsLinear(Read(constant, frame), constant.Syntax), context.SiteOf(test.Syntax))
            {
                Kind = IsWhole(test.Value, frame) ? RowKind.Whole : RowKind.Real,
            };

        Comparison[] Limits(IPatternOperation pattern, Demand asked) => pattern switch
        {
            IConstantPatternOperation constant => [Limit(constant.Value, BinaryOperatorKind.Equals, asked)],
            IRelationalPatternOperation relation => [Limit(relation.Value, relation.OperatorKind, asked)],
            INegatedPatternOperation negated => Limits(negated.Pattern, asked.Negated),
            IBinaryPatternOperation both when both.OperatorKind == BinaryOperatorKind.And != asked.IsNegated => [.. Limits(both.LeftPattern, asked), .. Limits(both.RightPattern, asked)],
            IBinaryPatternOperation => throw NeedsIntegers(test.Syntax, asked.IsNegated ? "not" : "or"),
            _ => throw NotALimit(pattern),
        };

        Comparison[] limits = Limits(test.Pattern, demand);
        if (limits is [var first, var second] && RangedRows.Join([first], [second], first.Site) is { } range)
            Program.Splice(range);
        else
            Numbered([.. limits.Select(static Statement[] (limit) => [limit])]);
    }

    /// <summary>Any pattern of constants, in a model that has integers.</summary>
    private void RequireMatch(Node subject, IPatternOperation pattern, bool isWhole, Frame frame, Demand demand)
    {
        SyntaxNode syntax = pattern.Syntax;
        PendingTruth Part(IPatternOperation part) => new(asked => RequireMatch(subject, part, isWhole, frame, asked));
        Compared Against(IOperation constant, BinaryOperatorKind kind) => new(AsLinear(subject, syntax), kind, AsLinear(Read(constant, frame), syntax), syntax, isWhole);

        Node match = pattern switch
        {
            IConstantPatternOperation { Value.ConstantValue.Value: bool wanted } => new PendingTruth(asked => Require(subject, wanted ? asked : asked.Negated, syntax)),
            IConstantPatternOperation constant => Against(constant.Value, BinaryOperatorKind.Equals),
            IRelationalPatternOperation relation => Against(relation.Value, relation.OperatorKind),
            INegatedPatternOperation negated => new PendingTruth(asked => Part(negated.Pattern).Require(asked.Negated)),
            IBinaryPatternOperation both when both.OperatorKind == BinaryOperatorKind.And != demand.IsNegated =>
                new PendingTruth(asked => Numbered([Program.Nest(() => Part(both.LeftPattern).Require(asked)), Program.Nest(() => Part(both.RightPattern).Require(asked))])),
            IBinaryPatternOperation either =>
                new PendingTruth(asked => RequireAny(take => { take(AlternativeOf(Part(either.LeftPattern), syntax)); take(AlternativeOf(Part(either.RightPattern), syntax)); }, asked, syntax)),
            _ => throw NotALimit(pattern),
        };
        Require(match, demand, syntax);
    }

    private ModelFaultException NotALimit(IPatternOperation pattern) =>
        context.Unreadable(pattern.Syntax, "a pattern on a variable may only give limits, such as 'is >= 1 and <= 5'; put the expression in a local to use it again");
}
