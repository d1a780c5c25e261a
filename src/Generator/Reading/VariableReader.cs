using System.Globalization;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp.Syntax;
using Microsoft.CodeAnalysis.Operations;
using SimplexGen.Generator.Modeling;

namespace SimplexGen.Generator.Reading;

/// <summary>Reads the members marked [Variable] into the context.</summary>
internal sealed class VariableReader(ReadingContext context, ExpressionReader expressions)
{
    private const int MaxRank = 3;

    public void ReadAll(IEnumerable<ISymbol> members)
    {
        ISymbol[] marked = [.. members.Where(static member => member.ValueType() is not null && member.Attribute("Variable") is not null)];
        foreach (ISymbol member in marked.SelectMany(WithBackingField))
            context.VariableIndexes[member] = -1;

        foreach (ISymbol member in marked)
        {
            if (context.Attempt(() => Read(member)) is not { } variable)
                continue;
            foreach (ISymbol name in WithBackingField(member))
                context.VariableIndexes[name] = context.Variables.Count;
            context.Variables.Add(variable);
        }
    }

    /// <summary>The field that a hand-written getter returns is the same variable, and must not pass as data.</summary>
    private IEnumerable<ISymbol> WithBackingField(ISymbol member)
    {
        IOperation? returned = context.ExpressionBodyOf(member)
            ?? ReadingContext.ReturnedBy(context.CodeOf(member).Select(context.OperationOf).OfType<IMethodBodyOperation>().FirstOrDefault()?.BlockBody);
        return returned is IFieldReferenceOperation field && field.Instance.IsThis() ? [member, field.Field] : [member];
    }

    private ModelVariable Read(ISymbol member)
    {
        Site site = context.SiteOf(member);
        ITypeSymbol type = member.ValueType()!;
        int rank = type is IArrayTypeSymbol array ? array.Rank : 0;
        CheckType((type as IArrayTypeSymbol)?.ElementType ?? type, type, rank, site);
        if (member is { IsStatic: true } or { CanBeReferencedByName: false } or IPropertySymbol { IsIndexer: true } or IPropertySymbol { GetMethod: null })
            throw new ModelFaultException(FindingKind.MalformedMember, site, "a variable", "an instance field, or an instance property with a getter");
        if (rank == 0 && member is IFieldSymbol { IsReadOnly: true } or IPropertySymbol { SetMethod: null or { IsInitOnly: true } })
            throw new ModelFaultException(FindingKind.VariableNotWritable, site, member is IFieldSymbol ? "remove 'readonly'" : "give it a setter, which may be private");

        (Rational? min, Rational? max) = ReadBounds(member.Attribute("Variable")!, member.Name);
        return new ModelVariable(member.Name, ReadLengths(member, rank, site), min, max, site);
    }

    private void CheckType(ITypeSymbol element, ITypeSymbol type, int rank, Site site)
    {
        if (element.TypeKind == TypeKind.Error)
            throw new ModelFaultException(null);

        DataType number = element.ToDataType();
        string? problem = number switch
        {
            { Kind: DataKind.Integer or DataKind.Boolean } => "integer variables aren't supported; declare it as double",
            _ when (number != DataType.Double && number != DataType.Rational) || rank > MaxRank =>
                "declare it as double or Rational, or as a rectangular array of them with 1 to 3 dimensions",
            _ when context.Variables.Count > 0 && number != context.NumberType => "a model's variables are all double or all Rational",
            _ => null,
        };
        if (problem is not null)
            throw new ModelFaultException(FindingKind.VariableType, site, type.ToDisplayString(SymbolDisplayFormat.MinimallyQualifiedFormat), problem);
        context.NumberType = number;
    }

    private Datum[] ReadLengths(ISymbol member, int rank, Site site)
    {
        if (rank == 0)
            return [];

        ISymbol storage = WithBackingField(member).Last();
        if (storage is IFieldSymbol { AssociatedSymbol: not null })
            storage = member;
        if (expressions.DeclaredLengths(storage) is { } lengths && lengths.Length == rank)
        {
            var array = new Access(member.ValueType()!.ToDataType(), "this." + Symbols.Escape(member.Name), member.Name, default);
            return storage is IFieldSymbol { IsReadOnly: true } or IPropertySymbol { SetMethod: null }
                ? [.. lengths.Select(Literal.Int)]
                : [.. lengths.Select((length, dimension) => expressions.Assume(array, dimension, length))];
        }

        if (context.InitializerOf(storage) is null && !context.ConstructorValuesOf(storage).Any() && storage is not IPropertySymbol { IsRequired: true })
            throw new ModelFaultException(FindingKind.MalformedMember, site, "a variable array", "given its size by an initializer, such as '= new double[8]'");

        return [.. Enumerable.Range(0, rank).Select(dimension =>
            new Access(DataType.Int, FormattableString.Invariant($"this.{Symbols.Escape(member.Name)}.GetLength({dimension})"), member.Name, default))];
    }

    private (Rational? Min, Rational? Max) ReadBounds(AttributeData attribute, string name)
    {
        var syntax = (AttributeSyntax)attribute.ApplicationSyntaxReference!.GetSyntax(context.Cancellation);
        Literal? Argument(string argumentName)
        {
            ExpressionSyntax? value = syntax.ArgumentList?.Arguments.FirstOrDefault(argument => argument.NameEquals?.Name.Identifier.ValueText == argumentName)?.Expression;
            while (value is ParenthesizedExpressionSyntax parenthesized)
                value = parenthesized.Expression;
            if (value is null)
                return null;
            return context.OperationOf(value) is { ConstantValue.HasValue: true } operation && expressions.Read(operation, null) is Literal literal
                ? literal
                : throw new ModelFaultException(null);
        }

        Literal min = Argument("Min") ?? (Argument("Free") is { IsZero: false } ? Literal.MinusInfinity : Literal.Zero);
        Literal max = Argument("Max") ?? Literal.PlusInfinity;
        if (min.Infinity > 0 || max.Infinity < 0 || (min.Infinity == 0 && max.Infinity == 0 && min.Value > max.Value))
        {
            throw context.Fault(FindingKind.CrossedBounds, syntax, name, min.ToDouble().ToString(CultureInfo.InvariantCulture), max.ToDouble().ToString(CultureInfo.InvariantCulture));
        }

        return (min.Infinity == 0 ? min.Value : (Rational?)null, max.Infinity == 0 ? max.Value : (Rational?)null);
    }
}
