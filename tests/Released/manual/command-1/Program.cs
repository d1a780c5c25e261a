using SimplexGen;

LinearProblem problem = ProblemFile.Parse("max 3 x + 0.1 y \n st \n c: 1 <= x + y <= 4 \n bounds \n x <= 3 \n end", FileFormat.Lp);
Console.WriteLine(problem.SolveExact().Objective);
