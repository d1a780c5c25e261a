using System.ComponentModel;
using System.Numerics;
using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;

namespace SimplexGen.CompilerServices;

/// <summary>Writes answers into a model's variable arrays.</summary>
[EditorBrowsable(EditorBrowsableState.Never)]
public static class Variables
{
    /// <summary>Arithmetic hands a NaN's payload on, so this one shows where it came from.</summary>
    private const long UnknownBits = 0x7FF8_5650_4C58_0000;

    /// <summary>What a variable holds while data is read, so that data which reads it gives itself away.</summary>
    public static double Unknown => BitConverter.Int64BitsToDouble(UnknownBits);

    /// <summary>The count is a constant where this is inlined.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static void Blank(int count, Span<double> elements)
    {
        ref double first = ref MemoryMarshal.GetReference(elements[..count]);
        nint whole = Vector.IsHardwareAccelerated ? count - (count % Vector<double>.Count) : 0;
        for (nint index = 0; index < whole; index += Vector<double>.Count)
            new Vector<double>(Unknown).StoreUnsafe(ref first, (nuint)index);
        for (nint index = whole; index < count; index++)
            Unsafe.Add(ref first, index) = Unknown;
    }

    /// <summary>Leaves no answer in an array of any form.</summary>
    public static void Clear(Array? array)
    {
        Span<double> elements = array is double[,] grid ? Flatten(grid) : array is double[,,] cube ? Flatten(cube) : Flatten(array as double[]);
        elements.Fill(double.NaN);
        foreach (double[]? row in Flatten(array as double[]?[]))
            Clear(row);
    }

    /// <summary>Lets the compiler infer the type of the keys, which generated code may be unable to name.</summary>
    public static DictionaryVariables<TKey, TValue> InDictionary<TKey, TValue>(Declared declared, Dictionary<TKey, TValue>? dictionary)
        where TKey : notnull
        where TValue : struct => new(declared, dictionary);

    /// <summary>The elements in row-major order; none for null.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Span<T> Flatten<T>(T[]? array) => array;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Span<T> Flatten<T>(T[,]? array) => array is null || array.Length == 0 ? default : MemoryMarshal.CreateSpan(ref array[0, 0], array.Length);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Span<T> Flatten<T>(T[,,]? array) => array is null || array.Length == 0 ? default : MemoryMarshal.CreateSpan(ref array[0, 0, 0], array.Length);

    /// <summary>The count is a constant where this is inlined, and too small for a call to a general copy to pay.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static void Copy(ref double source, int count, Span<double> destination) =>
        DataArrays.Copy(ref MemoryMarshal.GetReference(destination[..count]), count, ref source);

    /// <summary>An integer has no NaN, and takes the given blank.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    internal static void Blank<TValue>(Span<TValue> elements, TValue blank)
        where TValue : struct
    {
        if (typeof(TValue) == typeof(double))
            Runs.Fill(ref Unsafe.As<TValue, double>(ref MemoryMarshal.GetReference(elements)), elements.Length, Unknown);
        else
            elements.Fill(blank);
    }

    internal static bool IsUnknown(double value) => (BitConverter.DoubleToInt64Bits(value) & long.MaxValue) == UnknownBits;
}
