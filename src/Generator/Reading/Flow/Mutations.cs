using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.Operations;

namespace SimplexGen.Generator.Reading;

/// <summary>Finds data code that leaves something changed for later code to read, and so must not run where C# would have passed over it.</summary>
internal sealed class Mutations(ReadingContext context)
{
    /// <summary>How the methods of other projects that change their object, or an argument, start their names.</summary>
    private static readonly string[] Verbs =
    [
        "Add", "Append", "Clear", "Decrement", "Dequeue", "Enqueue", "Exchange", "GetOrAdd", "Increment", "Insert", "MoveNext", "Next", "Pop", "Push", "Read", "Remove", "Set",
        "TryAdd", "TryDequeue", "TryPop", "TryRemove", "TryTake", "TryUpdate",
    ];

    private readonly Dictionary<ISymbol, bool> members = new(SymbolEqualityComparer.Default);

    public bool AreIn(IOperation code) => code.DescendantsAndSelf().Any(part => Changes(part, isOwn: IsBeingMade));

    public bool AreMadeBy(ISymbol member)
    {
        if (context.BodyOf(member) is not { } body)
            return member is IMethodSymbol method && IsChanging(method);
        if (members.TryGetValue(member.OriginalDefinition, out bool known))
            return known;

        members[member.OriginalDefinition] = false;
        return members[member.OriginalDefinition] = body.Descendants().Any(part => Changes(part, IsLocal));
    }

    private static bool IsChanging(IMethodSymbol method) => Array.Exists(Verbs, verb => method.Name.StartsWith(verb, StringComparison.Ordinal)) && method.Name != "SetEquals"
        && method.ContainingNamespace.Name != "Immutable" && method.ContainingType is var type
        && (method.IsStatic ? type.Name is "Interlocked" or "CollectionExtensions" : type.IsReferenceType ? type.SpecialType != SpecialType.System_String : method.Name == "MoveNext");

    private static bool IsBeingMade(IOperation? place) => place is IObjectCreationOperation or IInstanceReferenceOperation { ReferenceKind: InstanceReferenceKind.ImplicitReceiver }
        || (place is IMemberReferenceOperation member && IsBeingMade(member.Instance));

    private static bool IsShared(IOperation target, Func<IOperation?, bool> isOwn) => target is ITupleOperation tuple
        ? tuple.Elements.Any(element => IsShared(element, isOwn))
        : target is IArrayElementReferenceOperation or IMemberReferenceOperation && !isOwn(target);

    /// <summary>Whether it lies in a local of a body, or in an object that is just being made.</summary>
    private static bool IsLocal(IOperation? place) => place?.WithoutConversions() switch
    {
        ILocalReferenceOperation => true,
        IMemberReferenceOperation member => IsLocal(member.Instance),
        IArrayElementReferenceOperation element => IsLocal(element.ArrayReference),
        var other => IsBeingMade(other),
    };

    /// <summary>A value that is worked out on first use is the same whenever that is, so ??= changes nothing.</summary>
    private bool Changes(IOperation operation, Func<IOperation?, bool> isOwn)
    {
        IOperation? target = operation is ICoalesceAssignmentOperation ? null : (operation as IAssignmentOperation)?.Target ?? (operation as IIncrementOrDecrementOperation)?.Target;
        if (target is not null)
            return IsShared(target, isOwn);

        (ISymbol? member, IOperation? instance) = VariableUse.MemberOf(operation);
        return member is not (null or IMethodSymbol { MethodKind: MethodKind.Constructor }) && !isOwn(instance) && AreMadeBy(member);
    }
}
