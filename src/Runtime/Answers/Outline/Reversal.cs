namespace SimplexGen.CompilerServices;

/// <summary>How a row differs, as it was written, from "terms against a limit on the right".</summary>
[Flags]
internal enum Reversal
{
    None = 0,

    /// <summary>A range's lower limit stood on the left of its comparison, so its price has the other sign.</summary>
    Lower = 1,

    /// <summary>Likewise its upper limit.</summary>
    Upper = 2,

    /// <summary>The whole left side was data, so the limit that the author has in mind is minus the row's.</summary>
    Turned = 4,
}

internal static class Reversals
{
    /// <summary>Whether the price as written has the other sign than the dual of the problem as minimised.</summary>
    public static bool Negates(this Reversal reversal, bool lowerBinds, bool isMaximum) => (reversal & (lowerBinds ? Reversal.Lower : Reversal.Upper)) != 0 != isMaximum;
}
