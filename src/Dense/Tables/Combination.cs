using System.Runtime.CompilerServices;
using System.Runtime.Intrinsics;

namespace SimplexGen.CompilerServices;

/// <summary>Sums of multiples of four or eight vectors. They are written out, since a loop over so few costs more than its work.</summary>
internal static class Combination<TLanes>
    where TLanes : unmanaged, ILanes<TLanes>
{
    /// <param name="factors">One for each vector. They are read one by one, so they may just have been written so.</param>
    /// <param name="count">Four or eight.</param>
    /// <param name="vectors">The first vector.</param>
    /// <param name="stride">How far apart they lie.</param>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static TLanes Of(ref double factors, nint count, ref double vectors, nint stride)
    {
        TLanes sum = new FourFactors<TLanes>(ref factors).Combine(ref vectors, stride);
        return count == 4 ? sum : sum + new FourFactors<TLanes>(ref factors.At(4)).Combine(ref vectors.At(4 * stride), stride);
    }

    /// <summary>The same for factors that have just been stored. If the last vector of them is all, they needn't wait for memory.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static TLanes OfStored(TLanes last, ref double factors, nint count, ref double vectors, nint stride) => typeof(TLanes) == typeof(Lanes256) && count == 4
        ? new FourFactors<TLanes>(Spread(last, 0), Spread(last, 1), Spread(last, 2), Spread(last, 3)).Combine(ref vectors, stride)
        : Of(ref factors, count, ref vectors, stride);

    /// <summary>Lanes where that sum is the claimed one but for the rounding of its terms, and of others of the given size.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static TLanes ComesTo(TLanes claimed, TLanes size, ref double factors, nint count, ref double vectors, nint stride)
    {
        for (nint index = 0; index < count; index++)
        {
            TLanes term = TLanes.Of(factors.At(index)) * TLanes.Load(ref vectors, index * stride);
            claimed -= term;
            size += TLanes.Abs(term);
        }

        return AnswerCheck.IsAllButExact(claimed, size);
    }

    /// <summary>The sum of the factors' sizes, in every lane.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static TLanes SizeOf(ref double factors, nint count)
    {
        TLanes size = new FourFactors<TLanes>(ref factors).Size;
        return count == 4 ? size : size + new FourFactors<TLanes>(ref factors.At(4)).Size;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static TLanes Spread(TLanes four, long lane) =>
        Unsafe.BitCast<Vector256<double>, TLanes>(Vector256.Shuffle(Unsafe.BitCast<TLanes, Vector256<double>>(four), Vector256.Create(lane)));
}

/// <summary>Four numbers, each in every lane.</summary>
internal readonly struct FourFactors<TLanes>
    where TLanes : unmanaged, ILanes<TLanes>
{
    private readonly TLanes first, second, third, fourth;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public FourFactors(ref double factors)
        : this(TLanes.Of(factors), TLanes.Of(factors.At(1)), TLanes.Of(factors.At(2)), TLanes.Of(factors.At(3)))
    {
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public FourFactors(ref double cells, ref byte places)
        : this(TLanes.Of(cells.At(places)), TLanes.Of(cells.At(places.At(1))), TLanes.Of(cells.At(places.At(2))), TLanes.Of(cells.At(places.At(3))))
    {
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public FourFactors(TLanes first, TLanes second, TLanes third, TLanes fourth)
    {
        this.first = first;
        this.second = second;
        this.third = third;
        this.fourth = fourth;
    }

    public TLanes Size
    {
        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        get => TLanes.Abs(first) + TLanes.Abs(second) + (TLanes.Abs(third) + TLanes.Abs(fourth));
    }

    /// <summary>The factors past those that are in use are zero, and a pair of such is left out.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public TLanes Combine(ref double vectors, nint stride, nint inUse = 4)
    {
        TLanes even = first * TLanes.Load(ref vectors, 0), odd = second * TLanes.Load(ref vectors, stride);
        if (inUse > 2)
        {
            TLanes.AddProduct(ref even, third, ref vectors, 2 * stride);
            TLanes.AddProduct(ref odd, fourth, ref vectors, 3 * stride);
        }

        return even + odd;
    }
}
