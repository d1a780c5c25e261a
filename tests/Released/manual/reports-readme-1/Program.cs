using SimplexGen;

var plan = new LinearProblem("Workshop");
Variable chairs = plan.AddVariable("Chairs"), tables = plan.AddVariable("Tables");
plan.AddConstraint("Wood", 5 * chairs + 20 * tables <= 400);
plan.AddConstraint("Labour", 10 * chairs + 15 * tables <= 450);
plan.Maximize(45 * chairs + 80 * tables);
plan.WriteReport("workshop.html");
