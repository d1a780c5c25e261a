using SimplexGen.CompilerServices;
using SimplexGen.Generator.Modeling;

namespace SimplexGen.Generator.Analysis;

/// <summary>Plans a search of a constant matrix in other units, and without its fixed columns and redundant rows.</summary>
internal static class ScaledPlan
{
    private const int Passes = 4;

    /// <summary>As powers of two: how far from 1 an entry must lie to call for scaling, how far it may lie afterwards, and how far at all.</summary>
    private const int FarExponent = 26, ScaledExponent = 12, WidestExponent = 90;

    /// <summary>Dropping pays for mapping the answer back only if it saves half of the tableau, and at least so many cells.</summary>
    private const int FewestCellsSaved = 200;

    public static PresolvePlan? Choose(SolverPlan plan)
    {
        if (plan.MatrixIsData)
            return null;

        int[] dropped = [.. Enumerable.Range(0, plan.Layout.Columns).Where(column => IsFixed(plan.Bounds[column]))];
        int[] columns = [.. Enumerable.Range(0, plan.Layout.Columns).Except(dropped)], rows = [.. Enumerable.Range(0, plan.Rows.Length).Where(row => !IsRedundant(plan, plan.Rows[row]))];
        (int area, bool isFar) = (rows.Length * columns.Length, plan.Rows.Any(static row => row.Entries.Any(static entry => Math.Abs(ExponentOf(entry)) > FarExponent)));
        bool isMuchSmaller = plan.Area - area >= Math.Max(area, FewestCellsSaved);
        if (area == 0 || !(isFar || isMuchSmaller))
            return null;

        Term[] terms = [.. rows.SelectMany(row => plan.Rows[row].Entries.Where(entry => !IsFixed(plan.Bounds[entry.Column])).Select(entry => new Term(row, entry.Column, ExponentOf(entry))))];
        (int[] ofRows, int[] ofColumns) = isFar ? Balance(plan, terms) : (new int[plan.Rows.Length], new int[plan.Layout.Columns]);
        if (isFar && !terms.All(term => Math.Abs(term.Exponent) <= WidestExponent && Math.Abs(term.Exponent + ofColumns[term.Column] - ofRows[term.Row]) <= ScaledExponent))
            return null;

        var layout = new DenseLayout(rows.Length, columns.Length, 0);
        double[] units = PresolvePlan.ByVariable(layout, columns.Select(column => Math.Pow(2, ofColumns[column])), rows.Select(row => Math.Pow(2, ofRows[row])));
        double[] shifts = PresolvePlan.ByVariable(layout, [], rows.Select(row => FixedPartOf(plan, plan.Rows[row])));
        return !shifts.All(static shift => Math.Abs(shift) < double.MaxValue) ? null
            : new PresolvePlan(layout, PresolvePlan.ByVariable(layout, columns, rows.Select(row => plan.Layout.Width + row)), ReasonFor(isFar, dropped.Length, plan.Rows.Length - rows.Length))
            {
                StaysWarm = isFar || !plan.KeepsKernel,
                KeepsWeights = plan.KeepsWeights,
                Dropped = dropped,
                Numbers = [.. units, .. shifts],
            };
    }

    private static string ReasonFor(bool isFar, int columns, int rows)
    {
        string without = FormattableString.Invariant($"without {columns} fixed columns and {rows} redundant rows");
        return !isFar ? $"The problem is searched first {without}, since those are most of it."
            : $"The problem is searched first in units that are powers of two, since its own are far apart{(columns + rows == 0 ? "" : ", and " + without)}.";
    }

    private static double ExponentOf(Entry entry) => Math.Log(Math.Abs(((Literal)entry.Value).ToDouble()), 2);

    private static bool IsFixed(ColumnBounds bounds) => bounds is { LowerFromData.Count: 0, UpperFromData.Count: 0, Lower.Infinity: 0, Meet: true };

    private static double FixedPartOf(SolverPlan plan, Row row) => row.Entries
        .Where(entry => IsFixed(plan.Bounds[entry.Column]))
        .Aggregate(Rational.Zero, (sum, entry) => sum + (((Literal)entry.Value).Value * plan.Bounds[entry.Column].Lower.Value))
        .ToDouble();

    /// <summary>Whether the columns' constant bounds keep it within its limits. An answer is checked against it all the same.</summary>
    private static bool IsRedundant(SolverPlan plan, Row row)
    {
        if (row is not { Lower: Literal lower, Upper: Literal upper })
            return false;

        double Extreme(int sign) => row.Entries.Sum(entry =>
            ((Literal)entry.Value).ToDouble() is var coefficient && coefficient * sign > 0 ? coefficient * plan.Bounds[entry.Column].Upper.ToDouble() : coefficient * plan.Bounds[entry.Column].Lower.ToDouble());
        return (lower.Infinity < 0 || Extreme(-1) >= lower.ToDouble()) && (upper.Infinity > 0 || Extreme(1) <= upper.ToDouble());
    }

    /// <summary>Balances the geometric means of the rows and the columns in turn. The middle column keeps its unit, so that the data keeps its size.</summary>
    private static (int[] OfRows, int[] OfColumns) Balance(SolverPlan plan, Term[] terms)
    {
        (int[] ofRows, int[] ofColumns) = (new int[plan.Rows.Length], new int[plan.Layout.Columns]);
        (ILookup<int, Term> byRow, ILookup<int, Term> byColumn) = (terms.ToLookup(static term => term.Row), terms.ToLookup(static term => term.Column));
        static int Whole(double exponent) => (int)Math.Round(Math.Max(Math.Min(exponent, WidestExponent), -WidestExponent));
        for (int pass = 0; pass < Passes; pass++)
        {
            foreach (IGrouping<int, Term> row in byRow)
                ofRows[row.Key] = Whole(row.Average(term => term.Exponent + ofColumns[term.Column]));
            foreach (IGrouping<int, Term> column in byColumn)
                ofColumns[column.Key] = Whole(column.Average(term => ofRows[term.Row] - term.Exponent));
        }

        int middle = ofColumns.OrderBy(static exponent => exponent).ElementAt(ofColumns.Length / 2);
        return (Array.ConvertAll(ofRows, exponent => exponent - middle), Array.ConvertAll(ofColumns, exponent => exponent - middle));
    }

    private readonly record struct Term(int Row, int Column, double Exponent);
}
