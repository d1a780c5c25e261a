namespace SimplexGen;

/// <summary>A multiple of one variable.</summary>
/// <param name="Variable">The variable.</param>
/// <param name="Coefficient">The number that multiplies it.</param>
public readonly record struct Term(Variable Variable, Rational Coefficient);
