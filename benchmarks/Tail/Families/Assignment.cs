namespace SimplexGen.Tail;

/// <summary>An assignment whose costs are only 1, 2 or 3, so that every vertex is degenerate and most ratios tie.</summary>
[LinearProgram, Sizes(4, 9, 17)]
public sealed partial class Assignment : IFamily
{
    const int Size = 9;

    readonly double[,] cost = new double[Size, Size];

    [Variable] public double[,] Does { get; } = new double[Size, Size];

    [Constraint] bool Busy => All(Size, worker => Sum(Size, job => Does[worker, job]) == 1);
    [Constraint] bool Done => All(Size, job => Sum(Size, worker => Does[worker, job]) == 1);

    [Minimize] public double Cost => Sum(Size, worker => Sum(Size, job => cost[worker, job] * Does[worker, job]));

    public void Draw(Dice dice)
    {
        for (int cell = 0; cell < cost.Length; cell++)
            cost[cell / Size, cell % Size] = dice.Whole(1, 3);
    }
}
