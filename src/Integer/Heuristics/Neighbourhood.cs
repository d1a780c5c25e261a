using SimplexGen.CompilerServices;

namespace SimplexGen.Integer;

/// <summary>
/// Looks for an answer by a short search of its own, with most integers fixed: those on which the relaxation agrees with the best answer
/// (RINS), or those that it has made whole by itself (RENS).
/// </summary>
internal sealed class Neighbourhood(SearchContext context)
{
    private const double LeastFixedShare = 0.4;
    private const int MostNodes = 300;

    private readonly LoadedProblem part = new();
    private Searcher? searcher;

    /// <summary>Starts from the open node, and leaves it as it was.</summary>
    public void Search(bool isAroundAnswer)
    {
        (IntegerProblem problem, Incumbent incumbent) = (context.Problem, context.Incumbent);
        problem.CopyTo(part, problem.ModelRows, problem.Lower, problem.Upper);
        int fixedCount = 0;
        foreach (int column in problem.Integers)
        {
            double value = context.Solver.Values[column], centre = isAroundAnswer ? context.Postsolve.ValueAt(incumbent.Point, column) : Math.Round(value);
            if (Math.Abs(value - centre) <= Tolerances.Integrality)
                (part.Lower[column], part.Upper[column], fixedCount) = (Math.Round(centre), Math.Round(centre), fixedCount + 1);
            else if (!isAroundAnswer)
                (part.Lower[column], part.Upper[column]) = (Math.Floor(value), Math.Ceiling(value));
        }

        if (fixedCount < LeastFixedShare * problem.Integers.Length)
            return;

        searcher ??= new Searcher(context.Budget, isNested: true);
        searcher.Search(part, [], context.Budget.Effort.Options.RelativeGap, incumbent.Value, MostNodes);
        if (searcher.Incumbent.Exists)
            incumbent.Offer(searcher.Incumbent.Fixed.Solver.Values[..problem.Columns]);
    }
}
