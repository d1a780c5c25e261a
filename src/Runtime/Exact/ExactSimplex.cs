namespace SimplexGen.Exact;

/// <summary>The two-phase simplex method on an exact tableau, one step at a time.</summary>
internal sealed class ExactSimplex
{
    // Short runs of degenerate pivots are common and harmless, and Bland's rule is slow to get out of them.
    private const int LeastStallLimit = 16;

    private readonly LinearProblem problem;
    private readonly ExactOptions options;
    private readonly TableauRow objective;
    private readonly Rational objectiveScale;
    private readonly InfeasibilityCost infeasibility;
    private readonly RatioTest ratioTest;
    private readonly Pricing pricing;
    private int degeneratePivots;
    private int unboundedColumn;

    public ExactSimplex(LinearProblem problem, ExactOptions options)
    {
        this.problem = problem;
        this.options = options;
        Tableau = new ExactTableau(problem, options.Budget);

        // A negative scale turns a maximum into a minimum.
        objectiveScale = IntegerForm.WholeScale(problem.Objective.TermArray) * (problem.Sense == ObjectiveSense.Maximize ? -1 : 1);
        objective = Tableau.AddCostRow();
        Tableau.AddTerms(objective, problem.Objective.TermArray, objectiveScale);
        if (options.BasisHint is not null && !Tableau.Form.HasCrossedBounds)
            HintedBasis.Install(Tableau, options.BasisHint, () => Interruption != SolveStatus.NotSolved);

        infeasibility = new InfeasibilityCost(Tableau);
        ratioTest = new RatioTest(Tableau, infeasibility);
        pricing = new Pricing(Tableau, ratioTest);
        BeginPhase();
    }

    public ExactTableau Tableau { get; }

    /// <summary>NotSolved until the solve ends.</summary>
    public SolveStatus Status { get; private set; }

    public int Pivots { get; private set; }

    /// <summary>The variables of the last step. They are the same if one moved from a bound to its other.</summary>
    public (int Entering, int Leaving) LastPivot { get; private set; }

    public Rational ObjectiveValue => Tableau.ValueOf(objective, objectiveScale) + problem.Objective.Constant;

    private bool IsStalled => degeneratePivots >= LeastStallLimit + Tableau.Rows.Length;

    private SolveStatus Interruption
    {
        get
        {
            if (options.CancellationToken.IsCancellationRequested)
                return SolveStatus.Cancelled;

            return options.Budget is { IsSpent: true } ? SolveStatus.PivotLimit : SolveStatus.NotSolved;
        }
    }

    /// <summary>Takes the remaining steps and reads the answer.</summary>
    public ExactSolution Solve()
    {
        while (Status == SolveStatus.NotSolved)
            Advance();

        int columnCount = Tableau.ColumnCount;
        int rowCount = Tableau.Rows.Length;
        return new ExactSolution(problem, Status, Pivots, ObjectiveValue)
        {
            Point = Collect(0, columnCount, Tableau.ValueOf),
            Activities = Collect(columnCount, rowCount, Tableau.ValueOf),
            ReducedCosts = Collect(0, columnCount, MultiplierOf),
            Multipliers = Collect(columnCount, rowCount, MultiplierOf),
            Direction = Collect(0, columnCount, RayComponentOf),
            Basis = Tableau.Statuses,
        };
    }

    /// <summary>Takes one step, or returns false because the solve has ended.</summary>
    public bool Advance()
    {
        if (Status == SolveStatus.NotSolved)
            Status = Interruption;
        if (Status == SolveStatus.NotSolved)
            Status = Tableau.Form.HasCrossedBounds ? SolveStatus.Infeasible : Step();
        return Status == SolveStatus.NotSolved;
    }

    private static Rational[] Collect(int firstVariable, int count, Func<int, Rational> read)
    {
        var values = new Rational[count];
        for (int index = 0; index < count; index++)
            values[index] = read(firstVariable + index);
        return values;
    }

    private void BeginPhase()
    {
        if (infeasibility.IsFeasible)
            Tableau.RemoveCostRow(infeasibility.Row);
        ratioTest.ResetPerturbation();
    }

    private SolveStatus Step()
    {
        bool isPhaseOne = !infeasibility.IsFeasible;
        TableauRow cost = isPhaseOne ? infeasibility.Row : objective;
        if (!pricing.FindCandidates(cost))
            return isPhaseOne ? SolveStatus.Infeasible : SolveStatus.Optimal;

        PivotRule rule = IsStalled ? PivotRule.Bland : options.Rule;
        int column = isPhaseOne && rule == PivotRule.Default && options.BasisHint is not null
            ? pricing.ChooseCheapestRepair(cost, objective)
            : pricing.Choose(cost, rule);

        // A move that lowers the infeasibility takes some variable toward a bound, so only Phase II can be unbounded.
        if (ratioTest.Find(column, Pricing.Direction(cost, column), IsStalled ? LeavingRule.LowestIndex : options.LeavingRule) is not { } move)
        {
            unboundedColumn = column;
            return SolveStatus.Unbounded;
        }

        if (Pivots >= (options.MaxPivots ?? int.MaxValue))
            return SolveStatus.PivotLimit;

        Make(move);
        if (isPhaseOne && !move.IsDegenerate)
        {
            infeasibility.DropSatisfied();
            BeginPhase();
        }

        return SolveStatus.NotSolved;
    }

    private void Make(Move move)
    {
        LastPivot = (Tableau.ColumnVariables[move.Column], move.Blocker);
        if (LastPivot.Entering == LastPivot.Leaving)
            Tableau.MoveToBound(move.Column, move.Bound);
        else
            Tableau.Pivot(Tableau.PositionOf(move.Blocker), move.Column, move.Bound);

        // Bland's rule does not keep to the perturbation.
        if (IsStalled && !move.IsDegenerate)
            ratioTest.ResetPerturbation();
        degeneratePivots = move.IsDegenerate ? degeneratePivots + 1 : 0;
        Pivots++;
    }

    private Rational MultiplierOf(int variable)
    {
        bool isBasic = Tableau.Statuses[variable] == BasisStatus.Basic;
        if (Status == SolveStatus.Optimal && !isBasic)
            return Tableau.RateOf(objective, objectiveScale, Tableau.PositionOf(variable));
        if (Status != SolveStatus.Infeasible || Tableau.Form.HasCrossedBounds)
            return Rational.Zero;

        // The last row of Phase I equates the violators' sum with a sum of nonbasic variables whose bounds keep it too high.
        return isBasic ? -infeasibility.SideOf(variable) : Tableau.RateOf(infeasibility.Row, infeasibility.Scale, Tableau.PositionOf(variable));
    }

    private Rational RayComponentOf(int variable)
    {
        if (Status != SolveStatus.Unbounded)
            return Rational.Zero;

        int direction = Pricing.Direction(objective, unboundedColumn);
        if (Tableau.Statuses[variable] == BasisStatus.Basic)
            return direction * Tableau.RateOf(Tableau.PositionOf(variable), unboundedColumn);

        return Tableau.PositionOf(variable) == unboundedColumn ? direction : 0;
    }
}
