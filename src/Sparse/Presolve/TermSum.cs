namespace SimplexGen.Sparse;

/// <summary>A sum whose infinite terms all have one sign. They are counted apart, so that one can be taken out again.</summary>
internal readonly record struct TermSum(double Finite, int Infinities)
{
    public double Value => Infinities == 0 ? Finite : Infinities * double.PositiveInfinity;

    public TermSum With(double term) => double.IsInfinity(term) ? new(Finite, Infinities + Math.Sign(term)) : new(Finite + term, Infinities);

    public TermSum Without(double term) => With(-term);
}
