using System.Numerics;
using System.Runtime.CompilerServices;

namespace SimplexGen.CompilerServices;

/// <summary>
/// Records each step of building linear expressions as "an earlier sum, plus a multiple of a column or of another sum".
/// A step takes constant time, whatever is shared, and terms are multiplied out only when a row is stated.
/// </summary>
internal sealed class Tape<TNumber>(TNumber one)
    where TNumber : struct, IAdditionOperators<TNumber, TNumber, TNumber>, IMultiplyOperators<TNumber, TNumber, TNumber>
{
    private readonly PriorityQueue<int, int> waiting = new();
    private Step[] steps = [];
    private int count;

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public StoredSum Add(StoredSum sum, TNumber coefficient, StoredSum operand)
    {
        // A column is a sum too, but a chain of steps must end in a step or in zero.
        int before = sum.Id >= 0 ? sum.Id : Add(default, one, sum).Id;
        Room.Next(ref steps, count++) = new Step { Before = before, Coefficient = coefficient, Operand = operand };
        return new StoredSum(count);
    }

    /// <summary>Forgets every sum.</summary>
    public void Clear() => count = 0;

    /// <summary>Lists the terms of a sum, last first, and gives its constant. Each step is opened once, after all that use it.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public TNumber Expand(StoredSum sum, List<(int Column, TNumber Coefficient)> terms)
    {
        TNumber constant = default;
        for (Pass(sum, one, terms, ref constant); waiting.TryDequeue(out int id, out _);)
        {
            TNumber weight = steps[id - 1].Weight;
            steps[id - 1].IsWaiting = false;
            do
            {
                ref Step step = ref steps[id - 1];
                Pass(step.Operand, weight * step.Coefficient, terms, ref constant);
                id = step.Before;
            }
            while (id > (waiting.TryPeek(out int next, out _) ? next : 0));
            Pass(new StoredSum(id), weight, terms, ref constant);
        }

        return constant;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private void Pass(StoredSum operand, TNumber weight, List<(int Column, TNumber Coefficient)> terms, ref TNumber constant)
    {
        if (operand.IsConstant)
            constant += weight;
        else if (operand.Id < 0)
            terms.Add((~operand.Id, weight));
        else if (operand.Id > 0)
            Await(operand.Id, weight);
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void Await(int id, TNumber weight)
    {
        ref Step step = ref steps[id - 1];
        if (!step.IsWaiting)
            waiting.Enqueue(id, -id);
        (step.Weight, step.IsWaiting) = (step.IsWaiting ? step.Weight + weight : weight, true);
    }

    private struct Step
    {
        public int Before;
        public StoredSum Operand;
        public TNumber Coefficient;

        /// <summary>While a sum is expanded, how often this one counts in it.</summary>
        public TNumber Weight;

        public bool IsWaiting;
    }
}
