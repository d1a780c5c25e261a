using System;
using System.Collections.Generic;
using System.Linq;
using SimplexGen;

var problem = new LinearProblem();
Variable x = problem.AddVariable("x"), y = problem.AddVariable("y");
problem.AddConstraint("Room", x + 2 * y <= 4);
problem.AddConstraint("Time", 3 * x + y <= 6);
problem.Maximize(x + y);

foreach (TraceStep step in problem.Trace(new ExactOptions { CustomRule = new LongestStep() }))
    Console.WriteLine(step.ToString(TraceLayout.Dictionary, TraceFormat.Markdown));

// A rule sees each improving variable's name and reduced cost, and can ask for its step length.
class LongestStep : IEnteringRule
{
    public EnteringCandidate Choose(IReadOnlyList<EnteringCandidate> candidates) =>
        candidates.FirstOrDefault(candidate => candidate.GetStepLength() is null) ?? candidates.MaxBy(candidate => candidate.GetStepLength())!;
}
