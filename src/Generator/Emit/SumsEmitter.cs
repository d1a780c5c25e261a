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
        Write("RowSums", plan.Layout.Rows, plan.Layout.Width, [.. entries.Select(static entry => new NonZero(entry.Row, entry.Column, entry.Value))]);
        Write("ColumnSums", plan.Layout.Columns, plan.Layout.Height, [.. entries.Select(static entry => new NonZero(entry.Column, entry.Row, entry.Value))]);
    }

    private void Write(string method, int resultCount, int valueCount, NonZero[] entries)
    {
        List<Step>[] vectors = [.. Enumerable.Range(0, (resultCount + width.Lanes - 1) / width.Lanes)
            .Select(vector => Cover([.. entries.Where(entry => entry.Result / width.Lanes == vector)], valueCount))];
        string options = vectors.Sum(static steps => steps.Count) <= MostStepsInlined ? "AggressiveInlining" : "AggressiveOptimization";
        code.Member($"[MethodImpl(MethodImplOptions.{options})]\npublic static void {method}{width.Suffix}({Parameters})", () =>
        {
            code.Line($"{width.Type} term, sum, size;");
            for (int vector = 0; vector < vectors.Length; vector++)
            {
                code.Gap();
                if (vectors[vector].Count == 0)
                    code.Line("sum = size = default;");
                foreach (Step step in vectors[vector])
                {
                    string assign = ReferenceEquals(step, vectors[vector][0]) ? "=" : "+=";
                    code.Line($"term = {Term(step)}; sum {assign} term; size {assign} Vector{width.Suffix}.Abs(term);");
                }

                string offset = CodeWriter.Number(vector * width.Lanes);
                code.Line($"{width.Store("sum", "sums", offset)} {width.Store("size", "sizes", offset)}");
            }
        });
    }

    private string Term(Step step)
    {
        string first = CodeWriter.Number(step.First);
        string values = step.IsDiagonal ? width.Load("values", first) : width.Broadcast($"Unsafe.Add(ref values, {first})");
        return step.Weights.All(static weight => weight == 1) ? values : $"{values} * {width.Broadcast(string.Join(", ", step.Weights.Select(LiteralPrinter.Double)))}";
    }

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

    private sealed record NonZero(int Result, int Source, double Value);

    private sealed record Step(bool IsDiagonal, int First, double[] Weights);
}
