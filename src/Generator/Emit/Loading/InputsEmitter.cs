using SimplexGen.Generator.Analysis;

namespace SimplexGen.Generator.Emit;

/// <summary>Writes the code that shows a watch its inputs. Those that lie in the items of one list share a place, and a loop.</summary>
internal sealed class InputsEmitter(CodeWriter code, NameScope names)
{
    public void Write(IReadOnlyList<InputPath> inputs, string watch)
    {
        if (inputs.Count == 0)
            return;
        (InputPath[][] places, string notes) = (PlacesOf(inputs, null), names.Take("inputs"));
        code.Line($"var {notes} = {watch}.Begin({CodeWriter.Number(places.Length)});");
        WritePlaces(places, new Scope(notes, null, ""));
    }

    private static InputPath[][] PlacesOf(IEnumerable<InputPath> inputs, InputPath? item) =>
        [.. inputs.GroupBy(input => input.FirstItemAfter(item) is { } next ? (next, IsList: true) : (input, IsList: false)).Select(static place => place.ToArray())];

    private void WritePlaces(InputPath[][] places, Scope scope)
    {
        for (int place = 0; place < places.Length; place++)
        {
            if (places[place][0].FirstItemAfter(scope.Item) is { } item)
                WriteList(places[place], item, place, scope);
            else
                WriteInput(places[place][0], place, scope);
        }
    }

    private void WriteInput(InputPath input, int place, Scope scope)
    {
        List<string> guards = [];
        string note = $"{scope.Notes}.{(input.IsNumber || input.HoldsNumbers ? "Note" : "NoteValue")}({CodeWriter.Number(place)}, {Read(input, scope, guards)});";
        code.Line(guards.Count == 0 ? note : $"if ({string.Join(" && ", guards)}) {note} else {scope.Notes}.Skip();");
    }

    private void WriteList(InputPath[] inputs, InputPath item, int place, Scope scope)
    {
        List<string> guards = [];
        InputPath[][] places = PlacesOf(inputs, item);
        (string list, string items, string width) = (ReadOwner(item, scope, guards), names.Take("items"), CodeWriter.Number(places.Length));
        var inner = new Scope(names.Take("inputs"), item, names.Take("item"));
        guards.Add($"{Known.Services}.Inputs.ItemsOf({list}) is var {items}");
        guards.Add($"{scope.Notes}.TryEach({CodeWriter.Number(place)}, {items}.Length, {width}, out var {inner.Notes})");

        // C# 12 can't use foreach on the spans of .NET 10.
        string index = names.Take("index");
        code.Block($"if ({string.Join(" && ", guards)})", () => code.Block($"for (int {index} = 0; {index} < {items}.Length; {index}++)", () =>
        {
            code.Line($"var {inner.ItemCode} = {items}[{index}];");
            WritePlaces(places, inner);
            code.Line($"{inner.Notes}.NextItem({width});");
        }));
        code.Line($"else {scope.Notes}.Skip();");
    }

    private string Read(InputPath step, Scope scope, List<string> guards) =>
        step == scope.Item ? scope.ItemCode : step.Owner is null ? step.Code : step.Code.Replace("{0}", ReadOwner(step, scope, guards));

    /// <summary>An owner may be null where the model doesn't read its member.</summary>
    private string ReadOwner(InputPath step, Scope scope, List<string> guards)
    {
        (string value, string owner) = (Read(step.Owner!, scope, guards), names.Take("owner"));
        guards.Add($"{value} is {{ }} {owner}");
        return owner;
    }

    /// <summary>The local that takes the notes, and within a loop the item with its local.</summary>
    private sealed record Scope(string Notes, InputPath? Item, string ItemCode);
}
