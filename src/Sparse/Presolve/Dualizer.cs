using SimplexGen.CompilerServices;

namespace SimplexGen.Sparse;

/// <summary>
/// Poses the dual of a problem whose columns are mostly penalties, each in one row, as in a fit by least absolute deviations.
/// Such a problem takes a pivot for each row. In its dual the penalties are bounds, and one pivot flips any number of them.
/// </summary>
internal sealed class Dualizer
{
    /// <summary>With fewer rows than this, a pivot for each is cheap.</summary>
    private const int LeastRows = 1000;

    /// <summary>How many times fewer rows the dual must be left with.</summary>
    private const int LeastGain = 10;

    private SparseProblem primal = null!;

    /// <summary>For each variable of the dual, the primal one and the bound that it rests on when the first is basic.</summary>
    private (int Variable, BasisStatus Side)[] partners = [];

    private double[] origin = [];
    private BasisStatus[] statuses = [];

    public SparseProblem Dual { get; } = new();

    public static bool Suits(SparseProblem problem)
    {
        int penalties = 0;
        for (int column = 0; column < problem.Columns && problem.Rows >= LeastRows; column++)
            penalties += problem.ByColumn.IndexesOf(column) is [int row] && !HasRange(problem, column) && !HasRange(problem, problem.Columns + row) ? 1 : 0;
        return penalties >= LeastRows && problem.Columns - penalties <= problem.Rows / LeastGain;
    }

    public void Pose(SparseProblem problem)
    {
        primal = problem;
        int most = 2 * primal.Size;
        Dual.Resize(0, most);
        Dual.ByColumn.Begin(most, 2 * (primal.ByRow.Count + primal.Columns));
        Room.For(ref partners, most);

        // Each column is measured from one of its bounds, which moves the rows' limits.
        Room.Cleared(ref origin, primal.Size);
        for (int column = 0; column < primal.Columns; column++)
            origin[column] = OriginOf(column);
        for (int row = 0; row < primal.Rows; row++)
            AddPrices(row, primal.ByRow.Dot(row, origin));
        for (int column = 0; column < primal.Columns; column++)
        {
            if (HasRange(primal, column))
                Add((column, BasisStatus.AtUpper), primal.Upper[column] - primal.Lower[column], 0, double.PositiveInfinity, [column], [-1]);
        }

        for (int column = 0; column < primal.Columns; column++)
            AddActivity(column);
        Dual.Resize(primal.Columns, Dual.ByColumn.Lines - primal.Columns);
        Dual.ByRow.Transpose(Dual.ByColumn, Dual.Rows);
    }

    /// <summary>The basis that is complementary to one of the dual. Empty if that one is singular.</summary>
    public ReadOnlySpan<BasisStatus> PrimalBasis(ReadOnlySpan<BasisStatus> ofDual)
    {
        Span<BasisStatus> basis = Room.For(ref statuses, primal.Size);
        basis.MakeBasic();
        int basic = basis.Length;
        for (int variable = 0; variable < Dual.Size; variable++)
        {
            if (ofDual[variable] != BasisStatus.Basic)
                continue;
            basic -= basis[partners[variable].Variable] == BasisStatus.Basic ? 1 : 0;
            basis[partners[variable].Variable] = partners[variable].Side;
        }

        return basic == primal.Rows ? basis : [];
    }

    private static bool HasRange(SparseProblem problem, int variable) => problem.Upper[variable] - problem.Lower[variable] is > 0 and < double.PositiveInfinity;

    private double OriginOf(int column) => double.IsFinite(primal.Lower[column]) ? primal.Lower[column] : double.IsFinite(primal.Upper[column]) ? primal.Upper[column] : 0;

    /// <summary>A row has a price for each of its limits, and an equation has one of either sign.</summary>
    private void AddPrices(int row, double atOrigin)
    {
        int activity = primal.Columns + row;
        (double least, double most) = (primal.Lower[activity], primal.Upper[activity]);
        ReadOnlySpan<int> columns = primal.ByRow.IndexesOf(row)[..^1];
        ReadOnlySpan<double> entries = primal.ByRow.ValuesOf(row)[..^1];
        if (double.IsFinite(least))
            Add((activity, BasisStatus.AtLower), atOrigin - least, least == most ? double.NegativeInfinity : 0, double.PositiveInfinity, columns, entries);
        if (double.IsFinite(most) && least != most)
            Add((activity, BasisStatus.AtUpper), atOrigin - most, double.NegativeInfinity, 0, columns, entries);
    }

    /// <summary>What a column is worth at the prices can't pass its cost on a side where that would move it off its origin.</summary>
    private void AddActivity(int column)
    {
        double least = primal.Lower[column] < origin[column] ? primal.Cost[column] : double.NegativeInfinity;
        double most = primal.Upper[column] > origin[column] ? primal.Cost[column] : double.PositiveInfinity;
        Add((column, double.IsFinite(primal.Lower[column]) ? BasisStatus.AtLower : BasisStatus.AtUpper), 0, least, most, [column], [-1]);
    }

    private void Add((int Variable, BasisStatus Side) partner, double itsCost, double least, double most, ReadOnlySpan<int> rows, ReadOnlySpan<double> entries)
    {
        int variable = Dual.ByColumn.Lines;
        (partners[variable], Dual.Cost[variable], Dual.Lower[variable], Dual.Upper[variable]) = (partner, itsCost, least, most);
        for (int entry = 0; entry < rows.Length; entry++)
            Dual.ByColumn.Add(rows[entry], entries[entry]);
        Dual.ByColumn.EndLine();
    }
}
