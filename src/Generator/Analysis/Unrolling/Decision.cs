using SimplexGen.Generator.Modeling;

namespace SimplexGen.Generator.Analysis;

/// <summary>What decides a stored condition, in the order in which the parts of an "and" override each other.</summary>
internal enum Decision
{
    Holds,
    ByVariables,

    /// <summary>Data that is known only at run time may make it hold or fail.</summary>
    MaybeByData,
    Fails,
}

internal static class Decisions
{
    public static Decision Negated(this Decision decision) => decision switch { Decision.Holds => Decision.Fails, Decision.Fails => Decision.Holds, _ => decision };

    /// <param name="rows">They must all hold.</param>
    /// <param name="guard">The condition on data under which that is asked.</param>
    public static Decision Of(FormRow[] rows, Guard? guard) =>
        rows.Select(row => row.Guard is not null && row.Guard != guard ? Decision.MaybeByData : row.Decision ?? Of(row)).Append(Decision.Holds).Max();

    private static Decision Of(FormRow row)
    {
        if (row.Terms.Exists(static term => term.Column != LinearForm.Constant))
            return Decision.ByVariables;

        var sum = new Accumulator();
        row.Terms.ForEach(term => sum.Add(term.Multiplier, row.Site));
        return (row.Lower ?? Literal.Zero, sum.ToCoefficient(), row.Upper ?? Literal.Zero) is not (Literal lower, Literal value, Literal upper) ? Decision.MaybeByData
            : lower.ToDouble() <= value.ToDouble() && value.ToDouble() <= upper.ToDouble() ? Decision.Holds
            : Decision.Fails;
    }
}
