using SimplexGen.Generator.Analysis;
using SimplexGen.Generator.Modeling;
using static SimplexGen.Generator.Emit.DenseModelEmitter;
using static SimplexGen.Generator.Emit.SurfaceEmitter;

namespace SimplexGen.Generator.Emit;

/// <summary>Writes the method behind <c>SolveAll</c>, which solves a run of unrolled models on one thread.</summary>
internal sealed class DenseBatchEmitter(CodeWriter code, SolverPlan plan)
{
    private const string Batch = Known.Services + ".Batch";
    private const string Batched = GeneratedNames.Prefix + "Batched";

    private string Header => $"{Known.Optimized}\n{EachHeader(plan.Model.Source)}";

    private string Prefetch => $"{Batch}.Prefetch(models, index, {InstanceBytes});";

    private string InstanceBytes => CodeWriter.Number(sizeof(double) * (plan.Layout.Lead + plan.Layout.AnswerSize));

    /// <summary>A Debug build has the solver's steps unoptimised.</summary>
    private string Interleave => !plan.Interleaves ? "" : $$"""

        #if !DEBUG
            if (models.Length >= {{Batch}}.FewestInterleaved)
            {
                {{SolverEmitter.Shape}}.Interleave<{{Batched}}>({{Batch}}.AsObjects(models), results, options);
                return;
            }
        #endif

        """;

    public void Write()
    {
        code.Member(plan.IsOnHeap || (plan.Table is not null && !plan.MayOverlap) ? OneByOne(plan.Model.Source) : plan.Table is null ? InSharedMemory() : InTwoPasses());
        if (plan.Interleaves)
            WriteBatched();
    }

    /// <summary>The solver's own members.</summary>
    public void WriteBenches() => code.Line($"""
        public static int Benches => {CodeWriter.Number(plan.Benches)};
        public static int CellCount => {CodeWriter.Number(plan.CellCount)};
        public static int Lead => {CodeWriter.Number(plan.Layout.Lead)};
        public static int InstanceBytes => {InstanceBytes};
        public static bool NeedsPhaseOne => {CodeWriter.Truth(plan.NeedsPhaseOne)};
        public static void Prepare(ref DenseState state, ref double cells) => Shape.Prepare(ref state, ref cells);
        """);

    private string Adoption(string solved) =>
        $"model.{StateField}.Adopt<{Known.Generated}.Solver<{Known.Services}.Lanes64>>(ref model.{Open}(), {solved}, ref cells, {Lead(plan)}, answerSize: {CodeWriter.Number(plan.Layout.AnswerSize)});";

    private void WriteBatched()
    {
        string self = plan.Model.Source.Type.Code;
        code.Member($$"""
            private readonly struct {{Batched}} : {{Known.Services}}.IBatchedModel
            {
                public static ref {{Known.Services}}.SolveLock LockOf(object model) => ref (({{self}})model).{{LockField}};

                public static bool Load(object model, ref double cells) => (({{self}})model).{{LoadEmitter.MethodName}}(ref cells);

                public static {{Known.BriefResult}} Solve(object model, in {{Known.Options}} options) => (({{self}})model).{{RunMethod}}(options, isWarm: false);

                {{Known.Optimized}}
                public static {{Known.BriefResult}} Adopt(object instance, in {{Known.Services}}.DenseState solved, ref double cells, {{Known.BriefResult}} result)
                {
                    var model = ({{self}})instance;
                    {{Adoption("solved")}}
                    if (!result.IsOptimal)
                        return model.{{DenseModelEmitter.Clear}}(ref model.{{StateField}}, result);
                    model.{{Publish}}(ref cells);
                    return result;
                }
            }
            """);
    }

    /// <summary>A lookup touches so little memory that sharing it would cost more in copying than it saves.</summary>
    private string InTwoPasses() => $$"""
        // The bases of several models are chosen before any is read, so that the processor need not wait for each choice.
        {{Header}}
        {
            global::System.Span<nint> bases = stackalloc nint[{{Batch}}.Lookahead];
            for (; !models.IsEmpty; models = models[bases.Length..], results = results[bases.Length..])
            {
                bases = bases[..global::System.Math.Min(bases.Length, models.Length)];
                for (int index = 0; index < bases.Length; index++)
                {
                    if (models[index] is not { } model)
                        continue;
                    model.{{LockField}}.RequireFree();
                    ref double cells = ref model.{{Open}}();
                    bases[index] = model.{{LoadEmitter.MethodName}}(ref cells) ? {{SolverEmitter.Shape}}.Choose(ref cells) : -1;
                }

                for (int index = 0; index < bases.Length; index++)
                {
                    {{Prefetch}}
                    if (models[index] is not { } model)
                    {
                        results[index] = {{Batch}}.NoModel;
                        continue;
                    }

                    ref double cells = ref model.{{StateField}}.Find(model.{{Cells}}, {{Lead(plan)}});
                    if ({{SolverEmitter.Shape}}.Finish(ref model.{{StateField}}, ref cells, options, bases[index], out results[index]))
                        model.{{Publish}}(ref cells);
                    else
                        results[index] = model.{{RunMethod}}(options, isWarm: false);
                }
            }
        }
        """;

    private string InSharedMemory() => $$"""
        // Every model is solved in the last one's memory, which stays in the cache, and takes only its own data and answer from there.
        {{Header}}
        {{{Interleave}}
            if ({{Batch}}.Last(models) is not { } bench)
            {
                results[..models.Length].Fill({{Batch}}.NoModel);
                return;
            }

            bench.{{LockField}}.Enter();
            var held = bench;
            try
            {
                for (int index = 0; index < models.Length; index++)
                {
                    {{Prefetch}}
                    if (models[index] is not { } model)
                    {
                        results[index] = {{Batch}}.NoModel;
                        continue;
                    }

                    if ((object)model != bench)
                        model.{{LockField}}.Enter();
                    held = model;
                    ref double cells = ref bench.{{Open}}();
                    results[index] = model.{{SolveIn}}(ref bench.{{StateField}}, ref cells, options, isWarm: false);
                    if ((object)model == bench)
                        continue;

                    {{Adoption("bench." + StateField)}}
                    model.{{LockField}}.Exit();
                    held = bench;
                }
            }
            finally
            {
                if ((object)held != bench)
                    held.{{LockField}}.Exit();
                bench.{{LockField}}.Exit();
            }
        }
        """;
}
