using System.ComponentModel;

namespace SimplexGen.CompilerServices;

/// <summary>Reads the last solve from a model's cells, or from the other engines' state if the data had other sizes than were compiled.</summary>
[EditorBrowsable(EditorBrowsableState.Never)]
public abstract class DenseAnswerReader(ModelOutline outline) : AnswerReader(outline.Name)
{
    private readonly StatedRows rows = new(outline);

    public sealed override SolveStatus StatusOf(object model) => StateOf(model).Status;

    internal sealed override ModelOutline? OutlineOf(object model) => Resized(model) is { } resized ? resized.Solved?.Outline : outline;

    protected abstract ref DenseState StateOf(object model);

    /// <summary>What the other engines left, in a model that may turn out to have other sizes.</summary>
    protected virtual ProblemState ResizedStateOf(object model) => default;

    /// <summary>What proves a conflict.</summary>
    protected virtual ExactSolver Prover => ExactSolver.OnTableau;

    /// <summary>The header of the model's cells.</summary>
    protected abstract ref double CellsOf(object model);

    /// <summary>The same, or the header of the copy that a large record keeps of its answer.</summary>
    protected virtual ref double KeptCellsOf(object model) => ref CellsOf(model);

    /// <summary>Null unless some element has a key. A solve keeps no keys, so they are read from the data when they are first asked for.</summary>
    protected virtual Action<ProblemWriter>? DescriptionOf(object model) => null;

    private protected sealed override string? DataProblemOf(object model) => Resized(model)?.DataProblem ?? StateOf(model).Detail as string;

    private protected sealed override Answer AnswerOf(object model) =>
        Resized(model)?.Solved?.Answer ?? (Answer)(StateOf(model).Detail ??= Restate(model));

    private protected sealed override Answer? ProvableVerdictOf(object model)
    {
        Answer? verdict = VerdictOf(model);
        if (verdict is DenseAnswer dense)
            dense.Prover = Prover;
        return verdict;
    }

    /// <summary>Of the rows on the two sides of a condition on data, the one that did not apply was loaded with no limits.</summary>
    private protected sealed override int FindRow(object model, int group, ReadOnlySpan<int> indexes)
    {
        if (Resized(model) is not null)
            return base.FindRow(model, group, indexes);

        ConstraintGroup members = outline.Constraints[group];
        if (members.OffsetOf(indexes) < 0 && DescriptionOf(model) is not null && Described(model)?.Constraints[group] is { } keyed && keyed.Find(indexes) is >= 0 and int position)
            indexes = keyed.IndexesAt(position - keyed.First);

        int found = members.Find(indexes);
        Workspace<AnyShape> work = KeptBy(model);
        if (rows.HasLimit(work, found))
            return found;

        for (int offset = 0; offset < members.Count; offset++)
        {
            if (rows.HasLimit(work, members.First + offset) && ConstraintGroup.Compare(members.IndexesAt(offset), indexes) == 0)
                return members.First + offset;
        }

        return found;
    }

    private protected sealed override int FindRow(object model, int group, object?[] keys) => Resized(model) is not null || DescriptionOf(model) is null
        ? base.FindRow(model, group, keys)
        : IndexesOf(Described(model)?.Constraints[group], keys) is { } indexes ? FindRow(model, group, indexes) : -1;

    private protected sealed override int FindColumn(object model, int group, object?[] keys) => Resized(model) is not null || DescriptionOf(model) is null
        ? base.FindColumn(model, group, keys)
        : IndexesOf(Described(model)?.Variables[group], keys) is { } indexes ? outline.Variables[group].Find(indexes) : -1;

    private protected sealed override (double Price, double Slack) RowAtOptimum(object model, int row)
    {
        if (outline.HasHelpers || Resized(model) is not null)
            return base.RowAtOptimum(model, row);

        Workspace<AnyShape> work = KeptBy(model);
        (double lower, double upper) = rows.LimitsOf(work, row);
        (double activity, double dual, _) = rows.Row(work, row);
        return ((outline.ConstraintOf(row).ReversalAt(row).Negates(dual > 0, outline.IsMaximum) ? -dual : dual) + 0.0, Math.Min(activity - lower, upper - activity));
    }

    private protected sealed override (double ReducedCost, bool IsBasic) ColumnAtOptimum(object model, int column)
    {
        if (Resized(model) is not null)
            return base.ColumnAtOptimum(model, column);

        (double dual, bool isBasic) = rows.Column(KeptBy(model), column);
        return ((outline.IsMaximum ? -dual : dual) + 0.0, isBasic);
    }

    private static int[]? IndexesOf(MemberGroup? keyed, object?[] keys) => keyed?.Find(keys) is >= 0 and int position ? keyed.IndexesAt(position - keyed.First).ToArray() : null;

    private ProblemState? Resized(object model) => StateOf(model).WasResized ? ResizedStateOf(model) : null;

    private ModelOutline? Described(object model) => VerdictOf(model) is not DenseAnswer answer ? null
        : answer.Described ?? throw new InvalidOperationException("The keys can't be read, since the data has become invalid after the solve.");

    private ModelOutline? Describe(object model)
    {
        try
        {
            return DescriptionOf(model) is { } describe ? Description.Look(outline.Name, describe).Outline : null;
        }
        catch (InvalidModelDataException)
        {
            return null;
        }
    }

    private DenseAnswer Restate(object model)
    {
        DenseAnswer answer = rows.Restate(KeptBy(model), new Problem<AnyShape>(ref CellsOf(model)), StatusOf(model), Describe(model));

        // This throws if another thread has solved in these cells meanwhile.
        CellsOf(model);
        return answer;
    }

    private Workspace<AnyShape> KeptBy(object model) => new(ref KeptCellsOf(model));
}
