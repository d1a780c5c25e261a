using System.ComponentModel;
using System.Runtime.CompilerServices;

namespace SimplexGen.CompilerServices;

/// <summary>
/// Sets up the search. Each row's activity is a variable of its own, bounded by the row's limits, so the tableau
/// states every basic variable as a plain combination of the nonbasic ones, with no right-hand side.
/// </summary>
[EditorBrowsable(EditorBrowsableState.Never)]
public static class Start<TSolver, TLanes>
    where TSolver : struct, IDenseSolver
    where TLanes : unmanaged, ILanes<TLanes>
{
    /// <summary>Makes the activities basic, so that the tableau is the matrix.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static void FromSlackBasis(ref double cells) => From(ref cells, ref Cells<TSolver>.Matrix(ref cells));

    /// <summary>Starts from the basis chosen at compile time. The variables that it makes basic cost nothing, so the reduced costs are still the costs.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public static void FromCompiledBasis(ref double cells, int tableau, int pairs, int count)
    {
        From(ref cells, ref Unsafe.Add(ref cells, tableau));
        for (int pair = 0; pair < count; pair++)
        {
            nint row = TSolver.Width + (nint)Unsafe.Add(ref cells, pairs + (2 * pair)), column = (nint)Unsafe.Add(ref cells, pairs + (2 * pair) + 1);
            (Cells<TSolver>.VariableAt(ref cells, row), Cells<TSolver>.VariableAt(ref cells, column)) = (column, row);
            Rebound(ref cells, row, column);
            Rebound(ref cells, column, row);
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private static void From(ref double cells, ref double source)
    {
        TLanes variables = TLanes.Indexes;
        for (nint index = 0; index < TSolver.Width + TSolver.Height; index += TLanes.Count)
        {
            TLanes.Store(TLanes.Load(ref Cells<TSolver>.Wide(ref cells, Part.Lower), index), ref Cells<TSolver>.Wide(ref cells, Part.Low), index);
            TLanes.Store(TLanes.Load(ref Cells<TSolver>.Wide(ref cells, Part.Upper), index), ref Cells<TSolver>.Wide(ref cells, Part.High), index);
            TLanes.Store(TLanes.Load(ref Cells<TSolver>.Wide(ref cells, Part.Cost), index), ref Cells<TSolver>.Wide(ref cells, Part.Reduced), index);
            TLanes.Store(TLanes.Zero, ref Cells<TSolver>.Wide(ref cells, Part.Value), index);
            TLanes.Store(variables, ref Cells<TSolver>.Wide(ref cells, Part.Variable), index);
            variables = TLanes.AddBits(variables, TLanes.OfBits(TLanes.Count));
        }

        if (!TSolver.KeepsWeights)
        {
            ref double tableau = ref Cells<TSolver>.Tableau(ref cells);
            nint whole = TSolver.Rows * TSolver.Width / (4 * TLanes.Count) * (4 * TLanes.Count);
            for (nint index = 0; index < whole; index += 4 * TLanes.Count)
            {
                TLanes.Store(TLanes.Load(ref source, index), ref tableau, index);
                TLanes.Store(TLanes.Load(ref source, index + TLanes.Count), ref tableau, index + TLanes.Count);
                TLanes.Store(TLanes.Load(ref source, index + (2 * TLanes.Count)), ref tableau, index + (2 * TLanes.Count));
                TLanes.Store(TLanes.Load(ref source, index + (3 * TLanes.Count)), ref tableau, index + (3 * TLanes.Count));
            }

            for (nint index = whole; index < TSolver.Rows * TSolver.Width; index += TLanes.Count)
                TLanes.Store(TLanes.Load(ref source, index), ref tableau, index);
            return;
        }

        for (nint column = 0; column < TSolver.Columns; column += TLanes.Count)
        {
            TLanes weight = TLanes.Of(1);
            for (nint index = column; index < TSolver.Rows * TSolver.Width; index += TSolver.Width)
            {
                TLanes entries = TLanes.Load(ref source, index);
                TLanes.Store(entries, ref Cells<TSolver>.Tableau(ref cells), index);
                weight += entries * entries;
            }

            TLanes.Store(weight, ref Cells<TSolver>.Wide(ref cells, Part.Weight), column);
        }
    }

    /// <summary>Puts each variable at its lower bound, or at its upper if it has no lower, or else at zero.</summary>
    public static void AtOrigin(ref double cells) => Place(ref cells, followsCosts: false);

    /// <summary>
    /// Puts each nonbasic variable at the bound that its reduced cost favours. Where that bound is missing and the
    /// point is infeasible, the reduced cost is mirrored, so that the dual simplex can run; the result is then true,
    /// and <see cref="Reprice"/> must follow.
    /// </summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public static bool DualFeasible(ref double cells)
    {
        if (!Place(ref cells, followsCosts: true) || DualRule<TSolver, TLanes>.MostInfeasibleRow(ref cells) < 0)
            return false;
        MirrorImprovingCosts(ref cells);
        return true;
    }

    /// <summary>Works out the reduced costs of the current basis from the costs as loaded.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public static void Reprice(ref double cells)
    {
        ref double costs = ref Cells<TSolver>.Wide(ref cells, Part.Cost);
        ref double reduced = ref Cells<TSolver>.Wide(ref cells, Part.Reduced);
        for (nint column = 0; column < TSolver.Columns; column++)
            Unsafe.Add(ref reduced, column) = Unsafe.Add(ref costs, (nint)Cells<TSolver>.VariableAt(ref cells, column));
        for (nint row = TSolver.Width; row < TSolver.Width + TSolver.Rows; row++)
            Unsafe.Add(ref reduced, row) = Unsafe.Add(ref costs, (nint)Cells<TSolver>.VariableAt(ref cells, row));
        Products<TSolver, TLanes>.AddRows(ref Cells<TSolver>.Tableau(ref cells), ref Unsafe.Add(ref reduced, TSolver.Width), ref reduced);
    }

    /// <summary>Works out the basic variables from the nonbasic ones.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    internal static void Revalue(ref double cells) =>
        Products<TSolver, TLanes>.Multiply(ref Cells<TSolver>.Tableau(ref cells), ref Cells<TSolver>.Wide(ref cells, Part.Value), ref Cells<TSolver>.Tall(ref cells, Part.Value));

    /// <summary>Brings new bounds to where their variables now stand.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    internal static void Rebound(ref double cells)
    {
        for (nint column = 0; column < TSolver.Columns; column++)
            Rebound(ref cells, column, (nint)Cells<TSolver>.VariableAt(ref cells, column));
        for (nint row = TSolver.Width; row < TSolver.Width + TSolver.Rows; row++)
            Rebound(ref cells, row, (nint)Cells<TSolver>.VariableAt(ref cells, row));
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static void Rebound(ref double cells, nint position, nint variable)
    {
        Cells<TSolver>.Wide(ref cells, Part.Low, position) = Cells<TSolver>.Wide(ref cells, Part.Lower, variable);
        Cells<TSolver>.Wide(ref cells, Part.High, position) = Cells<TSolver>.Wide(ref cells, Part.Upper, variable);
    }

    /// <summary>Places the nonbasic variables and works out the basic ones. True if moving one would improve the objective.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private static bool Place(ref double cells, bool followsCosts)
    {
        TLanes infinity = TLanes.Of(double.PositiveInfinity), mayRise = TLanes.OfBits(followsCosts ? -1 : 0);
        TLanes anyValue = TLanes.Zero;
        TLanes leastRate = TLanes.Zero;
        for (nint column = 0; column < TSolver.Columns; column += TLanes.Count)
        {
            TLanes low = TLanes.Load(ref Cells<TSolver>.Wide(ref cells, Part.Low), column);
            TLanes high = TLanes.Load(ref Cells<TSolver>.Wide(ref cells, Part.High), column);
            TLanes reduced = TLanes.Load(ref Cells<TSolver>.Wide(ref cells, Part.Reduced), column);

            // With no cost either way, a variable stays at the upper bound it was at, so that a warm start keeps its vertex.
            TLanes wasHigh = TLanes.Equal(TLanes.Load(ref Cells<TSolver>.Wide(ref cells, Part.Value), column), high);
            TLanes wantsHigh = TLanes.Less(reduced, TLanes.Of(-Tolerances.Optimality) ^ (wasHigh & TLanes.Of(-0.0))) & mayRise;
            TLanes lacksLow = TLanes.Equal(TLanes.Abs(low), infinity);
            TLanes value = TLanes.Select((wantsHigh | lacksLow) & TLanes.Less(high, infinity), high, TLanes.Unless(lacksLow, low));
            TLanes rise = TLanes.Less(value, high) & TLanes.Of(1);
            TLanes fall = TLanes.Less(low, value) & TLanes.Of(-1);
            TLanes.Store(value, ref Cells<TSolver>.Wide(ref cells, Part.Value), column);
            TLanes.Store(rise, ref Cells<TSolver>.Wide(ref cells, Part.Rise), column);
            TLanes.Store(fall, ref Cells<TSolver>.Wide(ref cells, Part.Fall), column);
            anyValue |= value;
            leastRate = TLanes.Min(leastRate, TLanes.Min(reduced * rise, reduced * fall));
        }

        // Worked out before the call, across which a vector would have to live in memory.
        uint improving = TLanes.Bits(TLanes.Less(leastRate, TLanes.Of(-Tolerances.Optimality)));
        if (Masks.All(TLanes.Equal(anyValue, TLanes.Zero)))
        {
            for (nint row = 0; row < TSolver.Rows; row += TLanes.Count)
                TLanes.Store(TLanes.Zero, ref Cells<TSolver>.Tall(ref cells, Part.Value), row);
        }
        else
        {
            Revalue(ref cells);
        }

        return improving != 0;
    }

    /// <summary>Mirroring, unlike zeroing, leaves the ratio tests with few ties. Only a free variable's cost must be zero.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private static void MirrorImprovingCosts(ref double cells)
    {
        for (nint column = 0; column < TSolver.Columns; column += TLanes.Count)
        {
            TLanes direction = TLanes.Load(ref Cells<TSolver>.Wide(ref cells, Part.Rise), column) + TLanes.Load(ref Cells<TSolver>.Wide(ref cells, Part.Fall), column);
            ref double reduced = ref Cells<TSolver>.Wide(ref cells, Part.Reduced);
            TLanes.Store(TLanes.Abs(TLanes.Load(ref reduced, column)) * direction, ref reduced, column);
        }
    }
}
