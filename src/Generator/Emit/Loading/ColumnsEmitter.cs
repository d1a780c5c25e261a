using SimplexGen.Generator.Modeling;

namespace SimplexGen.Generator.Emit;

/// <summary>Writes, for one method of a loader, the code that makes, opens and indexes each variable's columns.</summary>
internal sealed class ColumnsEmitter(CodeWriter code, Model model, NameScope names, string loader)
{
    private readonly Dictionary<int, string> locals = [];

    public string this[int variable] => locals[variable];

    public string Creation(ModelVariable variable)
    {
        string min = LiteralPrinter.Double(variable.Min?.ToDouble() ?? double.NegativeInfinity), max = LiteralPrinter.Double(variable.Max?.ToDouble() ?? double.PositiveInfinity);
        string declared = $"{CodeWriter.Quote(variable.Name)}, {min}, {max}", value = names.Take("value");
        names.Release(value);
        return variable.Form switch
        {
            VariableForm.Dictionary => $"{Known.Services}.DictionaryColumns.Like({Example(variable)}, {declared}, hasSteadyKeys: {CodeWriter.Truth(variable.HasSteadyKeys)})",
            VariableForm.Scalar => $"new {TypeOf(variable)}({declared}, {value} => {variable.WriteOn("this", value)})",
            VariableForm.Item => $"new {TypeOf(variable)}({declared}, {SetEmitter.Setters(variable)})",
            VariableForm.ItemArray => $"new {TypeOf(variable)}({declared}, static owner => {variable.ReadOn("owner")})",
            VariableForm.Jagged => $"new {TypeOf(variable)}({declared})",
            _ => $"new {TypeOf(variable)}({declared}, rank: {CodeWriter.Number(Math.Max(variable.Lengths.Count, 1))})",
        };
    }

    /// <summary>Every variable is made blank before any data is read.</summary>
    /// <param name="data">Prints the sizes and the labels.</param>
    /// <param name="isRefill">Whether the method is to give false unless the variables lie where they did.</param>
    public void WriteOpening(DataPrinter data, bool isRefill)
    {
        for (int index = 0; index < model.Variables.Count; index++)
        {
            ModelVariable variable = model.Variables[index];
            if (!isRefill)
                code.Line($"{Set(index)}.Open({(variable.Form == VariableForm.Scalar || variable.IsOfItem ? "" : variable.ReadOn("this"))});");
            else if (variable is { Form: not VariableForm.Scalar, IsOfItem: false })
                code.Line($"if (!{Set(index)}.TryReopen({variable.ReadOn("this")}))\n    return false;");
            if (variable.Form == VariableForm.Scalar)
                code.Line(variable.BlankOn("this", variable.Type == DataType.Double ? Known.Services + ".Variables.Unknown" : $"{loader}.Blank<{variable.Type.Code}>()") + ";");
            if (variable is { MayBeCopied: true, IsOfItem: false })
                code.Line($"{Known.Loader}.RequireSame({variable.ReadOn("this")}, {variable.ReadOn("this")});");
        }

        for (int index = 0; index < model.Variables.Count; index++)
        {
            ModelVariable variable = model.Variables[index];
            for (int dimension = 0; dimension < variable.SizedBy.Count && variable.Form == VariableForm.Array && !isRefill; dimension++)
            {
                if (variable.SizedBy[dimension] is { } count)
                    code.Line($"{Set(index)}.SizedBy({CodeWriter.Number(dimension)}, {data.Print(count)});");
            }

            for (int dimension = 0; dimension < variable.Names.Count; dimension++)
                code.Line($"{Set(index)}.Label({CodeWriter.Number(dimension)}, {data.Print(variable.Names[dimension])});");
        }
    }

    /// <summary>In a refill, the items are blanked only once they are known to be the last solve's. Any that has left the model keeps its value.</summary>
    public void WriteItemReopening()
    {
        for (int index = 0; index < model.Variables.Count; index++)
        {
            if (model.Variables[index].IsOfItem)
                code.Line($"{Set(index)}.Reopen();");
        }
    }

    /// <summary>Declares a local for each variable that a member uses.</summary>
    public void WriteLocals(ModelMember member)
    {
        IEnumerable<int> used = Walk.All(member.Body).Select(static part => part switch { VariableTerm term => term.Variable, ColumnSet set => set.Variable, _ => -1 });
        foreach (int index in used.Concat(member.ReadsKeysOf).Where(static index => index >= 0).Distinct().OrderBy(static index => index))
        {
            ModelVariable variable = model.Variables[index];
            locals[index] = names.Take(variable.Name + (variable.Form == VariableForm.Scalar ? "Column" : "Columns"));
            string part = variable.Form switch { VariableForm.Scalar => ".Column", VariableForm.Array or VariableForm.List => ".Indexer", _ => "" };
            code.Line($"var {locals[index]} = {Set(index)}{part};");
        }

        foreach (int index in member.ReadsKeysOf)
            code.Line(locals[index] + ".ShowKeys();");
    }

    public string ColumnOf(VariableTerm term, DataPrinter data)
    {
        (string set, string indexes) = (locals[term.Variable], string.Join(", ", term.Indexes.Select(data.Print)));
        return model.Variables[term.Variable].Form switch
        {
            VariableForm.Scalar => set,
            VariableForm.Dictionary => term.IsByPosition ? $"{set}.AtPosition({indexes})" : $"{set}[{indexes}]",
            _ => $"{set}.At({indexes})",
        };
    }

    /// <summary>Gives a dictionary's type, which may have no name here, and doesn't read it.</summary>
    private static string Example(ModelVariable variable) => $"false ? {variable.ReadOn("this")} : null";

    private static string TypeOf(ModelVariable variable) => Known.Services + variable.Form switch
    {
        VariableForm.Scalar => $".ScalarColumn<{variable.Type.Code}>",
        VariableForm.Item => $".ItemColumns<{variable.Owner}, {variable.Type.Code}>",
        VariableForm.ItemArray => $".ItemArrayColumns<{variable.Owner}, {variable.Type.Code}>",
        VariableForm.Jagged => $".JaggedColumns<{variable.Type.Code}>",
        _ => $".ArrayColumns<{variable.Type.Code}>",
    };

    private string Set(int index) => model.Variables[index] is var variable && variable.Form == VariableForm.Dictionary
        ? $"{Known.Services}.DictionaryColumns.In({loader}, {CodeWriter.Number(index)}, {Example(variable)})"
        : $"{loader}.Set<{TypeOf(variable)}>({CodeWriter.Number(index)})";
}
