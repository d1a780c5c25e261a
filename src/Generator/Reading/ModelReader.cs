using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.Operations;
using SimplexGen.Generator.Modeling;

namespace SimplexGen.Generator.Reading;

/// <summary>Reads a class marked [LinearProgram]. Whatever is faulty is reported to the context and left out.</summary>
internal sealed class ModelReader(ReadingContext context)
{
    public static readonly string[] MemberAttributes = ["Variable", "Constraint", "Minimize", "Maximize"];

    public Translator Translator { get; } = new(context);

    public Model Read()
    {
        ModelType type = TypeReader.Read(context);
        PivotRule rule = ReadRule(type.Site);
        ISymbol[] members = MarkedMembers(type.Site);
        Translator.Variables.TakenNames.UnionWith(members.Where(static member => !IsObjective(member)).Select(static member => member.Name).Concat(GeneratedNames.AnalysisMembers));
        Translator.Variables.ReadOwn(members);
        context.AllowsLogic = context.AllowsLogic || Translator.Variables.Symbols.Any(VariableDeclaration.IsInteger) || UsesIntegerItems();

        ModelConstraint[] constraints = [.. members.Where(static member => member.Attribute("Constraint") is not null).Select(ReadConstraint).OfType<ModelConstraint>()];
        ModelObjective[] objectives = ReadObjectives(members);
        string[] faulty = context.FaultCount == 0 ? [] : [.. members.Where(static member => member.CanBeReferencedByName).Select(static member => member.Name)
            .Concat(Translator.Variables.TakenNames.Except(GeneratedNames.AnalysisMembers)).Distinct()
            .Except(constraints.Select(static constraint => constraint.Name).Concat(context.Variables.Select(static variable => variable.Name)))];
        var support = new ModelSupport(
            context.ExtensionTypes.ToArray(), context.Accessors.Declarations.ToArray(), context.ReservedNames.ToArray(), context.Types.KeyTypes.ToArray(),
            context.Types.SteadyKeys.ToArray(), context.Compilation.Options.CheckOverflow);
        ModelVariable[] variables = [.. context.Variables.Select(variable => KeepListsThatAreRead(variable, [.. constraints, .. objectives]))];
        return new Model(type, context.NumberType, rule, variables, constraints, objectives, support, faulty, context.FaultCount > 0)
        {
            MayTestVariablesUnseen = RunsUnknownCode(members, [.. constraints, .. objectives]) && new HiddenTests(context, Translator.Variables).Exist(),
            MayBeCopied = Copies.MayBeMade(context),
        };
    }

    /// <summary>The variables of item classes are met only as the model is read, so this takes a reading of its own.</summary>
    private bool UsesIntegerItems() => Translator.Variables.HasIntegerItems
        && new ModelReader(new ReadingContext(context.Type, context.Compilation, context.Cancellation) { AllowsLogic = true }).Read().HasIntegers;

    /// <summary>The quick test comes first: a program that only reads fields runs no code at all.</summary>
    private bool RunsUnknownCode(ISymbol[] members, ModelMember[] programs) =>
        Walk.All(programs.SelectMany(static member => member.Body)).Any(static part => part is Run or ForEach or Access { HasEffect: true })
        && members.Where(member => Translator.Variables.Own(member) is null).Any(Translator.Uses.RunsUnknownCode);

    private static bool IsObjective(ISymbol member) => member.Attribute("Minimize") is not null || member.Attribute("Maximize") is not null;

    /// <summary>A list that the model never reads can't disagree with it, and reading a constructor's parameter would keep that alive.</summary>
    private static ModelVariable KeepListsThatAreRead(ModelVariable variable, ModelMember[] members) => variable with
    {
        SizedBy = variable.SizedBy.Map(count => count?.Arguments[0] is Access list
            && Walk.All(members.SelectMany(static member => member.Body)).Any(part => part is Access read && read.Code == list.Code) ? count : null),
    };

    private PivotRule ReadRule(Site site)
    {
        var rule = (PivotRule)(context.Type.Attribute("LinearProgram")?.NamedArguments.FirstOrDefault(static argument => argument.Key == "Rule").Value.Value as int? ?? 0);
        if (!Enum.IsDefined(typeof(PivotRule), rule))
            context.Report(FindingKind.UnsupportedClass, site, "its Rule is not one of the values of PivotRule");
        return rule;
    }

    /// <summary>Base classes come first. A member that is overridden and marked again counts once.</summary>
    private ISymbol[] MarkedMembers(Site site)
    {
        List<ISymbol> members = [];
        foreach (INamedTypeSymbol level in context.Type.SelfAndBases().Where(level => !level.IsModel() || Symbols.Same(level, context.Type)).Reverse())
        {
            ISymbol[] marked = [.. level.GetMembers().Where(static member => member.IsMarked())];
            if (marked.Length > 0 && !level.DeclaringSyntaxReferences.Any(part => context.Compilation.ContainsSyntaxTree(part.SyntaxTree)))
            {
                context.Report(FindingKind.UnsupportedClass, site, $"its base class '{level.Name}' has variables or constraints, and is in another project; move it to this one");
                continue;
            }

            members.RemoveAll(earlier => marked.Any(member => member.SelfAndOverridden().Contains(earlier.OriginalDefinition, SymbolEqualityComparer.Default)));
            members.AddRange([.. marked.Where(member => HasUsableName(member, members))]);
        }

        return [.. members];
    }

    private bool HasUsableName(ISymbol member, List<ISymbol> earlier)
    {
        if (member is IFieldSymbol { AssociatedSymbol: { } property })
        {
            context.Report(FindingKind.MalformedMember, context.SiteOf(property), "a variable", "marked on the property, not on its hidden field");
            return false;
        }

        if ((GeneratedNames.AnalysisMembers.Contains(member.Name) && !IsObjective(member)) || earlier.Exists(other => other.Name == member.Name))
            context.Report(FindingKind.NameClash, context.SiteOf(member), "the model's Analysis");
        return member.Name.Length > 0;
    }

    private ModelConstraint? ReadConstraint(ISymbol member)
    {
        int faultsBefore = context.FaultCount;
        ModelConstraint? constraint = context.Attempt(() =>
        {
            static bool IsBool(ITypeSymbol? type) => type?.SpecialType == SpecialType.System_Boolean;

            Callee callee = CalleeOf(member, "a constraint", "bool or IEnumerable<bool>", type => IsBool(type) || IsBool(context.Types.ItemSymbolOf(type)));
            bool isSequence = !IsBool(callee.Method.ReturnType);
            return WithContext(new ModelConstraint(member.Name, Translator.ReadConstraint(callee, isSequence), SourceOf(callee), isSequence, context.SiteOf(member)), member);
        });
        return context.FaultCount > faultsBefore ? null : constraint;
    }

    private ModelObjective[] ReadObjectives(ISymbol[] members)
    {
        static int Priority(AttributeData attribute) => attribute.NamedArguments.FirstOrDefault(static argument => argument.Key == "Priority").Value.Value as int? ?? 0;

        var marked = members.SelectMany(static member => ((string[])["Minimize", "Maximize"]).Select(member.Attribute).OfType<AttributeData>().Select(attribute => (Member: member, Attribute: attribute)));
        List<ModelObjective> objectives = [];
        foreach (var tied in marked.GroupBy(static item => Priority(item.Attribute)).OrderByDescending(static group => group.Key))
        {
            (ISymbol first, AttributeData sense) = tied.First();
            foreach ((ISymbol extra, _) in tied.Skip(1))
                context.Report(FindingKind.TwoObjectives, context.SiteOf(extra), first.Name);
            if (context.Attempt(() => ReadObjective(first, sense.AttributeClass!.Name == "MaximizeAttribute")) is { } objective)
                objectives.Add(objective);
        }

        return [.. objectives];
    }

    private ModelObjective ReadObjective(ISymbol member, bool isMaximum)
    {
        if (Translator.Variables.Own(member) is not null)
            throw new ModelFaultException(FindingKind.MalformedMember, context.SiteOf(member), "an objective", $"a property of its own, such as 'Goal => {member.Name}'");

        Callee callee = CalleeOf(member, "an objective", "a number", type => context.Types.Of(type).IsNumber);
        return WithContext(new ModelObjective(member.Name, Translator.ReadObjective(callee), SourceOf(callee), isMaximum, context.SiteOf(member)), member);
    }

    private T WithContext<T>(T read, ISymbol member)
        where T : ModelMember => read with
        {
            ReadsKeysOf = Translator.KeysRead.ToArray(),
            IsVisible = context.Accessors.IsVisible(member, context.Type),
            RunsUnknownCode = context.Variables.Exists(static variable => variable.IsOfItem || variable.Form == VariableForm.Dictionary) && Translator.Uses.RunsUnknownCode(member),
        };

    private static string SourceOf(Callee callee) =>
        Symbols.OneLine((callee.Body.Operations is [IReturnOperation { Kind: OperationKind.Return, ReturnedValue: { } value }] ? value.Syntax : callee.Body.Syntax).ToString());

    private Callee CalleeOf(ISymbol member, string role, string typeName, Func<ITypeSymbol, bool> isRightType)
    {
        Site site = context.SiteOf(member);
        ISymbol actual = context.Type.Implementation(member);
        IMethodSymbol? method = actual as IMethodSymbol ?? (actual as IPropertySymbol)?.GetMethod;
        if (method?.ReturnType.TypeKind == TypeKind.Error)
            throw new ModelFaultException(null);
        if (method is { Parameters.Length: > 0, MethodKind: MethodKind.Ordinary })
            throw new ModelFaultException(FindingKind.MalformedMember, site, role, "free of parameters; mark a member that calls it for each index, with All");
        if (method is not { IsStatic: false, Parameters.Length: 0, IsGenericMethod: false, IsAsync: false } || !member.CanBeReferencedByName || !isRightType(method.ReturnType))
            throw new ModelFaultException(FindingKind.MalformedMember, site, role, $"an instance property or method that gives {typeName}");

        IBlockOperation body = context.BodyOf(method) ?? throw new ModelFaultException(FindingKind.MalformedMember, site, role, "computed, with => or a getter that has a body");
        SyntaxNode syntax = context.ExpressionBodyOf(method)?.Syntax ?? body.Syntax;
        return new Callee(method.Definition(), body, ModelValue.Instance, [], TypeMap.Empty.For(method, context.Compilation), null, syntax);
    }
}
