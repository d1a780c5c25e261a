namespace SimplexGen.Workloads;

/// <summary>A model to time, with the ranges of its data and its statement for the peers.</summary>
public sealed class Workload
{
    readonly Func<Draws, Mode, GeneratedRunner> createRunner;
    readonly Func<Draws, int?, GeneratedRunner>? createBatchRunner;

    internal Workload(string name, int drawCount, PlainProgram program, Func<Draws, Mode, GeneratedRunner> createRunner, Func<Draws, int?, GeneratedRunner>? createBatchRunner = null) =>
        (Name, DrawCount, Program, this.createRunner, this.createBatchRunner) = (name, drawCount, program, createRunner, createBatchRunner);

    /// <summary>Small models get more draws, since a branch predictor can learn a thousand short solves.</summary>
    public static IReadOnlyList<Workload> All { get; } =
    [
        Of<MixDriver, Mix>("mix", 8000, MixDriver.State()),
        Of<ThrustersDriver, Thrusters>("thrusters", 5000, ThrustersDriver.State()),
        Of<DietDriver, Diet>("diet", 2000, DietDriver.State()),
        Of<TransportDriver, Transport>("transport", 1000, TransportDriver.State()),
        Of<BatteryDriver, Battery>("battery", 1000, BatteryDriver.State()),
        Of<Game16Driver, Game16>("game16", 1000, Games.State(16, 16)),
        Of<Game48x64Driver, Game48x64>("game48x64", 200, Games.State(48, 64)),
        Of<CoverDriver, Cover>("cover", 1000, CoverDriver.State()),
        Of<FitDriver, Fit>("fit", 1000, FitDriver.State()),
        Of<BlendDriver, Blend>("blend", 2000, BlendDriver.State()),
        Of<OrdersDriver, Orders>("orders", 2000, OrdersDriver.State()),
    ];

    public string Name { get; }

    /// <summary>For a model that is sized by its data, the constant one that solves the same draws.</summary>
    public Workload? Twin { get; init; }

    public int DrawCount { get; }

    public PlainProgram Program { get; }

    public static Workload? Find(string name) =>
        All.Concat(SizedWorkloads.Twins).Append(SizedWorkloads.Keyed).Concat(IntegerWorkloads.All).FirstOrDefault(workload => workload.Name == name)
        ?? SizedWorkloads.Ladder.FirstOrDefault(rung => $"{rung.Family} {rung.Size}" == name)?.Create();

    /// <summary>Makes a new instance of the model, and the draws that it will solve.</summary>
    public GeneratedRunner CreateRunner(Mode mode, int? drawCount = null) => createRunner(new Draws(this, mode, drawCount), mode);

    /// <summary>Makes an instance for each fresh draw. With no number of threads, they are solved by a loop of <c>Solve</c>.</summary>
    public GeneratedRunner CreateBatchRunner(int? threads) =>
        createBatchRunner?.Invoke(new Draws(this, Mode.Fresh), threads) ?? throw new NotSupportedException($"{Name} is not timed in batches.");

    static Workload Of<TDriver, TModel>(string name, int drawCount, PlainProgram program)
        where TDriver : struct, IDriver<TModel> =>
        new(name, drawCount, program, (draws, mode) => new GeneratedRunner<TDriver>(new TDriver(), draws, mode), (draws, threads) => new BatchRunner<TDriver, TModel>(draws, threads));
}
