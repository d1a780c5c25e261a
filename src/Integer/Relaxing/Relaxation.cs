using SimplexGen.CompilerServices;
using SimplexGen.Sparse;

namespace SimplexGen.Integer;

/// <summary>
/// The linear program at a node, on one of the floating-point engines. Each solve takes its bounds from the domain, and goes on
/// from the basis in hand. What it ends with is only a claim, until <see cref="DualBound"/> has checked it.
/// </summary>
internal abstract class Relaxation(IntegerProblem problem, Domain domain)
{
    private double[] values = [];

    /// <summary>The objective where the last solve ended, its constant included.</summary>
    public double Objective { get; protected set; }

    protected IntegerProblem Problem => problem;

    protected Domain Domain => domain;

    protected SnapshotSlots Slots { get; } = new();

    /// <summary>Takes the problem as it now is, and forgets every basis.</summary>
    public abstract void Load();

    /// <summary>It is stuck if it has taken the most pivots that it may.</summary>
    public abstract Ending Solve(double cutoff, int mostPivots = int.MaxValue);

    /// <summary>Solves with the rounding of all earlier pivots shed, for when a claim has failed its check.</summary>
    public abstract Ending SolveAfresh();

    /// <summary>Saves the basis, for as long as there is room.</summary>
    public abstract Snapshot Keep();

    /// <summary>Goes back to a basis that was saved, if it still is.</summary>
    public abstract void Restore(Snapshot snapshot);

    public void Release(Snapshot snapshot) => Slots.Release(snapshot);

    /// <summary>Those of the columns, and past them of anything else. The next call overwrites them.</summary>
    public Span<double> ReadValues()
    {
        Read(Room.For(ref values, problem.Width + problem.Rows + DenseLayout.Alignment));
        return values.AsSpan(0, problem.Columns);
    }

    /// <summary>The same, with the activity of each row.</summary>
    public Span<double> ReadValues(Span<double> activities)
    {
        Span<double> point = ReadValues();
        ReadActivities(values, activities[..problem.Rows]);
        return point;
    }

    /// <summary>The integers whose values are not whole.</summary>
    public virtual int ListCandidates(Span<Candidate> room) => NodeSolver.ListCandidates(problem, ReadValues(), room);

    /// <summary>Sets what each unit of a move down, and of one up, adds to the objective at the least. It is infinite where nothing can make the move.</summary>
    public virtual void Foresee(Span<Candidate> candidates)
    {
        foreach (ref Candidate candidate in candidates)
            (candidate.Down, candidate.Up) = (0, 0);
    }

    /// <summary>Makes the next prices those that a first pivot would lead to, if it paid this much for each unit that a candidate rises. False if it has none such.</summary>
    public virtual bool TryLean(in Candidate candidate, double rate) => false;

    /// <summary>Writes the prices of the rows or, after a solve that claims infeasibility, their multipliers in its proof. There is room for whole vectors.</summary>
    public abstract void ReadPrices(double[] multipliers, bool isInfeasible);

    /// <summary>Adds the problem's rows, each times its price, to sums that are zero; and likewise the sizes of those terms, if those are wanted.</summary>
    public abstract void AddRows(double[] multipliers, double[] sums, double[]? sizes);

    protected abstract void Read(Span<double> point);

    /// <param name="point">All that <see cref="Read"/> wrote.</param>
    /// <param name="activities">Takes those of the rows.</param>
    protected virtual void ReadActivities(double[] point, Span<double> activities)
    {
        for (int row = 0; row < activities.Length; row++)
            activities[row] = problem.ByRow.Dot(row, point);
    }
}
