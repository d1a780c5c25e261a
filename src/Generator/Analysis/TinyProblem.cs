using SimplexGen.CompilerServices;
using SimplexGen.Generator.Modeling;

namespace SimplexGen.Generator.Analysis;

/// <summary>
/// A model's bounds and costs, as minimised, in terms of the cells that hold data. Variables are numbered through the
/// columns, then the rows' activities, and a null bound is none.
/// </summary>
internal sealed class TinyProblem
{
    public TinyProblem(SolverPlan plan)
    {
        DenseLayout layout = plan.Layout;

        // Null stands for data.
        (Literal? Lower, Literal? Upper, bool IsFixed)[] bounds =
        [
            .. plan.Bounds.Select(static column => (column.LowerFromData.Count > 0 ? null : column.Lower, column.UpperFromData.Count > 0 ? null : column.Upper,
                column.LowerFromData.Count + column.UpperFromData.Count == 0 && column.Lower == column.Upper)),
            .. plan.Rows.Select(static row => (row.Lower as Literal, row.Upper as Literal, row.Lower == row.Upper)),
        ];
        int Place(Slot slot, int variable) => layout.Of(slot) + (variable < layout.Columns ? variable : variable - layout.Columns + layout.Width);

        for (int variable = 0; variable < bounds.Length; variable++)
        {
            if (bounds[variable].Lower is null)
                BoundCells.Add(Place(Slot.Lower, variable));
            if (bounds[variable] is { Upper: null, IsFixed: false })
                BoundCells.Add(Place(Slot.Upper, variable));
        }

        CostCells.AddRange(plan.Model.Costs.Where(static cost => cost.Value is not Literal).Select(cost => Place(Slot.Costs, cost.Column)));
        Affine? Bound(Literal? constant, int place) => constant is null ? Affine.OfCell(BoundCells.IndexOf(place), BoundCells.Count)
            : constant.Infinity == 0 ? Affine.Of(constant.Value, BoundCells.Count) : null;

        IsFixed = [.. bounds.Select(static bound => bound.IsFixed)];
        Lower = [.. bounds.Select((bound, variable) => Bound(bound.Lower, Place(Slot.Lower, variable)))];
        Upper = [.. bounds.Select((bound, variable) => bound.IsFixed ? Lower[variable] : Bound(bound.Upper, Place(Slot.Upper, variable)))];
        Costs = [.. bounds.Select(_ => Affine.Of(0, CostCells.Count))];
        foreach (Entry cost in plan.Model.Costs)
        {
            Costs[cost.Column] = cost.Value is Literal constant
                ? Affine.Of(plan.Model.IsMaximum ? -constant.Value : constant.Value, CostCells.Count)
                : Affine.OfCell(CostCells.IndexOf(Place(Slot.Costs, cost.Column)), CostCells.Count);
        }
    }

    public List<int> BoundCells { get; } = [];

    public List<int> CostCells { get; } = [];

    public Affine?[] Lower { get; }

    public Affine?[] Upper { get; }

    public bool[] IsFixed { get; }

    public Affine[] Costs { get; }
}
