namespace SimplexGen.CompilerServices;

/// <summary>
/// Records each step of building linear expressions as "an earlier sum, plus a multiple of a column or of another sum".
/// A step takes constant time, whatever is shared, and terms are multiplied out only when a row is stated.
/// </summary>
internal sealed class Tape
{
    private readonly List<Step> steps = [];
    private readonly PriorityQueue<int, int> waiting = new();
    private readonly Dictionary<int, Amount> weights = [];

    public StoredSum Add(StoredSum sum, Amount coefficient, StoredSum operand)
    {
        // A column is a sum too, but a chain of steps must end in a step or in zero.
        int before = sum.Id >= 0 ? sum.Id : Add(default, 1, sum).Id;
        steps.Add(new Step(before, coefficient, operand));
        return new StoredSum(steps.Count);
    }

    /// <summary>Forgets every sum.</summary>
    public void Clear() => steps.Clear();

    /// <summary>Lists the terms of a sum, last first, and gives its constant. Each step is opened once, after all that use it.</summary>
    public Amount Expand(StoredSum sum, List<(int Column, Amount Coefficient)> terms)
    {
        Amount constant = default;
        void Pass(StoredSum operand, Amount weight)
        {
            if (operand.IsConstant)
                constant += weight;
            else if (operand.Id < 0)
                terms.Add((~operand.Id, weight));
            else if (operand.Id > 0 && !weights.TryAdd(operand.Id, weight))
                weights[operand.Id] += weight;
            else if (operand.Id > 0)
                waiting.Enqueue(operand.Id, -operand.Id);
        }

        for (Pass(sum, 1); waiting.TryDequeue(out int id, out _);)
        {
            weights.Remove(id, out Amount weight);
            do
            {
                Step step = steps[id - 1];
                Pass(step.Operand, weight * step.Coefficient);
                id = step.Before;
            }
            while (id > (waiting.TryPeek(out int next, out _) ? next : 0));

            Pass(new StoredSum(id), weight);
        }

        return constant;
    }

    private readonly record struct Step(int Before, Amount Coefficient, StoredSum Operand);
}
