using System.Globalization;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp.Syntax;
using Microsoft.CodeAnalysis.Operations;
using SimplexGen.Generator.Modeling;

namespace SimplexGen.Generator.Reading;

/// <summary>
/// Turns C# into a member's program. It follows the flow of variables through expressions, statements, helpers and
/// queries, and leaves all else as the C# that it is. This part dispatches on the operation, and keeps to the limits.
/// </summary>
/// <remarks>A method that gives null has written nothing, and means that the expression is to be copied as data.</remarks>
internal sealed partial class Translator
{
    private readonly ReadingContext context;
    private readonly Mutations mutations;
    private int inlined;
    private int nesting;

    public Translator(ReadingContext context)
    {
        (this.context, mutations) = (context, new Mutations(context));
        Uses = new VariableUse(context, this);
        Variables = new VariableReader(context, this);
        Initializers = new Initializers(context, this);
    }

    public ProgramBuilder Program { get; } = new();

    public VariableUse Uses { get; }

    public VariableReader Variables { get; }

    public Initializers Initializers { get; }

    /// <summary>Reads an expression that stands in no body, if it is data that needs no statement.</summary>
    public Datum? ReadAlone(IOperation operation)
    {
        var frame = new Frame(null, new Shapes());
        return Program.Nest(() => TryWithoutEffects(() => Read(operation, frame) as Datum)) is ([], var datum) ? datum : null;
    }

    public Node Read(IOperation operation, Frame frame) => Nested(operation, frame, () => Dispatch(operation, frame) ?? Copy(operation, frame));

    /// <summary>Reads an expression in a place where a variable is the fault <paramref name="otherwise"/>.</summary>
    private Datum ReadDatum(IOperation operation, Frame frame, FindingKind otherwise)
    {
        try
        {
            return AsDatum(Read(operation, frame)) ?? throw context.Fault(otherwise, operation.Syntax);
        }
        catch (ModelFaultException fault) when (fault.Finding is { Kind: FindingKind.VariableInFunction or FindingKind.StrictComparison or FindingKind.Disjunction })
        {
            throw context.Fault(otherwise, operation.Syntax);
        }
    }

    private Datum ReadCondition(IOperation operation, Frame frame) => ReadDatum(operation, frame, FindingKind.VariableInCondition);

    /// <summary>Reads operands from left to right. If one has an effect, those before it are evaluated first, as in C#.</summary>
    private Node[] ReadInOrder(IReadOnlyList<IOperation> operands, Func<IOperation, Node> read)
    {
        var values = new Node[operands.Count];
        for (int index = 0, settled = 0; index < values.Length; index++)
        {
            (int position, int disturbances) = (Program.Position, Program.Disturbances);
            values[index] = read(operands[index]);
            if (Program.Disturbances == disturbances)
                continue;

            Program.InsertAt(position, () =>
            {
                for (; settled < index; settled++)
                    values[settled] = Fix(values[settled], "operand");
            });
        }

        return values;
    }

    private Node[] ReadInOrder(IReadOnlyList<IOperation> operands, Frame frame) => ReadInOrder(operands, operand => Read(operand, frame));

    /// <summary>Runs <paramref name="read"/> one level further in.</summary>
    private T Nested<T>(IOperation operation, Frame frame, Func<T> read)
    {
        context.Cancellation.ThrowIfCancellationRequested();
        if (operation is IInvalidOperation || operation.Type?.TypeKind == TypeKind.Error)
            throw new ModelFaultException(null);
        if (nesting >= ModelLimits.Nesting)
            throw TooLarge(operation, frame, $"nests more than {ModelLimits.Nesting} levels deep");

        if (Program.ForbidsEffects)
            ChargeTrial();
        else if ((frame.InlinedAt is not null || repeats > 0) && ++inlined > ModelLimits.InlinedOperations)
            throw TooLarge(operation, frame, $"grows past {ModelLimits.InlinedOperations:N0} operations when its helpers are inlined");

        nesting++;
        try
        {
            return read();
        }
        finally
        {
            nesting--;
        }
    }

    private ModelFaultException TooLarge(IOperation operation, Frame frame, FormattableString reason) =>
        context.Fault(FindingKind.TooLarge, frame.InlinedAt ?? operation.Syntax, FormattableString.Invariant(reason));

    private Node? Dispatch(IOperation operation, Frame frame)
    {
        if (operation.ConstantValue.HasValue && operation.Type is not null && ReadConstant(operation, frame) is { } constant)
            return constant;
        if (Peek(operation, frame) is { } known)
            return known;

        return operation switch
        {
            IParameterReferenceOperation parameter => ReadCapturedParameter(parameter, frame),
            IConversionOperation conversion => ReadConversion(conversion, frame),
            IUnaryOperation unary => ReadUnary(unary, frame),
            IBinaryOperation binary => ReadBinary(binary, frame),
            IConditionalOperation conditional => ReadConditional(conditional, frame),
            ISwitchExpressionOperation choice => ReadSwitch(choice, frame),
            IIsPatternOperation test => ReadIs(test, frame),
            ICoalesceOperation coalesce => ReadCoalesce(coalesce, frame),
            IArrayElementReferenceOperation element => ReadElement(element, element.ArrayReference, element.Indices, frame),
            IImplicitIndexerReferenceOperation element => ReadElement(element, element.Instance, [element.Argument], frame),
            IFieldReferenceOperation or IPropertyReferenceOperation => ReadMember((IMemberReferenceOperation)operation, frame),
            IInvocationOperation call => ReadCall(call, frame),
            ITranslatedQueryOperation query => Uses.Any(query, frame) ? Read(query.Operation, frame) : null,
            IDelegateCreationOperation creation => ReadClosure(creation, frame),
            IAssignmentOperation or IIncrementOrDecrementOperation => ReadAssignment(operation, frame),
            IThrowOperation => Throw(operation, frame),
            IDefaultValueOperation when TypeOf(operation, frame) is { IsNameable: true } type => DefaultOf(type),
            _ => ReadCreation(operation, frame),
        };
    }

    /// <summary>Null where the constant is real arithmetic, which is redone exactly from its operands.</summary>
    private Datum? ReadConstant(IOperation operation, Frame frame)
    {
        (object? value, DataType type) = (operation.ConstantValue.Value, TypeOf(operation, frame));
        return value is not (null or double.NaN or float.NaN) && type.IsPlain ? ReadNumber(operation, value, type, frame)
            : type.IsNameable ? new Access(type, Readable.Escape(Symbols.ConstantCode(value, type)), Readable.Escape(operation.Syntax.Quote()), default)
            : null;
    }

    private Literal? ReadNumber(IOperation operation, object value, DataType type, Frame frame)
    {
        if (type.Kind == DataKind.Boolean)
            return Literal.Bool((bool)value);
        if (type.Kind == DataKind.Integer)
            return new Literal(type, value is char letter ? letter : System.Convert.ToDecimal(value, CultureInfo.InvariantCulture));
        if (operation is IBinaryOperation { OperatorKind: not BinaryOperatorKind.Remainder } or IUnaryOperation or IConditionalOperation or IConversionOperation { Operand.Type: not null })
            return null;

        IOperation? declared = operation is IFieldReferenceOperation field ? context.InitializerOf(field.Field) : null;
        if (declared is not null && Read(declared, frame) is Literal initial)
            return initial;
        if (Peek(operation, frame) is Literal local)
            return local;

        // A float's own shortest form is what was typed; widened to double it would not be.
        string typed = operation.Syntax is LiteralExpressionSyntax { Token.Text: var text }
            ? text.Replace("_", "").TrimEnd('d', 'D', 'f', 'F', 'm', 'M')
            : ((IFormattable)value).ToString(value is decimal ? null : "R", CultureInfo.InvariantCulture);
        double rounded = System.Convert.ToDouble(value, CultureInfo.InvariantCulture);
        return rounded != 0 && Rational.TryParse(typed, out Rational exact) ? new Literal(type, exact) : RealArithmetic.FromDouble(type, rounded);
    }

    private static Datum DefaultOf(DataType type) => type.IsPlain ? new Literal(type, 0) : Access.Of(type, $"default({type.Code})");

    private LinearNode AsLinear(Node node, SyntaxNode syntax) => node switch
    {
        LinearNode linear => linear,
        Datum { Type.IsNumber: true } datum => new DataTerm(AsAmount(datum, syntax)),
        NoValue => new DataTerm(Literal.Zero),
        _ => throw context.Unreadable(syntax, "a number is needed here; give the data the variable's type, with ?? for a value that may be null"),
    };

    /// <summary>NaN is a fine marker in data, and a fault only as a coefficient or a limit.</summary>
    private Datum AsAmount(Datum datum, SyntaxNode syntax) => datum is Access { Code: "double.NaN" or "float.NaN" } ? throw context.Fault(FindingKind.NotANumber, syntax, "is NaN") : datum;

    private DataType TypeOf(IOperation operation, Frame frame) => operation.Type is null ? DataType.Inferred : context.Types.Of(operation.Type, frame.Types);

    private ITypeSymbol SymbolOf(IOperation operation, Frame frame) => frame.Types.Apply(operation.Type ?? throw new ModelFaultException(null), context.Compilation);
}
