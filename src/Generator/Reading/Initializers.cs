using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp.Syntax;
using Microsoft.CodeAnalysis.Operations;
using SimplexGen.Generator.Modeling;

namespace SimplexGen.Generator.Reading;

/// <summary>What an array's initializer foretells of it.</summary>
/// <param name="Lengths">Its length in each dimension.</param>
/// <param name="MayChange">Whether ordinary code could give it other lengths.</param>
/// <param name="Items">Its items, if they are the values of an enum.</param>
internal sealed record ArrayGuess(int[] Lengths, bool MayChange, Table? Items = null);

/// <summary>Reads how members get their first values. A size found here is only a guess, which each solve verifies.</summary>
internal sealed class Initializers(ReadingContext context, Translator translator)
{
    private readonly Dictionary<string, ISymbol> arrays = [];
    private readonly Dictionary<ISymbol, ArrayGuess?> guesses = new(SymbolEqualityComparer.Default);
    private readonly Dictionary<INamedTypeSymbol, ILookup<ISymbol, IOperation>> constructed = new(SymbolEqualityComparer.Default);

    /// <summary>Remembers which member a piece of code reads, if it is an array of the model or a static one.</summary>
    public void Note(Access read, ISymbol member)
    {
        if (read.Arguments.Count == 0 && member.ValueType() is IArrayTypeSymbol)
            arrays[read.Code] = member;
    }

    public ArrayGuess? LengthsOf(Datum array) => array is Access { Arguments.Count: 0 } read && arrays.TryGetValue(read.Code, out ISymbol? member) ? GuessFor(member) : null;

    /// <summary>Null unless the initializer has constant sizes and no constructor replaces it. An empty array is there to be replaced.</summary>
    public ArrayGuess? GuessFor(ISymbol member)
    {
        if (guesses.TryGetValue(member, out ArrayGuess? guess))
            return guess;

        // Two arrays may each be sized by the other's length.
        guesses[member] = null;
        guess = ConstructorValuesOf(member).Any() ? null : GuessFromSyntax(member) ?? (context.InitializerOf(member) is { } initializer ? GuessFrom(initializer) : null);
        return guesses[member] = guess is null || guess.Lengths.Contains(0) ? null : guess with { MayChange = guess.MayChange || IsReplaceable(member) };
    }

    /// <summary>Whether the member's only first value is a new array whose sizes can be read with no binding.</summary>
    public bool IsPlainArray(ISymbol member) => GuessFor(member) is not null && GuessFromSyntax(member) is not null;

    public ArrayGuess? GuessFrom(IOperation initializer)
    {
        IOperation value = initializer.WithoutConversions();
        if (value is IInvocationOperation { TargetMethod.ContainingType.SpecialType: SpecialType.System_Enum } && translator.ReadTable(value, new Frame(null, new Shapes())) is { } values)
            return new ArrayGuess([values.Items.Count], false, values);
        if (value.Syntax is CollectionExpressionSyntax collection)
            return collection.Elements.Any(static element => element is SpreadElementSyntax) ? null : new ArrayGuess([collection.Elements.Count], false);
        if (value is not IArrayCreationOperation creation)
            return null;

        Datum?[] sizes = [.. creation.DimensionSizes.Select(translator.ReadAlone)];
        Literal?[] lengths = Array.ConvertAll(sizes, static size => size is null ? null : Guessed(size) as Literal);
        return lengths.All(static length => length is { Value.Sign: >= 0 } && length.Value <= int.MaxValue)
            ? new ArrayGuess([.. lengths.Select(static length => length!.ToInt())], Walk.All(sizes!).Any(static part => part is Assumed { MayChange: true }))
            : null;
    }

    /// <summary>Whether anything but a constructor could assign the member.</summary>
    public bool IsReplaceable(ISymbol member)
    {
        ISymbol? writer = member is IPropertySymbol property ? property.SetMethod : member is IFieldSymbol { IsReadOnly: false } ? member : null;
        return !Purity.IsPlainStorage(member, context) || member.IsOverridable() || (writer is not null && (writer.DeclaredAccessibility != Accessibility.Private || IsAssignedByName(member)));
    }

    /// <summary>The values that constructors assign to a member: those of its own class, and of the model and its bases.</summary>
    public IEnumerable<IOperation> ConstructorValuesOf(ISymbol member) => context.Type.SelfAndBases().Append(member.ContainingType)
        .Select(static type => type.OriginalDefinition).Distinct<INamedTypeSymbol>(SymbolEqualityComparer.Default)
        .SelectMany(type => AssignedByConstructors(type)[member.OriginalDefinition]);

    /// <summary>The member that constructors store a parameter in.</summary>
    public ISymbol? KeeperOf(IParameterSymbol parameter) => AssignedByConstructors(parameter.ContainingType.OriginalDefinition)
        .FirstOrDefault(values => values.All(value => value.WithoutConversions() is IParameterReferenceOperation stored && Symbols.Same(stored.Parameter, parameter)))?.Key;

    /// <summary>Going by the name alone is quick, and errs toward saying that it is.</summary>
    public bool IsAssignedByName(ISymbol member) => member.ContainingType.DeclaringSyntaxReferences
        .Where(static reference => !reference.SyntaxTree.IsGenerated())
        .SelectMany(reference => reference.GetSyntax(context.Cancellation).DescendantNodes().OfType<IdentifierNameSyntax>())
        .Where(name => name.Identifier.ValueText == member.Name)
        .Select(static name => name.Parent is MemberAccessExpressionSyntax access && access.Name == name ? access : (ExpressionSyntax)name)
        .Any(static use => use.Parent switch
        {
            AssignmentExpressionSyntax assignment => assignment.Left == use,
            ArgumentSyntax argument => argument.RefKindKeyword.RawKind != 0 || argument.Parent is TupleExpressionSyntax,
            PrefixUnaryExpressionSyntax prefix => prefix.OperatorToken.Text is "++" or "--",
            _ => use.Parent is PostfixUnaryExpressionSyntax { OperatorToken.Text: not "!" } or RefExpressionSyntax,
        });

    /// <summary>Sizes that are written as plain numbers, or as constants of the same class, need no binding.</summary>
    private ArrayGuess? GuessFromSyntax(ISymbol member)
    {
        if (context.InitializerSyntaxOf(member)?.Value is not ArrayCreationExpressionSyntax { Type.RankSpecifiers: [var first, ..] })
            return null;

        int[] lengths = [.. first.Sizes.Select(size => PlainValueOf(size, member.ContainingType) as int? ?? -1)];
        return lengths.Any(static length => length < 0) ? null : new ArrayGuess(lengths, false);
    }

    /// <summary>In an initializer, only a constructor's parameter can hide a member of the class.</summary>
    private static object? PlainValueOf(ExpressionSyntax size, INamedTypeSymbol owner) => size switch
    {
        LiteralExpressionSyntax literal => literal.Token.Value,
        IdentifierNameSyntax { Identifier.ValueText: var name } when owner.GetMembers(name) is [IFieldSymbol { IsConst: true } constant]
            && !owner.InstanceConstructors.Any(constructor => constructor.Parameters.Any(parameter => parameter.Name == name)) => constant.ConstantValue,
        _ => null,
    };

    private static Datum Guessed(Datum size) => size switch
    {
        Assumed assumed => Guessed(assumed.Guess),
        DataSum sum => ConstantFolder.Sum(sum.Type, sum.Parts.Map(static part => part with { Value = Guessed(part.Value) })),
        Binary binary => ConstantFolder.Apply(binary.Type, binary.Operator, Guessed(binary.Left), Guessed(binary.Right)),
        _ => size,
    };

    private static IEnumerable<(IOperation Target, IOperation Value)> Pairs(IOperation target, IOperation value) => target is not ITupleOperation targets
        ? [(target, value)]
        : targets.Elements.SelectMany((part, position) => Pairs(part, (value.WithoutConversions() as ITupleOperation)?.Elements.ElementAtOrDefault(position) ?? value));

    private ILookup<ISymbol, IOperation> AssignedByConstructors(INamedTypeSymbol type) => constructed.TryGetValue(type, out var values) ? values : constructed[type] = type.Constructors
        .SelectMany(context.CodeOf)
        .OfType<ConstructorDeclarationSyntax>()
        .SelectMany(constructor => context.OperationOf(constructor).Descendants())
        .OfType<IAssignmentOperation>()
        .SelectMany(static assignment => Pairs(assignment.Target, assignment.Value))
        .Where(static pair => pair.Target is IMemberReferenceOperation)
        .ToLookup(static pair => ((IMemberReferenceOperation)pair.Target).Member.OriginalDefinition, static pair => pair.Value, SymbolEqualityComparer.Default);
}
