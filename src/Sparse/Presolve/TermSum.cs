using System.Runtime.CompilerServices;

namespace SimplexGen.Sparse;

/// <summary>A sum whose infinite terms all have one sign. They are counted apart, so that one can be taken out again.</summary>
internal readonly record struct TermSum(double Finite, int Infinities)
{
    public double Value => Infinities == 0 ? Finite : Infinities * double.PositiveInfinity;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public TermSum With(double term) => double.IsInfinity(term) ? new(Finite, Infinities + (term > 0 ? 1 : -1)) : new(Finite + term, Infinities);

    public TermSum Without(double term) => With(-term);
}
