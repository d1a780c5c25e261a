using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;

namespace SimplexGen.CompilerServices;

/// <summary>
/// The dual problem, with a column for the price of each limit, and a row for each of the model's columns. Its prices are the model's values.
/// The two rows of an absolute value share one column, which lies between minus and plus its cost, and its variable needs no row.
/// </summary>
internal static class DualForm
{
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public static void Prepare(Workspace<AnyShape> model, Workspace<AnyShape> form, in PresolveMap map)
    {
        for (int column = 0; column < map.Columns; column++)
        {
            bool isUpper = map.Limits[column] >= (int)Header.Count + ((int)Slot.Upper * model.Length);
            form.Problem.Lower.At(column) = isUpper || map.Limits[column] < 0 ? double.NegativeInfinity : 0;
            form.Problem.Upper.At(column) = isUpper ? 0 : double.PositiveInfinity;
            int row = map.Variables.Slice((int)form.Width, map.Rows).IndexOf(map.Variables[column]);
            if (row >= 0)
                form.Problem.Row(row).At(column) = 1;
        }

        LoadMatrix(model, form, map);
    }

    /// <summary>False if a limit is infinite, or an absolute value has a gain.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization | MethodImplOptions.NoInlining)]
    public static bool TryLoad<TModel, TForm>(Workspace<TModel> model, Workspace<TForm> form, in PresolveMap map, bool hasNewMatrix)
        where TModel : struct, IShape
        where TForm : struct, IShape
    {
        if (hasNewMatrix)
            LoadMatrix(model, form, map);

        ref int limits = ref MemoryMarshal.GetReference(map.Limits), columns = ref MemoryMarshal.GetReference(map.Variables).At(form.Width);
        ref double costs = ref model.Problem.Costs, lower = ref form.Problem.Lower, upper = ref form.Problem.Upper, gains = ref form.Problem.Costs;
        (ulong largest, bool isConvex) = (0, true);
        for (nint column = 0, count = form.Columns; column < count; column++)
            largest = Math.Max(largest, Magnitude.Rank(gains.At(column) = -model.Cells.At(limits.At(column) & int.MaxValue)));
        for (nint row = 0, count = form.Rows, width = form.Width; row < count; row++)
        {
            // Only a column that starts from zero may cost more than its rows pay for.
            double cost = upper.At(width + row) = costs.At(columns.At(row));
            lower.At(width + row) = model.Problem.Lower.At(columns.At(row)) == 0 ? double.NegativeInfinity : cost;
        }

        for (int pair = 0; pair < map.Dropped.Length / 2; pair++)
        {
            double cost = costs.At(map.Dropped[2 * pair]);
            (lower.At(pair), upper.At(pair), isConvex) = (-cost, cost, isConvex & cost >= 0);
        }

        return isConvex && largest <= Magnitude.Rank(Tolerances.WidestDatum);
    }

    /// <summary>Writes the values of the model's columns, its duals, which must have been cleared, and its nonbasic variables.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization | MethodImplOptions.NoInlining)]
    public static void Restore<TModel, TForm>(Workspace<TModel> model, Workspace<TForm> form, in PresolveMap map)
        where TModel : struct, IShape
        where TForm : struct, IShape
    {
        ref int variables = ref MemoryMarshal.GetReference(map.Variables);
        ref double values = ref model.Solution.Values, duals = ref model.Solution.Duals, prices = ref form.Solution.Values, slacks = ref form.Solution.Duals;
        ref long nonbasic = ref model.Tableau.Variables;
        nint pairs = map.Dropped.Length / 2, further = form.Columns - map.FurtherLimits;
        for (nint row = form.Width, end = row + form.Rows; row < end; row++)
            (values.At(variables.At(row)), duals.At(variables.At(row))) = (0 - slacks.At(row), form.Problem.Upper.At(row) - prices.At(row));
        for (nint column = pairs; column < further; column++)
            duals.At(variables.At(column)) = prices.At(column);
        for (nint column = further; column < form.Columns; column++)
        {
            duals.At(variables.At(column)) += prices.At(column);
            if (slacks.At(column) == 0)
                values.At(variables.At(column)) = 0 - form.Problem.Costs.At(column);
        }

        // A variable is nonbasic where its price is basic. One row of each absolute value is, and the other too where it is zero.
        ref long otherRows = ref Unsafe.As<double, long>(ref form.Scratch.Keys);
        for (nint pair = 0; pair < pairs; pair++)
        {
            (int column, int first, int second) = (map.Dropped[2 * (int)pair], variables.At(pair), map.Dropped[(2 * (int)pair) + 1]);
            (double sign, double cost) = (model.Problem.Row(first - model.Width).At(column), model.Problem.Costs.At(column));
            values.At(column) = Math.Abs(slacks.At(pair));
            duals.At(first) = 0.5 * ((sign * cost) + prices.At(pair));
            duals.At(second) = 0.5 * model.Problem.Row(second - model.Width).At(column) * (cost - (sign * prices.At(pair)));
            long swap = (BitConverter.DoubleToInt64Bits(sign * (prices.At(pair) - slacks.At(pair))) >> 63) & (first ^ second);
            (nonbasic.At(pair), otherRows.At(pair)) = (first ^ swap, second ^ swap);
        }

        for (nint row = 0, count = form.Rows; row < count; row++)
        {
            nint basic = (nint)form.Tableau.BasicVariables.At(row);
            nonbasic.At(pairs + row) = basic < pairs ? otherRows.At(basic) : variables.At(basic);
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization | MethodImplOptions.NoInlining)]
    private static void LoadMatrix<TModel, TForm>(Workspace<TModel> model, Workspace<TForm> form, in PresolveMap map)
        where TModel : struct, IShape
        where TForm : struct, IShape
    {
        ref int variables = ref MemoryMarshal.GetReference(map.Variables);
        for (nint column = 0, width = form.Width, rows = form.Rows; column < form.Columns; column++)
        {
            if (variables.At(column) < model.Width)
                continue;
            ref double source = ref model.Problem.Row(variables.At(column) - model.Width), destination = ref form.Problem.Matrix.At(column);
            for (nint row = 0; row < rows; row++)
                destination.At(row * width) = source.At(variables.At(width + row));
        }
    }
}
