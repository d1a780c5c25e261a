using System.ComponentModel;
using System.Runtime.CompilerServices;
using System.Runtime.Intrinsics;
using System.Runtime.Intrinsics.X86;

namespace SimplexGen.CompilerServices;

/// <summary>Four doubles.</summary>
[EditorBrowsable(EditorBrowsableState.Never)]
public readonly struct Lanes256 : ILanes<Lanes256>
{
    private readonly Vector256<double> value;

    internal Lanes256(Vector256<double> value) => this.value = value;

    internal Vector256<double> Vector => value;

    public static int Count => 4;

    public static Lanes256 Zero => default;

    public static Lanes256 Indexes
    {
        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        get => new(Vector256.Create(0L, 1, 2, 3).AsDouble());
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Lanes256 operator +(Lanes256 left, Lanes256 right) => new(left.value + right.value);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Lanes256 operator -(Lanes256 left, Lanes256 right) => new(left.value - right.value);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Lanes256 operator *(Lanes256 left, Lanes256 right) => new(left.value * right.value);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Lanes256 operator /(Lanes256 left, Lanes256 right) => new(left.value / right.value);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Lanes256 operator &(Lanes256 left, Lanes256 right) => new(left.value & right.value);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Lanes256 operator |(Lanes256 left, Lanes256 right) => new(left.value | right.value);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Lanes256 operator ^(Lanes256 left, Lanes256 right) => new(left.value ^ right.value);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Lanes256 Of(double value) => new(Vector256.Create(value));

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Lanes256 OfBits(long bits) => new(Vector256.Create(bits).AsDouble());

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Lanes256 Load(ref double source, nint offset) => new(Vector256.LoadUnsafe(ref source, (nuint)offset));

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Lanes256 Gather(ref double source, nint stride) => new(Vector256.Create(
        Vector128.Create(source, Unsafe.Add(ref source, stride)),
        Vector128.Create(Unsafe.Add(ref source, 2 * stride), Unsafe.Add(ref source, 3 * stride))));

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Lanes256 Gather(ref double source, ref long places) => new(Vector256.Create(
        Vector128.Create(source.At((nint)places), source.At((nint)places.At(1))),
        Vector128.Create(source.At((nint)places.At(2)), source.At((nint)places.At(3)))));

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Lanes256 Lane(nint index) => new(Vector256.Equals(Indexes.value.AsInt64(), Vector256.Create((long)index)).AsDouble());

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Lanes256 Below(nint count) => new(Vector256.LessThan(Indexes.value.AsInt64(), Vector256.Create((long)count)).AsDouble());

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static void Store(Lanes256 value, ref double destination, nint offset) => value.value.StoreUnsafe(ref destination, (nuint)offset);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Lanes256 AddBits(Lanes256 left, Lanes256 right) => new((left.value.AsInt64() + right.value.AsInt64()).AsDouble());

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Lanes256 MultiplyAdd(Lanes256 left, Lanes256 right, Lanes256 addend) => new(Simd.MultiplyAdd(left.value, right.value, addend.value));

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static void AddProduct(ref Lanes256 sum, Lanes256 factor, ref double source, nint offset)
    {
        if (Fma.IsSupported)
            Unsafe.AsRef(in sum.value) = Fma.MultiplyAdd(factor.value, Vector256.LoadUnsafe(ref source, (nuint)offset), sum.value);
        else
            sum += factor * Load(ref source, offset);
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Lanes256 Abs(Lanes256 value) => new(Vector256.Abs(value.value));

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Lanes256 Floor(Lanes256 value) => new(Vector256.Floor(value.value));

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Lanes256 Max(Lanes256 left, Lanes256 right) =>
#if NET9_0_OR_GREATER
        new(Vector256.MaxNative(left.value, right.value));
#else
        new(Vector256.Max(left.value, right.value));
#endif

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Lanes256 Min(Lanes256 left, Lanes256 right) =>
#if NET9_0_OR_GREATER
        new(Vector256.MinNative(left.value, right.value));
#else
        new(Vector256.Min(left.value, right.value));
#endif

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Lanes256 Less(Lanes256 left, Lanes256 right) => new(Vector256.LessThan(left.value, right.value));

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Lanes256 AtMost(Lanes256 left, Lanes256 right) => new(Vector256.LessThanOrEqual(left.value, right.value));

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Lanes256 Equal(Lanes256 left, Lanes256 right) => new(Vector256.Equals(left.value, right.value));

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Lanes256 Unless(Lanes256 mask, Lanes256 value) => new(Vector256.AndNot(value.value, mask.value));

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Lanes256 Select(Lanes256 mask, Lanes256 whereSet, Lanes256 elsewhere) => new(Avx.IsSupported
        ? Avx.BlendVariable(elsewhere.value, whereSet.value, mask.value)
        : Vector256.ConditionalSelect(mask.value, whereSet.value, elsewhere.value));

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static uint Bits(Lanes256 mask) => mask.value.ExtractMostSignificantBits();

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static bool IsClear(Lanes256 value) => value.value.AsInt64() == Vector256<long>.Zero;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static double First(Lanes256 value) => value.value.ToScalar();

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static double Sum(Lanes256 value) => Lanes128.Sum(new(value.value.GetLower() + value.value.GetUpper()));

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static double Largest(Lanes256 value) => Lanes128.Largest(Lanes128.Max(new(value.value.GetLower()), new(value.value.GetUpper())));

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static void StoreSums(Lanes256 first, Lanes256 second, Lanes256 third, Lanes256 fourth, ref double destination)
    {
        if (!Avx.IsSupported)
        {
            Vector256.Create(Sum(first), Sum(second), Sum(third), Sum(fourth)).StoreUnsafe(ref destination);
            return;
        }

        Vector256<double> low = Avx.UnpackLow(first.value, second.value) + Avx.UnpackHigh(first.value, second.value);
        Vector256<double> high = Avx.UnpackLow(third.value, fourth.value) + Avx.UnpackHigh(third.value, fourth.value);
        (Avx.Permute2x128(low, high, 0x21) + Avx.Blend(low, high, 0b1100)).StoreUnsafe(ref destination);
    }
}
