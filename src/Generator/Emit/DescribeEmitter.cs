using SimplexGen.Generator.Modeling;

namespace SimplexGen.Generator.Emit;

/// <summary>Writes the method that states the model, loop by loop and in exact numbers, to a problem writer.</summary>
internal sealed class DescribeEmitter
{
    public const string MethodName = GeneratedNames.Prefix + "Describe";

    private readonly CodeWriter code;
    private readonly Model model;
    private readonly NameScope names;
    private readonly SetEmitter sets;
    private readonly string writer;
    private readonly string? logic;

    private DescribeEmitter(CodeWriter code, Model model)
    {
        (this.code, this.model, names) = (code, model, new NameScope(model));
        (writer, logic) = (names.Take("problem"), model.HasIntegers ? names.Take("logic") : null);
        sets = new SetEmitter(code, model, names, writer);
    }

    public static void Write(CodeWriter code, Model model) => new DescribeEmitter(code, model).Write();

    /// <summary>Each with its position among the constraints, or its rank. A dictionary's keys are those that the other members use, so those that read them come last.</summary>
    public static IEnumerable<(ModelMember Member, int Position)> InOrder(Model model)
    {
        var constraints = model.Constraints.Select(static (member, position) => (Member: (ModelMember)member, Position: position));
        var objectives = model.Objectives.Select(static (member, rank) => (Member: (ModelMember)member, Position: rank));
        return constraints.Concat(objectives).OrderBy(static item => item.Member.ReadsKeysOf.Count > 0);
    }

    /// <summary>The arguments that say what kind of rows a constraint has, each after a comma.</summary>
    public static string KindOf(ModelConstraint constraint, Formulas formulas) =>
        (IsConditional(constraint, formulas) ? ", isConditional: true" : "") + (constraint.IsSequence ? ", isSequence: true" : "");

    /// <summary>The positions of the variables that are integers.</summary>
    public static string[] IntegersOf(Model model) => [.. Enumerable.Range(0, model.Variables.Count).Where(index => model.Variables[index].IsInteger).Select(static index => CodeWriter.Number(index))];

    /// <summary>A lambda that reads the Key or the Name of any object that has one.</summary>
    public static string ReaderOf(Model model, string member) => "static key => " + string.Concat(model.Support.KeyTypes.Where(type => type.Member == member)
        .Select((type, index) => FormattableString.Invariant($"key is {type.Code} key{index} ? key{index}.{member} : "))) + "(object)null";

    /// <summary>Mentioning a private member keeps the editor from calling it unused and offering to remove it.</summary>
    private static string NameOf(ModelMember member) => member.IsVisible ? $"nameof(this.{CodeWriter.Identifier(member.Name)})" : CodeWriter.Quote(member.Name);

    private static bool IsConditional(ModelMember member, Formulas formulas) => Walk.Statements(member.Body).Any(statement =>
        statement is If branch && !formulas.Includes(branch.Condition) && Walk.Statements([branch]).Any(static inner => inner is RowStatement or Exit));

    private void Write() => code.Member($"// The model with today's data, in exact numbers.\nprivate void {MethodName}({Known.Writer} {writer})", () =>
    {
        if (model.Support.KeyTypes.Count > 0)
            code.Line($"{writer}.ShowKeys(\n    {ReaderOf(model, "Key")},\n    {ReaderOf(model, "Name")});");
        if (logic is not null)
            code.Line($"var {logic} = new {Known.Services}.ExactLogic({writer}, [{string.Join(", ", IntegersOf(model))}]);");
        else if (Walk.Statements(model.Members.SelectMany(static member => member.Body)).Any(static statement => statement is Piece))
            code.Line(writer + ".Data.BlamesSigns = true;");
        if (model.Members.Any(static member => member.RunsUnknownCode))
            code.Line(writer + ".RunsUnknownCode = true;");
        if (model.MayTestVariablesUnseen || model.HasIntegers || (model.NumberType == DataType.Rational && MayReadVariables()))
            code.Line(writer + ".NeedsProbe = true;");
        sets.Write(PrinterFor(new Formulas([])));
        foreach ((ModelMember member, int position) in InOrder(model))
            names.Within(() => WriteMember(member, position));
    });

    /// <summary>Only the user's own code, or a read through another object, can reach a variable unseen.</summary>
    private bool MayReadVariables() => Walk.All(model.Members.SelectMany(static member => member.Body))
        .Any(static part => part is Run { Throws: false } or Access { HasEffect: true } || (part is Access { Arguments.Count: > 0 } read && read.Type == DataType.Rational));

    private ExactPrinter PrinterFor(Formulas formulas) => new(model, names, writer + ".Data", formulas) { Otherwise = set => sets[((ColumnSet)set).Variable] };

    private void WriteMember(ModelMember member, int position)
    {
        var formulas = new Formulas(member.Body);
        code.Gap();
        code.Line(member is ModelConstraint constraint
            ? $"{writer}.Constraint({CodeWriter.Number(position)}, {NameOf(member)}{KindOf(constraint, formulas)});"
            : $"{writer}.Objective({NameOf(member)});");
        if (logic is not null)
            code.Line($"{logic}.Begin({NameOf(member)});");
        foreach (int variable in member.ReadsKeysOf)
            code.Line(sets[variable] + ".ShowKeys();");
        code.Block("", () => new RowEmitter(code, names, PrinterFor(formulas), sets, writer) { Logic = logic }.Write(member, position));
    }
}
