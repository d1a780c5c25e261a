using SimplexGen.CompilerServices;
using SimplexGen.Generator.Analysis;

namespace SimplexGen.Generator.Emit;

/// <summary>Names the places in a model's cells after the variables and constraints that they belong to, and writes those names as constants.</summary>
internal sealed class Offsets(SolverPlan plan)
{
    private const string Type = Known.Generated + ".Offsets";

    private readonly DenseLayout layout = plan.Layout;
    private readonly Dictionary<int, string> names = [];
    private readonly HashSet<string> taken = [];
    private readonly int[] firstColumns = Firsts([.. plan.Model.Columns.Select(static column => column.Variable.Name)]);
    private readonly int[] firstRows = Firsts([.. plan.Rows.Select(static row => row.Constraint.Name)]);
    private readonly int[] firstBoundRows = Firsts([.. plan.BoundRows.Select(static row => row.Constraint.Name)]);

    /// <summary>The constant for the first cell of a member, and how far past it a place lies.</summary>
    public (string Constant, int Distance) Locate(int place)
    {
        (int first, string kind, string? owner) = Region(place);
        if (!names.TryGetValue(first, out string? name))
        {
            name = owner is null ? kind : kind + "Of" + string.Concat(owner.Where(char.IsLetterOrDigit));
            while (!taken.Add(name))
                name += "_";
            names[first] = name = $"{Type}.{name}";
        }

        return (name, place - first);
    }

    public string Print(int place) => Locate(place) is var (constant, distance) && distance == 0 ? constant : $"{constant} + {CodeWriter.Number(distance)}";

    public void Write(CodeWriter code)
    {
        foreach (KeyValuePair<int, string> named in names.OrderBy(static named => named.Key))
            code.Line($"public const int {named.Value[(Type.Length + 1)..]} = {CodeWriter.Number(named.Key)};");
    }

    /// <summary>For each item, where the run of its name began.</summary>
    private static int[] Firsts(string[] owners)
    {
        int[] firsts = new int[owners.Length];
        for (int index = 1; index < owners.Length; index++)
            firsts[index] = owners[index] == owners[index - 1] ? firsts[index - 1] : index;
        return firsts;
    }

    private (int First, string Kind, string? Owner) Region(int place)
    {
        if (place >= plan.CapturesPlace)
            return (plan.CapturesPlace, "Captured", null);
        if (place >= layout.StartTableau)
            return (layout.StartTableau, "StartTableau", null);
        if (place == (int)Header.ObjectiveConstant)
            return (place, "ObjectiveConstant", null);
        if (place >= layout.Matrix && firstRows[(place - layout.Matrix) / layout.Width] is var row)
            return (layout.Matrix + (row * layout.Width), "Rows", plan.Rows[row].Constraint.Name);
        if (place < 0 && firstBoundRows[(place - layout.BoundRow(0)) / DenseLayout.BoundRowCells] is var boundRow)
            return (layout.BoundRow(boundRow), "BoundRows", plan.BoundRows[boundRow].Constraint.Name);

        var slot = (Slot)((place - layout.Of(Slot.Costs)) / layout.Length);
        string kind = slot switch { Slot.Costs => "Cost", Slot.Lower => "Lower", Slot.Upper => "Upper", _ => "Value" };
        int index = place - layout.Of(slot);
        return index < layout.Width
            ? (layout.Of(slot) + firstColumns[index], kind, plan.Model.Columns[index].Variable.Name)
            : (layout.Of(slot) + layout.Width + firstRows[index - layout.Width], kind, plan.Rows[index - layout.Width].Constraint.Name);
    }
}
