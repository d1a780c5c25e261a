using System.Runtime.CompilerServices;
using SimplexGen.CompilerServices;

namespace SimplexGen.Sparse;

// Columns that are fixed, dominated, implied free, slacks, or multiples of others.
internal sealed partial class Presolver
{
    /// <summary>The entries that a substitution may add, beyond those that it removes.</summary>
    private const int MostFill = 4;

    private (double Least, double Most)[] prices = [];

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void ReduceColumn(int column)
    {
        (double lower, double upper) = (work.Lower[column], work.Upper[column]);
        (bool canFall, bool canRise, bool isInEquation) = (work.Cost[column] >= 0, work.Cost[column] <= 0, false);
        foreach ((int activity, double value) in work.LineOf(column))
        {
            canFall &= double.IsInfinity((value > 0 ? work.Lower : work.Upper)[activity]);
            canRise &= double.IsInfinity((value > 0 ? work.Upper : work.Lower)[activity]);
            isInEquation |= work.IsEquation(activity);
        }

        if (lower == upper || (canFall && double.IsFinite(lower)))
            Fix(column, atUpper: false);
        else if (canRise && double.IsFinite(upper))
            Fix(column, atUpper: true);
        else if (work.Counts[column] == 1)
            ReduceSingleton(column);
        else if (isInEquation)
            ReduceImpliedFree(column);
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void Fix(int column, bool atUpper)
    {
        double value = atUpper ? work.Upper[column] : work.Lower[column];
        history.Fixed(column, atUpper);
        foreach (Crossing entry in work.LineOf(column))
            work.TakeFromLimits(entry.Other, value * entry.Value);
        work.Remove(column);
    }

    /// <summary>A column in one row only, whose bounds that row implies, is basic and sets the row's price.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void ReduceSingleton(int column)
    {
        (int activity, double value) = work.FirstOf(column);
        double price = work.Cost[column] / value;
        bool atUpper = price < 0 || (price == 0 && double.IsInfinity(work.Lower[activity]));
        double limit = atUpper ? work.Upper[activity] : work.Lower[activity];
        if (!double.IsFinite(limit) || Math.Abs(value) < Tolerances.LeastSubstitution || ImpliesBounds(activity, column, value, limit, limit) != (true, true))
            return;

        work.SetBounds(activity, limit, limit);
        Substitute(column, activity, value, atUpper);
    }

    /// <summary>A column whose bounds its rows imply is given by the shortest of its equations.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void ReduceImpliedFree(int column)
    {
        (Crossing shortest, int length, double largest, bool impliesLower, bool impliesUpper) = (default, int.MaxValue, 0, false, false);
        foreach ((int activity, double value) in work.LineOf(column))
        {
            (bool lower, bool upper) = ImpliesBounds(activity, column, value, work.Lower[activity], work.Upper[activity]);
            (impliesLower, impliesUpper, largest) = (impliesLower | lower, impliesUpper | upper, Math.Max(largest, Math.Abs(value)));
            if (work.IsEquation(activity) && work.Counts[activity] < length && Math.Abs(value) >= Tolerances.LeastSubstitution)
                (shortest, length) = (new Crossing(activity, value), work.Counts[activity]);
        }

        long fill = ((long)(length - 1) * (work.Counts[column] - 1)) - length - work.Counts[column] + 1;
        if (impliesLower && impliesUpper && length < int.MaxValue && fill <= MostFill && Math.Abs(shortest.Value) >= Tolerances.LeastSubstitution * largest)
            Substitute(column, shortest.Other, shortest.Value, atUpper: false);
    }

    /// <summary>Whether a row with these limits, and the bounds of its other columns, keeps a column within each of its own.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private (bool Lower, bool Upper) ImpliesBounds(int activity, int column, double value, double lowerLimit, double upperLimit)
    {
        (double lower, double upper) = (work.Lower[column], work.Upper[column]);
        (TermSum lowest, TermSum highest) = work.RangeOf(activity);
        double least = (lowerLimit - highest.Without(value * (value > 0 ? upper : lower)).Value) / value;
        double most = (upperLimit - lowest.Without(value * (value > 0 ? lower : upper)).Value) / value;
        (least, most) = value > 0 ? (least, most) : (most, least);
        return (least >= lower - Slack(lower), most <= upper + Slack(upper));
    }

    /// <summary>Uses an equation to take a column out of the objective and all other rows.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void Substitute(int column, int equation, double pivot, bool atUpper)
    {
        history.Substituted(column, equation, pivot, atUpper);
        foreach ((int activity, double value) in work.LineOf(column))
        {
            if (activity == equation)
                continue;
            work.TakeFromLimits(activity, value / pivot * work.Lower[equation]);
            foreach (Crossing entry in work.LineOf(equation))
            {
                if (entry.Other != column)
                    work.Add(activity, entry.Other, -value / pivot * entry.Value);
            }
        }

        PassOnCost(column, equation, pivot);
        work.Remove(column);
        work.Remove(equation);
    }

    private void PassOnCost(int column, int equation, double pivot)
    {
        double price = work.Cost[column] / pivot;
        foreach ((int other, double value) in work.LineOf(equation))
            work.Cost[other] = Limits.Sum(work.Cost[other], -price * value);
    }

    /// <summary>A column that costs nothing, and is in one equation alone, is that row's slack. The search then starts with it basic, which saves a pivot.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void MakeSlacks()
    {
        for (int column = 0; column < work.Columns; column++)
        {
            if (work.Counts[column] != 1 || work.Cost[column] != 0)
                continue;
            (int activity, double value) = work.FirstOf(column);
            if (!work.IsEquation(activity) || Math.Abs(value) < Tolerances.LeastSubstitution)
                continue;

            history.MadeSlack(column, activity, value);
            (double first, double second) = (work.Lower[activity] - (value * work.Lower[column]), work.Lower[activity] - (value * work.Upper[column]));
            work.SetBounds(activity, Math.Min(first, second), Math.Max(first, second));
            work.Remove(column);
        }
    }

    /// <summary>A column whose reduced cost has one sign at all possible prices rests on a bound.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void FixDominatedColumns()
    {
        BoundPrices();
        for (int column = 0; column < work.Columns; column++)
        {
            (double least, double most) = (work.Cost[column], work.Cost[column]);
            foreach ((int activity, double value) in work.LineOf(column))
            {
                (double low, double high) = prices[activity - work.Columns];
                (least, most) = (least - (value * (value > 0 ? high : low)), most - (value * (value > 0 ? low : high)));
            }

            if (!work.IsGone[column] && (least > Tolerances.RoughSearch ? double.IsFinite(work.Lower[column]) : most < -Tolerances.RoughSearch && double.IsFinite(work.Upper[column])))
                Fix(column, atUpper: most < 0);
        }
    }

    /// <summary>A missing limit gives a row's price its sign, and so does a missing bound to the reduced cost of a column that is in that row alone.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void BoundPrices()
    {
        Span<(double Least, double Most)> bounds = Room.For(ref prices, work.Size - work.Columns);
        for (int row = 0; row < bounds.Length; row++)
            bounds[row] = (double.IsInfinity(work.Upper[work.Columns + row]) ? 0 : double.NegativeInfinity, double.IsInfinity(work.Lower[work.Columns + row]) ? 0 : double.PositiveInfinity);

        for (int column = 0; column < work.Columns; column++)
        {
            if (work.Counts[column] != 1)
                continue;
            (int activity, double value) = work.FirstOf(column);
            ref (double Least, double Most) price = ref bounds[activity - work.Columns];
            if (double.IsInfinity(value > 0 ? work.Upper[column] : work.Lower[column]))
                price.Most = Math.Min(price.Most, work.Cost[column] / value);
            if (double.IsInfinity(value > 0 ? work.Lower[column] : work.Upper[column]))
                price.Least = Math.Max(price.Least, work.Cost[column] / value);
        }
    }

    /// <summary>At the same cost for what they do, two such columns are one. Otherwise the dearer rests, if the cheaper can take over all its work.</summary>
    private void MergeColumns(int column, int multiple, double factor)
    {
        double extraCost = Limits.Sum(work.Cost[multiple], -factor * work.Cost[column]);
        if (extraCost != 0)
        {
            _ = TryFixDearer(multiple, column, factor, extraCost) || TryFixDearer(column, multiple, 1 / factor, -extraCost / factor);
            return;
        }

        history.Merged(column, multiple, factor);
        (double first, double second) = (factor * work.Lower[multiple], factor * work.Upper[multiple]);
        work.SetBounds(column, work.Lower[column] + Math.Min(first, second), work.Upper[column] + Math.Max(first, second));
        work.Remove(multiple);
    }

    private bool TryFixDearer(int multiple, int column, double factor, double extraCost)
    {
        bool atUpper = extraCost < 0, isReplaceable = double.IsInfinity(factor > 0 != atUpper ? work.Upper[column] : work.Lower[column]);
        if (!isReplaceable || double.IsInfinity(atUpper ? work.Upper[multiple] : work.Lower[multiple]))
            return false;
        Fix(multiple, atUpper);
        return true;
    }
}
