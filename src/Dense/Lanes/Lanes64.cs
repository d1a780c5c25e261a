using System.ComponentModel;
using System.Runtime.CompilerServices;

namespace SimplexGen.CompilerServices;

/// <summary>One double, for processors with no SIMD.</summary>
[EditorBrowsable(EditorBrowsableState.Never)]
public readonly struct Lanes64 : ILanes<Lanes64>
{
    private readonly double value;

    private Lanes64(double value) => this.value = value;

    private long Raw => BitConverter.DoubleToInt64Bits(value);

    public static int Count => 1;

    public static Lanes64 Zero => default;

    public static Lanes64 Indexes => default;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Lanes64 operator +(Lanes64 left, Lanes64 right) => new(left.value + right.value);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Lanes64 operator -(Lanes64 left, Lanes64 right) => new(left.value - right.value);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Lanes64 operator *(Lanes64 left, Lanes64 right) => new(left.value * right.value);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Lanes64 operator /(Lanes64 left, Lanes64 right) => new(left.value / right.value);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Lanes64 operator &(Lanes64 left, Lanes64 right) => OfBits(left.Raw & right.Raw);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Lanes64 operator |(Lanes64 left, Lanes64 right) => OfBits(left.Raw | right.Raw);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Lanes64 operator ^(Lanes64 left, Lanes64 right) => OfBits(left.Raw ^ right.Raw);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Lanes64 Of(double value) => new(value);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Lanes64 OfBits(long bits) => new(BitConverter.Int64BitsToDouble(bits));

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Lanes64 Load(ref double source, nint offset) => new(Unsafe.Add(ref source, offset));

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Lanes64 Gather(ref double source, nint stride) => new(source);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Lanes64 Gather(ref double source, ref long places) => new(source.At((nint)places));

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Lanes64 Lane(nint index) => OfBits(-1);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Lanes64 Below(nint count) => OfBits(count > 0 ? -1 : 0);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static void Store(Lanes64 value, ref double destination, nint offset) => Unsafe.Add(ref destination, offset) = value.value;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Lanes64 AddBits(Lanes64 left, Lanes64 right) => OfBits(left.Raw + right.Raw);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Lanes64 MultiplyAdd(Lanes64 left, Lanes64 right, Lanes64 addend) => new((left.value * right.value) + addend.value);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static void AddProduct(ref Lanes64 sum, Lanes64 factor, ref double source, nint offset) => sum = MultiplyAdd(factor, Load(ref source, offset), sum);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Lanes64 Abs(Lanes64 value) => new(Math.Abs(value.value));

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Lanes64 Floor(Lanes64 value) => new(Math.Floor(value.value));

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Lanes64 Max(Lanes64 left, Lanes64 right) => left.value > right.value ? left : right;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Lanes64 Min(Lanes64 left, Lanes64 right) => left.value < right.value ? left : right;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Lanes64 Less(Lanes64 left, Lanes64 right) => OfBits(left.value < right.value ? -1 : 0);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Lanes64 AtMost(Lanes64 left, Lanes64 right) => OfBits(left.value <= right.value ? -1 : 0);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Lanes64 Equal(Lanes64 left, Lanes64 right) => OfBits(left.value == right.value ? -1 : 0);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Lanes64 Unless(Lanes64 mask, Lanes64 value) => OfBits(value.Raw & ~mask.Raw);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Lanes64 Select(Lanes64 mask, Lanes64 whereSet, Lanes64 elsewhere) => mask.Raw < 0 ? whereSet : elsewhere;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static uint Bits(Lanes64 mask) => (uint)(mask.Raw >>> 63);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static bool IsClear(Lanes64 value) => BitConverter.DoubleToInt64Bits(value.value) == 0;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static double First(Lanes64 value) => value.value;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static double Sum(Lanes64 value) => value.value;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static double Largest(Lanes64 value) => value.value;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static void StoreSums(Lanes64 first, Lanes64 second, Lanes64 third, Lanes64 fourth, ref double destination)
    {
        destination = first.value;
        Unsafe.Add(ref destination, 1) = second.value;
        Unsafe.Add(ref destination, 2) = third.value;
        Unsafe.Add(ref destination, 3) = fourth.value;
    }
}
