using SimplexGen.Generator.Analysis;
using SimplexGen.Generator.Modeling;
using static SimplexGen.Generator.Emit.LoaderMethods;

namespace SimplexGen.Generator.Emit;

/// <summary>Writes the quicker way to load a model, for solves that find its shape as it was.</summary>
internal sealed class RefillEmitter(CodeWriter code, Model model, WatchedData watched, LoaderMethods methods, PlanEmitter plan)
{
    public const string MethodName = GeneratedNames.Prefix + "Refill";

    /// <summary>Only so brief a model feels the cost of a call, and a longer one could use up the JIT's room for inlining.</summary>
    private const int MostInlinedParts = 150;

    private enum Costs
    {
        Loaded,
        IntoCells,
        Renewed,
    }

    public static bool IsInlined(Model model) => !Walk.All(model.Members.SelectMany(static member => member.Body)).Skip(MostInlinedParts).Any();

    public void Write()
    {
        bool refillsMatrix = watched.Coefficients.Count > 0 && model.Constraints.All(constraint => CellEmitter.Suits(constraint) && !LooksUpKeys(constraint));
        Costs costs = model.Objectives.Any(LooksUpKeys) ? Costs.Renewed : watched.HasCostShape && CellEmitter.Suits(model.Objectives[0]) ? Costs.IntoCells : Costs.Loaded;
        methods.Write("bool", MethodName, (names, loader) =>
        {
            WriteRows(names, loader, refillsMatrix);
            WriteCosts(loader, costs);
        });

        foreach ((ModelMember Member, int Position) item in refillsMatrix ? methods.Constraints : [])
            methods.WriteTerms(RefillOf(item), item.Member, (names, data, columns, loader) => new CellEmitter(code, model, names, data, columns, plan, loader, item.Member));
        foreach ((ModelMember Member, int Position) item in costs == Costs.Loaded ? [] : methods.Objectives)
        {
            methods.WriteTerms(RefillOf(item), item.Member, (names, data, columns, loader) => costs == Costs.Renewed
                ? new RenewalEmitter(code, model, names, data, columns, plan, loader, item.Member)
                : new CellEmitter(code, model, names, data, columns, plan, loader, item.Member), IsInlined(model));
        }
    }

    private void WriteRows(NameScope names, string loader, bool refillsMatrix)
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
            methods.Call(refillsMatrix ? methods.Constraints.Select(RefillOf) : [], loader);
        });
        if (plan.LogsKeys)
            code.Line(loader + ".Names.Clear();");
        methods.Call(methods.Constraints.Select(LimitsOf), loader);
    }

    private void WriteCosts(string loader, Costs costs)
    {
        foreach ((ModelMember Member, int Position) objective in methods.Objectives)
        {
            if (costs == Costs.IntoCells)
                code.Block($"if ({loader}.RefillsCosts)", () => code.Line($"this.{RefillOf(objective)}({loader});\nreturn true;"));
            code.Line($"this.{(costs == Costs.Renewed ? RefillOf(objective) : LoadOf(objective))}({loader});\n{loader}.AdoptObjective();");
        }

        code.Line("return true;");
    }

    private bool LooksUpKeys(ModelMember member) => Walk.All(member.Body).OfType<VariableTerm>().Any(term => model.Variables[term.Variable].IsKeyed);
}
