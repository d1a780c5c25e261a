using System.Numerics;
using SimplexGen.Exact;
using SimplexGen.Numbers;

namespace SimplexGen.Sparse;

/// <summary>Fractions over one positive denominator, which spares a search for common divisors at every step.</summary>
internal sealed record Fractions(BigInteger[] Numerators, BigInteger Denominator)
{
    public Rational this[int index] => Numerators[index].IsZero ? Rational.Zero : new Rational(Numerators[index], Denominator);

    public static Fractions Of(Rational[] numbers, ExactOptions options)
    {
        ExactSize.RequireNumbers([numbers], options);
        TimedCancellation cancellation = options.Cancellation;
        BigInteger denominator = numbers.Until(cancellation).Aggregate(BigInteger.One, static (multiple, number) => IntegerMath.LeastCommonMultiple(multiple, number.Denominator));
        return new([.. numbers.Until(cancellation).Select(number => IntegerForm.WholeProduct(number, denominator))], denominator);
    }
}

/// <summary>
/// Solves with a basis exactly, by Dixon's method: each solve modulo a prime gives one more digit of the answer in that base,
/// until the digits are enough to show the fractions. No number grows longer than the answer.
/// </summary>
internal sealed class Lifting((int Row, BigInteger Value)[][] columns, ModularFactors factors, TimedCancellation cancellation)
{
    public Fractions Solve(Fractions target, bool isTransposed)
    {
        BigInteger[] residual = [.. target.Numerators], known = new BigInteger[columns.Length];
        BigInteger modulus = 1;
        for (int digits = 1, nextTry = 2; ; digits++)
        {
            cancellation.ThrowIfCancellationRequested();
            ulong[] reduced = Array.ConvertAll(residual, ModularFactors.Reduce);
            BigInteger[] digit = Array.ConvertAll(isTransposed ? factors.SolveTransposed(reduced) : factors.Solve(reduced), static value => (BigInteger)value);
            Subtract(residual, digit, isTransposed);
            for (int index = 0; index < known.Length; index++)
                (known[index], residual[index]) = (known[index] + (digit[index] * modulus), residual[index] / ModularFactors.Prime);
            modulus *= ModularFactors.Prime;
            if (digits < nextTry)
                continue;

            nextTry += (nextTry + 1) / 2;
            if (Reconstruct(known, modulus) is { } guess && Satisfies(guess, target.Numerators, isTransposed))
                return guess with { Denominator = guess.Denominator * target.Denominator };
        }
    }

    /// <summary>The denominator of a fraction that equals the value modulo the modulus, and whose numerator is within the bound.</summary>
    private BigInteger DenominatorOf(BigInteger value, BigInteger modulus, BigInteger bound)
    {
        (BigInteger rest, BigInteger next, BigInteger weight, BigInteger nextWeight) = (modulus, value, 0, 1);
        while (next > bound)
        {
            cancellation.ThrowIfCancellationRequested();
            (BigInteger quotient, BigInteger remainder) = BigInteger.DivRem(rest, next);
            (rest, next, weight, nextWeight) = (next, remainder, nextWeight, weight - (quotient * nextWeight));
        }

        return BigInteger.Abs(nextWeight);
    }

    private Fractions? Reconstruct(BigInteger[] residues, BigInteger modulus)
    {
        // The spare bits make a false fraction unlikely.
        BigInteger bound = BigInteger.One << (int)((modulus.GetBitLength() / 2) - 8), denominator = 1;
        var found = new (BigInteger Numerator, BigInteger Denominator)[residues.Length];
        for (int index = 0; index < residues.Length; index++)
        {
            cancellation.ThrowIfCancellationRequested();
            BigInteger scaled = residues[index] * denominator % modulus;
            if (scaled > bound && modulus - scaled > bound)
            {
                BigInteger more = DenominatorOf(scaled, modulus, bound);
                (denominator, scaled) = (denominator * more, scaled * more % modulus);
                if (denominator > bound)
                    return null;
            }

            found[index] = (scaled > bound ? scaled - modulus : scaled, denominator);
        }

        return new([.. found.Until(cancellation).Select(fraction => fraction.Numerator * (denominator / fraction.Denominator))], denominator);
    }

    private bool Satisfies(Fractions guess, BigInteger[] target, bool isTransposed)
    {
        BigInteger[] residual = [.. target.Until(cancellation).Select(value => value * guess.Denominator)];
        Subtract(residual, guess.Numerators, isTransposed);
        return Array.TrueForAll(residual, static value => value.IsZero);
    }

    private void Subtract(BigInteger[] residual, BigInteger[] weights, bool isTransposed)
    {
        for (int column = 0; column < columns.Length; column++)
        {
            cancellation.ThrowIfCancellationRequested();
            foreach ((int row, BigInteger value) in columns[column])
            {
                if (weights[isTransposed ? row : column] is { IsZero: false } weight)
                    residual[isTransposed ? column : row] -= value * weight;
            }
        }
    }
}
