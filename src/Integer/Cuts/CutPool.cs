using System.Runtime.CompilerServices;
using SimplexGen.CompilerServices;
using SimplexGen.Sparse;

namespace SimplexGen.Integer;

/// <summary>The cuts of one round, each a sum that is at most a limit. It keeps those that are sound and deep, and picks from them some that differ.</summary>
internal sealed class CutPool(IntegerProblem problem, CutPoint point)
{
    /// <summary>How far a cut must pass by the point.</summary>
    public const double LeastDepth = 1e-4;

    /// <summary>A cut whose coefficients are spread more widely would do the relaxation more harm than good.</summary>
    private const double WidestSpread = 1e6;

    /// <summary>Of two cuts whose cosine is above this, one is enough.</summary>
    private const double MostParallel = 0.9;

    private readonly SparseMatrix cuts = new();
    private readonly Combination draft = new(problem);
    private (double Limit, double Length)[] facts = [];
    private double[] keys = [], dense = [];
    private int[] order = [];

    public int Count => cuts.Lines;

    /// <summary>A long cut slows every later pivot.</summary>
    public int MostTerms => 100 + (problem.Columns / 7);

    public void Begin()
    {
        cuts.Begin(0, 0);
        draft.Resize(problem.Columns);
    }

    /// <summary>Adds a term to the cut that is being drafted. A row's activity stands for its terms.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void Add(int variable, double coefficient)
    {
        if (variable < problem.Columns)
            draft.Add(variable, coefficient);
        else if (coefficient != 0)
            draft.AddTerms(variable - problem.Columns, coefficient);
    }

    /// <summary>Ends the draft, whose limit was summed from terms of this size. False if it isn't kept.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public bool Close(double limit, double size)
    {
        double largest = 0, activity = 0, squares = 0;
        foreach (int column in draft.Variables)
            largest = Branchless.Max(Math.Abs(draft[column]), largest);

        cuts.Extend(draft.Variables.Length);
        foreach (int column in draft.Variables)
        {
            double coefficient = draft[column];
            limit += draft.DoubtOf(column) * point.ReachOf(column);
            if (Math.Abs(coefficient) * WidestSpread > largest && point.Lower[column] < point.Upper[column])
            {
                cuts.Add(column, coefficient);
                (activity, squares) = (activity + (coefficient * point.Values[column]), squares + (coefficient * coefficient));
            }
            else if (coefficient != 0)
            {
                limit -= coefficient * (coefficient > 0 ? point.Lower : point.Upper)[column];
            }
        }

        draft.Clear();
        limit += Tolerances.Rounding * (size + Math.Abs(limit));
        (int terms, double length) = (cuts.Count - cuts.Starts[Count], Math.Sqrt(squares));
        if (terms == 0 || terms > MostTerms || !(activity - limit > LeastDepth * length) || !double.IsFinite(length + limit))
        {
            cuts.Truncate(Count);
            return false;
        }

        Room.Next(ref keys, Count) = (limit - activity) / length / (1 + ((double)terms / MostTerms));
        Room.Next(ref facts, Count) = (limit, length);
        cuts.EndLine();
        return true;
    }

    /// <summary>Adds the deepest to the problem, and gives their number.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public int Select(int most)
    {
        Span<int> ranked = Room.For(ref order, Count);
        for (int cut = 0; cut < ranked.Length; cut++)
            ranked[cut] = cut;
        keys.AsSpan(0, Count).Sort(ranked);
        Room.Cleared(ref dense, problem.Columns);

        int chosen = 0;
        for (int place = 0; place < ranked.Length && chosen < most; place++)
        {
            int cut = ranked[place];
            if (IsLikeAny(cut, ranked[..chosen]))
                continue;
            problem.AddCut(cuts.IndexesOf(cut), cuts.ValuesOf(cut), facts[cut].Limit);
            ranked[chosen++] = cut;
        }

        return chosen;
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private bool IsLikeAny(int cut, ReadOnlySpan<int> others)
    {
        ReadOnlySpan<int> columns = cuts.IndexesOf(cut);
        ReadOnlySpan<double> coefficients = cuts.ValuesOf(cut);
        for (int entry = 0; entry < columns.Length; entry++)
            dense[columns[entry]] = coefficients[entry];

        bool isLike = false;
        for (int index = 0; index < others.Length && !isLike; index++)
            isLike = cuts.Dot(others[index], dense) > MostParallel * facts[cut].Length * facts[others[index]].Length;
        foreach (int column in columns)
            dense[column] = 0;
        return isLike;
    }
}
