namespace SimplexGen.CompilerServices;

/// <summary>A model's data can't be used. The message names the member.</summary>
internal sealed class InvalidModelDataException(string message, Exception? cause = null) : InvalidOperationException(message, cause)
{
    public const string Overflow = "a coefficient, a limit or the answer overflows the range of a double. For no limit, use double.PositiveInfinity.";
}
