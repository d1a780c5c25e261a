using SimplexGen.CompilerServices;
using SimplexGen.Generator.Analysis;
using SimplexGen.Generator.Modeling;
using static SimplexGen.Generator.Emit.SurfaceEmitter;

namespace SimplexGen.Generator.Emit;

/// <summary>Writes the private members that join a model to its unrolled solver.</summary>
internal sealed class DenseModelEmitter(CodeWriter code, SolverPlan plan)
{
    public const string Cells = GeneratedNames.Prefix + "Cells";
    public const string Open = GeneratedNames.Prefix + "Open";
    public const string SolveIn = GeneratedNames.Prefix + "SolveIn";
    public const string Publish = GeneratedNames.Prefix + "Publish";

    private const string Storage = GeneratedNames.Prefix + "Storage";
    private const string Clear = GeneratedNames.Prefix + "Clear";

    private readonly Model model = plan.Model.Source;

    public void WriteRun()
    {
        code.Member($"{Known.Optimized}\nprivate {Known.Result} {RunMethod}({Known.Options} options, bool isWarm) => this.{SolveIn}(ref this.{StateField}, ref this.{Open}(), options, isWarm);");
        new DenseBatchEmitter(code, plan).Write();
        code.Member($"{Known.Inlined}\nprivate ref double {Open}()", () => code.Line($"""
            ref double cells = ref this.{StateField}.Align(this.{Cells});
            if (!this.{StateField}.IsPrepared)
                {SolverEmitter.Shape}.Prepare(ref this.{StateField}, ref cells);
            return ref cells;
            """));
        code.Member($"{Known.Inlined}\nprivate {Known.Result} {SolveIn}(ref {Known.Services}.DenseState state, ref double cells, {Known.Options} options, bool isWarm)", () =>
        {
            code.Line($"""
                {Known.Result} result = this.{LoadEmitter.MethodName}(ref cells) ? {SolverEmitter.Shape}.Run(ref state, ref cells, options, isWarm) : default;
                if (!result.IsOptimal)
                    return this.{Clear}(ref state, result);

                this.{Publish}(ref cells);
                return result;
                """);
        });
        code.Member($"{Known.Inlined}\nprivate void {Publish}(ref double cells)", () =>
        {
            int place = plan.Layout.Of(Part.Primal);
            foreach (ModelVariable variable in model.Variables)
            {
                int count = LengthsOf(variable).Aggregate(1, static (product, length) => product * length);
                string cell = $"{Known.Compiler}.Unsafe.Add(ref cells, {CodeWriter.Number(place)})";
                code.Line(variable.Lengths.Count == 0 ? $"{Member(variable)} = {cell};" : $"{Known.Services}.Variables.Copy(ref {cell}, {CodeWriter.Number(count)}, {Elements(variable)});");
                place += count;
            }
        });

        code.Member($"// Leaves no earlier answer looking valid.\n[{Known.Compiler}.MethodImpl({Known.Compiler}.MethodImplOptions.NoInlining)]\nprivate {Known.Result} {Clear}(ref {Known.Services}.DenseState state, {Known.Result} result)", () =>
        {
            foreach (ModelVariable variable in model.Variables)
                code.Line(variable.Lengths.Count == 0 ? $"{Member(variable)} = double.NaN;" : $"{Elements(variable)}.Fill(double.NaN);");
            code.Line($"""
                return result.Status is {Known.Library}.SolveStatus.NotSolved or {Known.Library}.SolveStatus.InvalidData
                    ? state.Reject({Known.Writer}.FindDataProblem(this.{DescribeEmitter.MethodName}))
                    : result;
                """);
        });
    }

    public void WriteState()
    {
        code.Member($"""
            // The solver's whole memory lies inside the instance, so a solve allocates nothing and a copy shares nothing.
            private {Known.Services}.DenseState {StateField};
            private {Storage} {Cells};
            """);
        code.Member($$"""
            // Always equal, so that solving doesn't change how records compare.
            [{{Known.Compiler}}.InlineArray({{CodeWriter.Number((plan.Start is { } start ? plan.Layout.StartPairs + (2 * start.Pairs.Count) : plan.Layout.Size) + DenseLayout.Alignment)}})]
            private struct {{Storage}} : global::System.IEquatable<{{Storage}}>
            {
                private double cell;

                public readonly bool Equals({{Storage}} other) => true;
                public readonly override bool Equals(object other) => other is {{Storage}};
                public readonly override int GetHashCode() => 0;
            }
            """);
        code.Member($"private sealed class {ReaderType}() : {Known.Services}.DenseAnswerReader(Outline())", () =>
        {
            code.Member($"public static readonly {ReaderType} Instance = new();");
            code.Member($"protected override ref {Known.Services}.DenseState StateOf(object model) => ref (({model.Type.Code})model).{StateField};");
            code.Member($"protected override global::System.Span<double> StorageOf(object model) => (({model.Type.Code})model).{Cells};");
            WriteOutline();
        });
    }

    private static IEnumerable<int> LengthsOf(ModelVariable variable) => variable.Lengths.Select(static length => ((Literal)length).ToInt());

    private static string Numbers(IEnumerable<int> numbers) =>
        $"[{string.Join(", ", numbers.Select(static number => number == int.MinValue ? "int.MinValue" : CodeWriter.Number(number)))}]";

    private void WriteOutline()
    {
        string objective = model.Objective is { } declared ? CodeWriter.Quote(declared.Name) : "null";
        code.Open($"private static {Known.Services}.ModelOutline Outline() => new({CodeWriter.Quote(model.Type.Name)}, {objective}, {(plan.Model.IsMaximum ? "true" : "false")},", "[");
        foreach (ModelVariable variable in model.Variables)
        {
            string min = LiteralPrinter.Double(variable.Min?.ToDouble() ?? double.NegativeInfinity), max = LiteralPrinter.Double(variable.Max?.ToDouble() ?? double.PositiveInfinity);
            code.Line($"new({CodeWriter.Quote(variable.Name)}, {min}, {max}, {Numbers(LengthsOf(variable))}),");
        }

        code.Close("],");
        code.Open("", "[");
        ILookup<string, Row> rowsByConstraint = plan.Model.Rows.ToLookup(static row => row.Constraint.Name);
        foreach (ModelConstraint constraint in model.Constraints)
        {
            Row[] rows = [.. rowsByConstraint[constraint.Name]];
            int width = rows.Select(static row => row.Indexes.Length).DefaultIfEmpty().Max();
            string indexes = Numbers(rows.SelectMany(row => row.Indexes.Concat(Enumerable.Repeat(int.MinValue, width - row.Indexes.Length))));
            string bounded = rows.Any(static row => row.IsBound) ? ", bounded: " + Numbers(rows.Select(static row => row.IsBound ? row.Entries[0].Column : -1)) : "";
            string reversals = rows.Any(static row => row.Reversal != Reversal.None) ? ", reversals: " + Numbers(rows.Select(static row => (int)row.Reversal)) : "";
            code.Line($"new({CodeWriter.Quote(constraint.Name)}, {CodeWriter.Number(rows.Length)}, {indexes}{bounded}{reversals}),");
        }

        code.Close("]);");
    }
}
