using Microsoft.CodeAnalysis;
using SimplexGen.Generator.Modeling;

namespace SimplexGen.Generator.Reading;

/// <summary>Reads a class marked [LinearProgram]. Whatever is faulty is reported to the context and left out.</summary>
internal sealed class ModelReader(ReadingContext context)
{
    public static readonly string[] MemberAttributes = ["Variable", "Constraint", "Minimize", "Maximize"];

    public ExpressionReader Expressions { get; } = new(context);

    public Model Read()
    {
        ModelType type = TypeReader.Read(context);
        PivotRule rule = ReadRule(type.Site);
        ISymbol[] members = [.. context.Type.GetMembers().Where(static member => MemberAttributes.Any(name => member.Attribute(name) is not null)).Where(HasUsableName)];
        new VariableReader(context, Expressions).ReadAll(members);

        ModelConstraint[] constraints = [.. members.Where(static member => member.Attribute("Constraint") is not null).Select(ReadConstraint).OfType<ModelConstraint>()];
        ModelObjective? objective = ReadObjective(members);
        string[] faulty = context.FaultCount == 0 ? [] : [.. members.Where(static member => member.CanBeReferencedByName).Select(static member => member.Name)
            .Except(constraints.Select(static constraint => constraint.Name).Concat(context.Variables.Select(static variable => variable.Name)))];
        return new Model(
            type, context.NumberType, rule, context.Variables.ToArray(), constraints, objective,
            context.AssumedLengths.ToArray(), context.ExtensionTypes.ToArray(), faulty, context.FaultCount > 0);
    }

    private PivotRule ReadRule(Site site)
    {
        var rule = (PivotRule)(context.Type.Attribute("LinearProgram")?.NamedArguments.FirstOrDefault(static argument => argument.Key == "Rule").Value.Value as int? ?? 0);
        if (!Enum.IsDefined(typeof(PivotRule), rule))
            context.Report(FindingKind.UnsupportedClass, site, "its Rule is not one of the values of PivotRule");
        return rule;
    }

    private bool HasUsableName(ISymbol member)
    {
        if (member is IFieldSymbol { AssociatedSymbol: { } property })
        {
            context.Report(FindingKind.MalformedMember, context.SiteOf(property), "a variable", "marked on the property, not on its hidden field");
            return false;
        }

        if (GeneratedNames.AnalysisMembers.Contains(member.Name) && member.Attribute("Minimize") is null && member.Attribute("Maximize") is null)
            context.Report(FindingKind.NameClash, context.SiteOf(member), "the model's Analysis");
        return member.Name.Length > 0;
    }

    private ModelConstraint? ReadConstraint(ISymbol member)
    {
        int faultsBefore = context.FaultCount;
        ConditionNode? body = context.Attempt(() => Expressions.ReadConstraint(BodyOf(member, "a constraint", DataType.Boolean, "bool"), null));
        return body is null || context.FaultCount > faultsBefore ? null : new ModelConstraint(member.Name, body, context.SiteOf(member));
    }

    private ModelObjective? ReadObjective(ISymbol[] members)
    {
        (ISymbol Member, bool IsMaximum)[] marked = [.. members.SelectMany(static member => ((string[])["Minimize", "Maximize"])
            .Where(sense => member.Attribute(sense) is not null)
            .Select(sense => (member, sense == "Maximize")))];
        if (marked is not [var (first, isMaximum), ..])
            return null;

        foreach ((ISymbol extra, _) in marked.Skip(1))
            context.Report(FindingKind.TwoObjectives, context.SiteOf(extra), first.Name);

        // With no sound variable, the model's number type is only a guess.
        DataType type = context.Variables.Count == 0 && first.ValueType().IsRational() ? DataType.Rational : context.NumberType;
        LinearNode? body = context.Attempt(() => Expressions.ReadLinear(
            context.VariableIndexes.ContainsKey(first)
                ? throw new ModelFaultException(FindingKind.MalformedMember, context.SiteOf(first), "an objective", $"a property of its own, such as 'Goal => {first.Name}'")
                : BodyOf(first, "an objective", type, type == DataType.Double ? "double" : "Rational"),
            null));
        return body is null ? null : new ModelObjective(first.Name, isMaximum, body, context.SiteOf(first));
    }

    private IOperation BodyOf(ISymbol member, string role, DataType type, string typeName)
    {
        Site site = context.SiteOf(member);
        if (member.ValueType()?.TypeKind == TypeKind.Error)
            throw new ModelFaultException(null);
        if (member is not IPropertySymbol { IsStatic: false, IsIndexer: false, CanBeReferencedByName: true } property || property.Type.ToDataType() != type)
            throw new ModelFaultException(FindingKind.MalformedMember, site, role, $"an instance property of type {typeName}");
        if (context.ExpressionBodyOf(member) is { } body)
            return body;

        throw Expressions.Uses.VariableReadBy(member) is { } variable
            ? new ModelFaultException(FindingKind.VariableBehindMember, site, variable.Name, "has no expression body; write it with =>")
            : new ModelFaultException(FindingKind.MalformedMember, site, role, "written with =>");
    }
}
