namespace SimplexGen;

public sealed partial class LinearProblem
{
    /// <summary>Whether some variable must be a whole number.</summary>
    public bool HasIntegers => IntegerMethod is not null;

    /// <summary>It comes with the first integer variable, so that an app which has none is trimmed of it.</summary>
    internal IntegerMethod? IntegerMethod { get; private set; }

    /// <summary>A copy in which every variable is continuous.</summary>
    public LinearProblem Relaxation() => With(static (_, lower, upper) => (lower, upper), keepsIntegers: false);

    internal void MakeInteger(Variable variable, IntegerMethod method) => (variable.IsInteger, IntegerMethod) = (true, method);

    /// <summary>The relaxation, with each integer held at a value.</summary>
    internal LinearProblem WithIntegersAt(Func<int, Rational> valueOf) =>
        With((index, lower, upper) => index < variables.Count && variables[index].IsInteger && valueOf(index) is var value ? (value, value) : (lower, upper), keepsIntegers: false);

    /// <exception cref="InvalidOperationException">It has integer variables.</exception>
    internal void RequireContinuous(string subject)
    {
        if (HasIntegers)
            throw new InvalidOperationException($"The problem has integer variables, so it has no {subject}. Ask for that of its Relaxation().");
    }
}
