using SimplexGen.CompilerServices;
using SimplexGen.Sparse;

namespace SimplexGen.Integer;

/// <summary>Solves a <see cref="LinearProblem"/> that has integers.</summary>
internal sealed class ProblemSearch : IntegerMethod
{
    public static readonly ProblemSearch Instance = new();

    /// <summary>The bounds of the integers are made whole before they are rounded to doubles.</summary>
    public static LoadedProblem Load(LinearProblem problem)
    {
        LoadedProblem loaded = LoadedProblem.Of(problem);
        loaded.IsDistorted |= HugeTerms.SwallowOthers(problem);
        foreach (Variable integer in problem.Variables.Where(static variable => variable.IsInteger))
        {
            (Rational? lower, Rational? upper) = ExactRounding.WholeBounds(integer);
            (loaded.Lower[integer.Index], loaded.Upper[integer.Index]) = (RoundedProblem.LowerOf(lower), RoundedProblem.UpperOf(upper));
        }

        return loaded;
    }

    /// <summary>The answer to a search, from the solution of the linear program that it ended with, if it has one.</summary>
    public static BasicAnswer AnswerOf(LinearProblem problem, ModelOutline? outline, SolveResult result, Func<BasicSolution> read)
    {
        BasicSolution solution = result.HasSolution || result.Status == SolveStatus.Unbounded ? read() : Empty(problem, result.Status);
        LinearProblem posed = result.HasSolution ? problem.WithIntegersAt(column => Rational.FromDoubleExact(solution.Values[column])) : problem.Relaxation();
        return new BasicAnswer(posed, outline, solution, result.Objective) { Search = new IntegerFindings(problem, result) };
    }

    public override (Answer Answer, SolveResult Result) Solve(LinearProblem problem, ModelOutline? outline, SolveOptions options, IProgress<SearchProgress>? progress = null)
    {
        (LoadedProblem loaded, IntegerSolver solver, Countdown countdown) = (Load(problem), new IntegerSolver(progress), Countdown.Of(options));
        SolveResult result = loaded.IsDistorted ? default : solver.Solve(loaded, [], options, isWarm: false);
        return result.Status == SolveStatus.NotSolved
            ? SolveByExact(problem, outline, options, countdown, progress)
            : (AnswerOf(problem, outline, result, () => solver.Fixed.Read(solver.Fixed.Solver)), result);
    }

    public override ExactSolution SolveExact(LinearProblem problem, ExactOptions options, IProgress<SearchProgress>? progress = null) => new ExactSearch(problem, options, progress).Run();

    private static (Answer, SolveResult) SolveByExact(LinearProblem problem, ModelOutline? outline, SolveOptions options, Countdown countdown, IProgress<SearchProgress>? progress)
    {
        var limits = new ExactOptions { MaxPivots = options.MaxPivots, MaxNodes = options.MaxNodes, Cancellation = countdown.Or(options.CancellationToken) };
        (SearchFindings findings, LinearProblem posed, ExactSolution exact) = new ExactSearch(problem, limits, progress).Run().Search!.Value;
        (SolveResult found, LoadedProblem rounded) = (findings.Result, LoadedProblem.Of(posed));
        BasicSolution solution = Empty(problem, exact.Status);
        ExactFinish.Round(exact, rounded, solution);

        SolveResult result = ExactFinish.Overflows(rounded, solution, found.Objective)
            ? new(SolveStatus.InvalidData)
            : new(limits.Cancellation.Explain(found.Status), found.Objective, found.Bound, found.Nodes, found.Pivots, usedFallback: true);
        return (AnswerOf(problem, outline, result, () => solution), result);
    }

    private static BasicSolution Empty(LinearProblem problem, SolveStatus status)
    {
        var solution = new BasicSolution { Status = status };
        solution.Resize(problem.Variables.Count + problem.Constraints.Count);
        solution.Basis[..problem.Variables.Count].Fill(BasisStatus.AtLower);
        return solution;
    }
}
