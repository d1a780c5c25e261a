using System.Collections.Immutable;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp.Syntax;
using Microsoft.CodeAnalysis.Operations;
using SimplexGen.Generator.Modeling;

namespace SimplexGen.Generator.Reading;

// Elements and lengths of arrays, and lists of numbers written in place.
internal sealed partial class ExpressionReader
{
    private readonly Dictionary<ISymbol, int[]?> declaredLengths = new(SymbolEqualityComparer.Default);

    /// <summary>The lengths that an array member's initializer gives it, if they are constant and no constructor replaces it.</summary>
    public int[]? DeclaredLengths(ISymbol member)
    {
        if (declaredLengths.TryGetValue(member, out int[]? lengths))
            return lengths;

        // Two arrays may each be sized by the other's length.
        declaredLengths[member] = null;
        if (context.InitializerOf(member)?.WithoutConversions() is not { } initializer || context.ConstructorValuesOf(member).Any())
            return null;
        if (initializer.Syntax is CollectionExpressionSyntax collection)
            return declaredLengths[member] = collection.Elements.Any(static element => element is SpreadElementSyntax) ? null : [collection.Elements.Count];
        if (initializer is not IArrayCreationOperation creation)
            return null;

        Node[] sizes = [.. creation.DimensionSizes.Select(size => Read(size, null))];
        return declaredLengths[member] = sizes.All(static size => size is Literal { Value.Sign: >= 0 } known && known.Value <= int.MaxValue)
            ? [.. sizes.Select(static size => ((Literal)size).ToInt())]
            : null;
    }

    private Datum ElementOf(Datum list, IOperation array, Datum[] indexes, DataType type, Site site)
    {
        if (list is Table table)
            return new Pick(table, indexes[0], site);

        ISymbol? member = (array.WithoutConversions() as IMemberReferenceOperation)?.Member;
        int[]? lengths = list is Access { Arguments.Count: 0 } && member is IFieldSymbol { IsReadOnly: true } or IPropertySymbol { SetMethod: null }
            ? DeclaredLengths(member)
            : null;
        string text = "{0}[" + string.Join(", ", indexes.Select(static (_, dimension) => FormattableString.Invariant($"{{{dimension + 1}}}"))) + "]";
        return new Access(type, text, text, (Datum[])[list, .. indexes]) { Extent = lengths is null ? null : new ArrayExtent(member!.Name, lengths, site) };
    }

    private Node? ReadElement(IOperation element, IOperation array, ImmutableArray<IOperation> indexes, Scope? scope)
    {
        if (!array.Type.IsNameable() || (Uses.FirstUse(array, scope) is null && !indexes.All(static index => IsPlain(index.Type))))
            return null;

        Site site = context.SiteOf(element.Syntax);
        Node target = Read(array, scope);
        if (target is VariableArray { Variable: var variable })
        {
            EquatableArray<Datum> lengths = context.Variables[variable].Lengths;
            return indexes.Length == lengths.Count
                ? new VariableTerm(variable, indexes.Select((index, dimension) => ReadIndex(index, lengths[dimension], scope)).ToArray(), site)
                : throw new ModelFaultException(null);
        }

        if (target is not Datum list)
            throw context.Unreadable(array.Syntax, "index the variable array itself");

        Datum[] positions = [.. indexes.Select(index => ReadIndex(index, scope))];
        return ElementOf(list, array, positions, TypeOf(element), site);
    }

    private Datum ReadIndex(IOperation index, Datum length, Scope? scope)
    {
        if (index is IUnaryOperation { OperatorKind: UnaryOperatorKind.Hat, Operand: var fromEnd })
            return ConstantFolder.Sum(DataType.Int, [new(false, length), new(true, ReadIndex(fromEnd, scope))], false, context.SiteOf(index.Syntax));
        return IsPlain(index.Type)
            ? ConstantFolder.Convert(ReadIndex(index, scope), DataType.Int)
            : throw context.Unreadable(index.Syntax, "index the array with an integer, and add a part of it with Sum(from, to, i => ...)");
    }

    private Datum ReadIndex(IOperation index, Scope? scope) => Uses.FirstUse(index, scope) is null
        ? ReadDatum(index, scope, FindingKind.VariableInIndex)
        : throw context.Fault(FindingKind.VariableInIndex, index.Syntax);

    /// <summary>One dimension's length, or with no dimension the number of elements.</summary>
    private Datum? ReadLength(IOperation array, int? dimension, Scope? scope)
    {
        if (array.Type is not (IArrayTypeSymbol or { Name: "ReadOnlySpan" }) || !array.Type.IsNameable())
            return null;

        Node target = Read(array, scope);
        IReadOnlyList<Datum>? lengths = target switch
        {
            VariableArray variables => context.Variables[variables.Variable].Lengths,
            Table table => [Literal.Int(table.Items.Count)],
            Access { Arguments.Count: 0 } access when array is IMemberReferenceOperation { Member: var member } && !IsPlaceholder(member) =>
                DeclaredLengths(member)?.Select(Datum (length, index) => Assume(access, index, length)).ToArray(),
            _ => null,
        };
        if (lengths is null || dimension < 0 || dimension >= lengths.Count)
            return null;
        return dimension is { } one ? lengths[one] : lengths.Aggregate(static (product, length) => ConstantFolder.Apply(DataType.Int, "*", product, length, false, default));
    }

    /// <summary>An empty array is there to be replaced, so its length says nothing.</summary>
    private bool IsPlaceholder(ISymbol member) => DeclaredLengths(member)?.Contains(0) == true;

    /// <summary>Takes a length as constant, and has each solve verify it.</summary>
    public Literal Assume(Access array, int dimension, int length)
    {
        string measure = FormattableString.Invariant($"{{0}}.GetLength({dimension})");
        var assumption = new AssumedLength(new Access(DataType.Int, measure, "{0}", (Datum[])[array]), array.Display, length);
        if (!context.AssumedLengths.Contains(assumption))
            context.AssumedLengths.Add(assumption);
        return Literal.Int(length);
    }

    private Table? ReadTable(IOperation operation, Scope? scope, ITypeSymbol? targetType = null)
    {
        IOperation[]? items = operation switch
        {
            IArrayCreationOperation { DimensionSizes.Length: 1, Initializer: { } initializer } => [.. initializer.ElementValues],
            { Syntax: CollectionExpressionSyntax collection } when collection.Elements.All(static element => element is ExpressionElementSyntax) =>
                [.. operation.ChildOperations.Where(child => child.Syntax != collection)],
            _ => null,
        };
        ITypeSymbol? type = targetType ?? operation.Type;
        ITypeSymbol? itemType = type switch
        {
            IArrayTypeSymbol array => array.ElementType,
            INamedTypeSymbol { Name: "ReadOnlySpan" or "IReadOnlyList", TypeArguments: [var argument] } => argument,
            _ => null,
        };
        if (items is not { Length: > 0 } || !IsPlain(itemType) || items.Any(item => Uses.FirstUse(item, scope) is not null))
            return null;

        DataType number = itemType!.ToDataType();
        return new Table(type!.ToDataType(), number, items.Select(item => ConstantFolder.Convert(ReadIndex(item, scope), number)).ToArray());
    }
}
