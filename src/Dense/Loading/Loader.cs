using System.ComponentModel;
using System.Diagnostics.CodeAnalysis;
using System.Runtime.CompilerServices;

namespace SimplexGen.CompilerServices;

/// <summary>
/// Receives a model in doubles, into buffers that one instance keeps. It names no fault: on any exception, the model is
/// described to a <see cref="ProblemWriter"/>, which does.
/// </summary>
[EditorBrowsable(EditorBrowsableState.Never)]
public sealed partial class Loader
{
    /// <summary>An integer has no NaN. It holds 0 while data is read, and this in a load that looks for data which reads it.</summary>
    internal const int ProbingBlank = 3;

    /// <summary>A dictionary's keys may depend on its keys, but seldom more than once.</summary>
    private const int MostRounds = 8;

    private readonly Action<Loader> load;
    private readonly LoadedSet[] variables;
    private readonly LoadedObjective[] objectives;
    private readonly Claims claims = new();
    private TermList terms = new([]);
    private int columnCount;

    /// <summary>Not zero if the rows or columns lie otherwise than in the load before.</summary>
    private int difference = 1;

    public Loader(LoadPlan plan, Action<Loader> load, Action<ProblemWriter> describe, LoadedSet[] variables)
    {
        (Plan, this.load, Describe, this.variables) = (plan, load, describe, variables);
        (Sums, Hidden, Names) = (new LoadedSums(this), new HiddenColumns(this), new RowNames(plan));
        objectives = Array.ConvertAll(plan.Objectives, static objective => new LoadedObjective { Items = [], IsMaximum = objective.IsMaximum });
        Problem.Width = plan.Width;
        foreach (LoadedSet set in variables)
            set.Loader = this;
    }

    public LoadedSums Sums { get; }

    public HiddenColumns Hidden { get; }

    /// <summary>Takes the data that decides which rows and terms there are, if the compiler knows all of it.</summary>
    public InputWatch Shapes { get; } = new();

    /// <summary>Takes the rest of the data that those terms depend on.</summary>
    public InputWatch Coefficients { get; } = new();

    /// <summary>Takes the indexes and keys of each row, after the row.</summary>
    public RowNames Names { get; }

    internal LoadPlan Plan { get; }

    internal Action<ProblemWriter> Describe { get; }

    internal LoadedProblem Problem { get; } = new() { HasDeclaredBounds = true };

    internal ReadOnlySpan<LoadedSet> Variables => variables;

    internal ReadOnlySpan<LoadedObjective> Objectives => objectives;

    /// <summary>What a model with integers keeps beside this.</summary>
    internal object? Logic { get; set; }

    internal bool IsProbing { get; set; }

    /// <summary>Whether a column stands for another key or item than in the load before.</summary>
    internal bool HasNewKeys { get; set; }

    /// <summary>Whether the model is being run again, with the keys that the round before found.</summary>
    internal bool IsRepeating { get; private set; }

    /// <summary>For what the loader can't deal with.</summary>
    [DoesNotReturn]
    public static void Refuse() => throw new InvalidModelDataException("the model can't be loaded.");

    /// <summary>Verifies that a hand-written getter gives the same collection twice.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static void RequireSame(object? first, object? again)
    {
        if (first != again)
            Refuse();
    }

    /// <summary>A datum that may not reach a row as NaN, such as one in a test.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static double Known(double datum)
    {
        if (double.IsNaN(datum) && CompilerServices.Variables.IsUnknown(datum))
            Refuse();
        return datum;
    }

    /// <summary>In a model with integers, the factor of a sum that may have a constant, such as 1 less a binary.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static double Moderate(double factor)
    {
        if (Math.Abs(factor) > Tolerances.LargestBigM)
            Refuse();
        return factor;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public TSet Set<TSet>(int variable)
        where TSet : LoadedSet => Unsafe.As<TSet>(variables[variable]);

    /// <summary>What a variable holds while data is read.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public TValue Blank<TValue>()
        where TValue : struct => ValueTypes.From<TValue>(typeof(TValue) == typeof(double) ? CompilerServices.Variables.Unknown : IsProbing ? ProbingBlank : 0);

    /// <summary>Runs the model until its variables are all known.</summary>
    /// <param name="isUnproven">Whether no solve has yet shown that this instance's data reads no variable.</param>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    internal void Load(bool isUnproven)
    {
        EndRefills();
        (HasNewKeys, IsRepeating) = (false, false);

        // Unknown code may have read a key or an item before it was blank.
        if (Run() || (isUnproven && Plan.RunsUnknownCode && Array.Exists(variables, static set => set.IsFoundLate)))
            Repeat();
        Finish();
    }

    /// <summary>Writes an optimum into the variables, or NaN if there are no values.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    internal void Publish(ReadOnlySpan<double> values)
    {
        foreach (LoadedSet set in variables)
            set.Publish(values);
    }

    /// <summary>Gives the next columns to a set, and notes if they are others than it had.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    internal int AddColumns(int count, ref int first)
    {
        difference |= first ^ columnCount;
        first = columnCount;
        columnCount = checked(columnCount + count);
        return first;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    internal void NoteChange(int before, int now) => difference |= before ^ now;

    /// <summary>Notes the collection that a variable's numbers lie in, which must be there and be its alone.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    internal void Claim([NotNull] object? collection)
    {
        if (collection is null)
            Refuse();
        claims.Add(collection);
    }

    /// <summary>True if a member read a dictionary's keys before another key was first used.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private bool Run()
    {
        (terms.Length, rowCount, columnCount) = (0, 0, 0);
        claims.Begin();
        Sums.Clear();
        Names.Clear();
        Hidden.Begin();
        load(this);

        bool hasLateKeys = false;
        foreach (LoadedSet set in variables)
            hasLateKeys |= set.Close();
        return hasLateKeys;
    }

    private void Repeat()
    {
        IsRepeating = true;
        for (int round = 2; Run(); round++)
        {
            if (round == MostRounds)
                Refuse();
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private void Finish()
    {
        if (Hidden.Close() > 0)
            terms = Sums.StatePieces(terms);
        if ((columnCount == 0 && Plan.HasPlaceholder) || !claims.AreSeparate())
            Refuse();

        LoadedProblem problem = Problem;
        difference |= (problem.Columns ^ columnCount) | (problem.RowCount ^ rowCount);
        if (KeepsTerms && difference != 0)
            Refuse();

        (problem.Columns, problem.RowCount) = (columnCount, rowCount);
        MatrixChange change = difference != 0 ? MatrixChange.Structure : KeepsTerms ? MatrixChange.None : TermComparison.Of(problem.Terms, terms.Items, terms.Count);
        if (change != MatrixChange.None)
            Adopt(change);
        if (objectives.Length > 0)
            problem.Objective = objectives[0];
        Shapes.NoteTerms((long)problem.TermCount + problem.Objective.Count);
        Coefficients.NoteTerms(problem.TermCount);
        if (Hidden.Count > 0)
            Hidden.RequireConvex();
    }

    /// <summary>Hands the new terms to the problem, and takes its old buffer for the next load.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void Adopt(MatrixChange change)
    {
        LoadedProblem problem = Problem;
        (problem.Terms, terms.Items) = (terms.Items, problem.Terms);
        Room.For(ref terms.Items, terms.Count);
        problem.MatrixVersion++;
        if (change != MatrixChange.Structure)
            return;

        problem.StructureVersion++;
        difference = 0;
        Room.For(ref problem.Lower, columnCount).Fill(double.NegativeInfinity);
        Room.For(ref problem.Upper, columnCount).Fill(double.PositiveInfinity);
        foreach (LoadedSet set in variables)
        {
            for (int offset = 0; offset < set.Count; offset++)
                (problem.Lower[set.ColumnAt(offset)], problem.Upper[set.ColumnAt(offset)]) = (set.Min, set.Max);
        }
    }
}
