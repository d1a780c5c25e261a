using SimplexGen.Generator.Analysis;
using SimplexGen.Generator.Modeling;

namespace SimplexGen.Generator.Emit;

/// <summary>Writes the methods that load a model whose sizes are found at the solve: plain loops that write doubles into buffers which the instance keeps.</summary>
internal sealed class LoaderEmitter(CodeWriter code, Model model, VectorWidth? pinnedWidth)
{
    private const string NewLoader = GeneratedNames.Prefix + "NewLoader";
    private const string LoadAll = GeneratedNames.Prefix + "LoadAll";
    private const string Refill = GeneratedNames.Prefix + "Refill";

    private readonly PlanEmitter plan = new(model, pinnedWidth);

    /// <summary>The call that loads and solves, with the options and isWarm that are in scope.</summary>
    public static string Solve(Model model, string stateField) =>
        $"{Known.Services}.{(model.HasIntegers ? "Integer" : "Loaded")}Engine.Solve(ref this.{stateField}, this, static model => (({model.Type.Code})model).{NewLoader}(), options, isWarm)";

    /// <param name="mayRefill">Whether to write the quicker way too, for solves that find the model's shape as it was.</param>
    public void Write(bool mayRefill)
    {
        (ModelMember Member, int Position)[] members = [.. DescribeEmitter.InOrder(model)];
        WatchedData? watched = TermInputs.Of(model);
        bool refills = mayRefill && watched is not null && model.Objectives.Count <= 1;

        // With keyed columns, only a refill can keep the terms.
        watched = refills || watched is { HasKeyedColumns: false } ? watched : null;
        WriteNewLoader(refills);
        WriteMethod("void", LoadAll, (names, loader) =>
        {
            if (model.HasIntegers)
                code.Line($"{Known.Services}.LoadedLogic.Open({loader});");
            new ColumnsEmitter(code, model, names, loader).WriteOpening(new DataPrinter(model, names), isRefill: false);
            if (watched is null)
                WriteCalls(members.Select(MethodOf), loader);
            else
                WriteWatchedCalls(members, watched, names, loader);
        });
        foreach ((ModelMember member, int position) in members)
            WriteMember(MethodOf((member, position)), member, (names, data, columns, loader) => new TermEmitter(code, model, names, data, columns, plan, loader, member, position));
        foreach ((ModelMember member, int position) in members.Where(item => watched is not null && IsConstraint(item)))
            WriteLimits((ModelConstraint)member, position);
        if (refills)
            WriteRefill(members, watched!);
        plan.Write(code);
    }

    private static bool IsConstraint((ModelMember Member, int Position) item) => item.Member is ModelConstraint;

    private static string MethodOf((ModelMember Member, int Position) item) => NameOf("Load", item);

    private static string CellsOf((ModelMember Member, int Position) item) => NameOf("Refill", item);

    private static string NameOf(string verb, (ModelMember Member, int Position) item) =>
        $"{GeneratedNames.Prefix}{verb}{(IsConstraint(item) ? "Constraint" : "Objective")}{CodeWriter.Number(item.Position)}";

    private static string LimitsOf(int constraint) => $"{GeneratedNames.Prefix}LoadLimits{CodeWriter.Number(constraint)}";

    private void WriteWatchedCalls((ModelMember Member, int Position)[] members, WatchedData watched, NameScope names, string loader)
    {
        var inputs = new InputsEmitter(code, names);
        inputs.Write(watched.Shapes, loader + ".Shapes");
        inputs.Write(watched.Coefficients, loader + ".Coefficients");
        if (watched.HasKeyedColumns)
        {
            code.Line(loader + ".EndInputs();");
            WriteCalls(members.Select(MethodOf), loader);
            return;
        }

        (ModelMember Member, int Position)[] constraints = [.. members.Where(IsConstraint)];
        code.Block($"if ({loader}.TryKeepTerms())", () => WriteCalls(constraints.Select(static item => LimitsOf(item.Position)), loader));
        code.Block("else", () => WriteCalls(constraints.Select(MethodOf), loader));
        WriteCalls(members.Where(static item => !IsConstraint(item)).Select(MethodOf), loader);
    }

    private void WriteRefill((ModelMember Member, int Position)[] members, WatchedData watched)
    {
        (ModelMember Member, int Position)[] constraints = [.. members.Where(IsConstraint)], objectives = [.. members.Where(static item => !IsConstraint(item))];
        bool refillsMatrix = watched.Coefficients.Count > 0 && constraints.All(item => CellEmitter.Suits(item.Member) && !LooksUpKeys(item.Member));
        bool renewsCosts = model.Objectives.Any(LooksUpKeys), refillsCosts = !renewsCosts && watched.HasCostShape && CellEmitter.Suits(model.Objectives[0]);
        WriteMethod("bool", Refill, (names, loader) =>
        {
            (ColumnsEmitter columns, InputsEmitter inputs) = (new(code, model, names, loader), new(code, names));
            columns.WriteOpening(new DataPrinter(model, names), isRefill: true);
            inputs.Write(watched.Shapes, loader + ".Shapes");
            code.Line($"if (!{loader}.KeepsShape())\n    return false;");
            columns.WriteItemReopening();
            inputs.Write(watched.Coefficients, loader + ".Coefficients");
            code.Block($"if (!{loader}.KeepsCoefficients())", () =>
            {
                code.Line(refillsMatrix ? $"if (!{loader}.TryBeginMatrix())\n    return false;" : "return false;");
                WriteCalls(refillsMatrix ? constraints.Select(CellsOf) : [], loader);
            });
            WriteCalls(constraints.Select(static item => LimitsOf(item.Position)), loader);
            if (refillsCosts)
                code.Block($"if ({loader}.RefillsCosts)", () => code.Line($"this.{CellsOf(objectives[0])}({loader});\nreturn true;"));
            foreach ((ModelMember Member, int Position) objective in objectives)
                code.Line($"this.{(renewsCosts ? CellsOf(objective) : MethodOf(objective))}({loader});\n{loader}.AdoptObjective();");
            code.Line("return true;");
        });
        foreach ((ModelMember member, int position) in members.Where(item => IsConstraint(item) ? refillsMatrix : refillsCosts))
            WriteMember(CellsOf((member, position)), member, (names, data, columns, loader) => new CellEmitter(code, model, names, data, columns, plan, loader, member));
        if (renewsCosts)
            WriteMember(CellsOf(objectives[0]), objectives[0].Member, (names, data, columns, loader) => new RenewalEmitter(code, model, names, data, columns, plan, loader, objectives[0].Member));
    }

    private bool LooksUpKeys(ModelMember member) => Walk.All(member.Body).OfType<VariableTerm>().Any(term => model.Variables[term.Variable].IsKeyed);

    private void WriteCalls(IEnumerable<string> methods, string loader)
    {
        foreach (string method in methods)
            code.Line($"this.{method}({loader});");
    }

    private void WriteLimits(ModelConstraint constraint, int position) => WriteMethod("void", LimitsOf(position), (names, loader) =>
    {
        code.Line($"// {constraint.Name}, while its terms stay the same");
        new LimitEmitter(code, names, new RoundedPrinter(model, names), plan, loader, constraint).Write();
    });

    private void WriteNewLoader(bool refills)
    {
        var columns = new ColumnsEmitter(code, model, new NameScope(model), "");
        code.Gap();
        code.Open($"private {Known.Loader} {NewLoader}() => new({PlanEmitter.Instance}, this.{LoadAll}, this.{DescribeEmitter.MethodName},", "[");
        foreach (ModelVariable variable in model.Variables)
            code.Line(columns.Creation(variable) + ",");
        code.Close(refills ? $"]) {{ Refill = this.{Refill} }};" : "]);");
    }

    private void WriteMember(string method, ModelMember member, Func<NameScope, RoundedPrinter, ColumnsEmitter, string, TermEmitter> emitter) => WriteMethod("void", method, (names, loader) =>
    {
        var columns = new ColumnsEmitter(code, model, names, loader);
        var data = new RoundedPrinter(model, names) { Otherwise = set => columns[((ColumnSet)set).Variable] };
        code.Line("// " + member.Name);
        emitter(names, data, columns, loader).Write();
    });

    private void WriteMethod(string type, string name, Action<NameScope, string> body)
    {
        var names = new NameScope(model);
        string loader = names.Take("loader");
        code.Member($"{Known.Optimized}\nprivate {type} {name}({Known.Loader} {loader})", () => body(names, loader));
    }
}
