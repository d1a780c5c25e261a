namespace SimplexGen;

/// <summary>One entry of a ratio test.</summary>
/// <param name="Name">The variable or slack that heads for a bound.</param>
/// <param name="Ratio">The step length at which it gets there.</param>
public readonly record struct StepRatio(string Name, Rational Ratio);
