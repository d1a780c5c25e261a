using SimplexGen.Problems;

namespace SimplexGen.Exact;

/// <summary>
/// A problem with a known feasible basis, whose objective reaches <see cref="Goal"/> just when another problem is feasible.
/// Its variables are the original's, at the same indexes, and then the artificial ones.
/// </summary>
internal sealed class AuxiliaryProblem
{
    private const int NoOrigin = -1;

    private readonly LinearProblem original;
    private readonly string[] originalNames;
    private readonly NamePool names;

    // Per variable and per row: the original variable or activity that it stands for, and its first status.
    private readonly List<int> variableOrigins = [];
    private readonly List<int> rowOrigins = [];
    private readonly List<BasisStatus> variableStarts = [];
    private readonly List<BasisStatus> rowStarts = [];

    public AuxiliaryProblem(LinearProblem original, PhaseOneMethod method)
    {
        this.original = original;
        originalNames = new TableauLabels(original).Names;
        names = new NamePool(originalNames);
        bool isCone = method == PhaseOneMethod.Homogenization;
        foreach (Variable variable in original.Variables)
        {
            Rational? lower = isCone ? OnlyZero(variable.Lower) : variable.Lower;
            Rational? upper = isCone ? OnlyZero(variable.Upper) : variable.Upper;
            AddVariable(variable.Name, lower, upper, variable.Index, BasisStatus.AtLower);
        }

        if (isCone)
            Homogenize();
        else if (method == PhaseOneMethod.SingleArtificial)
            AddSingleArtificial();
        else
            AddArtificialPerRow();
    }

    public LinearProblem Problem { get; } = new();

    public Rational Goal { get; private set; }

    public BasisStatus[] Start => [.. variableStarts, .. rowStarts];

    public bool IsArtificial(int variable) => variable >= original.Variables.Count && variable < variableOrigins.Count;

    /// <summary>The original constraint that an activity or an artificial variable belongs to, if there is one.</summary>
    public Constraint? ConstraintOf(int variable) => OriginOf(variable) - original.Variables.Count is >= 0 and var row ? original.Constraints[row] : null;

    /// <summary>The original's basis at the same point. It is feasible once the goal is reached and the artificials are driven out.</summary>
    public BasisStatus[] OriginalBasis(BasisStatus[] statuses)
    {
        var basis = new BasisStatus[originalNames.Length];
        for (int variable = 0; variable < statuses.Length; variable++)
        {
            if (!IsArtificial(variable) && statuses[variable] != BasisStatus.Basic)
                basis[OriginOf(variable)] = statuses[variable];
        }

        // An artificial that is still basic holds the place of its row's activity.
        for (int variable = original.Variables.Count; IsArtificial(variable); variable++)
        {
            if (statuses[variable] == BasisStatus.Basic && OriginOf(variable) != NoOrigin)
                basis[OriginOf(variable)] = BasisStatus.Basic;
        }

        return basis;
    }

    /// <summary>The prices of an optimum that misses the goal, as a Farkas combination of the original's bounds and then its rows.</summary>
    public Rational[] FarkasCombination(ExactSolution optimum)
    {
        int sign = Problem.Sense == ObjectiveSense.Maximize ? -1 : 1;
        var combination = new Rational[originalNames.Length];
        for (int variable = 0; variable < original.Variables.Count; variable++)
            combination[variable] = sign * optimum.ReducedCosts[variable];
        for (int row = 0; row < rowOrigins.Count; row++)
            combination[rowOrigins[row]] += sign * optimum.Multipliers[row];
        return combination;
    }

    private static Rational? OnlyZero(Rational? bound) => bound == Rational.Zero ? bound : null;

    private static Rational StartingActivity(Constraint row)
    {
        Rational activity = Rational.Zero;
        foreach (Term term in row.TermArray)
            activity += term.Coefficient * (term.Variable.Lower ?? term.Variable.Upper ?? Rational.Zero);
        return activity;
    }

    private void AddArtificialPerRow()
    {
        LinearExpression sum = LinearExpression.Zero;
        foreach (Constraint row in original.Constraints)
        {
            int origin = ActivityOf(row);
            Rational activity = StartingActivity(row);
            bool restsAtLower = row.Upper is null || activity < row.Lower;
            if ((restsAtLower ? row.Lower : row.Upper) is not { } limit)
            {
                AddRow(originalNames[origin], null, Copy(row), null, origin, BasisStatus.Basic);
                continue;
            }

            Variable artificial = AddVariable(names.Take($"a({row.Name})"), Rational.Zero, null, origin, BasisStatus.Basic);
            LinearExpression filled = limit >= activity ? Copy(row) + artificial : Copy(row) - artificial;
            AddRow(originalNames[origin], row.Lower, filled, row.Upper, origin, restsAtLower ? BasisStatus.AtLower : BasisStatus.AtUpper);
            sum += artificial;
        }

        Problem.Minimize(sum);
    }

    private void AddSingleArtificial()
    {
        Variable artificial = AddVariable(names.Take("v"), Rational.Zero, Rational.One, NoOrigin, BasisStatus.AtUpper);
        foreach (Constraint row in original.Constraints)
        {
            Rational activity = StartingActivity(row);
            Rational lack = (activity < row.Lower ? row.Lower - activity : activity > row.Upper ? row.Upper - activity : null) ?? Rational.Zero;
            AddRow(originalNames[ActivityOf(row)], row.Lower, Copy(row) + (lack * artificial), row.Upper, ActivityOf(row), BasisStatus.Basic);
        }

        Problem.Minimize(artificial);
    }

    private void Homogenize()
    {
        Variable scale = AddVariable(names.Take("z"), Rational.Zero, Rational.One, NoOrigin, BasisStatus.AtLower);
        foreach (Constraint row in original.Constraints)
            AddSides(row.Lower, Copy(row), row.Upper, ActivityOf(row));

        // A bound of zero is homogeneous already. Any other becomes a row.
        foreach (Variable variable in original.Variables)
        {
            Variable copy = Problem.Variables[variable.Index];
            AddSides(copy.Lower is null ? variable.Lower : null, copy, copy.Upper is null ? variable.Upper : null, variable.Index);
        }

        Problem.Maximize(scale);
        Goal = Rational.One;

        void AddSides(Rational? lower, LinearExpression expression, Rational? upper, int origin)
        {
            bool isEquation = lower.HasValue && lower == upper;
            bool keepsName = origin >= original.Variables.Count && (isEquation || lower is null || upper is null);
            string NameOf(string side) => keepsName ? originalNames[origin] : names.Take($"{side}({originalNames[origin]})");
            if (lower is { } least)
                AddRow(NameOf(isEquation ? "fixed" : "lower"), Rational.Zero, expression - (least * scale), isEquation ? Rational.Zero : null, origin, BasisStatus.Basic);
            if (upper is { } most && !isEquation)
                AddRow(NameOf("upper"), null, expression - (most * scale), Rational.Zero, origin, BasisStatus.Basic);
        }
    }

    private int ActivityOf(Constraint row) => original.Variables.Count + row.Index;

    private int OriginOf(int variable) => variable < variableOrigins.Count ? variableOrigins[variable] : rowOrigins[variable - variableOrigins.Count];

    private LinearExpression Copy(Constraint row) =>
        LinearExpression.Of(Array.ConvertAll(row.TermArray, term => new Term(Problem.Variables[term.Variable.Index], term.Coefficient)));

    private Variable AddVariable(string name, Rational? lower, Rational? upper, int origin, BasisStatus start)
    {
        variableOrigins.Add(origin);
        variableStarts.Add(start);
        return Problem.AddVariable(name, lower, upper);
    }

    private void AddRow(string name, Rational? lower, LinearExpression expression, Rational? upper, int origin, BasisStatus start)
    {
        rowOrigins.Add(origin);
        rowStarts.Add(start);
        Problem.AddConstraint(name, lower, expression, upper);
    }
}
