using System.Globalization;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp.Syntax;
using Microsoft.CodeAnalysis.Operations;
using SimplexGen.Generator.Modeling;
using SimplexGen.Integer;

namespace SimplexGen.Generator.Reading;

/// <summary>Reads one member that is marked [Variable].</summary>
internal sealed class VariableDeclaration(ReadingContext context, Translator translator, ISymbol member, bool isOfItem)
{
    private const int MaxRank = 3;

    private readonly Site site = context.SiteOf(member.IsInSource() ? member : context.Type);
    private readonly ITypeSymbol type = member.ValueType()!;

    /// <summary>The field that a hand-written getter returns, or else the member itself.</summary>
    private readonly ISymbol storage = context.ExpressionBodyOf(member) is IFieldReferenceOperation { Field: { AssociatedSymbol: null } field } read && read.Instance.IsThis() ? field : member;

    private IOperation[]? firstValues;
    private DataType number = DataType.Double;

    private SyntaxNode Syntax => context.SyntaxAt(site).Parent!;

    private IOperation[] FirstValues => firstValues ??= [.. translator.Initializers.ConstructorValuesOf(storage).Concat(translator.Initializers.ConstructorValuesOf(member)).Distinct()
        .DefaultIfEmpty(context.InitializerOf(storage)).OfType<IOperation>()];

    /// <summary>Whether a member that is marked [Variable] takes whole values only.</summary>
    public static bool IsInteger(ISymbol member) => PartsOf(member.ValueType()!).Element.SpecialType is SpecialType.System_Int32 or SpecialType.System_Int64 or SpecialType.System_Boolean
        || member.Attribute("Variable")!.NamedArguments.Any(static argument => argument is { Key: "Integer", Value.Value: true });

    public ModelVariable Read(string name)
    {
        if (!member.IsInSource())
            throw new ModelFaultException(FindingKind.UnsupportedClass, site, $"the variable '{member.ContainingType.Name}.{member.Name}' is declared in another project; declare it in this one");

        VariableForm form = ReadForm();
        if (member is { IsStatic: true } or { CanBeReferencedByName: false } or IPropertySymbol { IsIndexer: true } or IPropertySymbol { GetMethod: null } || (isOfItem && !member.ContainingType.IsReferenceType))
            throw new ModelFaultException(FindingKind.MalformedMember, site, "a variable", "an instance field, or an instance property with a getter, of a class");

        (Rational? min, Rational? max) = ReadBounds(member.Attribute("Variable")!);
        var variable = new ModelVariable(name, form, CodeToRead(member), min, max, site)
        {
            Type = number,
            IsInteger = IsInteger(member),
            Owner = isOfItem ? context.Types.CodeOf(member.ContainingType, Syntax) : "",
        };
        if (form is VariableForm.Scalar or VariableForm.Item)
            return variable with { Write = CodeToWrite(member), Blank = CodeToWrite(storage is IFieldSymbol { IsReadOnly: false } ? storage : member) };

        if (context.ExpressionBodyOf(member) is { } returned && Usage.IsFresh(returned))
            throw new ModelFaultException(FindingKind.VariableNotWritable, site, "its getter makes a new collection each time, so return the stored one");
        if (form == VariableForm.Dictionary)
            context.Types.NoteKey(context.Types.Of(((INamedTypeSymbol)type).TypeArguments[0]));
        return isOfItem ? variable : WithSizes(variable);
    }

    private static (VariableForm? Form, ITypeSymbol Element) PartsOf(ITypeSymbol type) => type switch
    {
        IArrayTypeSymbol { Rank: 1, ElementType: IArrayTypeSymbol { Rank: 1 } row } => (VariableForm.Jagged, row.ElementType),
        IArrayTypeSymbol array => (array.Rank <= MaxRank ? VariableForm.Array : null, array.ElementType),
        INamedTypeSymbol list when list.Is("System.Collections.Generic", "List") => (VariableForm.List, list.TypeArguments[0]),
        INamedTypeSymbol map when map.Is("System.Collections.Generic", "Dictionary") => (VariableForm.Dictionary, map.TypeArguments[1]),
        _ => (VariableForm.Scalar, type),
    };

    private VariableForm ReadForm()
    {
        (VariableForm? form, ITypeSymbol element) = PartsOf(type);
        if (element.TypeKind == TypeKind.Error)
            throw new ModelFaultException(null);

        number = context.Types.Of(element);
        bool isReal = number == DataType.Double || number == DataType.Rational;
        string? problem = number switch
        {
            _ when !(isReal || number == DataType.Int || number == DataType.Long || number == DataType.Boolean) || form is null =>
                "declare it as double, Rational, int, long or bool, or as an array (of up to 3 dimensions, or of arrays), a List or a Dictionary of them; a key may be a tuple",
            _ when isOfItem && form != VariableForm.Scalar && type is not IArrayTypeSymbol { Rank: 1, ElementType.IsValueType: true } => "in an item class, declare it as one number or a plain array",
            _ when isReal && context.Variables.Exists(other => other.Type.Kind == DataKind.Real && other.Type != number) => "a model's variables are all double or all Rational, beside its integers",
            _ => null,
        };
        if (problem is not null)
            throw new ModelFaultException(FindingKind.VariableType, site, type.ToDisplayString(SymbolDisplayFormat.MinimallyQualifiedFormat), problem);

        context.NumberType = isReal ? number : context.NumberType;
        if (isOfItem)
            context.Types.NoteKey(context.Types.Of(member.ContainingType));
        return !isOfItem ? form!.Value : form == VariableForm.Scalar ? VariableForm.Item : VariableForm.ItemArray;
    }

    private bool IsVisible(ISymbol target) => context.Accessors.IsVisible(target, isOfItem ? member.ContainingType : context.Type);

    private string CodeToRead(ISymbol target) => IsVisible(target) ? "{0}." + Symbols.Escape(target.Name) : context.Accessors.For(target, TypeMap.Empty, Syntax) + "({0})";

    private string CodeToWrite(ISymbol target) => target switch
    {
        IFieldSymbol { IsReadOnly: false } => CodeToRead(target) + " = {1}",
        IPropertySymbol { SetMethod: { IsInitOnly: false } setter } => IsVisible(setter) ? $"{{0}}.{Symbols.Escape(target.Name)} = {{1}}" : context.Accessors.For(setter, TypeMap.Empty, Syntax) + "({0}, {1})",
        _ => throw new ModelFaultException(FindingKind.VariableNotWritable, site, target is IFieldSymbol ? "remove 'readonly'" : "give it a setter, which may be private"),
    };

    private ModelVariable WithSizes(ModelVariable variable)
    {
        Initializers initializers = translator.Initializers;
        bool isReplaceable = initializers.IsReplaceable(storage);
        bool isPlainArray = variable.Form == VariableForm.Array && Symbols.Same(storage, member) && initializers.IsPlainArray(member);
        if (!isPlainArray && FirstValues.Length == 0 && !isReplaceable)
            throw new ModelFaultException(FindingKind.MalformedMember, site, "a collection of variables", "given one by an initializer or a constructor, such as '= new double[8]'");

        var read = new Access(context.Types.Of(type), variable.ReadOn("this"), variable.Name, default);
        variable = variable with
        {
            Lengths = variable.Form is VariableForm.Array or VariableForm.Jagged ? ReadLengths(read, variable.Form) : [],
            Names = ReadNames(),
            MayBeShared = isReplaceable || context.Type.IsRecord || (!isPlainArray && !FirstValues.All(Usage.IsFresh)),
            MayBeCopied = !Purity.IsPlainStorage(storage, context) && !(context.ExpressionBodyOf(member) is IFieldReferenceOperation),
        };
        return isPlainArray ? variable : variable with
        {
            SizedBy = !isReplaceable && FirstValues is [var only] && only.WithoutConversions() is IArrayCreationOperation creation ? creation.DimensionSizes.Select(ListCountedBy).ToArray() : [],
            IsPlaceholder = variable.Form != VariableForm.Dictionary && FirstValues is [var first] && Translator.ElementsOf(first.WithoutConversions()) is [] && type is IArrayTypeSymbol,
            HasSteadyKeys = variable.Form == VariableForm.Dictionary && new SteadyTypes(context).Includes(((INamedTypeSymbol)type).TypeArguments[0]),
        };
    }

    private Datum[] ReadLengths(Access array, VariableForm form)
    {
        int rank = ((IArrayTypeSymbol)type).Rank;
        ArrayGuess? guess = translator.Initializers.GuessFor(storage);
        IOperation[] sizes = guess?.Lengths.Length != rank && FirstValues is [var only] && only.WithoutConversions() is IArrayCreationOperation { Initializer: null } creation ? [.. creation.DimensionSizes] : [];
        Datum Length(int dimension)
        {
            Access actual = Access.Of(DataType.Int, rank == 1 ? "{0}.Length" : FormattableString.Invariant($"{{0}}.GetLength({dimension})"), array);
            return guess?.Lengths.Length == rank ? new Assumed(actual, Literal.Int(guess.Lengths[dimension]), guess.MayChange)
                : sizes.Length != rank ? actual
                : sizes[dimension].ConstantValue.Value is int constant and > 0 ? new Assumed(actual, Literal.Int(constant), MayChange: true)
                : actual with { Display = Readable.Escape(sizes[dimension].Syntax.Quote()) };
        }

        Datum[] lengths = [.. Enumerable.Range(0, rank).Select(Length)];
        ArrayGuess?[] rows = form == VariableForm.Jagged && guess is not null ? [.. Translator.ElementsOf(FirstValues[0].WithoutConversions())?.Select(translator.Initializers.GuessFrom) ?? []] : [];
        return rows.Contains(null) ? lengths : [.. lengths, .. rows.Select((row, index) =>
            new Assumed(Access.Of(DataType.Int, "{0}[{1}].Length", array, Literal.Int(index)), Literal.Int(row!.Lengths[0]), MayChange: true))];
    }

    /// <summary>For a size such as <c>prices.Count</c>, the same count as it is at the solve.</summary>
    private Access? ListCountedBy(IOperation size)
    {
        if (size is not IPropertyReferenceOperation { Property.Name: ("Count" or "Length") and var measure, Instance: { } list })
            return null;

        ISymbol? source = list switch
        {
            IParameterReferenceOperation { Parameter: var parameter } => parameter.ContainingSymbol.DeclaringSyntaxReferences[0].GetSyntax() is ClassDeclarationSyntax ? parameter : translator.Initializers.KeeperOf(parameter),
            IMemberReferenceOperation kept when kept.Instance.IsThis() => kept.Member,
            _ => null,
        };
        bool isUsable = source is IParameterSymbol ? Symbols.Same(source.ContainingType, context.Type)
            : source is not null && IsVisible(source) && Purity.IsPlainStorage(source, context) && Symbols.Same(source.ValueType(), list.Type);
        return isUsable ? Access.Of(DataType.Int, "{0}." + measure, new Access(DataType.Inferred, (source is IParameterSymbol ? "" : "this.") + Symbols.Escape(source!.Name), source.Name, default)) : null;
    }

    private Datum[] ReadNames()
    {
        string names = member.Attribute("Variable")!.NamedArguments.FirstOrDefault(static argument => argument.Key == "Names").Value.Value as string ?? "";
        return [.. names.Split([',', ' '], StringSplitOptions.RemoveEmptyEntries).Select(name =>
        {
            ISymbol? list = context.Type.SelfAndBases().SelectMany(level => level.GetMembers(name)).FirstOrDefault(found => found.ValueType() is not null && IsVisible(found))
                ?? (ISymbol?)context.Type.InstanceConstructors.Where(static constructor => constructor.DeclaringSyntaxReferences.FirstOrDefault()?.GetSyntax() is ClassDeclarationSyntax)
                    .SelectMany(static constructor => constructor.Parameters).FirstOrDefault(parameter => parameter.Name == name);
            ITypeSymbol? listType = (list as IParameterSymbol)?.Type ?? list?.ValueType();
            if (listType is null || listType.IsRefLikeType || context.Types.ItemSymbolOf(listType) is not { } item || type.Name == "Dictionary")
                throw new ModelFaultException(FindingKind.MalformedMember, site, $"labelled by '{name}'", "an array or a List, and that must be a list that the model has, as in Names = nameof(Foods)");

            context.Types.NoteKey(context.Types.Of(item));
            return new Access(context.Types.Of(listType), (list is IParameterSymbol or { IsStatic: true } ? "" : "this.") + Symbols.Escape(name), name, default);
        })];
    }

    private (Rational? Min, Rational? Max) ReadBounds(AttributeData attribute)
    {
        var syntax = (AttributeSyntax)attribute.ApplicationSyntaxReference!.GetSyntax(context.Cancellation);
        Literal? Argument(string argumentName)
        {
            ExpressionSyntax? value = syntax.ArgumentList?.Arguments.FirstOrDefault(argument => argument.NameEquals?.Name.Identifier.ValueText == argumentName)?.Expression;
            while (value is ParenthesizedExpressionSyntax parenthesized)
                value = parenthesized.Expression;
            if (value is null)
                return null;

            if (value is LiteralExpressionSyntax { Token.Value: int or bool } plain)
                return plain.Token.Value is int whole ? Literal.Real(whole) : Literal.Bool(plain.Token.Value is true);

            IOperation? operation = context.OperationOf(value);
            if (operation?.ConstantValue is not { HasValue: true, Value: var constant })
                throw new ModelFaultException(null);
            return translator.ReadAlone(operation) as Literal ?? RealArithmetic.FromDouble(DataType.Double, constant as double? ?? double.NaN) ?? throw context.Fault(FindingKind.NotANumber, value, "is NaN");
        }

        Literal min = Argument("Min") ?? (Argument("Free") is { IsZero: false } ? Literal.MinusInfinity : Literal.Zero);
        Literal max = Argument("Max") ?? Literal.PlusInfinity;
        (Rational? lower, Rational? upper) = (min.Infinity == 0 ? min.Value : (Rational?)null, max.Infinity == 0 ? max.Value : (Rational?)null);
        if (IsInteger(member))
            (lower, upper) = ExactRounding.Round(lower, upper, Rational.One);
        if (number == DataType.Boolean)
            (lower, upper) = (lower > 0 ? lower : 0, upper < 1 ? upper : 1);
        if (min.Infinity > 0 || max.Infinity < 0 || lower > upper)
            throw context.Fault(FindingKind.CrossedBounds, syntax, member.Name, min.ToDouble().ToString(CultureInfo.InvariantCulture), max.ToDouble().ToString(CultureInfo.InvariantCulture));

        return (lower, upper);
    }
}
