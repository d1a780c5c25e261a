using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp.Syntax;
using Microsoft.CodeAnalysis.Operations;
using SimplexGen.Generator.Modeling;

namespace SimplexGen.Generator.Reading;

/// <summary>What is known while one model is read: its members' bodies, its variables, and the faults so far.</summary>
internal sealed class ReadingContext(INamedTypeSymbol type, Compilation compilation, CancellationToken cancellation)
{
    private readonly Dictionary<SyntaxTree, SemanticModel> models = [];
    private readonly Dictionary<ISymbol, IOperation?> expressionBodies = new(SymbolEqualityComparer.Default);
    private readonly List<SyntaxNodeOrToken> sites = [];

    public INamedTypeSymbol Type { get; } = type;

    public Compilation Compilation { get; } = compilation;

    public CancellationToken Cancellation { get; } = cancellation;

    public DataType NumberType { get; set; } = DataType.Double;

    public List<ModelVariable> Variables { get; } = [];

    /// <summary>Each variable's position, or -1 where its declaration is faulty.</summary>
    public Dictionary<ISymbol, int> VariableIndexes { get; } = new(SymbolEqualityComparer.Default);

    public List<AssumedLength> AssumedLengths { get; } = [];

    public SortedSet<string> ExtensionTypes { get; } = new(StringComparer.Ordinal);

    public List<Finding> Findings { get; } = [];

    public int FaultCount { get; private set; }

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

    /// <summary>The expression after a member's <c>=&gt;</c>, or null if it has none.</summary>
    public IOperation? ExpressionBodyOf(ISymbol member)
    {
        if (expressionBodies.TryGetValue(member, out IOperation? body))
            return body;

        ArrowExpressionClauseSyntax? arrow = CodeOf(member).FirstOrDefault() switch
        {
            ArrowExpressionClauseSyntax clause => clause,
            AccessorDeclarationSyntax accessor => accessor.ExpressionBody,
            MethodDeclarationSyntax method => method.ExpressionBody,
            _ => null,
        };
        return expressionBodies[member] = arrow is null ? null : ReturnedBy(OperationOf(arrow));
    }

    public static IOperation? ReturnedBy(IOperation? block) =>
        block is IBlockOperation { Operations: [IReturnOperation { ReturnedValue: { } value }] } ? value : null;

    /// <summary>The value that a field or property is declared with.</summary>
    public IOperation? InitializerOf(ISymbol member)
    {
        EqualsValueClauseSyntax? clause = member.DeclaringSyntaxReferences.FirstOrDefault()?.GetSyntax(Cancellation) switch
        {
            VariableDeclaratorSyntax field => field.Initializer,
            PropertyDeclarationSyntax property => property.Initializer,
            _ => null,
        };
        return clause is null ? null : (OperationOf(clause) as ISymbolInitializerOperation)?.Value;
    }

    /// <summary>The values that the model's constructors assign to a member.</summary>
    public IEnumerable<IOperation> ConstructorValuesOf(ISymbol member) => member.ContainingType.Constructors
        .SelectMany(CodeOf)
        .OfType<ConstructorDeclarationSyntax>()
        .SelectMany(constructor => OperationOf(constructor).Descendants())
        .OfType<IAssignmentOperation>()
        .Where(assignment => Symbols.Same((assignment.Target as IMemberReferenceOperation)?.Member, member))
        .Select(static assignment => assignment.Value);
}
