using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;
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

    /// <summary>Its row of the tableau, or -1.</summary>
    public int Row = -1;

    public readonly double Fraction => Value - Math.Floor(Value);
}

/// <summary>Takes the relaxation within the domain to a state that can be trusted. A claim that fails its check is made again afresh, and then left to a whole solve.</summary>
internal sealed class NodeSolver(IntegerProblem problem, Domain domain, Incumbent incumbent, Budget budget)
{
    /// <summary>How far a checked bound may fall short of the claimed one, as a share of its terms.</summary>
    private const double MostShortfall = 1e-7;

    /// <summary>A reduced cost that allows an integer more steps than this is not worth a bound.</summary>
    private const double MostSteps = 1e6;

    private const int ColumnsInMask = 64;

    private readonly DualBound check = new(problem, domain, incumbent);
    private (LoadedProblem Problem, FloatingSolver Solver)? arbiter;
    private double[] values = [];
    private Candidate[] candidates = [];
    private int candidateCount;
    private bool hasReducedCosts, hasValues;

    public Relaxation Relaxation { get; set; } = null!;

    /// <summary>Of an open node: what its objective is at least.</summary>
    public double Bound { get; private set; }

    /// <summary>They are read when they are first asked for, unless the solve was told to keep them.</summary>
    public ReadOnlySpan<double> Values => hasValues ? values.AsSpan(0, problem.Columns) : Keep(Relaxation.ReadValues());

    public Span<Candidate> Candidates => candidates.AsSpan(0, candidateCount);

    /// <summary>Empty if the relaxation's own claim was not used.</summary>
    public ReadOnlySpan<double> ReducedCosts => check.ReducedCosts.AsSpan(0, hasReducedCosts ? problem.Width : 0);

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public static int ListCandidates(IntegerProblem problem, ReadOnlySpan<double> point, Span<Candidate> room)
    {
        int count = 0;
        foreach (int column in problem.Integers)
        {
            if (Math.Abs(point[column] - Math.Round(point[column])) > Tolerances.Integrality)
                room[count++] = new(column, point[column]);
        }

        return count;
    }

    /// <param name="keepsValues">Whether the relaxation may be solved again before <see cref="Values"/> are read.</param>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public NodeState Solve(bool keepsValues = true)
    {
        if (!domain.Propagate())
            return NodeState.Dropped;
        return TryJudge(Relaxation.Solve(incumbent.Cutoff), keepsValues, out NodeState state) ? state : SolveAfresh();
    }

    /// <summary>Whether what a trial solve ended with is a checked reason to drop its domain.</summary>
    public bool Drops(Ending ending) => ending == Ending.Infeasible ? check.ProvesInfeasible(Relaxation) : incumbent.Drops(check.Measure(Relaxation));

    /// <summary>Whether one side of a branch is shown to hold no better answer, by the prices of its first pivot. The reduced costs are lost.</summary>
    /// <param name="candidate">The column, which has been foreseen.</param>
    /// <param name="isUp">The side.</param>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public bool RulesOut(in Candidate candidate, bool isUp)
    {
        double limit = Math.Floor(candidate.Value) + (isUp ? 1 : 0);
        double ample = 2 * (incumbent.Cutoff - Bound) / (limit - candidate.Value);
        if (!Relaxation.TryLean(candidate, isUp ? Branchless.Min(candidate.Up, ample) : Branchless.Max(-candidate.Down, ample)))
            return false;

        ref double moved = ref (isUp ? domain.Lower : domain.Upper)[candidate.Column];
        (double kept, moved, hasReducedCosts) = (moved, limit, false);
        double bound = check.Measure(Relaxation);
        moved = kept;
        return incumbent.Drops(bound);
    }

    /// <summary>An integer can leave its bound only as far as its reduced cost keeps the objective under the cutoff. Each span must be padded to the problem's width.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void FixByReducedCosts(ReadOnlySpan<double> reducedCosts, double bound, ReadOnlySpan<double> lower, ReadOnlySpan<double> upper)
    {
        double room = incumbent.Cutoff - bound;
        if (reducedCosts.IsEmpty || !double.IsFinite(room))
            return;

        ref double costs = ref MemoryMarshal.GetReference(reducedCosts), least = ref MemoryMarshal.GetReference(lower), most = ref MemoryMarshal.GetReference(upper);
        ref double isInteger = ref problem.IntegerMask.At(0);
        for (nint first = 0, columns = problem.Columns; first < columns; first += ColumnsInMask)
        {
            ulong tooDear = 0;
            for (nint column = first, end = Math.Min(columns, first + ColumnsInMask); column < end; column += Lanes256.Count)
            {
                Lanes256 range = Lanes256.Min(Lanes256.Load(ref most, column) - Lanes256.Load(ref least, column), Lanes256.Of(MostSteps));
                tooDear |= (ulong)Lanes256.Bits(Lanes256.Less(Lanes256.Of(room), Lanes256.Abs(Lanes256.Load(ref costs, column)) * range) & Lanes256.Load(ref isInteger, column)) << (int)column;
            }

            for (; tooDear != 0; tooDear &= tooDear - 1)
            {
                nint column = first + (nint)ulong.TrailingZeroCount(tooDear);
                Hold((int)column, costs.At(column), bound, room, least.At(column), most.At(column));
            }
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private void Hold(int column, double reduced, double bound, double room, double lower, double upper)
    {
        double rate = Math.Abs(reduced), steps = WholeNumbers.Floor(room / rate, 0);
        double farthest = Branchless.IfLess(reduced, 0, Branchless.Min(upper - steps, domain.Upper.At(column)), Branchless.Max(lower + steps, domain.Lower.At(column)));
        if (incumbent.Drops(bound + (rate * (steps + 1))))
            domain.Tighten(column, isLower: double.IsNegative(reduced), farthest);
    }

    /// <summary>False if the claim fails its check.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private bool TryJudge(Ending ending, bool keepsValues, out NodeState state)
    {
        state = ending == Ending.PivotLimit ? NodeState.Stopped : NodeState.Dropped;
        if (ending is not (Ending.Optimal or Ending.CutOff))
            return ending == Ending.PivotLimit || (ending == Ending.Infeasible && check.ProvesInfeasible(Relaxation));

        double bound = Bound = check.Measure(Relaxation);
        if (incumbent.Drops(bound))
            return true;
        if (ending != Ending.Optimal || !(bound > double.NegativeInfinity && bound >= Relaxation.Objective - (MostShortfall * (check.Size + incumbent.LeastCost))))
            return false;

        (state, hasReducedCosts, hasValues) = (NodeState.Open, true, false);
        Span<Candidate> room = Room.For(ref candidates, problem.Integers.Length);
        candidateCount = keepsValues ? ListCandidates(problem, Values, room) : Relaxation.ListCandidates(room);
        return true;
    }

    [MethodImpl(MethodImplOptions.NoInlining)]
    private NodeState SolveAfresh() => TryJudge(Relaxation.SolveAfresh(), keepsValues: true, out NodeState state) ? state : Arbitrate();

    [MethodImpl(MethodImplOptions.NoInlining)]
    private NodeState Arbitrate()
    {
        (LoadedProblem posed, FloatingSolver solver) = arbiter ??= (new(), new());
        problem.CopyTo(posed, problem.Rows, domain.Lower, domain.Upper);
        SolveResult result = budget.Spend(solver.Solve(posed, budget.Rest, isWarm: false, []));
        Bound = result.Objective;
        return result.Status switch
        {
            SolveStatus.Optimal => incumbent.Drops(Bound) ? NodeState.Dropped : Open(solver.Values),
            SolveStatus.Infeasible => NodeState.Dropped,
            SolveStatus.Unbounded => NodeState.Unbounded,
            _ => NodeState.Stopped,
        };
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private NodeState Open(ReadOnlySpan<double> point)
    {
        (candidateCount, hasReducedCosts) = (ListCandidates(problem, Keep(point), Room.For(ref candidates, problem.Integers.Length)), false);
        return NodeState.Open;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private ReadOnlySpan<double> Keep(ReadOnlySpan<double> point)
    {
        Span<double> kept = Room.For(ref values, problem.Columns);
        point[..kept.Length].CopyTo(kept);
        hasValues = true;
        return kept;
    }
}
