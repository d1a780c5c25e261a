using System.ComponentModel;

namespace SimplexGen.CompilerServices;

/// <summary>Solves a problem, perhaps from the answer to one of the same shape.</summary>
internal delegate (Answer Answer, SolveResult Result) Engine(LinearProblem problem, ModelOutline? outline, Answer? near, SolveOptions options);

/// <summary>What a model that is not unrolled remembers. All states are equal, so that solving doesn't change a record's equality.</summary>
[EditorBrowsable(EditorBrowsableState.Never)]
public record struct ProblemState
{
    internal SolveStatus Status;

    /// <summary>Whether a limit ended a search that had found an answer.</summary>
    internal bool HasIncumbent;

    /// <summary>Null unless the data was valid.</summary>
    internal LastSolve? Last;

    /// <summary>The count of <see cref="Last"/>'s solves after this instance's last. A copy of the instance shares that object, and falls behind.</summary>
    internal long Solves;

    internal string? DataProblem;

    /// <summary>The last solve, for reading.</summary>
    internal readonly LastSolve? Solved => Last is null || Last.Solves == Solves
        ? Last
        : throw new InvalidOperationException("This is a copy of a model that has been solved again since. Solve the copy, or read its Analysis before that.");

    internal readonly bool HasSolution => Status == SolveStatus.Optimal || HasIncumbent;

    /// <summary>Whether no solve has yet shown that this instance's data reads no variable.</summary>
    internal readonly bool IsUnproven => Status is SolveStatus.NotSolved or SolveStatus.InvalidData;

    public readonly bool Equals(ProblemState other) => true;

    public readonly override int GetHashCode() => 0;

    /// <summary>Describes a model, hands it to an engine, and writes the answer into its variables.</summary>
    /// <param name="state">The model's state.</param>
    /// <param name="name">The model's name.</param>
    /// <param name="describe">Its description of itself.</param>
    /// <param name="options">The limits on the solve.</param>
    /// <param name="isWarm">Whether to start from the last answer, if that has the same shape.</param>
    /// <param name="engine">What solves it.</param>
    internal static SolveResult Solve(ref ProblemState state, string name, Action<ProblemWriter> describe, SolveOptions options, bool isWarm, Engine engine)
    {
        Answer? last = isWarm ? (state.Last as DescribedSolve)?.Answer : null;
        var description = new Description(isSolving: true) { IsUnproven = state.IsUnproven };
        state = default;
        try
        {
            ProblemAssembly model = description.Run(name, describe);
            if (description is { IsUnproven: true, NeedsProbe: true })
                DataProbe.RequireDataAlone(model.Problem, describe);

            Answer? near = last?.Columns == model.Problem.Variables.Count && last.Rows == model.Problem.Constraints.Count ? last : null;
            (Answer answer, SolveResult result) = Priorities.Solve(model.Problem, model.Outline, model.Objectives, near, options, engine);
            if (result.Status == SolveStatus.InvalidData)
                throw new InvalidModelDataException(InvalidModelDataException.Overflow);

            for (int set = 0; set < description.Sets.Count && result.HasSolution && model.Problem.HasIntegers; set++)
                description.Sets[set].RequireRoomFor(answer, model.Outline.Variables[set].First);

            var solve = new DescribedSolve(model.Outline, answer, [.. description.Sets.Where(static set => set.Items.Any())]);
            state = new ProblemState { Status = result.Status, HasIncumbent = result.HasSolution, Last = solve };
            return result;
        }
        catch (InvalidModelDataException problem)
        {
            state = new ProblemState { Status = SolveStatus.InvalidData, DataProblem = problem.Message };
            return new SolveResult(SolveStatus.InvalidData);
        }
        finally
        {
            Answer? optimum = state.HasSolution ? state.Last!.Answer : null;
            for (int set = 0; set < description.Sets.Count; set++)
                description.Sets[set].Publish(optimum, state.Last?.Outline.Variables[set].First ?? 0);
        }
    }
}
