using System.ComponentModel;

namespace SimplexGen.CompilerServices;

/// <summary>
/// Says which contract a model's generated code was compiled for. The contract is this namespace and the layout of the
/// memory that generated code indexes, so code from another one must never run.
/// </summary>
[EditorBrowsable(EditorBrowsableState.Never)]
[AttributeUsage(AttributeTargets.Class, Inherited = false)]
public sealed class ContractAttribute(int number) : Attribute
{
    /// <summary>Rises with each release that changes either. The first release marked nothing, and counts as 1.</summary>
    internal const int Current = 2;

    public int Number { get; } = number;

    /// <summary>Stands behind the build's check, for a library that is loaded as a plug-in or copied in later.</summary>
    internal static void Require(int number)
    {
        if (number != Current)
            throw new InvalidOperationException("This model was compiled with another version of SimplexGen. Rebuild the library that declares it.");
    }
}
