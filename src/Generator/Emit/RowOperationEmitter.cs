using SimplexGen.CompilerServices;

namespace SimplexGen.Generator.Emit;

/// <summary>Writes the heart of a pivot, unrolled across the tableau's columns, for one vector width.</summary>
internal sealed class RowOperationEmitter(CodeWriter code, DenseLayout layout, bool keepsWeights, VectorWidth width)
{
    private const string Parameters = "ref double tableau, ref double factors, ulong rows, ref double pivotRow, nint column, double inverse, ref double weights";
    private const string Arguments = "ref tableau, ref factors, rows, ref pivotRow, column, inverse, ref weights";

    /// <summary>Past this many vectors in a row, a loop over parts of it costs nothing beside the work.</summary>
    private const int LongestUnrolledRow = 24;

    public static void WriteDispatch(WidthChoice choice) => choice.WriteDispatch("Eliminate", Parameters + ", nint width", Arguments);

    public void Write() => code.Member($"[MethodImpl(MethodImplOptions.AggressiveOptimization)]\npublic static void Eliminate{width.Suffix}({Parameters})", () =>
    {
        int vectors = Math.Max((layout.Columns + width.Lanes - 1) / width.Lanes, 1);
        int longest = keepsWeights ? width.Registers / 2 : vectors > LongestUnrolledRow ? width.Registers : LongestUnrolledRow;
        int passes = (vectors + longest - 1) / longest;
        int perPass = (vectors + passes - 1) / passes;
        if (passes > 1)
        {
            string step = CodeWriter.Number(perPass * width.Lanes);
            code.Block($"for (int pass = 0; pass < {CodeWriter.Number(passes - 1)}; pass++)", () =>
            {
                WritePass(perPass, isLast: false);
                code.Gap();
                foreach (string moved in keepsWeights ? ["tableau", "pivotRow", "weights"] : (string[])["tableau", "pivotRow"])
                    code.Line($"{moved} = ref Unsafe.Add(ref {moved}, {step});");
            });
            code.Gap();
            code.Line($"column -= {CodeWriter.Number((passes - 1) * perPass * width.Lanes)};");
            code.Block("", () => WritePass(vectors - ((passes - 1) * perPass), isLast: true));
        }
        else
        {
            WritePass(vectors, isLast: true);
        }
    });

    private void WritePass(int vectors, bool isLast)
    {
        bool holdsPivotRow = vectors * (keepsWeights ? 2 : 1) <= width.Registers;
        (string Name, string Offset)[] parts = [.. Enumerable.Range(0, vectors).Select(index => (CodeWriter.Number(index), CodeWriter.Number(index * width.Lanes)))];
        foreach ((string name, string offset) in parts)
        {
            if (holdsPivotRow)
                code.Line($"{width.Type} pivot{name} = {width.Load("pivotRow", offset)};");
            if (keepsWeights)
                code.Line($"{width.Type} weight{name} = {width.Load("weights", offset)};");
        }

        code.Block("for (ulong left = rows; left != 0; left &= left - 1)", () =>
        {
            code.Line($$"""
                nint index = (nint)ulong.TrailingZeroCount(left);
                ref double row = ref Unsafe.Add(ref tableau, index * Width);
                {{width.Type}} factor = {{width.Broadcast("Unsafe.Add(ref factors, index)")}}{{(keepsWeights ? ", entries" : "")}};
                """);
            foreach ((string name, string offset) in parts)
            {
                string updated = $"Simd.MultiplyAdd(factor, {(holdsPivotRow ? "pivot" + name : width.Load("pivotRow", offset))}, {width.Load("row", offset)})";
                code.Line(keepsWeights
                    ? $"entries = {updated};\n{width.Store("entries", "row", offset)}\nweight{name} += entries * entries;"
                    : width.Store(updated, "row", offset));
            }

            if (isLast)
                code.Line($"Unsafe.Add(ref row, column) = factor{(width.Lanes == 1 ? "" : ".ToScalar()")} * inverse;");
        });

        foreach ((string name, string offset) in keepsWeights ? parts : [])
            code.Line(width.Store("weight" + name, "weights", offset));
    }
}
