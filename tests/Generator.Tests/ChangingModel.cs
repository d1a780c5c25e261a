namespace SimplexGen.Generator.Tests;

/// <summary>One instance of a model that has the methods <c>Change</c>, <c>Copy</c>, <c>Run</c> and <c>Describe</c>.</summary>
internal sealed class ChangingModel(Type type)
{
    private readonly object kept = Activator.CreateInstance(type)!;

    public object Call(string method, params object[] arguments) => CallOn(kept, method, arguments);

    /// <summary>After each change it must answer as a new instance does. Gives how many of its solves were refills.</summary>
    public int AssertEachAnswerIsAsNew(Random random, int steps, Action<SolveResult>? check = null, bool describesInvalidData = true)
    {
        int refills = 0;
        for (int step = 0; step < steps; step++)
        {
            Call("Change", random, step);
            (object fresh, bool isWarm, bool explains) = (Call("Copy"), random.Next(2) == 0, random.Next(8) == 0);
            (SolveResult expected, SolveResult found) = ((SolveResult)CallOn(fresh, "Run", false), (SolveResult)Call("Run", isWarm));
            refills += Loading.WasRefilled(kept) ? 1 : 0;

            Assert.Equal(expected.Status, found.Status);
            Assert.Equal(expected.Objective, found.Objective, 1e-9 * Math.Abs(expected.IsOptimal ? expected.Objective : 0));
            check?.Invoke(found);
            if (isWarm || (expected.Status == SolveStatus.InvalidData && !describesInvalidData))
                continue;
            Assert.Equal(expected, found);
            Assert.Equal(CallOn(fresh, "Describe", explains), Call("Describe", explains));
        }

        return refills;
    }

    private static object CallOn(object model, string method, params object[] arguments) => model.GetType().GetMethod(method)!.Invoke(model, arguments)!;
}
