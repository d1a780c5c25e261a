using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.Operations;
using SimplexGen.Generator.Modeling;

namespace SimplexGen.Generator.Reading;

// Names, fields, properties and elements.
internal sealed partial class Translator
{
    /// <summary>What a name, or a field of one, is known to stand for. It writes nothing.</summary>
    public Node? Peek(IOperation operation, Frame frame) => operation switch
    {
        IInstanceReferenceOperation { ReferenceKind: InstanceReferenceKind.ContainingTypeInstance } => frame.This,
        ILocalReferenceOperation local => Loaded(frame.Find(local.Local)),

        // The receiver of an extension block belongs to the block.
        IParameterReferenceOperation { Parameter.ContainingSymbol: INamedTypeSymbol } => frame.This,
        IParameterReferenceOperation { Parameter: var parameter } => Loaded(frame.Find(parameter))
            ?? (parameter.ContainingSymbol is IMethodSymbol { MethodKind: MethodKind.Constructor } ? (frame.This as Composite)?.Find(parameter.Name) : null),
        IFieldReferenceOperation or IPropertyReferenceOperation { Arguments: [] } when operation is IMemberReferenceOperation { Instance: { } instance, Member: var member } =>
            Peek(instance, frame) is { } owner ? PartOf(owner, member) : null,
        _ => null,
    };

    private Node? Loaded(Node? binding) => binding is Place place ? Load(place) : binding;

    private static Node? PartOf(Node owner, ISymbol member) => owner switch
    {
        Composite composite => composite.Find(Composite.NameOf(member)),
        Sequence { Key: { } key } when member.Name == "Key" => key,
        Sequence { Count: { } count } when member.Name is "Length" or "Count" => count(),
        _ => null,
    };

    private Node? ReadMember(IMemberReferenceOperation reference, Frame frame)
    {
        (ISymbol member, IOperation? instance) = (reference.Member, reference.Instance);
        var arguments = VariableUse.ArgumentsOf(reference);
        if (member is { Name: "Zero" or "One", IsStatic: true } && TypeOf(reference, frame) is { IsNumber: true } number && !member.ContainingType.IsInSource())
            return new Literal(number, member.Name == "One" ? 1 : 0);
        if (Variables.ForwardedTo(reference, frame) is { } forwarded)
            return VariableOf(forwarded, null, reference);

        bool isOwn = instance is not null && Peek(instance.WithoutConversions(), frame) is ModelValue;
        if (isOwn && Variables.Own(member) is { } own)
            return VariableOf(own, null, reference);
        if (!isOwn && instance is not null && Variables.IsOfItem(member))
            return VariableOf(Variables.OfItem(member), Read(instance, frame) as Datum ?? throw context.Fault(FindingKind.VariableInIndex, instance.Syntax), reference);
        if (instance is not null && arguments is [var only] && !member.ContainingType.IsInSource() && ReadElement(reference, instance, [only.Value], frame) is { } element)
            return element;
        if (member.Name is "Length" or "Count" && instance is not null && ReadLength(instance, null, frame) is { } length)
            return length;
        if (!Uses.Any(reference, frame))
            return ReadData(reference, member, instance, arguments, frame);
        if (Uses.HiddenVariable(reference) is { } hidden)
            throw BehindStoredMember(reference, hidden);
        if (reference.Type?.TypeKind == TypeKind.Delegate && Purity.IsPlainStorage(member, context) && Uses.VariableBehind(member, isOwn) is { } captured)
            throw BehindStoredMember(reference, captured);

        bool takesOnlyData = !member.ContainingType.IsInSource();
        Node[] values = ReadOperands(instance, arguments, frame, operand =>
            takesOnlyData && operand != instance ? ReadDatum(operand, frame, FindingKind.VariableInIndex) : ReadArgument(operand, frame));
        (Node? receiver, Node[] indexes) = instance is null ? (null, values) : (values[0], values.Skip(1).ToArray());
        if (receiver is not null && (PartOf(receiver, member) ?? PartOfCollection(receiver, member)) is { } part)
            return part;

        IMethodSymbol? getter = (member as IPropertySymbol)?.GetMethod;
        if (getter is not null && receiver is Datum item && Program.Origin(item) is var origin && context.Types.SymbolOf(origin.Type) is { } exact
            && exact.Implementation(getter) is { AssociatedSymbol: { } implemented } found && !found.IsOverridable() && Variables.IsOfItem(implemented))
        {
            return VariableOf(Variables.OfItem(implemented), Retype(item, origin.Type), reference);
        }

        bool readsVariables = receiver is Composite or Sequence or LinearNode || indexes.Any(static index => index is not Datum) || Uses.ReadsVariables(member, receiver is ModelValue)
            || (receiver is ModelValue && member.IsInExtensionBlock());
        return (readsVariables && getter is not null && getter.ContainingType.IsInSource() ? ValueOf(Resolve(getter, receiver, indexes, reference, frame)) : null)
            ?? Use(reference, member, receiver, indexes, frame, Purity.IsPure(member, context))
            ?? throw (indexes.Any(static index => index is not Datum) ? context.Fault(FindingKind.VariableInIndex, arguments[0].Value.Syntax) : NoSource(reference, member));
    }

    private static Sequence? PartOfCollection(Node receiver, ISymbol member) => (receiver, member.Name) switch
    {
        (Sequence { Contains: not null } map, "Keys" or "Values") => map.Select(pair => ((Composite)pair).Fields[member.Name == "Keys" ? 0 : 1].Value),
        (Sequence memory, "Span") => memory,
        _ => null,
    };

    /// <summary>One dimension's length, or with no dimension the number of elements, where it may be known at compile time.</summary>
    private Datum? ReadLength(IOperation collection, int? dimension, Frame frame)
    {
        if ((collection.Type is not IArrayTypeSymbol && !collection.Type.IsSpan() && !Uses.Any(collection, frame)) || Uses.HiddenVariable(collection) is not null)
            return null;

        return Program.Try(() => ReadSource(collection, frame) switch
        {
            Sequence { Lengths: { } lengths } when dimension < lengths.Length && dimension >= 0 => lengths[dimension.Value],
            Sequence { Count: { } count } when dimension is null or 0 => count(),
            Datum list when collection.Type is IArrayTypeSymbol || collection.Type.IsSpan() => LengthOf(list, dimension),
            _ => null,
        });
    }

    private Datum LengthOf(Datum list, int? dimension)
    {
        if (Program.Origin(list) is Table table)
            return Literal.Int(table.Items.Count);

        Access Measure(int? which) => Access.Of(DataType.Int, which is null ? "{0}.Length" : FormattableString.Invariant($"{{0}}.GetLength({which})"), list);

        if (Initializers.LengthsOf(Program.Origin(list)) is not { } guess || dimension >= guess.Lengths.Length || dimension < 0)
            return Measure(dimension);

        Datum Guessed(int which) => new Assumed(Measure(guess.Lengths.Length == 1 ? null : which), Literal.Int(guess.Lengths[which]), guess.MayChange);

        return dimension is { } one ? Guessed(one) : Enumerable.Range(0, guess.Lengths.Length).Select(Guessed).Aggregate(static (count, length) => ConstantFolder.Apply(DataType.Int, "*", count, length));
    }

    private Node? ReadElement(IOperation element, IOperation collection, IReadOnlyList<IOperation> indexes, Frame frame)
    {
        if (Variables.ForwardedTo(element, frame) is { } forwarded)
            return VariableOf(forwarded, null, element);

        bool isList = collection.Type is IArrayTypeSymbol || collection.Type.IsSpan();
        if (!Uses.Any(collection, frame) && !(isList && indexes.All(index => TypeOf(index, frame) == DataType.Int || IsFromEnd(index))))
            return null;

        Node target = ReadSource(collection, frame);
        if (indexes is [{ Type.Name: "Range" } range])
            return PartAs(element, AsSequence(target, collection.Syntax), source => Slice(source, range, frame));
        if (target is Datum && (indexes.Any(IsFromEnd) || indexes.Any(static index => index.Descendants().Append(index).Any(static part => part is IInvocationOperation or IAssignmentOperation))))
            target = Fix(target, "list");

        Datum Position(IOperation index) => index.WithoutConversions() is IUnaryOperation { OperatorKind: UnaryOperatorKind.Hat, Operand: var fromEnd }
            ? ConstantFolder.Subtract(CountOf(AsSequence(target, collection.Syntax), element.Syntax), ReadIndex(fromEnd, frame))
            : target is Sequence { Contains: not null } || element.Type is null || target is Datum && !isList ? ReadDatum(index, frame, FindingKind.VariableInIndex) : ReadIndex(index, frame);

        Datum[] positions = [.. ReadInOrder(indexes, Position).Cast<Datum>()];
        return target switch
        {
            Sequence { Element: { } indexer } => indexer(positions, element.Syntax),
            Sequence sequence => ElementAt(sequence, positions[0], element.Syntax),
            Datum list when isList => ElementOf(list, positions, TypeOf(element, frame), context.SiteOf(element.Syntax)),
            Datum list => Evaluate(Access.Of(TypeOf(element, frame), $"{{0}}[{Readable.Holes(1, positions.Length)}]", [list, .. positions])),
            _ => throw new ModelFaultException(null),
        };
    }

    private static bool IsFromEnd(IOperation index) => index.WithoutConversions() is IUnaryOperation { OperatorKind: UnaryOperatorKind.Hat };

    private Datum ReadIndex(IOperation index, Frame frame)
    {
        Datum position = ReadDatum(index, frame, FindingKind.VariableInIndex);
        return position.Type.Kind == DataKind.Integer
            ? ConstantFolder.Convert(position, DataType.Int, isChecked: true)
            : throw context.Unreadable(index.Syntax, "write the index as an integer, or as ^n, here");
    }

    /// <summary>An element of an array or a span.</summary>
    private Datum ElementOf(Datum list, Datum[] indexes, DataType type, Site site)
    {
        Datum origin = Program.Origin(list);
        if (origin is Table table && indexes is [var only])
            return Retype(new Pick(table, only, site), type);

        var element = Access.Of(type, $"{{0}}[{Readable.Holes(1, indexes.Length)}]", [list, .. indexes]);
        if (Initializers.LengthsOf(origin) is not { } guess)
            return element;
        if (guess.Items is { } items)
            return new Assumed(element, new Pick(items, indexes[0], site), MayChange: true);
        return guess.MayChange ? element : element with { Extent = new ArrayExtent(((Access)origin).Display, guess.Lengths, site) };
    }
}
