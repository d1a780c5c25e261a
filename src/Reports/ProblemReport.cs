using SimplexGen.Reports;
using SimplexGen.Text;

namespace SimplexGen;

/// <summary>Solves a problem and explains the answer in one HTML page, which loads nothing else.</summary>
public static class ProblemReport
{
    /// <summary>Writes the page to a file.</summary>
    /// <exception cref="ArgumentException">The axes are not two variables of the problem.</exception>
    /// <exception cref="InsufficientMemoryException">Only exact arithmetic could solve the problem, and it is too large for that.</exception>
    public static void WriteReport(this LinearProblem problem, string path, ReportOptions options = default)
    {
        ArgumentNullException.ThrowIfNull(path);
        OutputFile.Write(path, writer => writer.Write(problem.ToReport(options)), options.CancellationToken);
    }

    /// <summary>The text of the page.</summary>
    /// <exception cref="ArgumentException">The axes are not two variables of the problem.</exception>
    /// <exception cref="InsufficientMemoryException">Only exact arithmetic could solve the problem, and it is too large for that.</exception>
    public static string ToReport(this LinearProblem problem, ReportOptions options = default)
    {
        ArgumentNullException.ThrowIfNull(problem);
        if (options.Axes is var (x, y) && !(Has(problem, x) && Has(problem, y) && problem.GetVariable(x).Index != problem.GetVariable(y).Index))
            throw new ArgumentException($"The axes must be two variables of the problem, and '{x}' and '{y}' are not.", nameof(options));
        return ReportPage.Of(new Study(problem, options)).Text;
    }

    private static bool Has(LinearProblem problem, string name) => problem.TryGetVariable(name, out _) || problem.Variables.Any(variable => variable.Label == name);
}
