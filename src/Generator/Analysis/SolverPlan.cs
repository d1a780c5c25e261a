using SimplexGen.CompilerServices;
using SimplexGen.Generator.Modeling;

namespace SimplexGen.Generator.Analysis;

/// <summary>The shape of a model's solver, and what was decided about it at compile time.</summary>
internal sealed class SolverPlan
{
    /// <summary>Past this, the code would outgrow what the JIT inlines and the instruction cache holds.</summary>
    private const int MostUnrolledTerms = 200;

    /// <summary>The cells that the benches of a batch may work in together, which is about a first-level cache.</summary>
    private const int BenchCells = 5000;

    private bool? mayOverlap;

    public SolverPlan(ExpandedModel model)
    {
        Model = model;
        Rows = [.. model.Rows.Where(static row => !row.IsBound)];
        BoundRows = [.. model.Rows.Where(static row => row.IsBound)];
        Bounds = ColumnBounds.Of(model);
        Layout = new DenseLayout(Rows.Length, model.Columns.Count, BoundRows.Length);
        MatrixIsData = !Rows.All(static row => row.HasConstantEntries);
        NeedsPhaseOne = !Rows.All(HoldsAtOrigin);

        // A rule on the attribute asks for that rule's pivots, from the usual start.
        bool mayChoose = model.Source.Rule == PivotRule.Default && !MatrixIsData;
        Table = mayChoose ? BasisTable.Build(this) : null;
        Start = mayChoose && NeedsPhaseOne ? CompiledStart.Choose(this) : null;
        OpeningRows = model.Source.Rule == PivotRule.Default && Start is null ? DisjointRows.Choose(this) : [];
        Presolve = model.Source.Rule == PivotRule.Default && Table is null && PresolvePlan.Choose(this) is { } presolve && HasRoomFor(presolve) ? presolve : null;
    }

    public ExpandedModel Model { get; }

    /// <summary>The rows of the tableau.</summary>
    public Row[] Rows { get; }

    public Row[] BoundRows { get; }

    public ColumnBounds[] Bounds { get; }

    public DenseLayout Layout { get; }

    public bool MatrixIsData { get; }

    public bool CostsAreData => Model.Costs.Any(static cost => cost.Value is not Literal);

    public bool BoundsAreData => Model.Rows.Any(static row => row.Lower is not Literal || row.Upper is not Literal) || BoundRows.Any(static row => !row.IsConstant);

    /// <summary>Constant bounds that cross count too, since a solve must find them.</summary>
    public bool ColumnBoundsAreData => BoundRows.Any(static row => !row.IsConstant) || Bounds.Any(static bounds => !(bounds.Upper.ToDouble() - bounds.Lower.ToDouble() >= 0));

    public BasisTable? Table { get; }

    public CompiledStart? Start { get; }

    public PresolvePlan? Presolve { get; }

    /// <summary>Where the data that members work out as they run is kept, past all that the solver itself uses.</summary>
    public int CapturesPlace => Start is null ? Layout.Size : Layout.StartEnd;

    /// <summary>Where the matrix's terms are listed, if they are.</summary>
    public int TermsPlace => CapturesPlace + Model.Captures.Size;

    public int TermCount => Rows.Sum(static row => row.Entries.Length);

    /// <summary>Whether the check's products are written out, term by term.</summary>
    public bool UnrollsSums => !MatrixIsData && TermCount is > 0 and <= MostUnrolledTerms;

    /// <summary>Whether the check goes by a list of the terms, which are few.</summary>
    public bool ListsTerms => !UnrollsSums && Table is null && Layout.ListedCells(TermCount) > 0;

    /// <summary>Where the kernel of a basis lies, if one is kept.</summary>
    public int KernelPlace => DenseLayout.Aligned(TermsEnd);

    /// <summary>Whether <c>Resolve</c> tries the kernel of the last basis first. It never pushes the cells out of the instance.</summary>
    public bool KeepsKernel => Table is null && Layout.KernelCells > 0 && Layout.Lead + KernelPlace + Layout.KernelCells <= ModelLimits.InlineCells;

    /// <summary>Where the cells of the presolved form lie, if there is one.</summary>
    public int PresolvePlace => DenseLayout.Aligned(KernelEnd);

    /// <summary>All that a solve uses, the cells before the header included.</summary>
    public int CellCount => Layout.Lead + (Presolve is null ? KernelEnd : PresolvePlace + Presolve.Layout.Size);

    public bool IsOnHeap => CellCount > ModelLimits.InlineCells;

    /// <summary>How many models of a batch are solved at once, if it <see cref="Interleaves"/>.</summary>
    public int Benches => Table is null && Presolve is null && Model.Source.Rule == PivotRule.Default && !IsOnHeap ? Math.Min(BenchCells / Layout.Size, DenseLayout.MostBenches) : 0;

    /// <summary>Two benches gain less than their bookkeeping costs.</summary>
    public bool Interleaves => Benches > 2 && MayOverlap;

    /// <summary>Whether a batch may load one model before it has written the answer of the one before.</summary>
    public bool MayOverlap => mayOverlap ??= BlankFlow.ReachesCells(Model);

    /// <summary>Whether a record whose cells are on the heap keeps its answer in itself too, for the copies that <c>with</c> makes.</summary>
    public bool KeepsAnswer => IsOnHeap && Model.Source.Type.IsRecord && Layout.Lead + Layout.AnswerSize <= ModelLimits.InlineCells;

    public int Area => Layout.Rows * Layout.Columns;

    /// <summary>Whether the data may turn out to have other sizes than the solver was compiled for.</summary>
    public bool MayBeResized => Model.Assumptions.Any(static assumption => assumption.MayChange);

    /// <summary>The rows whose first pivots are chosen together.</summary>
    public int[] OpeningRows { get; }

    /// <summary>False where the starting point is feasible whatever the data.</summary>
    public bool NeedsPhaseOne { get; }

    /// <summary>Without Phase I all pivots are primal, and steepest edge saves more of them than its weights cost.</summary>
    public PivotRule Rule => Model.Source.Rule != PivotRule.Default ? Model.Source.Rule : NeedsPhaseOne ? PivotRule.Dantzig : PivotRule.SteepestEdge;

    public bool KeepsWeights => Rule == PivotRule.SteepestEdge;

    private int TermsEnd => TermsPlace + (ListsTerms ? Layout.ListedCells(TermCount) : 0);

    private int KernelEnd => KeepsKernel ? KernelPlace + Layout.KernelCells : TermsEnd;

    /// <summary>Why the model is too large for an unrolled solver, if it is.</summary>
    public static NotUnrollableException? FindExcess(ExpandedModel model)
    {
        int boundRows = model.Rows.Count(static row => row.IsBound), rows = model.Rows.Count - boundRows;
        if (model.Source.Objectives.Count > 1)
            return new($"it has several objectives");
        if (model.Columns.Count > ModelLimits.UnrolledVariables)
            return new($"it has {model.Columns.Count:N0} variables, and the limit is {ModelLimits.UnrolledVariables}");
        if (rows > ModelLimits.UnrolledRows)
            return new($"it has {rows:N0} rows, and the limit is {ModelLimits.UnrolledRows}");
        return boundRows > ModelLimits.UnrolledBoundRows ? new($"it has {boundRows:N0} bounds, and the limit is {ModelLimits.UnrolledBoundRows:N0}") : null;
    }

    public bool HoldsAtOrigin(Row row)
    {
        Rational activity = 0;
        foreach (Entry entry in row.Entries)
        {
            if (StartOf(Bounds[entry.Column]) is not { } start || (start.Sign != 0 && entry.Value is not Literal))
                return false;
            if (entry.Value is Literal coefficient)
                activity += coefficient.Value * start;
        }

        return row is { Lower: Literal lower, Upper: Literal upper }
            && ColumnBounds.Compare(lower, Literal.Real(activity)) <= 0 && ColumnBounds.Compare(Literal.Real(activity), upper) <= 0;
    }

    /// <summary>A record's cells are never pushed out of the instance, since its copies take them along.</summary>
    private bool HasRoomFor(PresolvePlan presolve) =>
        !Model.Source.Type.IsRecord || Layout.Lead + KernelEnd > ModelLimits.InlineCells || Layout.Lead + PresolvePlace + presolve.Layout.Size <= ModelLimits.InlineCells;

    /// <summary>Where a column starts, if no data can change that.</summary>
    private static Rational? StartOf(ColumnBounds bounds) => bounds switch
    {
        { LowerFromData.Count: > 0 } => (Rational?)null,
        { Lower.Infinity: 0 } => bounds.Lower.Value,
        { UpperFromData.Count: > 0 } => null,
        _ => bounds.Upper.Infinity == 0 ? bounds.Upper.Value : Rational.Zero,
    };
}
