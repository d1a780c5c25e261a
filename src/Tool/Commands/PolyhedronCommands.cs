using System.CommandLine;
using System.Globalization;
using SimplexGen.Geometry;

namespace SimplexGen.Tool;

/// <summary><c>vertices</c> and <c>facets</c>. Each takes either representation, and gives the least description of its kind.</summary>
internal static class PolyhedronCommands
{
    public static Command Vertices(Host host) =>
        Create(host, "vertices", "Prints the vertices, extreme rays and lines of a polyhedron.", "An .ine file, as lrs and cdd read.", ListGenerators);

    public static Command Facets(Host host) =>
        Create(host, "facets", "Prints the facets and equations of a convex hull.", "An .ext file, as lrs and cdd read.", ListConstraints);

    private static Command Create(Host host, string name, string description, string fileDescription, Action<PolyhedronText, GeometryOptions, PolyhedronListing> list)
    {
        Argument<string> file = InputFile.Argument(fileDescription);
        Option<bool> json = CommonOptions.Json();
        Option<double?> timeLimit = CommonOptions.TimeLimit();
        Option<long?> maxResults = MaxResults();
        var method = new Option<string>("--method") { Description = "Reverse search needs little memory; double description is not slowed by degeneracy. Chosen automatically unless given." };
        method.AcceptOnlyFromAmong("reverse-search", "double-description");

        var command = new Command(name, description) { file, json, method, maxResults, timeLimit };
        command.SetAction(call =>
        {
            using var deadline = new Deadline(host, call.GetValue(timeLimit));
            PolyhedronText text = deadline.Run(() => PolyhedronReader.Read(InputFile.Read(call.GetRequiredValue(file), host)));
            using var listing = new PolyhedronListing(call.GetValue(json));
            using (var progress = new ProgressLine(host, "found"))
            {
                ConversionMethod chosen = call.GetValue(method) switch
                {
                    null => ConversionMethod.Automatic,
                    "reverse-search" => ConversionMethod.ReverseSearch,
                    _ => ConversionMethod.DoubleDescription,
                };
                var options = new GeometryOptions { Method = chosen, MaxResults = call.GetValue(maxResults), CancellationToken = deadline.Token, Progress = progress };
                deadline.Run(() => list(text, options, listing));
            }

            listing.Print(host.Output);
            return (int)ExitCode.Done;
        });
        return command;
    }

    private static Option<long?> MaxResults() => new("--max-results")
    {
        Description = "Stops, with exit code 1, if there are more results than this.",
        HelpName = "count",
        CustomParser = static result =>
        {
            if (long.TryParse(result.Tokens[0].Value, NumberStyles.None, CultureInfo.InvariantCulture, out long count))
                return count;
            result.AddError($"The most results, '{result.Tokens[0].Value}', should be a whole number, such as 1000.");
            return null;
        },
    };

    private static void ListGenerators(PolyhedronText text, GeometryOptions options, PolyhedronListing listing) =>
        listing.TakeGenerators(text.Constraints ?? Converter.ToConstraints(text.Generators!, options with { MaxResults = null }), options);

    private static void ListConstraints(PolyhedronText text, GeometryOptions options, PolyhedronListing listing) =>
        listing.TakeConstraints(text.Generators ?? Converter.ToGenerators(text.Constraints!, options with { MaxResults = null }), options);
}
