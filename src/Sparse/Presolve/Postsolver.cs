namespace SimplexGen.Sparse;

/// <summary>Undoes reductions, last first, on a basis. Prices decide which side of a bound or a row is the one that binds.</summary>
internal sealed class Postsolver(SparseProblem problem)
{
    private readonly Stack<Action> undoings = new();

    // A row that is removed and not told of here stays basic, with no price.
    private readonly BasisStatus[] statuses = new BasisStatus[problem.Size];
    private readonly double[] prices = new double[problem.Rows];

    /// <summary>With no status, its bounds were equal, and it rests on the one that its price calls for.</summary>
    public void Fixed(int column, BasisStatus? status) => undoings.Push(() => statuses[column] = status ?? (ReducedCost(column) >= 0 ? BasisStatus.AtLower : BasisStatus.AtUpper));

    public void Bounded(int row, int column, double value, bool gaveLower, bool gaveUpper) => undoings.Push(() =>
    {
        if (statuses[column] == BasisStatus.AtLower ? gaveLower : statuses[column] == BasisStatus.AtUpper && gaveUpper)
            Bind(row, column, ReducedCost(column) / value, atUpper: statuses[column] == BasisStatus.AtUpper == value > 0);
    });

    public void Forced(int row, bool atUpper, List<(int Column, double Value)> members) => undoings.Push(() =>
    {
        (int chosen, double price) = (-1, 0);
        foreach ((int column, double value) in members)
        {
            if (ReducedCost(column) / value is var needed && (atUpper ? needed < price : needed > price))
                (chosen, price) = (column, needed);
        }

        if (chosen >= 0)
            Bind(row, chosen, price, atUpper);
    });

    /// <summary>The price is in the costs of all that comes after, so it is set at once.</summary>
    public void Substituted(int row, int column, double price, bool atUpper) => Bind(row, column, price, atUpper);

    public BasisStatus[] Expand(int[] kept, Basis reduced)
    {
        for (int place = 0; place < kept.Length; place++)
        {
            statuses[kept[place]] = reduced.Statuses[place];
            if (kept[place] >= problem.Columns)
                prices[kept[place] - problem.Columns] = reduced.Reduced[place];
        }

        foreach (Action undo in undoings)
            undo();
        return statuses;
    }

    private double ReducedCost(int column) => problem.Cost[column] - problem.ByColumn.Dot(column, prices);

    private void Bind(int row, int column, double price, bool atUpper) =>
        (statuses[column], statuses[problem.Columns + row], prices[row]) = (BasisStatus.Basic, atUpper ? BasisStatus.AtUpper : BasisStatus.AtLower, price);
}
