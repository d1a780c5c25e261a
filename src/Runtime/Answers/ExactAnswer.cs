using SimplexGen.CompilerServices;
using SimplexGen.Exact;

namespace SimplexGen;

/// <summary>The answer of the exact solver. The tableau of its basis is built again only if a range is asked for.</summary>
internal sealed class ExactAnswer : Answer<Rational>
{
    private readonly Lazy<ExactTableau> tableau;

    public ExactAnswer(LinearProblem problem, ExactSolution solution, ModelOutline? outline)
        : base(problem, solution.Status, outline)
    {
        if (solution.Point.Length != Columns || solution.Activities.Length != Rows)
            throw new InvalidOperationException("The problem has changed since this solve. Solve it again, or analyse a solution before changing its problem.");

        Solution = solution;
        Values = [.. solution.Point, .. solution.Activities];
        Duals = Array.ConvertAll<Rational, Rational>([.. solution.ReducedCosts, .. solution.Multipliers], dual => IsMaximum ? -dual : dual);
        IsBasic = Array.ConvertAll(solution.Basis, static status => status == BasisStatus.Basic);
        tableau = new Lazy<ExactTableau>(() =>
        {
            var built = new ExactTableau(problem, null);
            HintedBasis.Install(built, solution.Basis, static () => false);
            return built;
        });
    }

    public ExactSolution Solution { get; }

    public override Rational[] Values { get; }

    public override Rational[] Duals { get; }

    public override bool[] IsBasic { get; }

    public static ExactAnswer RequireOptimum(ExactAnswer? answer) => answer?.Status == SolveStatus.Optimal
        ? answer
        : throw new InvalidOperationException("There is nothing to read, because the last solve found no optimum.");

    protected override Rational Convert(Rational value) => value;

    protected override Rational ToExact(Rational value) => value;

    protected override bool IsRounding(Rational value, double size) => value.Sign == 0;

    protected override Rational[] RowOf(int basic) => Rates(other => IsBasic[other] ? 0 : Rate(basic, other));

    protected override Rational[] ColumnOf(int nonbasic) => Rates(other => IsBasic[other] ? Rate(other, nonbasic) : 0);

    protected override Contradiction? FindContradiction(CancellationToken cancellation) => Contradiction.Find(Problem, Solution, new ExactOptions { CancellationToken = cancellation });

    protected override double[] RayRates() => Array.ConvertAll(Solution.Direction, static rate => rate.ToDouble());

    private Rational[] Rates(Func<int, Rational> rate) => [.. Enumerable.Range(0, Columns + Rows).Select(rate)];

    private Rational Rate(int basic, int nonbasic) => tableau.Value.RateOf(tableau.Value.PositionOf(basic), tableau.Value.PositionOf(nonbasic));
}
