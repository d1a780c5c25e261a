using SimplexGen.CompilerServices;
using SimplexGen.Generator.Modeling;

namespace SimplexGen.Generator.Analysis;

/// <summary>What came of unrolling a model: the rows and columns, or faults, or the reason why it has no unrolled form.</summary>
internal sealed record Expansion(ExpandedModel? Model, IReadOnlyList<Finding> Faults, NotUnrollableException? Obstacle);

/// <summary>Runs each member of a model, and gathers the rows and columns that come of it.</summary>
internal sealed class Expander
{
    private readonly Model model;
    private readonly List<Column> columns = [];
    private readonly List<Row> rows = [];
    private readonly List<Finding> faults = [];
    private readonly List<Assumption> assumptions = [];
    private readonly HashSet<Assumption> assumed = [];
    private readonly HashSet<int> tied = [];
    private Entry[] costs = [];
    private Datum objectiveConstant = Literal.Zero;
    private LogicSize logic;
    private bool isRelaxed;

    private Expander(Model model, CancellationToken cancellation) => (this.model, Budget) = (model, new ExpansionBudget(cancellation));

    public ExpansionBudget Budget { get; }

    public Captures Captures { get; } = new();

    /// <summary>Each variable's first column, and its <see cref="ModelVariable.Lengths"/>.</summary>
    public List<(ModelVariable Variable, int First, int[] Lengths)> Variables { get; } = [];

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

    public void Assume(Assumption assumption)
    {
        if (assumed.Add(assumption))
            assumptions.Add(assumption);
    }

    /// <summary>Notes logic that is left out.</summary>
    public void AddLogic(LogicSize size) => (logic, isRelaxed) = (logic + size, true);

    public int AddExtremum(NewExtremum extremum)
    {
        isRelaxed |= model.HasIntegers;
        columns.Add(new Column(new ModelVariable(extremum.Display, VariableForm.Scalar, "", null, null, extremum.Site), [], extremum));
        return columns.Count - 1;
    }

    public void AddRow(ModelConstraint constraint, int[] indexes, FormRow row) => rows.Add(ToRow(constraint, indexes, row, -1));

    public void AddPiece(ModelMember member, int column, List<FormTerm> excess, Guard? guard, Site site)
    {
        bool isMaximum = columns[column].Extremum!.IsMaximum;
        var row = new FormRow(excess, isMaximum ? null : Literal.MinusInfinity, isMaximum ? Literal.PlusInfinity : null, guard, Reversal.None, site);
        rows.Add(ToRow(member as ModelConstraint ?? new ModelConstraint(member.Name, default, "", false, member.Site), [], row, column));
    }

    public void SetObjective(ModelObjective objective, List<FormTerm> terms)
    {
        Entry[] entries = EntriesOf(terms, objective.Site);
        CheckSigns(entries, -1, !objective.IsMaximum, objective.IsMaximum);
        if (ReferenceEquals(objective, model.Objective))
            (costs, objectiveConstant) = (entries, Finite(Sum(ConstantsOf(terms), objective.Site).ToCoefficient(), objective.Site));
    }

    private static IEnumerable<Multiplier> ConstantsOf(List<FormTerm> terms) => terms.Where(static term => term.Column == LinearForm.Constant).Select(static term => term.Multiplier);

    private static Accumulator Sum(IEnumerable<Multiplier> terms, Site site)
    {
        var sum = new Accumulator();
        foreach (Multiplier term in terms)
            sum.Add(term, site);
        return sum;
    }

    private static Entry[] EntriesOf(List<FormTerm> terms, Site site, Guard? guard = null)
    {
        // A constant does no harm in a row that has no limits, so it needs no guard of the row's.
        Multiplier Guarded(Multiplier term)
        {
            Guard? own = term.Guard == guard ? null : term.Guard;
            return guard is null ? term : term with { Guard = term.Data is null && own is null ? null : Guard.Both(guard, own) };
        }

        List<FormTerm> sorted = terms.FindAll(static term => term.Column != LinearForm.Constant);
        if (!IsByColumn(sorted))
            sorted = [.. sorted.OrderBy(static term => term.Column)];

        (List<Entry> entries, Accumulator sum) = (new(sorted.Count), new());
        for (int index = 0; index < sorted.Count; index++)
        {
            sum.Add(Guarded(sorted[index].Multiplier), site);
            if (index + 1 < sorted.Count && sorted[index + 1].Column == sorted[index].Column)
                continue;
            if (Finite(sum.ToCoefficient(), site) is not Literal { IsZero: true } and var coefficient)
                entries.Add(new Entry(sorted[index].Column, coefficient));
            sum.Clear();
        }

        return [.. entries];
    }

    private static bool IsByColumn(List<FormTerm> terms) => Enumerable.Range(1, Math.Max(terms.Count - 1, 0)).All(index => terms[index - 1].Column <= terms[index].Column);

    private static Datum Finite(Datum value, Site site) => value is Literal literal && double.IsInfinity(literal.ToDouble())
        ? throw new ModelFaultException(FindingKind.NotANumber, site, "has an infinite coefficient")
        : value;

    private ExpandedModel Expand()
    {
        foreach (ModelVariable variable in model.Variables)
            AddColumns(variable);
        foreach (ModelMember member in model.Members)
        {
            Budget.Require(SizeEstimate.Of(member.Body));
            if (!TryRun(member, isCapturing: false) && TryRun(member, isCapturing: true))
                Captures.Members.Add(member);
        }

        Captures.LayOut();
        CountTies();
        return new ExpandedModel(model, columns, [.. rows.OrderBy(static row => row.IsHelper)], costs, objectiveConstant, assumptions, Captures) { IsRelaxed = isRelaxed, Logic = logic };
    }

    /// <summary>A tie pushes the extrema within its pieces both ways, so those are tied too.</summary>
    private void CountTies()
    {
        ILookup<int, Row> pieces = rows.Where(static row => row.IsHelper).ToLookup(static row => row.Defines);
        for (var pending = new Stack<int>(tied); pending.Count > 0;)
        {
            Row[] own = [.. pieces[pending.Pop()]];
            logic += LogicSize.OfTie(own.Length);
            foreach (Entry inner in own.SelectMany(static row => row.Entries).Where(entry => columns[entry.Column].Extremum is not null && tied.Add(entry.Column)))
                pending.Push(inner.Column);
        }
    }

    private bool TryRun(ModelMember member, bool isCapturing)
    {
        (int rowsBefore, int columnsBefore, LogicSize logicBefore) = (rows.Count, columns.Count, logic);
        try
        {
            new Interpreter(this, member, isCapturing).Run();
        }
        catch (ModelFaultException fault)
        {
            faults.Add(fault.Finding!);
        }
        catch (NeedsCaptureException)
        {
            rows.RemoveRange(rowsBefore, rows.Count - rowsBefore);
            columns.RemoveRange(columnsBefore, columns.Count - columnsBefore);
            tied.RemoveWhere(column => column >= columnsBefore);
            logic = logicBefore;
            return false;
        }

        return true;
    }

    private void AddColumns(ModelVariable variable)
    {
        int Guessed(Datum length)
        {
            if (length is not Assumed { Guess: Literal guess } known)
                throw new NotUnrollableException($"the size of '{variable.Name}' is '{Readable.Unescape(new Readable().Of(length))}', which is known only at run time");
            Assume(new Assumption(known.Actual, guess, known.MayChange));
            return guess.ToInt();
        }

        int[] lengths = variable.Lengths.Map(Guessed);
        if (variable.Form is not (VariableForm.Scalar or VariableForm.Array) && !(variable.Form == VariableForm.Jagged && lengths.Length == 1 + lengths[0]))
            throw new NotUnrollableException($"the {(variable.IsOfItem ? "objects that have" : variable.Form == VariableForm.Dictionary ? "keys of" : "elements of")} '{variable.Name}' are known only at run time");

        Budget.Spend((long)Math.Min(SizeEstimate.Of(variable) + lengths.Sum(static length => (double)length), int.MaxValue));
        Variables.Add((variable, columns.Count, lengths));
        IEnumerable<int[]> elements = [[]];
        foreach (int dimension in Enumerable.Range(0, variable.Form == VariableForm.Jagged ? 2 : lengths.Length))
        {
            elements = elements.SelectMany(prefix =>
                Enumerable.Range(0, lengths[variable.Form == VariableForm.Jagged && dimension == 1 ? 1 + prefix[0] : dimension]).Select(index => (int[])[.. prefix, index]));
        }

        columns.AddRange(elements.Select(indexes => new Column(variable, indexes)));
    }

    /// <summary>A row whose condition fails is loaded with no limits.</summary>
    private Row ToRow(ModelConstraint constraint, int[] indexes, FormRow row, int defines)
    {
        Datum Limit(Datum? written, Literal none)
        {
            if (written == none)
                return none;

            // The whole limit goes under the row's own condition, so its terms need not repeat it.
            Accumulator limit = Sum(ConstantsOf(row.Terms).Select(constant => constant.Guard == row.Guard ? constant.Negated with { Guard = null } : constant.Negated), row.Site);
            if (written is not null)
                limit.Add(Multiplier.One.Times(written, false, row.Site), row.Site);
            return row.Guard is null ? limit.ToLimit() : new Choice(DataType.Double, row.Guard.Condition, limit.ToLimit(), none);
        }

        Entry[] entries = EntriesOf(row.Terms, row.Site, row.Guard);
        (Datum lower, Datum upper) = (Limit(row.Lower, Literal.MinusInfinity), Limit(row.Upper, Literal.PlusInfinity));
        CheckSigns(entries, defines, upper != Literal.PlusInfinity, lower != Literal.MinusInfinity);
        return new Row(constraint, indexes, entries, lower, upper, row.Reversal, row.Site) { Defines = defines };
    }

    /// <summary>With integers, an extremum that is pushed off its pieces is tied to them. The sign of a coefficient that is data is checked at each solve.</summary>
    private void CheckSigns(Entry[] entries, int defines, bool isPushedDown, bool isPushedUp)
    {
        foreach (Entry entry in isPushedDown || isPushedUp ? entries : [])
        {
            if (entry is not { Value: Literal known } || entry.Column == defines || columns[entry.Column] is not { Extremum: { } extremum } column || known.Value.Sign == column.RequiredSign(isPushedDown, isPushedUp))
                continue;
            if (!model.HasIntegers)
                throw new ModelFaultException(Convexity.WrongWay(extremum));
            tied.Add(entry.Column);
        }
    }
}
