namespace SimplexGen.Geometry;

/// <summary>
/// The nearest point of a polyhedron, by Lawson and Hanson's reduction to least squares with weights of at least zero.
/// The residual falls at every round, so degeneracy can't make it cycle.
/// </summary>
internal static class LeastDistance
{
    public static RationalVector Find(IReadOnlyList<Halfspace> sides, RationalVector point, CancellationToken cancellation)
    {
        RationalVector[] columns = [.. sides.Select(side => -new RationalVector([.. side.Normal, side.SlackAt(point)]))];
        RationalVector target = RationalVector.Unit(point.Count + 1, point.Count), residual = target;
        List<(RationalVector Column, Rational Weight)> mix = [];
        while (columns.MaxBy(residual.Dot) is { } best && residual.Dot(best) > 0)
        {
            cancellation.ThrowIfCancellationRequested();
            mix = Settle([.. mix, (best, 0)], target);
            residual = target - RationalVector.Sum(target.Count, mix);
        }

        return point.Plus(-1 / residual[^1], new(residual.Coordinates[..^1]));
    }

    /// <summary>Moves toward the best fit of the columns, dropping each whose weight reaches zero on the way.</summary>
    private static List<(RationalVector Column, Rational Weight)> Settle(List<(RationalVector Column, Rational Weight)> mix, RationalVector target)
    {
        while (true)
        {
            RationalVector[] columns = [.. mix.Select(static part => part.Column)];
            RationalVector fit = new ColumnReduction(columns.Length, columns.Select(column => new RationalVector([.. columns.Select(column.Dot)]))).Solve([.. columns.Select(target.Dot)]);
            Rational step = mix.Zip(fit, static (part, aim) => aim < 0 ? part.Weight / (part.Weight - aim) : 1).Min();
            mix = [.. mix.Zip(fit, (part, aim) => (part.Column, Weight: part.Weight + (step * (aim - part.Weight)))).Where(static part => part.Weight > 0)];
            if (step == 1)
                return mix;
        }
    }
}
