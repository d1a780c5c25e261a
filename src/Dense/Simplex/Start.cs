using System.ComponentModel;
using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;

namespace SimplexGen.CompilerServices;

/// <summary>Sets up the tableau, and brings it up to date with the problem.</summary>
[EditorBrowsable(EditorBrowsableState.Never)]
public static class Start<TSolver, TLanes>
    where TSolver : struct, IDenseSolver<TSolver>
    where TLanes : unmanaged, ILanes<TLanes>
{
    /// <summary>Makes the activities basic, so that the tableau is the matrix.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static void FromSlackBasis(Workspace<TSolver> work) => From(work);

    /// <summary>Starts from a basis that was chosen beforehand.</summary>
    /// <param name="work">The cells.</param>
    /// <param name="tableau">Where its tableau lies among them.</param>
    /// <param name="variables">The variable at each position, padding included.</param>
    /// <param name="reducedCosts">Likewise for the nonbasic positions. Empty if no basic variable has a cost.</param>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static void FromCompiledBasis(Workspace<TSolver> work, int tableau, ReadOnlySpan<long> variables, ReadOnlySpan<double> reducedCosts = default)
    {
        Arrange(work, ref MemoryMarshal.GetReference(variables), ref MemoryMarshal.GetReference(reducedCosts), hasReducedCosts: !reducedCosts.IsEmpty);
        CopyEntries(work, ref work.Cells.At(tableau));
    }

    /// <summary>Puts each variable at its lower bound, or at its upper if it has no lower, or else at zero.</summary>
    public static void AtOrigin(Workspace<TSolver> work) => Place(work, Tolerances.Optimality, followsCosts: false);

    /// <summary>Works out the reduced costs of the current basis from the costs as loaded.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public static void Reprice(Workspace<TSolver> work)
    {
        Tableau<TSolver> tableau = work.Tableau;
        ref double costs = ref work.Problem.Costs;
        ref double basicCosts = ref work.Scratch.Column;
        ref double reduced = ref tableau.ReducedCosts;
        ref long nonbasic = ref tableau.Variables, basic = ref tableau.BasicVariables;
        for (nint column = 0; column < work.Columns; column += TLanes.Count)
            TLanes.Store(TLanes.Gather(ref costs, ref nonbasic.At(column)), ref reduced, column);
        for (nint row = 0; row < work.Rows; row++)
            basicCosts.At(row) = costs.At((nint)basic.At(row));
        TableauProducts<TSolver, TLanes>.AddRows(work, ref basicCosts, ref reduced);
    }

    /// <summary>Works out all else from the tableau's entries and its variables.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization | MethodImplOptions.NoInlining)]
    internal static void FromEntries(Workspace<TSolver> work)
    {
        Arrange(work, ref work.Tableau.Variables, ref work.Tableau.ReducedCosts, hasReducedCosts: true);
        Reprice(work);
        if (TSolver.KeepsWeights)
            CopyAndWeigh(work, ref work.Tableau.Entries);
    }

    /// <summary>Works out the basic variables from the nonbasic ones.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    internal static void Revalue(Workspace<TSolver> work) =>
        TableauProducts<TSolver, TLanes>.Multiply(work, ref work.Tableau.Values, ref work.Tableau.BasicValues);

    /// <summary>Brings new bounds to where their variables now stand.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    internal static void Rebound(Workspace<TSolver> work) => ReboundInline(work);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    internal static void ReboundInline(Workspace<TSolver> work)
    {
        Problem<TSolver> problem = work.Problem;
        Tableau<TSolver> tableau = work.Tableau;
        Rebound(ref problem.Lower, ref problem.Upper, ref tableau.Variables, ref tableau.Lower, ref tableau.Upper, work.Columns);
        Rebound(ref problem.Lower, ref problem.Upper, ref tableau.BasicVariables, ref tableau.BasicLower, ref tableau.BasicUpper, work.Rows);
    }

    /// <summary>
    /// Places the nonbasic variables, if asked at the bounds that their reduced costs favour, and works out the basic ones.
    /// True if moving one would still improve the objective.
    /// </summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    internal static bool Place(Workspace<TSolver> work, double tolerance, bool followsCosts)
    {
        Tableau<TSolver> tableau = work.Tableau;
        TLanes infinity = TLanes.Of(double.PositiveInfinity), mayRise = TLanes.OfBits(followsCosts ? -1 : 0), worthwhile = TLanes.Of(-tolerance);
        TLanes anyValue = TLanes.Zero;
        TLanes leastRate = TLanes.Zero;
        ref double lowers = ref tableau.Lower, uppers = ref tableau.Upper, costs = ref tableau.ReducedCosts, values = ref tableau.Values;
        ref double canRise = ref tableau.CanRise, canFall = ref tableau.CanFall;
        for (nint column = 0; column < work.Columns; column += TLanes.Count)
        {
            TLanes lower = TLanes.Load(ref lowers, column), upper = TLanes.Load(ref uppers, column);
            TLanes reduced = TLanes.Load(ref costs, column);

            // With no cost either way, a variable stays at the upper bound it was at, so that a warm start keeps its vertex.
            TLanes wasUp = TLanes.Equal(TLanes.Load(ref values, column), upper);
            TLanes wantsUp = TLanes.Less(reduced, worthwhile ^ (wasUp & TLanes.Of(-0.0))) & mayRise;
            TLanes lacksLower = TLanes.Equal(TLanes.Abs(lower), infinity);
            TLanes value = TLanes.Select((wantsUp | lacksLower) & TLanes.Less(upper, infinity), upper, TLanes.Unless(lacksLower, lower));
            TLanes rise = TLanes.Less(value, upper) & TLanes.Of(1);
            TLanes fall = TLanes.Less(lower, value) & TLanes.Of(-1);
            TLanes.Store(value, ref values, column);
            TLanes.Store(rise, ref canRise, column);
            TLanes.Store(fall, ref canFall, column);
            anyValue |= value;
            leastRate = TLanes.Min(leastRate, TLanes.Min(reduced * rise, reduced * fall));
        }

        // Worked out before the call, across which a vector would have to live in memory.
        uint improving = TLanes.Bits(TLanes.Less(leastRate, worthwhile));
        if (Masks.All(TLanes.Equal(anyValue, TLanes.Zero)))
        {
            for (nint position = work.Width; position < work.Width + work.Rows; position += TLanes.Count)
                TLanes.Store(TLanes.Zero, ref values, position);
        }
        else
        {
            Revalue(work);
        }

        return improving != 0;
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private static void From(Workspace<TSolver> work)
    {
        Problem<TSolver> problem = work.Problem;
        Tableau<TSolver> tableau = work.Tableau;
        TLanes variables = TLanes.Indexes;
        ref double positions = ref Unsafe.As<long, double>(ref tableau.Variables);
        ref double statedLower = ref problem.Lower, statedUpper = ref problem.Upper, costs = ref problem.Costs, lower = ref tableau.Lower;
        ref double upper = ref tableau.Upper, reduced = ref tableau.ReducedCosts, values = ref tableau.Values;
        for (nint index = 0; index < work.Length; index += TLanes.Count)
        {
            TLanes.Store(TLanes.Load(ref statedLower, index), ref lower, index);
            TLanes.Store(TLanes.Load(ref statedUpper, index), ref upper, index);
            TLanes.Store(TLanes.Load(ref costs, index), ref reduced, index);
            TLanes.Store(TLanes.Zero, ref values, index);
            TLanes.Store(variables, ref positions, index);
            variables = TLanes.AddBits(variables, TLanes.OfBits(TLanes.Count));
        }

        CopyEntries(work, ref problem.Matrix);
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private static void Arrange(Workspace<TSolver> work, ref long variables, ref double reducedCosts, bool hasReducedCosts)
    {
        Tableau<TSolver> tableau = work.Tableau;
        ref double positions = ref Unsafe.As<long, double>(ref tableau.Variables), statedLower = ref work.Problem.Lower, statedUpper = ref work.Problem.Upper;
        ref double lower = ref tableau.Lower, upper = ref tableau.Upper, values = ref tableau.Values, costs = ref work.Problem.Costs, reduced = ref tableau.ReducedCosts;
        for (nint index = 0, length = work.Length; index < length; index += TLanes.Count)
        {
            TLanes.Store(TLanes.Gather(ref statedLower, ref variables.At(index)), ref lower, index);
            TLanes.Store(TLanes.Gather(ref statedUpper, ref variables.At(index)), ref upper, index);
            TLanes.Store(TLanes.Zero, ref values, index);
            TLanes.Store(TLanes.Load(ref Unsafe.As<long, double>(ref variables), index), ref positions, index);
        }

        for (nint column = 0, width = work.Width; column < width; column += TLanes.Count)
            TLanes.Store(hasReducedCosts ? TLanes.Load(ref reducedCosts, column) : TLanes.Gather(ref costs, ref variables.At(column)), ref reduced, column);
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static void CopyEntries(Workspace<TSolver> work, ref double source)
    {
        Tableau<TSolver> tableau = work.Tableau;
        for (nint band = 0; band * Exchange<TSolver, TLanes>.RowsInMask < work.Rows; band++)
            tableau.ChangedRows.At(band) = ulong.MaxValue;
        if (TSolver.KeepsWeights)
            CopyAndWeigh(work, ref source);
        else if (TSolver.MayListTerms && Unsafe.AreSame(ref source, ref work.Problem.Matrix) && new ListedTerms(work.Any).Exist)
            ListedTerms.SpreadOverTableau(work.Any);
        else
            Copy(ref source, ref tableau.Entries, work.Rows * work.Width);
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static void Copy(ref double source, ref double destination, nint count)
    {
        nint whole = count / (4 * TLanes.Count) * (4 * TLanes.Count);
        for (nint index = 0; index < whole; index += 4 * TLanes.Count)
        {
            TLanes.Store(TLanes.Load(ref source, index), ref destination, index);
            TLanes.Store(TLanes.Load(ref source, index + TLanes.Count), ref destination, index + TLanes.Count);
            TLanes.Store(TLanes.Load(ref source, index + (2 * TLanes.Count)), ref destination, index + (2 * TLanes.Count));
            TLanes.Store(TLanes.Load(ref source, index + (3 * TLanes.Count)), ref destination, index + (3 * TLanes.Count));
        }

        for (nint index = whole; index < count; index += TLanes.Count)
            TLanes.Store(TLanes.Load(ref source, index), ref destination, index);
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static void CopyAndWeigh(Workspace<TSolver> work, ref double source)
    {
        ref double destination = ref work.Tableau.Entries, weights = ref work.Tableau.EdgeWeights;
        for (nint column = 0, width = work.Width, end = work.Rows * width; column < work.Columns; column += TLanes.Count)
        {
            TLanes weight = TLanes.Of(1);
            for (nint index = column; index < end; index += width)
            {
                TLanes entries = TLanes.Load(ref source, index);
                TLanes.Store(entries, ref destination, index);
                weight += entries * entries;
            }

            TLanes.Store(weight, ref weights, column);
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static void Rebound(ref double lowers, ref double uppers, ref long variables, ref double lower, ref double upper, nint count)
    {
        for (nint position = 0; position < count; position += TLanes.Count)
        {
            TLanes.Store(TLanes.Gather(ref lowers, ref variables.At(position)), ref lower, position);
            TLanes.Store(TLanes.Gather(ref uppers, ref variables.At(position)), ref upper, position);
        }
    }
}
