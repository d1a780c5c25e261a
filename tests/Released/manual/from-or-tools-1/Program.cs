using SimplexGen;

var problem = new LinearProblem();
Variable x = problem.AddVariable("x"), y = problem.AddVariable("y", 0, 18);
Constraint labour = problem.AddConstraint("labour", 10 * x + 15 * y <= 450);
problem.Maximize(45 * x + 80 * y);

LinearSolution solution = problem.Solve();
Console.WriteLine($"{solution.Status}: x = {solution[x]}, and an hour is worth {solution.ShadowPrice(labour)}");
