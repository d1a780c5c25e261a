namespace SimplexGen;

/// <summary>Every threshold of floating-point solving. Only the first group decides what is reported.</summary>
internal static class Tolerances
{
    /// <summary>
    /// The residual that an answer may have, relative to the size of the terms in its row or column. The promise is
    /// 1e-7; the rest is room for the rounding of whoever recomputes it. The size counts both sides of a row, so
    /// this is under 1e-9 of either.
    /// </summary>
    public const double Residual = 4e-10;

    /// <summary>
    /// The residual that an answer may have relative to the problem's own limits or costs. A pivot on rounding noise
    /// gives huge values that cancel, beside which any residual looks small; this is what catches it.
    /// </summary>
    public const double ResidualBesideData = 1e-8;

    /// <summary>Terms that cancel to less than their size over this call for an answer that is refined, and not merely checked.</summary>
    public const double MostCancellation = 1e5;

    /// <summary>What adding up terms may have lost, relative to their size.</summary>
    public const double Summation = 2.3e-16;

    /// <summary>A proof read from a tableau with larger entries than this may rest on a pivot on noise.</summary>
    public const double LargestProofEntry = 1e8;

    /// <summary>
    /// What rounding alone can explain, relative to the size of the terms. A proof of infeasibility must clear it,
    /// and a ray or a Farkas combination must cancel to within it.
    /// </summary>
    public const double Rounding = 1e-12;

    /// <summary>Two data that differ by less than this share of their size differ only in their last bits.</summary>
    public const double LastBits = 4e-15;

    /// <summary>A sum of terms that is smaller than this, and not zero, may have lost some of them to underflow.</summary>
    public const double LeastSize = 1e-290;

    /// <summary>Data beyond this factor of 1 can make such sums, so a generated solver then looks for them.</summary>
    public const double WidestDatum = 1e100;

    /// <summary>How far past a whole number a bound that was worked out may lie, and still be rounded back to it.</summary>
    public const double WholeBound = 1e-9;

    /// <summary>The most that a basis's largest entry times its inverse's may be, if its residuals are to be judged beside their terms alone.</summary>
    public const double MostCondition = 1e3;

    /// <summary>An integer answer counts as better only by more than this share of the objective's terms, whatever gap is asked for.</summary>
    public const double LeastImprovement = 1e-9;

    /// <summary>The largest number that an integer may switch on and off in floating point. The rounding of a larger one would swallow what stands beside it.</summary>
    public const double LargestBigM = 1e8;

    // The rest steer the search. A poor choice costs pivots or a fallback, never a wrong answer.

    /// <summary>An optimum whose values and duals are all this far from a tie, relative to their size, has the one basis that any search ends at.</summary>
    public const double Strictness = 1e-8;

    /// <summary>An entry of the matrix beyond this factor of 1 is a sign that the problem may need scaling.</summary>
    public const double WidestEntry = 1e8;

    /// <summary>The error, relative to the size of a row's terms, past which an old tableau is built again.</summary>
    public const double Wear = 1e-11;

    /// <summary>How far a basic variable may lie outside its bounds.</summary>
    public const double Feasibility = 1e-10;

    /// <summary>How far a reduced cost may have the wrong sign.</summary>
    public const double Optimality = 1e-10;

    /// <summary>The smallest entry that may be pivoted on.</summary>
    public const double Pivot = 1e-9;

    /// <summary>Added to every gap in a ratio test, so that near ties go to the largest pivot.</summary>
    public const double TieBreak = 1e-11;

    /// <summary>The same, as a share of a tolerance that has been fitted to the problem.</summary>
    public const double TieShare = TieBreak / Feasibility;

    /// <summary>No tolerance is fitted more finely than this, so that ratios of it stay in range.</summary>
    public const double Finest = 1e-250;

    /// <summary>What a refined value may still be off by, relative to the size of the terms that it comes from.</summary>
    public const double Refined = 1e-27;

    /// <summary>How far values and reduced costs may be off in the sparse engine's first pass, which stricter ones follow.</summary>
    public const double RoughSearch = 1e-7;

    /// <summary>The smallest entry that may be pivoted on once the factors have been through some updates.</summary>
    public const double PivotOnWornFactors = 1e-7;

    /// <summary>How far a pivot from its row may differ, relatively, from the same pivot from its column.</summary>
    public const double PivotAgreement = 1e-7;

    /// <summary>A miss of feasibility, relative to the size of the terms, that the digits of a file can explain. The search goes on past it.</summary>
    public const double NarrowMiss = 1e-10;

    /// <summary>An entry of a sparse vector that is dropped as noise.</summary>
    public const double Negligible = 1e-14;

    /// <summary>A pivot of the factors that is taken to be zero.</summary>
    public const double Singular = 1e-11;

    /// <summary>The least share of its column's largest entry that a pivot of the factors starts out needing.</summary>
    public const double FactorThreshold = 0.1;

    /// <summary>A relaxation whose integers are all this near whole numbers is tried as an answer, with them rounded.</summary>
    public const double Integrality = 1e-6;

    /// <summary>The smallest scaled coefficient that presolve divides a row by.</summary>
    public const double LeastSubstitution = 1e-2;
}
