using SimplexGen.Sparse;
using Xunit.Abstractions;

namespace SimplexGen.Generator.Tests.Differential;

/// <summary>The sparse engine on the same random models as the generated solvers, before the same judge.</summary>
public class SparseDifferentialTests(ITestOutputHelper output)
{
    [Theory]
    [InlineData(Flavour.Integers)]
    [InlineData(Flavour.Decimals)]
    [InlineData(Flavour.BadUnits)]
    [InlineData(Flavour.BadEntries)]
    public void ItsAnswersKeepThePromise(Flavour flavour) => Compare(FloatingEngine.Sparse, flavour, 100 * Soak.Factor, static _ => true);

    /// <summary>In these, two copies of a row have limits that clash, and the search meets them where their terms are near 1e12.</summary>
    [Fact]
    public void HugeValuesExcuseNoPlainContradiction() =>
        Assert.All(Engines.Both, engine => Compare(engine, Flavour.BadEntries, 7200, static index => index is 2440 or 5348 or 6916 or 7123));

    private void Compare(FloatingEngine engine, Flavour flavour, int count, Func<int, bool> isChosen)
    {
        var random = new Random((int)flavour);
        (List<string> faults, int solves, int fallbacks) = ([], 0, 0);
        for (int index = 0; index < count; index++)
        {
            var shape = new RandomShape(random.Next(), flavour, 3 + random.Next(11), 3 + random.Next(11));
            if (!isChosen(index))
                continue;

            var model = new SparseModel(shape);
            var judge = new Judge(shape, [.. shape.Rows.Select(static _ => (1, 1))], model);
            for (int draw = 0; draw < 20; draw++)
            {
                shape.Draw(model.D, draw % 4 < 3 ? 1 : 0.2);
                LinearSolution solution = Engines.On(engine, model.Solve);
                (solves, fallbacks) = (solves + 1, fallbacks + (solution.UsedFallback ? 1 : 0));
                if (judge.Fault(solution.Status, solution.Objective, shape.ToProblem(model.D).SolveExact()) is { } fault)
                    faults.Add($"model {index}, draw {draw}: {fault}");
            }
        }

        output.WriteLine($"{flavour}: {solves} solves, {faults.Count} wrong, {fallbacks} fallbacks");
        faults.ForEach(output.WriteLine);
        Assert.Empty(faults);
    }

    private sealed class SparseModel(RandomShape shape) : IJudgedModel
    {
        private LinearSolution solution = null!;

        public double[] D { get; } = new double[shape.DataCount];

        public double[] Point => [.. shape.Costs.Select((_, column) => solution[$"x{column}"])];

        public double[] Activities => [.. shape.Rows.Select(row => Total(row.Entries))];

        public double[] Prices => [.. shape.Rows.Select((_, row) => solution.ShadowPrice($"r{row}"))];

        public double Goal => Total(shape.Costs);

        public LinearSolution Solve() => solution = shape.ToProblem(D).Solve();

        private double Total(Number?[] entries) => entries.Zip(Point, (entry, value) => (entry?.In(D) ?? 0) * value).Sum();
    }
}
