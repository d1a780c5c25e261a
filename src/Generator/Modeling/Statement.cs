using SimplexGen.CompilerServices;

namespace SimplexGen.Generator.Modeling;

/// <summary>
/// One step of a member's program: its C# with every helper, lambda and query that touches a variable taken apart.
/// Running the program states the member's rows. The compiler runs it too, where it can, and that is unrolling.
/// </summary>
internal abstract record Statement;

/// <summary>Declares a local. With no value it has its type's default: zero, or no rows.</summary>
internal sealed record Let(Local Local, Datum? Value) : Statement;

internal sealed record Assign(Local Local, Datum Value) : Statement;

internal sealed record Accumulate(Local Local, LinearNode Value) : Statement;

/// <summary>A statement of the user's that reads no variable.</summary>
internal sealed record Run(Access Code, bool Throws = false) : Statement;

internal sealed record Append(Datum Buffer, Datum Value) : Statement;

internal sealed record Clear(Datum Buffer) : Statement;

internal sealed record SetItem(BufferItem Item, Datum Value) : Statement;

internal sealed record If(Datum Condition, EquatableArray<Statement> Then, EquatableArray<Statement> Else = default) : Statement;

internal abstract record Loop(EquatableArray<Statement> Body, Site Site) : Statement;

/// <summary>Counts from <paramref name="From"/> up to but not including <paramref name="To"/>, which is read once.</summary>
internal sealed record For(Local Index, Datum From, Datum To, EquatableArray<Statement> Body, Site Site) : Loop(Body, Site);

internal sealed record ForEach(Local Item, Local Position, Datum Source, EquatableArray<Statement> Body, Site Site) : Loop(Body, Site);

/// <summary>Runs <paramref name="Test"/>, which works out the condition, before each turn.</summary>
internal sealed record While(EquatableArray<Statement> Test, Datum Condition, EquatableArray<Statement> Body, Site Site) : Loop(Body, Site);

/// <summary>Statements that an <see cref="Exit"/> may leave. Every break, continue and early return is one of those.</summary>
internal sealed record Block(Local Label, EquatableArray<Statement> Body) : Statement;

internal sealed record Exit(Local Label) : Statement;

/// <summary>A recursive helper, which can't be inlined. It leaves a linear expression in <paramref name="Result"/>.</summary>
internal sealed record Function(Local Name, EquatableArray<Local> Parameters, EquatableArray<Statement> Body, Local Result) : Statement;

/// <summary>One index in the name of a row.</summary>
/// <param name="Index">A position, or the value of a counter.</param>
/// <param name="Key">The item at that position, unless it is a mere amount.</param>
/// <param name="IsKeyed">Whether the position means nothing to the user, as in a dictionary, so that the key stands in the name.</param>
internal sealed record Level(Datum Index, Datum? Key = null, bool IsKeyed = false);

/// <summary>Adds an index to the name of each row within. It is no scope for locals.</summary>
internal sealed record Indexed(Level Level, EquatableArray<Statement> Body) : Statement;

/// <summary>States rows: of the model, or where there is a target, of that local.</summary>
internal abstract record RowStatement(Local? Target, Site Site) : Statement
{
    public RowKind Kind { get; init; }
}

internal enum Relation
{
    AtMost,
    AtLeast,
    Equal,
}

internal sealed record Comparison(Local? Target, LinearNode Left, Relation Relation, LinearNode Right, Site Site) : RowStatement(Target, Site)
{
    public Reversal Reversal => Left is DataTerm && Right is not DataTerm ? Reversal.Turned : Reversal.None;
}

/// <summary>Two comparisons of one expression, which make one row.</summary>
internal sealed record Ranged(Local? Target, Datum Lower, LinearNode Body, Datum Upper, Reversal Reversal, Site Site) : RowStatement(Target, Site);

/// <summary>States the rows that were stored.</summary>
internal sealed record Require(Local? Target, Datum Rows, Site Site) : RowStatement(Target, Site);

/// <summary>One of the expressions of which a <see cref="NewExtremum"/> is the greatest or least.</summary>
internal sealed record Piece(Local Extremum, LinearNode Value, Site Site) : Statement;

/// <summary>The value of an objective.</summary>
internal sealed record Goal(LinearNode Value) : Statement;
