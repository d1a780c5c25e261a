using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp.Syntax;
using Microsoft.CodeAnalysis.Operations;
using SimplexGen.Generator.Modeling;

namespace SimplexGen.Generator.Reading;

// Operators and conversions.
internal sealed partial class Translator
{
    private const string OnlyLinearOperations = "only +, - and scaling by data can be applied to a variable";
    private const string NoIntegerDivision = "to say that it divides, add an integer variable for the quotient; to keep the fraction, divide by a real number";

    private static bool IsAdditive(IBinaryOperation binary) => binary.OperatorKind is BinaryOperatorKind.Add or BinaryOperatorKind.Subtract;

    private static string? TokenOf(BinaryOperatorKind kind) => kind switch
    {
        BinaryOperatorKind.Add => "+",
        BinaryOperatorKind.Subtract => "-",
        BinaryOperatorKind.Multiply => "*",
        BinaryOperatorKind.Divide => "/",
        BinaryOperatorKind.Remainder => "%",
        BinaryOperatorKind.LeftShift => "<<",
        BinaryOperatorKind.RightShift => ">>",
        BinaryOperatorKind.And => "&",
        BinaryOperatorKind.Or => "|",
        BinaryOperatorKind.ExclusiveOr => "^",
        BinaryOperatorKind.ConditionalAnd => "&&",
        BinaryOperatorKind.ConditionalOr => "||",
        BinaryOperatorKind.Equals => "==",
        BinaryOperatorKind.NotEquals => "!=",
        BinaryOperatorKind.LessThan => "<",
        BinaryOperatorKind.LessThanOrEqual => "<=",
        BinaryOperatorKind.GreaterThan => ">",
        BinaryOperatorKind.GreaterThanOrEqual => ">=",
        _ => null,
    };

    private static bool ComparesText(IBinaryOperation binary) => binary is
    {
        OperatorKind: BinaryOperatorKind.Equals or BinaryOperatorKind.NotEquals,
        LeftOperand.Type.SpecialType: SpecialType.System_String,
        RightOperand.Type.SpecialType: SpecialType.System_String,
    };

    private bool IsBuiltIn(IBinaryOperation binary, Frame frame) =>
        TypeOf(binary, frame).IsPlain && TypeOf(binary.LeftOperand, frame).IsPlain && TypeOf(binary.RightOperand, frame).IsPlain;

    private bool IsWhole(IOperation operand, Frame frame) => context.AllowsLogic && TypeOf(operand, frame).Kind == DataKind.Integer;

    private Node? ReadConversion(IConversionOperation conversion, Frame frame)
    {
        (IOperation source, DataType from, DataType to) = (conversion.Operand, TypeOf(conversion.Operand, frame), TypeOf(conversion, frame));
        if (source is IThrowOperation)
            return Read(source, frame);
        if (source.Syntax is CollectionExpressionSyntax && source is not IConversionOperation)
            return ReadCollection(source, SymbolOf(conversion, frame), frame);

        bool isUsersOwn = conversion.OperatorMethod is { } method && !(from.IsPlain && to.IsPlain) && !method.ContainingType.IsSpan();
        bool isData = isUsersOwn || conversion.IsTryCast || source.Type is null or IDynamicTypeSymbol || !(to.IsNameable || conversion.IsImplicit);
        if ((isData || source is IInterpolatedStringOperation or IInterpolatedStringHandlerCreationOperation) && !Uses.Any(conversion, frame))
            return null;
        if (isUsersOwn && conversion.OperatorMethod!.ContainingType.IsInSource())
            return ValueOf(Resolve(conversion.OperatorMethod, null, [Read(source, frame)], conversion, frame));

        if (to.Kind == DataKind.Real)
            NoteTruncations(source, frame);
        return Convert(Read(source, frame), source.Type is null ? null : SymbolOf(source, frame), SymbolOf(conversion, frame), conversion);
    }

    private Node Convert(Node value, ITypeSymbol? source, ITypeSymbol target, IOperation conversion)
    {
        DataType type = context.Types.Of(target);
        return value switch
        {
            Datum datum => type.IsNameable ? ConstantFolder.Convert(datum, type, conversion is IConversionOperation { IsChecked: true }) : datum,
            LinearNode when type.Kind == DataKind.Real => value,
            LinearNode when (type == DataType.Int || type == DataType.Long) && source is not null && context.Types.Of(source).Kind == DataKind.Integer => value,
            LinearNode when type.Kind == DataKind.Integer =>
                throw context.Fault(FindingKind.VariableInFunction, conversion.Syntax, "a conversion to " + target.ToDisplayString(), OnlyLinearOperations),
            LinearNode => throw context.Unreadable(
                (conversion.IsImplicit ? conversion.Parent ?? conversion : conversion).Syntax,
                $"it turns a variable into '{target.ToDisplayString()}'; give the data the variable's type, with ?? for a value that may be null"),
            Indicator or Compared or StoredTruth or PendingTruth when target.OriginalDefinition.SpecialType == SpecialType.System_Nullable_T =>
                throw context.Unreadable(conversion.Syntax, "a condition on variables can't be nullable; give it a default, such as false, where it is made"),
            Composite tuple when target is INamedTypeSymbol { IsTupleType: true, TupleElements: var elements } && elements.Length == tuple.Fields.Count =>
                Composite.Tuple(target, tuple.Fields.Select((part, position) => Convert(part.Value, (tuple.Type as INamedTypeSymbol)?.TupleElements is { IsDefault: false } parts ? parts[position].Type : null, elements[position].Type, conversion))),
            Composite composite when AsDatum(composite) is { } datum => Convert(datum, source, target, conversion),
            _ => value,
        };
    }

    /// <summary>Finds constant divisions in integer arithmetic that is about to be used as a real number. A cast to int says it is meant.</summary>
    private void NoteTruncations(IOperation integer, Frame frame)
    {
        var pending = new Stack<IOperation>([integer]);
        while (pending.Count > 0)
        {
            IOperation operation = pending.Pop();
            if (TypeOf(operation, frame).Kind != DataKind.Integer || operation is not (IBinaryOperation or IUnaryOperation or IConversionOperation { IsImplicit: true }))
                continue;
            if (operation is IBinaryOperation { OperatorKind: BinaryOperatorKind.Divide, ConstantValue.HasValue: true } division
                && (Read(division.LeftOperand, frame), Read(division.RightOperand, frame), Read(division, frame)) is (Literal dividend, Literal divisor, Literal truncated)
                && dividend.Value / divisor.Value is var quotient && quotient != truncated.Value)
            {
                context.Findings.Add(new Finding(FindingKind.IntegerDivision, context.SiteOf(division.Syntax), truncated.Value.ToString(), quotient.ToString()));
            }

            foreach (IOperation child in operation.ChildOperations)
                pending.Push(child);
        }
    }

    private Node? ReadUnary(IUnaryOperation unary, Frame frame)
    {
        DataType type = TypeOf(unary, frame);
        if (!type.IsPlain || !TypeOf(unary.Operand, frame).IsPlain || unary.Syntax is not PrefixUnaryExpressionSyntax { OperatorToken.Text: var token })
            return ReadOwnOperator(unary.OperatorMethod, [unary.Operand], unary, frame);
        if (type.Kind == DataKind.Boolean)
            return ReadTruth(unary, frame, () => Read(unary.Operand, frame) switch { Datum condition => ConstantFolder.Not(condition), Indicator binary => binary.Negated, _ => (Node?)null });

        Node operand = Read(unary.Operand, frame);
        if (operand is Datum datum)
            return ConstantFolder.Apply(type, token, datum, unary.IsChecked);
        if (token == "~")
            throw context.Fault(FindingKind.VariableInFunction, unary.Syntax, "'~'", OnlyLinearOperations);
        return token == "-" ? new Addition((Signed<LinearNode>[])[new(true, AsLinear(operand, unary.Syntax))]) : operand;
    }

    private Node? ReadBinary(IBinaryOperation binary, Frame frame)
    {
        if (ComparesText(binary) && !Uses.Any(binary, frame))
            return ReadTextComparison(binary, frame);
        if (!IsBuiltIn(binary, frame) || TokenOf(binary.OperatorKind) is not { } token)
            return ReadOwnOperator(binary.OperatorMethod, [binary.LeftOperand, binary.RightOperand], binary, frame);
        if (IsAdditive(binary) && TypeOf(binary, frame).IsNumber && TypeOf(binary.LeftOperand, frame).IsNumber)
            return ReadChain(binary, frame);
        if (token is "&&" or "||")
            return ReadTruth(binary, frame, () => ReadLogic(binary, token, frame));

        Node? Applied() => ReadInOrder([binary.LeftOperand, binary.RightOperand], frame) is [var left, var right]
            && (left is Datum && right is Datum || TypeOf(binary.LeftOperand, frame).Kind != DataKind.Boolean)
            ? Apply(binary.OperatorKind, left, right, TypeOf(binary, frame), binary.IsChecked, binary.Syntax, IsWhole(binary.LeftOperand, frame))
            : null;

        return TypeOf(binary.LeftOperand, frame).Kind == DataKind.Boolean ? ReadTruth(binary, frame, () => Applied() as Datum) : Applied();
    }

    /// <summary>It runs none of the user's code, so a filter by name leaves a model's shape in sight.</summary>
    private Access? ReadTextComparison(IBinaryOperation binary, Frame frame) => Program.Try(() =>
        AsData(ReadInOrder([binary.LeftOperand, binary.RightOperand], frame)) is { } sides && TokenOf(binary.OperatorKind) is var token
            ? new Access(DataType.Boolean, $"({{0}} {token} {{1}})", $"{{0}} {token} {{1}}", sides)
            : null);

    private Node? ReadOwnOperator(IMethodSymbol? method, IOperation[] operands, IOperation operation, Frame frame)
    {
        if (!Uses.Any(operation, frame))
            return null;

        Node[] values = ReadInOrder(operands, frame);
        if (method is not null && method.ContainingType.IsInSource())
            return ValueOf(Resolve(method, null, values, operation, frame));

        // Only the keys of what holds variables were read.
        string? token = operation is IBinaryOperation binary ? TokenOf(binary.OperatorKind) : null;
        return token is not (null or "&&" or "||") && AsData(values) is { } data
            ? Evaluate(Access.Of(TypeOf(operation, frame), $"{{0}} {token} {{1}}", [.. data.Select(datum => Program.Fix(datum, "operand"))]))
            : throw context.Unreadable(operation.Syntax, "this operator's source is not in the project; apply it to data only");
    }

    private Node Apply(BinaryOperatorKind kind, Node left, Node right, DataType type, bool isChecked, SyntaxNode syntax, bool isWhole = false)
    {
        Site site = context.SiteOf(syntax);
        return (left, TokenOf(kind)!, right) switch
        {
            (Datum first, "+" or "-", Datum second) when type.IsNumber && first.Type.IsNumber => ConstantFolder.Sum(type, [new(false, first), new(kind == BinaryOperatorKind.Subtract, second)], isChecked),
            (Datum first, var token, Datum second) => ConstantFolder.Apply(type, token, first, second, isChecked),
            (_, "+" or "-", _) => new Addition((Signed<LinearNode>[])[new(false, AsLinear(left, syntax)), new(kind == BinaryOperatorKind.Subtract, AsLinear(right, syntax))]),
            (Datum factor, "*", LinearNode operand) => new Scaled(operand, AsAmount(factor, syntax), false, site),
            (LinearNode, "/", Datum) when type.Kind == DataKind.Integer => throw new ModelFaultException(FindingKind.VariableInFunction, site, "integer division", NoIntegerDivision),
            (LinearNode, "/", Literal { IsZero: true }) => throw new ModelFaultException(FindingKind.NotANumber, site, "divides by a constant zero"),
            (LinearNode operand, "*" or "/", Datum factor) => new Scaled(operand, AsAmount(factor, syntax), kind == BinaryOperatorKind.Divide, site),
            (NoValue, _, _) or (_, _, NoValue) => NoValue.Instance,
            (_, "*", _) => throw new ModelFaultException(FindingKind.ProductOfVariables, site),
            (_, "/", _) => throw new ModelFaultException(FindingKind.DivisionByVariable, site),
            (_, "%", _) => throw new ModelFaultException(FindingKind.VariableInFunction, site, "a remainder", type.Kind == DataKind.Integer ? NoIntegerDivision : OnlyLinearOperations),
            (_, "<<" or ">>" or "&" or "|" or "^", _) => throw new ModelFaultException(FindingKind.VariableInFunction, site, $"'{TokenOf(kind)}'", OnlyLinearOperations),
            _ => new Compared(AsLinear(left, syntax), kind, AsLinear(right, syntax), syntax, isWhole),
        };
    }

    /// <summary>Walks down the left side of a + b - c… in a loop, since written sums can be thousands of terms long.</summary>
    private Node ReadChain(IBinaryOperation chain, Frame frame)
    {
        var links = new Stack<IBinaryOperation>();
        for (IOperation first = chain; first is IBinaryOperation link && IsAdditive(link) && IsBuiltIn(link, frame) && link.IsChecked == chain.IsChecked; first = link.LeftOperand)
            links.Push(link);

        bool[] isNegated = [false, .. links.Select(static link => link.OperatorKind == BinaryOperatorKind.Subtract)];
        Node[] parts = ReadInOrder([links.Peek().LeftOperand, .. links.Select(static link => link.RightOperand)], frame);
        return parts.All(static part => part is Datum)
            ? ConstantFolder.Sum(TypeOf(chain, frame), [.. parts.Select((part, index) => new Signed<Datum>(isNegated[index], (Datum)part))], chain.IsChecked)
            : new Addition(parts.Select((part, index) => new Signed<LinearNode>(isNegated[index], AsLinear(part, chain.Syntax))).ToArray());
    }

    /// <summary>&amp;&amp; or || on data. Null if a side holds a variable.</summary>
    private Datum? ReadLogic(IBinaryOperation logic, string token, Frame frame)
    {
        Datum? result = null;
        foreach (IOperation operand in OperandsOf(logic))
        {
            if (result is Literal known && known.IsZero == (token == "&&"))
                break;

            (Statement[] steps, Node value) = Program.Nest(() => Read(operand, frame));
            if (value is not Datum next)
                return null;

            if (result is null or Literal || steps.Length == 0)
            {
                Program.Splice(steps);
                result = result is null ? next : ConstantFolder.ShortCircuit(token, result, () => next);
                continue;
            }

            Local outcome = Program.Declare(DataType.Boolean, "holds", result);
            Program.If(token == "&&" ? outcome : ConstantFolder.Not(outcome), [.. steps, new Assign(outcome, next)], []);
            result = outcome;
        }

        return result;
    }

    /// <summary>The operands of a chain of one operator, which may be long.</summary>
    private static Stack<IOperation> OperandsOf(IBinaryOperation chain)
    {
        var operands = new Stack<IOperation>();
        IOperation first = chain;
        for (; first is IBinaryOperation link && link.OperatorKind == chain.OperatorKind && link.OperatorMethod is null; first = link.LeftOperand)
            operands.Push(link.RightOperand);
        operands.Push(first);
        return operands;
    }
}
