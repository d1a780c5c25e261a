using System.Runtime.CompilerServices;

namespace SimplexGen.CompilerServices;

/// <summary>The tableau as the fallback keeps it: in units of its own choice, with values and reduced costs that are refined against the matrix.</summary>
internal readonly ref struct ScaledTableau<TLanes>
    where TLanes : unmanaged, ILanes<TLanes>
{
    /// <summary>The vectors of room that it needs.</summary>
    public const int Vectors = 5 + Refinement<TLanes>.Vectors;

    /// <summary>A basis is all but singular if the last bits of the data move its answer by this share.</summary>
    private const double MostDoubt = 1e-4;

    private readonly Workspace<AnySolver<TLanes>> work;
    private readonly WorkingBounds bounds;
    private readonly Refinement<TLanes> refinement;
    private readonly Span<double> valueReach, costReach, line, lineReach;

    /// <param name="work">The cells.</param>
    /// <param name="bounds">What the values must lie within.</param>
    /// <param name="room">Zeros.</param>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public ScaledTableau(Workspace<AnySolver<TLanes>> work, WorkingBounds bounds, Span<double> room)
    {
        int length = (int)work.Length;
        this.work = work;
        this.bounds = bounds;
        Units = room[..length];
        valueReach = room.Slice(length, length);
        costReach = room.Slice(2 * length, length);
        line = room.Slice(3 * length, length);
        lineReach = room.Slice(4 * length, length);
        refinement = new Refinement<TLanes>(work, Units, room[(5 * length)..]);
        for (nint variable = 0; variable < length; variable += TLanes.Count)
            TLanes.Store(TLanes.Of(1), ref Units[0], variable);
    }

    /// <summary>By variable. A value is the tableau's times its unit. The tableau must be rebuilt when they change.</summary>
    public Span<double> Units { get; }

    public double LargestValue => Perturbation.Largest(work.Whole(ref work.Tableau.Values));

    public double LargestReducedCost
    {
        [MethodImpl(MethodImplOptions.AggressiveOptimization)]
        get => Perturbation.Largest(work.Tableau.ReducedCosts.Take(work.Columns));
    }

    public bool ValuesAreDetermined => IsDetermined(LargestValue, valueReach[..(int)work.Rows]);

    public bool PricesAreDetermined => IsDetermined(Math.Max(LargestReducedCost, LargestCost()), costReach[..(int)work.Columns]);

    /// <summary>Keeps the tableau as the search left it.</summary>
    public void Adopt()
    {
        MarkUpperBounds();
        Rest();
    }

    /// <summary>Builds the tableau afresh, for the same basis less the columns with no pivot above <paramref name="leastPivot"/>.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void Rebuild(double leastPivot)
    {
        MarkUpperBounds();
        Refactoring<AnySolver<TLanes>, TLanes>.ReturnToSlackBasis(work);
        for (nint row = 0; row < work.Rows; row++)
        {
            TLanes scale = TLanes.Of(1 / Units[(int)(work.Width + row)]);
            ref double entries = ref work.Tableau.Row(row);
            for (nint column = 0; column < work.Columns; column += TLanes.Count)
                TLanes.Store(TLanes.Load(ref entries, column) * (TLanes.Load(ref Units[0], column) * scale), ref entries, column);
        }

        Refactoring<AnySolver<TLanes>, TLanes>.ReenterBasis(work, leastPivot);
        Rest();
    }

    /// <summary>False if the tableau is too far off to refine with.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public bool RefineValues(int mostSteps = Refinement<TLanes>.MostSteps) => refinement.OfColumn(work.Whole(ref work.Tableau.Values), valueReach, mostSteps);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public bool RefineCosts() => refinement.OfRow(work.Tableau.ReducedCosts.Take(work.Columns), -1, costReach);

    /// <summary>Takes the reduced costs as they are, with the noise that the search itself allows for.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void TrustCosts() => costReach.Fill(Tolerances.Rounding / Tolerances.LastBits * Math.Max(LargestReducedCost, LargestCost()));

    /// <summary>Refines a row, and makes zero what the last bits of the data can explain. False if it can't be trusted.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public bool RefineRow(nint row)
    {
        Span<double> entries = work.Tableau.Row(row).Take(work.Columns), refined = line[..entries.Length];
        entries.CopyTo(refined);
        if (!refinement.OfRow(refined, (int)work.Tableau.BasicVariables.At(row), lineReach))
            return false;
        for (int column = 0; column < entries.Length; column++)
            entries[column] = Cleaned(refined[column], Tolerances.LastBits * lineReach[column]);
        return IsDetermined(Math.Max(Perturbation.Largest(entries), 1), lineReach[..entries.Length]);
    }

    /// <summary>As <see cref="RefineRow"/>.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public bool RefineColumn(nint column)
    {
        Span<double> refined = line.Slice((int)work.Width, (int)work.Rows);
        line.Clear();
        line[(int)column] = 1;
        for (int row = 0; row < refined.Length; row++)
            refined[row] = work.Tableau.Row(row).At(column);
        if (!refinement.OfColumn(line, lineReach))
            return false;
        for (int row = 0; row < refined.Length; row++)
            work.Tableau.Row(row).At(column) = Cleaned(refined[row], Tolerances.LastBits * lineReach[row]);
        return IsDetermined(Perturbation.Largest(line), lineReach[..refined.Length]);
    }

    /// <summary>Whether a basic variable lies outside its bounds at all.</summary>
    public bool IsOutside(nint row) => work.Tableau.BasicValues.At(row) is var value && (value < work.Tableau.BasicLower.At(row) || value > work.Tableau.BasicUpper.At(row));

    /// <summary>Whether moving a nonbasic variable would improve the objective at all.</summary>
    public bool Improves(nint column) => work.Tableau.ReducedCosts.At(column) is var reduced && (reduced * work.Tableau.CanRise.At(column) < 0 || reduced * work.Tableau.CanFall.At(column) < 0);

    /// <summary>The most that a basic variable lies outside its bounds, and the fastest that a nonbasic one would improve the objective.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public (double Excess, double Gain) Worst(double noise)
    {
        static TLanes Greater(TLanes known, TLanes found) => TLanes.Select(TLanes.Less(known, found), found, known);

        Tableau<AnySolver<TLanes>> tableau = work.Tableau;
        TLanes excess = TLanes.Zero, gain = TLanes.Zero;
        for (nint row = 0; row < work.Rows; row += TLanes.Count)
        {
            TLanes values = ValuesAt(row, noise);
            excess = Greater(Greater(excess, TLanes.Load(ref tableau.BasicLower, row) - values), values - TLanes.Load(ref tableau.BasicUpper, row));
        }

        for (nint column = 0; column < work.Columns; column += TLanes.Count)
        {
            TLanes falls = TLanes.Zero - ReducedCostsAt(column, noise);
            gain = Greater(Greater(gain, falls * TLanes.Load(ref tableau.CanRise, column)), falls * TLanes.Load(ref tableau.CanFall, column));
        }

        return (TLanes.Largest(excess), TLanes.Largest(gain));
    }

    /// <summary>Clears the noise away, so that the search doesn't chase it.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void Clean(double noise) => WriteCleaned(noise, 0, ref work.Tableau.BasicValues, ref work.Tableau.ReducedCosts);

    /// <summary>Writes the values and duals into the solution.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void Read(double noise, double dust = 0)
    {
        ref double values = ref work.Solution.Values, duals = ref work.Solution.Duals, cleaned = ref work.Scratch.Sums;
        WriteCleaned(noise, dust, ref cleaned.At(work.Width), ref cleaned);
        work.Whole(ref values).Clear();
        Optimum<AnySolver<TLanes>, TLanes>.Scatter(work);

        // A limit that was eased is reported as it was stated.
        for (nint variable = 0, end = work.Width + work.Rows; variable < end; variable += TLanes.Count)
        {
            TLanes unit = TLanes.Load(ref Units[0], variable), value = TLanes.Load(ref values, variable) * unit;
            TLanes lower = TLanes.Load(ref bounds.Lower[0], variable), upper = TLanes.Load(ref bounds.Upper[0], variable);
            value = TLanes.Select(TLanes.Less(upper, value), upper, value);
            TLanes.Store(TLanes.Select(TLanes.Equal(lower, upper) | TLanes.Less(value, lower), lower, value) + TLanes.Zero, ref values, variable);
            TLanes.Store(TLanes.Load(ref duals, variable) / unit, ref duals, variable);
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public double LargestCost()
    {
        TLanes largest = TLanes.Zero;
        for (nint column = 0; column < work.Columns; column += TLanes.Count)
            largest = TLanes.Max(largest, TLanes.Abs(TLanes.Load(ref work.Problem.Costs, column) * TLanes.Load(ref Units[0], column)));
        return TLanes.Largest(largest);
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static double Cleaned(double number, double noise) => Math.Abs(number) <= noise ? 0 : number;

    private static bool IsDetermined(double largest, ReadOnlySpan<double> reach) => Tolerances.LastBits * Perturbation.Largest(reach) <= MostDoubt * largest;

    /// <summary>A vector of basic variables, each put on zero or a bound if it is within <paramref name="noise"/> times its reach of it, plus <paramref name="dust"/>.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private TLanes ValuesAt(nint row, double noise, double dust = 0)
    {
        Tableau<AnySolver<TLanes>> tableau = work.Tableau;
        TLanes values = TLanes.Load(ref tableau.BasicValues, row), lower = TLanes.Load(ref tableau.BasicLower, row), upper = TLanes.Load(ref tableau.BasicUpper, row);
        TLanes near = (TLanes.Of(noise) * TLanes.Load(ref valueReach[0], row)) + TLanes.Of(dust);
        TLanes cleaned = TLanes.Select(TLanes.AtMost(TLanes.Abs(values - upper), near), upper, TLanes.Unless(TLanes.AtMost(TLanes.Abs(values), near), values));
        return TLanes.Select(TLanes.AtMost(TLanes.Abs(values - lower), near), lower, cleaned);
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private TLanes ReducedCostsAt(nint column, double noise)
    {
        TLanes reduced = TLanes.Load(ref work.Tableau.ReducedCosts, column);
        return TLanes.Unless(TLanes.AtMost(TLanes.Abs(reduced), TLanes.Of(noise) * TLanes.Load(ref costReach[0], column)), reduced);
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void WriteCleaned(double noise, double dust, ref double basicValues, ref double reducedCosts)
    {
        for (nint row = 0; row < work.Rows; row += TLanes.Count)
            TLanes.Store(ValuesAt(row, noise, dust), ref basicValues, row);
        for (nint column = 0; column < work.Columns; column += TLanes.Count)
            TLanes.Store(ReducedCostsAt(column, noise), ref reducedCosts, column);
    }

    /// <summary>Leaves a 1 in the line for each variable that rests on its upper bound.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void MarkUpperBounds()
    {
        line.Clear();
        ref double values = ref work.Tableau.Values, upper = ref work.Tableau.Upper;
        ref long variables = ref work.Tableau.Variables;
        for (nint first = 0, columns = work.Columns; first < columns; first += TLanes.Count)
        {
            for (uint left = TLanes.Bits(TLanes.Equal(TLanes.Load(ref values, first), TLanes.Load(ref upper, first))); left != 0; left &= left - 1)
                line[(int)variables.At(first + (nint)uint.TrailingZeroCount(left))] = 1;
        }
    }

    /// <summary>Brings the bounds to their positions, puts each nonbasic variable on the side where it was, and prices the basis.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void Rest()
    {
        Tableau<AnySolver<TLanes>> tableau = work.Tableau;
        ref double costs = ref work.Scratch.Sums;
        for (nint position = 0; position < work.Length; position += TLanes.Count)
        {
            ref long variables = ref tableau.Variables.At(position);
            TLanes unit = TLanes.Gather(ref Units[0], ref variables), upper = TLanes.Gather(ref bounds.Upper[0], ref variables) / unit;
            TLanes.Store(TLanes.Gather(ref bounds.Lower[0], ref variables) / unit, ref tableau.Lower, position);
            TLanes.Store(upper, ref tableau.Upper, position);
            TLanes.Store(upper & TLanes.Less(TLanes.Zero, TLanes.Gather(ref line[0], ref variables)), ref tableau.Values, position);
            TLanes.Store(TLanes.Zero, ref tableau.ReducedCosts, position);
            TLanes.Store(TLanes.Gather(ref work.Problem.Costs, ref variables) * unit, ref costs, position);
        }

        Start<AnySolver<TLanes>, TLanes>.Place(work, Tolerances.Optimality, followsCosts: true);
        DataArrays.Copy(ref tableau.ReducedCosts, (int)work.Width, ref costs);
        TableauProducts<AnySolver<TLanes>, TLanes>.AddRows(work, ref costs.At(work.Width), ref tableau.ReducedCosts);
    }
}
