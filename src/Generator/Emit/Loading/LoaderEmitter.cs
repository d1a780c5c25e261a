using SimplexGen.Generator.Analysis;
using SimplexGen.Generator.Modeling;
using static SimplexGen.Generator.Emit.LoaderMethods;

namespace SimplexGen.Generator.Emit;

/// <summary>Writes the methods that load a model whose sizes are found at the solve: plain loops that write doubles into buffers which the instance keeps.</summary>
internal sealed class LoaderEmitter(CodeWriter code, Model model, VectorWidth? pinnedWidth)
{
    private const string NewLoader = GeneratedNames.Prefix + "NewLoader";
    private const string LoadAll = GeneratedNames.Prefix + "LoadAll";

    private readonly PlanEmitter plan = new(model, pinnedWidth);
    private readonly LoaderMethods methods = new(code, model);

    /// <summary>The call that loads and solves, with the options and isWarm that are in scope.</summary>
    public static string Solve(Model model, string stateField, string laterArguments = "") =>
        $"{Known.Services}.{(model.HasIntegers ? "Integer" : "Loaded")}Engine.Solve(ref this.{stateField}, this, "
        + $"static model => (({model.Type.Code})model).{NewLoader}(), options, isWarm{laterArguments})";

    /// <param name="mayRefill">Whether to write the quicker way too, for solves that find the model's shape as it was.</param>
    public void Write(bool mayRefill)
    {
        WatchedData? watched = TermInputs.Of(model);
        bool refills = mayRefill && watched is not null && model.Objectives.Count <= 1;

        // With keyed columns, only a refill can keep the terms.
        watched = refills || watched is { HasKeyedColumns: false } ? watched : null;
        WriteNewLoader(refills);
        methods.Write("void", LoadAll, (names, loader) => WriteLoadAll(watched, names, loader));
        foreach ((ModelMember member, int position) in methods.Members)
            methods.WriteTerms(LoadOf((member, position)), member, (names, data, columns, loader) => new TermEmitter(code, model, names, data, columns, plan, loader, member, position));
        foreach ((ModelMember Member, int Position) constraint in watched is null ? [] : methods.Constraints)
            WriteLimits(constraint, refills && RefillEmitter.IsInlined(model));
        if (refills)
            new RefillEmitter(code, model, watched!, methods, plan).Write();
        plan.Write(code);
    }

    private void WriteLoadAll(WatchedData? watched, NameScope names, string loader)
    {
        if (model.HasIntegers)
            code.Line($"{Known.Services}.LoadedLogic.Open({loader});");
        new ColumnsEmitter(code, model, names, loader).WriteOpening(new DataPrinter(model, names), isRefill: false);
        var inputs = new InputsEmitter(code, names);
        inputs.Write(watched?.Shapes ?? [], loader + ".Shapes");
        inputs.Write(watched?.Coefficients ?? [], loader + ".Coefficients");
        if (watched is { HasKeyedColumns: false })
        {
            code.Block($"if ({loader}.TryKeepTerms())", () => methods.Call(methods.Constraints.Select(LimitsOf), loader));
            code.Block("else", () => methods.Call(methods.Constraints.Select(LoadOf), loader));
            methods.Call(methods.Objectives.Select(LoadOf), loader);
            return;
        }

        if (watched is not null)
            code.Line(loader + ".EndInputs();");
        methods.Call(methods.Members.Select(LoadOf), loader);
    }

    private void WriteLimits((ModelMember Member, int Position) constraint, bool isInlined) => methods.Write("void", LimitsOf(constraint), (names, loader) =>
    {
        code.Line($"// {constraint.Member.Name}, while its terms stay the same");
        new LimitEmitter(code, names, new RoundedPrinter(model, names), plan, loader, (ModelConstraint)constraint.Member).Write();
    }, isInlined);

    private void WriteNewLoader(bool refills)
    {
        var columns = new ColumnsEmitter(code, model, new NameScope(model), "");
        code.Gap();
        code.Open($"private {Known.Loader} {NewLoader}() => new({PlanEmitter.Instance}, this.{LoadAll}, this.{DescribeEmitter.MethodName},", "[");
        foreach (ModelVariable variable in model.Variables)
            code.Line(columns.Creation(variable) + ",");
        code.Close(refills ? $"]) {{ Refill = this.{RefillEmitter.MethodName} }};" : "]);");
    }
}
