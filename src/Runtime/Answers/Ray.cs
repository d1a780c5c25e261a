using System.Collections;
using SimplexGen.Exact;

namespace SimplexGen;

/// <summary>How fast one variable moves along a <see cref="Ray"/>.</summary>
/// <param name="Name">The variable.</param>
/// <param name="Rate">Its change for each step along the ray.</param>
public readonly record struct RayComponent(string Name, double Rate)
{
    /// <summary>For example <c>Chairs grows by 2</c>.</summary>
    public override string ToString() => FormattableString.Invariant($"{Name} {(Rate > 0 ? "grows" : "falls")} by {Math.Abs(Rate):G6}");
}

/// <summary>
/// A direction in which the variables can move for ever while the objective improves. It lists those that move, and
/// is empty unless the problem is unbounded.
/// </summary>
public sealed class Ray : IReadOnlyCollection<RayComponent>
{
    private readonly LinearProblem? problem;
    private readonly double[] rates;
    private readonly Variable[] moving;

    internal Ray(LinearProblem? problem, double[] rates)
    {
        (this.problem, this.rates) = (problem, rates);
        moving = [.. problem?.Variables.Take(rates.Length).Where(variable => rates[variable.Index] != 0 && !variable.IsHelper) ?? []];
    }

    /// <summary>The number of variables that move.</summary>
    public int Count => moving.Length;

    /// <summary>The rate of the variable with this name or label, which is 0 if it doesn't move.</summary>
    /// <exception cref="KeyNotFoundException">The problem has no such variable.</exception>
    public double this[string name] => problem?.GetVariable(name).Index is { } index && index < rates.Length ? rates[index] : 0;

    /// <inheritdoc/>
    public IEnumerator<RayComponent> GetEnumerator() => moving.Select(variable => new RayComponent(variable.Name, rates[variable.Index])).GetEnumerator();

    /// <summary>For example <c>Chairs grows by 2 and Stock falls by 1</c>.</summary>
    public override string ToString() => Count == 0 ? "no ray" : Wording.List(Array.ConvertAll(moving, variable => new RayComponent(variable.Label, rates[variable.Index]).ToString()));

    IEnumerator IEnumerable.GetEnumerator() => GetEnumerator();
}
