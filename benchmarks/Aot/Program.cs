// Times the generated solvers under Native AOT. The first line of output describes the vectors in use.
// Each later line holds, separated by tabs: workload, mode, ns, bytes, pivots, fallbacks, optimal draws, sum of objectives.
using SimplexGen.Workloads;

if (args is not ([] or ["--on-request"]))
{
    Console.Error.WriteLine("Give no argument to time every workload, or --on-request to time a round for each 'WORKLOAD MODE' line of input.");
    return 2;
}

Console.WriteLine(Vectors.Description);
return args is [] ? TimeEverything() : TimeOnRequest();

static int TimeEverything()
{
    foreach (Mode mode in Enum.GetValues<Mode>())
    {
        foreach (Workload workload in Workload.All)
        {
            GeneratedRunner runner = Prepare(workload, mode);
            Print(workload, mode, Measurement.Combine([.. Enumerable.Range(0, Runner.Rounds).Select(_ => runner.MeasureRound())]));
        }
    }

    return 0;
}

// The main benchmark asks for one round at a time, to place them between those of the JIT and the peers.
static int TimeOnRequest()
{
    Dictionary<string, GeneratedRunner> runners = [];
    while (Console.ReadLine() is string request)
    {
        if (request.Split(' ') is not [string name, string modeName]
            || Workload.Find(name) is not Workload workload
            || !Enum.TryParse(modeName, ignoreCase: true, out Mode mode))
        {
            Console.Error.WriteLine($"'{request}' is not a workload and a mode, such as 'mix fresh'.");
            return 2;
        }

        if (!runners.TryGetValue(request, out GeneratedRunner? runner))
            runners[request] = runner = Prepare(workload, mode);
        Print(workload, mode, runner.MeasureRound());
    }

    return 0;
}

// One untimed pass keeps what a model sets up on its first solve out of the figures.
static GeneratedRunner Prepare(Workload workload, Mode mode)
{
    GeneratedRunner runner = workload.CreateRunner(mode);
    runner.Solve(0, runner.Draws.Count);
    return runner;
}

static void Print(Workload workload, Mode mode, Measurement measurement) =>
    Console.WriteLine($"{workload.Name}\t{mode}\t{measurement.ToFields()}");
