using System.Numerics;
using System.Runtime.CompilerServices;
using SimplexGen.CompilerServices;

namespace SimplexGen.Sparse;

/// <summary>Finds rows that are multiples of other rows, and columns that are multiples of other columns, by a hash of each line.</summary>
internal sealed class DuplicateLines(WorkingProblem work)
{
    private const int None = -1;

    private (int Hash, int Variable)[] table = [];
    private (int Variable, int Multiple, double Factor)[] found = [];
    private double[] scattered = [];

    /// <summary>Each multiple comes once, with the first line of its kind.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public ReadOnlySpan<(int Variable, int Multiple, double Factor)> Find()
    {
        Span<(int Hash, int Variable)> slots = Room.For(ref table, (int)BitOperations.RoundUpToPowerOf2((2 * (uint)(work.Size - work.Removed)) + 1));
        slots.Fill((0, None));
        Room.Cleared(ref scattered, work.Size);
        int count = 0;
        for (int variable = 0; variable < work.Size; variable++)
        {
            if (work.Counts[variable] == 0)
                continue;

            int hash = HashOf(variable), slot = hash & (slots.Length - 1);
            while (slots[slot].Variable != None && slots[slot].Hash != hash)
                slot = (slot + 1) & (slots.Length - 1);
            if (slots[slot].Variable == None)
                slots[slot] = (hash, variable);
            else if (FactorOf(slots[slot].Variable, variable) is not 0 and double factor)
                Room.Next(ref found, count++) = (slots[slot].Variable, variable, factor);
        }

        return found.AsSpan(0, count);
    }

    /// <summary>The same for a line and its multiples, in whatever order their entries are.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private int HashOf(int variable)
    {
        (long pattern, double weighted, double size) = (0, 0, 0);
        foreach ((int other, double value) in work.LineOf(variable))
        {
            long mixed = Signature.Of(0, other);
            (pattern, weighted, size) = (unchecked(pattern + mixed), weighted + (value * (mixed & 0xFFFF)), size + Math.Abs(value));
        }

        return (int)Signature.Of(pattern, BitConverter.SingleToInt32Bits((float)(Math.Abs(weighted) / size)));
    }

    /// <summary>Zero if the second is no multiple of the first.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private double FactorOf(int variable, int multiple)
    {
        if (work.Counts[variable] != work.Counts[multiple])
            return 0;

        foreach ((int other, double value) in work.LineOf(variable))
            scattered[other] = value;
        double factor = work.FirstOf(multiple).Value / scattered[work.FirstOf(multiple).Other];
        bool matches = double.IsNormal(factor);
        foreach ((int other, double value) in work.LineOf(multiple))
            matches &= Limits.Sum(value, -factor * scattered[other]) == 0;
        foreach (Crossing entry in work.LineOf(variable))
            scattered[entry.Other] = 0;
        return matches ? factor : 0;
    }
}
