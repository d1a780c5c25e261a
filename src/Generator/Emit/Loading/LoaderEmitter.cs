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
        $"{Known.Services}.LoadedEngine.Solve(ref this.{stateField}, this, static model => (({model.Type.Code})model).{NewLoader}(), options, isWarm)";

    public void Write()
    {
        WriteNewLoader();
        (ModelMember Member, int Position)[] members = [.. DescribeEmitter.InOrder(model)];
        WriteMethod(LoadAll, (names, loader) =>
        {
            new ColumnsEmitter(code, model, names, loader).WriteOpening(new DataPrinter(model, names));
            foreach ((ModelMember member, int position) in members)
                code.Line($"this.{MethodOf(member, position)}({loader});");
        });
        foreach ((ModelMember member, int position) in members)
            WriteMember(member, position);
        plan.Write(code);
    }

    private static string MethodOf(ModelMember member, int position) => $"{GeneratedNames.Prefix}Load{(member is ModelConstraint ? "Constraint" : "Objective")}{CodeWriter.Number(position)}";

    private void WriteNewLoader()
    {
        var columns = new ColumnsEmitter(code, model, new NameScope(model), "");
        code.Gap();
        code.Open($"private {Known.Loader} {NewLoader}() => new({PlanEmitter.Instance}, this.{LoadAll}, this.{DescribeEmitter.MethodName},", "[");
        foreach (ModelVariable variable in model.Variables)
            code.Line(columns.Creation(variable) + ",");
        code.Close("]);");
    }

    private void WriteMember(ModelMember member, int position) => WriteMethod(MethodOf(member, position), (names, loader) =>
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
