namespace SimplexGen.Workloads;

public sealed record Plant(string Name, double Supply);

public sealed record Market(string Name, double Demand);

public sealed record Route(string From, string To, double Cost);

/// <summary><see cref="Transport"/> as a user would write it, with lists of records and a dictionary of variables.</summary>
[LinearProgram]
public sealed partial class KeyedTransport
{
    public List<Plant> Plants { get; set; } = [];
    public List<Market> Markets { get; set; } = [];
    public List<Route> Routes { get; set; } = [];

    [Variable] public Dictionary<(string From, string To), double> Ship { get; } = [];

    [Constraint] bool WithinSupply => Plants.All(plant => Markets.Sum(market => Ship[(plant.Name, market.Name)]) <= plant.Supply);
    [Constraint] bool MeetsDemand => Markets.All(market => Plants.Sum(plant => Ship[(plant.Name, market.Name)]) >= market.Demand);

    [Minimize] public double Freight => Routes.Sum(route => route.Cost * Ship[(route.From, route.To)]);
}
