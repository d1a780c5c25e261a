namespace SimplexGen.Generator.Analysis;

/// <summary>
/// A starting basis for a constant matrix. An equality's activity must leave the basis in any solve, and a free variable must enter
/// it, so those pivots are made here, once. Each keeps the basis as dual feasible as it was.
/// </summary>
/// <param name="Pairs">The rows and columns that are exchanged, none of them twice.</param>
/// <param name="Tableau">The tableau that comes of that.</param>
/// <param name="Reprices">Whether a variable with a cost has become basic, so that the reduced costs are no longer the costs.</param>
internal sealed record CompiledStart(IReadOnlyList<(int Row, int Column)> Pairs, Rational[][] Tableau, bool Reprices)
{
    public static CompiledStart? Choose(SolverPlan plan) => new StartSearch(plan).Run();
}
