namespace SimplexGen.Runtime.Tests.Exact;

public class TraceTests
{
    [Theory]
    [MemberData(nameof(PhaseOneTests.Methods), MemberType = typeof(PhaseOneTests))]
    public void EachStepLeadsToTheNext(PhaseOneMethod method)
    {
        var random = new Random(16);
        for (int trial = 0; trial < 250; trial++)
        {
            LinearProblem problem = RandomProblems.Mixed(random);
            var options = new ExactOptions { PhaseOne = method, Rule = (PivotRule)(trial % 5) };
            TraceStep[] steps = [.. problem.Trace(options)];
            ExactSolution solution = problem.SolveExact(options);

            Assert.Equal((solution.Status, solution.Pivots), (steps[^1].Solution!.Status, steps.Count(step => step.Leaving is not null)));
            Assert.All(steps, step => AssertEquationsHold(step.Tableau, steps.Last(later => later.Phase == step.Phase).Tableau));
            Assert.All(Enum.GetValues<TraceFormat>(), format => Assert.StartsWith("Step ", steps[trial % steps.Length].ToString((TraceLayout)(trial / 5 % 2), format)));
            foreach ((TraceStep step, TraceStep next) in steps.Zip(steps.Skip(1)))
            {
                Assert.Null(step.Solution);
                Assert.Equal(step.StepLength is { } length ? step.Vertex.Zip(step.Direction, (value, rate) => value + (length * rate)) : step.Vertex, next.Vertex);
                if (step.Kind == StepKind.EndOfPhaseOne)
                    Assert.Equal((2, step.Objective), (next.Phase, next.Objective));
                else
                    Assert.Equal(step.Basis.Select(name => name == step.Leaving ? step.Entering : name), next.Basis);
                if (step.Kind is StepKind.Pivot or StepKind.BoundFlip)
                    Assert.Equal(step.StepLength, step.Ratios.Min(ratio => ratio.Ratio));
                if (step.Tableau is { PivotRow: { } row, PivotColumn: { } column })
                    Assert.NotEqual(0, step.Tableau.Rows[row].Coefficients[column]);
            }
        }
    }

    [Fact]
    public void StepsAreLazy()
    {
        // The whole path has 2^40 vertices.
        IEnumerable<TraceStep> steps = Examples.KleeMinty(40).Trace(new ExactOptions { Rule = PivotRule.Dantzig });
        Assert.Equal([1, 2, 3], steps.Take(3).Select(step => step.Number));
    }

    [Fact]
    public void StallProtectionIsShown() =>
        Assert.Contains("Bland's rule", Examples.Beale().Trace(new ExactOptions { Rule = PivotRule.Dantzig }).First(step => step.UsedStallProtection).ToString());

    [Fact]
    public void AProblemMustNotChangeDuringItsTrace()
    {
        LinearProblem problem = Examples.Beale();
        Assert.Throws<InvalidOperationException>(() => problem.Trace().Select(step => problem.AddVariable($"y{step.Number}")).ToList());
    }

    [Theory]
    [InlineData(TraceLayout.Tableau, TraceFormat.Text, """
        Step 1, Phase II: a_1 enters and 5%|b leaves, with a step of 6.

        basis     |   a_1  y  5%|b  value  ratio
        ----------------------------------------
        5%|b      | [1/2]  1     1      3      6
        ----------------------------------------
        objective |     2  0     0      0

        Outside the basis and not zero: y at 1.
        """)]
    [InlineData(TraceLayout.Dictionary, TraceFormat.Text, """
        Step 1, Phase II: a_1 enters and 5%|b leaves, with a step of 6.

        5%|b      = 4 - 1/2 a_1 - y
        objective = 0   + 2 a_1

        Outside the basis and not zero: y at 1.

        Ratio test: 5%|b at 6.
        """)]
    [InlineData(TraceLayout.Tableau, TraceFormat.Markdown, """
        Step 1, Phase II: a\_1 enters and 5%\|b leaves, with a step of 6.

        | basis     |    a\_1 |   y | 5%\|b | value | ratio |
        | --------- | ------: | --: | ----: | ----: | ----: |
        | 5%\|b     | **1/2** |   1 |     1 |     3 |     6 |
        | objective |       2 |   0 |     0 |     0 |       |

        Outside the basis and not zero: y at 1.
        """)]
    [InlineData(TraceLayout.Tableau, TraceFormat.Latex, """
        Step 1, Phase II: \textrm{a\_1} enters and \textrm{5\%\textbar{}b} leaves, with a step of $6$.

        \[
        \begin{array}{l|rrrrr}
        \textrm{basis} & \textrm{a\_1} & \textrm{y} & \textrm{5\%\textbar{}b} & \textrm{value} & \textrm{ratio} \\ \hline
        \textrm{5\%\textbar{}b} & \fbox{$\frac{1}{2}$} & 1 & 1 & 3 & 6 \\ \hline
        \textrm{objective} & 2 & 0 & 0 & 0 &  \\
        \end{array}
        \]

        Outside the basis and not zero: \textrm{y} at $1$.
        """)]
    [InlineData(TraceLayout.Dictionary, TraceFormat.Latex, """
        Step 1, Phase II: \textrm{a\_1} enters and \textrm{5\%\textbar{}b} leaves, with a step of $6$.

        \[
        \begin{array}{lcrrr}
        \textrm{5\%\textbar{}b} & = & 4 & {}- \frac{1}{2}\,\textrm{a\_1} & {}- \textrm{y} \\
        \textrm{objective} & = & 0 & {}+ 2\,\textrm{a\_1} &  \\
        \end{array}
        \]

        Outside the basis and not zero: \textrm{y} at $1$.

        Ratio test: \textrm{5\%\textbar{}b} at $6$.
        """)]
    public void AStepIsPrintedWithItsNamesEscaped(TraceLayout layout, TraceFormat format, string expected)
    {
        var problem = new LinearProblem();
        Variable first = problem.AddVariable("a_1"), second = problem.AddVariable("y", 1, null);
        problem.AddConstraint("5%|b", (first / 2) + second <= 4);
        problem.Maximize(2 * first);

        Assert.Equal(expected.ReplaceLineEndings("\n") + "\n", problem.Trace().First().ToString(layout, format));
    }

    /// <summary>A tableau's equations hold at every point of its phase, not only at its own.</summary>
    private static void AssertEquationsHold(TableauSnapshot tableau, TableauSnapshot other)
    {
        Rational[] values = [.. tableau.Columns.Select(column => other.Columns.FirstOrDefault(same => same.Name == column.Name)?.Value ?? 0)];
        Rational Sum(TableauEquation row) => row.Coefficients.Zip(values).Aggregate(Rational.Zero, (sum, pair) => sum + (pair.First * pair.Second));

        // The slack of an equation is hidden outside the basis, where it is zero.
        if (other.Columns.All(column => column.Value == 0 || tableau.Columns.Any(same => same.Name == column.Name)))
        {
            Assert.All(tableau.Rows, row => Assert.Equal(row.Constant, Sum(row)));
            Assert.Equal(other.ObjectiveRow.Value, tableau.ObjectiveRow.Constant + Sum(tableau.ObjectiveRow));
        }
    }
}
