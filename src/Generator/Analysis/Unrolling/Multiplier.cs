using SimplexGen.Generator.Modeling;

namespace SimplexGen.Generator.Analysis;

/// <summary>
/// What a part of a linear expression is multiplied by: an exact constant, times data, and only where a condition on
/// data holds. Data under a condition is read only then, as in C#.
/// </summary>
internal readonly record struct Multiplier(Literal Constant, Datum? Data, Guard? Guard)
{
    public static Multiplier One => new(Literal.One, null, null);

    public Multiplier Negated => this with { Constant = ReferenceEquals(Constant, Literal.One) ? Literal.MinusOne : RealArithmetic.Negate(Constant) };

    public Multiplier Times(Datum factor, bool divides, Site site)
    {
        string token = divides ? "/" : "*";
        if (factor is Literal constant)
            return this with { Constant = ReferenceEquals(Constant, Literal.One) && !divides ? new Literal(DataType.Double, constant.Value, constant.Infinity) : RealArithmetic.Combine(token, Constant, constant, site) };

        factor = ConstantFolder.Convert(factor, DataType.Double);
        return this with { Data = Data is null && !divides ? factor : new Binary(DataType.Double, token, Data ?? Literal.One, factor) };
    }

    public Multiplier Times(Multiplier inner, Site site)
    {
        if (ReferenceEquals(Constant, Literal.One) && Data is null && Guard is null)
            return inner;

        Multiplier product = Times(inner.Constant, false, site).Where(inner.Guard);
        return inner.Data is null ? product : product.Times(inner.Data, false, site);
    }

    public Multiplier Where(Guard? condition) => this with { Guard = Guard.Both(Guard, condition) };
}
