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
    private readonly Pricing pricing;
    private readonly CycleWatch? cycleWatch;
    private TableauLabels? labels;
    private int degeneratePivots;
    private bool isNextMoveForced;

    public ExactSimplex(LinearProblem problem, ExactOptions options, int earlierPivots = 0)
    {
        this.problem = problem;
        this.options = options;
        Pivots = earlierPivots;
        Tableau = new ExactTableau(problem, options.Budget, options.Abort);

        // A negative scale turns a maximum into a minimum.
        objectiveScale = IntegerForm.WholeScale(problem.Objective.TermArray, options.Abort) * (problem.Sense == ObjectiveSense.Maximize ? -1 : 1);
        objective = Tableau.AddCostRow();
        Tableau.AddTerms(objective, problem.Objective.TermArray, objectiveScale);
        if (options.NamesStart)
            NamedBasis.Install(Tableau, Labels, options, () => Interruption != SolveStatus.NotSolved);
        else if (options.BasisHint is not null && !Tableau.Form.HasCrossedBounds)
            HintedBasis.Install(Tableau, options.BasisHint, () => Interruption != SolveStatus.NotSolved);

        infeasibility = new InfeasibilityCost(Tableau);
        RatioTest = new RatioTest(Tableau, infeasibility);
        pricing = new Pricing(Tableau, RatioTest);
        cycleWatch = options.StallProtection ? null : new CycleWatch(Tableau);
        BeginPhase();
    }

    public ExactTableau Tableau { get; }

    public RatioTest RatioTest { get; }

    public TableauLabels Labels => labels ??= new TableauLabels(problem);

    /// <summary>NotSolved until the solve ends.</summary>
    public SolveStatus Status { get; private set; }

    public int Pivots { get; private set; }

    /// <summary>The variables of the last step. They are the same if one moved from a bound to its other.</summary>
    public (int Entering, int Leaving) LastPivot { get; private set; }

    public Rational ObjectiveValue => Tableau.ValueOf(objective, objectiveScale) + problem.Objective.Constant;

    /// <summary>The column of the planned step, or of the ray when the problem is unbounded.</summary>
    public int NextColumn { get; private set; }

    /// <summary>The way, 1 or -1, in which the variable of <see cref="NextColumn"/> moves.</summary>
    public int NextDirection { get; private set; }

    public Move? NextMove { get; private set; }

    public bool IsPhaseOne => !infeasibility.IsFeasible;

    public bool IsStalled => options.StallProtection && degeneratePivots >= LeastStallLimit + Tableau.Rows.Length;

    /// <summary>The row that the present phase minimises.</summary>
    public TableauRow Cost => IsPhaseOne ? infeasibility.Row : objective;

    /// <summary>The scale that turns <see cref="Cost"/> into the sum of infeasibilities, or the objective as declared.</summary>
    public Rational CostScale => IsPhaseOne ? infeasibility.Scale : objectiveScale;

    private SolveStatus PivotAllowance => Pivots >= (options.MaxPivots ?? int.MaxValue) ? SolveStatus.PivotLimit : SolveStatus.NotSolved;

    private SolveStatus Interruption
    {
        get
        {
            if (options.Cancellation.IsCancellationRequested)
                return SolveStatus.Cancelled;

            return options.Budget is { IsSpent: true } ? SolveStatus.PivotLimit : SolveStatus.NotSolved;
        }
    }

    /// <summary>Takes the remaining steps and reads the answer.</summary>
    public ExactSolution Solve()
    {
        while (Status == SolveStatus.NotSolved)
            Advance();
        return Read();
    }

    /// <summary>Reads the present basis as an answer.</summary>
    public ExactSolution Read(Constraint[]? redundant = null)
    {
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
            RedundantConstraints = redundant ?? [],
            Cycle = Status == SolveStatus.Cycling ? cycleWatch!.Describe(Labels) : [],
        };
    }

    /// <summary>Takes one step, or returns false because the solve has ended.</summary>
    public bool Advance()
    {
        if (!Plan())
            return false;

        Take();
        return true;
    }

    /// <summary>Chooses the next step by the rules, or returns false because the solve has ended.</summary>
    public bool Plan()
    {
        isNextMoveForced = false;
        if (Status == SolveStatus.NotSolved)
            Status = Interruption;
        if (Status == SolveStatus.NotSolved)
            Status = Tableau.Form.HasCrossedBounds ? SolveStatus.Infeasible : ChooseMove();
        return Status == SolveStatus.NotSolved;
    }

    /// <summary>Plans to exchange a row's variable, which must lie on its first bound, for a column's. Returns false if a limit forbids it.</summary>
    public bool PlanExchange(int row, int column)
    {
        int leaving = Tableau.RowVariables[row];
        isNextMoveForced = true;
        (NextColumn, NextDirection) = (column, Tableau.Statuses[Tableau.ColumnVariables[column]] == BasisStatus.AtUpper ? -1 : 1);
        NextMove = new Move(column, leaving, Tableau.RestingStatus(leaving, BasisStatus.AtLower), 0, 1);
        Status = Interruption == SolveStatus.NotSolved ? PivotAllowance : Interruption;
        return Status == SolveStatus.NotSolved;
    }

    /// <summary>Takes the planned step.</summary>
    public void Take()
    {
        Move move = NextMove!;
        LastPivot = (Tableau.ColumnVariables[move.Column], move.Blocker);
        if (LastPivot.Entering == LastPivot.Leaving)
            Tableau.MoveToBound(move.Column, move.Bound);
        else
            Tableau.Pivot(Tableau.PositionOf(move.Blocker), move.Column, move.Bound);

        // Neither a forced exchange nor Bland's rule keeps to the perturbation.
        if (isNextMoveForced || (IsStalled && !move.IsDegenerate))
            RatioTest.ResetPerturbation();
        degeneratePivots = move.IsDegenerate && !isNextMoveForced ? degeneratePivots + 1 : 0;
        Pivots++;
        if (degeneratePivots == 0)
            cycleWatch?.Restart();
        else if (cycleWatch?.ClosesCycle(LastPivot) == true)
            Status = SolveStatus.Cycling;

        if (IsPhaseOne && !move.IsDegenerate)
        {
            infeasibility.DropSatisfied();
            BeginPhase();
        }
    }

    /// <summary>The change of a variable per unit of the planned step.</summary>
    public Rational EdgeComponentOf(int variable)
    {
        if (Tableau.Statuses[variable] == BasisStatus.Basic)
            return NextDirection * Tableau.RateOf(Tableau.PositionOf(variable), NextColumn);

        return Tableau.PositionOf(variable) == NextColumn ? NextDirection : 0;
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
        RatioTest.ResetPerturbation();
    }

    private SolveStatus ChooseMove()
    {
        if (!pricing.FindCandidates(Cost))
            return IsPhaseOne ? SolveStatus.Infeasible : SolveStatus.Optimal;

        NextColumn = ChooseColumn();
        NextDirection = Pricing.Direction(Cost, NextColumn);
        NextMove = RatioTest.Find(NextColumn, NextDirection, IsStalled ? LeavingRule.LowestIndex : options.LeavingRule);

        // A move that lowers the infeasibility takes some variable toward a bound, so only Phase II can be unbounded.
        return NextMove is null ? SolveStatus.Unbounded : PivotAllowance;
    }

    private int ChooseColumn()
    {
        if (IsStalled)
            return pricing.Choose(Cost, PivotRule.Bland);
        if (options.CustomRule is { } rule)
            return EnteringCandidate.Ask(rule, this, pricing.Candidates);

        return IsPhaseOne && options.Rule == PivotRule.Default && options.BasisHint is not null
            ? pricing.ChooseCheapestRepair(Cost, objective)
            : pricing.Choose(Cost, options.Rule);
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

    private Rational RayComponentOf(int variable) => Status == SolveStatus.Unbounded ? EdgeComponentOf(variable) : Rational.Zero;
}
