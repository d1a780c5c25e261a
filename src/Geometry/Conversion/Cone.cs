using System.Numerics;
using SimplexGen.Exact;

namespace SimplexGen.Geometry;

/// <summary>
/// The cone of the points on which some functions are at least zero and others are zero. Column reduction on the exact tableau
/// gives its lines, and the starts of both ways to find its extreme rays.
/// </summary>
internal sealed class Cone
{
    private readonly LinearProblem problem = new();
    private readonly CancellationToken cancellation;
    private readonly ExactTableau reduced;
    private readonly BasisStatus[] reduction;
    private readonly int size;
    private readonly int firstSlack;

    public Cone(int size, IEnumerable<Rational[]> inequalities, IEnumerable<Rational[]> equations, CancellationToken cancellation)
    {
        (this.size, this.cancellation) = (size, cancellation);

        // Lexicographic order keeps the cones on the way to the last one small.
        Inequalities = [.. inequalities.Until(cancellation).Select(WholeVector.Along).Where(static row => !row.IsZero).Distinct().Order(Comparer<WholeVector>.Create(WholeVector.Compare))];
        for (int index = 0; index < size; index++)
            problem.AddFreeVariable($"y{index}");

        // Equations come first, so that the reduction uses them up first.
        foreach (Rational[] equation in equations.Until(cancellation))
            AddRow(equation, 0, 0);
        firstSlack = size + problem.Constraints.Count;
        var total = new Rational[size];
        foreach (Rational[] row in Inequalities.Select(static row => row.ToRationals()))
        {
            cancellation.ThrowIfCancellationRequested();
            AddRow(row, 0, null);
            for (int index = 0; index < size; index++)
                total[index] += row[index];
        }

        // Every ray crosses this plane once.
        AddRow(total, 1, 1);
        reduction = [.. Enumerable.Range(0, Section + 1).Select(variable => variable < size || variable == Section ? BasisStatus.Basic : BasisStatus.AtLower)];
        reduced = new ExactTableau(problem, null, cancellation);
        HintedBasis.Install(reduced, reduction, () => cancellation.IsCancellationRequested);
        cancellation.ThrowIfCancellationRequested();
    }

    public WholeVector[] Inequalities { get; }

    public IEnumerable<WholeVector> Lines => Enumerable.Range(0, size).Where(variable => reduced.Statuses[variable] != BasisStatus.Basic).Select(DirectionOf);

    /// <summary>The most inequalities that are independent, each with the ray that leaves it and stays on the others.</summary>
    public IEnumerable<(int Inequality, WholeVector Ray)> SimplicialCone => Slacks(reduced, areBasic: false).Select(slack => (slack - firstSlack, DirectionOf(slack)));

    private int Section => firstSlack + Inequalities.Length;

    /// <summary>A vertex of the section, with a cost that is greatest there alone. It is null if the cone has no ray.</summary>
    public Cobasis? FindRoot()
    {
        var simplex = new ExactSimplex(problem, new ExactOptions { BasisHint = reduction, CancellationToken = cancellation, Abort = cancellation });
        while (simplex.IsPhaseOne && simplex.Advance())
            cancellation.ThrowIfCancellationRequested();
        cancellation.ThrowIfCancellationRequested();
        if (simplex.IsPhaseOne)
            return null;

        // The section is the only row away from zero, so its column is the vertex.
        ExactTableau tableau = simplex.Tableau;
        int[] columns = [Section, .. Slacks(tableau, areBasic: false)], basic = [.. Slacks(tableau, areBasic: true)];
        BigInteger[] Row(int variable) => [.. columns.Select(column => RateOf(tableau, variable, column))];
        BigInteger[] cost = [0, .. Enumerable.Repeat(-tableau.Determinant, columns.Length - 1)];
        (BigInteger[][] slacks, BigInteger[][] coordinates) = ([.. basic.Select(Row), cost], [.. Enumerable.Range(0, size).Select(Row)]);

        // Only the direction of the coordinates matters, so they may be scaled to join the lattice.
        var lattice = new RowLattice(columns.Length, tableau.Determinant, slacks, cancellation);
        IEnumerable<BigInteger[]> Reduce(BigInteger[][] rows, BigInteger multiple) => rows.Until(cancellation).Select(row => Array.ConvertAll(row, entry => entry * multiple / lattice.CommonFactor));
        return new Cobasis(WordMatrix.Of([.. Reduce(slacks, 1), .. Reduce(coordinates, lattice.MultipleFor(coordinates.Until(cancellation)))], tableau.Determinant / lattice.CommonFactor), basic.Length);
    }

    /// <summary>The determinant × the change of a variable per unit of a nonbasic one.</summary>
    private static BigInteger RateOf(ExactTableau tableau, int variable, int nonbasic)
    {
        if (tableau.Statuses[variable] != BasisStatus.Basic)
            return variable == nonbasic ? tableau.Determinant : 0;

        TableauRow row = tableau.Rows[tableau.PositionOf(variable)];
        tableau.Refresh(row);
        return row.Entries[tableau.PositionOf(nonbasic)];
    }

    private IEnumerable<int> Slacks(ExactTableau tableau, bool areBasic) =>
        Enumerable.Range(firstSlack, Inequalities.Length).Where(slack => tableau.Statuses[slack] == BasisStatus.Basic == areBasic);

    private WholeVector DirectionOf(int nonbasic) => WholeVector.Along([.. Enumerable.Range(0, size).Select(variable => RateOf(reduced, variable, nonbasic))]);

    private void AddRow(Rational[] row, Rational lower, Rational? upper) =>
        problem.AddConstraint($"r{problem.Constraints.Count}", lower, LinearExpression.Of(row.Select((number, index) => new Term(problem.Variables[index], number))), upper);
}
