using System.Text.Json.Serialization;
using SimplexGen;

WebApplicationBuilder builder = WebApplication.CreateSlimBuilder(args);
builder.Services.ConfigureHttpJsonOptions(json => json.SerializerOptions.TypeInfoResolverChain.Insert(0, ApiJson.Default));
WebApplication app = builder.Build();

// Try /blend?kilograms=1000&protein=0.2&fibre=0.08
app.MapGet("/blend", (double kilograms, double protein, double fibre, CancellationToken aborted) =>
{
    // All state is in the instance, so requests need no lock.
    var feed = new Feed { Kilograms = kilograms, LeastProtein = protein, MostFibre = fibre };
    SolveResult result = feed.Solve(new SolveOptions { CancellationToken = aborted });
    return result.Status switch
    {
        SolveStatus.Optimal => Results.Ok(new Recipe(Math.Round(feed.Cost, 2), Feed.Stock.Zip(feed.Use).ToDictionary(part => part.First.Name, part => Math.Round(part.Second, 3)))),
        SolveStatus.Infeasible => Results.UnprocessableEntity(new Refusal(feed.Analysis.Explain())),
        _ => Results.BadRequest(new Refusal(feed.Analysis.Explain())),
    };
});
app.Run();

/// <summary>The cheapest feed that has enough protein and not too much fibre.</summary>
[LinearProgram]
public partial class Feed
{
    public static Ingredient[] Stock { get; } =
    [
        new("maize", 0.24, 0.09, 0.02), new("barley", 0.21, 0.11, 0.05), new("soy", 0.46, 0.44, 0.07), new("bran", 0.15, 0.16, 0.11), new("fishmeal", 1.4, 0.64, 0),
    ];

    public double Kilograms { get; init; }
    public double LeastProtein { get; init; }
    public double MostFibre { get; init; }

    [Variable(Names = nameof(Stock))] public double[] Use { get; } = new double[Stock.Length];

    double Total(Func<Ingredient, double> per) => Stock.Zip(Use, (ingredient, kilograms) => per(ingredient) * kilograms).Sum();

    [Constraint] bool FillsOrder => Use.Sum() == Kilograms;
    [Constraint] bool EnoughProtein => Total(ingredient => ingredient.Protein) >= LeastProtein * Kilograms;
    [Constraint] bool LittleFibre => Total(ingredient => ingredient.Fibre) <= MostFibre * Kilograms;

    [Minimize] public double Cost => Total(ingredient => ingredient.Price);
}

/// <summary>A price for a kilogram, and shares of its weight.</summary>
public sealed record Ingredient(string Name, double Price, double Protein, double Fibre);

sealed record Recipe(double Cost, Dictionary<string, double> Kilograms);

sealed record Refusal(string Reason);

[JsonSerializable(typeof(Recipe))]
[JsonSerializable(typeof(Refusal))]
sealed partial class ApiJson : JsonSerializerContext;
