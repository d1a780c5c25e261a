using SimplexGen.Generator.Analysis;
using SimplexGen.Generator.Modeling;

namespace SimplexGen.Generator.Emit;

/// <summary>
/// Writes the products that the answer check needs as straight-line code over a constant matrix's non-zeros. Each
/// vector of results is covered by as few steps as it can be: one value shared by its lanes, or a diagonal of them.
/// </summary>
internal sealed class SumsEmitter(CodeWriter code, SolverPlan plan, VectorWidth width)
{
    public const string Parameters = "ref double values, ref double sums, ref double sizes";
    public const string Arguments = "ref values, ref sums, ref sizes";

    private const int MostStepsInlined = 16;

    public void Write()
    {
        (int Row, int Column, double Value)[] entries = [.. plan.Rows.SelectMany(static (row, index) => row.Entries.Select(entry => (index, entry.Column, ((Literal)entry.Value).ToDouble())))];
        Write("RowSums", plan.Layout.Rows, plan.Layout.Width, [.. entries.Select(entry => new NonZero(entry.Row, entry.Column, entry.Value, SignOfValue(plan.Bounds[entry.Column])))]);
        Write("ColumnSums", plan.Layout.Columns, plan.Layout.Height, [.. entries.Select(entry => new NonZero(entry.Column, entry.Row, entry.Value, SignOfPrice(plan.Rows[entry.Row])))]);
    }

    /// <summary>The sign in any answer that passes the rest of the check, or 0 if it may be either.</summary>
    private static int SignOfValue(ColumnBounds bounds) => bounds.Lower.ToDouble() >= 0 ? 1 : bounds.Upper.ToDouble() <= 0 ? -1 : 0;

    private static int SignOfPrice(Row row) => row.Upper == Literal.PlusInfinity ? 1 : row.Lower == Literal.MinusInfinity ? -1 : 0;

    /// <summary>Whether the terms of each result share a sign, so that its size is their size.</summary>
    private static bool NeverCancel(IEnumerable<NonZero> entries) => entries.GroupBy(static entry => entry.Result)
        .All(static terms => terms.All(static term => term.Sign > 0) || terms.All(static term => term.Sign < 0));

    private void Write(string method, int resultCount, int valueCount, NonZero[] entries)
    {
        ILookup<int, NonZero> byVector = entries.ToLookup(entry => entry.Result / width.Lanes);
        List<Step>[] vectors = [.. Enumerable.Range(0, (resultCount + width.Lanes - 1) / width.Lanes).Select(vector => Cover([.. byVector[vector]], valueCount))];
        string options = vectors.Sum(static steps => steps.Count) <= MostStepsInlined ? "AggressiveInlining" : "AggressiveOptimization";
        code.Member($"[MethodImpl(MethodImplOptions.{options})]\npublic static void {method}{width.Suffix}({Parameters})", () =>
        {
            code.Line($"{width.Type} term, sum, size;");
            for (int vector = 0; vector < vectors.Length; vector++)
            {
                code.Gap();
                if (vectors[vector].Count == 0)
                    code.Line("sum = size = default;");
                else if (NeverCancel(byVector[vector]))
                    WriteSum(vectors[vector]);
                else
                    WriteSumAndSize(vectors[vector]);

                string offset = CodeWriter.Number(vector * width.Lanes);
                code.Line($"{width.Store("sum", "sums", offset)} {width.Store("size", "sizes", offset)}");
            }
        });
    }

    private void WriteSumAndSize(List<Step> steps)
    {
        foreach (Step step in steps)
        {
            string assign = ReferenceEquals(step, steps[0]) ? "=" : "+=";
            code.Line($"term = {Term(step)}; sum {assign} term; size {assign} Vector{width.Suffix}.Abs(term);");
        }
    }

    /// <summary>Two sums take turns, so that neither waits for its last step.</summary>
    private void WriteSum(List<Step> steps)
    {
        for (int index = 0; index < steps.Count; index++)
        {
            (Step step, string total) = (steps[index], index % 2 == 0 ? "sum" : "term");
            code.Line(index < 2 ? $"{total} = {Term(step)};" : step.IsPlain ? $"{total} += {Values(step)};" : $"{total} = Simd.MultiplyAdd({Values(step)}, {Weights(step)}, {total});");
        }

        code.Line($"{(steps.Count > 1 ? "sum += term; " : "")}size = Vector{width.Suffix}.Abs(sum);");
    }

    private string Term(Step step) => step.IsPlain ? Values(step) : $"{Values(step)} * {Weights(step)}";

    private string Values(Step step) =>
        step.IsDiagonal ? width.Load("values", CodeWriter.Number(step.First)) : width.Broadcast($"Unsafe.Add(ref values, {CodeWriter.Number(step.First)})");

    private string Weights(Step step) => width.Broadcast(string.Join(", ", step.Weights.Select(LiteralPrinter.Double)));

    private List<Step> Cover(List<NonZero> left, int valueCount)
    {
        List<Step> steps = [];
        while (left.Count > 0)
        {
            (bool isDiagonal, int first) = WidestStep(left, valueCount);
            bool IsCovered(NonZero entry) => (isDiagonal ? DiagonalOf(entry) : entry.Source) == first;

            double[] weights = new double[width.Lanes];
            foreach (NonZero entry in left.Where(IsCovered))
                weights[entry.Result % width.Lanes] = entry.Value;
            left.RemoveAll(IsCovered);
            steps.Add(new Step(isDiagonal, first, weights));
        }

        return steps;
    }

    private int DiagonalOf(NonZero entry) => entry.Source - (entry.Result % width.Lanes);

    /// <summary>The step that covers the most entries. A diagonal must lie wholly among the values, whose neighbours may be infinite.</summary>
    private (bool IsDiagonal, int First) WidestStep(List<NonZero> entries, int valueCount)
    {
        (int Count, int First) Most(List<int> firsts)
        {
            int[] counts = new int[valueCount];
            firsts.ForEach(first => counts[first]++);
            (int Count, int First) best = default;
            foreach (int first in firsts)
                best = counts[first] > best.Count ? (counts[first], first) : best;
            return best;
        }

        (int Count, int First) shared = Most(entries.ConvertAll(static entry => entry.Source));
        (int Count, int First) diagonal = Most(entries.ConvertAll(DiagonalOf).FindAll(first => first >= 0 && first + width.Lanes <= valueCount));
        return diagonal.Count > shared.Count ? (true, diagonal.First) : (false, shared.First);
    }

    private sealed record NonZero(int Result, int Source, double Value, int SourceSign)
    {
        public int Sign => Math.Sign(Value) * SourceSign;
    }

    private sealed record Step(bool IsDiagonal, int First, double[] Weights)
    {
        public bool IsPlain => Array.TrueForAll(Weights, static weight => weight == 1);
    }
}
