namespace SimplexGen.Generator.Modeling;

/// <summary>The limits that keep the compiler quick, whatever it is given.</summary>
internal static class ModelLimits
{
    /// <summary>Levels of nested expressions and helpers. A chain of +, - or &amp;&amp; is one level.</summary>
    public const int Nesting = 150;

    /// <summary>Operations that inlining helpers may add to what was written.</summary>
    public const int InlinedOperations = 50_000;

    /// <summary>Operations of one helper that reads only data, past which it is called and not inlined.</summary>
    public const int InlinedData = 5_000;

    /// <summary>Operations of all such helpers together, past which none is inlined.</summary>
    public const int AllInlinedData = 100_000;

    /// <summary>Parts of a datum that unrolling copies into each cell that it is in. A larger one is worked out once, as the member runs.</summary>
    public const int CopiedDatum = 200;

    /// <summary>Numbers that an unrolled model keeps from running its members.</summary>
    public const int CapturedData = 120_000;

    /// <summary>Calls of recursive helpers that unrolling follows, one within another.</summary>
    public const int UnrolledCalls = 200;

    /// <summary>Terms of one member, as its constant loops show, past which no engine could load it.</summary>
    public const int Terms = 100_000_000;

    /// <summary>Terms and rows visited while sums and families are unrolled.</summary>
    public const int ExpansionSteps = 500_000;

    /// <summary>Statements that may lie between the start of a sum and its use, for a loader to write it straight into its row.</summary>
    public const int StreamedStatements = 64;

    /// <summary>Work of the exact checks, in units of about one multiplication of 64-bit words.</summary>
    public const long ProofWork = 10_000_000;

    /// <summary>Rows of the unrolled solver. A constraint on one variable is a bound, and is not counted.</summary>
    public const int UnrolledRows = 160;

    public const int UnrolledVariables = 320;

    /// <summary>Cells that may lie inside an instance. A record's == passes each field by value, which fails at 64 KB.</summary>
    public const int InlineCells = 8000;

    /// <summary>Rows × variables from which a conflict is proved by the sparse engine's factors, and not on an exact tableau.</summary>
    public const int FactoredProofArea = 400;

    /// <summary>The same for exact arithmetic within a solve. It is higher, since that code is then in the app whether it is used or not.</summary>
    public const int FactoredFallbackArea = 2500;

    /// <summary>Constraints on one variable.</summary>
    public const int UnrolledBoundRows = 2000;
}
