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

    /// <summary>Whether it has a limit that is past all doubles as a bound, so that a ray may be no ray.</summary>
    public static bool Overflows(double coefficient, double lower, double upper) =>
        coefficient != 0 && ((double.IsFinite(lower) && double.IsInfinity(lower / coefficient)) || (double.IsFinite(upper) && double.IsInfinity(upper / coefficient)));

    public static bool AnyOverflows(Workspace<AnyShape> work)
    {
        for (int index = 0; index < AnyShape.BoundRows(ref work.Cells); index++)
        {
            if (work.Problem.BoundRow(index) is var row && Overflows(row[0], row[1], row[2]))
                return true;
        }

        return false;
    }

    private static bool IsOn(double value, double bound) => AnswerCheck.Cancels(bound - value, 2 * Math.Abs(value));
}
