using SimplexGen.Text;

namespace SimplexGen.Formats;

/// <summary>The words that files have for the direction of an objective.</summary>
internal static class Senses
{
    public static ObjectiveSense? Of(Token word) => word.Length > "minimize".Length ? null : word.ToString().ToUpperInvariant() switch
    {
        "MIN" or "MINIMIZE" or "MINIMISE" or "MINIMUM" => ObjectiveSense.Minimize,
        "MAX" or "MAXIMIZE" or "MAXIMISE" or "MAXIMUM" => ObjectiveSense.Maximize,
        _ => null,
    };
}
