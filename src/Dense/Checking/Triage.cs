namespace SimplexGen.CompilerServices;

/// <summary>Decides what to do with a problem that did not screen clean.</summary>
internal static class Triage
{
    /// <summary>The status, or <see cref="SolveStatus.NotSolved"/> if the search may go ahead.</summary>
    public static SolveStatus Decide(DenseView view, ref DenseState state)
    {
        if (!AreFinite(view[Part.Cost]) || !AreFinite(view.All[view.Layout.Matrix..view.Layout.Tableau]) || !double.IsFinite(view.All[view.Layout.ObjectiveConstant]))
            return SolveStatus.InvalidData;

        Span<double> lower = view[Part.Lower], upper = view[Part.Upper];
        SolveStatus status = SolveStatus.NotSolved;
        for (int index = 0; index < view.Length; index++)
        {
            double gap = upper[index] - lower[index];
            if (double.IsNaN(lower[index]) || double.IsNaN(upper[index]))
                return SolveStatus.InvalidData;
            if (gap >= 0)
                continue;

            if (double.IsFinite(gap) && AnswerCheck.Cancels(gap, Math.Abs(lower[index]) + Math.Abs(upper[index])))
            {
                // The bound that moves may be a constant, which the next solve must get back.
                lower[index] = upper[index];
                state.IsPrepared = false;
            }
            else
            {
                status = SolveStatus.Infeasible;
            }
        }

        return status;
    }

    private static bool AreFinite(ReadOnlySpan<double> values)
    {
        foreach (double value in values)
        {
            if (!double.IsFinite(value))
                return false;
        }

        return true;
    }
}
