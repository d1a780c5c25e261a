using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp.Syntax;
using Microsoft.CodeAnalysis.Operations;
using SimplexGen.Generator.Modeling;

namespace SimplexGen.Generator.Reading;

/// <summary>What is known while one model is read: its members' bodies, its variables, and the faults so far.</summary>
internal sealed class ReadingContext
{
    private readonly Dictionary<SyntaxTree, SemanticModel> models = [];
    private readonly Dictionary<ISymbol, IBlockOperation?> bodies = new(SymbolEqualityComparer.Default);
    private readonly List<SyntaxNodeOrToken> sites = [];
    private INamedTypeSymbol[]? sourceTypes;

    public ReadingContext(INamedTypeSymbol type, Compilation compilation, CancellationToken cancellation)
    {
        (Type, Compilation, Cancellation) = (type, compilation, cancellation);
        (Types, Accessors, Usage) = (new TypeTable(this), new Accessors(this), new Usage(this));
    }

    public INamedTypeSymbol Type { get; }

    public Compilation Compilation { get; }

    public CancellationToken Cancellation { get; }

    public TypeTable Types { get; }

    public Accessors Accessors { get; }

    public Usage Usage { get; }

    public DataType NumberType { get; set; } = DataType.Double;

    /// <summary>Whether the model has an integer variable, and so may make choices. No slip is to turn a quick solve into a search.</summary>
    public bool AllowsLogic { get; set; }

    public List<ModelVariable> Variables { get; } = [];

    public SortedSet<string> ReservedNames { get; } = new(StringComparer.Ordinal);

    /// <summary>Every type that the project declares. Listing them takes time, so it is done only when asked.</summary>
    public INamedTypeSymbol[] SourceTypes => sourceTypes ??= [.. Compilation.Assembly.GlobalNamespace.AllTypes()];

    public SortedSet<string> ExtensionTypes { get; } = new(StringComparer.Ordinal);

    public List<Finding> Findings { get; } = [];

    public int FaultCount { get; private set; }

    /// <summary>The methods and getters whose flow of variables has been followed.</summary>
    public HashSet<ISymbol> Translated { get; } = new(SymbolEqualityComparer.Default);

    public bool WasTranslated(ISymbol member) => Translated.Contains((member as IPropertySymbol)?.GetMethod ?? member);

    public Site SiteOf(SyntaxNodeOrToken syntax)
    {
        sites.Add(syntax);
        return new Site(sites.Count - 1);
    }

    public Site SiteOf(ISymbol symbol)
    {
        Location location = symbol.Locations.First(static candidate => candidate.IsInSource);
        return SiteOf(location.SourceTree!.GetRoot(Cancellation).FindToken(location.SourceSpan.Start));
    }

    public SyntaxNodeOrToken SyntaxAt(Site site) => sites[site.Id];

    public ModelFaultException Fault(FindingKind kind, SyntaxNode syntax, params string[] arguments) => new(kind, SiteOf(syntax), arguments);

    public ModelFaultException Unreadable(SyntaxNode syntax, string advice) => Fault(FindingKind.Unreadable, syntax, advice);

    public void Report(FindingKind kind, Site site, params string[] arguments) => Report(new Finding(kind, site, arguments));

    public void Report(Finding? finding)
    {
        FaultCount++;
        if (finding is not null)
            Findings.Add(finding);
    }

    /// <summary>Runs one piece of reading, so that its fault hides no other.</summary>
    public T? Attempt<T>(Func<T> read)
        where T : class
    {
        try
        {
            return read();
        }
        catch (ModelFaultException fault)
        {
            Report(fault.Finding);
            return null;
        }
    }

    public SemanticModel ModelOf(SyntaxNode node)
    {
        if (!models.TryGetValue(node.SyntaxTree, out SemanticModel? model))
            models[node.SyntaxTree] = model = Compilation.GetSemanticModel(node.SyntaxTree);
        return model;
    }

    public IOperation? OperationOf(SyntaxNode node) =>
        Compilation.ContainsSyntaxTree(node.SyntaxTree) ? ModelOf(node).GetOperation(node, Cancellation) : null;

    /// <summary>The declarations that hold the code run by reading or calling a member.</summary>
    public IEnumerable<SyntaxNode> CodeOf(ISymbol member)
    {
        IMethodSymbol? method = member.OriginalDefinition as IMethodSymbol ?? (member.OriginalDefinition as IPropertySymbol)?.GetMethod;
        method = method?.PartialImplementationPart ?? method;
        return method?.DeclaringSyntaxReferences.Select(reference => reference.GetSyntax(Cancellation)) ?? [];
    }

    /// <summary>The statements of a method or a getter, or null if the project doesn't have them.</summary>
    public IBlockOperation? BodyOf(ISymbol member)
    {
        if (bodies.TryGetValue(member.OriginalDefinition, out IBlockOperation? body))
            return body;

        return bodies[member.OriginalDefinition] = CodeOf(member).Where(MayHaveBody).Select(OperationOf).FirstOrDefault() switch
        {
            IMethodBodyBaseOperation method => method.BlockBody ?? method.ExpressionBody,
            ILocalFunctionOperation function => function.Body,
            var other => other as IBlockOperation,
        };
    }

    /// <summary>What a member returns, if it does nothing else.</summary>
    public IOperation? ExpressionBodyOf(ISymbol member) => BodyOf(member) is { Operations: [IReturnOperation { ReturnedValue: { } value }] } ? value : null;

    /// <summary>The value that a field or property is declared with.</summary>
    public IOperation? InitializerOf(ISymbol member) => InitializerSyntaxOf(member) is { } clause ? (OperationOf(clause) as ISymbolInitializerOperation)?.Value : null;

    public EqualsValueClauseSyntax? InitializerSyntaxOf(ISymbol member) => member.OriginalDefinition.DeclaringSyntaxReferences.FirstOrDefault()?.GetSyntax(Cancellation) switch
    {
        VariableDeclaratorSyntax field => field.Initializer,
        PropertyDeclarationSyntax property => property.Initializer,
        _ => null,
    };

    /// <summary>Lets copied code call an extension method, or a pattern such as Deconstruct that one may supply.</summary>
    public void NoteExtensions(ITypeSymbol? receiver, string name, SyntaxNode use)
    {
        foreach (ISymbol method in receiver is null ? [] : ModelOf(use).LookupSymbols(use.SpanStart, receiver, name, includeReducedExtensionMethods: true).AsEnumerable())
            NoteExtension(method, use);
    }

    public void NoteExtension(ISymbol member, SyntaxNode use)
    {
        INamedTypeSymbol? holder = member switch
        {
            IMethodSymbol { IsExtensionMethod: true } => member.ContainingType,
            _ => member.IsInExtensionBlock() ? member.ContainingType.ContainingType : null,
        };
        if (holder is not null)
            ExtensionTypes.Add(Types.CodeOf(holder, use));
    }

    /// <summary>Binding is most of what reading costs, and an automatic property has nothing to bind.</summary>
    private static bool MayHaveBody(SyntaxNode declaration) => declaration is not (AccessorDeclarationSyntax { Body: null, ExpressionBody: null } or ParameterSyntax);
}
