using System.ComponentModel;

namespace SimplexGen.CompilerServices;

/// <summary>What a [Variable] attribute says, with the member's name.</summary>
[EditorBrowsable(EditorBrowsableState.Never)]
public readonly struct Declared(ProblemWriter writer, string name, Amount min, Amount max)
{
    internal ProblemWriter Writer => writer;

    internal string Name => name;

    internal Rational? Min => min.Infinity == 0 ? min.Value : (Rational?)null;

    internal Rational? Max => max.Infinity == 0 ? max.Value : (Rational?)null;
}

/// <summary>The columns of one member marked [Variable], and the place where their values go.</summary>
[EditorBrowsable(EditorBrowsableState.Never)]
public abstract class VariableSet
{
    private readonly List<int> columns = [];

    private protected VariableSet(Declared declared)
    {
        (Writer, Name, Min, Max) = (declared.Writer, declared.Name, declared.Min, declared.Max);
        Earlier = Writer.Description.Sets.ElementAtOrDefault(Writer.Sets.Count);
        Writer.Sets.Add(this);
    }

    internal string Name { get; }

    internal Rational? Min { get; }

    internal Rational? Max { get; }

    internal int Count => columns.Count;

    /// <summary>Whether it is an empty array that was meant to be replaced.</summary>
    internal bool IsPlaceholder { get; private protected set; }

    /// <summary>Whether a key was first used after the keys had been read.</summary>
    internal virtual bool HasLateKeys => false;

    /// <summary>Whether its elements become known only as the members use them.</summary>
    internal virtual bool IsFoundLate => Items.Any();

    /// <summary>The objects that hold its values, if they belong to an item class.</summary>
    internal virtual IEnumerable<object> Items => [];

    private protected ProblemWriter Writer { get; }

    /// <summary>The same variable in the round before, if the model is being described again.</summary>
    private protected VariableSet? Earlier { get; }

    /// <summary>Verifies that a hand-written getter gives the same collection twice.</summary>
    public void RequireSame(object? first, object? again)
    {
        if (!ReferenceEquals(first, again))
            Writer.Refuse($"the getter of {Name} makes a new collection each time, so the answer would be lost.");
    }

    internal int ColumnAt(int offset) => columns[offset];

    internal abstract VariableGroup ToGroup(KeyReader keys);

    /// <summary>Writes an optimum, which starts at the given column. With none, it leaves no earlier one looking valid.</summary>
    internal abstract void Publish(Answer? optimum, int first);

    /// <exception cref="InvalidModelDataException">An integer is too large for its type.</exception>
    internal abstract void RequireRoomFor(Answer optimum, int first);

    /// <summary>Undoes what describing changed, when there is to be no solve.</summary>
    internal virtual void Restore()
    {
    }

    private protected StoredSum At(int offset) => StoredSum.OfColumn(columns[offset]);

    private protected void AddColumns(int count)
    {
        for (int added = 0; added < count; added++)
            columns.Add(~Writer.AddColumn(this, columns.Count).Id);
    }

    private protected InvalidModelDataException OutOfRange(ReadOnlySpan<int> indexes) => new($"the model uses {MemberGroup.ElementName(Name, indexes)}, which is out of range.");
}

/// <summary>A set whose values are of one type.</summary>
[EditorBrowsable(EditorBrowsableState.Never)]
public abstract class VariableSet<TValue> : VariableSet
    where TValue : struct
{
    private protected VariableSet(Declared declared)
        : base(declared)
    {
    }

    /// <summary>What a variable holds while data is read, so that data which reads it gives itself away.</summary>
    private protected TValue Unknown => typeof(TValue) == typeof(double)
        ? (TValue)(object)(Writer.Description.Blank?.ToDouble() ?? Variables.Unknown)
        : typeof(TValue) == typeof(Rational) ? (TValue)(object)Writer.Description.Blank.GetValueOrDefault()
        : ValueTypes.From<TValue>((double)Loader.ProbingBlank * Writer.Description.Blank.GetValueOrDefault().Sign);

    private protected bool IsSolving => Writer.Description.IsSolving;

    internal sealed override void Publish(Answer? optimum, int first)
    {
        TValue none = typeof(TValue) == typeof(double) ? (TValue)(object)double.NaN : default;
        Write(optimum is null ? Enumerable.Repeat(none, Count).ToArray() : ValuesIn(optimum, first));
    }

    internal sealed override void RequireRoomFor(Answer optimum, int first)
    {
        try
        {
            ValuesIn(optimum, first);
        }
        catch (OverflowException)
        {
            throw new InvalidModelDataException($"the best value of {Name} is too large for its type. Give it a Max, or a wider type.");
        }
    }

    /// <summary>Fills a collection's elements with <see cref="Unknown"/>, and gives each a column.</summary>
    private protected void AddElements(Span<TValue> elements)
    {
        if (IsSolving)
            elements.Fill(Unknown);
        AddColumns(elements.Length);
    }

    private protected abstract void Write(ReadOnlySpan<TValue> values);

    private TValue[] ValuesIn(Answer optimum, int first) => typeof(TValue) == typeof(double) || optimum is Answer<double>
        ? Array.ConvertAll(((Answer<double>)optimum).Point[first..(first + Count)], ValueTypes.From<TValue>)
        : Array.ConvertAll(((Answer<Rational>)optimum).Point[first..(first + Count)], ValueTypes.From<TValue>);
}
