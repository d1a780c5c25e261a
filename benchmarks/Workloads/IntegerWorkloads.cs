namespace SimplexGen.Workloads;

/// <summary>The workloads that have integers, each with its statement for the peers.</summary>
public static class IntegerWorkloads
{
    const int DrawCount = 200;

    public static IReadOnlyList<Workload> All { get; } =
    [
        Of("knapsack", Knapsacks(20, 1), () => new Knapsack(20, 1)),
        Of("knapsacks", Knapsacks(20, 5), () => new Knapsack(20, 5), Of("knapsacks-constant", Knapsacks(20, 5), () => new ConstantKnapsacks())),
        Of("commitment", Units(6), () => new Commitment(6)),
        Of("depots", Sites(5, 10), () => new Depots(5, 10)),
        Of("battery-mode", Hours(24), () => new BatteryMode(24), Of("battery-mode-constant", Hours(24), () => new ConstantBatteryMode())),
        Of("whole-mix", Products(6, 4), () => new WholeMix(6, 4)),
        Of("pulses", Thrusters(8, 3), () => new Pulses(8, 3)),
    ];

    static Workload Of(string name, PlainProgram program, Func<ISizedModel> create, Workload? twin = null) =>
        new(name, DrawCount, program, (draws, mode) => new GeneratedRunner<SizedDriver<ValueTuple>>(new(create()), draws, mode)) { Twin = twin };

    static double Uniform(this Random random, double low, double high) => low + ((high - low) * random.NextDouble());

    static double[] Uniform(this Random random, int count, double low, double high) => [.. Enumerable.Range(0, count).Select(_ => random.Uniform(low, high))];

    static double[] Whole(this Random random, int count, int low, int high) => [.. Enumerable.Range(0, count).Select(_ => random.Next(low, high + 1))];

    /// <summary>With one row, the values follow the weights, which makes it harder.</summary>
    static PlainProgram Knapsacks(int items, int rows)
    {
        double[] Draw(Random random)
        {
            double[] weights = random.Whole(rows * items, 10, 100);
            double[] values = rows == 1 ? [.. weights.Select(weight => weight + random.Next(31))] : random.Whole(items, 10, 100);
            return [.. values, .. weights, .. weights.Chunk(items).Select(row => Math.Floor(row.Sum() / 2))];
        }

        return Packing(new PlainProgram { Maximizes = true, Draw = Draw }, items, rows, upper: 1);
    }

    static PlainProgram Products(int products, int rows) => Packing(
        new PlainProgram { Maximizes = true, Draw = random => [.. random.Uniform(products, 10, 50), .. random.Uniform(rows * products, 1, 10), .. random.Uniform(rows, 100, 200)] },
        products, rows, WholeMix.MostOfEach);

    static PlainProgram Packing(PlainProgram program, int columns, int rows, double upper)
    {
        (Number[] values, Number[] weights, Number[] limits) = (program.Drawn(columns), program.Drawn(rows * columns), program.Drawn(rows));
        Array.ForEach(values, value => program.AddInteger(value, upper));
        for (int row = 0; row < rows; row++)
            program.AddAtMost(limits[row], column => weights[(row * columns) + column]);
        return program;
    }

    static PlainProgram Units(int units)
    {
        double[] Draw(Random random)
        {
            double[] most = random.Uniform(units, 50, 200);
            return [.. most, .. most.Select(power => power * random.Uniform(0.3, 0.6)), .. random.Uniform(units, 10, 40), .. random.Uniform(units, 200, 1000), most.Sum() * random.Uniform(0.3, 0.8)];
        }

        var program = new PlainProgram { Draw = Draw };
        (Number[] most, Number[] least, Number[] energy, Number[] running) = (program.Drawn(units), program.Drawn(units), program.Drawn(units), program.Drawn(units));
        AddSwitched(program, energy, running, least, most);
        program.AddEqual(program.Drawn(1)[0], column => column < units ? 1 : 0);
        return program;
    }

    static PlainProgram Thrusters(int thrusters, int axes)
    {
        double Effect(Random random, int cell) => ((((cell % thrusters) >> (cell / thrusters)) & 1) == 1 ? 1 : -1) * random.Uniform(0.5, 1);

        var program = new PlainProgram
        {
            Draw = random => [.. random.Uniform(thrusters, 0.8, 1.2), .. Enumerable.Range(0, axes * thrusters).Select(cell => Effect(random, cell)), .. random.Uniform(axes, -0.5, 0.5)],
        };
        (Number[] fuel, Number[] effects, Number[] wanted) = (program.Drawn(thrusters), program.Drawn(axes * thrusters), program.Drawn(axes));
        AddSwitched(program, fuel, new Number[thrusters], [.. fuel.Select(_ => (Number)Pulses.Shortest)], [.. fuel.Select(_ => (Number)1)]);
        for (int axis = 0; axis < axes; axis++)
            program.AddEqual(wanted[axis], column => column < thrusters ? effects[(axis * thrusters) + column] : 0);
        return program;
    }

    /// <summary>Amounts that are either 0 or within a range, and then their switches.</summary>
    static void AddSwitched(PlainProgram program, Number[] costs, Number[] switchCosts, Number[] least, Number[] most)
    {
        Array.ForEach(costs, cost => program.AddColumn(cost));
        Array.ForEach(switchCosts, cost => program.AddInteger(cost));
        for (int unit = 0; unit < costs.Length; unit++)
        {
            program.AddAtMost(0, column => column == unit ? 1 : column == costs.Length + unit ? -most[unit] : 0);
            program.AddAtLeast(0, column => column == unit ? 1 : column == costs.Length + unit ? -least[unit] : 0);
        }
    }

    static PlainProgram Sites(int sites, int shops)
    {
        double[] Draw(Random random)
        {
            double[] demand = random.Uniform(shops, 5, 35);
            return [.. demand, .. random.Uniform(sites, 0.3 * demand.Sum(), 0.6 * demand.Sum()), .. random.Uniform(sites, 200, 600), .. random.Uniform(sites * shops, 1, 10)];
        }

        var program = new PlainProgram { Draw = Draw };
        (Number[] demand, Number[] capacity, Number[] rents, Number[] rates) = (program.Drawn(shops), program.Drawn(sites), program.Drawn(sites), program.Drawn(sites * shops));
        Array.ForEach(rates, rate => program.AddColumn(rate));
        Array.ForEach(rents, rent => program.AddInteger(rent));
        for (int shop = 0; shop < shops; shop++)
            program.AddEqual(demand[shop], column => column < rates.Length && column % shops == shop ? 1 : 0);
        for (int site = 0; site < sites; site++)
            program.AddAtMost(0, column => column / shops == site ? 1 : column == rates.Length + site ? -capacity[site] : 0);
        return program;
    }

    /// <summary>The columns are the charges, the discharges, the levels and the modes.</summary>
    static PlainProgram Hours(int hours)
    {
        var program = new PlainProgram
        {
            Draw = random => [.. Enumerable.Range(0, hours).Select(hour => hour is >= 10 and <= 15 ? random.Uniform(-40, 10) : random.Uniform(20, 100)), random.Uniform(2, 8)],
        };
        (Number[] prices, Number start) = (program.Drawn(hours), program.Drawn(1)[0]);
        Array.ForEach(prices, price => program.AddColumn(price));
        Array.ForEach(prices, price => program.AddColumn(-price));
        Array.ForEach(prices, _ => program.AddColumn(0, 0, BatteryMode.Size));
        Array.ForEach(prices, _ => program.AddInteger(0));
        for (int hour = 0; hour < hours; hour++)
        {
            Func<int, Number> In(params double[] blocks) => column => column % hours == hour ? blocks[column / hours] : 0;

            Func<int, Number> gain = In(-BatteryMode.Efficiency, 1 / BatteryMode.Efficiency, 1, 0);
            program.AddEqual(hour == 0 ? start : 0, column => hour > 0 && column == (2 * hours) + hour - 1 ? -1 : gain(column));
            program.AddAtMost(0, In(1, 0, 0, -BatteryMode.Rating));
            program.AddAtMost(BatteryMode.Rating, In(0, 1, 0, BatteryMode.Rating));
        }

        program.AddAtLeast(start, column => column == (3 * hours) - 1 ? 1 : 0);
        return program;
    }
}
