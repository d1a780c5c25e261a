using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp.Syntax;
using Microsoft.CodeAnalysis.Operations;
using SimplexGen.Generator.Modeling;

namespace SimplexGen.Generator.Reading;

// Operators and conversions. Each method gives null for C# that has no meaning here but may still be data.
internal sealed partial class ExpressionReader
{
    private static bool IsPlain(ITypeSymbol? type) => type is { IsValueType: true } && type.ToDataType().Kind != DataKind.Other;

    private static bool IsBuiltIn(IBinaryOperation binary) => IsPlain(binary.Type) && IsPlain(binary.LeftOperand.Type) && IsPlain(binary.RightOperand.Type);

    private static bool IsAdditive(IBinaryOperation binary) => binary.OperatorKind is BinaryOperatorKind.Add or BinaryOperatorKind.Subtract;

    /// <summary>A pattern variable or a throw makes sense only with the whole expression around it.</summary>
    private static bool IsIndivisible(IOperation operation) =>
        operation.Syntax.DescendantNodes().Any(static node => node is SingleVariableDesignationSyntax or ThrowExpressionSyntax);

    private Node? ReadConversion(IConversionOperation conversion, Scope? scope)
    {
        if (conversion.Operand.Syntax is CollectionExpressionSyntax && ReadTable(conversion.Operand, scope, conversion.Type) is { } table)
            return table;
        if (conversion.IsTryCast || !conversion.Operand.Type.IsNameable() || conversion.Operand.IsThis())
            return null;
        if (conversion.IsChecked && conversion.Type?.ToDataType().Kind == DataKind.Integer && !conversion.IsImplicit)
            return null;

        if (IsPlain(conversion.Type) && TypeOf(conversion).Kind == DataKind.Real)
            NoteTruncations(conversion.Operand);

        Node operand = Read(conversion.Operand, scope);
        return operand switch
        {
            Datum datum => ConstantFolder.Convert(datum, TypeOf(conversion)),
            VariableArray => operand,
            _ when TypeOf(conversion) == context.NumberType => operand,
            _ when conversion.IsImplicit => throw context.Unreadable(
                (conversion.Parent ?? conversion).Syntax,
                $"it turns a variable into '{conversion.Type!.ToDisplayString()}'; give the data the variable's type, with ?? for a value that may be null"),
            _ => throw context.Fault(FindingKind.VariableInFunction, conversion.Syntax, "a conversion to " + conversion.Type!.ToDisplayString(), LinearRewrites.General),
        };
    }

    /// <summary>Finds constant divisions in integer arithmetic that is about to be used as a real number. A cast to int says it is meant.</summary>
    private void NoteTruncations(IOperation integer)
    {
        var pending = new Stack<IOperation>([integer]);
        while (pending.Count > 0)
        {
            IOperation operation = pending.Pop();
            if (operation.Type?.ToDataType().Kind != DataKind.Integer || operation is not (IBinaryOperation or IUnaryOperation or IConversionOperation { IsImplicit: true }))
                continue;
            if (operation is IBinaryOperation { OperatorKind: BinaryOperatorKind.Divide, ConstantValue.HasValue: true } division
                && (Read(division.LeftOperand, null), Read(division.RightOperand, null), Read(division, null)) is (Literal dividend, Literal divisor, Literal truncated)
                && dividend.Value / divisor.Value is var quotient && quotient != truncated.Value)
            {
                context.Findings.Add(new Finding(FindingKind.IntegerDivision, context.SiteOf(division.Syntax), truncated.Value.ToString(), quotient.ToString()));
            }

            foreach (IOperation child in operation.ChildOperations)
                pending.Push(child);
        }
    }

    private Node? ReadUnary(IUnaryOperation unary, Scope? scope)
    {
        if (!IsPlain(unary.Type) || !IsPlain(unary.Operand.Type) || unary.Syntax is not PrefixUnaryExpressionSyntax { OperatorToken.Text: var token })
            return null;

        Node operand = Read(unary.Operand, scope);
        if (operand is Datum datum)
            return ConstantFolder.Apply(TypeOf(unary), token, datum);
        return token == "-" ? new Addition((Signed<LinearNode>[])[new(true, AsLinear(operand, unary))]) : operand;
    }

    private Node? ReadBinary(IBinaryOperation binary, Scope? scope)
    {
        if (!IsBuiltIn(binary) || binary.Syntax is not BinaryExpressionSyntax { OperatorToken.Text: var token } || token == ">>>")
            return null;
        if (IsAdditive(binary))
            return ReadChain(binary, scope);
        if (token is "&&" or "||")
        {
            return IsIndivisible(binary)
                ? null
                : ConstantFolder.ShortCircuit(token, ReadCondition(binary.LeftOperand, scope), () => ReadCondition(binary.RightOperand, scope));
        }

        Site site = context.SiteOf(binary.Syntax);
        return (Read(binary.LeftOperand, scope), token, Read(binary.RightOperand, scope)) switch
        {
            (Datum left, _, Datum right) => ConstantFolder.Apply(TypeOf(binary), token, left, right, binary.IsChecked, site),
            (Datum factor, "*", LinearNode operand) => new Scaled(operand, factor, false, site),
            (LinearNode, "/", Literal { IsZero: true }) => throw ConstantFolder.DivisionByZero(site),
            (LinearNode operand, "*" or "/", Datum factor) => new Scaled(operand, factor, token == "/", site),
            (_, "*", _) => throw new ModelFaultException(FindingKind.ProductOfVariables, site),
            (_, "/", _) => throw new ModelFaultException(FindingKind.DivisionByVariable, site),
            (_, "%", _) => throw new ModelFaultException(FindingKind.VariableInFunction, site, "a remainder", LinearRewrites.General),
            _ => throw new ModelFaultException(FindingKind.VariableInCondition, site),
        };
    }

    /// <summary>Walks down the left side of a + b - c… in a loop, since written sums can be thousands of terms long.</summary>
    private Node ReadChain(IBinaryOperation chain, Scope? scope)
    {
        var operands = new Stack<Signed<IOperation>>();
        IOperation first = chain;
        while (first is IBinaryOperation link && IsAdditive(link) && IsBuiltIn(link))
        {
            operands.Push(new(link.OperatorKind == BinaryOperatorKind.Subtract, link.RightOperand));
            first = link.LeftOperand;
        }

        operands.Push(new(false, first));
        Signed<Node>[] parts = [.. operands.Select(operand => new Signed<Node>(operand.IsNegated, Read(operand.Value, scope)))];
        return parts.All(static part => part.Value is Datum)
            ? ConstantFolder.Sum(TypeOf(chain), [.. parts.Select(static part => new Signed<Datum>(part.IsNegated, (Datum)part.Value))], chain.IsChecked, context.SiteOf(chain.Syntax))
            : new Addition(parts.Select(part => new Signed<LinearNode>(part.IsNegated, AsLinear(part.Value, chain))).ToArray());
    }

    private Node? ReadConditional(IConditionalOperation conditional, Scope? scope)
    {
        if (conditional.WhenFalse is null || conditional.IsRef || IsIndivisible(conditional))
            return null;

        Datum condition = ReadCondition(conditional.Condition, scope);
        if (condition is Literal known)
            return Read(known.IsZero ? conditional.WhenFalse : conditional.WhenTrue, scope);
        return Choose(condition, Read(conditional.WhenTrue, scope), Read(conditional.WhenFalse, scope), conditional);
    }

    private Node Choose(Datum condition, Node whenTrue, Node whenFalse, IOperation operation) => (whenTrue, whenFalse) switch
    {
        (Datum first, Datum second) => new Choice(TypeOf(operation), condition, first, second),
        _ => new Selection(condition, AsLinear(whenTrue, operation), AsLinear(whenFalse, operation)),
    };

    private Datum ReadCondition(IOperation operation, Scope? scope)
    {
        if (Uses.FirstUse(operation, scope) is not null)
            throw context.Fault(FindingKind.VariableInCondition, operation.Syntax);
        return operation.Type?.SpecialType == SpecialType.System_Boolean
            ? ReadDatum(operation, scope, FindingKind.VariableInCondition)
            : throw new ModelFaultException(null);
    }

    /// <summary><c>new Rational(p, q)</c> is a division, so that constant fractions are known at compile time.</summary>
    private Datum? ReadFraction(IObjectCreationOperation creation, Scope? scope)
    {
        if (!creation.Type.IsRational() || creation.Arguments.Length != 2 || !creation.Arguments.All(static argument => IsPlain(argument.Value.Type)))
            return null;

        Datum[] parts = [.. ValuesOf(creation.Arguments).Select(value => ConstantFolder.Convert(ReadDatum(value, scope, FindingKind.VariableInIndex), DataType.Rational))];
        return ConstantFolder.Apply(DataType.Rational, "/", parts[0], parts[1], false, context.SiteOf(creation.Syntax));
    }
}
