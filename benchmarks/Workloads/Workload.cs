namespace SimplexGen.Workloads;

/// <summary>A model to time, with the ranges of its data and its statement for the peers.</summary>
public sealed class Workload
{
    readonly Func<Draws, Mode, GeneratedRunner> createRunner;

    Workload(string name, int drawCount, PlainProgram program, Func<Draws, Mode, GeneratedRunner> createRunner) =>
        (Name, DrawCount, Program, this.createRunner) = (name, drawCount, program, createRunner);

    /// <summary>Every workload. Small models get more draws, since a branch predictor can learn a thousand short solves.</summary>
    public static IReadOnlyList<Workload> All { get; } =
    [
        Of<MixDriver>("mix", 8000, MixDriver.State()),
        Of<ThrustersDriver>("thrusters", 5000, ThrustersDriver.State()),
        Of<DietDriver>("diet", 2000, DietDriver.State()),
        Of<TransportDriver>("transport", 1000, TransportDriver.State()),
        Of<BatteryDriver>("battery", 1000, BatteryDriver.State()),
        Of<Game16Driver>("game16", 1000, Games.State(16, 16)),
        Of<Game48x64Driver>("game48x64", 200, Games.State(48, 64)),
    ];

    public string Name { get; }

    public int DrawCount { get; }

    public PlainProgram Program { get; }

    public static Workload? Find(string name) => All.FirstOrDefault(workload => workload.Name == name);

    /// <summary>Makes a new instance of the model, and the draws that it will solve.</summary>
    public GeneratedRunner CreateRunner(Mode mode, int? drawCount = null) => createRunner(new Draws(this, mode, drawCount), mode);

    static Workload Of<TDriver>(string name, int drawCount, PlainProgram program)
        where TDriver : struct, IDriver =>
        new(name, drawCount, program, (draws, mode) => new GeneratedRunner<TDriver>(draws, mode));
}
