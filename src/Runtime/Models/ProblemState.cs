using System.ComponentModel;

namespace SimplexGen.CompilerServices;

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

    /// <summary>The value of a variable, or <paramref name="otherwise"/> if there is no optimum.</summary>
    public T Value<T>(int variable, T otherwise)
        where T : struct, System.Numerics.INumber<T>
    {
        Span<T> value = [otherwise];
        Fill(variable, value, otherwise);
        return value[0];
    }

    /// <summary>Writes the values of a variable array, or <paramref name="otherwise"/> if there is no optimum.</summary>
    public void Fill<T>(int variable, Span<T> elements, T otherwise)
        where T : struct, System.Numerics.INumber<T>
    {
        if (Status == SolveStatus.Optimal)
            ((Answer<T>)Answer!).Values.AsSpan(Outline!.Variables[variable].First, Outline.Variables[variable].Count).CopyTo(elements);
        else
            elements.Fill(otherwise);
    }

    public bool Equals(ProblemState other) => true;

    public override int GetHashCode() => 0;

    /// <summary>Loads a model and hands it to an engine, with the last answer if that has the same shape.</summary>
    internal static SolveResult Solve(
        ref ProblemState state, string name, Action<ProblemWriter> describe, bool isWarm, Func<LinearProblem, ModelOutline, Answer?, (Answer, SolveResult)> engine)
    {
        Answer? last = isWarm ? state.Answer : null;
        state = default;
        ProblemWriter written;
        try
        {
            written = ProblemWriter.Run(name, describe);
        }
        catch (InvalidModelDataException problem)
        {
            state = new ProblemState { Status = SolveStatus.InvalidData, DataProblem = problem.Message };
            return new SolveResult(SolveStatus.InvalidData);
        }

        ModelOutline outline = written.Outline();
        (Answer answer, SolveResult result) = engine(written.Problem, outline, last?.Columns == outline.ColumnCount && last.Rows == outline.RowCount ? last : null);
        state = new ProblemState { Status = result.Status, Outline = outline, Answer = answer };
        return result;
    }
}
