using System.ComponentModel;

namespace SimplexGen.CompilerServices;

/// <summary>Solves a problem, perhaps from the answer to one of the same shape.</summary>
internal delegate (Answer Answer, SolveResult Result) Engine(LinearProblem problem, ModelOutline? outline, Answer? near, SolveOptions options);

/// <summary>
/// What a model that is solved as a <see cref="LinearProblem"/> remembers. Each solve replaces it whole, so copies of
/// a record can share it. All states are equal, so that solving doesn't change a record's equality.
/// </summary>
[EditorBrowsable(EditorBrowsableState.Never)]
public readonly record struct ProblemState
{
    internal SolveStatus Status { get; init; }

    internal ModelOutline? Outline { get; init; }

    internal Answer? Answer { get; init; }

    internal string? DataProblem { get; init; }

    /// <summary>The variables that it wrote into objects of item classes.</summary>
    internal VariableSet[]? ItemSets { get; init; }

    public bool Equals(ProblemState other) => true;

    public override int GetHashCode() => 0;

    /// <summary>Describes a model, hands it to an engine, and writes the answer into its variables.</summary>
    /// <param name="state">The model's state.</param>
    /// <param name="name">The model's name.</param>
    /// <param name="describe">Its description of itself.</param>
    /// <param name="options">The limits on the solve.</param>
    /// <param name="isWarm">Whether to start from the last answer, if that has the same shape.</param>
    /// <param name="engine">What solves it.</param>
    internal static SolveResult Solve(ref ProblemState state, string name, Action<ProblemWriter> describe, SolveOptions options, bool isWarm, Engine engine)
    {
        Answer? last = isWarm ? state.Answer : null;
        var description = new Description(isSolving: true) { IsUnproven = state.Status is SolveStatus.NotSolved or SolveStatus.InvalidData };
        state = default;
        try
        {
            ProblemAssembly model = description.Run(name, describe);
            if (description is { IsUnproven: true, NeedsProbe: true })
                DataProbe.RequireDataAlone(model.Problem, describe);

            Answer? near = last?.Columns == model.Problem.Variables.Count && last.Rows == model.Problem.Constraints.Count ? last : null;
            (Answer answer, SolveResult result) = Priorities.Solve(model, near, options, engine);
            if (result.Status == SolveStatus.InvalidData)
                throw new InvalidModelDataException(InvalidModelDataException.Overflow);

            state = new ProblemState { Status = result.Status, Outline = model.Outline, Answer = answer, ItemSets = [.. description.Sets.Where(static set => set.Items.Any())] };
            return result;
        }
        catch (InvalidModelDataException problem)
        {
            state = new ProblemState { Status = SolveStatus.InvalidData, DataProblem = problem.Message };
            return new SolveResult(SolveStatus.InvalidData);
        }
        finally
        {
            Answer? optimum = state.Status == SolveStatus.Optimal ? state.Answer : null;
            for (int set = 0; set < description.Sets.Count; set++)
                description.Sets[set].Publish(optimum, state.Outline?.Variables[set].First ?? 0);
        }
    }
}
