using System.Runtime.CompilerServices;
using System.Runtime.Intrinsics;

namespace SimplexGen.CompilerServices;

/// <summary>Chooses each variable's unit, a row's activity included, so that the matrix's entries lie near 1. The units are powers of two, which round nothing.</summary>
internal static class Scaling
{
    private const int Passes = 3, WidestExponent = 400, Lanes = 4;

    /// <summary>The power of two by which an entry must lie from 1 to count as far.</summary>
    private const long FarExponent = 10;

    /// <summary>Whether most entries lie far from 1. A few, such as big Ms, do less harm than scaling for them would.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization | MethodImplOptions.NoInlining)]
    public static bool IsCalledFor(Workspace<AnyShape> work)
    {
        if (new ListedTerms(work) is { Exist: true } listed)
            return AreMostlyFar(listed.All);

        Vector256<long> far = Vector256<long>.Zero, count = Vector256<long>.Zero;
        ref double matrix = ref work.Problem.Matrix;
        for (nint index = 0, end = work.Rows * work.Width; index < end; index += Lanes)
        {
            (Vector256<long> exponents, Vector256<long> counted) = Read(ref matrix, index);
            far -= counted & (Vector256.GreaterThan(exponents, Vector256.Create(FarExponent)) | Vector256.LessThan(exponents, Vector256.Create(-FarExponent)));
            count -= counted;
        }

        return 2 * Vector256.Sum(far) > Vector256.Sum(count);
    }

    /// <summary>Balances the geometric means of the rows and the columns in turn. A value is the scaled one times its unit.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization | MethodImplOptions.NoInlining)]
    public static void ChooseUnits(Workspace<AnyShape> work, Span<double> units)
    {
        int width = (int)work.Width;
        Span<long> exponents = stackalloc long[units.Length], sums = stackalloc long[width], counts = stackalloc long[width];
        for (int pass = 0; pass < Passes; pass++)
        {
            sums.Clear();
            counts.Clear();
            for (int row = 0; row < work.Rows; row++)
            {
                ref double entries = ref work.Problem.Row(row);
                var mean = Vector256.Create(exponents[width + row] = MeanExponent(ref entries, exponents[..width]));
                for (int column = 0; column < width; column += Lanes)
                {
                    (Vector256<long> found, Vector256<long> counted) = Read(ref entries, column);
                    (Vector256.LoadUnsafe(ref sums[column]) + ((mean - found) & counted)).StoreUnsafe(ref sums[column]);
                    (Vector256.LoadUnsafe(ref counts[column]) - counted).StoreUnsafe(ref counts[column]);
                }
            }

            for (int column = 0; column < width; column++)
                exponents[column] = (int)sums[column] / Math.Max((int)counts[column], 1);
        }

        for (int variable = 0; variable < units.Length; variable++)
            units[variable] = BitConverter.Int64BitsToDouble((Math.Clamp(exponents[variable], -WidestExponent, WidestExponent) + 1023) << 52);
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static bool AreMostlyFar(ReadOnlySpan<LoadedTerm> terms)
    {
        int lead = 0;
        foreach (LoadedTerm term in terms)
        {
            long exponent = (BitConverter.DoubleToInt64Bits(Math.Abs(term.Coefficient)) >> 52) - 1023;
            lead += term.Coefficient == 0 ? 0 : exponent is > FarExponent or < -FarExponent ? 1 : -1;
        }

        return lead > 0;
    }

    /// <summary>The exponents of some entries, and a mask of those that are not zero.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static (Vector256<long> Exponents, Vector256<long> Counted) Read(ref double entries, nint index)
    {
        Vector256<long> bits = Vector256.Abs(Vector256.LoadUnsafe(ref entries, (nuint)index)).AsInt64();
        return ((bits >>> 52) - Vector256.Create(1023L), Vector256.GreaterThan(bits, Vector256<long>.Zero));
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static long MeanExponent(ref double entries, Span<long> ofColumns)
    {
        Vector256<long> sum = Vector256<long>.Zero, count = Vector256<long>.Zero;
        for (int column = 0; column < ofColumns.Length; column += Lanes)
        {
            (Vector256<long> exponents, Vector256<long> counted) = Read(ref entries, column);
            sum += (exponents + Vector256.LoadUnsafe(ref ofColumns[column])) & counted;
            count -= counted;
        }

        return (int)Vector256.Sum(sum) / Math.Max((int)Vector256.Sum(count), 1);
    }
}
