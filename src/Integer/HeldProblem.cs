using SimplexGen.CompilerServices;

namespace SimplexGen.Integer;

/// <summary>A copy of a problem with another objective, and with rows that hold earlier objectives at their best.</summary>
internal sealed class HeldProblem
{
    public LoadedProblem Problem { get; } = new();

    /// <summary>It starts with no objective.</summary>
    public LoadedProblem Begin(LoadedProblem original)
    {
        LoadedProblem problem = Problem;
        (problem.Columns, problem.RowCount, problem.IsInteger, problem.Width) = (original.Columns, original.RowCount, original.IsInteger, original.Width);
        original.Lower.AsSpan(0, original.Columns).CopyTo(Room.For(ref problem.Lower, original.Columns));
        original.Upper.AsSpan(0, original.Columns).CopyTo(Room.For(ref problem.Upper, original.Columns));
        original.Terms.AsSpan(0, original.TermCount).CopyTo(Room.For(ref problem.Terms, original.TermCount));
        original.Rows.CopyTo(Room.For(ref problem.RowItems, original.RowCount));
        (problem.Objective, problem.StructureVersion, problem.MatrixVersion) = (new() { Items = [] }, problem.StructureVersion + 1, problem.MatrixVersion + 1);
        return problem;
    }

    /// <summary>Keeps an objective as good as it is at a point, to the tolerance of the check. Its integers are exact.</summary>
    public void Hold(in LoadedObjective objective, ReadOnlySpan<double> point)
    {
        (double value, double size, double solved) = (0, 0, 0);
        foreach (LoadedTerm term in objective.Terms)
        {
            double amount = point[(int)term.Column], worth = term.Coefficient * amount;
            (value, size) = (value + worth, size + Math.Abs(worth));
            solved += Problem.IsInteger[term.Column] ? 0 : Math.Abs(worth);
        }

        double room = (Tolerances.Residual * solved) + (Tolerances.LastBits * size);
        AddRow(objective.Terms, objective.IsMaximum ? value - room : double.NegativeInfinity, objective.IsMaximum ? double.PositiveInfinity : value + room);
    }

    public void AddRow(ReadOnlySpan<LoadedTerm> terms, double lower, double upper)
    {
        (LoadedProblem problem, int end) = (Problem, Problem.TermCount);
        foreach (LoadedTerm term in terms)
            Room.Next(ref problem.Terms, end++) = term;
        Room.Next(ref problem.RowItems, problem.RowCount++) = new LoadedRow { Lower = lower, Upper = upper, End = end };
        (problem.StructureVersion, problem.MatrixVersion) = (problem.StructureVersion + 1, problem.MatrixVersion + 1);
    }
}
