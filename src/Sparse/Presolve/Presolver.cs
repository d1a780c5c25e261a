namespace SimplexGen.Sparse;

/// <summary>
/// Takes out the rows and columns that need no search. All that comes back from the smaller problem is a basis to start the whole
/// one from, so a slip here costs pivots and never the answer.
/// </summary>
internal sealed class Presolver
{
    private const int MostPasses = 20;

    private readonly SparseProblem problem;
    private readonly SparseMatrix byRow;
    private readonly SparseMatrix byColumn;
    private readonly int columns;
    private readonly double[] cost;
    private readonly double[] lower;
    private readonly double[] upper;
    private readonly bool[] isGone;
    private readonly int[] counts;
    private readonly Postsolver history;

    /// <summary>Rows as they stood when a pass first looked. What follows from them still holds, and a long row is read once.</summary>
    private readonly Dictionary<int, (TermSum Least, TermSum Most, double Lower, double Upper)> measured = [];

    public Presolver(SparseProblem problem, CancellationToken cancellation)
    {
        (this.problem, byRow, byColumn, columns) = (problem, problem.ByRow, problem.ByColumn, problem.Columns);
        (cost, lower, upper, isGone) = ([.. problem.Cost], [.. problem.Lower], [.. problem.Upper], new bool[problem.Size]);
        counts = [.. Enumerable.Range(0, problem.Size).Select(variable => variable < columns ? byColumn.LengthOf(variable) : byRow.LengthOf(variable - columns) - 1)];
        history = new Postsolver(problem);
        for (int pass = 0, before = -1; pass < MostPasses && Removed > before; pass++)
        {
            cancellation.ThrowIfCancellationRequested();
            before = Removed;
            measured.Clear();
            for (int row = 0; row < problem.Rows; row++)
                ReduceRow(row);
            cancellation.ThrowIfCancellationRequested();
            for (int column = 0; column < columns; column++)
                ReduceColumn(column);
        }
    }

    public int Removed { get; private set; }

    public SparseProblem Reduce()
    {
        int[] kept = Kept(), places = new int[problem.Size];
        for (int place = 0; place < kept.Length; place++)
            places[kept[place]] = place;

        (List<int> starts, List<int> indexes, List<double> values) = ([0], new(byRow.Indexes.Length), new(byRow.Indexes.Length));
        foreach (int row in kept.Where(variable => variable >= columns).Select(variable => variable - columns))
        {
            for (int entry = byRow.Starts[row]; entry < byRow.Starts[row + 1]; entry++)
            {
                if (isGone[byRow.Indexes[entry]])
                    continue;
                indexes.Add(places[byRow.Indexes[entry]]);
                values.Add(byRow.Values[entry]);
            }

            starts.Add(indexes.Count);
        }

        double[] Pick(double[] all) => Array.ConvertAll(kept, variable => all[variable]);
        return new(new SparseMatrix([.. starts], [.. indexes], [.. values]), Pick(cost), Pick(lower), Pick(upper));
    }

    public BasisStatus[] Expand(Basis reduced) => history.Expand(Kept(), reduced);

    private static double Slack(double limit) => Tolerances.Feasibility * (double.IsFinite(limit) ? 1 + Math.Abs(limit) : 1);

    private int[] Kept() => [.. Enumerable.Range(0, problem.Size).Where(variable => !isGone[variable])];

    private void ReduceRow(int row)
    {
        int activity = columns + row;
        if (isGone[activity])
            return;

        (TermSum lowest, TermSum highest) = RangeOf(row);
        (double least, double most) = (lowest.Value, highest.Value);
        if (least >= lower[activity] - Slack(least) && most <= upper[activity] + Slack(most))
            RemoveRow(row);
        else if (counts[activity] == 1)
            MakeBound(row);
        else if (Math.Abs(least - upper[activity]) <= Slack(least) || Math.Abs(most - lower[activity]) <= Slack(most))
            Force(row, atUpper: Math.Abs(least - upper[activity]) <= Slack(least));
    }

    private void ReduceColumn(int column)
    {
        if (isGone[column])
            return;

        (bool canFall, bool canRise) = (cost[column] >= 0, cost[column] <= 0);
        for (int entry = byColumn.Starts[column]; entry < byColumn.Starts[column + 1] && (canFall || canRise); entry++)
        {
            (int activity, bool isPositive) = (columns + byColumn.Indexes[entry], byColumn.Values[entry] > 0);
            canFall &= isGone[activity] || double.IsInfinity((isPositive ? lower : upper)[activity]);
            canRise &= isGone[activity] || double.IsInfinity((isPositive ? upper : lower)[activity]);
        }

        if (lower[column] == upper[column] || (canFall && double.IsFinite(lower[column])))
            Fix(column, BasisStatus.AtLower);
        else if (canRise && double.IsFinite(upper[column]))
            Fix(column, BasisStatus.AtUpper);
        else if (counts[column] == 1)
            TrySubstitute(column);
    }

    /// <summary>The least and greatest sum of a row's remaining terms.</summary>
    private (TermSum Least, TermSum Most) RangeOf(int row)
    {
        (TermSum least, TermSum most) = (default, default);
        for (int entry = byRow.Starts[row]; entry < byRow.Starts[row + 1] - 1; entry++)
        {
            (int column, double value) = (byRow.Indexes[entry], byRow.Values[entry]);
            if (!isGone[column])
                (least, most) = (least.With(value * (value > 0 ? lower : upper)[column]), most.With(value * (value > 0 ? upper : lower)[column]));
        }

        return (least, most);
    }

    private void RemoveRow(int row)
    {
        isGone[columns + row] = true;
        Removed++;
        foreach (int column in byRow.IndexesOf(row))
            counts[column]--;
    }

    private void Fix(int column, BasisStatus status)
    {
        double value = (status == BasisStatus.AtLower ? lower : upper)[column];
        history.Fixed(column, lower[column] == upper[column] ? null : status);
        isGone[column] = true;
        Removed++;
        for (int entry = byColumn.Starts[column]; entry < byColumn.Starts[column + 1]; entry++)
        {
            int activity = columns + byColumn.Indexes[entry];
            lower[activity] -= value * byColumn.Values[entry];
            upper[activity] -= value * byColumn.Values[entry];
            counts[activity]--;
        }
    }

    private void MakeBound(int row)
    {
        int entry = byRow.Starts[row];
        while (isGone[byRow.Indexes[entry]])
            entry++;
        (int column, double value) = (byRow.Indexes[entry], byRow.Values[entry]);
        (double least, double most) = ((value > 0 ? lower : upper)[columns + row] / value, (value > 0 ? upper : lower)[columns + row] / value);

        // A conflict is left for the search to prove.
        if (least > upper[column] + Slack(least) || most < lower[column] - Slack(most))
            return;

        history.Bounded(row, column, value, gaveLower: least > lower[column], gaveUpper: most < upper[column]);
        lower[column] = Math.Clamp(least, lower[column], upper[column]);
        upper[column] = Math.Clamp(most, lower[column], upper[column]);
        RemoveRow(row);
    }

    /// <summary>The row can only just be met, with each of its variables on a bound.</summary>
    private void Force(int row, bool atUpper)
    {
        List<(int Column, double Value, BasisStatus Status)> members = [];
        for (int entry = byRow.Starts[row]; entry < byRow.Starts[row + 1] - 1; entry++)
        {
            if (!isGone[byRow.Indexes[entry]])
                members.Add((byRow.Indexes[entry], byRow.Values[entry], byRow.Values[entry] > 0 == atUpper ? BasisStatus.AtLower : BasisStatus.AtUpper));
        }

        history.Forced(row, atUpper, members.FindAll(member => lower[member.Column] < upper[member.Column]).ConvertAll(static member => (member.Column, member.Value)));
        RemoveRow(row);
        members.ForEach(member => Fix(member.Column, member.Status));
    }

    /// <summary>A variable in one row only, whose bounds that row implies, is basic and sets the row's price.</summary>
    private void TrySubstitute(int column)
    {
        int entry = byColumn.Starts[column];
        while (isGone[columns + byColumn.Indexes[entry]])
            entry++;
        (int row, double value) = (byColumn.Indexes[entry], byColumn.Values[entry]);
        (double price, int activity) = (cost[column] / value, columns + row);
        bool atUpper = price < 0 || (price == 0 && double.IsInfinity(lower[activity]));
        if (!measured.TryGetValue(row, out (TermSum Least, TermSum Most, double Lower, double Upper) stood))
        {
            (TermSum lowest, TermSum highest) = RangeOf(row);
            measured[row] = stood = (lowest, highest, lower[activity], upper[activity]);
        }

        double limit = atUpper ? stood.Upper : stood.Lower;
        (double least, double most) = (stood.Least.Without(value * (value > 0 ? lower : upper)[column]).Value, stood.Most.Without(value * (value > 0 ? upper : lower)[column]).Value);
        (double low, double high) = ((limit - (value > 0 ? most : least)) / value, (limit - (value > 0 ? least : most)) / value);
        if (!double.IsFinite(limit) || Math.Abs(value) < Tolerances.LeastSubstitution || !(low >= lower[column] - Slack(low) && high <= upper[column] + Slack(high)))
            return;

        history.Substituted(row, column, price, atUpper);
        for (int other = byRow.Starts[row]; other < byRow.Starts[row + 1] - 1; other++)
            cost[byRow.Indexes[other]] -= price * byRow.Values[other];
        isGone[column] = true;
        RemoveRow(row);
    }
}
