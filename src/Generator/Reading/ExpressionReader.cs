using System.Globalization;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp.Syntax;
using Microsoft.CodeAnalysis.Operations;
using SimplexGen.Generator.Modeling;

namespace SimplexGen.Generator.Reading;

/// <summary>
/// Reads one C# expression, bottom up, as data or as a linear expression. This part dispatches on the operation
/// and keeps to the limits.
/// </summary>
internal sealed partial class ExpressionReader(ReadingContext context)
{
    private int inlined;
    private int read;
    private int nesting;
    private int deepest;
    private int loopDepth;

    public VariableUse Uses { get; } = new(context);

    public LinearNode ReadLinear(IOperation operation, Scope? scope) => AsLinear(Read(operation, scope), operation);

    /// <summary>Reads an expression in a place where a variable is the fault <paramref name="otherwise"/>.</summary>
    public Datum ReadDatum(IOperation operation, Scope? scope, FindingKind otherwise) =>
        Read(operation, scope) as Datum ?? throw context.Fault(otherwise, operation.Syntax);

    public Node Read(IOperation operation, Scope? scope) => Nested(operation, () => Dispatch(operation, scope));

    /// <summary>Runs <paramref name="read"/> one level further in.</summary>
    private T Nested<T>(IOperation operation, Func<T> read)
    {
        context.Cancellation.ThrowIfCancellationRequested();
        if (operation is IInvalidOperation || operation.Type?.TypeKind == TypeKind.Error)
            throw new ModelFaultException(null);

        Charge(operation, 1, 1, isCopy: helpers.Count > 0);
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

    private void Charge(IOperation operation, int size, int height, bool isCopy)
    {
        read += size;
        deepest = Math.Max(deepest, nesting + height);
        if (nesting + height > ModelLimits.Nesting)
            throw TooLarge(operation, $"nests more than {ModelLimits.Nesting} levels deep");
        if (isCopy && (inlined += size) > ModelLimits.InlinedOperations)
            throw TooLarge(operation, $"grows past {ModelLimits.InlinedOperations:N0} operations when its helpers are inlined");
    }

    private ModelFaultException TooLarge(IOperation operation, FormattableString reason) =>
        context.Fault(FindingKind.TooLarge, helpers.Count > 0 ? helpers[0].Call : operation.Syntax, FormattableString.Invariant(reason));

    private Node Dispatch(IOperation operation, Scope? scope)
    {
        if (operation is { ConstantValue: { HasValue: true, Value: { } value }, Type: { } type }
            && ReadConstant(operation, value, type.ToDataType()) is { } constant)
        {
            return constant;
        }

        return operation switch
        {
            IParameterReferenceOperation reference when Scope.Find(scope, reference.Parameter) is { } binding => Use(binding, operation),
            IConversionOperation conversion => ReadConversion(conversion, scope),
            IUnaryOperation unary => ReadUnary(unary, scope),
            IBinaryOperation binary => ReadBinary(binary, scope),
            IConditionalOperation conditional => ReadConditional(conditional, scope),
            IArrayElementReferenceOperation element => ReadElement(element, element.ArrayReference, element.Indices, scope),
            IMemberReferenceOperation member => ReadMember(member, scope),
            IInvocationOperation call => ReadCall(call, scope),
            IObjectCreationOperation creation => ReadFraction(creation, scope),
            _ => ReadTable(operation, scope),
        } ?? Capture(operation, scope);
    }

    private Node Use(Scope binding, IOperation reference)
    {
        Charge(reference, binding.Size, binding.Height, isCopy: true);
        return binding.Value;
    }

    /// <summary>Null where the constant is real arithmetic, which is redone exactly from its operands.</summary>
    private Literal? ReadConstant(IOperation operation, object value, DataType type)
    {
        if (type.Kind == DataKind.Boolean)
            return Literal.Bool((bool)value);
        if (type.Kind == DataKind.Integer)
            return new Literal(type, Convert.ToDecimal(value, CultureInfo.InvariantCulture));
        if (type.Kind != DataKind.Real || operation is IBinaryOperation { OperatorKind: not BinaryOperatorKind.Remainder } or IUnaryOperation or IConditionalOperation
            || (operation is IConversionOperation { Operand.Type: { } source } && source.ToDataType().IsNumber))
        {
            return null;
        }

        if (operation is IFieldReferenceOperation field && context.InitializerOf(field.Field) is { } initializer && Read(initializer, null) is Literal declared)
            return declared;

        // A float's own shortest form is what was typed; widened to double it would not be.
        string typed = operation.Syntax is LiteralExpressionSyntax { Token.Text: var text }
            ? text.Replace("_", "").TrimEnd('d', 'D', 'f', 'F', 'm', 'M')
            : ((IFormattable)value).ToString(value is decimal ? null : "R", CultureInfo.InvariantCulture);
        double rounded = Convert.ToDouble(value, CultureInfo.InvariantCulture);
        return rounded != 0 && Rational.TryParse(typed, out Rational exact)
            ? new Literal(type, exact)
            : ConstantFolder.FromDouble(type, rounded, context.SiteOf(operation.Syntax));
    }

    private LinearNode AsLinear(Node node, IOperation operation) => node switch
    {
        LinearNode linear => linear,
        Datum { Type.IsNumber: true } datum => new DataTerm(datum),
        _ => throw context.Unreadable(operation.Syntax, "a number is needed here"),
    };

    private DataType TypeOf(IOperation operation) => operation.Type.IsNameable()
        ? operation.Type!.ToDataType()
        : throw context.Unreadable(operation.Syntax, "generated code can't name its type; read it through a property of the model");
}
