using SimplexGen.Generator.Modeling;

namespace SimplexGen.Generator.Emit;

/// <summary>Gathers, while a loader's members are written, what the runtime needs to name their rows, and then writes that as one constant object.</summary>
internal sealed class PlanEmitter(Model model, VectorWidth? pinnedWidth)
{
    public const string Instance = TypeName + ".Instance";

    private const string TypeName = GeneratedNames.Prefix + "Plan";

    private readonly List<string> sites = [], extrema = [], changeableLogs = [];
    private int keyLogs;

    /// <summary>What <see cref="AddSite"/> gave for each statement, in their order.</summary>
    public Queue<int[]> LogsOfSites { get; } = [];

    public bool LogsKeys => keyLogs > 0;

    /// <summary>Notes a statement that states rows. It gives its argument, and the log of each index that has keys.</summary>
    public (string Site, int[] KeyLogs) AddSite(int constraint, List<Level> path, int keyedLevels)
    {
        int[] logs = [.. path.Select(level => level.Key is null ? -1 : AddLog(level.Key.Type))];
        string keyed = keyedLevels == 0 ? "" : ", keyedLevels: " + CodeWriter.Number(keyedLevels);
        sites.Add($"new({CodeWriter.Number(constraint)}, [{string.Join(", ", logs.Select(static log => CodeWriter.Number(log)))}]{keyed})");
        LogsOfSites.Enqueue(logs);
        return ("site: " + CodeWriter.Number(sites.Count - 1), logs);
    }

    public string AddExtremum(ModelMember member, NewExtremum extremum)
    {
        extrema.Add($"new({CodeWriter.Quote(member.Name)}, {CodeWriter.Quote(extremum.Display)}, isMaximum: {CodeWriter.Truth(extremum.IsMaximum)})");
        return "site: " + CodeWriter.Number(extrema.Count - 1);
    }

    /// <summary>In a class of its own, so that the model's static fields are set up no differently.</summary>
    public void Write(CodeWriter code) => code.Member($"private static class {TypeName}", () =>
    {
        code.Open($"public static readonly {Known.Services}.LoadPlan Instance = new({CodeWriter.Quote(model.Type.Name)})");
        WriteList(code, "Constraints", model.Constraints.Map(static member => $"new({CodeWriter.Quote(member.Name)}{DescribeEmitter.KindOf(member, new Formulas(member.Body))})"));
        WriteList(code, "Objectives", model.Objectives.Map(static member => $"new({CodeWriter.Quote(member.Name)}, isMaximum: {CodeWriter.Truth(member.IsMaximum)})"));
        WriteList(code, "Integers", DescribeEmitter.IntegersOf(model));
        WriteList(code, "Sites", sites);
        WriteList(code, "ChangeableKeyLogs", changeableLogs);
        WriteList(code, "Extrema", extrema);
        if (model.Members.Any(static member => member.RunsUnknownCode))
            code.Line("RunsUnknownCode = true,");
        if (model.MayTestVariablesUnseen)
            code.Line("NeedsProbe = true,");
        if (model.Variables.Any(static variable => variable.IsPlaceholder))
            code.Line("HasPlaceholder = true,");
        if (model.MayBeCopied)
            code.Line("MayBeCopied = true,");
        if (pinnedWidth is not null)
            code.Line($"Width = {Known.Services}.PinnedWidth.Of<{Known.Services}.Lanes{pinnedWidth.Suffix}>(),");
        if (model.Support.KeyTypes.Count > 0)
            code.Line($"KeyOf = {DescribeEmitter.ReaderOf(model, "Key")},\nNameOf = {DescribeEmitter.ReaderOf(model, "Name")},");
        code.Close("};");
    });

    private int AddLog(DataType key)
    {
        if (!model.Support.SteadyKeys.Contains(key.Code))
            changeableLogs.Add(CodeWriter.Number(keyLogs));
        return keyLogs++;
    }

    private static void WriteList(CodeWriter code, string property, IReadOnlyList<string> items)
    {
        if (items.Count == 0)
            return;
        code.Open(property + " =", "[");
        code.List(items);
        code.Close("],");
    }
}
