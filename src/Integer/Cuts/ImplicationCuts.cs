using System.Runtime.CompilerServices;
using SimplexGen.CompilerServices;

namespace SimplexGen.Integer;

/// <summary>
/// Tries each fractional binary both ways. A bound that one way implies is a cut, and so is a clique: sides of binaries of which
/// no two can be taken together. A side is numbered twice its binary's place, plus one if it is up.
/// </summary>
internal sealed class ImplicationCuts(IntegerProblem problem, CutPoint point, CutPool pool)
{
    private const int MostBinaries = 400;

    /// <summary>The terms that one round may look at.</summary>
    private const long MostWork = 2_000_000;

    /// <summary>How much more than 1 a clique must hold.</summary>
    private const double LeastExcess = 0.02;

    private readonly Domain domain = new(problem);
    private int[] binaries = [], places = [], order = [], clique = [];
    private double[] keys = [];
    private bool[] clashes = [], isCovered = [];
    private int count;

    public void Find(ReadOnlySpan<Candidate> fractions)
    {
        domain.Begin(withContinuous: true);
        Room.For(ref places, problem.Columns).Fill(-1);
        count = 0;
        foreach (Candidate fraction in fractions)
        {
            if (count < MostBinaries && domain.IsBinary(fraction.Column))
                Room.Next(ref binaries, places[fraction.Column] = count++) = fraction.Column;
        }

        Room.Cleared(ref clashes, 4 * count * count);
        long end = domain.Work + MostWork;
        for (int side = 0; side < 2 * count && domain.Work < end; side++)
            Probe(side);
        FindCliques();
    }

    private static bool IsUp(int side) => side % 2 == 1;

    /// <summary>The bound at which the side is not taken.</summary>
    private double OriginOf(int side) => (IsUp(side) ? point.Lower : point.Upper)[binaries[side / 2]];

    private double ValueOf(int side) => Math.Abs(point.Values[binaries[side / 2]] - OriginOf(side));

    /// <summary>Adds a multiple of a side to the draft, and gives what that adds to its limit.</summary>
    private double Add(int side, double multiple)
    {
        double coefficient = IsUp(side) ? multiple : -multiple;
        pool.Add(binaries[side / 2], coefficient);
        return coefficient * OriginOf(side);
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void Probe(int side)
    {
        int binary = binaries[side / 2];
        if (!domain.Tighten(binary, IsUp(side), OriginOf(side ^ 1)) || !domain.Propagate())
        {
            pool.Close(Add(side, 1), 0);
            domain.Undo(0);
            return;
        }

        foreach ((int column, _, _) in domain.ChangesSince(1))
        {
            if (places[column] >= 0 && (2 * places[column]) + (domain.Upper[column] < point.Upper[column] ? 1 : 0) is var other)
                clashes[(2 * count * side) + other] = clashes[(2 * count * other) + side] = true;
            CutByBound(side, column, 1, point.Upper[column], domain.Upper[column]);
            CutByBound(side, column, -1, -point.Lower[column], -domain.Lower[column]);
        }

        domain.Undo(0);
    }

    /// <summary>The column, times the sign, is at most one bound always, and at most the other where the side is taken.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private void CutByBound(int side, int column, double sign, double always, double whenTaken)
    {
        double drop = always - whenTaken;
        if (!(double.IsFinite(drop) && (sign * point.Values[column]) + (drop * ValueOf(side)) - always > LeastExcess * Math.Min(drop, 1) && drop > 0))
            return;
        pool.Add(column, sign);
        pool.Close(always + Add(side, drop), Math.Abs(always) + drop);
    }

    /// <summary>Grows a clique greedily from each side that is in none yet.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void FindCliques()
    {
        Span<int> sides = Room.For(ref order, 2 * count), members = Room.For(ref clique, 2 * count);
        Span<double> ranks = Room.For(ref keys, 2 * count);
        Span<bool> covered = Room.Cleared(ref isCovered, 2 * count);
        for (int side = 0; side < sides.Length; side++)
            (sides[side], ranks[side]) = (side, -ValueOf(side));
        ranks.Sort(sides);

        foreach (int first in sides)
        {
            (members[0], int size, double held) = (first, 1, ValueOf(first));
            foreach (int side in covered[first] ? [] : sides)
            {
                if (ClashesWithAll(side, members[..size]))
                    (members[size++], held) = (side, held + ValueOf(side));
            }

            if (size < 3 || held < 1 + LeastExcess)
                continue;

            double limit = 1;
            foreach (int side in members[..size])
                (limit, covered[side]) = (limit + Add(side, 1), true);
            pool.Close(limit, 0);
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private bool ClashesWithAll(int side, ReadOnlySpan<int> members)
    {
        foreach (int member in members)
        {
            if (!clashes[(2 * count * member) + side])
                return false;
        }

        return true;
    }
}
