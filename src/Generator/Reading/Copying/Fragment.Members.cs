using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp.Syntax;
using Microsoft.CodeAnalysis.Operations;
using Microsoft.CodeAnalysis.Text;
using SimplexGen.Generator.Modeling;

namespace SimplexGen.Generator.Reading;

// Uses of members, whose meaning depends on the class and the member that they were written in.
internal sealed partial class Fragment
{
    private void RewriteUse(IOperation operation, SyntaxNode root)
    {
        KeepConversion(operation);
        if (operation is IParameterReferenceOperation { Parameter: { ContainingSymbol: IMethodSymbol { MethodKind: MethodKind.Constructor } } captured }
            && !(frame.This is ModelValue && Symbols.Same(captured.ContainingType, context.Type)))
        {
            Replace(operation.Syntax, $"{context.Accessors.For(captured, frame.Types, operation.Syntax)}({Self()})", isShown: false);
        }

        if (operation is IDeconstructionAssignmentOperation deconstruction)
            context.NoteExtensions(deconstruction.Value.Type, "Deconstruct", operation.Syntax);

        (ISymbol? member, IOperation? instance) = VariableUse.MemberOf(operation);
        if (member is null || operation is IBinaryOperation or IUnaryOperation or IConversionOperation)
            return;

        context.NoteExtension(member, operation.Syntax);
        SyntaxNode name = operation is IInvocationOperation && operation.Syntax is InvocationExpressionSyntax call ? call.Expression : operation.Syntax;
        Node? receiver = instance is null ? null : translator.Peek(instance, frame);
        if (member is IMethodSymbol { MethodKind: MethodKind.LocalFunction } function)
            RenameFunction(function.OriginalDefinition, name, root);
        else if (!members.IsVisible(member, instance, receiver))
            ReachPrivate(operation, member, instance, name);
        else if (instance is { IsImplicit: true } && instance.IsThis())
            code.Before(name.Span, (receiver is ModelValue ? members.OnModel(member, instance) : Self()) + ".");
        else if (instance?.Syntax is BaseExpressionSyntax)
            _ = receiver is ModelValue ? members.OnModel(member, instance) : throw context.Unreadable(instance.Syntax, "call the base class from a member that reads only data");
        else if (members.ThroughConstraint(member, instance) is { } contract)
            CastReceiver(name, member, contract);

        PassCallerInformation(operation);
    }

    /// <summary>In a generic helper, the type that stands for a parameter could have other overloads and operators than its constraint has.</summary>
    private void KeepConversion(IOperation operation)
    {
        if (operation is IConversionOperation { IsImplicit: true, Type: INamedTypeSymbol target } conversion
            && conversion.Operand is { IsImplicit: false, Type: ITypeParameterSymbol parameter, Syntax: ExpressionSyntax operand }
            && operand.Parent?.Parent is not TupleExpressionSyntax && members.StandIn(parameter) is not null && context.Types.Of(target, frame.Types) is { IsNameable: true } type)
        {
            Wrap(operand.Span, $"(({type.Code})(", "))");
        }
    }

    private void CastReceiver(SyntaxNode use, ISymbol member, string contract)
    {
        SyntaxNode? receiver = use switch
        {
            MemberAccessExpressionSyntax access => access.Expression,
            ElementAccessExpressionSyntax element => element.Expression,
            MemberBindingExpressionSyntax or ElementBindingExpressionSyntax => use.Ancestors().OfType<ConditionalAccessExpressionSyntax>()
                .First(conditional => conditional.WhenNotNull.Span.Contains(use.Span)).Expression,
            _ => null,
        };
        if (receiver is not null and not (MemberBindingExpressionSyntax or ElementBindingExpressionSyntax))
            Wrap(receiver.Span, $"(({contract})", ")");
        else if (member.ContainingType.TypeKind != TypeKind.Interface)
            throw context.Unreadable(use, $"the type that stands for the type parameter hides {member.Name}; cast the value to {member.ContainingType.Name} first");
    }

    private void Wrap(TextSpan span, string before, string after)
    {
        code.Before(span, before);
        code.After(span, after);
    }

    private string Self() => frame.This is ModelValue ? "this" : Hole(frame.This as Datum ?? throw new ModelFaultException(null));

    /// <summary>A local function that is declared outside the copy is copied too, just before it.</summary>
    private void RenameFunction(IMethodSymbol function, SyntaxNode use, SyntaxNode root)
    {
        var declaration = (LocalFunctionStatementSyntax)function.DeclaringSyntaxReferences[0].GetSyntax(context.Cancellation);
        if (!renamed.TryGetValue(function, out Local? name))
        {
            if (root.Span.Contains(declaration.Span))
                return;

            renamed[function] = name = translator.Program.NewLocal(DataType.Void, function.Name);
            var copy = new Fragment(context, translator, frame, renamed);
            copy.code.Replace(declaration.Identifier.Span, copy.Hole(name));
            translator.Program.Emit(new Run(copy.Finish(context.OperationOf(declaration) ?? throw new ModelFaultException(null), declaration, DataType.Void, "", "")));
        }

        code.Replace(use.GetFirstToken().Span, Hole(name));
    }

    private void ReachPrivate(IOperation use, ISymbol member, IOperation? instance, SyntaxNode name)
    {
        var arguments = VariableUse.ArgumentsOf(use);
        if (use is not (IFieldReferenceOperation or IPropertyReferenceOperation { Arguments: [] } or IInvocationOperation { TargetMethod.IsExtensionMethod: false })
            || name is not (IdentifierNameSyntax or MemberAccessExpressionSyntax) && member is not IFieldSymbol { AssociatedSymbol: not null }
            || (use is IPropertyReferenceOperation && Usage.IsWrite(use)) || arguments.Any(static argument => argument.ArgumentKind != ArgumentKind.Explicit))
        {
            throw context.Unreadable(use.Syntax, "it is private to another class, and this code reads variables, so it runs in the model; make it internal");
        }

        // What follows the receiver: the rest of the call, or nothing.
        SyntaxToken? open = (use.Syntax as InvocationExpressionSyntax)?.ArgumentList.OpenParenToken;
        (int end, string rest) = open is { } parenthesis ? (parenthesis.Span.End, arguments.IsEmpty ? "" : ", ") : (name.Span.End, ")");
        KeepInferredName(use.Syntax);
        if (instance is { IsImplicit: false } && name is MemberAccessExpressionSyntax access)
        {
            code.Before(name.Span, context.Accessors.For(member, frame.Types, name) + "(");
            code.Replace(TextSpan.FromBounds(access.Expression.Span.End, end), rest);
        }
        else
        {
            code.Replace(TextSpan.FromBounds(name.SpanStart, end), $"{context.Accessors.For(member, frame.Types, name)}({(instance is null ? "default" : Self())}{rest}");
        }
    }

    /// <summary>The compiler would fill these in again, with the generated method's name and lines.</summary>
    private void PassCallerInformation(IOperation operation)
    {
        string[] passed = [.. VariableUse.ArgumentsOf(operation)
            .Where(static argument => argument.ArgumentKind == ArgumentKind.DefaultValue
                && argument.Parameter!.GetAttributes().Any(static attribute => attribute.AttributeClass?.Name.StartsWith("Caller", StringComparison.Ordinal) == true))
            .Select(argument => argument.Value.WithoutConversions() is var value
                ? $"{Symbols.Escape(argument.Parameter!.Name)}: {Symbols.ConstantCode(value.ConstantValue.Value, context.Types.Of(value.Type ?? argument.Parameter.Type))}"
                : "")];
        if (passed.Length == 0 || operation.IsImplicit)
            return;

        string text = Readable.Escape(string.Join(", ", passed));
        if (operation.Syntax.ChildNodes().OfType<BaseArgumentListSyntax>().FirstOrDefault() is { } list)
            code.Before(list.GetLastToken().Span, (list.Arguments.Count == 0 ? "" : ", ") + text);
        else if (operation.Syntax is ObjectCreationExpressionSyntax creation)
            code.After(creation.Type.Span, $"({text})");
    }
}
