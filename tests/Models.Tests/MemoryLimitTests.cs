using static SimplexGen.Linear;

namespace SimplexGen.Models.Tests;

/// <summary>The limit on memory is the whole process's, so nothing runs beside these.</summary>
[Collection(nameof(MemoryLimitTests))]
[CollectionDefinition(nameof(MemoryLimitTests), DisableParallelization = true)]
public partial class MemoryLimitTests
{
    [Fact]
    public void SizesPastMemoryAreRefusedAndTheNextSolveWorks()
    {
        var plan = new Repeats { Count = int.MaxValue };
        ulong usual = (ulong)GC.GetGCMemoryInfo().TotalAvailableMemoryBytes;
        LimitMemory(1 << 30);
        try
        {
            Assert.Contains("too large for the memory", Assert.Throws<InsufficientMemoryException>(() => plan.Solve()).Message, StringComparison.Ordinal);
        }
        finally
        {
            LimitMemory(usual);
        }

        plan.Count = 4;
        Assert.Equal(2.5, plan.Resolve().Objective);
    }

    private static void LimitMemory(ulong bytes)
    {
        AppContext.SetData("GCHeapHardLimit", bytes);
        GC.RefreshMemoryLimit();
    }

    [LinearProgram]
    public sealed partial class Repeats
    {
        public int Count { get; set; }

        [Variable] public double X { get; private set; }
        [Variable] public double Y { get; private set; }

        [Constraint] bool Under => All(Count, step => ((step + 1.0) * X) + (10 * Y) <= 10);

        [Maximize] public double Height => X + Y;
    }
}
