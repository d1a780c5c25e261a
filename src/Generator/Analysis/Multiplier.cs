using SimplexGen.Generator.Modeling;

namespace SimplexGen.Generator.Analysis;

/// <summary>
/// What a part of a linear expression is multiplied by: an exact constant, times data, and only where a condition on
/// data holds. Data under a condition is read only then, as in C#.
/// </summary>
internal readonly record struct Multiplier(Literal Constant, Datum? Data, Datum? Guard)
{
    public static Multiplier One => new(Literal.One, null, null);

    public Multiplier Negated => this with { Constant = (Literal)ConstantFolder.Apply(DataType.Double, "-", Constant) };

    public Multiplier Times(Datum factor, bool divides, Site site)
    {
        string token = divides ? "/" : "*";
        factor = ConstantFolder.Convert(factor, DataType.Double);
        if (factor is Literal)
            return this with { Constant = (Literal)ConstantFolder.Apply(DataType.Double, token, Constant, factor, false, site) };
        return this with { Data = Data is null && !divides ? factor : new Binary(DataType.Double, token, Data ?? Literal.One, factor, false, site) };
    }

    public Multiplier Where(Datum condition) => this with { Guard = Guard is null ? condition : ConstantFolder.ShortCircuit("&&", Guard, () => condition) };
}
