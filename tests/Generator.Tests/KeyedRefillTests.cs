using System.Reflection;

namespace SimplexGen.Generator.Tests;

/// <summary>An instance with variables in a dictionary or in items looks up no key while its keys stay put, and answers as a new one does.</summary>
public class KeyedRefillTests
{
    private const string ByPair = "Ship[(p.Name, m.Name)]", Freight = "Routes.Sum(r => r.Cost * Ship[(r.From, r.To)])";

    /// <summary>Each has what a plant sends, what a market gets, the objective, and whether the compiler can watch them.</summary>
    private static readonly (string Sent, string Got, string Objective, bool IsWatched)[] Cases =
    [
        ($"Markets.Sum(m => {ByPair})", $"Plants.Sum(p => {ByPair})", Freight, true),
        ($"Markets.Sum(m => m.Loss * {ByPair})", $"Plants.Sum(p => {ByPair}) + Spare[0]", $"{Freight} + 50 * Spare.Sum()", true),
        ($"Markets.Sum(m => {ByPair})", $"Plants.Sum(p => {ByPair})", $"Rate * {Freight} + {Freight} + Plants[0].Amount", true),
        ($"Markets.Sum(m => {ByPair})", $"Plants.Sum(p => {ByPair}) + Spare[0]", "Rate * Spare[0] + Spare[1]", true),
        ($"Markets.Sum(m => {ByPair})", $"Plants.Sum(p => {ByPair})", $"{Freight} - Ship[(Extra, \"yard\")]", true),
        ($"Markets.Sum(m => {ByPair})", $"Plants.Sum(p => {ByPair})", "Routes.Sum(r => { double x = Ship[(r.From, r.To)]; return r.Cost > 3 ? r.Cost * x + x : x; })", true),
        ("Routes.Where(r => r.From == p.Name).Sum(r => Ship[r.Ends])", "Routes.Where(r => r.To == m.Name).Sum(r => Ship[r.Ends])", "Routes.Sum(r => r.Cost * Ship[r.Ends])", true),
        ("Routes.Where(r => r.From == p.Name).Sum(r => r.Flow)", "Routes.Where(r => r.To == m.Name).Sum(r => r.Flow)", "Routes.Sum(r => r.Cost * r.Flow)", true),
        ("Routes.Where(r => r.From == p.Name).Sum(r => ByRoute[r])", "Routes.Where(r => r.To == m.Name).Sum(r => ByRoute[r])", "Routes.Sum(r => r.Cost * ByRoute[r])", true),
        ($"Markets.Sum(m => {ByPair})", $"Plants.Sum(p => {ByPair})", $"{Freight} + Ship.Values.Sum()", false),
    ];

    private static readonly Lazy<Assembly> Loaded = new(static () => new Compiled([.. Cases.Select(static (_, index) => Source(index))]).Load());

    public static TheoryData<int> Indexes => [.. Enumerable.Range(0, Cases.Length)];

    [Theory]
    [MemberData(nameof(Indexes))]
    public void ItAnswersAsANewInstanceDoes(int index)
    {
        var model = new ChangingModel(Loaded.Value.GetType($"Case{index}.Model")!);
        void CheckWorth(SolveResult found) => Assert.Equal(found.IsOptimal ? found.Objective : 0, found.IsOptimal ? (double)model.Call("Worth") : 0, 1e-7);

        int refills = model.AssertEachAnswerIsAsNew(new Random(index), 1200, CheckWorth, describesInvalidData: false);
        Assert.InRange(refills, Cases[index].IsWatched ? 400 : 0, Cases[index].IsWatched ? 1199 : 0);
    }

    private static string Source(int index)
    {
        (string sent, string got, string objective, _) = Cases[index];
        string Marked(string use) => objective.Contains(use, StringComparison.Ordinal) || sent.Contains(use, StringComparison.Ordinal) ? "[Variable(Max = 90)]" : "";
        return $$"""
            namespace Case{{index}};

            public sealed record Place(string Name, double Amount, double Loss = 1);

            public sealed class Route(string from, string to, double cost)
            {
                public string From = from, To = to;
                public (string, string) Ends = (from, to);
                public double Cost = cost;
                {{Marked(".Flow")}} public double Flow { get; set; }
            }

            [LinearProgram]
            public sealed partial class Model
            {
                List<Place> Plants = [];
                Place[] Markets = [];
                List<Route> Routes = [];
                double Rate = 1;
                string Extra = "a";

                {{Marked("Ship[")}} public Dictionary<(string, string), double> Ship { get; set; } = [];
                {{Marked("ByRoute[")}} public Dictionary<Route, double> ByRoute { get; } = [];
                {{Marked("Spare")}} public double[] Spare { get; } = new double[2];
                [Constraint] bool Sent => Plants.All(p => {{sent}} <= p.Amount);
                [Constraint] bool Got => Markets.All(m => {{got}} >= m.Amount);
                [Minimize] double Total => {{objective}};

                public SolveResult Run(bool isWarm) => isWarm ? Resolve() : Solve();

                public double Worth() => Total;

                public string Describe(bool explains) =>
                    string.Join(" ", Ship) + string.Join(" ", ByRoute.Values) + string.Join(" ", Routes.Select(r => r.Flow)) + Spare[0] + (explains ? Analysis.Explain() : "");

                public Model Copy() => new() { Plants = Plants, Markets = Markets, Routes = [.. Routes.Select(r => new Route(r.From, r.To, r.Cost))], Rate = Rate, Extra = Extra };

                public bool Change(Random random, int step)
                {
                    double Draw() => 1 + 9 * random.NextDouble();
                    void Connect() => Routes = [.. from p in Plants from m in Markets select new Route(p.Name, m.Name, Draw())];
                    if (step % 100 == 0)
                    {
                        Plants = [.. Enumerable.Range(0, random.Next(2, 5)).Select(p => new Place("p" + p, 40 + Draw()))];
                        Markets = [.. Enumerable.Range(0, random.Next(2, 7)).Select(m => new Place("m" + m, Draw()))];
                        Connect();
                    }

                    // A spoiled datum is mended at the next step.
                    (Routes[0].Cost, Markets[0]) = (Mended(Routes[0].Cost), Markets[0] with { Amount = Mended(Markets[0].Amount) });
                    (int plant, int market, int route) = (random.Next(Plants.Count), random.Next(Markets.Length), random.Next(Routes.Count));
                    switch (random.Next(step % 100 < 60 ? 60 : 74))
                    {
                        case < 20: Routes[route].Cost *= 0.9 + 0.2 * random.NextDouble(); break;
                        case < 35: Markets[market] = Markets[market] with { Amount = Draw() }; break;
                        case < 50: Plants[plant] = new Place(new string(Plants[plant].Name), 40 + Draw()); break;
                        case < 54: Rate = 1 + random.NextDouble(); break;
                        case < 56: Markets[0] = Markets[0] with { Amount = 1e4 }; break;
                        case < 60: Markets[market] = Markets[market] with { Loss = 1 + random.NextDouble() }; break;
                        case 60: Routes[0].Cost = double.NaN; break;
                        case 61: Markets[0] = Markets[0] with { Amount = double.NaN }; break;
                        case 62: Plants.Reverse(); break;
                        case 63: Routes.Reverse(); break;
                        case 64: Plants[plant] = Plants[plant] with { Name = "q" + step }; Connect(); break;
                        case 65: Routes[route] = new Route(Routes[route].From, Routes[route].To, Draw()); break;
                        case 66: Extra = "x" + step; break;
                        case 67: Ship.Clear(); ByRoute.Clear(); break;
                        case 68: Ship = []; break;
                        case 69: Ship.EnsureCapacity(Ship.Count + step); ByRoute.TrimExcess(); break;
                        case 70 when Ship.Count > 1: Ship.Remove(Ship.Keys.ElementAt(1)); Ship[("no", "where")] = 1; break;
                        case 71 when Ship.Count > 1: Ship.Remove(Ship.Keys.ElementAt(1)); break;
                        case 72 when Ship.Count > 1: Regather(); break;
                        case 73 when Ship.Count > 0: Ship[Ship.Keys.First()] = -1; break;
                    }

                    return true;
                }

                // The same keys in the same order, with a hole among them.
                void Regather()
                {
                    (string, string)[] keys = [.. Ship.Keys];
                    Ship.Clear();
                    foreach ((string, string) key in keys.Take(1).Append(("no", "where")).Concat(keys.Skip(1)))
                        Ship[key] = 0;
                    Ship.Remove(("no", "where"));
                }

                static double Mended(double datum) => datum is > 0.1 and < 1000 ? datum : 7;
            }
            """;
    }
}
