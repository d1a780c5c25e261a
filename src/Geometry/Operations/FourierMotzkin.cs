namespace SimplexGen.Geometry;

/// <summary>Projects by eliminating one coordinate after another. Dropping what is redundant after each keeps the rows from squaring.</summary>
internal static class FourierMotzkin
{
    /// <summary>The system must have a point, and state all its equations.</summary>
    public static ConstraintSystem Project(ConstraintSystem system, int[] kept, GeometryOptions options)
    {
        List<int> remaining = [.. Enumerable.Range(0, system.Dimension).Except(kept)];
        foreach (int axis in remaining.ToArray())
        {
            if (system.Equations.FirstOrDefault(plane => plane.Normal[axis] != 0) is { } equation)
            {
                system = Substitute(system with { Equations = [.. system.Equations.Where(plane => !ReferenceEquals(plane, equation))] }, equation, axis);
                remaining.Remove(axis);
            }
        }

        system = system.WithoutRedundancy(options.CancellationToken);
        while (remaining.Count > 0)
        {
            int axis = remaining.MinBy(candidate => Growth(system, candidate));
            remaining.Remove(axis);
            system = (system with { Inequalities = [.. options.Counted(Eliminate(system.Inequalities, axis))] }).WithoutRedundancy(options.CancellationToken);
        }

        return system.Map(kept.Length, (normal, limit) => (new(Array.ConvertAll(kept, axis => normal[axis])), limit));
    }

    private static ConstraintSystem Substitute(ConstraintSystem system, Hyperplane equation, int axis) => system.Map(system.Dimension, (normal, limit) =>
    {
        Rational factor = -normal[axis] / equation.Normal[axis];
        return (normal.Plus(factor, equation.Normal), limit + (factor * equation.Limit));
    });

    private static long Growth(ConstraintSystem system, int axis)
    {
        (long above, long below) = (system.Inequalities.Count(side => side.Normal[axis] > 0), system.Inequalities.Count(side => side.Normal[axis] < 0));
        return (above * below) - above - below;
    }

    private static IEnumerable<Halfspace> Eliminate(IReadOnlyList<Halfspace> sides, int axis)
    {
        ILookup<int, Halfspace> bySign = sides.ToLookup(side => side.Normal[axis].Sign);
        return bySign[0].Concat(
            from upper in bySign[1]
            from lower in bySign[-1]
            let sum = RationalVector.Sum(upper.Normal.Count + 1, [([.. upper.Normal, upper.Limit], -lower.Normal[axis]), ([.. lower.Normal, lower.Limit], upper.Normal[axis])]).InLowestTerms()
            select new Halfspace(new(sum.Coordinates[..^1]), sum[^1]));
    }
}
