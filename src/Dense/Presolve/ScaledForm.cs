using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;

namespace SimplexGen.CompilerServices;

/// <summary>A constant matrix without its fixed columns and redundant rows, in units that bring its entries near 1. The units are powers of two, which round nothing.</summary>
internal static class ScaledForm
{
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public static void Prepare(Workspace<AnyShape> model, Workspace<AnyShape> form, in PresolveMap map)
    {
        for (int row = 0, width = (int)form.Width; row < map.Rows; row++)
        {
            ref double entries = ref model.Problem.Row(map.Variables[width + row] - model.Width);
            for (int column = 0; column < map.Columns; column++)
                form.Problem.Row(row).At(column) = entries.At(map.Variables[column]) * map.Numbers[column] / map.Numbers[width + row];
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization | MethodImplOptions.NoInlining)]
    public static void Load<TModel, TForm>(Workspace<TModel> model, Workspace<TForm> form, in PresolveMap map)
        where TModel : struct, IShape
        where TForm : struct, IShape
    {
        ref int variables = ref MemoryMarshal.GetReference(map.Variables);
        ref double units = ref MemoryMarshal.GetReference(map.Numbers), shifts = ref units.At(form.Length);
        for (nint column = 0, count = form.Columns; column < count; column++)
        {
            form.Problem.Costs.At(column) = model.Problem.Costs.At(variables.At(column)) * units.At(column);
            LoadBounds(model, form, column, variables.At(column), units.At(column), 0);
        }

        for (nint row = form.Width, end = row + form.Rows; row < end; row++)
            LoadBounds(model, form, row, variables.At(row), units.At(row), shifts.At(row));
    }

    /// <inheritdoc cref="DualForm.Restore"/>
    [MethodImpl(MethodImplOptions.AggressiveOptimization | MethodImplOptions.NoInlining)]
    public static void Restore<TModel, TForm, TLanes>(Workspace<TModel> model, Workspace<TForm> form, in PresolveMap map)
        where TModel : struct, IDenseSolver<TModel>
        where TForm : struct, IShape
        where TLanes : unmanaged, ILanes<TLanes>
    {
        ref int variables = ref MemoryMarshal.GetReference(map.Variables);
        ref double units = ref MemoryMarshal.GetReference(map.Numbers), values = ref model.Solution.Values, duals = ref model.Solution.Duals;
        for (nint column = 0, count = form.Columns; column < count; column++)
        {
            values.At(variables.At(column)) = form.Solution.Values.At(column) * units.At(column);
            duals.At(variables.At(column)) = form.Solution.Duals.At(column) / units.At(column);
            model.Tableau.Variables.At(column) = variables.At((nint)form.Tableau.Variables.At(column));
        }

        for (nint row = form.Width, end = row + form.Rows; row < end; row++)
            duals.At(variables.At(row)) = form.Solution.Duals.At(row) / units.At(row);
        if (!map.Dropped.IsEmpty)
            OptimumCheck<TModel, TLanes>.SumColumns(model);
        for (int index = 0; index < map.Dropped.Length; index++)
        {
            int column = map.Dropped[index];
            (values.At(column), duals.At(column)) = (model.Problem.Lower.At(column), Limits.Difference(model.Problem.Costs.At(column), model.Scratch.Sums.At(column)));
            model.Tableau.Variables.At(form.Columns + index) = column;
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static void LoadBounds<TModel, TForm>(Workspace<TModel> model, Workspace<TForm> form, nint place, int variable, double unit, double shift)
        where TModel : struct, IShape
        where TForm : struct, IShape
    {
        form.Problem.Lower.At(place) = (model.Problem.Lower.At(variable) - shift) / unit;
        form.Problem.Upper.At(place) = (model.Problem.Upper.At(variable) - shift) / unit;
    }
}
