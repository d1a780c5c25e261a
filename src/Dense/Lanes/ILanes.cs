using System.ComponentModel;

namespace SimplexGen.CompilerServices;

/// <summary>
/// A SIMD register of doubles. Each step of the simplex method is written once against this, and compiled for each
/// width. A comparison gives a mask: all ones in each lane where it holds, which is never where a side is NaN.
/// </summary>
[EditorBrowsable(EditorBrowsableState.Never)]
public interface ILanes<TSelf>
    where TSelf : unmanaged, ILanes<TSelf>
{
    static abstract int Count { get; }

    static abstract TSelf Zero { get; }

    /// <summary>0, 1, 2… as 64-bit integers.</summary>
    static abstract TSelf Indexes { get; }

    static abstract TSelf operator +(TSelf left, TSelf right);

    static abstract TSelf operator -(TSelf left, TSelf right);

    static abstract TSelf operator *(TSelf left, TSelf right);

    static abstract TSelf operator /(TSelf left, TSelf right);

    static abstract TSelf operator &(TSelf left, TSelf right);

    static abstract TSelf operator |(TSelf left, TSelf right);

    static abstract TSelf operator ^(TSelf left, TSelf right);

    static abstract TSelf Of(double value);

    static abstract TSelf OfBits(long bits);

    static abstract TSelf Load(ref double source, nint offset);

    /// <summary>Loads every <paramref name="stride"/>th double.</summary>
    static abstract TSelf Gather(ref double source, nint stride);

    /// <summary>Loads the doubles at a vector of places.</summary>
    static abstract TSelf Gather(ref double source, ref long places);

    /// <summary>A mask of one lane.</summary>
    static abstract TSelf Lane(nint index);

    /// <summary>A mask of the lanes before a count, which may be of any size.</summary>
    static abstract TSelf Below(nint count);

    static abstract void Store(TSelf value, ref double destination, nint offset);

    /// <summary>Adds the lanes as 64-bit integers.</summary>
    static abstract TSelf AddBits(TSelf left, TSelf right);

    static abstract TSelf MultiplyAdd(TSelf left, TSelf right, TSelf addend);

    /// <summary>Adds a factor times what lies in memory. The JIT makes one instruction of this, and three of the same in steps.</summary>
    static abstract void AddProduct(ref TSelf sum, TSelf factor, ref double source, nint offset);

    static abstract TSelf Abs(TSelf value);

    static abstract TSelf Floor(TSelf value);

    /// <summary>The processor's own maximum, which may give either side where one is NaN.</summary>
    static abstract TSelf Max(TSelf left, TSelf right);

    static abstract TSelf Min(TSelf left, TSelf right);

    static abstract TSelf Less(TSelf left, TSelf right);

    static abstract TSelf AtMost(TSelf left, TSelf right);

    static abstract TSelf Equal(TSelf left, TSelf right);

    /// <summary>Zero where the mask is set.</summary>
    static abstract TSelf Unless(TSelf mask, TSelf value);

    static abstract TSelf Select(TSelf mask, TSelf whereSet, TSelf elsewhere);

    /// <summary>One bit a lane.</summary>
    static abstract uint Bits(TSelf mask);

    /// <summary>Whether no bit is set.</summary>
    static abstract bool IsClear(TSelf value);

    static abstract double First(TSelf value);

    static abstract double Sum(TSelf value);

    static abstract double Largest(TSelf value);

    /// <summary>Stores the <see cref="Sum"/> of each of four registers, one after another.</summary>
    static abstract void StoreSums(TSelf first, TSelf second, TSelf third, TSelf fourth, ref double destination);
}
