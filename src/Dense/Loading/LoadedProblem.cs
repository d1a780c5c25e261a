using System.Globalization;
using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;

namespace SimplexGen.CompilerServices;

/// <summary>A row's limits, where its terms end, and what its name is made from.</summary>
[StructLayout(LayoutKind.Sequential)]
internal struct LoadedRow
{
    /// <summary>The site of a piece of a hidden variable, which is the row's first term.</summary>
    public const int OfPiece = -1;

    /// <summary>The ordinal of a row that its statement states alone.</summary>
    public const int Alone = -1;

    public double Lower, Upper;
    public int End;

    /// <summary>The statement that it came from.</summary>
    public int Site;

    /// <summary>Its place among the rows that the statement stated at once.</summary>
    public int Ordinal;

    public int Reversal;
}

/// <summary>An objective's terms, among which a column may be repeated.</summary>
internal struct LoadedObjective
{
    public LoadedTerm[] Items;
    public int Count;
    public double Constant;
    public bool IsMaximum;

    public readonly ReadOnlySpan<LoadedTerm> Terms => Items.AsSpan(0, Count);

    /// <summary>Turns a value of this objective into one of the objective that is minimised, and back.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public readonly double Directed(double value) => IsMaximum ? 0 - value : value;
}

/// <summary>
/// A problem in doubles, as either floating-point engine takes it. A column may be repeated within a row. The versions tell
/// an engine which parts of what it built from an earlier load still hold.
/// </summary>
internal sealed class LoadedProblem
{
    public LoadedTerm[] Terms = [];
    public LoadedRow[] RowItems = [];
    public double[] Lower = [], Upper = [];

    /// <summary>For each column, if any is an integer. The engines themselves take no notice.</summary>
    public bool[] IsInteger = [];

    public LoadedObjective Objective = new() { Items = [] };
    public int Columns, RowCount;

    /// <summary>Rises when the sizes or the places of the terms change.</summary>
    public int StructureVersion = 1;

    /// <summary>Rises with that, and when a coefficient changes.</summary>
    public int MatrixVersion = 1;

    /// <inheritdoc cref="LoadPlan.Width"/>
    public PinnedWidth? Width;

    /// <summary>Whether the bounds of the columns are those of their declarations, which change only with the structure.</summary>
    public bool HasDeclaredBounds { get; init; }

    /// <summary>The problem that it was rounded from, unless it was made in doubles.</summary>
    public LinearProblem? Source { get; private init; }

    /// <summary>Whether rounding lost something that matters, such as a number beyond the range of doubles, or that two bounds cross.</summary>
    public bool IsDistorted { get; set; }

    public Span<LoadedRow> Rows => RowItems.AsSpan(0, RowCount);

    public int TermCount => RowCount == 0 ? 0 : RowItems[RowCount - 1].End;

    public static LoadedProblem Of(LinearProblem source)
    {
        var problem = new LoadedProblem { Source = source, Columns = source.Variables.Count, RowCount = source.Constraints.Count };
        (problem.Lower, problem.Upper, problem.RowItems) = (new double[problem.Columns], new double[problem.Columns], new LoadedRow[problem.RowCount]);
        foreach (Variable variable in source.Variables)
            (problem.Lower[variable.Index], problem.Upper[variable.Index]) = problem.Round(variable.Lower, variable.Upper);

        problem.IsInteger = source.HasIntegers ? [.. source.Variables.Select(static variable => variable.IsInteger)] : [];
        var terms = new TermList(Room.Allocate<LoadedTerm>(source.Constraints.Sum(static row => (long)row.TermArray.Length)));
        foreach (Constraint row in source.Constraints)
        {
            problem.Round(row.TermArray, ref terms);
            (double lower, double upper) = problem.Round(row.Lower, row.Upper);
            problem.RowItems[row.Index] = new LoadedRow { Lower = lower, Upper = upper, End = terms.Count };
        }

        var costs = new TermList(new LoadedTerm[source.Objective.TermArray.Length]);
        problem.Round(source.Objective.TermArray, ref costs);
        problem.Terms = terms.Items;
        problem.Objective = new() { Items = costs.Items, Count = costs.Count, Constant = source.Objective.Constant.ToDouble(), IsMaximum = source.Sense == ObjectiveSense.Maximize };
        return problem;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public ReadOnlySpan<LoadedTerm> TermsOf(int row)
    {
        int start = row == 0 ? 0 : RowItems[row - 1].End;
        return Terms.AsSpan(start, RowItems[row].End - start);
    }

    /// <summary>Of a column or, past those, of a row's activity.</summary>
    public (double Lower, double Upper) BoundsOf(int variable) =>
        variable < Columns ? (Lower[variable], Upper[variable]) : (RowItems[variable - Columns].Lower, RowItems[variable - Columns].Upper);

    /// <summary>Adds the objective, as it is to be minimised, to costs that are zero.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void AddCostsTo(ref double costs)
    {
        double sign = Objective.IsMaximum ? -1 : 1;
        foreach (ref readonly LoadedTerm term in Objective.Terms)
        {
            ref double cost = ref costs.At((nint)term.Column);
            cost = Unsafe.As<double, long>(ref cost) == 0 ? sign * term.Coefficient : Limits.Sum(cost, sign * term.Coefficient);
        }
    }

    /// <summary>The same problem for exact arithmetic, with the same rows and columns in the same order.</summary>
    public LinearProblem ToExact()
    {
        if (Source is not null)
            return Source;

        var problem = new LinearProblem();
        LinearExpression Sum(ReadOnlySpan<LoadedTerm> terms) =>
            LinearExpression.Of(Array.ConvertAll(Merge(terms), term => new Term(problem.Variables[term.Column], term.Coefficient)));

        for (int column = 0; column < Columns; column++)
            problem.AddVariable(column.ToString(CultureInfo.InvariantCulture), RoundedProblem.Limit(Lower[column]), RoundedProblem.Limit(Upper[column]));
        for (int row = 0; row < RowCount; row++)
            problem.AddConstraint(row.ToString(CultureInfo.InvariantCulture), RoundedProblem.Limit(RowItems[row].Lower), Sum(TermsOf(row)), RoundedProblem.Limit(RowItems[row].Upper));

        LinearExpression objective = Sum(Objective.Terms).WithConstant(RoundedProblem.Meant(Objective.Constant));
        if (Objective.IsMaximum)
            problem.Maximize(objective);
        else
            problem.Minimize(objective);
        return problem;
    }

    /// <summary>Each column once, added up as the engines do it, and as the fraction that it stands for.</summary>
    public static (int Column, Rational Coefficient)[] Merge(ReadOnlySpan<LoadedTerm> terms)
    {
        Dictionary<int, double> sums = new(terms.Length);
        foreach (LoadedTerm term in terms)
            sums[(int)term.Column] = Limits.Sum(sums.GetValueOrDefault((int)term.Column), term.Coefficient);
        return [.. sums.Select(static sum => (sum.Key, RoundedProblem.Meant(sum.Value)))];
    }

    private void Round(Term[] exact, ref TermList terms)
    {
        foreach (Term term in exact)
            terms.Add(Round(term.Coefficient), StoredSum.OfColumn(term.Variable.Index));
    }

    private (double Lower, double Upper) Round(Rational? lower, Rational? upper)
    {
        IsDistorted |= lower > upper;
        return (lower is { } least ? Round(least) : double.NegativeInfinity, upper is { } most ? Round(most) : double.PositiveInfinity);
    }

    private double Round(Rational number)
    {
        double rounded = number.ToDouble();
        IsDistorted |= !double.IsNormal(rounded) && number.Sign != 0;
        return rounded;
    }
}
