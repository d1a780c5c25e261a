using System.Runtime.CompilerServices;
using SimplexGen.CompilerServices;

namespace SimplexGen.Integer;

/// <summary>Makes an answer of a point each of whose fractions can be rounded a way that no row minds.</summary>
internal sealed class SimpleRounding(IntegerProblem problem, Incumbent incumbent)
{
    private double[] rounded = [];

    /// <summary>A point with no fractions is offered as it is.</summary>
    public void Try(ReadOnlySpan<double> values, ReadOnlySpan<Candidate> fractions, double objective)
    {
        if (MayImprove(fractions, objective))
            Offer(values, fractions);
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public bool MayImprove(ReadOnlySpan<Candidate> fractions, double objective)
    {
        foreach (ref readonly Candidate fraction in fractions)
        {
            if (problem.DownLocks[fraction.Column] > 0 && problem.UpLocks[fraction.Column] > 0)
                return false;
            objective += problem.Cost[fraction.Column] * (Round(fraction) - fraction.Value);
        }

        return fractions.IsEmpty || !(objective >= incumbent.Cutoff);
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void Offer(ReadOnlySpan<double> values, ReadOnlySpan<Candidate> fractions)
    {
        Span<double> point = Room.For(ref rounded, values.Length);
        values.CopyTo(point);
        foreach (ref readonly Candidate fraction in fractions)
            point[fraction.Column] = Round(fraction);
        incumbent.Offer(point);
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private double Round(in Candidate fraction) =>
        problem.UpLocks[fraction.Column] > 0 || (problem.DownLocks[fraction.Column] == 0 && problem.Cost[fraction.Column] > 0) ? Math.Floor(fraction.Value) : Math.Ceiling(fraction.Value);
}
