using SimplexGen.Generator.Modeling;

namespace SimplexGen.Generator.Reading;

/// <summary>Thrown where a trial that must have no effect meets one.</summary>
internal sealed class EffectException : Exception;

/// <summary>Collects the statements of one member's program.</summary>
internal sealed class ProgramBuilder
{
    private readonly Dictionary<int, Datum> definitions = [];
    private List<Statement> current = [];
    private List<Statement> prologue = [];
    private int locals;

    /// <summary>Counts what could change the value of an expression that was read earlier and is not evaluated yet.</summary>
    public int Disturbances { get; private set; }

    public bool ForbidsEffects { get; set; }

    public int Position => current.Count;

    /// <summary>Every local that is made from here on has at least this number.</summary>
    public int NextLocal => locals;

    /// <summary>Whether what would be written next could never run.</summary>
    public bool HasJumped => current is [.., Modeling.Exit or Run { Throws: true }];

    public static bool IsFixed(Datum datum) => datum is Literal or Local { IsMutable: false } or ColumnSet;

    public Local NewLocal(DataType type, string name, bool isMutable = false) => new(locals++, type, name, isMutable);

    public Label NewLabel(string name) => new(NewLocal(DataType.Void, name));

    public void Emit(Statement statement)
    {
        bool hasEffect = statement is Let { Value: Access { HasEffect: true } } or Run { Throws: false };
        if (hasEffect && ForbidsEffects)
            throw new EffectException();
        if (hasEffect || statement is Append or Clear or SetItem or Assign { Local.IsMutable: true } or Accumulate { Local.IsMutable: true })
            Disturbances++;
        current.Add(statement);
    }

    /// <summary>Adds statements that were written apart.</summary>
    public void Splice(IEnumerable<Statement> statements) => current.AddRange(statements);

    public Local Declare(DataType type, string name, Datum? value = null, bool isMutable = false)
    {
        Local local = NewLocal(type, name, isMutable);
        Emit(new Let(local, value));
        return local;
    }

    /// <summary>Declares a local at the start of the program, since C# lets a pattern's variable outlive its expression.</summary>
    public Local Hoist(DataType type, string name)
    {
        Local local = NewLocal(type, name, isMutable: true);
        prologue.Add(new Let(local, null));
        return local;
    }

    /// <summary>Evaluates a datum now, and gives what stands for that value from here on.</summary>
    public Datum Fix(Datum datum, string name, bool copies = false)
    {
        if (IsFixed(datum) && !copies)
            return datum;

        Local local = Declare(datum.Type, name, datum);
        definitions[local.Id] = datum;
        return local;
    }

    /// <summary>What a datum was before it was named or given a wider reference type.</summary>
    public Datum Origin(Datum datum) => datum switch
    {
        Local local when definitions.TryGetValue(local.Id, out Datum? definition) => Origin(definition),
        Cast { Type.IsPlain: false } cast => Origin(cast.Operand),
        _ => datum,
    };

    /// <summary>A local, then each that it is a copy or an element of.</summary>
    public IEnumerable<Local> SourcesOf(Local local)
    {
        for (Local? source = local; source is not null; source = definitions.TryGetValue(source.Id, out Datum? definition) ? Walk.RootOf(definition) : null)
            yield return source;
    }

    public Statement[] Nest(Action write) => Nest(() => { write(); return true; }).Statements;

    public (Statement[] Statements, T Result) Nest<T>(Func<T> write)
    {
        List<Statement> outer = current;
        current = [];
        try
        {
            T result = write();
            return ([.. current], result);
        }
        finally
        {
            current = outer;
        }
    }

    /// <summary>Writes a whole member or function.</summary>
    public Statement[] Program(Action write)
    {
        List<Statement> outer = prologue;
        prologue = [];
        try
        {
            Statement[] body = Nest(write);
            return [.. prologue, .. body];
        }
        finally
        {
            prologue = outer;
        }
    }

    /// <summary>Keeps what is written only if it gives a result.</summary>
    public T? Try<T>(Func<T?> write)
        where T : class
    {
        (Statement[] statements, T? result) = Nest(write);
        Splice(result is null ? [] : statements);
        return result;
    }

    public void InsertAt(int position, Action write) => current.InsertRange(position, Nest(write));

    public void If(Datum condition, Action then, Action? otherwise = null)
    {
        if (condition is Literal known)
            (known.IsZero ? otherwise : then)?.Invoke();
        else
            If(condition, Nest(then), otherwise is null ? [] : Nest(otherwise));
    }

    public void If(Datum condition, Statement[] then, Statement[] otherwise)
    {
        if (then.Length > 0)
            current.Add(new If(condition, then, otherwise));
        else if (otherwise.Length > 0)
            current.Add(new If(ConstantFolder.Not(condition), otherwise));
    }

    public void Block(Label label, Action write)
    {
        Statement[] body = Nest(write);
        if (label.IsUsed && body is [.., Exit last] && last.Label == label.Name)
            body = [.. body.Take(body.Length - 1)];
        Splice(label.IsUsed && Walk.Statements(body).Contains(new Exit(label.Name)) ? [new Block(label.Name, body)] : body);
    }

    public void Exit(Label label)
    {
        label.IsUsed = true;
        current.Add(new Exit(label.Name));
    }

    /// <summary>Throws what C# itself would, where the condition holds.</summary>
    public void ThrowIf(Datum condition, string exception, string display) =>
        If(condition, () => Emit(new Run(new Access(DataType.Void, $"throw new global::System.{exception};", Readable.Escape(display), default), Throws: true)));
}
