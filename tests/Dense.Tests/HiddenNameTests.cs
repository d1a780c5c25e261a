namespace SimplexGen.Dense.Tests;

public partial class HiddenNameTests
{
    [Fact]
    public void MembersMayTakeTheNamesThatGeneratedCodeShortens() => Assert.Equal(7, new Clashing().Solve().Objective);

    [LinearProgram]
    private sealed partial class Clashing
    {
        public double Unsafe { get; set; } = 3;
        public double Math { get; set; } = 4;
        public double Outcome { get; set; } = 1;
        public double Search { get; set; } = 1;

        [Variable] public double SolveResult { get; private set; }
        [Variable] public double MethodImplOptions { get; private set; }

        [Constraint] bool Vector256 => (Search * SolveResult) + MethodImplOptions <= Unsafe + Math;
        [Constraint] bool Limits => SolveResult - MethodImplOptions <= Unsafe;

        [Maximize] public double Total => (Outcome * SolveResult) + MethodImplOptions;
    }
}
