namespace SimplexGen.CompilerServices;

/// <summary>What Analysis reads of a solve that was not made by an unrolled solver.</summary>
internal abstract class LastSolve
{
    /// <summary>Rises whenever this is overwritten by a later solve.</summary>
    public long Solves { get; protected set; }

    public abstract ModelOutline Outline { get; }

    public abstract Answer Answer { get; }

    /// <summary>The objects of item classes that it wrote into, each with the variable's name.</summary>
    public abstract IEnumerable<(string Variable, object Item)> Items { get; }

    /// <summary>Null unless it can be had without the whole <see cref="Answer"/>.</summary>
    public virtual (double Price, double Slack)? RowAtOptimum(int row) => null;

    /// <inheritdoc cref="RowAtOptimum"/>
    public virtual (double ReducedCost, bool IsBasic)? ColumnAtOptimum(int column) => null;
}

/// <summary>The solve of a model that was described in exact numbers. It never changes, so copies of a record can share it.</summary>
internal sealed class DescribedSolve(ModelOutline outline, Answer answer, VariableSet[] itemSets) : LastSolve
{
    public override ModelOutline Outline => outline;

    public override Answer Answer => answer;

    public override IEnumerable<(string Variable, object Item)> Items => itemSets.SelectMany(static set => set.Items.Select(item => (set.Name, item)));
}
