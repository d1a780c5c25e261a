using SimplexGen.Exact;

namespace SimplexGen.Geometry;

/// <summary>Inequalities and equations, and the questions about them that linear programs answer.</summary>
internal sealed record ConstraintSystem(int Dimension, IReadOnlyList<Halfspace> Inequalities, IReadOnlyList<Hyperplane> Equations)
{
    /// <summary>Each equation as two inequalities, after the others.</summary>
    public IEnumerable<Halfspace> AllSides => Inequalities.Concat(Equations.SelectMany(static equation => equation.Sides));

    public static ConstraintSystem Impossible(int dimension) => new(dimension, [], [new Hyperplane(RationalVector.Zero(dimension), 1)]);

    public static ConstraintSystem Of(HRepresentation rows) => new(
        rows.Dimension,
        [.. rows.Inequalities.Select(static row => new Halfspace(-new RationalVector(row[1..]), row[0]))],
        [.. rows.Equations.Select(static row => new Hyperplane(new RationalVector(row[1..]), -row[0]))]);

    public HRepresentation ToRows() => new(
        Dimension,
        [.. Inequalities.Select(static side => (Rational[])[side.Limit, .. -side.Normal])],
        [.. Equations.Select(static plane => (Rational[])[-plane.Limit, .. plane.Normal])]);

    public ConstraintSystem With(IEnumerable<Hyperplane> equations) => this with { Equations = [.. Equations, .. equations] };

    /// <summary>The same constraints with other normals and limits.</summary>
    public ConstraintSystem Map(int dimension, Func<RationalVector, Rational, (RationalVector Normal, Rational Limit)> change) => new(
        dimension,
        [.. from side in Inequalities let changed = change(side.Normal, side.Limit) select new Halfspace(changed.Normal, changed.Limit, side.Name)],
        [.. from plane in Equations let changed = change(plane.Normal, plane.Limit) select new Hyperplane(changed.Normal, changed.Limit, plane.Name)]);

    /// <summary>The reduction of the equations' normals, followed by those of some inequalities.</summary>
    public ColumnReduction Reduce(IEnumerable<Halfspace> tight, CancellationToken cancellation) =>
        new(Dimension, Equations.Select(static plane => plane.Normal).Concat(tight.Select(static side => side.Normal)), cancellation);

    /// <summary>The problem's constraints are the inequalities and then the equations.</summary>
    public ExactSolution Maximize(RationalVector objective, CancellationToken cancellation)
    {
        var problem = new LinearProblem();
        Variable[] variables = [.. Enumerable.Range(0, Dimension).Select(axis => problem.AddFreeVariable($"x{axis}"))];
        LinearExpression Sum(RationalVector coefficients)
        {
            cancellation.ThrowIfCancellationRequested();
            return LinearExpression.Of(variables.Where(variable => coefficients[variable.Index].Sign != 0).Select(variable => new Term(variable, coefficients[variable.Index])));
        }

        foreach (Halfspace side in Inequalities)
            problem.AddConstraint($"r{problem.Constraints.Count}", null, Sum(side.Normal), side.Limit);
        foreach (Hyperplane plane in Equations)
            problem.AddConstraint($"r{problem.Constraints.Count}", plane.Limit, Sum(plane.Normal), plane.Limit);
        problem.Maximize(Sum(objective));
        ExactSolution solution = problem.SolveExact(new ExactOptions { CancellationToken = cancellation });
        cancellation.ThrowIfCancellationRequested();
        return solution;
    }

    public ExactSolution FindPoint(CancellationToken cancellation) => Maximize(RationalVector.Zero(Dimension), cancellation);

    public bool Implies(Halfspace side, CancellationToken cancellation) =>
        Maximize(side.Normal, cancellation) is var most && (most.Status == SolveStatus.Infeasible || (most.IsOptimal && most.Objective <= side.Limit));

    /// <summary>Where a move from a point must stop, and the first inequality that stops it. It is null if nothing does.</summary>
    public (Rational Length, int Blocker)? Reach(RationalVector point, RationalVector direction)
    {
        (Rational Length, int Blocker)? nearest = null;
        for (int index = 0; index < Inequalities.Count; index++)
        {
            Rational speed = Inequalities[index].Normal.Dot(direction);
            if (speed.Sign > 0 && Inequalities[index].SlackAt(point) / speed is var length && !(length >= nearest?.Length))
                nearest = (length, index);
        }

        return nearest;
    }

    /// <summary>The same set, which must not be empty, with independent equations and no inequality that is tight all over it.</summary>
    public ConstraintSystem WithAllEquations(CancellationToken cancellation)
    {
        ConstraintSystem system = this;
        while (true)
        {
            ColumnReduction reduction = system.Reduce([], cancellation);
            IReadOnlyList<RationalVector> along = reduction.Kernel.Basis;
            system = new(Dimension, [.. system.Inequalities.Until(cancellation).Where(side => along.Any(direction => side.Normal.Dot(direction) != 0))], [.. reduction.IndependentRows.Select(row => system.Equations[row])]);

            // If no point has room to every inequality, those that the proof uses have room at no point.
            RationalVector room = RationalVector.Unit(Dimension + 1, Dimension);
            ExactSolution deepest = new ConstraintSystem(
                Dimension + 1,
                [.. system.Inequalities.Select(static side => new Halfspace([.. side.Normal, 1], side.Limit)), new(room, 1)],
                [.. system.Equations.Select(static plane => new Hyperplane([.. plane.Normal, 0], plane.Limit))]).Maximize(room, cancellation);
            if (deepest.Objective > 0)
                return system;
            system = system.With(system.Inequalities.Where((_, index) => deepest.Multipliers[index] != 0).Select(static side => side.Boundary));
        }
    }

    /// <summary>Drops each inequality that the rest imply. Of two that say the same, the first stays.</summary>
    public ConstraintSystem WithoutRedundancy(CancellationToken cancellation)
    {
        List<Halfspace> kept = [.. Inequalities.DistinctBy(static side => WholeVector.Along((Rational[])[side.Limit, .. side.Normal]))];
        for (int index = kept.Count - 1; index >= 0; index--)
        {
            Halfspace side = kept[index];
            kept.RemoveAt(index);
            if (!(this with { Inequalities = kept }).Implies(side, cancellation))
                kept.Insert(index, side);
        }

        return this with { Inequalities = kept };
    }
}
