using System.Numerics;
using SimplexGen;

Console.WriteLine("Beale's problem, by Dantzig's rule with no protection. Six pivots lead back to the first tableau.");
Walk(Beale(), new ExactOptions { Rule = PivotRule.Dantzig, StallProtection = false }, TraceLayout.Tableau);

Console.WriteLine("The first cure is Bland's rule: the improving variable with the lowest index enters. It parts from the cycle at step 5.");
Walk(Beale(), new ExactOptions { Rule = PivotRule.Bland, StallProtection = false }, TraceLayout.Dictionary);

Console.WriteLine("The second cure keeps Dantzig's rule, and breaks ties in the ratio test as if the limits were perturbed.");
Walk(Beale(), new ExactOptions { Rule = PivotRule.Dantzig, LeavingRule = LeavingRule.Lexicographic, StallProtection = false }, TraceLayout.Dictionary);

Console.WriteLine("On the Klee-Minty cube, Dantzig's rule visits every vertex.");
foreach (TraceStep step in KleeMinty(3).Trace(new ExactOptions { Rule = PivotRule.Dantzig }))
    Console.WriteLine($"  ({string.Join(", ", step.Vertex)}) gives {step.Objective}");

Console.WriteLine();
Console.WriteLine($"{"Pivots, by dimension",-20}{3,6}{6,6}{10,6}");
foreach (PivotRule rule in new[] { PivotRule.Dantzig, PivotRule.Bland, PivotRule.GreatestIncrement, PivotRule.SteepestEdge })
{
    int Pivots(int size) => KleeMinty(size).SolveExact(new ExactOptions { Rule = rule }).Pivots;
    Console.WriteLine($"{rule,-20}{Pivots(3),6}{Pivots(6),6}{Pivots(10),6}");
}

static void Walk(LinearProblem problem, ExactOptions options, TraceLayout layout)
{
    Console.WriteLine();
    foreach (TraceStep step in problem.Trace(options))
        Console.WriteLine(step.ToString(layout));
}

static LinearProblem Beale()
{
    var problem = new LinearProblem("Beale");
    Variable x1 = problem.AddVariable("x1"), x2 = problem.AddVariable("x2"), x3 = problem.AddVariable("x3"), x4 = problem.AddVariable("x4");

    // A slack goes by its constraint's name.
    problem.AddConstraint("x5", x1 / 4 - 8 * x2 - x3 + 9 * x4 <= 0);
    problem.AddConstraint("x6", x1 / 2 - 12 * x2 - x3 / 2 + 3 * x4 <= 0);
    problem.AddConstraint("x7", x3 <= 1);
    problem.Minimize(-3 * x1 / 4 + 20 * x2 - x3 / 2 + 6 * x4);
    return problem;
}

static LinearProblem KleeMinty(int size)
{
    var problem = new LinearProblem("Klee-Minty");
    Variable[] x = problem.AddVariables("x", size);
    for (int row = 0; row < size; row++)
        problem.AddConstraint(2 * LinearExpression.Sum(row, column => BigInteger.Pow(10, row - column) * x[column]) + x[row] <= BigInteger.Pow(100, row));
    problem.Maximize(LinearExpression.Sum(size, column => BigInteger.Pow(10, size - 1 - column) * x[column]));
    return problem;
}
