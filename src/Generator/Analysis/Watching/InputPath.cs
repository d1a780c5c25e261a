using System.Text.RegularExpressions;
using SimplexGen.Generator.Modeling;

namespace SimplexGen.Generator.Analysis;

/// <summary>A chain of steps from the model or a class on. A step is a member, or every item of a list.</summary>
/// <param name="Owner">What this step is taken from, unless it is the first.</param>
/// <param name="Code">Reads the member from the owner <c>{0}</c>, or is <see cref="EachItem"/>.</param>
/// <param name="Type">The type of what it gives.</param>
internal sealed record InputPath(InputPath? Owner, string Code, DataType Type)
{
    public const string EachItem = "{0}[{1}]";

    private const string Element = "(double|float|int|long|bool)", ListType = @"global::System\.Collections\.Generic\.List";

    private static readonly Regex Numbers = new(@$"^({Element}\[,?,?\]|{ListType}<{Element}>)$");
    private static readonly Regex List = new(@$"\[\]$|^{ListType}<.*>$");

    public bool IsNumber => Type.Code is "double" or "float" or "bool" or "long" or "int" or "uint" or "short" or "ushort" or "byte" or "sbyte";

    /// <summary>Whether it is a collection that can be compared as a whole.</summary>
    public bool HoldsNumbers => Numbers.IsMatch(Type.Code);

    /// <summary>Whether it is an array or a list whose items are compared one by one.</summary>
    public bool HoldsItems => !HoldsNumbers && List.IsMatch(Type.Code);

    /// <summary>The first step to every item of a list, of those that come after the given one.</summary>
    public InputPath? FirstItemAfter(InputPath? start) => this == start ? null : Owner?.FirstItemAfter(start) ?? (Code == EachItem ? this : null);
}
