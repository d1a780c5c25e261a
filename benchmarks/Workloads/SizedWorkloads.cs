using System.Runtime.Intrinsics;

namespace SimplexGen.Workloads;

/// <summary>One size of a family of models.</summary>
public sealed record Rung(string Family, string Size, Func<Workload> Create);

/// <summary>The workloads whose sizes come from data.</summary>
public static class SizedWorkloads
{
    const double Efficiency = 0.95;

    /// <summary>The draws of a rung take about this much work, which is counted in squared variables.</summary>
    const double WorkOfRung = 2e6;

    public static IReadOnlyList<Workload> Twins { get; } =
    [
        TwinOf<MixDriver>("mix", program => new SizedMix(MatrixOf(program))),
        TwinOf<ThrustersDriver>("thrusters", program => new SizedThrusters(MatrixOf(program), [.. program.Columns.Select(column => column.Cost.ValueIn([]))])),
        TwinOf<DietDriver>("diet", program => new SizedDiet(MatrixOf(program))),
        TwinOf<TransportDriver>("transport", _ => new SizedTransport(Transport.Plants, Transport.Markets)),
        TwinOf<BatteryDriver>("battery", _ => new SizedBattery(Battery.Hours, Efficiency)),
        TwinOf<Game16Driver>("game16", _ => new SizedGame(16, 16)),
        TwinOf<Game48x64Driver>("game48x64", _ => new SizedGame(48, 64)),
        TwinOf<CoverDriver>("cover", program => new SizedCover(MatrixOf(program))),
        TwinOf<FitDriver>("fit", _ => new SizedFit(Table(Fit.Readings, 3, (reading, power) => Math.Pow(reading / 4.0, power)))),
        TwinOf<BlendDriver>("blend", _ => new SizedBlend(Blend.Grades, Blend.Stocks, 4.5)),
        TwinOf<OrdersDriver>("orders", _ => new SizedOrders(Table(Orders.Machines, Orders.Jobs, (machine, job) => Orders.Rate(machine, job)), [3, 4, 5, 6])),
    ];

    public static Workload Keyed { get; } = new("transport-keyed", 1000, TransportDriver.State(), (draws, mode) => new KeyedTransportRunner(draws, mode));

    /// <summary>Sizes on both sides of each limit. The one constant model stands beside its twin, at the limit of unrolling.</summary>
    public static IReadOnlyList<Rung> Ladder { get; } =
    [
        .. ((int[])[24, 48, 96, LastDenseSteps, LastDenseSteps + 1, 288, 2016]).Select(steps =>
            RungOf("battery", $"{steps}", () => BatteryDriver.State(steps), () => new SizedBattery(steps, Efficiency))),
        .. (((int Plants, int Markets)[])[(5, 8), (10, 20), (20, 50), Shape(LastDensePlants), Shape(LastDensePlants + 1), (100, 300)]).Select(size =>
            RungOf("transport", $"{size.Plants}x{size.Markets}", () => TransportDriver.State(size.Plants, size.Markets), () => new SizedTransport(size.Plants, size.Markets))),
        .. ((int[])[8, 24, 80, 160]).Select(Packing),
        RungOf("packing", "160, unrolled", () => Games.State(160, 160), () => new Game160()),
        .. ((int[])[161, 400]).Select(Packing),
    ];

    /// <summary>The largest sizes that the tableau gets, which depend on the width of the vectors.</summary>
    static int LastDenseSteps => Vector512.IsHardwareAccelerated ? 178 : 145;

    static int LastDensePlants => Vector512.IsHardwareAccelerated ? 36 : 28;

    static (int Plants, int Markets) Shape(int plants) => (plants, 5 * plants / 2);

    static Rung Packing(int size) => RungOf("packing", $"{size}", () => Games.State(size, size), () => new SizedGame(size, size));

    static Rung RungOf(string family, string size, Func<PlainProgram> state, Func<ISizedModel> create) => new(family, size, () =>
    {
        PlainProgram program = state();
        double variables = program.Columns.Count + program.Rows.Count;
        return new Workload($"{family} {size}", 2 * (int)Math.Clamp(WorkOfRung / variables / variables, 3, 500), program, RunnerOf<ValueTuple>(create));
    });

    static Workload TwinOf<TTwin>(string name, Func<PlainProgram, ISizedModel> create)
        where TTwin : struct
    {
        Workload twin = Workload.All.First(workload => workload.Name == name);
        return new Workload(name + "-sized", twin.DrawCount, twin.Program, RunnerOf<TTwin>(() => create(twin.Program))) { Twin = twin };
    }

    static Func<Draws, Mode, GeneratedRunner> RunnerOf<TTwin>(Func<ISizedModel> create)
        where TTwin : struct => (draws, mode) => new GeneratedRunner<SizedDriver<TTwin>>(new(create()), draws, mode);

    static double[,] MatrixOf(PlainProgram program)
    {
        double[,] matrix = new double[program.Rows.Count, program.Columns.Count];
        foreach ((int row, int column, Number value) in program.Coefficients)
            matrix[row, column] = value.ValueIn([]);
        return matrix;
    }

    static double[,] Table(int rows, int columns, Func<int, int, double> entry)
    {
        double[,] table = new double[rows, columns];
        for (int index = 0; index < table.Length; index++)
            table[index / columns, index % columns] = entry(index / columns, index % columns);
        return table;
    }
}
