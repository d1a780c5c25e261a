using System.Numerics;
using SimplexGen.CompilerServices;
using SimplexGen.Exact;

namespace SimplexGen.Sparse;

/// <summary>A basis of a problem in exact arithmetic, with no tableau. Each row is scaled to whole numbers, and its activity with it.</summary>
internal sealed class ExactBasis
{
    private readonly (int Row, BigInteger Value)[][] columns;
    private readonly BasisFactors guide = new();
    private readonly ExactOptions options;
    private readonly TimedCancellation cancellation;
    private Lifting? lifting;

    public ExactBasis(LinearProblem problem, BasisStatus[] start, ExactOptions options)
    {
        (this.options, cancellation) = (options, options.Cancellation);
        ExactSize.RequireNumbers(ExactSize.RowsOf(problem), options);
        Scales = [.. problem.Variables.Select(static _ => Rational.One), .. problem.Constraints.Select(row => IntegerForm.WholeScale(row.TermArray, cancellation))];
        Lower = [.. problem.Variables.Select(static variable => variable.Lower).Concat(problem.Constraints.Select(static row => row.Lower)).Zip(Scales, static (bound, scale) => bound * scale)];
        Upper = [.. problem.Variables.Select(static variable => variable.Upper).Concat(problem.Constraints.Select(static row => row.Upper)).Zip(Scales, static (bound, scale) => bound * scale)];
        List<(int, BigInteger)>[] entries = [.. Scales.Select(static _ => new List<(int, BigInteger)>())];
        foreach (Constraint row in problem.Constraints)
        {
            int activity = problem.Variables.Count + row.Index;
            foreach (Term term in row.TermArray.Until(cancellation))
                entries[term.Variable.Index].Add((row.Index, (term.Coefficient * Scales[activity]).Numerator));
            entries[activity].Add((row.Index, -1));
        }

        columns = Array.ConvertAll(entries, static column => column.ToArray());
        guide.Reset(Scaling.Of(LoadedProblem.Of(problem)).Scaled);
        Statuses = [.. start];
        Basic = [.. Enumerable.Range(0, start.Length).Where(variable => start[variable] == BasisStatus.Basic)];
        foreach (int variable in Enumerable.Range(0, start.Length).Except(Basic))
            Rest(variable, start[variable]);
    }

    /// <summary>A variable's value here for 1 of its true value.</summary>
    public Rational[] Scales { get; }

    public Rational?[] Lower { get; }

    public Rational?[] Upper { get; }

    public BasisStatus[] Statuses { get; }

    public int[] Basic { get; private set; }

    public void Rest(int variable, BasisStatus wanted) => Statuses[variable] =
        Upper[variable] is not null && (wanted == BasisStatus.AtUpper || Lower[variable] is null) ? BasisStatus.AtUpper : Lower[variable] is null ? BasisStatus.Free : BasisStatus.AtLower;

    /// <summary>Whether a nonbasic variable can go the way of this sign.</summary>
    public bool CanMove(int variable, int sign) => sign != 0 && Statuses[variable] != BasisStatus.Basic
        && Statuses[variable] != (sign > 0 ? BasisStatus.AtUpper : BasisStatus.AtLower) && !(Lower[variable] is { } lower && lower == Upper[variable]);

    public void Exchange(int leaving, BasisStatus status, int entering)
    {
        Basic[Array.IndexOf(Basic, leaving)] = entering;
        Statuses[entering] = BasisStatus.Basic;
        Rest(leaving, status);
    }

    /// <summary>False if the basis can't be solved with. Floating point only suggests the order of the pivots.</summary>
    public bool TryFactor()
    {
        int[] seated = [.. Basic];
        guide.Factor(seated, cancellation.Token);
        var dropped = new Queue<int>(Basic.Except(seated));
        Basic = Array.ConvertAll(seated, variable => Statuses[variable] == BasisStatus.Basic ? variable : dropped.Dequeue());
        (int Row, BigInteger Value)[][] matrix = Array.ConvertAll(Basic, variable => columns[variable]);
        lifting = ModularFactors.Of(matrix, guide.PivotOrder, cancellation) is { } factors ? new Lifting(matrix, factors, cancellation) : null;
        return lifting is not null;
    }

    public Rational[] Values() => Complete([.. Statuses.Select((status, variable) => status switch
    {
        BasisStatus.AtLower => Lower[variable]!.Value,
        BasisStatus.AtUpper => Upper[variable]!.Value,
        _ => Rational.Zero,
    })]);

    /// <summary>Fills in the basic part of a point or a direction so that every row adds up to zero.</summary>
    public Rational[] Complete(Rational[] point)
    {
        var target = new Rational[Basic.Length];
        for (int variable = 0; variable < point.Length; variable++)
        {
            cancellation.ThrowIfCancellationRequested();
            foreach ((int row, BigInteger value) in point[variable].Sign == 0 ? [] : columns[variable])
                target[row] -= point[variable] * value;
        }

        Fractions basic = lifting!.Solve(Fractions.Of(target, options), isTransposed: false);
        for (int row = 0; row < Basic.Length; row++)
        {
            cancellation.ThrowIfCancellationRequested();
            point[Basic[row]] = basic[row];
        }

        return point;
    }

    /// <summary>The change of a linear function per unit of each nonbasic variable.</summary>
    public Fractions Rates(Fractions function)
    {
        Fractions prices = lifting!.Solve(new(Array.ConvertAll(Basic, variable => function.Numerators[variable]), 1), isTransposed: true);
        BigInteger RateOf(int variable) => columns[variable].Aggregate(function.Numerators[variable] * prices.Denominator, (rate, entry) => rate - (entry.Value * prices.Numerators[entry.Row]));
        return new([.. Statuses.Until(cancellation).Select((status, variable) => status == BasisStatus.Basic ? 0 : RateOf(variable))], prices.Denominator * function.Denominator);
    }
}
