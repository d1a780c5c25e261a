using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.Operations;
using SimplexGen.Generator.Modeling;

namespace SimplexGen.Generator.Reading;

// Locals and parameters: giving them values, and changing those.
internal sealed partial class Translator
{
    /// <summary>Makes a local that copied code declares and assigns, such as a pattern's or an out argument's.</summary>
    public Local Introduce(ILocalSymbol symbol, Frame frame, SyntaxNode syntax)
    {
        DataType type = Nameable(context.Types.Of(symbol.Type, frame.Types), syntax);
        Local local = Program.Hoist(type, symbol.Name);
        frame.Bind(symbol, new Place(new DataShape(type), [local], new Shapes(), symbol));
        return local;
    }

    private void DeclareLocal(IVariableDeclaratorOperation declarator, Frame frame)
    {
        (ILocalSymbol local, IOperation? initializer) = (declarator.Symbol, declarator.GetVariableInitializer()?.Value);
        if (local.IsRef)
            throw context.Unreadable(declarator.Syntax, "use a plain local, with no ref, beside variables");

        Node? buffer = initializer is not null && frame.Shapes.Of(local) is { } shape ? TryNewBuffer(initializer, shape, frame) : null;
        Bind(local, local.Type, initializer is null ? NoValue.Instance : buffer ?? ReadArgument(initializer, frame), frame, declarator.Syntax);
        if ((initializer is null || Usage.IsFresh(initializer)) && Loaded(frame.Find(local)) is Local holder)
            ownCollections[holder] = (frame.Shapes, local, frame.Types.Apply(local.Type, context.Compilation));
    }

    private void Bind(ISymbol name, ITypeSymbol declared, Node value, Frame frame, SyntaxNode syntax)
    {
        ITypeSymbol type = frame.Types.Apply(declared, context.Compilation);
        DataType dataType = context.Types.Of(type);
        value = value is Datum datum ? Retype(datum, dataType) : value is Composite { Type.IsTupleType: true } tuple && type.IsTupleType ? tuple with { Type = type } : value;

        // A struct may change through its own methods, so it needs a local to itself.
        bool isMutable = value is NoValue || context.Usage.IsReassigned(name) || (value is Datum && type.IsMutableStruct());
        if (value is Place || (!isMutable && frame.Shapes.Of(name) is null))
        {
            frame.Bind(name, Fix(value, name.Name));
            NoteChanges(name, Loaded(frame.Find(name)));
            return;
        }

        Shape shape = frame.Shapes.Of(name) ?? (value is NoValue || Uses.IsData(value) ? new DataShape(dataType) : ShapeOf(value, syntax));
        value = value is Datum && shape is ListShape ? Fix(value, name.Name) : value;
        RequireSeparateRows(value, shape, syntax);
        frame.Bind(name, Declare(shape, name.Name, value, frame.Shapes, syntax, isMutable, name));
        NoteChanges(name, Loaded(frame.Find(name)));
    }

    /// <summary>Gives a value to the target of a foreach or of a deconstruction.</summary>
    private void BindTo(IOperation target, Node value, Frame frame)
    {
        switch (target)
        {
            case IDiscardOperation:
                break;
            case IDeclarationExpressionOperation declaration:
                BindTo(declaration.Expression, value, frame);
                break;
            case IVariableDeclaratorOperation or ILocalReferenceOperation { IsDeclaration: true }:
                ILocalSymbol local = (target as IVariableDeclaratorOperation)?.Symbol ?? ((ILocalReferenceOperation)target).Local;
                Bind(local, local.Type, value, frame, target.Syntax);
                break;
            case ITupleOperation tuple:
                foreach ((IOperation element, Node part) in tuple.Elements.Zip(Deconstruct(value, tuple, frame), static (element, part) => (element, part)))
                    BindTo(element, part, frame);
                break;
            default:
                TargetOf(target, frame).Write(value);
                break;
        }
    }

    private Node[] Deconstruct(Node value, ITupleOperation targets, Frame frame)
    {
        IOperation owner = targets;
        while (owner is not (IDeconstructionAssignmentOperation or IForEachLoopOperation) && owner.Parent is { } parent)
            owner = parent;
        if (Uses.TakesVariablesApart(owner))
            throw context.Unreadable(targets.Syntax, "taking this object apart reads its variables; read its members one by one instead");

        value = Fix(value, "whole");
        ITypeSymbol? type = value is Datum datum ? context.Types.SymbolOf(datum.Type) : (value as Composite)?.Type;
        if (type is not null && Symbols.PositionalMembers(type) is { } names && names.Length == targets.Elements.Length)
            return [.. names.Select(name => Fix(FieldOf(value, type, name, targets.Syntax), name))];
        if (value is not Datum whole)
            throw context.Unreadable(targets.Syntax, "only a tuple, a pair or a positional record that holds variables can be taken apart; read its members instead");

        Local[] parts = [.. targets.Elements.Select(element => Program.Declare(Nameable(TypeOf(element, frame), element.Syntax), "part", isMutable: true))];
        context.NoteExtensions(type, "Deconstruct", targets.Syntax);
        Program.Emit(new Run(Access.Of(DataType.Void, $"({Readable.Holes(1, parts.Length)}) = {{0}};", [whole, .. parts]) with { Display = "{0}", Written = parts }));
        return parts;
    }

    /// <summary>What a ref or out argument refers to.</summary>
    private Place PlaceOf(IOperation argument, Frame frame)
    {
        ILocalSymbol? declared = ((argument as IDeclarationExpressionOperation)?.Expression as ILocalReferenceOperation)?.Local;
        if (declared is null && argument is not IDiscardOperation)
            return Binding(argument, frame) as Place ?? throw context.Unreadable(argument.Syntax, "beside variables, only a local can be passed by reference");

        object owner = declared ?? (object)argument;
        Shape shape = frame.Shapes.Of(owner) ?? new DataShape(TypeOf(argument, frame));
        Place place = Noted(new(shape, [.. shape.Leaves.Select(leaf => Program.Hoist(Nameable(leaf, argument.Syntax), declared?.Name ?? "unused"))], frame.Shapes, owner));
        if (declared is not null)
            frame.Bind(declared, place);
        return place;
    }

    private static Node? Binding(IOperation name, Frame frame) =>
        ((name as ILocalReferenceOperation)?.Local ?? (ISymbol?)(name as IParameterReferenceOperation)?.Parameter) is { } symbol ? frame.Find(symbol) : null;

    private Node? ReadAssignment(IOperation operation, Frame frame)
    {
        IOperation target = (operation as IAssignmentOperation)?.Target ?? ((IIncrementOrDecrementOperation)operation).Target;
        IMethodSymbol? ownOperator = (operation as ICompoundAssignmentOperation)?.OperatorMethod is { } method && method.ContainingType.IsInSource() ? method : null;
        bool isFollowed = operation switch
        {
            IDeconstructionAssignmentOperation => target is IDeclarationExpressionOperation || target.ChildOperations.All(part => part is IDeclarationExpressionOperation or IDiscardOperation || Binding(part, frame) is not null),
            ISimpleAssignmentOperation { IsRef: false } => Binding(target, frame) is Place,
            ICompoundAssignmentOperation compound => Binding(target, frame) is Place && (TypeOf(target, frame).IsNumber || (context.AllowsLogic && TypeOf(target, frame) == DataType.Boolean))
                && compound.InConversion.IsIdentity && TokenOf(compound.OperatorKind) is not null,
            _ => operation is IIncrementOrDecrementOperation && Binding(target, frame) is Place && TypeOf(target, frame) == DataType.Int,
        };
        if (!isFollowed && !Uses.Any(operation, frame))
            return null;

        if (operation is IDeconstructionAssignmentOperation deconstruction)
        {
            BindTo(target, Read(deconstruction.Value, frame), frame);
            return NoValue.Instance;
        }

        (Func<Node> read, Action<Node> write) = TargetOf(target, frame);
        bool isUsed = operation.Parent is not IExpressionStatementOperation;
        Node? before = isUsed && operation is IIncrementOrDecrementOperation { IsPostfix: true } ? Fix(read(), "before") : null;
        write(NewValue(operation, target, read, ownOperator, frame));
        return before ?? (isUsed ? read() : NoValue.Instance);
    }

    private Node NewValue(IOperation assignment, IOperation target, Func<Node> read, IMethodSymbol? ownOperator, Frame frame)
    {
        DataType type = TypeOf(target, frame);
        if (assignment is IIncrementOrDecrementOperation step)
            return Apply(step.Kind == OperationKind.Increment ? BinaryOperatorKind.Add : BinaryOperatorKind.Subtract, read(), new Literal(type, 1), type, step.IsChecked, step.Syntax);
        if (assignment is ISimpleAssignmentOperation simple)
            return (Loaded(Binding(target, frame)) is Sequence { Buffer: var (shape, _) } ? TryNewBuffer(simple.Value, shape, frame) : null) ?? Read(simple.Value, frame);
        if (assignment is not ICompoundAssignmentOperation compound)
            throw context.Unreadable(assignment.Syntax, "write this assignment with = and a test for null");
        if (type.Kind == DataKind.Boolean && compound.OperatorKind == BinaryOperatorKind.And && Uses.Any(compound, frame))
            return Conjoin(read(), demand => Require(compound.Value, frame, demand), compound.Syntax);

        if (type.Kind == DataKind.Boolean && compound.OperatorKind == BinaryOperatorKind.Or && context.AllowsLogic && Uses.Any(compound, frame))
            return StoreTruth(demand => RequireAny(take => { take(AlternativeOf(read(), compound.Syntax)); take(AlternativeOf(compound.Value, frame)); }, demand, compound.Syntax));

        Node[] operands = ReadInOrder([target, compound.Value], operand => operand == target ? read() : Read(operand, frame));
        if (ownOperator is not null)
            return ValueOf(Resolve(ownOperator, null, operands, compound, frame));
        return type.IsNumber || operands.All(static operand => operand is Datum)
            ? Apply(compound.OperatorKind, operands[0], operands[1], type, compound.IsChecked, compound.Syntax)
            : throw (context.AllowsLogic ? context.Unreadable(compound.Syntax, "write it with = and !=") : NeedsIntegers(compound.Syntax, TokenOf(compound.OperatorKind) + "="));
    }

    private (Func<Node> Read, Action<Node> Write) TargetOf(IOperation target, Frame frame)
    {
        if (target is IDiscardOperation)
            return (static () => NoValue.Instance, static _ => { });
        if (Binding(target, frame) is Place place)
            return (() => Load(place), value => Store(place, value, target.Syntax));
        if (target is IMemberReferenceOperation { Instance: { Type.IsValueType: true } owner, Member: var member } && Purity.IsPlainStorage(member, context))
            return FieldTargetOf(owner, Composite.NameOf(member), frame);
        if (Usage.ElementParts(target) is not var (collection, indexes))
            throw OutsideLocals(target);

        Node holder = Fix(Read(collection, frame), "list");
        Datum[] positions = [.. indexes.Select(index => Program.Fix(ReadDatum(index, frame, FindingKind.VariableInIndex), "index"))];
        if (holder is Sequence { Buffer: var (shape, leaves), Element: { } element })
            return (() => element(positions, target.Syntax), value => SetElement(shape, leaves, positions, value, target.Syntax));
        if (holder is not Datum data)
            throw context.Unreadable(target.Syntax, "only the solver gives a variable its value; compare it with == instead");

        string code = $"{{0}}[{Readable.Holes(1, positions.Length)}]";
        void Write(Node value) => Program.Emit(new Run(AsDatum(value) is { } datum
            ? Access.Of(DataType.Void, $"{code} = {Readable.Hole(positions.Length + 1)};", [data, .. positions, datum]) with { Display = code }
            : throw Holding(collection, 1, ShapeOf(value, target.Syntax), frame)));

        return (() => Evaluate(Access.Of(TypeOf(target, frame), code, [data, .. positions])), Write);
    }

    /// <summary>A field of a tuple or a struct is assigned by assigning the whole.</summary>
    private (Func<Node> Read, Action<Node> Write) FieldTargetOf(IOperation owner, string name, Frame frame)
    {
        (Func<Node> readWhole, Action<Node> writeWhole) = TargetOf(owner, frame);
        ITypeSymbol type = SymbolOf(owner, frame);
        void Write(Node value)
        {
            value = Fix(value, name);
            Composite changed = CopyOf(readWhole(), type, owner.Syntax);
            Replace(changed, name, value);
            writeWhole(changed);
        }

        return (() => FieldOf(readWhole(), type, name, owner.Syntax), Write);
    }
}
