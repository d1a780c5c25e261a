namespace SimplexGen.Generator.Modeling;

/// <summary>An expression that is linear in the variables, with its loops still rolled up.</summary>
internal abstract record LinearNode : Node;

internal sealed record VariableTerm(int Variable, EquatableArray<Datum> Indexes, Site Site) : LinearNode;

internal sealed record DataTerm(Datum Value) : LinearNode;

internal sealed record Addition(EquatableArray<Signed<LinearNode>> Parts) : LinearNode;

internal sealed record Scaled(LinearNode Operand, Datum Factor, bool Divides, Site Site) : LinearNode;

internal sealed record Summation(Loop Loop, LinearNode Body) : LinearNode;

internal sealed record Selection(Datum Condition, LinearNode WhenTrue, LinearNode WhenFalse) : LinearNode;

/// <summary>An array of variables before it is indexed or summed.</summary>
internal sealed record VariableArray(int Variable) : Node;
