using SimplexGen.CompilerServices;
using SimplexGen.Generator.Modeling;

namespace SimplexGen.Generator.Analysis;

/// <summary>The rows and the switches that a load adds for some logic.</summary>
internal readonly record struct LogicSize(int Rows, int Switches)
{
    /// <summary>Conditions that are built from each other can double at each step.</summary>
    private const int Largest = 1_000_000;

    /// <summary>Two equalities, each of which is excused and so split.</summary>
    public static LogicSize OfProduct => new(4, 0);

    public static LogicSize operator +(LogicSize left, LogicSize right) => new(Math.Min(left.Rows + right.Rows, Largest), Math.Min(left.Switches + right.Switches, Largest));

    /// <summary>An extremum is tied to one of its pieces, and the last needs no switch.</summary>
    public static LogicSize OfTie(int pieces) => new(pieces, Math.Max(pieces - 1, 0));
}

/// <summary>
/// What it will take to make a condition hold, or fail, as the runtime's <c>Conditions</c> does it. Only the sizes of
/// generated code rest on this: a load that comes to others is searched by the library's code.
/// </summary>
internal sealed record ConditionSize(ConditionSize.Alternatives Holding, ConditionSize.Alternatives Failing, bool IsBinary)
{
    /// <summary>A binary is an excuse for the other alternatives, and each of those but the last gets a switch.</summary>
    public LogicSize Required => Holding.Count == 0 ? new(1, 0) : Holding.Within + new LogicSize(0, Holding.Count - 1);

    /// <summary>Beside the column that stands for it.</summary>
    public LogicSize AsValue => IsBinary ? new(0, -1) : Required + Negated.Required;

    public ConditionSize Negated => new(Failing, Holding, IsBinary);

    public static ConditionSize OfAll(FormRow[] rows)
    {
        ConditionSize[] parts = Array.ConvertAll(rows, static row => row.Logic ?? Of(row));
        if (parts is [var only])
            return only;

        var together = new Alternatives(1, parts.Aggregate(default(LogicSize), static (size, part) => size + part.Required));
        return new(parts is [] ? default : together, parts.Aggregate(default(Alternatives), static (any, part) => any + part.Failing), IsBinary: parts is []);
    }

    private static ConditionSize Of(FormRow row)
    {
        if (row.Kind == RowKind.Binary || row.Terms.TrueForAll(static term => term.Column == LinearForm.Constant))
            return new(default, default, IsBinary: true);

        int limits = (row.Lower == Literal.MinusInfinity ? 0 : 1) + (row.Upper == Literal.PlusInfinity ? 0 : 1);
        return new(new(1, new(limits, 0)), new(limits, new(limits, 0)), IsBinary: false);
    }

    /// <summary>The ways to meet a condition that are no binaries, and what they take themselves.</summary>
    internal readonly record struct Alternatives(int Count, LogicSize Within)
    {
        public static Alternatives operator +(Alternatives left, Alternatives right) =>
            new(Math.Min(left.Count + right.Count, ModelLimits.UnrolledVariables + 1), left.Within + right.Within);
    }
}
