using System.Collections.Immutable;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.Operations;
using SimplexGen.Generator.Modeling;

namespace SimplexGen.Generator.Reading;

// The model's own members: variables, and helpers, which are inlined.
internal sealed partial class ExpressionReader
{
    private const string StoredByConstructor = "is stored by a constructor; use the variable itself, or a member written with =>";

    private readonly List<(ISymbol Member, SyntaxNode Call)> helpers = [];

    private static IOperation[] ValuesOf(ImmutableArray<IArgumentOperation> arguments) =>
        [.. arguments.OrderBy(static argument => argument.Parameter?.Ordinal).Select(static argument => argument.Value)];

    private static ImmutableArray<IArgumentOperation> ArgumentsOf(IOperation operation) => operation switch
    {
        IInvocationOperation call => call.Arguments,
        IPropertyReferenceOperation indexer => indexer.Arguments,
        _ => ImmutableArray<IArgumentOperation>.Empty,
    };

    private Node? ReadMember(IMemberReferenceOperation reference, Scope? scope)
    {
        if (Uses.OwnMember(reference) is { } member && context.VariableIndexes.TryGetValue(member, out int variable))
        {
            if (variable < 0)
                throw new ModelFaultException(null);
            return context.Variables[variable].Lengths.Count > 0
                ? new VariableArray(variable)
                : new VariableTerm(variable, default, context.SiteOf(reference.Syntax));
        }

        return reference switch
        {
            { Member.Name: "Zero" or "One", Instance: null } when reference.Member.ContainingType.IsRational() =>
                new Literal(DataType.Rational, reference.Member.Name == "One" ? 1 : 0),
            { Member.Name: "Length", Instance: { } array } when ReadLength(array, null, scope) is { } length => length,
            IPropertyReferenceOperation { Arguments: [var index], Instance: { Type.Name: "ReadOnlySpan" or "Span" } span } =>
                ReadElement(reference, span, ImmutableArray.Create(index.Value), scope),
            _ => Inline(reference, scope, Read),
        };
    }

    /// <summary>Reads a helper's body in place of its call, or gives null if the call is to stay a call.</summary>
    private T? Inline<T>(IOperation call, Scope? scope, Func<IOperation, Scope?, T> readBody)
        where T : class
    {
        if (Uses.OwnMember(call) is not { } member || call is IMethodReferenceOperation)
            return null;

        ImmutableArray<IArgumentOperation> arguments = ArgumentsOf(call);
        ISymbol? variable = Uses.VariableReadBy(member);
        bool isLinear = variable is not null || arguments.Any(argument => Uses.FirstUse(argument, scope) is not null);
        IOperation? body = Symbols.Same(member.ContainingType, context.Type) ? context.ExpressionBodyOf(member) : null;
        if (ObstacleToInlining(member, body) is { } obstacle)
        {
            return variable is null
                ? null
                : throw context.Fault(FindingKind.VariableBehindMember, call.Syntax, variable.Name, obstacle);
        }

        if (!isLinear && (member is IPropertySymbol { SetMethod: not null } || (Uses.IsRecursive(member) && MayStop(member))
            || body!.DescendantsAndSelf().Any(IsOnlyForItsOwnFile)))
        {
            return null;
        }

        Scope? inner = Bind(member, arguments, scope);
        return Within(member, call.Syntax, () => readBody(body!, inner));
    }

    private T Within<T>(ISymbol helper, SyntaxNode call, Func<T> read)
    {
        if (helpers.FindIndex(open => Symbols.Same(open.Member, helper)) is >= 0 and int start)
            throw context.Fault(FindingKind.Recursion, call, string.Join(" -> ", [.. helpers.Skip(start).Select(static open => open.Member.Name), helper.Name]));

        helpers.Add((helper, call));
        try
        {
            return read();
        }
        finally
        {
            helpers.RemoveAt(helpers.Count - 1);
        }
    }

    private static bool IsOnlyForItsOwnFile(IOperation operation) => operation switch
    {
        IFieldReferenceOperation { Field: { IsImplicitlyDeclared: true, AssociatedSymbol: not null } } => true,
        IMemberReferenceOperation reference => !reference.Member.ContainingType.IsNameable(),
        IInvocationOperation call => !call.TargetMethod.ContainingType.IsNameable(),
        _ => false,
    };

    private string? ObstacleToInlining(ISymbol member, IOperation? body)
    {
        if (!Symbols.Same(member.ContainingType, context.Type))
            return "is declared in a base class; declare it in the model";
        if (body is null && context.ConstructorValuesOf(member).Any())
            return StoredByConstructor;
        if (body is null)
            return "has no expression body; write it with =>";
        if ((member.IsVirtual || member.IsOverride) && !member.IsSealed && !context.Type.IsSealed)
            return "can be overridden; seal it, or seal the model";
        if (member is IMethodSymbol method && (method.IsGenericMethod || method.Parameters.Any(static parameter => parameter.RefKind is RefKind.Ref or RefKind.Out)))
            return "is generic or has ref parameters; give it plain parameters";
        return null;
    }

    /// <summary>Recursion among data helpers is ordinary C#, unless nothing on the way could ever stop it.</summary>
    private bool MayStop(ISymbol member)
    {
        var seen = new HashSet<ISymbol>(SymbolEqualityComparer.Default) { member };
        var pending = new Stack<ISymbol>([member]);
        while (pending.Count > 0)
        {
            if (context.ExpressionBodyOf(pending.Pop()) is not { } body)
                return true;
            foreach (IOperation operation in body.DescendantsAndSelf())
            {
                if (operation is IConditionalOperation or ISwitchExpressionOperation or ICoalesceOperation or IConditionalAccessOperation or IAnonymousFunctionOperation
                    or IBinaryOperation { OperatorKind: BinaryOperatorKind.ConditionalAnd or BinaryOperatorKind.ConditionalOr })
                {
                    return true;
                }

                if (Uses.OwnMember(operation) is { } next && Uses.IsRecursive(next) && seen.Add(next))
                    pending.Push(next);
            }
        }

        return false;
    }

    private Scope? Bind(ISymbol member, ImmutableArray<IArgumentOperation> arguments, Scope? scope)
    {
        IMethodSymbol method = member as IMethodSymbol ?? ((IPropertySymbol)member).GetMethod!;
        ImmutableArray<IParameterSymbol> parameters = (method.PartialImplementationPart ?? method).Parameters;
        Scope? inner = null;
        foreach (IArgumentOperation argument in arguments)
        {
            (int readBefore, int deepestBefore) = (read, deepest);
            deepest = nesting;
            Node value = Read(argument.Value, scope);
            inner = new Scope(inner, parameters[argument.Parameter?.Ordinal ?? throw new ModelFaultException(null)], value, read - readBefore, deepest - nesting);
            deepest = Math.Max(deepest, deepestBefore);
        }

        return inner;
    }
}
