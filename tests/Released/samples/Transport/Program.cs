using SimplexGen;
using static SimplexGen.Linear;

string[] plants = ["Leeds", "Derby", "Swindon"];
string[] markets = ["London", "Bristol", "Glasgow", "Norwich"];

var plan = new Transport();
SolveResult result = plan.Solve();
if (!result.IsOptimal)
{
    Console.Error.WriteLine(plan.Analysis.Explain());
    return 1;
}

Console.WriteLine($"{result.Status}: the cheapest plan costs {plan.Freight:0.##}.");
Console.WriteLine($"{"",-12}{string.Concat(markets.Select(market => $"{market,9}"))}{"Unused",9}");
for (int p = 0; p < Transport.Plants; p++)
    Console.WriteLine($"{plants[p],-12}{string.Concat(markets.Select((_, m) => $"{plan.Ship[p, m],9:0.#}"))}{plan.Analysis.WithinSupply[p].Slack,9:0.#}");
Console.WriteLine($"{"One more",-12}{string.Concat(markets.Select((_, m) => $"{plan.Analysis.MeetsDemand[m].ShadowPrice,9:0.##}"))}");
return 0;

/// <summary>How much to ship from each plant to each market, at the least cost.</summary>
[LinearProgram]
public partial class Transport
{
    public const int Plants = 3, Markets = 4;

    public double[] Supply { get; } = [120, 90, 100];
    public double[] Demand { get; } = [110, 60, 70, 40];
    public double[,] Cost { get; } = { { 19.5, 21, 22, 17.5 }, { 13, 13.5, 28.5, 14 }, { 8, 4, 37.5, 19 } };

    [Variable] public double[,] Ship { get; } = new double[Plants, Markets];

    double Sent(int p) => Sum(Markets, m => Ship[p, m]);

    [Constraint] bool WithinSupply => All(Plants, p => Sent(p) <= Supply[p]);
    [Constraint] bool MeetsDemand => All(Markets, m => Sum(Plants, p => Ship[p, m]) >= Demand[m]);

    [Minimize] public double Freight => Sum(Plants, p => Sum(Markets, m => Cost[p, m] * Ship[p, m]));
}
