using SimplexGen.CompilerServices;
using SimplexGen.Generator.Analysis;

namespace SimplexGen.Generator.Emit;

/// <summary>Writes a tiny model's table of bases, and the straight-line code that reads it.</summary>
internal sealed class BasisTableEmitter(CodeWriter code, DenseLayout layout, Offsets offsets, BasisTable table)
{
    private const string Steps = "TableSteps<TLanes>";

    /// <summary>The score of padding, and with the other sign a margin that always holds.</summary>
    private const double Worst = -1e300;

    private readonly List<int> boundCells = table.Problem.BoundCells;
    private readonly List<int> costCells = table.Problem.CostCells;

    /// <summary>Scores lie with the bases side by side, so that one lane is one basis at any width.</summary>
    private int PaddedCount => (table.Bases.Count + DenseLayout.Alignment - 1) / DenseLayout.Alignment * DenseLayout.Alignment;

    private int BoundScoreCount => Math.Max(table.BoundScoreCount, table.CostScoreCount == 0 ? 1 : 0);

    private int AnswerSize => (2 + boundCells.Count + costCells.Count) * layout.Length;

    public void WriteMethods()
    {
        code.Member($"public static int BasisCount => {CodeWriter.Number(table.Bases.Count)};\npublic static long[] Bases => Tables.Bases;");
        code.Member("""
            #if DEBUG
            public static nint ChooseBasis(ref double cells) => Tables.Shared.ChooseBasis<TLanes>(ref cells, BasisCount);
            public static bool ReadAnswer(ref double cells, nint basis) => Tables.Shared.ReadAnswer<TLanes>(ref cells, basis);
            #else
            """);
        code.Member("// One basis a lane: the optimal one is that whose least score is greatest.\n[MethodImpl(MethodImplOptions.AggressiveInlining)]\npublic static nint ChooseBasis(ref double cells)", () =>
        {
            WriteData();
            code.Line($"TLanes best = TLanes.Of(double.MinValue), tags = {Steps}.FirstTags();\nref double table = ref MemoryMarshal.GetArrayDataReference(Tables.Scores);");
            code.Block("for (nint basis = 0; basis < BasisCount; basis += TLanes.Count)", () =>
            {
                int line = 0;
                code.Line("ref double weights = ref Unsafe.Add(ref table, basis);\nTLanes least, score;");
                foreach ((string name, int cells, _) in ScoreKinds())
                {
                    bool isFirst = line == 0;
                    WriteCombination(isFirst ? "least" : "score", name, cells, PaddedCount, ref line);
                    if (!isFirst)
                        code.Line("least = TLanes.Min(least, score);");
                }

                code.Line($"{Steps}.Rank(least, ref best, ref tags);");
            });
            code.Gap();
            code.Line($"return {Steps}.Winner(best);");
        });

        code.Member("[MethodImpl(MethodImplOptions.AggressiveInlining)]\npublic static bool ReadAnswer(ref double cells, nint basis)", () =>
        {
            WriteData();
            code.Line($"TLanes holds = TLanes.OfBits(-1);\nref double table = ref Unsafe.Add(ref MemoryMarshal.GetArrayDataReference(Tables.Answers), basis * {CodeWriter.Number(AnswerSize)});");
            code.Block("for (nint index = 0; index < Shape.Width + Shape.Rows; index += TLanes.Count)", () =>
            {
                int line = 0;
                code.Line("ref double weights = ref Unsafe.Add(ref table, index);\nTLanes values, duals;");
                WriteCombination("values", "bound", boundCells.Count, layout.Length, ref line);
                WriteCombination("duals", "cost", costCells.Count, layout.Length, ref line);
                code.Line($"holds &= {Steps}.Put<Solver<TLanes>>(new(ref cells), index, values, duals);");
            });
            code.Gap();
            code.Line($"return {Steps}.All(holds);");
        });
        code.Line("#endif");
    }

    public void WriteTables()
    {
        WriteTable("// For each basis, the pivots that lead to it, then its nonbasic variables.\npublic static readonly long[] Bases =", table.Bases.Select(basis =>
            basis.Nonbasic.Select(Place).Prepend(basis.Nonbasic.Count(variable => variable >= layout.Columns)).Select(static number => CodeWriter.Number(number))));

        WriteTable("// For each score, its constant and then its weight on each datum, across all the bases.\npublic static readonly double[] Scores =", ScoreKinds().SelectMany(kind =>
            Enumerable.Range(0, kind.Cells + 1).Select(weight => Enumerable.Range(0, PaddedCount).Select(basis => Number(
                basis < table.Bases.Count && kind.Of(table.Bases[basis]) is { } score ? score.Weights[weight].ToDouble()
                : weight > 0 ? 0 : basis < table.Bases.Count ? -Worst : Worst)))));

        IEnumerable<string> Spread(Affine[] byVariable, int cells) => Enumerable.Range(0, cells + 1).SelectMany(weight =>
        {
            double[] line = new double[layout.Length];
            for (int variable = 0; variable < byVariable.Length; variable++)
                line[Place(variable)] = byVariable[variable].Weights[weight].ToDouble();
            return line.Select(Number);
        });

        WriteTable(
            "// For each basis, the constant part of the values and their weights on each bound; then the same for the duals and costs.\npublic static readonly double[] Answers =",
            table.Bases.Select(basis => Spread(basis.Values, boundCells.Count).Concat(Spread(basis.Duals, costCells.Count))));

        string counts = FormattableString.Invariant($"boundScores: {BoundScoreCount}, costScores: {table.CostScoreCount}");
        code.Member($"#if DEBUG\npublic static readonly SharedTable Shared = new(Scores, Answers, [{PlacesOf(boundCells)}], [{PlacesOf(costCells)}], {counts});\n#endif");
    }

    private static string PlacesOf(List<int> cells) => string.Join(", ", cells.Select(static cell => CodeWriter.Number(cell)));

    private static string Number(double value) => value == 0 ? "0" : LiteralPrinter.Double(value);

    /// <summary>A constant plus each datum times its weight, from the next lines of a table.</summary>
    private void WriteCombination(string sum, string data, int count, int stride, ref int line)
    {
        code.Line($"{sum} = TLanes.Load(ref weights, {CodeWriter.Number(stride * line++)});");
        for (int datum = 0; datum < count; datum++)
            code.Line($"TLanes.AddProduct(ref {sum}, {data}{CodeWriter.Number(datum)}, ref weights, {CodeWriter.Number(stride * line++)});");
    }

    private int Place(int variable) => variable < layout.Columns ? variable : variable - layout.Columns + layout.Width;

    private IEnumerable<(string Name, int Cells, Func<TabledBasis, Affine?> Of)> ScoreKinds()
    {
        for (int score = 0; score < BoundScoreCount; score++)
        {
            int position = score;
            yield return ("bound", boundCells.Count, basis => basis.BoundScores.ElementAtOrDefault(position));
        }

        foreach (int position in Enumerable.Range(0, table.CostScoreCount))
            yield return ("cost", costCells.Count, basis => basis.CostScores.ElementAtOrDefault(position));
    }

    private void WriteData()
    {
        foreach ((string name, List<int> cells) in ((string, List<int>)[])[("bound", boundCells), ("cost", costCells)])
        {
            for (int index = 0; index < cells.Count; index++)
                code.Line(FormattableString.Invariant($"TLanes {name}{index} = TLanes.Of(Unsafe.Add(ref cells, {offsets.Print(cells[index]).Replace(Known.Generated + ".", "")}));"));
        }
    }

    private void WriteTable(string header, IEnumerable<IEnumerable<string>> lines)
    {
        code.Gap();
        code.Open(header, "[");
        foreach (IEnumerable<string> line in lines)
            code.List(line);
        code.Close("];");
    }
}
