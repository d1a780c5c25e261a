namespace SimplexGen.Generator.Emit;

/// <summary>One width that the row operation is written for. 64 bits is plain doubles.</summary>
internal sealed record VectorWidth(int Bits)
{
    /// <summary>Widest first.</summary>
    public static readonly VectorWidth[] All = [new(512), new(256), new(128), new(64)];

    public int Lanes => Bits / 64;

    /// <summary>Registers that the row operation can fill, leaving a few for its temporaries.</summary>
    public int Registers => Bits == 512 ? 24 : 12;

    public string Suffix => CodeWriter.Number(Bits);

    public string Type => Bits == 64 ? "double" : $"Vector{Suffix}<double>";

    public string Load(string source, string offset) => Bits == 64 ? $"Unsafe.Add(ref {source}, {offset})" : $"Vector{Suffix}.LoadUnsafe(ref {source}, {offset})";

    public string Store(string value, string destination, string offset) =>
        Bits == 64 ? $"Unsafe.Add(ref {destination}, {offset}) = {value};" : $"{value}.StoreUnsafe(ref {destination}, {offset});";

    public string Broadcast(string value) => Bits == 64 ? value : $"Vector{Suffix}.Create({value})";
}
