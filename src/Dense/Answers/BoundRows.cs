namespace SimplexGen.CompilerServices;

/// <summary>A row of one term, lower &lt;= coefficient × x &lt;= upper, that the tableau has as a bound on x.</summary>
internal static class BoundRows
{
    /// <summary>What is within rounding of a limit is on it.</summary>
    public static double ActivityAt(double value, double coefficient, double lower, double upper)
    {
        double activity = coefficient * value;
        return IsOn(activity, lower) || activity < lower ? lower : IsOn(activity, upper) || activity > upper ? upper : activity;
    }

    /// <summary>Whether it is what keeps a nonbasic variable from going the way that its reduced cost asks for.</summary>
    public static bool Holds(double value, double dual, double coefficient, double lower, double upper) =>
        (dual >= 0 && IsOn(value, Limits.ImpliedLower(coefficient, lower, upper))) || (dual <= 0 && IsOn(value, Limits.ImpliedUpper(coefficient, lower, upper)));

    private static bool IsOn(double value, double bound) => AnswerCheck.Cancels(bound - value, 2 * Math.Abs(value));
}
