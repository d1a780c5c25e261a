namespace SimplexGen.CompilerServices;

/// <summary>A model's data can't be used. The message names the member.</summary>
internal sealed class InvalidModelDataException(string message, Exception? cause = null) : InvalidOperationException(message, cause);
