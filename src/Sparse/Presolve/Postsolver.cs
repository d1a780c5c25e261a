using System.Runtime.CompilerServices;
using SimplexGen.CompilerServices;

namespace SimplexGen.Sparse;

/// <summary>
/// Notes each reduction with the lines that it needs, as they stood, and undoes them last first on a basic solution. A row that
/// is removed and not told of here stays basic, with no price. An activity's dual is its row's price.
/// </summary>
internal sealed class Postsolver(WorkingProblem work)
{
    private Step[] steps = [];
    private Crossing[] kept = [];
    private int stepCount, keptCount;
    private double[] values = [], duals = [];
    private BasisStatus[] statuses = [];

    private enum Reduction : byte
    {
        Fixed,
        Bounded,
        Forced,
        Substituted,
        MadeSlack,
        Merged,
    }

    public void Clear() => (stepCount, keptCount) = (0, 0);

    public void Fixed(int column, bool atUpper) => Note(new(Reduction.Fixed, column) { Value = atUpper ? work.Upper[column] : work.Lower[column], AtUpper = atUpper }, column);

    /// <summary>A multiple of a variable has handed its bounds on to that variable. It is a row's activity, or a column that an equation ties to it.</summary>
    public void Bounded(int variable, int multiple, double factor, bool gaveLower, bool gaveUpper, Crossing? equation)
    {
        Note(new(Reduction.Bounded, variable) { Other = multiple, Factor = factor, GaveLower = gaveLower, GaveUpper = gaveUpper });
        if (equation is { } tie)
            Room.Next(ref kept, keptCount++) = tie;
    }

    public void Forced(int activity, bool atUpper) => Note(new(Reduction.Forced, activity) { AtUpper = atUpper }, activity);

    /// <summary>An equation gives a column's value.</summary>
    public void Substituted(int column, int activity, double pivot, bool atUpper) =>
        Note(new(Reduction.Substituted, column) { Other = activity, Factor = pivot, Value = work.Lower[activity], AtUpper = atUpper }, column, activity);

    /// <summary>A column that costs nothing, and is in one equation alone, has become that row's slack.</summary>
    public void MadeSlack(int column, int activity, double pivot) =>
        Note(new(Reduction.MadeSlack, column) { Other = activity, Factor = pivot, Value = work.Lower[activity] }, -1, activity);

    /// <summary>A column now also stands for another, which is a multiple of it.</summary>
    public void Merged(int column, int multiple, double factor)
    {
        Note(new(Reduction.Merged, column) { Other = multiple, Factor = factor });
        foreach (double bound in (ReadOnlySpan<double>)[work.Lower[column], work.Upper[column], work.Lower[multiple], work.Upper[multiple]])
            Room.Next(ref kept, keptCount++) = new Crossing(0, bound);
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public ReadOnlySpan<BasisStatus> Expand(Basis reduced)
    {
        Start(reduced);
        for (int index = stepCount - 1, end = keptCount; index >= 0; end = steps[index--].Start)
        {
            ref Step step = ref steps[index];
            Undo(step, kept.AsSpan(step.Start..step.Middle), kept.AsSpan(step.Middle..end));
        }

        Span<BasisStatus> basis = statuses.AsSpan(0, work.Size);
        for (int variable = 0; variable < basis.Length; variable++)
        {
            if (basis[variable] != BasisStatus.Basic)
                basis[variable] = SideOf(IsAtUpper(variable));
        }

        BasicSolution.Balance(basis, work.Size - work.Columns);
        return basis;
    }

    private static BasisStatus SideOf(bool atUpper) => atUpper ? BasisStatus.AtUpper : BasisStatus.AtLower;

    private static double Dot(ReadOnlySpan<Crossing> line, double[] factors, int except)
    {
        double sum = 0;
        foreach ((int other, double value) in line)
            sum += other == except ? 0 : value * factors[other];
        return sum;
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void Note(Step step, int first = -1, int second = -1)
    {
        (step.Start, step.Cost) = (keptCount, work.Cost[step.Variable]);
        Keep(first);
        step.Middle = keptCount;
        Keep(second);
        Room.Next(ref steps, stepCount++) = step;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private void Keep(int variable)
    {
        if (variable < 0)
            return;
        foreach (Crossing entry in work.LineOf(variable))
            Room.Next(ref kept, keptCount++) = entry;
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void Start(Basis reduced)
    {
        Room.Cleared(ref values, work.Size);
        Room.Cleared(ref duals, work.Size);
        Room.For(ref statuses, work.Size).MakeBasic();
        for (int row = 0; row < reduced.Rows; row++)
            reduced.Values[reduced.Basic[row]] = reduced.BasicValues[row];
        for (int variable = 0, place = 0; variable < work.Size; variable++)
        {
            if (!work.IsGone[variable])
                (statuses[variable], values[variable], duals[variable]) = (reduced.Statuses[place], reduced.Values[place], reduced.Reduced[place++]);
        }
    }

    /// <summary>Where two bounds were equal, only the dual says which of them holds.</summary>
    private bool IsAtUpper(int variable) => Math.Abs(duals[variable]) > Tolerances.RoughSearch ? duals[variable] < 0 : statuses[variable] == BasisStatus.AtUpper;

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void Undo(in Step step, ReadOnlySpan<Crossing> first, ReadOnlySpan<Crossing> second)
    {
        int variable = step.Variable;
        switch (step.Reduction)
        {
            case Reduction.Fixed:
                (statuses[variable], values[variable], duals[variable]) = (SideOf(step.AtUpper), step.Value, step.Cost - Dot(first, duals, -1));
                break;
            case Reduction.Bounded when statuses[variable] != BasisStatus.Basic && (IsAtUpper(variable) ? step.GaveUpper : step.GaveLower):
                UndoBound(step, second);
                break;
            case Reduction.Forced:
                UndoForcing(step, first);
                break;
            case Reduction.Substituted:
                (statuses[variable], values[variable], duals[variable]) = (BasisStatus.Basic, (step.Value - Dot(second, values, variable)) / step.Factor, 0);
                (statuses[step.Other], duals[step.Other]) = (SideOf(step.AtUpper), (step.Cost - Dot(first, duals, step.Other)) / step.Factor);
                break;
            case Reduction.MadeSlack:
                statuses[variable] = statuses[step.Other] == BasisStatus.Basic ? BasisStatus.Basic : SideOf(IsAtUpper(step.Other) != step.Factor > 0);
                (values[variable], duals[variable]) = ((step.Value - Dot(second, values, variable)) / step.Factor, -step.Factor * duals[step.Other]);
                statuses[step.Other] = BasisStatus.AtLower;
                break;
            case Reduction.Merged:
                UndoMerge(step, (second[0].Value, second[1].Value), (second[2].Value, second[3].Value));
                break;
        }
    }

    /// <summary>The multiple takes over the bound and its price.</summary>
    private void UndoBound(in Step step, ReadOnlySpan<Crossing> equation)
    {
        (int variable, int multiple) = (step.Variable, step.Other);
        (statuses[multiple], duals[multiple]) = (SideOf(IsAtUpper(variable) == step.Factor > 0), duals[variable] / step.Factor);
        (statuses[variable], duals[variable]) = (BasisStatus.Basic, 0);
        foreach ((int activity, double pivot) in equation)
            duals[activity] -= duals[multiple] / pivot;
    }

    /// <summary>The row gets the least price that keeps all its variables on their bounds.</summary>
    private void UndoForcing(in Step step, ReadOnlySpan<Crossing> members)
    {
        (int chosen, double price) = (-1, 0);
        foreach ((int column, double value) in members)
        {
            if (duals[column] / value is var needed && (step.AtUpper ? needed < price : needed > price))
                (chosen, price) = (column, needed);
        }

        if (chosen < 0)
            return;
        foreach ((int column, double value) in members)
            duals[column] -= price * value;
        (statuses[chosen], duals[chosen], statuses[step.Variable], duals[step.Variable]) = (BasisStatus.Basic, 0, SideOf(step.AtUpper), price);
    }

    /// <summary>One of the two rests on a bound, and the other makes up their sum.</summary>
    private void UndoMerge(in Step step, (double Lower, double Upper) own, (double Lower, double Upper) other)
    {
        (int column, int multiple, double sum) = (step.Variable, step.Other, values[step.Variable]);
        bool isBasic = statuses[column] == BasisStatus.Basic, atUpper = isBasic ? double.IsInfinity(other.Lower) : IsAtUpper(column) == step.Factor > 0;
        double value = (atUpper ? other.Upper : other.Lower) is var bound && double.IsFinite(bound) ? bound : 0;
        double wanted = sum - (step.Factor * value), reached = isBasic ? Math.Min(Math.Max(wanted, own.Lower), own.Upper) : wanted;
        (statuses[multiple], values[multiple], duals[multiple], values[column]) = (SideOf(atUpper), value, step.Factor * duals[column], reached);
        if (reached != wanted)
            (statuses[column], statuses[multiple], values[multiple]) = (SideOf(wanted > reached), BasisStatus.Basic, (sum - reached) / step.Factor);
    }

    private struct Step(Reduction reduction, int variable)
    {
        public readonly Reduction Reduction = reduction;
        public readonly int Variable = variable;
        public int Other;
        public double Factor, Value, Cost;
        public bool AtUpper, GaveLower, GaveUpper;

        /// <summary>Where its first line starts among those kept, and where its second does.</summary>
        public int Start, Middle;
    }
}
