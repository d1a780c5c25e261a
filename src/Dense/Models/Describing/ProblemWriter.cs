using System.ComponentModel;

namespace SimplexGen.CompilerServices;

/// <summary>Receives a model, term by term, with today's data. <see cref="ProblemAssembly"/> makes a <see cref="LinearProblem"/> of it.</summary>
[EditorBrowsable(EditorBrowsableState.Never)]
public sealed class ProblemWriter
{
    private readonly Tape<Amount> tape = new(one: 1);
    private readonly RowStore<Amount?> stored = new();
    private readonly List<(int Column, Amount Coefficient)> terms = [];
    private readonly HashSet<object> storage = new(ReferenceEqualityComparer.Instance);
    private ConstraintRecorder? constraint;
    private string member = "";
    private string? fault;

    internal ProblemWriter(Description description) => Description = description;

    public DataWatch Data { get; } = new();

    /// <summary>Whether the model runs code that the compiler could not follow: a delegate, an override or a stored query.</summary>
    public bool RunsUnknownCode { get; set; }

    /// <summary>Whether its data could read a variable in a way that only a <see cref="DataProbe"/> shows.</summary>
    public bool NeedsProbe { get; set; }

    internal Description Description { get; }

    /// <summary>Null unless the model has integers.</summary>
    internal IntegerWriter? Integers { get; set; }

    internal ConstraintRecorder? CurrentConstraint => constraint;

    internal KeyReader Keys { get; private set; } = KeyReader.Plain;

    internal List<VariableSet> Sets { get; } = [];

    /// <summary>In the order in which they were met, which is the order that sums use. A hidden one has no set.</summary>
    internal List<(VariableSet? Set, int Offset)> Columns { get; } = [];

    internal List<ExtremumPlan> Extrema { get; } = [];

    internal SortedList<int, ConstraintRecorder> Constraints { get; } = [];

    internal List<WrittenRow> Pieces { get; } = [];

    internal SortedList<int, WrittenObjective> Objectives { get; } = [];

    /// <summary>Runs a model's description of itself.</summary>
    /// <exception cref="InvalidOperationException">The data is invalid; the message names the member.</exception>
    public static LinearProblem Write(string name, Action<ProblemWriter> describe) => Description.Look(name, describe).Problem;

    /// <summary>Says what is wrong with data that the solver has refused, or else what <paramref name="misfit"/> finds wrong with its sizes.</summary>
    public static string FindDataProblem(Action<ProblemWriter> describe, Func<string?> misfit) => FindFault(describe, misfit) ?? InvalidModelDataException.Overflow;

    /// <summary>The same for data that may be valid. Null if it is.</summary>
    public static string? FindFault(Action<ProblemWriter> describe, Func<string?> misfit)
    {
        try
        {
            Write("", describe);
            return misfit();
        }
        catch (InvalidModelDataException problem)
        {
            return problem.Message;
        }
        catch (Exception fault) when (IsDataFault(fault))
        {
            return "an array that the solver was compiled for can't be measured: " + fault.Message;
        }
    }

    /// <summary>Whether an exception from reading data means that the data is invalid.</summary>
    public static bool IsDataFault(Exception exception) => exception is not (OutOfMemoryException or OperationCanceledException or ThreadInterruptedException);

    /// <summary>Says how keys are shown: the key of a pair or a group, and the name of an object. Each gives null for any other.</summary>
    public void ShowKeys(Func<object, object?> keyOf, Func<object, object?> nameOf) => Keys = new KeyReader(keyOf, nameOf);

    /// <summary>Ends the declarations. Their faults wait until here, so that every variable is known and can be left blank.</summary>
    public void Begin()
    {
        if (fault is not null)
            throw new InvalidModelDataException(fault);
    }

    /// <param name="position">Its place among the constraints, which may be stated in another order.</param>
    /// <param name="name">Its name.</param>
    /// <param name="isConditional">Whether data decides which rows it has.</param>
    /// <param name="isSequence">Whether it is a sequence of conditions.</param>
    public void Constraint(int position, string name, bool isConditional = false, bool isSequence = false)
    {
        Constraints[position] = constraint = new ConstraintRecorder(name, isConditional, isSequence);
        Start(name);
    }

    public void Objective(string name) => Start(name);

    public void Add(ref StoredSum sum, Amount coefficient, StoredSum operand) => sum = tape.Add(sum, coefficient, operand);

    public void Add(ref StoredSum sum, Amount constant) => sum = tape.Add(sum, constant, StoredSum.One);

    /// <summary>States a row of the current constraint.</summary>
    /// <param name="sum">What is limited.</param>
    /// <param name="lower">The lower limit, if one was written.</param>
    /// <param name="upper">The upper limit, if one was written.</param>
    /// <param name="indexes">The indexes of its name.</param>
    /// <param name="reversal">Its <see cref="Reversal"/>.</param>
    /// <param name="keys">The key at each index, or null.</param>
    /// <param name="keyedLevels">A bit for each index whose key stands in the name.</param>
    public void Row(StoredSum sum, Amount? lower, Amount? upper, ReadOnlySpan<int> indexes, int reversal = 0, object?[]? keys = null, int keyedLevels = 0) =>
        constraint!.Add(Expand(new(sum, lower, upper, reversal), -1), indexes, keys, keyedLevels);

    public void Store(ref StoredRows rows, StoredSum sum, Amount? lower, Amount? upper, int reversal = 0) => rows = stored.Add(rows, new RowForm<Amount?>(sum, lower, upper, reversal));

    public void Store(ref StoredRows rows, StoredRows more) => rows = stored.Add(rows, more);

    /// <summary>States stored rows. Where there are several, each gets its position as one more index.</summary>
    public void Require(StoredRows rows, ReadOnlySpan<int> indexes, object?[]? keys = null, int keyedLevels = 0)
    {
        List<RowForm<Amount?>> forms = stored.List(rows);
        for (int position = 0; position < forms.Count; position++)
            constraint!.Add(Expand(forms[position], -1), forms.Count == 1 ? indexes : [.. indexes, position], keys, keyedLevels);
    }

    /// <summary>A hidden variable that stands for the greatest, or the least, of its pieces.</summary>
    public StoredSum Extremum(bool isMaximum, string display)
    {
        Extrema.Add(new ExtremumPlan(member, display, isMaximum));
        return AddColumn(null, Extrema.Count - 1);
    }

    public void Piece(StoredSum extremum, StoredSum piece)
    {
        (ExtremumPlan plan, Amount? zero) = (Extrema[Columns[~extremum.Id].Offset], default(Amount));
        bool isMaximum = plan.IsMaximum;
        if (ConstantOf(piece) is var constant && constant.Infinity == (isMaximum ? 1 : -1))
            throw new InvalidModelDataException($"{constant.Source} is infinite, and so is {plan.Display}.");
        Pieces.Add(Expand(new(tape.Add(extremum, -1, piece), isMaximum ? zero : null, isMaximum ? null : zero, 0), ~extremum.Id));
    }

    /// <summary>Ends the current objective, whose rank is 0 for the highest priority.</summary>
    public void Goal(int rank, StoredSum sum, bool isMaximum)
    {
        Amount constant = ExpandTerms(sum, -1, isPushedDown: !isMaximum, isPushedUp: isMaximum);
        Objectives[rank] = new WrittenObjective(member, FiniteTerms(), constant.Finite(), isMaximum);
    }

    internal StoredSum AddColumn(VariableSet? set, int offset)
    {
        Columns.Add((set, offset));
        return StoredSum.OfColumn(Columns.Count - 1);
    }

    /// <summary>Notes the collection that a variable's numbers lie in, which must be there and be its alone.</summary>
    internal void Claim(object? collection, string name)
    {
        if (collection is null)
            Refuse($"{name} can't be read, because it or what holds it is null.");
        else if (collection is not Array { Length: 0 } && !storage.Add(collection))
            Refuse($"{name} is the very collection that another variable has, so one answer would overwrite the other.");
    }

    /// <summary>What has been written, in order.</summary>
    internal ProblemAssembly Assemble(string name)
    {
        if (Columns.Count == 0 && Sets.Find(static set => set.IsPlaceholder) is { } unsized)
            throw new InvalidModelDataException($"{unsized.Name} is still the empty array that it was declared as, so the model has no variables. Give it a size.");

        WrittenObjective? first = Objectives.Count == 0 ? null : Objectives.GetValueAtIndex(0);
        VariableGroup[] variables = [.. Sets.Select(set => set.ToGroup(Keys))];
        ConstraintGroup[] constraints = [.. Constraints.Values.Select(recorder => recorder.ToGroup(Keys))];
        var declared = Sets.SelectMany(static set => Enumerable.Range(0, set.Count).Select(offset => (set.ColumnAt(offset), set.Min, set.Max)));
        var hidden = Enumerable.Range(0, Columns.Count).Where(column => Columns[column].Set is null).Select(column => Extrema[Columns[column].Offset].At(column));
        var outline = new ModelOutline(name, first?.Name, first?.IsMaximum ?? false, variables, constraints);
        IEnumerable<WrittenRow> rows = Constraints.Values.SelectMany(static recorder => recorder.Rows).Concat(Pieces);
        return Integers?.Assemble(outline, [.. declared], rows) ?? new ProblemAssembly(outline, [.. declared], [.. hidden], rows, Objectives.Values);
    }

    internal void Refuse(string message) => fault ??= message;

    internal Amount ConstantOf(StoredSum sum) => ExpandTerms(sum, -1, isPushedDown: false, isPushedUp: false);

    internal WrittenRow Expand(RowForm<Amount?> row) => Expand(row, -1);

    internal ((int Column, Rational Coefficient)[] Terms, Rational Constant) Expand(StoredSum sum)
    {
        Amount constant = ConstantOf(sum);
        return (FiniteTerms(), constant.Finite());
    }

    private void Start(string name)
    {
        member = name;
        tape.Clear();
        stored.Clear();
        Data.StartMember(name);
    }

    private WrittenRow Expand(RowForm<Amount?> row, int defines)
    {
        Amount constant = ExpandTerms(row.Sum, defines, isPushedDown: row.Upper is not null, isPushedUp: row.Lower is not null);
        Amount lower = row.Lower is { Infinity: >= 0 } least ? least - constant : Amount.MinusInfinity;
        Amount upper = row.Upper is { Infinity: <= 0 } most ? most - constant : Amount.PlusInfinity;
        return lower.Infinity > 0 || upper.Infinity < 0
            ? new WrittenRow([], 1, null, row.Reversal, defines)
            : new WrittenRow(FiniteTerms(), lower.Infinity == 0 ? lower.Value : (Rational?)null, upper.Infinity == 0 ? upper.Value : (Rational?)null, row.Reversal, defines);
    }

    private (int Column, Rational Coefficient)[] FiniteTerms()
    {
        var finite = new (int, Rational)[terms.Count];
        for (int index = 0; index < finite.Length; index++)
            finite[^(index + 1)] = (terms[index].Column, terms[index].Coefficient.Finite());
        return finite;
    }

    /// <summary>A maximum stands for its pieces only where it is pushed down, and a minimum only where it is pushed up.</summary>
    private Amount ExpandTerms(StoredSum sum, int defines, bool isPushedDown, bool isPushedUp)
    {
        terms.Clear();
        Amount constant = tape.Expand(sum, terms);
        foreach (var hidden in Extrema.Count == 0 ? [] : terms.Where(term => Columns[term.Column].Set is null && term.Column != defines).GroupBy(static term => term.Column))
        {
            Amount weight = hidden.Aggregate(default(Amount), static (total, term) => total + term.Coefficient);
            ExtremumPlan extremum = Extrema[Columns[hidden.Key].Offset];
            if (weight.Finite().Sign != 0 && (weight.Sign > 0 == extremum.IsMaximum ? isPushedUp : isPushedDown))
            {
                string blame = weight.Source is { } datum ? $"the sign of {datum} makes {member} push" : $"{member} pushes";
                throw new InvalidModelDataException($"{blame} {extremum.Display} {(extremum.IsMaximum ? "up" : "down")}, which no linear program can do.");
            }
        }

        return constant;
    }
}

/// <summary>A row whose columns are still in the order in which they were met. <paramref name="Defines"/> is the hidden column that it is a piece of, or -1.</summary>
internal readonly record struct WrittenRow((int Column, Rational Coefficient)[] Terms, Rational? Lower, Rational? Upper, int Reversal, int Defines)
{
    public BigMRole Role { get; init; }

    /// <summary>For a row that only holds the place of one of a model's logic, the number of that.</summary>
    public int? Line { get; init; }
}

internal sealed record WrittenObjective(string Name, (int Column, Rational Coefficient)[] Terms, Rational Constant, bool IsMaximum);
