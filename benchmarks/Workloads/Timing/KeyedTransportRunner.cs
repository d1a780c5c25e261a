namespace SimplexGen.Workloads;

/// <summary>Each draw has records of its own, which are made before the timing, as all draws are.</summary>
internal sealed class KeyedTransportRunner : GeneratedRunner
{
    readonly KeyedTransport model = new();
    readonly (List<Plant> Plants, List<Market> Markets, List<Route> Routes)[] data;
    readonly Mode mode;

    public KeyedTransportRunner(Draws draws, Mode mode)
        : base(draws)
    {
        string[] plants = [.. Enumerable.Range(0, Transport.Plants).Select(plant => $"plant {plant}")], markets = [.. Enumerable.Range(0, Transport.Markets).Select(market => $"market {market}")];
        int routes = plants.Length * markets.Length;
        this.mode = mode;
        data = [.. Enumerable.Range(0, draws.Count).Select(draw => (
            plants.Select((name, plant) => new Plant(name, draws[draw][routes + plant])).ToList(),
            markets.Select((name, market) => new Market(name, draws[draw][routes + plants.Length + market])).ToList(),
            Enumerable.Range(0, routes).Select(route => new Route(plants[route / markets.Length], markets[route % markets.Length], draws[draw][route])).ToList()))];
    }

    public override void Solve(int first, int count)
    {
        for (int draw = first; draw < first + count; draw++)
        {
            (model.Plants, model.Markets, model.Routes) = data[draw];
            Results[draw] = mode == Mode.Drift ? model.Resolve() : model.Solve();
        }
    }

    public override LinearProblem ToProblem(int draw)
    {
        (model.Plants, model.Markets, model.Routes) = data[draw];
        return model.ToProblem();
    }
}
