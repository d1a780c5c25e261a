namespace SimplexGen.Exact;

/// <summary>A whole solve: the auxiliary problem if Phase I has one, and then the problem itself from the basis that it found.</summary>
internal sealed class StagedSolve
{
    private readonly LinearProblem problem;
    private readonly ExactOptions options;
    private readonly List<Constraint> redundant = [];

    public StagedSolve(LinearProblem problem, ExactOptions options, int earlierPivots = 0)
    {
        this.problem = problem;
        this.options = options;

        // No artificial variable can make up for crossed bounds, which the simplex method reports at once.
        if (options.NeedsAuxiliaryProblem && !new IntegerForm(problem, options.Abort).HasCrossedBounds)
            Auxiliary = new AuxiliaryProblem(problem, options.PhaseOne);
        Simplex = Auxiliary is null ? new ExactSimplex(problem, options, earlierPivots) : new ExactSimplex(Auxiliary.Problem, options.WithHint(Auxiliary.Start), earlierPivots);
    }

    public ExactSimplex Simplex { get; private set; }

    /// <summary>The problem that <see cref="Simplex"/> works on, until that is the original.</summary>
    public AuxiliaryProblem? Auxiliary { get; private set; }

    public IReadOnlyList<Constraint> Redundant => redundant;

    /// <summary>Null until the last step.</summary>
    public ExactSolution? Solution { get; private set; }

    private ExactTableau Tableau => Simplex.Tableau;

    private StepKind PlannedKind => Simplex.NextMove!.Blocker == Tableau.ColumnVariables[Simplex.NextColumn] ? StepKind.BoundFlip : StepKind.Pivot;

    /// <summary>Solves with no pauses. No one looks at the tableau, so cancellation need not wait for the end of a step.</summary>
    public static ExactSolution Solve(LinearProblem problem, ExactOptions options, int earlierPivots = 0)
    {
        ExactOptions abortable = options.WithHint(options.BasisHint);
        abortable.Abort = options.Cancellation;
        StagedSolve? solve = null;
        try
        {
            ExactSize.RequireTableau(problem, options);
            solve = new StagedSolve(problem, abortable, earlierPivots);
            using IEnumerator<StepKind> steps = solve.Steps().GetEnumerator();
            while (solve.Solution is null)
                steps.MoveNext();
            return solve.Solution;
        }
        catch (OperationCanceledException) when (options.Cancellation.IsCancellationRequested)
        {
            return ExactSolution.Cancelled(problem, solve?.Simplex.Pivots ?? earlierPivots, solve is { Auxiliary: null } ? solve.Tableau.Statuses : null);
        }
    }

    /// <summary>Pauses at each tableau, with its step planned and not yet taken.</summary>
    public IEnumerable<StepKind> Steps()
    {
        if (Auxiliary is { } auxiliary)
        {
            foreach (StepKind kind in PlanPhaseOne(auxiliary))
            {
                yield return kind;
                Simplex.Take();
            }

            if (Simplex.Status != SolveStatus.NotSolved)
            {
                Solution = ReadFailure(auxiliary);
                yield return StepKind.End;
                yield break;
            }

            redundant.Sort(static (left, right) => left.Index.CompareTo(right.Index));
            yield return StepKind.EndOfPhaseOne;
            (Simplex, Auxiliary) = (ReturnToOriginal(auxiliary), null);
        }

        while (Simplex.Plan())
        {
            yield return PlannedKind;
            Simplex.Take();
        }

        Solution = Simplex.Read(redundant.ToArray());
        yield return StepKind.End;
    }

    private IEnumerable<StepKind> PlanPhaseOne(AuxiliaryProblem auxiliary)
    {
        for (int variable = 0; options.PhaseOne == PhaseOneMethod.Homogenization && variable < problem.Variables.Count; variable++)
        {
            if (Tableau.Statuses[variable] != BasisStatus.Free || FindActivityRow(Tableau.PositionOf(variable)) is not { } row)
                continue;
            if (!Simplex.PlanExchange(row, Tableau.PositionOf(variable)))
                yield break;
            yield return StepKind.ColumnReduction;
        }

        // The start is infeasible only if the solve was interrupted while that basis was being set up.
        while (Simplex.IsPhaseOne || Simplex.ObjectiveValue != auxiliary.Goal)
        {
            if (!Simplex.Plan())
                yield break;
            yield return PlannedKind;
        }

        for (int row = 0; row < Tableau.Rows.Length; row++)
        {
            int variable = Tableau.RowVariables[row];
            if (!auxiliary.IsArtificial(variable) && !(IsFixed(variable) && auxiliary.ConstraintOf(variable) is not null))
                continue;

            // A lone artificial has moved, so its row holds a real column. Any row without one belongs to an equation.
            if (FindRealColumn(auxiliary, row) is not { } column)
                redundant.Add(auxiliary.ConstraintOf(variable)!);
            else if (Simplex.PlanExchange(row, column))
                yield return StepKind.DriveOut;
            else
                yield break;
        }
    }

    private bool IsFixed(int variable) => Tableau.Form.Lower[variable] is { } lower && lower == Tableau.Form.Upper[variable];

    private int? FindActivityRow(int column)
    {
        for (int row = 0; row < Tableau.Rows.Length; row++)
        {
            if (Tableau.RowVariables[row] >= Tableau.ColumnCount && Tableau.Rows[row].Entries.Sign(column) != 0)
                return row;
        }

        return null;
    }

    private int? FindRealColumn(AuxiliaryProblem auxiliary, int row)
    {
        for (int variable = 0; variable < Tableau.Statuses.Length; variable++)
        {
            bool canEnter = Tableau.Statuses[variable] != BasisStatus.Basic && !auxiliary.IsArtificial(variable) && !IsFixed(variable);
            if (canEnter && Tableau.Rows[row].Entries.Sign(Tableau.PositionOf(variable)) != 0)
                return Tableau.PositionOf(variable);
        }

        return null;
    }

    private ExactSimplex ReturnToOriginal(AuxiliaryProblem auxiliary) => new(problem, options.WithHint(auxiliary.OriginalBasis(Tableau.Statuses)), Simplex.Pivots);

    /// <summary>The answer when Phase I ends short of its goal, in the terms of the original problem.</summary>
    private ExactSolution ReadFailure(AuxiliaryProblem auxiliary)
    {
        ExactSolution ending = Simplex.Read();
        ExactSolution place = ReturnToOriginal(auxiliary).Read();
        Rational[] combination = auxiliary.FarkasCombination(ending);
        return new ExactSolution(problem, ending.IsOptimal ? SolveStatus.Infeasible : ending.Status, ending.Pivots, Rational.Zero)
        {
            Point = place.Point,
            Activities = place.Activities,
            ReducedCosts = combination.AsSpan(0, problem.Variables.Count).ToArray(),
            Multipliers = combination.AsSpan(problem.Variables.Count).ToArray(),
            Direction = place.Direction,
            Basis = place.Basis,
            Cycle = ending.Cycle,
        };
    }
}
