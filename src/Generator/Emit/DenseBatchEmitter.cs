using SimplexGen.Generator.Analysis;
using static SimplexGen.Generator.Emit.DenseModelEmitter;
using static SimplexGen.Generator.Emit.SurfaceEmitter;

namespace SimplexGen.Generator.Emit;

/// <summary>Writes the method behind <c>SolveAll</c>, which solves a run of unrolled models on one thread.</summary>
internal sealed class DenseBatchEmitter(CodeWriter code, SolverPlan plan)
{
    private const string Batch = Known.Services + ".Batch";

    private string Header => $"{Known.Optimized}\n{EachHeader(plan.Model.Source)}";

    private string Prefetch => $"{Batch}.Prefetch(models, index, {CodeWriter.Number(sizeof(double) * (plan.Layout.Lead + plan.Layout.AnswerSize))});";

    public void Write() => code.Member(plan.IsOnHeap ? OneByOne(plan.Model.Source) : plan.Table is null ? InSharedMemory() : InTwoPasses());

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
        {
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

                    model.{{StateField}}.Adopt<{{Known.Generated}}.Solver<{{Known.Services}}.Lanes64>>(ref model.{{Open}}(), bench.{{StateField}}, ref cells, {{Lead(plan)}}, answerSize: {{CodeWriter.Number(plan.Layout.AnswerSize)}});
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
