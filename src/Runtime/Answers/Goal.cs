namespace SimplexGen;

/// <summary>One objective of a model.</summary>
internal sealed record Goal(string Name, LinearExpression Value, bool IsMaximum)
{
    /// <summary>Makes it the objective of a problem that has the same variables in the same order.</summary>
    public void SetOn(LinearProblem problem)
    {
        problem.ObjectiveName = Name;
        if (IsMaximum)
            problem.Maximize(problem.Own(Value));
        else
            problem.Minimize(problem.Own(Value));
    }
}
