using System.Reflection;

namespace SimplexGen.Generator.Tests.Differential;

/// <summary>Random models in a batch, against each one solved alone.</summary>
public class BatchTests
{
    /// <summary>A batch has models that are null, are there twice, and have bad data.</summary>
    [Theory]
    [MemberData(nameof(DifferentialTests.Cases), MemberType = typeof(DifferentialTests))]
    public void AnInterleavedBatchAnswersAsEachSolveDoes(int vectorBits, Flavour flavour)
    {
        var random = new Random(vectorBits - (int)flavour);
        RandomShape[] shapes = [.. Enumerable.Range(0, 100 * Soak.Factor)
            .Select(_ => new RandomShape(random.Next(), flavour, 4 + random.Next(14), 4 + random.Next(14)))
            .Where(static shape => shape.DataCount > 0 && ModelSource.IsDecidedFor(shape, "models in turn"))
            .Take(2 * Soak.Factor)];
        Assembly assembly = new Compiled(Compiled.Parse([.. shapes.Select(static (shape, index) => new ModelSource(shape, 0).Write($"Model{index}", ""))]), vectorBits).Load();
        Assert.NotEmpty(shapes);
        for (int index = 0; index < shapes.Length; index++)
        {
            IRandomModel Create() => (IRandomModel)Activator.CreateInstance(assembly.GetType($"Model{index}")!)!;

            IRandomModel?[] batch = [.. Enumerable.Range(0, 120).Select(_ => Create())];
            Array.ForEach(batch, model => shapes[index].Draw(model!.D, 1));
            (batch[7]!.D[0], batch[30], batch[51], batch[90], batch[^1]) = (double.NaN, null, batch[50], batch[10], null);

            IRandomModel alone = Create();
            foreach ((IRandomModel? model, SolveResult result) in batch.Zip(alone.SolveBatch(batch)))
            {
                model?.D.CopyTo(alone.D, 0);
                Assert.Equal(model is null ? SolveStatus.InvalidData : alone.Solve().Status, result.Status);
                if (model is null)
                    continue;
                Assert.Equal(alone.Solve(), result);
                Assert.Equal(alone.Point, model.Point);
                Assert.Equal(result.IsOptimal ? alone.Prices : [], result.IsOptimal ? model.Prices : []);
            }

            Assert.All(batch.OfType<IRandomModel>(), static model => Assert.Equal(model.Resolve().Status, model.Solve().Status));
        }
    }
}
