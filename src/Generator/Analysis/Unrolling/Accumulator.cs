using SimplexGen.Generator.Modeling;

namespace SimplexGen.Generator.Analysis;

/// <summary>Adds up one coefficient or limit: its constant part exactly, and its data as a list of terms.</summary>
internal sealed class Accumulator
{
    private readonly List<Signed<Datum>> terms = [];
    private Literal constant = Literal.Zero;

    public void Add(Multiplier multiplier, Site site)
    {
        if (multiplier.Constant.IsZero)
            return;
        if (multiplier is { Data: null, Guard: null })
        {
            constant = constant.IsZero ? multiplier.Constant : RealArithmetic.Combine("+", constant, multiplier.Constant, site);
            return;
        }

        bool isNegated = IsNegative(multiplier.Constant);
        Literal size = isNegated ? multiplier.Negated.Constant : multiplier.Constant;
        Datum term = multiplier.Data is null ? size
            : size == Literal.One ? multiplier.Data
            : new Binary(DataType.Double, "*", size, multiplier.Data);
        terms.Add(new(isNegated, multiplier.Guard is null ? term : new Choice(DataType.Double, multiplier.Guard.Condition, term, Literal.Zero)));
    }

    public void Clear()
    {
        terms.Clear();
        constant = Literal.Zero;
    }

    public Datum ToCoefficient() => terms switch
    {
        [] => constant,
        [{ IsNegated: false } only] when constant.IsZero => only.Value,
        _ => Join(AllTerms()),
    };

    /// <summary>As a limit, where terms that cancel but for rounding must give exactly zero.</summary>
    public Datum ToLimit()
    {
        if (terms.Count == 0 || (terms.Count == 1 && constant.IsZero))
            return ToCoefficient();

        ILookup<bool, Signed<Datum>> sides = AllTerms().ToLookup(static term => term.IsNegated, static term => term with { IsNegated = false });
        return sides.Count < 2
            ? ToCoefficient()
            : new Access(DataType.Double, "global::SimplexGen.CompilerServices.Limits.Difference({0}, {1})", "{0} - {1}", (Datum[])[Join([.. sides[false]]), Join([.. sides[true]])]);
    }

    private static bool IsNegative(Literal literal) => literal.Infinity < 0 || literal.Value.Sign < 0;

    private static Datum Join(Signed<Datum>[] terms) => terms switch
    {
        [{ IsNegated: false } only] => only.Value,
        [var only] => ConstantFolder.Apply(DataType.Double, "-", only.Value),
        _ => new DataSum(DataType.Double, terms, false),
    };

    private Signed<Datum>[] AllTerms() => constant.IsZero
        ? [.. terms]
        : [.. terms, new(IsNegative(constant), IsNegative(constant) ? ConstantFolder.Apply(DataType.Double, "-", constant) : constant)];
}
