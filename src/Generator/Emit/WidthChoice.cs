namespace SimplexGen.Generator.Emit;

/// <summary>Writes methods that choose among vector widths, which the JIT or the AOT compiler does once.</summary>
internal sealed class WidthChoice(CodeWriter code, VectorWidth[] widths)
{
    public const string IfDebug = "// A Debug build optimises nothing here, so it takes the same steps in the library's own code.\n#if DEBUG";

    private const string Header = "[MethodImpl(MethodImplOptions.AggressiveInlining)]\npublic static ";

    /// <summary>The widths up to the widest that pays, or the one of them that is nearest to a pinned one.</summary>
    public static VectorWidth[] UpTo(int mostBits, VectorWidth? pinned) =>
        pinned is null ? Array.FindAll(VectorWidth.All, width => width.Bits <= mostBits) : [new VectorWidth(Math.Min(pinned.Bits, mostBits))];

    /// <summary>A method that makes a call at the widest vectors that the processor has.</summary>
    public void WriteEntry(string signature, Func<string, string> call, string prefix = "return ") => code.Member(Header + signature, () =>
        Write(static width => $"Vector{width.Suffix}.IsHardwareAccelerated", width => $"{prefix}{call("Lanes" + width.Suffix)};"));

    /// <summary>A method that calls the one which the shape has for the width of <c>TLanes</c>.</summary>
    public void WriteDispatch(string method, string parameters, string arguments) => code.Member($"{Header}void {method}({parameters})", () =>
        Write(static width => $"typeof(TLanes) == typeof(Lanes{width.Suffix})", width => $"Shape.{method}{width.Suffix}({arguments});"));

    private void Write(Func<VectorWidth, string> condition, Func<VectorWidth, string> statement)
    {
        for (int index = 0; index < widths.Length; index++)
        {
            string test = index == widths.Length - 1 ? "else" : $"{(index > 0 ? "else " : "")}if ({condition(widths[index])})";
            code.Line(widths.Length == 1 ? statement(widths[0]) : $"{test}\n    {statement(widths[index])}");
        }
    }
}
