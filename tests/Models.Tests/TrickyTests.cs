#pragma warning disable SPLX029, SPLX030 // The compiler proves two of them infeasible and unbounded; the solver must too.

namespace SimplexGen.Models.Tests;

/// <summary>Small problems, from the public bug reports of other solvers, that each broke one of them.</summary>
public partial class TrickyTests
{
    [Fact]
    public void DegenerateCycle() => AssertOptimum(1, new Cycle().Solve(), new Cycle().ToProblem());

    [Fact]
    public void LargePhaseOneResidue() => AssertOptimum(14.95, new Residue().Solve(), new Residue().ToProblem());

    [Fact]
    public void NearZeroPivot() => AssertOptimum(-2.00807174887892, new NearZero().Solve(), new NearZero().ToProblem());

    [Fact]
    public void NearlyEqualRatios() => AssertOptimum(1, new Ratios().Solve(), new Ratios().ToProblem());

    [Fact]
    public void SingleFeasiblePoint() => AssertOptimum(-3926.2555556, new OnePoint().Solve(), new OnePoint().ToProblem());

    [Fact]
    public void InfeasibleWithAnImprovingRay() => Assert.Equal(SolveStatus.Infeasible, new RayButInfeasible().Solve().Status);

    [Fact]
    public void UnboundedWithoutRows() => Assert.Equal(SolveStatus.Unbounded, new NoRows().Solve().Status);

    private static void AssertOptimum(double expected, SolveResult result, LinearProblem problem) =>
        Assert.Equal([expected, expected], [result.Objective, problem.SolveExact().Objective.ToDouble()], Close.Numbers);

    [LinearProgram]
    private sealed partial class Cycle
    {
        [Variable] public double X1, X2, X3, X4;

        [Constraint] bool R1 => 0.5 * X1 - 5.5 * X2 - 2.5 * X3 + 9 * X4 <= 0;
        [Constraint] bool R2 => 0.5 * X1 - 1.5 * X2 - 0.5 * X3 + X4 <= 0;
        [Constraint] bool R3 => X1 <= 1;

        [Maximize] public double Goal => 10 * X1 - 57 * X2 - 9 * X3 - 24 * X4;
    }

    [LinearProgram]
    private sealed partial class Residue
    {
        [Variable(Free = true)] public double X1, X2, X3;

        [Constraint] bool R1 => X1 == 5;
        [Constraint] bool R2 => -1000 * X1 - 1000 * X3 == -10000;
        [Constraint] bool R3 => -1000000 * X2 - 1010000 * X3 <= -10000000;

        [Minimize] public double Goal => X1 + X2 + X3;
    }

    [LinearProgram]
    private sealed partial class NearZero
    {
        [Variable(Max = 1)] public double X1, X2, X3, X4, X5;

        [Constraint] bool R1 => 22714 * X1 + 1008 * X2 + 13380 * X3 - 2713.5 * X4 - 1116 * X5 <= 0;
        [Constraint] bool R2 => -4986 * X1 - 1092 * X2 - 31220 * X3 + 17386.5 * X4 + 684 * X5 <= 0;
        [Constraint] bool R3 => -4986 * X1 - 2713.5 * X4 <= 0;
        [Constraint] bool R4 => 22714 * X1 + 17386.5 * X4 <= 0;

        [Minimize] public double Goal => -X1 - X2 - X3 - X4 - X5;
    }

    [LinearProgram]
    private sealed partial class Ratios
    {
        [Variable(Free = true)] public double X1, X2, X3, X4, X5, X6, X7;

        [Constraint] bool R1 => X1 - 0.1 * X2 == -0.1;
        [Constraint] bool R2 => X1 >= -1e-18;
        [Constraint] bool R3 => X2 >= 0;
        [Constraint] bool R4 => X4 - 0.0128588 * X6 + 1e-5 * X7 == 0;
        [Constraint] bool R5 => X5 + 1e-5 * X6 - 0.0128586 * X7 == 1e-10;
        [Constraint] bool R6 => X3 - X4 >= 0 && X3 + X4 >= 0 && X3 - X5 >= 0 && X3 + X5 >= 0;

        [Minimize] public double Goal => X2 + X3;
    }

    [LinearProgram]
    private sealed partial class OnePoint
    {
        [Variable] public double X1, X2;

        [Constraint] bool R1 => X1 + 0.1 * X2 <= 10;
        [Constraint] bool R2 => -X1 - 0.1 * X2 <= -10;
        [Constraint] bool R3 => X1 + X2 <= 10;

        [Maximize] public double Goal => -392.62555556 * X1 + 1260.73744444 * X2;
    }

    [LinearProgram]
    private sealed partial class RayButInfeasible
    {
        [Variable] public double X1, X2, X3;

        [Constraint] bool R1 => X2 - 2 * X3 == 4;
        [Constraint] bool R2 => 4 * X2 - 2 * X3 <= 1;

        [Maximize] public double Goal => 3 * X1 + 2 * X2 - 2 * X3;
    }

    [LinearProgram]
    private sealed partial class NoRows
    {
        [Variable] public double X1;
        [Variable(Max = 10)] public double X2;

        [Constraint] bool R1 => 0 * X1 >= 0;

        [Maximize] public double Goal => X1 + X2;
    }
}
