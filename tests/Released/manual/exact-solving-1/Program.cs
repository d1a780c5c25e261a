using System;
using SimplexGen;

var shop = new LinearProblem();
Variable chairs = shop.AddVariable("Chairs"), tables = shop.AddVariable("Tables", lower: 0, upper: 18);
shop.AddConstraint("Wood", 5 * chairs + 20 * tables <= 401);
shop.AddConstraint("Labour", 10 * chairs + 15 * tables <= 450);
shop.Maximize(45 * chairs + 80 * tables);

ExactSolution solution = shop.SolveExact();
Console.WriteLine($"{solution.Objective} {solution["Chairs"]} {solution.ShadowPrice("Labour")}"); // 2201 597/25 4
Console.WriteLine(shop.Dual().SolveExact().Objective);                                            // 2201
Console.WriteLine(CertificateChecker.Verify(shop, solution.Certificate));                         // True

Certificate forged = Certificate.Optimal(point: [0, 0], solution.Certificate.Multipliers);
if (!CertificateChecker.Verify(shop, forged, out string? reason))
    Console.WriteLine(reason); // The point's objective is 0, but the multipliers only prove a bound of 2201.
