using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp.Syntax;
using Microsoft.CodeAnalysis.Operations;
using SimplexGen.Generator.Modeling;

namespace SimplexGen.Generator.Reading;

// Tuples, objects and collections that are written in place.
internal sealed partial class Translator
{
    /// <summary>The items and spreads of a collection expression, an array's initializer or a list's.</summary>
    public static IOperation[]? ElementsOf(IOperation operation) => operation switch
    {
        IConversionOperation => null,
        IArrayCreationOperation { DimensionSizes.Length: 1, Initializer: { } initializer } => [.. initializer.ElementValues],
        { Syntax: CollectionExpressionSyntax collection } => [.. operation.ChildOperations.Where(child => child.Syntax != collection)],
        { IsImplicit: true, Parent: IArgumentOperation { ArgumentKind: not (ArgumentKind.Explicit or ArgumentKind.DefaultValue) } } => [.. operation.ChildOperations],
        IObjectCreationOperation { Type.Name: "List", Arguments: [], Initializer.Initializers: var calls } when calls.All(static call => call is IInvocationOperation { Arguments.Length: 1 }) =>
            [.. calls.Select(static call => ((IInvocationOperation)call).Arguments[0].Value)],
        _ => null,
    };

    private static bool IsSpread(IOperation element) => element.Syntax is SpreadElementSyntax;

    private Node? ReadCreation(IOperation operation, Frame frame) => operation switch
    {
        ITupleOperation { Type: not null } tuple => Composite.Tuple(SymbolOf(tuple, frame), ReadInOrder(tuple.Elements, frame)),
        IAnonymousObjectCreationOperation anonymous => ReadAnonymous(anonymous, frame),
        { Type: not null } when ElementsOf(operation) is not null => ReadCollection(operation, SymbolOf(operation, frame), frame),
        IObjectCreationOperation creation => ReadObject(creation, frame),
        IWithOperation changed when Uses.Any(changed, frame) => ReadWith(changed, frame),
        _ => null,
    };

    private Composite ReadAnonymous(IAnonymousObjectCreationOperation anonymous, Frame frame)
    {
        ISimpleAssignmentOperation[] parts = [.. anonymous.Initializers.Select(static part => part as ISimpleAssignmentOperation ?? throw new ModelFaultException(null))];
        Node[] values = ReadInOrder([.. parts.Select(static part => part.Value)], value => ReadArgument(value, frame));
        return new Composite(anonymous.Type!, [.. parts.Select((part, index) => ((part.Target as IPropertyReferenceOperation)?.Property.Name ?? "", values[index]))]);
    }

    private Node? ReadCollection(IOperation collection, ITypeSymbol type, Frame frame)
    {
        // The arguments of a params parameter have no text as a whole.
        bool isParams = collection is { IsImplicit: true, Parent: IArgumentOperation };
        if (!Uses.Any(collection, frame))
            return isParams ? ListOf(ReadInOrder(ElementsOf(collection)!, frame), context.Types.Of(type), collection.Syntax) : type.Name == "ReadOnlySpan" ? ReadItems(collection, type, frame) : null;

        IOperation[] elements = ElementsOf(collection) ?? throw new ModelFaultException(null);
        Node[] values = ReadInOrder(elements, element => IsSpread(element)
            ? Collected(ReadSequence(element.ChildOperations.First(), frame), element.Syntax)
            : Fix(Read(element, frame), "item"));
        return Collected(Concat([.. values.Select((value, index) => IsSpread(elements[index]) ? (Sequence)value : Single(value))]), collection.Syntax);
    }

    private Datum ListOf(Node[] items, DataType type, SyntaxNode syntax) => Evaluate(
        new Access(Nameable(type, syntax), $"[{Readable.Holes(0, items.Length)}]", $"[{Readable.Holes(0, items.Length)}]", AsData(items) ?? throw new ModelFaultException(null)), "arguments");

    /// <summary>Data that is listed in place, or by a helper that only lists it, for a use that can't change it.</summary>
    public Table? ReadTable(IOperation operation, Frame frame)
    {
        ITypeSymbol? type = null;
        for (; operation is IConversionOperation conversion && conversion.OperatorMethod?.ContainingType.IsSpan() != false; operation = conversion.Operand)
            type = conversion.Type;

        type = (operation.Type ?? type) is { } found ? frame.Types.Apply(found, context.Compilation) : null;
        if (type is not (IArrayTypeSymbol or { Name: "ReadOnlySpan" or "IReadOnlyList" or "IEnumerable" or "IReadOnlyCollection" }))
            return null;

        return operation switch
        {
            IInvocationOperation { TargetMethod: { Name: "GetValues", ContainingType.SpecialType: SpecialType.System_Enum, TypeArguments.Length: 1 } } => ValuesOfEnum(type),
            IInvocationOperation call => ReadListedBy(call, call.TargetMethod, call.Instance, call.Arguments, frame),
            IPropertyReferenceOperation { Property.GetMethod: { } getter } property => ReadListedBy(property, getter, property.Instance, property.Arguments, frame),
            _ => ElementsOf(operation) is not null && !Uses.Any(operation, frame) ? ReadItems(operation, type, frame) : null,
        };
    }

    private Table? ReadItems(IOperation collection, ITypeSymbol type, Frame frame)
    {
        DataType listed = context.Types.Of(type);
        if (ElementsOf(collection) is not { Length: > 0 } elements || elements.Any(IsSpread) || context.Types.ItemOf(listed) is not { IsNameable: true } item)
            return null;
        return Program.Try(() => AsData(ReadInOrder(elements, frame)) is { } items ? new Table(listed, item, items.Select(datum => Retype(datum, item)).ToArray()) : null);
    }

    private Table? ReadListedBy(IOperation call, IMethodSymbol method, IOperation? instance, System.Collections.Immutable.ImmutableArray<IArgumentOperation> arguments, Frame frame) =>
        CanInline(method, instance, frame) && context.BodyOf(method) is { Operations: [IReturnOperation { Kind: OperationKind.Return, ReturnedValue: { } value }] } && !Uses.Any(call, frame)
            ? TryWithoutEffects(() => Resolve(call, method, instance, arguments, frame) is var callee && OpenCallOf(callee) is null ? ReadTable(value, Enter(callee, new Shapes())) : null)
            : null;

    /// <summary>As Enum.GetValues has them: in the order of their bits, read without a sign.</summary>
    private Table? ValuesOfEnum(ITypeSymbol array)
    {
        ITypeSymbol type = ((IArrayTypeSymbol)array).ElementType;
        DataType item = context.Types.Of(type);
        Datum[] values = [.. type.GetMembers().OfType<IFieldSymbol>().Where(static member => member.HasConstantValue)
            .Select(static member => System.Convert.ToDecimal(member.ConstantValue, System.Globalization.CultureInfo.InvariantCulture))
            .OrderBy(static value => (value < 0, value))
            .Select(value => new Literal(item, value))];
        return item is { IsEnum: true, IsNameable: true } && values.Length > 0 ? new Table(context.Types.Of(array), item, values) : null;
    }

    private Node? ReadObject(IObjectCreationOperation creation, Frame frame)
    {
        ITypeSymbol type = SymbolOf(creation, frame);
        if (type.IsRational() && creation.Arguments is [var top, var bottom] && TypeOf(top.Value, frame).IsPlain && TypeOf(bottom.Value, frame).IsPlain)
        {
            // A division, so that constant fractions are known at compile time.
            Datum[] parts = [.. ReadOperands(null, creation.Arguments, frame, part => Retype(ReadDatum(part, frame, FindingKind.VariableInIndex), DataType.Rational)).Cast<Datum>()];
            return ConstantFolder.Apply(DataType.Rational, "/", parts[0], parts[1]);
        }

        if (!Uses.Any(creation, frame))
            return null;

        Node[] arguments = [.. ReadOperands(null, creation.Arguments, frame, argument => ReadArgument(argument, frame)).Select(argument => Fix(argument, "part"))];
        if (type is { Name: "List" or "Span" or "ReadOnlySpan" } && !type.IsInSource() && arguments is [Sequence items] && creation.Initializer is null)
            return type.IsSpan() ? items : Collected(items, creation.Syntax);
        if (type.Is("System.Collections.Generic", "KeyValuePair") && arguments is [var key, var value])
            return new Composite(type, [("Key", key), ("Value", value)]);
        if (!type.IsInSource() || creation.Constructor is not { } constructor || type.BaseType?.IsInSource() == true)
            throw context.Unreadable(creation.Syntax, "put variables in a tuple, a list, or a record or class of this project that has no base class");

        var built = new Composite(type, []);
        Construct(built, constructor, arguments, creation, frame);
        foreach (IOperation initializer in creation.Initializer?.Initializers.AsEnumerable() ?? [])
            SetField(built, initializer, frame);
        return built;
    }

    /// <summary>Follows a constructor that only stores what it works out.</summary>
    private void Construct(Composite built, IMethodSymbol constructor, Node[] arguments, IOperation creation, Frame frame)
    {
        IMethodSymbol definition = constructor.Definition();
        SyntaxNode? declaration = context.CodeOf(definition).FirstOrDefault();
        if (declaration is TypeDeclarationSyntax)
            built.Fields.AddRange(definition.Parameters.Select(parameter => (parameter.Name, arguments[parameter.Ordinal])));
        if (declaration is ConstructorDeclarationSyntax { Initializer: not null })
            throw context.Unreadable(creation.Syntax, "a constructor that is given variables may not call another");

        Frame inner = Enter(new Callee(definition, null!, built, arguments, frame.Types.For(constructor, context.Compilation), frame, creation.Syntax), new Shapes());
        foreach (ISymbol member in built.Type.OriginalDefinition.GetMembers().Where(static member => !member.IsStatic))
        {
            if (context.InitializerOf(member) is { } initial)
                Replace(built, member.Name, Read(initial, inner));
        }

        foreach (IOperation statement in (declaration is ConstructorDeclarationSyntax ? context.BodyOf(definition)?.Operations.AsEnumerable() : null) ?? [])
            SetField(built, (statement as IExpressionStatementOperation)?.Operation ?? statement, inner);
    }

    private void SetField(Composite built, IOperation assignment, Frame frame)
    {
        if (assignment is not ISimpleAssignmentOperation { Target: IMemberReferenceOperation { Instance: IInstanceReferenceOperation, Member: var member }, Value: var value }
            || !Purity.IsPlainStorage(member, context))
        {
            throw context.Unreadable(assignment.Syntax, "an object that holds variables may only be given its fields and automatic properties as it is made");
        }

        Replace(built, Composite.NameOf(member), Read(value, frame));
    }

    private void Replace(Composite built, string name, Node value)
    {
        int position = built.Fields.FindIndex(part => part.Name == name);
        if (position < 0)
            built.Fields.Add((name, Fix(value, name)));
        else
            built.Fields[position] = (name, Fix(value, name));
    }

    private Composite ReadWith(IWithOperation changed, Frame frame)
    {
        Composite copy = CopyOf(Read(changed.Operand, frame), SymbolOf(changed, frame), changed.Syntax);
        foreach (IOperation initializer in changed.Initializer.Initializers)
            SetField(copy, initializer, frame);
        return copy;
    }

    /// <summary>A tuple, a struct or a record, field by field, as C# copies it.</summary>
    private Composite CopyOf(Node value, ITypeSymbol type, SyntaxNode syntax)
    {
        ISymbol[] stored = [.. type.GetMembers().OfType<IFieldSymbol>().Where(static field => !field.IsStatic).Select(static field => field.AssociatedSymbol ?? field)];
        bool hasOwnCopying = type.IsRecord && ((INamedTypeSymbol)type).InstanceConstructors.Any(made => !made.IsImplicitlyDeclared && made.Parameters is [var only] && Symbols.Same(only.Type, type));
        bool isFollowed = type.IsTupleType || (value is Composite && type.IsAnonymousType) || (type.IsInSource() && !hasOwnCopying && (value is Composite || CanTakeApart(type, stored)));
        if (!isFollowed)
            throw context.Unreadable(syntax, "make the changed value with 'new', from its parts");

        Node whole = Fix(value, "whole");
        if (whole is Composite composite)
            return composite with { Fields = [.. composite.Fields] };

        IEnumerable<string> names = type.IsTupleType ? Symbols.PositionalMembers(type)! : stored.Select(static member => member.Name);
        return new Composite(type, [.. names.Select(name => (name, Fix(FieldOf(whole, type, name, syntax), name)))]);
    }

    /// <summary>Whether the fields that generated code can read are all that an object of the type has.</summary>
    private bool CanTakeApart(ITypeSymbol type, ISymbol[] stored) => type.BaseType?.IsInSource() != true
        && stored.All(member => member.CanBeReferencedByName && Purity.IsPlainStorage(member, context) && context.Accessors.IsVisible(member, type))
        && (type.IsSealed || !context.SourceTypes.Any(other => Symbols.Same(other.BaseType?.OriginalDefinition, type.OriginalDefinition)));
}
