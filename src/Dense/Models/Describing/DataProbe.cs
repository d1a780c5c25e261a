using System.ComponentModel;

namespace SimplexGen.CompilerServices;

/// <summary>
/// Finds data that reads a variable where NaN can't show it: a fraction can't be NaN, and a test of NaN is merely false.
/// The model is described again with other values in its variables, which must change nothing.
/// </summary>
/// <remarks>All probes are equal, so that solving doesn't change a record's equality.</remarks>
[EditorBrowsable(EditorBrowsableState.Never)]
public record struct DataProbe
{
    /// <summary>A value that no data is likely to depend on by chance.</summary>
    private static readonly Rational Large = new(1_000_000_000_039, 7919);

    /// <summary>Whether a probe has shown that the instance's data reads no variable.</summary>
    public bool HasPassed { get; private set; }

    public readonly bool Equals(DataProbe other) => true;

    public readonly override int GetHashCode() => 0;

    /// <summary>What is wrong with the data, or null.</summary>
    public string? FindFault(Action<ProblemWriter> describe)
    {
        try
        {
            RequireDataAlone(Describe(describe, null), describe);
            HasPassed = true;
            return null;
        }
        catch (InvalidModelDataException fault)
        {
            return fault.Message;
        }
    }

    /// <summary>Data that differs at each reading, as random data does, shows by differing once more when the usual blanks are put back.</summary>
    internal static void RequireDataAlone(LinearProblem problem, Action<ProblemWriter> describe)
    {
        Rational[] blanks = [Large, 0, -Large];
        string? member = blanks.Select(blank => FirstDifference(problem, Describe(describe, blank))).FirstOrDefault(static changed => changed is not null);
        if (member is not null && FirstDifference(problem, Describe(describe, null)) is null)
            throw new InvalidModelDataException($"something in {member} is taken for data, but reads a variable. Use the variable itself, or keep a copy of its old value.");
    }

    private static LinearProblem Describe(Action<ProblemWriter> describe, Rational? blank) => new Description(isSolving: true, blank) { IsUnproven = true }.Run("", describe).Problem;

    private static string? FirstDifference(LinearProblem problem, LinearProblem other)
    {
        static string Text(Constraint row) => $"{row.Lower} {LinearExpression.Of(row.TermArray)} {row.Upper}";

        if (problem.Constraints.Count != other.Constraints.Count)
            return "a constraint";

        Constraint? changed = problem.Constraints.Zip(other.Constraints).FirstOrDefault(static rows => Text(rows.First) != Text(rows.Second)).First;
        return changed?.Label ?? (problem.Objective.ToString() == other.Objective.ToString() ? null : problem.ObjectiveName);
    }
}
