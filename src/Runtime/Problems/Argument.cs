using System.Runtime.CompilerServices;

namespace SimplexGen.Problems;

/// <summary>Argument checks that also compile for .NET Standard 2.0.</summary>
internal static class Argument
{
    public static T NotNull<T>(T? value, [CallerArgumentExpression(nameof(value))] string? name = null)
        where T : class => value ?? throw new ArgumentNullException(name);
}
