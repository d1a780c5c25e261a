using SimplexGen.CompilerServices;

namespace SimplexGen.Generator.Modeling;

internal enum Relation
{
    AtMost,
    AtLeast,
    Equal,
}

/// <summary>The body of a constraint, which stands for any number of rows.</summary>
internal abstract record ConditionNode;

internal sealed record Comparison(LinearNode Left, Relation Relation, LinearNode Right, Site Site) : ConditionNode
{
    public Reversal Reversal => Left is DataTerm && Right is not DataTerm ? Reversal.Turned : Reversal.None;
}

/// <summary>Two comparisons of one expression, which make one row.</summary>
internal sealed record Ranged(Datum Lower, LinearNode Body, Datum Upper, Reversal Reversal, Site Site) : ConditionNode;

/// <summary>Rows joined by &amp;&amp;. Each part adds its position to the index of its rows.</summary>
internal sealed record Conjunction(EquatableArray<ConditionNode> Parts) : ConditionNode;

internal sealed record Family(Loop Loop, ConditionNode Body) : ConditionNode;

internal sealed record Branch(Datum Condition, ConditionNode WhenTrue, ConditionNode WhenFalse) : ConditionNode;

/// <summary>The constant <c>true</c>: no row at all.</summary>
internal sealed record NoRow : ConditionNode;
