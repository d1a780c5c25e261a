using System.Runtime.InteropServices;

namespace SimplexGen.Workloads;

/// <summary>Hands out the numbers of a draw in their order.</summary>
internal readonly ref struct DrawReader(ReadOnlySpan<double> rest)
{
    readonly ReadOnlySpan<double> rest = rest;

    public double Next => rest[0];

    public DrawReader Fill(Span<double> data)
    {
        rest[..data.Length].CopyTo(data);
        return new(rest[data.Length..]);
    }

    public DrawReader Fill(double[,] table) => Fill(MemoryMarshal.CreateSpan(ref table[0, 0], table.Length));
}
