using SimplexGen;

var plan = new LinearProblem();
Variable chairs = plan.AddVariable("chairs"), tables = plan.AddVariable("tables");
plan.AddConstraint("wood", 5 * chairs + 20 * tables <= 400);
plan.AddConstraint("labour", 10 * chairs + 15 * tables <= 450);
plan.Maximize(45 * chairs + 80 * tables);
LinearSolution first = plan.Solve();

plan.AddConstraint("orders", tables <= 10);
LinearSolution second = plan.Resolve(first);
Console.WriteLine($"{first.Objective}, then {second.Objective} after {second.Pivots} pivot");
