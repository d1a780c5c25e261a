using SimplexGen.Generator.Modeling;

namespace SimplexGen.Generator.Emit;

/// <summary>Writes one member's program so that it builds its linear expressions on a tape. A subclass has the numbers, and states the rows.</summary>
/// <param name="code">Where it goes.</param>
/// <param name="names">The method's names.</param>
/// <param name="data">Prints its data.</param>
/// <param name="tape">The code of what holds the sums.</param>
internal abstract class MemberEmitter(CodeWriter code, NameScope names, DataPrinter data, string tape) : ProgramEmitter(code, names, data)
{
    private readonly DataPrinter data = data;

    /// <summary>The indexes in the name of a row that is stated here.</summary>
    protected List<Level> Path { get; } = [];

    /// <summary>A bit for each of those whose key stands in the name.</summary>
    protected int KeyedLevels => Path.Select(static (level, depth) => level is { IsKeyed: true, Key: not null } ? 1 << depth : 0).Aggregate(0, static (bits, bit) => bits | bit);

    /// <summary>In a model with integers, the local that takes the member's conditions and hidden variables.</summary>
    public string? Logic { get; set; }

    /// <summary>The code of what keeps conditions and pieces.</summary>
    protected string Keeper => Logic ?? tape;

    /// <summary>The type of the numbers.</summary>
    protected abstract string NumberType { get; }

    /// <summary>A datum as one of those numbers, fit to be an operand.</summary>
    protected abstract string Number(Datum datum);

    protected virtual string FactorOf(Scaled scaled) => Number(scaled.Factor);

    protected abstract string ColumnOf(VariableTerm term);

    protected abstract string Extremum(NewExtremum extremum);

    /// <summary>The code of a datum that holds no variable, after whatever statements it needs.</summary>
    protected abstract string Data(Datum datum);

    protected override void Write(Statement statement)
    {
        switch (statement)
        {
            case Accumulate accumulate:
                bool readsItself = Walk.Within(accumulate.Value).Contains(accumulate.Local);
                Store(data.Print(accumulate.Local), readsItself ? new StoredTerm(new Boxed(accumulate.Value)) : accumulate.Value, null, false);
                break;
            case Indexed indexed:
                Path.Add(indexed.Level);
                WriteAll(indexed.Body);
                Path.RemoveAt(Path.Count - 1);
                break;
            case Function function:
                WriteFunction(function);
                break;
            case Piece piece:
                Code.Line($"{Keeper}.Piece({data.Print(piece.Extremum)}, {Stored(piece.Value)});");
                break;
            default:
                base.Write(statement);
                break;
        }
    }

    protected sealed override string Value(Datum datum) => datum switch
    {
        Boxed { Value: VariableTerm term } => ColumnOf(term),
        Boxed boxed => Stored(boxed.Value),
        NewExtremum extremum => Logic is null ? Extremum(extremum) : $"{Logic}.Extremum(isMaximum: {CodeWriter.Truth(extremum.IsMaximum)})",
        Negation negation => $"{Logic}.Not({Value(negation.Rows)})",
        MayHold test => $"{Logic}.MayHold({Value(test.Rows)})",
        TruthValue truth => $"{Logic}.ValueOf({Value(truth.Rows)})",
        Product product => $"{Logic}.Product({Value(product.Binary)}, {Value(product.Value)})",
        Call call => $"{data.Print(call.Function)}({string.Join(", ", call.Arguments.Select(Value))})",
        _ => Data(datum),
    };

    /// <summary>The argument that says what is known of a stored row's sum, after a comma.</summary>
    protected static string KindOf(RowStatement row) => row.Kind == default ? "" : ", kind: " + CodeWriter.Number((int)row.Kind);

    /// <summary>Puts a linear expression on the tape, and gives the local that holds it.</summary>
    protected string Stored(LinearNode value)
    {
        string sum = Names.Take("sum");
        Code.Line($"{DataType.Linear.Code} {sum} = default;");
        Store(sum, value, null, false);
        return sum;
    }

    /// <summary>Adds a linear expression to a sum, times the number <paramref name="scale"/> if there is one.</summary>
    protected void Store(string sum, LinearNode node, string? scale, bool isNegated)
    {
        string sign = isNegated ? "-" : "";
        switch (node)
        {
            case VariableTerm or StoredTerm:
                string operand = node is VariableTerm term ? ColumnOf(term) : Value(((StoredTerm)node).Holder);
                Code.Verbatim($"{tape}.Add(ref {sum}, {sign}{scale ?? "1"}, {operand});");
                break;
            case DataTerm { Value: not Literal { IsZero: true } } constant:
                Code.Verbatim($"{tape}.Add(ref {sum}, {sign}{(scale is null ? "" : scale + " * ")}{Number(constant.Value)});");
                break;
            case Addition addition:
                foreach (Signed<LinearNode> part in addition.Parts)
                    Store(sum, part.Value, scale, isNegated != part.IsNegated);
                break;
            case Scaled scaled:
                Store(sum, scaled.Operand, Product(scale, scaled, isShared: scaled.Operand is Addition), isNegated);
                break;
        }
    }

    /// <summary>A factor that is used more than once is worked out once.</summary>
    protected string Product(string? scale, Scaled scaled, bool isShared)
    {
        string factor = FactorOf(scaled);
        string product = scaled.Divides ? $"{scale ?? "1"} / {factor}" : scale is null ? factor : $"{scale} * {factor}";
        if (!isShared)
            return product;

        string local = Names.Take("scale");
        Code.Verbatim($"{NumberType} {local} = {product};");
        return local;
    }

    private void WriteFunction(Function function)
    {
        string parameters = string.Join(", ", function.Parameters.Select(parameter => $"{TypeOf(parameter)} {data.Print(parameter)}"));
        Code.Block($"{DataType.Linear.Code} {data.Print(function.Name)}({parameters})", () =>
        {
            Code.Line($"{Known.Compiler}.RuntimeHelpers.EnsureSufficientExecutionStack();");
            WriteAll(function.Body);
            Code.Line($"return {data.Print(function.Result)};");
        });
    }
}
