using SimplexGen.Exact;
using SimplexGen.Sparse;

namespace SimplexGen.Reports;

/// <summary>A point that the simplex method passes through.</summary>
internal sealed record Stop(bool IsFeasible, double Objective, double[] Point);

/// <summary>The solve that a report is about. It is exact, with every step kept, as far as a fixed amount of work goes.</summary>
internal sealed class Study
{
    private const long MostExactCells = 20_000, ExactWork = 300_000_000, MostExactBytes = 16_000_000;
    private const int MostPivots = 2000, MostCellsOfAStep = 1200, MostCellsOfAllSteps = 40_000, MostSteps = 200;

    public Study(LinearProblem problem, ReportOptions options)
    {
        LinearProblem labelled = Relabelling.Of(problem);
        (Problem, Options) = (labelled.HasIntegers ? labelled.Relaxation() : labelled, options);
        Axes = options.Axes is var (x, y) ? (Problem.Variables[problem.GetVariable(x).Index], Problem.Variables[problem.GetVariable(y).Index]) : null;
        Variables = [.. Problem.Variables.Where(static variable => !variable.IsHelper)];
        Constraints = [.. Problem.Constraints.Where(static row => row.Defines < 0)];
        Formulas = new Formulas(Problem);
        Answer = labelled.HasIntegers ? SolveRounded(labelled) : SolveExactly() ?? SolveRounded(Problem) as Answer;
        Relaxed = labelled.HasIntegers ? SolveRounded(Problem) : null;
        Conflict = FindConflict();
        Cancellation.ThrowIfCancellationRequested();
        Values = Answer is ExactAnswer exact ? Array.ConvertAll(exact.Values, static value => value.ToDouble()) : ((RoundedAnswer)Answer).Values;

        long cells = (problem.Constraints.Count + 3L) * (problem.Variables.Count + problem.Constraints.Count + 3);
        if (Overflows)
            LeftOut.Add("The plan, the prices and the pictures: the problem is too large to follow exactly, and floating point can't hold its answer.");
        else if (labelled.HasIntegers)
            LeftOut.Add("The pivots: a search among integers solves many linear programs. For those of the first, ask for the report of Relaxation(), or pass --relax.");
        else if (Path.Count == 0)
            LeftOut.Add("The pivots: the problem is too large to follow exactly, so it was solved in floating point, and the answer checked.");
        else if (cells > MostCellsOfAStep)
            LeftOut.Add("The tableaus, which are too large to read.");
        else
            Steps = [.. Problem.Trace(new ExactOptions { Rule = options.Rule, Abort = Cancellation }).Take((int)Math.Min(MostCellsOfAllSteps / cells, MostSteps))];
        if (Steps.Count > 0 && Steps.Count < Path.Count)
            LeftOut.Add($"The tableaus after step {Figures.Count(Steps.Count)} of {Figures.Count(Path.Count)}.");
    }

    /// <summary>Its names are the labels of the problem that was given, and its variables are all continuous.</summary>
    public LinearProblem Problem { get; }

    /// <summary>All but the hidden ones, which stand for an Abs, a Max, a Min or a choice.</summary>
    public IReadOnlyList<Variable> Variables { get; }

    /// <summary>All but those that define a hidden variable.</summary>
    public IReadOnlyList<Constraint> Constraints { get; }

    public Formulas Formulas { get; }

    /// <summary>The two variables that the options ask for.</summary>
    public (Variable X, Variable Y)? Axes { get; }

    public ReportOptions Options { get; }

    public CancellationToken Cancellation => Options.CancellationToken;

    public Answer Answer { get; }

    /// <summary>The answer with fractions allowed, if the problem has integers.</summary>
    public BasicAnswer? Relaxed { get; }

    /// <summary>A search that is stopped may still have an answer.</summary>
    public SolveStatus Status => Answer.Search?.Result.Status ?? Answer.Status;

    /// <summary>Whether floating point found an optimum that a double can't hold, so that there are no values to show.</summary>
    public bool Overflows => Answer.Status == SolveStatus.InvalidData;

    /// <summary>It is empty if the problem is feasible, or the conflict was left out.</summary>
    public Conflict Conflict { get; }

    /// <summary>The variables and then the rows' activities, where the solve ended.</summary>
    public double[] Values { get; }

    /// <summary>The start, and the point after each pivot.</summary>
    public List<Stop> Path { get; } = [];

    public IReadOnlyList<TraceStep> Steps { get; } = [];

    public List<string> LeftOut { get; } = [];

    public string ObjectiveName => Problem.ObjectiveName ?? "the objective";

    public bool IsInteger(Variable variable) => Answer.Search?.Problem.Variables[variable.Index].IsInteger == true;

    private Conflict FindConflict()
    {
        try
        {
            return Answer.FindConflict(Cancellation);
        }
        catch (InsufficientMemoryException refusal)
        {
            LeftOut.Add($"The conflict. {refusal.Message}");
            return new Conflict(null);
        }
    }

    private BasicAnswer SolveRounded(LinearProblem problem) => problem.Solve(new SolveOptions { CancellationToken = Cancellation }, null, new Effort { LimitsExactSize = true }).Answer;

    private ExactAnswer? SolveExactly()
    {
        if ((long)Problem.Constraints.Count * Problem.Variables.Count > MostExactCells || Problem.Variables.Count > MostExactCells || !ExactSize.Fits(Problem, MostExactBytes, Cancellation))
            return null;

        var simplex = new ExactSimplex(Problem, new ExactOptions { Rule = Options.Rule, MaxPivots = MostPivots, Budget = new WorkBudget(ExactWork), Abort = Cancellation });
        do
            Path.Add(new(!simplex.IsPhaseOne, simplex.ObjectiveValue.ToDouble(), [.. Problem.Variables.Select(variable => simplex.Tableau.ValueOf(variable.Index).ToDouble())]));
        while (simplex.Advance());
        if (simplex.Status != SolveStatus.PivotLimit)
            return simplex.Read().Answer;

        Path.Clear();
        return null;
    }
}
