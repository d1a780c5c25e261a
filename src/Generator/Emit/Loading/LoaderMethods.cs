using SimplexGen.Generator.Modeling;

namespace SimplexGen.Generator.Emit;

/// <summary>Names and writes the methods of a loader, each of which takes the loader.</summary>
internal sealed class LoaderMethods(CodeWriter code, Model model)
{
    /// <summary>The members in the order in which they are loaded, each with its position among its kind.</summary>
    public (ModelMember Member, int Position)[] Members { get; } = [.. DescribeEmitter.InOrder(model)];

    public IEnumerable<(ModelMember Member, int Position)> Constraints => Members.Where(static item => item.Member is ModelConstraint);

    public IEnumerable<(ModelMember Member, int Position)> Objectives => Members.Where(static item => item.Member is ModelObjective);

    public static string LoadOf((ModelMember Member, int Position) item) => NameOf("Load", item);

    public static string RefillOf((ModelMember Member, int Position) item) => NameOf("Refill", item);

    public static string LimitsOf((ModelMember Member, int Position) item) => $"{GeneratedNames.Prefix}LoadLimits{CodeWriter.Number(item.Position)}";

    public void Call(IEnumerable<string> methods, string loader)
    {
        foreach (string method in methods)
            code.Line($"this.{method}({loader});");
    }

    public void Write(string type, string name, Action<NameScope, string> body, bool isInlined = false)
    {
        var names = new NameScope(model);
        string loader = names.Take("loader");
        code.Member($"{(isInlined ? Known.InlinedOrOptimized : Known.Optimized)}\nprivate {type} {name}({Known.Loader} {loader})", () => body(names, loader));
    }

    public void WriteTerms(string name, ModelMember member, Func<NameScope, RoundedPrinter, ColumnsEmitter, string, TermEmitter> emitter, bool isInlined = false) =>
        Write("void", name, (names, loader) =>
        {
            var columns = new ColumnsEmitter(code, model, names, loader);
            var data = new RoundedPrinter(model, names) { Otherwise = set => columns[((ColumnSet)set).Variable] };
            code.Line("// " + member.Name);
            emitter(names, data, columns, loader).Write();
        }, isInlined);

    private static string NameOf(string verb, (ModelMember Member, int Position) item) =>
        $"{GeneratedNames.Prefix}{verb}{(item.Member is ModelConstraint ? "Constraint" : "Objective")}{CodeWriter.Number(item.Position)}";
}
