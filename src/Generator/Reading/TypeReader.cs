using System.Globalization;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.CSharp.Syntax;
using SimplexGen.Generator.Modeling;

namespace SimplexGen.Generator.Reading;

/// <summary>Reads where a model is declared, and whether members can be added to it.</summary>
internal static class TypeReader
{
    private const LanguageVersion CSharp14 = (LanguageVersion)1400;

    public static ModelType Read(ReadingContext context)
    {
        INamedTypeSymbol type = context.Type;
        List<INamedTypeSymbol> nesting = [];
        for (INamedTypeSymbol? level = type; level is not null; level = level.ContainingType)
            nesting.Insert(0, level);

        Reach reach = IsSupported(context, nesting) & ArePartial(context, nesting) ? Reach.PartialClass : ReachFromOutside(context, nesting);
        IEnumerable<string> parameters = DeclarationsOf(type, context).SelectMany(static declaration => declaration.ParameterList?.Parameters ?? [])
            .Select(static parameter => parameter.Identifier.ValueText);
        string? space = type.ContainingNamespace.IsGlobalNamespace ? null : type.ContainingNamespace.ToDisplayString();
        return new ModelType(
            space,
            nesting.Select(Header).ToArray(),
            type.Name,
            type.Code(),
            FileName((space is null ? "" : space + ".") + string.Join("+", nesting.Select(static level => level.MetadataName))),
            reach,
            Clashes(context).Concat(parameters).ToArray(),
            context.Compilation.SourceModule.ReferencedAssemblies.Any(static assembly => assembly.Name == "System.Text.Json"),
            context.SiteOf(type))
        {
            IsRecord = type.IsRecord,
            HiddenNames = HiddenNames.In(context, DeclarationsOf(type, context).First()),
        };
    }

    private static Reach ReachFromOutside(ReadingContext context, List<INamedTypeSymbol> nesting)
    {
        if (context.Type.IsStatic || nesting.Any(static level => level is { IsFileLocal: true } or { IsGenericType: true } or { Name: "" })
            || !context.Compilation.IsSymbolAccessibleWithin(context.Type, context.Compilation.Assembly))
        {
            return Reach.None;
        }

        return context.Compilation is CSharpCompilation { LanguageVersion: >= CSharp14 and < LanguageVersion.LatestMajor } ? Reach.ExtensionMembers : Reach.ExtensionMethods;
    }

    private static IEnumerable<TypeDeclarationSyntax> DeclarationsOf(INamedTypeSymbol type, ReadingContext context) =>
        type.DeclaringSyntaxReferences.Select(reference => reference.GetSyntax(context.Cancellation)).OfType<TypeDeclarationSyntax>();

    private static bool IsSupported(ReadingContext context, List<INamedTypeSymbol> nesting)
    {
        string? problem = context.Type switch
        {
            { IsStatic: true } => "it is static; a model keeps its state in an instance",
            { TypeKind: not TypeKind.Class } => "it is not a class; declare a class or a record class",
            _ when nesting.Any(static level => level.IsFileLocal) => "it is local to its file, where no generated code can join it; remove 'file'",
            _ => null,
        };
        if (problem is not null)
            context.Report(FindingKind.UnsupportedClass, context.SiteOf(context.Type), problem);
        else if (context.Compilation is CSharpCompilation { LanguageVersion: < LanguageVersion.CSharp12 })
            context.Report(FindingKind.UnsupportedClass, context.SiteOf(context.Type), "the generated solver needs C# 12; set LangVersion to 12 or later");

        for (INamedTypeSymbol? parent = context.Type.BaseType; parent is not null; parent = parent.BaseType)
        {
            if (parent.IsModel())
                context.Report(FindingKind.UnsupportedClass, context.SiteOf(context.Type), $"it inherits from the model '{parent.Name}'; declare every variable and constraint in one class");
        }

        return problem is null && nesting.All(static level => level.Name.Length > 0);
    }

    private static bool ArePartial(ReadingContext context, List<INamedTypeSymbol> nesting)
    {
        TypeDeclarationSyntax[] whole = [.. nesting.SelectMany(level => DeclarationsOf(level, context))
            .Where(static declaration => !declaration.Modifiers.Any(SyntaxKind.PartialKeyword))];
        foreach (TypeDeclarationSyntax declaration in whole)
            context.Report(FindingKind.NotPartial, context.SiteOf(declaration.Identifier), context.Type.Name);
        return whole.Length == 0;
    }

    private static List<string> Clashes(ReadingContext context)
    {
        List<string> taken = [];
        foreach (ISymbol symbol in context.Type.GetMembers().Concat(context.Type.TypeParameters).Append(context.Type))
        {
            if (!Clashes(symbol, context.Type) || symbol.IsImplicitlyDeclared || symbol.IsGenerated())
                continue;
            context.Report(FindingKind.NameClash, context.SiteOf(symbol), "the model");
            taken.Add(symbol.Name);
        }

        return taken;
    }

    private static bool Clashes(ISymbol symbol, INamedTypeSymbol model)
    {
        if (GeneratedNames.OtherMembers.Contains(symbol.Name) || (symbol.Name.StartsWith(GeneratedNames.Prefix, StringComparison.Ordinal) && !Symbols.Same(symbol, model)))
            return true;

        // An overload is welcome, unless a call meant for the generated method could reach it.
        return GeneratedNames.Methods.Contains(symbol.Name) && (symbol is not IMethodSymbol method
            || method.Parameters.All(static parameter => parameter.IsOptional || parameter.Type.Name is "SolveOptions" or "ReadOnlySpan" or "Span"));
    }

    private static string Header(INamedTypeSymbol type)
    {
        string keyword = type switch
        {
            { TypeKind: TypeKind.Interface } => "interface",
            { IsRecord: true } => type.IsValueType ? "record struct" : "record",
            _ => type.IsValueType ? "struct" : "class",
        };
        string parameters = string.Join(", ", type.TypeParameters.Select(static parameter =>
            (parameter.Variance == VarianceKind.None ? "" : parameter.Variance == VarianceKind.In ? "in " : "out ") + Symbols.Escape(parameter.Name)));
        return $"partial {keyword} {Symbols.Escape(type.Name)}{(parameters.Length == 0 ? "" : $"<{parameters}>")}";
    }

    /// <summary>Generated file names ignore case and allow few characters, so a hash of the exact name keeps them apart.</summary>
    private static string FileName(string fullName)
    {
        uint hash = fullName.Aggregate(2166136261, static (sum, character) => unchecked((sum ^ character) * 16777619));
        string readable = new([.. fullName.Select(static character => char.IsLetterOrDigit(character) || character == '.' ? character : '_')]);
        return $"{readable}.{hash.ToString("x8", CultureInfo.InvariantCulture)}{GeneratedNames.FileSuffix}";
    }
}
