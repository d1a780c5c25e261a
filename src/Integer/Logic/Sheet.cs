using System.Numerics;
using SimplexGen.CompilerServices;

namespace SimplexGen.Integer;

/// <summary>A linear expression, as a run of its sheet's terms and a constant.</summary>
internal readonly record struct Sum<T>(int Start, int End, T Constant)
    where T : struct, INumber<T>
{
    public bool IsConstant => Start == End;

    public static Sum<T> Of(T constant) => new(0, 0, constant);
}

/// <summary>One row. Its terms have no constant, and a limit that it lacks is null.</summary>
internal record struct Line<T>(Sum<T> Terms, T? Lower, T? Upper)
    where T : struct, INumber<T>
{
    /// <summary>A whole number that is never negative. The row need hold only where it is 0, and until it has its big M, it has one limit.</summary>
    public Sum<T>? Excuse { get; set; }

    /// <summary>What the terms come to where the excuse is 1, if that is known and the excuse is never more.</summary>
    public Sum<T>? WhenExcused { get; init; }

    /// <summary>The hidden column that it serves, or -1 for a row that has a constraint's name.</summary>
    public int Defines { get; init; } = -1;

    public int Reversal { get; init; }

    /// <summary>The member that it comes from.</summary>
    public string Owner { get; init; } = "";

    public BigMRole Role { get; set; }
}

/// <summary>The rows that a model's logic comes to, and the terms of those and of its other sums. Its memory is used again at each solve.</summary>
internal sealed class Sheet<T>
    where T : struct, INumber<T>
{
    private (int Column, T Coefficient)[] terms = [];
    private Line<T>[] lines = [];
    private int termCount, lineCount;

    /// <summary>The member that is being stated.</summary>
    public string Owner { get; set; } = "";

    public Span<Line<T>> Lines => lines.AsSpan(0, lineCount);

    public void Clear() => (termCount, lineCount) = (0, 0);

    public ReadOnlySpan<(int Column, T Coefficient)> TermsOf(Sum<T> sum) => terms.AsSpan(sum.Start..sum.End);

    /// <summary>Starts a sum. Only the newest can be added to.</summary>
    public Sum<T> Begin(T constant) => new(termCount, termCount, constant);

    public void Add(ref Sum<T> sum, T coefficient, int column)
    {
        if (T.IsZero(coefficient))
            return;
        Room.Next(ref terms, termCount++) = (column, coefficient);
        sum = sum with { End = termCount };
    }

    public void Add(ref Sum<T> sum, T factor, Sum<T> other)
    {
        foreach ((int column, T coefficient) in TermsOf(other))
            Add(ref sum, factor * coefficient, column);
        sum = sum with { Constant = sum.Constant + (factor * other.Constant) };
    }

    public Sum<T> Of(int column)
    {
        Sum<T> sum = Begin(T.Zero);
        Add(ref sum, T.One, column);
        return sum;
    }

    public Sum<T> Plus(Sum<T> first, T factor, Sum<T> second)
    {
        Sum<T> sum = Begin(T.Zero);
        Add(ref sum, T.One, first);
        Add(ref sum, factor, second);
        return sum;
    }

    public Sum<T> Times(T factor, Sum<T> sum) => Plus(default, factor, sum);

    /// <summary>One less a sum that is 0 or 1.</summary>
    public Sum<T> Not(Sum<T> binary) => Plus(Sum<T>.Of(T.One), -T.One, binary);

    /// <summary>Adds a row, whose terms may still have a constant. One with an excuse and two limits makes two.</summary>
    public void Add(Line<T> line)
    {
        T constant = line.Terms.Constant;
        line = line with
        {
            Terms = line.Terms with { Constant = T.Zero },
            Lower = line.Lower - constant,
            Upper = line.Upper - constant,
            WhenExcused = line.WhenExcused is { } known ? known with { Constant = known.Constant - constant } : null,
            Owner = line.Owner.Length > 0 ? line.Owner : Owner,
        };
        bool isSplit = line is { Excuse: not null, Lower: not null, Upper: not null };
        Room.Next(ref lines, lineCount++) = isSplit ? line with { Upper = null } : line;
        if (isSplit)
            Room.Next(ref lines, lineCount++) = line with { Lower = null };
    }
}
