namespace SimplexGen.Benchmarks;

/// <summary>Which of GLPK's simplex routines run.</summary>
internal enum GlpkArithmetic
{
    /// <summary><c>glp_simplex</c>.</summary>
    Floating,

    /// <summary><c>glp_exact</c>.</summary>
    Exact,

    /// <summary><c>glp_simplex</c>, and then <c>glp_exact</c> from the basis that it found.</summary>
    FloatingThenExact,
}
