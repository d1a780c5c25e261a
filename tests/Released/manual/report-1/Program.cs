using SimplexGen;

LinearProblem problem = ProblemFile.Read("plan.lp");
problem.WriteReport("plan.html", new ReportOptions { Rule = PivotRule.Dantzig });
