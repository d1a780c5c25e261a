namespace SimplexGen;

/// <summary>A pivot rule of your own, for <see cref="ExactOptions.CustomRule"/>.</summary>
public interface IEnteringRule
{
    /// <summary>Returns the candidate that enters the basis.</summary>
    /// <param name="candidates">The variables that can improve the objective of the present phase, lowest index first. There is at least one.</param>
    EnteringCandidate Choose(IReadOnlyList<EnteringCandidate> candidates);
}
