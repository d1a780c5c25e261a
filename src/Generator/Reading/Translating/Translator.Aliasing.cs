using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp.Syntax;
using Microsoft.CodeAnalysis.Operations;
using SimplexGen.Generator.Modeling;

namespace SimplexGen.Generator.Reading;

// A collection that holds variables is kept in buffers, which are copies. This part keeps the copying from showing.
internal sealed partial class Translator
{
    /// <summary>The locals that hold a collection made for them alone, which may therefore turn out to hold variables.</summary>
    private readonly Dictionary<Local, (Shapes Shapes, ISymbol Name, ITypeSymbol Type)> ownCollections = [];

    /// <summary>The locals that hold a collection whose elements the body changes, each with the user's name for it.</summary>
    private readonly Dictionary<Local, string> changingCollections = [];

    private void NoteChanges(ISymbol name, Node? value)
    {
        if (value is not (Local or Sequence { Buffer: not null }) || !context.Usage.IsChangedInPlace(name))
            return;

        foreach (Local holder in value is Sequence { Buffer: var (_, leaves) } ? leaves.OfType<Local>() : [(Local)value])
            changingCollections[holder] = name.Name;
    }

    /// <summary>A query that is stored is run at once, where C# runs it when it is used. That is the same only if nothing that it reads can change.</summary>
    private Datum[] CollectDeferred(Node query, ListShape shape, SyntaxNode syntax)
    {
        (Statement[] loop, Datum[] leaves) = Program.Nest(() => Collect(query, shape, syntax));
        HashSet<Local> own = [.. Walk.Statements(loop).OfType<Let>().Select(static let => let.Local)];
        IEnumerable<Local> outside = query is Sequence { Buffer: null } ? Walk.All(loop).OfType<Local>().Where(local => !own.Contains(local)) : [];
        string? changing = outside.FirstOrDefault(static local => local.IsMutable)?.Name
            ?? outside.SelectMany(Program.SourcesOf).Where(changingCollections.ContainsKey).Select(local => changingCollections[local]).FirstOrDefault();
        if (changing is not null)
            throw context.Unreadable(syntax, $"this query is kept for later, and '{changing}' may change before it runs; end it with ToList(), or let it read a copy");

        Program.Splice(loop);
        return leaves;
    }

    /// <summary>A local's collection that goes into a slot must become a buffer too, so that the two stay one.</summary>
    private void KeepShared(Node value, Shape slot)
    {
        if (slot is ListShape or MapShape && slot.HoldsVariables && OwnerOf(value) is { } owner)
            throw owner.Shapes.Widen(owner.Name, slot);
    }

    private void RequireSeparateRows(Node value, Shape shape, SyntaxNode syntax)
    {
        if (value is Datum rows && shape is ListShape { Item: ListShape })
            Program.Emit(new Run(Access.Of(DataType.Void, "global::SimplexGen.CompilerServices.Copied.RequireSeparate({0});", rows) with { Display = Readable.Escape(syntax.Quote()) }));
    }

    private (Shapes Shapes, ISymbol Name, ITypeSymbol Type)? OwnerOf(Node? holder)
    {
        while (holder is Cast cast)
            holder = cast.Operand;
        return holder is Local local && ownCollections.TryGetValue(local, out var owner) ? owner : null;
    }

    /// <summary>A collection that was taken for data is given a variable. If a body made it, that body is read again.</summary>
    private Exception Holding(IOperation collection, int depth, Shape value, Frame frame)
    {
        if ((Usage.ElementParts(collection)?.Collection ?? CollectionBehind(collection)) is { } outer)
            return Holding(outer, depth + 1, value, frame);

        return OwnerOf(Peek(collection.WithoutConversions(), frame)) is { } owner
            ? owner.Shapes.Widen(owner.Name, ShapeHolding(owner.Type, depth, value, collection.Syntax))
            : OutsideLocals(collection);
    }

    /// <summary>For a local that was declared as an element of a collection, that collection.</summary>
    private IOperation? CollectionBehind(IOperation name) => (name as ILocalReferenceOperation)?.Local.DeclaringSyntaxReferences.FirstOrDefault()?.GetSyntax(context.Cancellation) switch
    {
        VariableDeclaratorSyntax { Initializer.Value: var initial } when context.OperationOf(initial) is { } element => Usage.ElementParts(element)?.Collection,
        ForEachStatementSyntax loop => context.OperationOf(loop.Expression),
        SingleVariableDesignationSyntax { Parent.Parent.Parent.Parent: { } call } when context.OperationOf(call) is IInvocationOperation { TargetMethod.Name: "TryGetValue" } lookup => lookup.Instance,
        _ => null,
    };

    private ModelFaultException OutsideLocals(IOperation target) => context.Unreadable(
        target.Syntax, "an expression with variables can be kept only in a local, or in an array, List or Dictionary that a local is declared with; assign that local as a whole, or index it by its own name");
}
