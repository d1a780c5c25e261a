namespace SimplexGen.Generator.Modeling;

/// <summary>The limits that keep the compiler quick, whatever it is given.</summary>
internal static class ModelLimits
{
    /// <summary>Levels of nested expressions and helpers. A chain of +, - or &amp;&amp; is one level.</summary>
    public const int Nesting = 150;

    /// <summary>Operations that inlining helpers may add to what was written.</summary>
    public const int InlinedOperations = 50_000;

    /// <summary>Terms of one member, as its constant loops show, past which no engine could load it.</summary>
    public const int Terms = 100_000_000;

    /// <summary>Terms and rows visited while sums and families are unrolled.</summary>
    public const int ExpansionSteps = 500_000;

    /// <summary>Work of the exact checks, in units of about one multiplication of 64-bit words.</summary>
    public const long ProofWork = 10_000_000;

    /// <summary>Rows of the unrolled solver. A constraint on one variable is a bound, and is not counted.</summary>
    public const int UnrolledRows = 160;

    public const int UnrolledVariables = 320;

    /// <summary>Constraints on one variable.</summary>
    public const int UnrolledBoundRows = 2000;
}
