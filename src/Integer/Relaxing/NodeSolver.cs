using System.Runtime.CompilerServices;
using SimplexGen.CompilerServices;
using SimplexGen.Sparse;

namespace SimplexGen.Integer;

internal enum NodeState
{
    /// <summary>It holds no better answer, and that has been checked.</summary>
    Dropped,
    Open,
    Unbounded,

    /// <summary>A limit was reached.</summary>
    Stopped,
}

/// <summary>A column whose value should be whole and isn't, with what a branch down, and one up, is thought to add to the objective.</summary>
internal record struct Candidate(int Column, double Value)
{
    public double Down, Up;

    public readonly double Fraction => Value - Math.Floor(Value);
}

/// <summary>Takes the relaxation within the domain to a state that can be trusted. A claim that fails its check is made again afresh, and then left to a whole solve.</summary>
internal sealed class NodeSolver(IntegerProblem problem, Domain domain, Incumbent incumbent, Budget budget)
{
    /// <summary>How far a checked bound may fall short of the claimed one, as a share of its terms.</summary>
    private const double MostShortfall = 1e-7;

    /// <summary>A reduced cost that allows an integer more steps than this is not worth a bound.</summary>
    private const double MostSteps = 1e6;

    private readonly DualBound check = new(problem, domain);
    private (LoadedProblem Problem, FloatingSolver Solver)? arbiter;
    private double[] values = [];
    private Candidate[] candidates = [];
    private int candidateCount;
    private bool hasReducedCosts;

    public Relaxation Relaxation { get; set; } = null!;

    /// <summary>Of an open node: what its objective is at least.</summary>
    public double Bound { get; private set; }

    public ReadOnlySpan<double> Values => values.AsSpan(0, problem.Columns);

    public Span<Candidate> Candidates => candidates.AsSpan(0, candidateCount);

    /// <summary>Empty if the relaxation's own claim was not used.</summary>
    public ReadOnlySpan<double> ReducedCosts => check.ReducedCosts.AsSpan(0, hasReducedCosts ? problem.Columns : 0);

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public static int ListCandidates(IntegerProblem problem, ReadOnlySpan<double> point, ref Candidate[] listed)
    {
        Span<Candidate> room = Room.For(ref listed, problem.Integers.Length);
        int count = 0;
        foreach (int column in problem.Integers)
        {
            if (Math.Abs(point[column] - Math.Round(point[column])) > Tolerances.Integrality)
                room[count++] = new(column, point[column]);
        }

        return count;
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public NodeState Solve() => !domain.Propagate() ? NodeState.Dropped : Judge(Relaxation.Solve(incumbent.Cutoff)) ?? Judge(Relaxation.SolveAfresh()) ?? Arbitrate();

    /// <summary>Whether what a trial solve ended with is a checked reason to drop its domain.</summary>
    public bool Drops(Ending ending) => ending == Ending.Infeasible ? check.ProvesInfeasible(Relaxation) : incumbent.Drops(check.Measure(Relaxation));

    /// <summary>An integer can leave its bound only as far as its reduced cost keeps the objective under the cutoff.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void FixByReducedCosts(ReadOnlySpan<double> reducedCosts, double bound, ReadOnlySpan<double> lower, ReadOnlySpan<double> upper)
    {
        double room = incumbent.Cutoff - bound;
        foreach (int column in reducedCosts.IsEmpty || !double.IsFinite(room) ? [] : problem.Integers)
        {
            double reduced = reducedCosts[column], rate = Math.Abs(reduced);
            if (!(rate * (upper[column] - lower[column]) > room && rate * MostSteps > room))
                continue;

            double steps = WholeNumbers.Floor(room / rate, 0);
            double farthest = reduced < 0 ? Math.Min(upper[column] - steps, domain.Upper[column]) : Math.Max(lower[column] + steps, domain.Lower[column]);
            if (incumbent.Drops(bound + (rate * (steps + 1))))
                domain.Tighten(column, isLower: reduced < 0, farthest);
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private NodeState? Judge(Ending ending)
    {
        if (ending == Ending.PivotLimit)
            return NodeState.Stopped;
        if (ending == Ending.Infeasible)
            return check.ProvesInfeasible(Relaxation) ? NodeState.Dropped : null;
        if (ending is not (Ending.Optimal or Ending.CutOff))
            return null;

        Bound = check.Measure(Relaxation);
        if (incumbent.Drops(Bound))
            return NodeState.Dropped;
        bool isBorneOut = Bound > double.NegativeInfinity && Bound >= Relaxation.Objective - (MostShortfall * (check.Size + incumbent.LeastCost));
        return ending == Ending.Optimal && isBorneOut ? Open(Relaxation.ReadValues(), withReducedCosts: true) : null;
    }

    [MethodImpl(MethodImplOptions.NoInlining)]
    private NodeState Arbitrate()
    {
        (LoadedProblem posed, FloatingSolver solver) = arbiter ??= (new(), new());
        problem.CopyTo(posed, problem.Rows, domain.Lower, domain.Upper);
        SolveResult result = budget.Spend(solver.Solve(posed, budget.Rest, isWarm: false, []));
        Bound = result.Objective;
        return result.Status switch
        {
            SolveStatus.Optimal => incumbent.Drops(Bound) ? NodeState.Dropped : Open(solver.Values, withReducedCosts: false),
            SolveStatus.Infeasible => NodeState.Dropped,
            SolveStatus.Unbounded => NodeState.Unbounded,
            _ => NodeState.Stopped,
        };
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private NodeState Open(ReadOnlySpan<double> point, bool withReducedCosts)
    {
        point[..problem.Columns].CopyTo(Room.For(ref values, problem.Columns));
        (candidateCount, hasReducedCosts) = (ListCandidates(problem, point, ref candidates), withReducedCosts);
        return NodeState.Open;
    }
}
