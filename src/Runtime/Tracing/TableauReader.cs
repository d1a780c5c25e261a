using SimplexGen.Exact;

namespace SimplexGen.Tracing;

/// <summary>Turns the fraction-free dictionary of one stage of a solve into tableaus as a textbook writes them.</summary>
internal sealed class TableauReader
{
    private readonly LinearProblem problem;
    private readonly AuxiliaryProblem? auxiliary;
    private readonly ExactTableau tableau;
    private readonly TableauLabels labels;
    private readonly TableauRow objective;
    private readonly Rational objectiveScale;

    /// <summary>Starts on the present stage. The rows of the named variables come first, in that order.</summary>
    public TableauReader(LinearProblem problem, StagedSolve solve, IReadOnlyList<string> rowOrder)
    {
        this.problem = problem;
        Simplex = solve.Simplex;
        (auxiliary, tableau, labels) = (solve.Auxiliary, Simplex.Tableau, Simplex.Labels);

        // An auxiliary problem keeps the variables' indexes, so its tableau can carry the real cost row too.
        objectiveScale = IntegerForm.WholeScale(problem.Objective.TermArray);
        objective = tableau.AddCostRow();
        tableau.AddTerms(objective, problem.Objective.TermArray, objectiveScale);

        HashSet<int> dropped = [.. solve.Redundant.Select(constraint => tableau.ColumnCount + constraint.Index)];
        Dictionary<string, int> ranks = Enumerable.Range(0, rowOrder.Count).ToDictionary(rank => rowOrder[rank]);
        Rows =
        [
            .. Enumerable.Range(0, tableau.Rows.Length)
                .Where(row => !dropped.Contains(tableau.RowVariables[row]))
                .OrderBy(row => ranks.GetValueOrDefault(labels.Names[tableau.RowVariables[row]], ranks.Count)),
        ];
    }

    public ExactSimplex Simplex { get; }

    /// <summary>The rows of the solver's tableau that are shown, in order.</summary>
    public int[] Rows { get; }

    public TableauSnapshot Read(int? entering, int? leaving)
    {
        int[] basis = Array.ConvertAll(Rows, row => tableau.RowVariables[row]);
        int[] variables = [.. Enumerable.Range(0, labels.Names.Length).Where(variable => !IsEquationSlack(variable) || basis.Contains(variable))];
        TableauColumn[] columns = Array.ConvertAll(variables, ReadColumn);
        Rational objectiveValue = tableau.ValueOf(objective, objectiveScale) + problem.Objective.Constant;
        return new TableauSnapshot([.. columns], [.. basis.Select(ReadRow)], ReadCosts(problem.ObjectiveName ?? "objective", objective, objectiveScale, objectiveValue))
        {
            PhaseOneRow = auxiliary is not null || Simplex.IsPhaseOne ? ReadCosts("phase I", Simplex.Cost, Simplex.CostScale, PhaseOneValue()) : null,
            PivotRow = leaving is { } blocker && leaving != entering ? Array.IndexOf(basis, blocker) : null,
            PivotColumn = entering is { } mover ? Array.IndexOf(variables, mover) : null,
        };

        TableauEquation ReadRow(int basic)
        {
            Rational[] rates = Rates(tableau.Rows[tableau.PositionOf(basic)], labels.SignOf(basic) * tableau.Form.Scales[basic]);
            Rational value = ShownValue(basic);
            return new TableauEquation(labels.Names[basic], [.. variables.Zip(rates, (variable, rate) => variable == basic ? Rational.One : -rate)], Constant(value, rates), value);
        }

        TableauEquation ReadCosts(string name, TableauRow row, Rational scale, Rational value)
        {
            Rational[] rates = Rates(row, scale);
            return new TableauEquation(name, [.. rates], Constant(value, rates), value);
        }

        Rational[] Rates(TableauRow row, Rational scale) => Array.ConvertAll(variables, variable =>
            tableau.Statuses[variable] == BasisStatus.Basic ? Rational.Zero : labels.SignOf(variable) * tableau.RateOf(row, scale, tableau.PositionOf(variable)));

        Rational Constant(Rational value, Rational[] rates) => rates.Zip(columns, (rate, column) => rate * column.Value).Aggregate(value, (rest, part) => rest - part);
    }

    private bool IsEquationSlack(int variable) => variable >= tableau.ColumnCount && labels.UpperOf(variable) == Rational.Zero;

    private Rational ShownValue(int variable) => labels.Shown(variable, tableau.ValueOf(variable));

    private Rational PhaseOneValue() => auxiliary is null
        ? tableau.RowVariables.Aggregate(Rational.Zero, (sum, variable) => sum + labels.Violation(variable, ShownValue(variable)))
        : Simplex.ObjectiveValue;

    private TableauColumn ReadColumn(int variable) => new(labels.Names[variable])
    {
        Value = ShownValue(variable),
        Lower = labels.LowerOf(variable),
        Upper = labels.UpperOf(variable),
        IsBasic = tableau.Statuses[variable] == BasisStatus.Basic,
        IsSlack = variable >= tableau.ColumnCount,
        IsArtificial = auxiliary?.IsArtificial(variable) ?? false,
    };
}
