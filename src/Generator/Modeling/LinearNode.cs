namespace SimplexGen.Generator.Modeling;

/// <summary>An expression that is linear in the variables. Loops and conditions are statements, which leave a <see cref="StoredTerm"/>.</summary>
internal abstract record LinearNode : Node;

/// <summary>One column, by what its <see cref="VariableForm"/> is indexed with, or by its position among the keys of a dictionary.</summary>
internal sealed record VariableTerm(int Variable, EquatableArray<Datum> Indexes, Site Site, bool IsByPosition = false) : LinearNode;

internal sealed record DataTerm(Datum Value) : LinearNode;

internal sealed record Addition(EquatableArray<Signed<LinearNode>> Parts) : LinearNode
{
    public static Addition Difference(LinearNode left, LinearNode right) => new((Signed<LinearNode>[])[new(false, left), new(true, right)]);
}

internal sealed record Scaled(LinearNode Operand, Datum Factor, bool Divides, Site Site) : LinearNode;

/// <summary>The linear expression that a local or a buffer holds.</summary>
internal sealed record StoredTerm(Datum Holder) : LinearNode;
