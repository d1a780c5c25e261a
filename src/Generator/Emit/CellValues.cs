using SimplexGen.CompilerServices;
using SimplexGen.Generator.Analysis;
using SimplexGen.Generator.Modeling;

namespace SimplexGen.Generator.Emit;

/// <summary>What goes in one cell, and the member it belongs to.</summary>
internal sealed record CellValue(int Place, Datum Value, string Owner);

/// <summary>Lays an expanded model out in the cells: constants are written once, and data at each solve.</summary>
internal sealed class CellValues
{
    private readonly List<CellValue> constants = [];
    private readonly List<CellValue> data = [];
    private readonly List<CellValue> bounds = [];
    private readonly List<Datum> wrongSigns = [];
    private readonly DenseLayout layout;

    public CellValues(SolverPlan plan, Func<int, Datum> readCell)
    {
        layout = plan.Layout;
        ExpandedModel model = plan.Model;
        string objective = model.Source.Objective?.Name ?? "";
        foreach (Entry cost in model.Costs)
            Add(layout.Of(Slot.Costs) + cost.Column, model.IsMaximum ? Negate(cost.Value) : cost.Value, Literal.Zero, objective);
        Add((int)Header.ObjectiveConstant, model.ObjectiveConstant, Literal.Zero, objective);

        for (int index = 0; index < plan.Rows.Length; index++)
        {
            Row row = plan.Rows[index];
            Add(layout.Of(Slot.Lower) + layout.Width + index, row.Lower, Literal.MinusInfinity, row.Constraint.Name);
            Add(layout.Of(Slot.Upper) + layout.Width + index, row.Upper, Literal.PlusInfinity, row.Constraint.Name);
            foreach (Entry entry in row.Entries)
                Add(layout.Matrix + (index * layout.Width) + entry.Column, entry.Value, Literal.Zero, row.Constraint.Name);
        }

        for (int index = 0; index < plan.BoundRows.Length; index++)
        {
            Row row = plan.BoundRows[index];
            Add(layout.BoundRow(index), row.Entries[0].Value, Literal.Zero, row.Constraint.Name);
            Add(layout.BoundRow(index) + 1, row.Lower, Literal.Zero, row.Constraint.Name);
            Add(layout.BoundRow(index) + 2, row.Upper, Literal.Zero, row.Constraint.Name);
        }

        AddSignChecks(plan, readCell);
        if (plan.Start is { } start)
            AddStart(start);
        for (int column = 0; column < plan.Bounds.Length; column++)
        {
            AddBound(plan, column, isLower: true, readCell);
            AddBound(plan, column, isLower: false, readCell);
        }
    }

    /// <summary>The constants that differ from what a cell holds by default.</summary>
    public IReadOnlyList<CellValue> Constants => constants;

    public IReadOnlyList<CellValue> Data => data;

    /// <summary>Variables' bounds that follow from bound rows, to be loaded after those.</summary>
    public IReadOnlyList<CellValue> Bounds => bounds;

    /// <summary>Conditions on the loaded cells under which data pushes an Abs, a Max or a Min the wrong way.</summary>
    public IReadOnlyList<Datum> WrongSigns => wrongSigns;

    private static Datum Negate(Datum value) => value is Unary { Operator: "-" } negated ? negated.Operand : ConstantFolder.Apply(DataType.Double, "-", value);

    private static Access Call(string method, params Datum[] arguments) =>
        new(DataType.Double, $"{method}({string.Join(", ", arguments.Select(static (_, index) => $"{{{CodeWriter.Number(index)}}}"))})", "", arguments);

    /// <summary>A balanced tree, so that many bounds on one variable make no deep expression.</summary>
    private static Datum Tightest(string method, List<Datum> bounds) => bounds.Count == 1
        ? bounds[0]
        : Call(method, Tightest(method, [.. bounds.Take(bounds.Count / 2)]), Tightest(method, [.. bounds.Skip(bounds.Count / 2)]));

    private void Add(int place, Datum value, Literal byDefault, string owner)
    {
        if (value != byDefault)
            (value is Literal ? constants : data).Add(new CellValue(place, value, owner));
    }

    private void AddSignChecks(SolverPlan plan, Func<int, Datum> readCell)
    {
        void Check(Entry entry, int place, bool isPushedDown, bool isPushedUp)
        {
            if (entry.Value is not Literal && plan.Model.Columns[entry.Column] is { Extremum: not null } hidden && (isPushedDown || isPushedUp))
                wrongSigns.Add(ConstantFolder.Compare(readCell(place), hidden.RequiredSign(isPushedDown, isPushedUp) switch { 0 => "!=", > 0 => "<", _ => ">" }, Literal.Zero));
        }

        void CheckRows(Row[] rows, Func<int, Entry, int> placeOf)
        {
            for (int index = 0; index < rows.Length; index++)
            {
                foreach (Entry entry in rows[index].Entries.Where(entry => entry.Column != rows[index].Defines))
                    Check(entry, placeOf(index, entry), rows[index].Upper != Literal.PlusInfinity, rows[index].Lower != Literal.MinusInfinity);
            }
        }

        foreach (Entry cost in plan.Model.Costs)
            Check(cost, layout.Of(Slot.Costs) + cost.Column, isPushedDown: true, isPushedUp: false);
        CheckRows(plan.Rows, (row, entry) => layout.Matrix + (row * layout.Width) + entry.Column);
        CheckRows(plan.BoundRows, (row, _) => layout.BoundRow(row));
    }

    private void AddStart(CompiledStart start)
    {
        for (int row = 0; row < layout.Rows; row++)
        {
            for (int column = 0; column < layout.Columns; column++)
                Add(layout.StartTableau + (row * layout.Width) + column, Literal.Real(start.Tableau[row][column]), Literal.Zero, "the starting tableau");
        }
    }

    private void AddBound(SolverPlan plan, int column, bool isLower, Func<int, Datum> readCell)
    {
        ColumnBounds bounds = plan.Bounds[column];
        (Literal constant, List<int> rows) = isLower ? (bounds.Lower, bounds.LowerFromData) : (bounds.Upper, bounds.UpperFromData);
        int place = layout.Of(isLower ? Slot.Lower : Slot.Upper) + column;
        string owner = "the bounds of " + plan.Model.Columns[column].Variable.Name;
        if (rows.Count == 0)
        {
            Add(place, constant, isLower ? Literal.Zero : Literal.PlusInfinity, owner);
            return;
        }

        Datum Implied(int index)
        {
            int cell = layout.BoundRow(index);
            if (plan.BoundRows[index].Entries[0].Value is not Literal coefficient)
                return Call($"{Known.Services}.Limits.Implied{(isLower ? "Lower" : "Upper")}", readCell(cell), readCell(cell + 1), readCell(cell + 2));
            Datum limit = readCell(cell + (coefficient.Value.Sign > 0 == isLower ? 1 : 2));
            return coefficient == Literal.One ? limit : new Binary(DataType.Double, "/", limit, coefficient);
        }

        List<Datum> candidates = [.. rows.Select(Implied)];
        if (constant != (isLower ? Literal.MinusInfinity : Literal.PlusInfinity))
            candidates.Add(constant);
        this.bounds.Add(new CellValue(place, Tightest(isLower ? "global::System.Math.Max" : "global::System.Math.Min", candidates), owner));
    }
}
