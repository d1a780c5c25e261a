using SimplexGen.Generator.Analysis;
using SimplexGen.Generator.Modeling;

namespace SimplexGen.Generator.Emit;

/// <summary>Writes the methods that load a model whose sizes are found at the solve: plain loops that write doubles into buffers which the instance keeps.</summary>
internal sealed class LoaderEmitter(CodeWriter code, Model model, VectorWidth? pinnedWidth)
{
    private const string NewLoader = GeneratedNames.Prefix + "NewLoader";
    private const string LoadAll = GeneratedNames.Prefix + "LoadAll";

    private readonly PlanEmitter plan = new(model, pinnedWidth);

    /// <summary>The call that loads and solves, with the options and isWarm that are in scope.</summary>
    public static string Solve(Model model, string stateField) =>
        $"{Known.Services}.{(model.HasIntegers ? "Integer" : "Loaded")}Engine.Solve(ref this.{stateField}, this, static model => (({model.Type.Code})model).{NewLoader}(), options, isWarm)";

    public void Write()
    {
        WriteNewLoader();
        (ModelMember Member, int Position)[] members = [.. DescribeEmitter.InOrder(model)];
        IReadOnlyList<Access>? inputs = TermInputs.Of(model);
        WriteMethod(LoadAll, (names, loader) =>
        {
            if (model.HasIntegers)
                code.Line($"{Known.Services}.LoadedLogic.Open({loader});");
            new ColumnsEmitter(code, model, names, loader).WriteOpening(new DataPrinter(model, names));
            if (inputs is null)
                WriteCalls(members.Select(MethodOf), loader);
            else
                WriteWatchedCalls(members, inputs, names, loader);
        });
        foreach ((ModelMember member, int position) in members)
            WriteMember(member, position);
        foreach ((ModelMember member, int position) in members.Where(item => inputs is not null && IsConstraint(item)))
            WriteLimits((ModelConstraint)member, position);
        plan.Write(code);
    }

    private static bool IsConstraint((ModelMember Member, int Position) item) => item.Member is ModelConstraint;

    private static string MethodOf((ModelMember Member, int Position) item) => $"{GeneratedNames.Prefix}Load{(IsConstraint(item) ? "Constraint" : "Objective")}{CodeWriter.Number(item.Position)}";

    private static string LimitsOf(int constraint) => $"{GeneratedNames.Prefix}LoadLimits{CodeWriter.Number(constraint)}";

    private void WriteWatchedCalls((ModelMember Member, int Position)[] members, IReadOnlyList<Access> inputs, NameScope names, string loader)
    {
        foreach (Access input in inputs)
            WriteInput(input, names, loader);
        (ModelMember Member, int Position)[] constraints = [.. members.Where(IsConstraint)];
        code.Block($"if ({loader}.TryKeepTerms())", () => WriteCalls(constraints.Select(static item => LimitsOf(item.Position)), loader));
        code.Block("else", () => WriteCalls(constraints.Select(MethodOf), loader));
        WriteCalls(members.Where(static item => !IsConstraint(item)).Select(MethodOf), loader);
    }

    private void WriteCalls(IEnumerable<string> methods, string loader)
    {
        foreach (string method in methods)
            code.Line($"this.{method}({loader});");
    }

    /// <summary>An owner may be null where the model doesn't read its member.</summary>
    private void WriteInput(Access input, NameScope names, string loader)
    {
        List<string> guards = [];
        string Read(Access member)
        {
            if (member.Arguments.Count == 0)
                return member.Code;
            (string value, string owner) = (Read((Access)member.Arguments[0]), names.Take("owner"));
            guards.Add($"{value} is {{ }} {owner}");
            return member.Code.Replace("{0}", owner);
        }

        string note = $"{loader}.Inputs.Note({Read(input)});";
        code.Line(guards.Count == 0 ? note : $"if ({string.Join(" && ", guards)}) {note} else {loader}.Inputs.Skip();");
    }

    private void WriteLimits(ModelConstraint constraint, int position) => WriteMethod(LimitsOf(position), (names, loader) =>
    {
        code.Line($"// {constraint.Name}, while its terms stay the same");
        new LimitEmitter(code, names, new RoundedPrinter(model, names), plan, loader, constraint).Write();
    });

    private void WriteNewLoader()
    {
        var columns = new ColumnsEmitter(code, model, new NameScope(model), "");
        code.Gap();
        code.Open($"private {Known.Loader} {NewLoader}() => new({PlanEmitter.Instance}, this.{LoadAll}, this.{DescribeEmitter.MethodName},", "[");
        foreach (ModelVariable variable in model.Variables)
            code.Line(columns.Creation(variable) + ",");
        code.Close("]);");
    }

    private void WriteMember(ModelMember member, int position) => WriteMethod(MethodOf((member, position)), (names, loader) =>
    {
        var columns = new ColumnsEmitter(code, model, names, loader);
        var data = new RoundedPrinter(model, names) { Otherwise = set => columns[((ColumnSet)set).Variable] };
        code.Line("// " + member.Name);
        new TermEmitter(code, model, names, data, columns, plan, loader, member, position).Write();
    });

    private void WriteMethod(string name, Action<NameScope, string> body)
    {
        var names = new NameScope(model);
        string loader = names.Take("loader");
        code.Member($"{Known.Optimized}\nprivate void {name}({Known.Loader} {loader})", () => body(names, loader));
    }
}
