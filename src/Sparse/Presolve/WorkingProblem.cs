using System.Runtime.CompilerServices;
using SimplexGen.CompilerServices;

namespace SimplexGen.Sparse;

/// <summary>A coefficient, seen from its row or its column. The other of the two is a column or an activity.</summary>
internal readonly record struct Crossing(int Other, double Value);

/// <summary>
/// A problem while presolve changes it. A row goes by its activity, so that rows and columns are lines of one kind. Each
/// entry has two nodes, side by side, which link it into its row and its column.
/// </summary>
internal sealed class WorkingProblem
{
    private const int None = -1;

    public double[] Cost = [], Lower = [], Upper = [];
    public int[] Counts = [];
    public bool[] IsGone = [];

    private Node[] nodes = [];
    private double[] values = [];
    private int[] firsts = [], places = [];
    private (TermSum Least, TermSum Most)[] ranges = [];
    private int entries;

    public ChangedLines ChangedRows { get; } = new();

    public ChangedLines ChangedColumns { get; } = new();

    public int Columns { get; private set; }

    public int Size { get; private set; }

    public int Removed { get; private set; }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void Load(SparseProblem problem)
    {
        (Columns, Size, Removed, entries) = (problem.Columns, problem.Size, 0, 0);
        problem.Cost.AsSpan(0, Size).CopyTo(Room.For(ref Cost, Size));
        problem.Lower.AsSpan(0, Size).CopyTo(Room.For(ref Lower, Size));
        problem.Upper.AsSpan(0, Size).CopyTo(Room.For(ref Upper, Size));
        Room.Cleared(ref Counts, Size);
        Room.Cleared(ref IsGone, Size);
        ChangedRows.Reset(Columns, problem.Rows);
        ChangedColumns.Reset(0, Columns);
        Room.For(ref firsts, Size).Fill(None);
        Room.Cleared(ref ranges, problem.Rows);
        Room.For(ref values, problem.ByRow.Count);
        Room.For(ref nodes, checked(2 * values.Length));

        // Backward, so that each line comes out in its order.
        SparseMatrix matrix = problem.ByRow;
        for (int row = problem.Rows - 1; row >= 0; row--)
        {
            for (int entry = matrix.Starts[row + 1] - 2; entry >= matrix.Starts[row]; entry--)
                Insert(Columns + row, matrix.Indexes[entry], matrix.Values[entry]);
        }
    }

    /// <summary>The entry that is in hand may be removed on the way.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public Line LineOf(int variable) => new(this, firsts[variable]);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public Crossing FirstOf(int variable) => new(nodes[firsts[variable]].Other, values[firsts[variable] >> 1]);

    public bool IsEquation(int activity) => Lower[activity] == Upper[activity];

    /// <summary>The least and greatest sum of a row's terms. It is kept up through changes, and so gathers rounding until it is measured again.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public (TermSum Least, TermSum Most) RangeOf(int activity) => ranges[activity - Columns];

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void Measure(int activity)
    {
        ranges[activity - Columns] = default;
        foreach ((int column, double value) in LineOf(activity))
            Tally(activity, column, value, 1);
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void SetBounds(int variable, double lower, double upper)
    {
        Retally(variable, -1);
        (Lower[variable], Upper[variable]) = (lower, upper);
        Touch(variable);
        Retally(variable, 1);
    }

    /// <summary>Moves a known term to the other side of a row.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void TakeFromLimits(int activity, double term) => (Lower[activity], Upper[activity]) = (Lower[activity] - term, Upper[activity] - term);

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void Remove(int variable)
    {
        Retally(variable, -1);
        for (int node = firsts[variable]; node != None; node = nodes[node].Next)
            Unlink(node ^ 1);
        (firsts[variable], Counts[variable], IsGone[variable]) = (None, 0, true);
        Removed++;
    }

    /// <summary>Adds to a coefficient, which is dropped if it cancels.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void Add(int activity, int column, double amount)
    {
        (int shorter, int other) = Counts[activity] < Counts[column] ? (activity, column) : (column, activity);
        int node = firsts[shorter];
        while (node != None && nodes[node].Other != other)
            node = nodes[node].Next;

        double before = node == None ? 0 : values[node >> 1], after = before + amount;
        if (node != None)
        {
            Tally(activity, column, before, -1);
            Unlink(node);
            Unlink(node ^ 1);
        }

        if (AnswerCheck.Cancels(after, Math.Abs(before)))
            return;
        Insert(activity, column, after);
        Tally(activity, column, after, 1);
        ChangedRows.Add(activity);
        ChangedColumns.Add(column);
    }

    /// <summary>Writes what is left, with its variables in the same order.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void CopyTo(SparseProblem reduced)
    {
        int rows = IsGone.AsSpan(Columns..Size).Count(false), terms = rows;
        reduced.Resize(rows, Size - Removed - rows);
        Room.For(ref places, Size);
        for (int variable = 0, place = 0; variable < Size; variable++)
        {
            if (IsGone[variable])
                continue;
            (reduced.Cost[place], reduced.Lower[place], reduced.Upper[place]) = (Cost[variable], Lower[variable], Upper[variable]);
            (places[variable], terms) = (place++, terms + (variable < Columns ? Counts[variable] : 0));
        }

        reduced.ByRow.Begin(rows, terms);
        for (int activity = Columns; activity < Size; activity++)
        {
            if (IsGone[activity])
                continue;
            foreach ((int column, double value) in LineOf(activity))
                reduced.ByRow.Add(places[column], value);
            reduced.ByRow.Add(places[activity], -1);
            reduced.ByRow.EndLine();
        }

        reduced.IndexColumns();
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private void Retally(int variable, int sign)
    {
        if (variable >= Columns)
            return;
        foreach ((int activity, double value) in LineOf(variable))
        {
            Tally(activity, variable, value, sign);
            ChangedRows.Add(activity);
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private void Tally(int activity, int column, double value, int sign)
    {
        ref (TermSum Least, TermSum Most) range = ref ranges[activity - Columns];
        (double low, double high) = value > 0 ? (Lower[column], Upper[column]) : (Upper[column], Lower[column]);
        range = (range.Least.With(sign * value * low), range.Most.With(sign * value * high));
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private void Insert(int activity, int column, double value)
    {
        Room.Next(ref values, entries) = value;
        Link(2 * entries, activity, column);
        Link((2 * entries++) + 1, column, activity);
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private void Link(int node, int variable, int other)
    {
        int first = firsts[variable];
        Room.Next(ref nodes, node) = new Node { Other = other, Previous = None, Next = first };
        if (first != None)
            nodes[first].Previous = node;
        firsts[variable] = node;
        Counts[variable]++;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private void Unlink(int node)
    {
        (int variable, int previous, int next) = (nodes[node ^ 1].Other, nodes[node].Previous, nodes[node].Next);
        (previous == None ? ref firsts[variable] : ref nodes[previous].Next) = next;
        if (next != None)
            nodes[next].Previous = previous;
        Counts[variable]--;
        Touch(variable);
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private void Touch(int variable) => (variable < Columns ? ChangedColumns : ChangedRows).Add(variable);

    public struct Line(WorkingProblem problem, int next)
    {
        public Crossing Current { readonly get; private set; }

        public readonly Line GetEnumerator() => this;

        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        public bool MoveNext()
        {
            if (next == None)
                return false;
            (Current, next) = (new Crossing(problem.nodes[next].Other, problem.values[next >> 1]), problem.nodes[next].Next);
            return true;
        }
    }

    private struct Node
    {
        public int Other, Previous, Next;
    }
}
