using SimplexGen.CompilerServices;
using SimplexGen.Generator.Modeling;

namespace SimplexGen.Generator.Analysis;

/// <summary>What came of unrolling a model: the rows and columns, or faults, or the reason why it has no unrolled form.</summary>
internal sealed record Expansion(ExpandedModel? Model, IReadOnlyList<Finding> Faults, NotUnrollableException? Obstacle);

/// <summary>Unrolls a model's sums and families into rows and columns.</summary>
internal sealed class Expander
{
    private readonly Model model;
    private readonly ExpansionBudget budget;
    private readonly IndexBinder binder;
    private readonly List<Column> columns = [];
    private readonly List<(int First, int[] Lengths)> variables = [];
    private readonly List<Row> rows = [];
    private readonly List<Finding> faults = [];
    private readonly List<int> path = [];
    private readonly Dictionary<int, Accumulator> entries = [];
    private readonly List<Multiplier> constants = [];

    private Expander(Model model, CancellationToken cancellation)
    {
        this.model = model;
        budget = new ExpansionBudget(cancellation);
        binder = new IndexBinder(budget);
    }

    public static Expansion Expand(Model model, CancellationToken cancellation)
    {
        var expander = new Expander(model, cancellation);
        try
        {
            ExpandedModel expanded = expander.Expand();
            return new Expansion(expander.faults.Count == 0 ? expanded : null, expander.faults, null);
        }
        catch (NotUnrollableException obstacle)
        {
            return new Expansion(null, expander.faults, obstacle);
        }
    }

    private ExpandedModel Expand()
    {
        foreach (ModelVariable variable in model.Variables)
            AddColumns(variable);
        foreach (ModelConstraint constraint in model.Constraints)
            Attempt(constraint.Site, SizeEstimate.Of(constraint.Body), () => AddRows(constraint, constraint.Body, Multiplier.One));

        Entry[] costs = [];
        Datum constant = Literal.Zero;
        if (model.Objective is { } objective)
        {
            Attempt(objective.Site, SizeEstimate.Of(objective.Body), () =>
            {
                Collect(objective.Body, Multiplier.One);
                constant = Finite(Sum(constants, objective.Site).ToCoefficient(), objective.Site);
                costs = TakeEntries(objective.Site);
            });
        }

        return new ExpandedModel(model, columns, rows, costs, constant);
    }

    private void Attempt(Site site, double leastSteps, Action expand)
    {
        budget.Site = site;
        budget.Require(leastSteps);
        binder.GuardDepth = 0;
        path.Clear();
        entries.Clear();
        constants.Clear();
        try
        {
            expand();
        }
        catch (ModelFaultException fault)
        {
            faults.Add(fault.Finding!);
        }
    }

    private void AddColumns(ModelVariable variable)
    {
        budget.Site = variable.Site;
        int[] lengths = [.. variable.Lengths.Select(length => binder.Constant(length, variable.Site))];
        budget.Spend((long)Math.Min(SizeEstimate.Of(variable), int.MaxValue));
        variables.Add((columns.Count, lengths));
        IEnumerable<int[]> elements = lengths.Contains(0) ? [] : [[]];
        foreach (int length in lengths)
            elements = elements.SelectMany(prefix => Enumerable.Range(0, length).Select(index => (int[])[.. prefix, index]));
        columns.AddRange(elements.Select(indexes => new Column(variable, indexes)));
    }

    private void AddRows(ModelConstraint constraint, ConditionNode node, Multiplier scope)
    {
        budget.Spend();
        switch (node)
        {
            case Comparison comparison:
                Collect(comparison.Left, scope);
                Collect(comparison.Right, scope.Negated);
                Datum limit = Limit(null, scope, comparison.Site);
                AddRow(constraint, scope, comparison.Relation == Relation.AtMost ? Literal.MinusInfinity : limit, comparison.Relation == Relation.AtLeast ? Literal.PlusInfinity : limit, comparison.Reversal, comparison.Site);
                break;
            case Ranged range:
                Collect(range.Body, scope);
                AddRow(constraint, scope, Limit(range.Lower, scope, range.Site), Limit(range.Upper, scope, range.Site), range.Reversal, range.Site);
                break;
            case Conjunction conjunction:
                for (int part = 0; part < conjunction.Parts.Count; part++)
                    AddRowsAt(part, constraint, conjunction.Parts[part], scope);
                break;
            case Family family:
                binder.Run(family.Loop, index => AddRowsAt(index, constraint, family.Body, scope));
                break;
            case Branch branch:
                Split(branch.Condition, scope, inner => AddRows(constraint, branch.WhenTrue, inner), inner => AddRows(constraint, branch.WhenFalse, inner));
                break;
        }
    }

    private void AddRowsAt(int index, ModelConstraint constraint, ConditionNode node, Multiplier scope)
    {
        path.Add(index);
        AddRows(constraint, node, scope);
        path.RemoveAt(path.Count - 1);
    }

    /// <summary>A row whose condition fails is loaded with no limits.</summary>
    private void AddRow(ModelConstraint constraint, Multiplier scope, Datum lower, Datum upper, Reversal reversal, Site site)
    {
        Datum Guarded(Datum limit, Literal none) => scope.Guard is null || limit == none ? limit : new Choice(DataType.Double, scope.Guard, limit, none);

        rows.Add(new Row(constraint, [.. path], TakeEntries(site), Guarded(lower, Literal.MinusInfinity), Guarded(upper, Literal.PlusInfinity), reversal, site));
    }

    private Datum Limit(Datum? written, Multiplier scope, Site site)
    {
        // The whole limit goes under the row's own condition, so its terms need not repeat it.
        Accumulator limit = Sum(constants.Select(constant => constant.Guard == scope.Guard ? constant.Negated with { Guard = null } : constant.Negated), site);
        if (written is not null)
            limit.Add(Multiplier.One.Times(binder.Bind(written), false, site), site);
        return limit.ToLimit();
    }

    private static Accumulator Sum(IEnumerable<Multiplier> terms, Site site)
    {
        var sum = new Accumulator();
        foreach (Multiplier term in terms)
            sum.Add(term, site);
        return sum;
    }

    private Entry[] TakeEntries(Site site)
    {
        Entry[] entries = [.. this.entries.OrderBy(static entry => entry.Key).Select(entry => new Entry(entry.Key, Finite(entry.Value.ToCoefficient(), site))).Where(static entry => entry.Value is not Literal { IsZero: true })];
        this.entries.Clear();
        constants.Clear();
        return entries;
    }

    private static Datum Finite(Datum value, Site site) => value is Literal literal && double.IsInfinity(literal.ToDouble())
        ? throw new ModelFaultException(FindingKind.NotANumber, site, "has an infinite coefficient")
        : value;

    private void Split(Datum condition, Multiplier multiplier, Action<Multiplier> whenTrue, Action<Multiplier> whenFalse)
    {
        condition = binder.Bind(condition);
        if (condition is Literal known)
        {
            (known.IsZero ? whenFalse : whenTrue)(multiplier);
            return;
        }

        binder.GuardDepth++;
        whenTrue(multiplier.Where(condition));
        whenFalse(multiplier.Where(ConstantFolder.Apply(DataType.Boolean, "!", condition)));
        binder.GuardDepth--;
    }

    private void Collect(LinearNode node, Multiplier multiplier)
    {
        budget.Spend();
        switch (node)
        {
            case VariableTerm term:
                int column = ColumnOf(term);
                if (!entries.TryGetValue(column, out Accumulator? entry))
                    entries[column] = entry = new Accumulator();
                entry.Add(multiplier, term.Site);
                break;
            case DataTerm data:
                constants.Add(multiplier.Times(binder.Bind(data.Value), false, budget.Site));
                break;
            case Addition addition:
                foreach (Signed<LinearNode> part in addition.Parts)
                    Collect(part.Value, part.IsNegated ? multiplier.Negated : multiplier);
                break;
            case Scaled scaled:
                Collect(scaled.Operand, multiplier.Times(binder.Bind(scaled.Factor), scaled.Divides, scaled.Site));
                break;
            case Summation summation:
                binder.Run(summation.Loop, _ => Collect(summation.Body, multiplier));
                break;
            case Selection selection:
                Split(selection.Condition, multiplier, inner => Collect(selection.WhenTrue, inner), inner => Collect(selection.WhenFalse, inner));
                break;
        }
    }

    private int ColumnOf(VariableTerm term)
    {
        (int first, int[] lengths) = variables[term.Variable];
        int[] indexes = term.Indexes.Map(index => binder.Constant(index, term.Site));
        binder.CheckRange(model.Variables[term.Variable].Name, indexes, lengths, term.Site);
        int offset = 0;
        for (int dimension = 0; dimension < lengths.Length; dimension++)
            offset = (offset * lengths[dimension]) + indexes[dimension];
        return first + offset;
    }
}
