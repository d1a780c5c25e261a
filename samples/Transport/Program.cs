using SimplexGen;

Plant leeds = new("Leeds", 120), derby = new("Derby", 90), swindon = new("Swindon", 100);
Market london = new("London", 110), bristol = new("Bristol", 60), glasgow = new("Glasgow", 70), norwich = new("Norwich", 40);
var plan = new Transport([leeds, derby, swindon], [london, bristol, glasgow, norwich],
[
    new(leeds, london, 19.5), new(leeds, bristol, 21), new(leeds, glasgow, 22), new(leeds, norwich, 17.5),
    new(derby, london, 13), new(derby, bristol, 13.5), new(derby, glasgow, 28.5), new(derby, norwich, 14),
    new(swindon, london, 8), new(swindon, bristol, 4), new(swindon, norwich, 19),
]);

if (!plan.Solve().IsOptimal)
{
    Console.Error.WriteLine(plan.Analysis.Explain());
    return 1;
}

Console.WriteLine($"The cheapest plan costs {plan.Freight:0.##}.");
foreach (Route route in plan.Routes.Where(route => route.Load > 0))
    Console.WriteLine($"  {route.From.Name} sends {route.Load:0.#} to {route.To.Name}.");
foreach (Market market in plan.Markets)
    Console.WriteLine($"One more for {market.Name} would cost {plan.Analysis.MeetsDemand[market].ShadowPrice:0.##}.");
return 0;

public record Plant(string Name, double Supply);

public record Market(string Name, double Demand);

public record Route(Plant From, Market To, double Rate)
{
    public string Name => $"{From.Name} to {To.Name}";

    [Variable] public double Load { get; set; }
}

/// <summary>How much to ship along each route, at the least cost.</summary>
[LinearProgram]
public partial record Transport(List<Plant> Plants, List<Market> Markets, List<Route> Routes)
{
    double LoadOn(Func<Route, bool> isCounted) => Routes.Where(isCounted).Sum(route => route.Load);

    [Constraint] bool WithinSupply => Plants.All(plant => LoadOn(route => route.From == plant) <= plant.Supply);
    [Constraint] bool MeetsDemand => Markets.All(market => LoadOn(route => route.To == market) >= market.Demand);

    [Minimize] public double Freight => Routes.Sum(route => route.Rate * route.Load);
}
