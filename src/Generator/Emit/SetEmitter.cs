using SimplexGen.Generator.Modeling;

namespace SimplexGen.Generator.Emit;

/// <summary>Writes the objects that hold each variable's columns while a model describes itself.</summary>
internal sealed class SetEmitter(CodeWriter code, Model model, NameScope names, string writer)
{
    private readonly string[] locals = model.Variables.Map(variable => names.Take(variable.Name + (variable.Form == VariableForm.Scalar ? "Column" : "Columns")));

    public string this[int variable] => locals[variable];

    public void Write(ExactPrinter data)
    {
        for (int index = 0; index < locals.Length; index++)
            code.Line($"var {locals[index]} = {Creation(model.Variables[index])};");
        foreach ((ModelVariable variable, string set) in Each().Where(static item => item.Variable is { MayBeCopied: true, IsOfItem: false }))
            code.Line($"{set}.RequireSame({variable.ReadOn("this")}, {variable.ReadOn("this")});");
        code.Line(writer + ".Begin();");

        foreach ((ModelVariable variable, string set) in Each())
        {
            for (int dimension = 0; dimension < variable.SizedBy.Count && variable.Form == VariableForm.Array; dimension++)
            {
                if (variable.SizedBy[dimension] is { Arguments: [Access list] } count)
                    code.Line($"{set}.SizedBy({CodeWriter.Number(dimension)}, {CodeWriter.Quote(list.Display)}, {data.Watched(count)});");
            }

            if (variable.Names.Count > 0)
                code.Line($"{set}.Label(new global::System.Collections.IEnumerable[] {{ {string.Join(", ", variable.Names.Select(data.Print))} }});");
        }
    }

    public string ColumnOf(VariableTerm term, ExactPrinter data)
    {
        (ModelVariable variable, string set) = (model.Variables[term.Variable], locals[term.Variable]);
        string[] indexes = term.Indexes.Map(data.Watched);
        return variable.Form switch
        {
            VariableForm.Scalar => set,
            VariableForm.Dictionary => term.IsByPosition ? $"{set}.AtPosition({indexes[0]})" : $"{set}[{indexes[0]}]",
            VariableForm.Item => $"{set}.At({indexes[0]})",
            VariableForm.ItemArray => $"{set}.At<{variable.Owner}>({indexes[0]}, static owner => {variable.ReadOn("owner")}, {indexes[1]})",
            _ => $"{set}.At([{string.Join(", ", indexes)}])",
        };
    }

    private IEnumerable<(ModelVariable Variable, string Set)> Each() => model.Variables.Select((variable, index) => (variable, locals[index]));

    private string Creation(ModelVariable variable)
    {
        string min = ExactPrinter.Exactly(variable.Min is { } lower ? Literal.Real(lower) : Literal.MinusInfinity);
        string max = ExactPrinter.Exactly(variable.Max is { } upper ? Literal.Real(upper) : Literal.PlusInfinity);
        string declared = $"new({writer}, {CodeWriter.Quote(variable.Name)}, {min}, {max})", number = variable.Type.Code;
        string storage = variable.ReadOn("this") + (variable.IsPlaceholder ? ", isPlaceholder: true" : "");
        return variable.Form switch
        {
            VariableForm.Scalar => $"new {Known.Services}.ItemVariables<{model.Type.Code}, {number}>({declared}, {Setters(variable)}).Of(this)",
            VariableForm.Item => $"new {Known.Services}.ItemVariables<{variable.Owner}, {number}>({declared}, {Setters(variable)})",
            VariableForm.ItemArray => $"new {Known.Services}.RowVariables<{number}>({declared})",
            VariableForm.Jagged => $"new {Known.Services}.RowVariables<{number}>({declared}, {storage})",
            VariableForm.Dictionary => $"{Known.Services}.Variables.InDictionary({declared}, {storage})",
            _ => $"new {Known.Services}.ArrayVariables<{number}>({declared}, {storage})",
        };
    }

    public static string Setters(ModelVariable variable)
    {
        string[] setters = [variable.WriteOn("owner", "value"), variable.BlankOn("owner", "value")];
        return string.Join(", ", setters.Distinct().Select(static setter => "static (owner, value) => " + setter));
    }
}
